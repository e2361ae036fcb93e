#include "graph/highlights.h"

#include "support/words.h"

namespace switchplane {

namespace {

/// The share of a run for which a transition stays lit: about half a second of play.
constexpr double afterglow = 0.04;

void markFailures(Highlights& highlights, const Workspace& workspace) {
    for (const CheckId id : workspace.verdicts.checks()) {
        const CheckResult* result = workspace.verdicts.result(id);
        if (result == nullptr || result->verdict != Verdict::Refuted)
            continue;
        const FailingPlace place = failingPlace(id, *result);
        Highlight* failing = place.transition && *place.transition < highlights.arrows.size()
                                 ? &highlights.arrows[*place.transition]
                             : place.mode && *place.mode < highlights.nodes.size() ? &highlights.nodes[*place.mode]
                                                                                   : nullptr;
        if (failing == nullptr || !failing->failure.isEmpty())
            continue;
        failing->failure = id.isCondition()
                               ? words(result->explanation)
                               : qt(subjectOf(workspace.document.system(), id)) + ": " + words(result->explanation);
    }
}

void markDivergingCycle(Highlights& highlights, const Workspace& workspace) {
    const std::optional<StabilityResult>& result = workspace.stability.result();
    if (!result || result->verdict != Stability::Unstable)
        return;
    for (const size_t transition : result->cycle)
        if (transition < highlights.arrows.size() && highlights.arrows[transition].failure.isEmpty())
            highlights.arrows[transition].failure = words(result->explanation);
}

void lightRun(Highlights& highlights, const Workspace& workspace, const Diagram& diagram) {
    const RunPointer shown = workspace.runs.at(workspace.focus->run);
    if (!shown || !workspace.playback.elapsed() || shown->run.trace.size() == 0)
        return;
    const Run& run = shown->run;
    const std::vector<System::Mode>& modes = shown->portrait->system().modes;
    const double time = workspace.playback.timeIn(run);
    if (const auto motion = run.trace.motionAt(time))
        for (const size_t mode : {motion->mode, motion->slidingAgainst.value_or(motion->mode)})
            if (modes[mode].source < highlights.nodes.size())
                highlights.nodes[modes[mode].source].isLit = true;

    const auto elapsedAt = [](const Event& event) { return std::abs(event.time); };
    const auto end = std::ranges::upper_bound(run.events, std::abs(time), {}, elapsedAt);
    if (end == run.events.begin() || (end == run.events.end() && run.omittedEvents > 0) ||
        std::abs(time) - elapsedAt(end[-1]) > afterglow * std::abs(run.time))
        return;
    for (auto event = std::ranges::lower_bound(run.events, elapsedAt(end[-1]), {}, elapsedAt); event != end; ++event) {
        // Another kind of switching has no listed transitions, so an arrow is lit only if it alone fits.
        const Link link{modes[event->from].source, modes[event->to].source};
        std::optional<size_t> arrow = event->transition;
        if (!arrow && event->kind == Event::Kind::Switch &&
            std::ranges::count(diagram.arrows, link, &Diagram::Arrow::link) == 1)
            arrow = std::ranges::find(diagram.arrows, link, &Diagram::Arrow::link) - diagram.arrows.begin();
        if (arrow && *arrow < highlights.arrows.size() && diagram.arrows[*arrow].link == link)
            highlights.arrows[*arrow].isLit = true;
    }
}

} // namespace

Highlights highlightsOf(const Workspace& workspace, const Diagram& diagram) {
    Highlights highlights{std::vector<Highlight>(diagram.nodes.size()), std::vector<Highlight>(diagram.arrows.size())};
    if (workspace.document.system().switchesByGuards()) {
        markFailures(highlights, workspace);
        markDivergingCycle(highlights, workspace);
    }
    lightRun(highlights, workspace, diagram);
    return highlights;
}

} // namespace switchplane
