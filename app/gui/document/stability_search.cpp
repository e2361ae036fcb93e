#include "document/stability_search.h"

#include "base/collections.h"
#include "language/parser.h"
#include "model/edits.h"
#include "model/model_scope.h"
#include "model/resolve.h"
#include "support/words.h"

namespace switchplane {

namespace {

Model stabilitySubject(Model model) {
    for (Model::Mode& mode : model.modes)
        mode.position.reset();
    return {.variables = model.variables,
            .region = model.region,
            .parameters = model.parameters,
            .inputs = model.inputs,
            .definitions = model.definitions,
            .surfaces = model.surfaces,
            .switching = model.switching,
            .modes = model.modes,
            .transitions = model.transitions,
            .lyapunov = model.lyapunov};
}

} // namespace

StabilitySearch::StabilitySearch(Document& document) : document_(document) {
    connect(&document, &Document::changed, this, [this] {
        const Model subject = stabilitySubject(document_.model());
        if (std::exchange(subject_, subject) == subject)
            return;
        result_.reset();
        dwell_.reset();
        cancel();
    });
}

void StabilitySearch::cancel() {
    ticket_ = nullptr;
    emit changed();
}

void StabilitySearch::start(Job::Kind kind) {
    progress_ = say("Starting…");
    ticket_ = queue_.submit(
        {.kind = kind, .model = jobText(document_), .seconds = 30, .isForWindow = true},
        [this, kind](const Reply& reply) {
            if (kind == Job::Kind::Dwell)
                dwell_ = resultIn<DwellResult>(reply);
            else
                result_ = resultIn<StabilityResult>(reply);
            cancel();
        },
        [this](const Message& step) {
            progress_ = step;
            emit changed();
        });
    emit changed();
}

Model StabilitySearch::withFunctions(Model model) const {
    const std::vector<std::string>& found = result_->functions;
    const bool isCommon = std::ranges::count(found, found.front()) == std::ssize(found);
    for (size_t mode = model.modes.size(); !isCommon && model.modes.size() < found.size() && mode-- > 0;)
        model = withSplitMode(model, mode);
    model.lyapunov = isCommon ? found.front() : "";
    for (size_t mode = 0; mode < model.modes.size(); ++mode)
        model.modes[mode].lyapunov = isCommon || mode >= found.size() ? "" : found[mode];
    return model;
}

bool StabilitySearch::canKeepFunctions() const {
    return result_ && !result_->functions.empty() &&
           !(result_->candidate && result_->candidate->verdict == Verdict::Proved &&
             withFunctions(document_.model()) == document_.model());
}

void StabilitySearch::keepFunctions() {
    if (canKeepFunctions() &&
        document_.edit(words("Keep the functions"), [this](const Model& model) { return withFunctions(model); }))
        analyse();
}

void StabilitySearch::addSublevelSet() {
    if (!result_ || result_->sublevelSet.empty())
        return;
    document_.edit(words("Add an invariant"), [this](Model model) {
        model.invariants.push_back({freshClaimName(model, "sublevel"), result_->sublevelSet});
        return model;
    });
}

std::optional<RunRequest> StabilitySearch::divergingRun() const {
    if (result_ && result_->run)
        return result_->run;
    if (!dwell_ || !dwell_->run)
        return std::nullopt;
    // A signal that switches faster than the model allows cannot be a run of it.
    try {
        validateRun(*dwell_->run, document_.system());
        return dwell_->run;
    } catch (const InputError&) {
        return std::nullopt;
    }
}

std::vector<Term> StabilitySearch::functions() const {
    const Snapshot& shown = *document_.shown();
    std::vector<Term> terms;
    if (!shown.portrait)
        return terms;
    if (result_ && result_->functions.size() == shown.system.modes.size())
        return mapped(result_->functions, [&, scope = scopeOf(document_.model())](const std::string& text) {
            return shown.portrait->valued(parseTerm(text, scope));
        });
    for (const System::Mode& mode : shown.portrait->system().modes) {
        const auto& function = mode.lyapunov ? mode.lyapunov : shown.portrait->system().lyapunov;
        if (!function)
            return {};
        terms.push_back(*function);
    }
    return terms;
}

} // namespace switchplane
