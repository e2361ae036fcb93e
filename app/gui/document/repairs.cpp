#include "document/repairs.h"

#include "base/collections.h"
#include "drawing/snap.h"
#include "formats/model_file.h"
#include "model/edits.h"
#include "support/words.h"

namespace switchplane {

QString nameOf(Remedy remedy) {
    return std::array{words("Close the boundaries"), words("Add sliding mode"), words("Add hysteresis")}.at(
        static_cast<size_t>(remedy));
}

Repairs::Repairs(Document& document, Verdicts& verdicts) : document_(document), verdicts_(verdicts) {
    connect(&document, &Document::changed, this, [this] {
        if (std::exchange(essence_, document_.snapshot()->essence) == document_.snapshot()->essence)
            return;
        ready_.clear();
        asked_.clear();
        previewed_ = wanted_ = std::nullopt;
        leftOver_.clear();
        emit changed();
    });
}

bool Repairs::isOffered(Remedy remedy) const {
    if (!document_.system().switchesByDomains())
        return false;
    if (remedy == Remedy::CloseDomains)
        return verdicts_.verdictOf(CheckId::Kind::NoJumps) == Verdict::Refuted;
    const CheckResult* stuck = verdicts_.result({CheckId::Kind::NoStuckStates});
    return stuck != nullptr && stuck->verdict == Verdict::Refuted &&
           (stuck->pitfall == Pitfall::SlidingSurface ||
            (remedy == Remedy::AddHysteresis && stuck->pitfall != Pitfall::Gap));
}

QString Repairs::describe(Remedy remedy) const {
    if (!ready_.contains(remedy))
        return words("Working out the repair…");
    const RepairedModel& repaired = ready_.at(remedy);
    // The solver gave no answer, and what remains is why.
    if (repaired.text.empty())
        return words(sentences(repaired.remaining));
    const Message changes =
        repaired.changes.empty() ? say("This repair changes nothing here.") : sentences(repaired.changes);
    return words(repaired.remaining.empty()
                     ? changes
                     : sentences({changes, say("What remains: %1", sentences(repaired.remaining))}));
}

void Repairs::preview(std::optional<Remedy> remedy) {
    previewed_ = remedy;
    if (remedy)
        request(*remedy);
    act();
}

void Repairs::apply(Remedy remedy) {
    wanted_ = remedy;
    preview(remedy);
}

void Repairs::request(Remedy remedy) {
    if (asked_.contains(remedy))
        return;
    const View& view = document_.view();
    const std::string width = toString(roundStep(std::min(view.x.size(), view.y.size()) / 40));
    const Job job{.kind = Job::Kind::Repair,
                  .model = jobText(document_),
                  .seconds = 30,
                  .repair = {remedy == Remedy::CloseDomains, remedy == Remedy::AddSliding,
                             remedy == Remedy::AddHysteresis ? width : ""}};
    asked_[remedy] = queue_.submit(job, [this, remedy](const Reply& reply) {
        const auto* repaired = std::get_if<RepairedModel>(&reply);
        ready_[remedy] =
            repaired != nullptr ? *repaired : RepairedModel{.remaining = {resultIn<CheckResult>(reply).explanation}};
        act();
    });
}

Model Repairs::repairedModel(Remedy remedy) const {
    if (ready_.at(remedy).changes.empty())
        return document_.model();
    Model model = readModel(ready_.at(remedy).text);
    model.view.reset();
    model.name = document_.model().name;
    model.description = document_.model().description;
    model.simulation = document_.model().simulation;
    model.runs = document_.model().runs;
    for (Model::Mode& mode : model.modes)
        if (const auto own = indexNamed(document_.model().modes, mode.name))
            mode.position = document_.model().modes[*own].position;
    return withRunsMended(model);
}

void Repairs::act() {
    if (wanted_ && ready_.contains(*wanted_)) {
        const Remedy remedy = *std::exchange(wanted_, std::nullopt);
        const QString outcome = ready_.at(remedy).succeeded ? QString() : describe(remedy);
        previewed_.reset();
        document_.edit(nameOf(remedy), [&](const Model&) { return repairedModel(remedy); });
        leftOver_ = outcome;
    }
    document_.preview(previewed_ && ready_.contains(*previewed_) ? snapshotOf(repairedModel(*previewed_)) : nullptr);
    emit changed();
}

} // namespace switchplane
