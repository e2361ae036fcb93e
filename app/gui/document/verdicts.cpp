#include "document/verdicts.h"

#include "base/collections.h"
#include "base/parallel.h"
#include "formats/model_file.h"

namespace switchplane {

namespace {

constexpr double checkSeconds = 10;

} // namespace

FailingPlace failingPlace(CheckId id, const CheckResult& result) {
    if (id.kind == CheckId::Kind::NoStuckStates)
        return {.mode = id.index};
    if (result.transition || result.modes.empty())
        return {.transition = result.transition};
    return {.mode = result.modes.front()};
}

std::string jobText(const Document& document) {
    Model model = document.modelToSave();
    model.runs.clear();
    return writeModel(model);
}

Verdicts::Verdicts(Document& document) : document_(document), queue_(std::min<size_t>(coreCount(), 4)) {
    // During a drag the solvers are asked ten times a second at most, which leaves the cores to the picture.
    pause_.setSingleShot(true);
    pause_.setInterval(100);
    connect(&pause_, &QTimer::timeout, this, &Verdicts::submitPending);
    connect(&pause_, &QTimer::timeout, this, &Verdicts::confirmNext);
    connect(&document, &Document::changed, this, [this] {
        if (std::exchange(essence_, document_.snapshot()->essence) != document_.snapshot()->essence)
            refresh(checkSeconds);
    });
}

std::vector<CheckId> Verdicts::checks() const {
    return mapped(fingerprints_, [](const auto& entry) { return entry.first; });
}

const CheckResult* Verdicts::result(CheckId id) const {
    const auto fingerprint = fingerprints_.find(id);
    const auto found = fingerprint == fingerprints_.end() ? results_.end() : results_.find(fingerprint->second);
    return found == results_.end() ? nullptr : &found->second;
}

bool Verdicts::isConfirming(CheckId id) const {
    return result(id) != nullptr && unconfirmed_.contains(fingerprints_.at(id));
}

std::optional<CheckId> Verdicts::worstOf(CheckId::Kind kind) const {
    std::vector<CheckId> ids = checks();
    std::erase_if(ids, [&](CheckId id) { return id.kind != kind; });
    const auto rank = [&](CheckId id) {
        const CheckResult* known = result(id);
        return known == nullptr                     ? 1
               : known->verdict == Verdict::Refuted ? 0
               : known->verdict == Verdict::Unknown ? 2
               : known->isConfirmed                 ? 4
                                                    : 3;
    };
    return ids.empty() ? std::nullopt : std::optional(std::ranges::min(ids, {}, rank));
}

std::optional<Verdict> Verdicts::verdictOf(CheckId::Kind kind) const {
    const auto id = worstOf(kind);
    return id && result(*id) != nullptr ? std::optional(result(*id)->verdict) : std::nullopt;
}

std::vector<CheckId::Kind> Verdicts::caveats() const {
    return caveatsAmong(mapped(checks(), [&](CheckId id) {
        return std::pair(id, result(id) != nullptr ? result(id)->verdict : Verdict::Unknown);
    }));
}

void Verdicts::tryLonger() {
    std::erase_if(results_, [](const auto& entry) { return entry.second.verdict == Verdict::Unknown; });
    refresh(6 * checkSeconds);
}

void Verdicts::stop() {
    for (const auto& entry : std::exchange(pending_, {}))
        results_[entry.first].explanation = say("The check was stopped.");
    unconfirmed_.clear();
    confirmation_ = nullptr;
    emit changed();
}

void Verdicts::refresh(double seconds) {
    fingerprints_.clear();
    System system = document_.system();
    try {
        system = withFixedValues(system);
    } catch (const InputError&) {
        // The solver will meet the same fault, and give it as its reason.
    }
    std::map<std::string, SolverQueue::Ticket> wanted;
    std::set<std::string> current;
    for (const CheckId id : checksOf(system)) {
        const std::string& key = fingerprints_[id] = fingerprint(system, id);
        current.insert(key);
        if (!results_.contains(key))
            wanted[key] = pending_[key];
    }
    pending_ = std::move(wanted);
    seconds_ = seconds;
    if (!current.contains(confirming_))
        confirmation_ = nullptr;
    if (!pause_.isActive())
        submitPending();
    // Some old results are kept, so that undo answers at once.
    if (results_.size() > current.size() + 200)
        std::erase_if(results_, [&](const auto& entry) { return !current.contains(entry.first); });
    std::erase_if(unconfirmed_, [&](const std::string& key) { return !results_.contains(key); });
    confirmNext();
    emit changed();
}

void Verdicts::submitPending() {
    std::string text;
    for (const auto& [id, key] : fingerprints_) {
        if (!pending_.contains(key) || pending_[key])
            continue;
        if (text.empty())
            text = jobText(document_);
        pending_[key] = queue_.submit(
            {.model = text, .seconds = seconds_, .check = id, .isForWindow = true, .wantsConfirmation = false},
            [this, own = key](const Reply& reply) { settle(own, resultIn<CheckResult>(reply)); });
        pause_.start();
    }
}

void Verdicts::settle(const std::string& fingerprint, const CheckResult& result) {
    results_[fingerprint] = result;
    pending_.erase(fingerprint);
    if (result.verdict == Verdict::Proved && !result.isConfirmed)
        unconfirmed_.insert(fingerprint);
    confirmNext();
    emit changed();
}

void Verdicts::confirmNext() {
    if (confirmation_ || pause_.isActive() || !pending_.empty())
        return;
    const auto next =
        std::ranges::find_if(fingerprints_, [&](const auto& entry) { return unconfirmed_.contains(entry.second); });
    if (next == fingerprints_.end())
        return;
    confirming_ = next->second;
    confirmation_ =
        queue_.submit({.model = jobText(document_), .seconds = seconds_, .check = next->first, .isForWindow = true},
                      [this](const Reply& reply) {
                          results_[confirming_] = resultIn<CheckResult>(reply);
                          unconfirmed_.erase(confirming_);
                          confirmation_ = nullptr;
                          confirmNext();
                          emit changed();
                      });
}

} // namespace switchplane
