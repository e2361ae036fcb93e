#include "verify/blocked_mode.h"

#include "base/collections.h"
#include "model/hybrid_program.h"
#include "verify/graph_mode.h"
#include "verify/report.h"
#include "verify/unsplit.h"

namespace switchplane {

namespace {

/// Why the first transition that is nearly enabled at a stuck state is not.
Message whyNoneIsEnabled(GraphMode& graph, const System& system, const Point& point, CheckResult& result) {
    if (graph.transitions().empty())
        return say("No transition leaves this mode.");
    const auto holds = [&](const SignFormula& formula) { return graph.problem().holdsAt(formula, point); };
    for (const size_t index : graph.transitions()) {
        const Transition& transition = system.automaton.transitions[index];
        if (!holds(graph.here(transition.guard)))
            continue;
        const std::string& to = system.modes[transition.to].name;
        result.transition = index;
        if (holds(graph.here(Formula::compare(Term::named(system.clock), Signs::Negative, transition.shortestStay))))
            return say("The transition to %1 must wait for its shortest stay.", to);
        if (holds(!graph.allows(index)))
            return say("The transition to %1 would lead outside that mode's domain.", to);
        return say("The transition to %1 is taken only as its 'when' turns from false to true.", to);
    }
    return say("No transition's guard holds there.");
}

CheckResult checkSmoothModeGoesOn(const System& system, size_t mode, const Effort& effort) {
    // A run that leaves the region is not stuck, whether by a flow or by a reset.
    System unbounded = system;
    unbounded.region = Formula(true);
    GraphMode graph(unbounded, mode, standingFacts(system), {system.region});
    const SignFormula flowsOn =
        graph.along(graph.here(system.stayingIn(mode)), Direction::Ahead) & graph.problem().flows(mode);
    SignFormula stuck = graph.within() & graph.here(system.region) & !flowsOn;
    for (const size_t transition : graph.transitions())
        stuck = stuck & !graph.isEnabled(transition);
    graph.problem().differentiateOnce(stuck);
    Decision decision;
    CheckResult result = decideAndReport(graph.problem(), {{stuck, std::nullopt, mode}}, system, effort, decision);
    if (result.verdict != Verdict::Refuted)
        return result;
    const std::string& name = system.modes[mode].name;
    const Message state = describeStateInMode(result.witness, system);
    const bool leavesDomain = graph.problem().holdsAt(
        !graph.along(graph.here(system.modes[mode].domain), Direction::Ahead), *decision.witness);
    result.explanation =
        sentences({leavesDomain ? say("Runs get stuck in %1, as at %2, where its flow leaves the domain.", name, state)
                                : say("Runs get stuck in %1, as at %2, where its longest stay ends.", name, state),
                   whyNoneIsEnabled(graph, unbounded, *decision.witness, result)});
    return result;
}

/// The mode as a system that switches by state, whose region is where no transition is enabled. Whether a `when` fires
/// is no formula, so it counts either nowhere or all along its edge.
System modeWithoutWayOut(const System& system, size_t mode, bool countsWhen) {
    System unbounded = system;
    unbounded.region = Formula(true);
    Formula region = system.region & system.stayingIn(mode);
    for (const Transition& transition : system.transitionsFrom(mode))
        if (!transition.when || countsWhen)
            region = region &
                     !(unbounded.enabling(transition) & (transition.when ? edgeOf(*transition.when) : Formula(true)));
    System alone = system;
    alone.modes = {
        {.name = system.modes[mode].name, .field = system.modes[mode].field, .domain = system.stayingIn(mode)}};
    alone.region = region;
    alone.automaton = Automaton::byDomains();
    alone.flag.clear();
    return mapTerms(alone, [&](const Term& term) { return substitute(term, {{system.flag, modeNumber(mode)}}); });
}

CheckResult checkPiecesGoOn(const System& system, size_t mode, const Effort& effort) {
    CheckResult result = checkNoStuckPieces(modeWithoutWayOut(system, mode, false), effort.share(0.7));
    if (result.verdict == Verdict::Refuted && system.hasForcedTransitions()) {
        result = checkNoStuckPieces(modeWithoutWayOut(system, mode, true), effort);
        if (result.verdict == Verdict::Proved)
            return unknownBecause(say("It depends on whether a 'when' fires, in a mode whose terms jump."));
    }
    if (result.verdict != Verdict::Refuted)
        return result;
    insertAt(result.witness, system.stateNames().size() - 1,
             rationalCoordinate(system.flag, modeNumber(mode).number()));
    result.explanation = say("Runs get stuck in %1, as at %2: it cannot be followed, and no transition is enabled.",
                             system.modes[mode].name, describeStateInMode(result.witness, system));
    return result;
}

} // namespace

CheckResult checkModeGoesOn(const System& system, size_t mode, const Effort& effort) {
    CheckResult result =
        system.isUnsplit(mode) ? checkPiecesGoOn(system, mode, effort) : checkSmoothModeGoesOn(system, mode, effort);
    if (result.verdict == Verdict::Proved)
        result.explanation = say("From every state, %1 can go on or has a transition.", system.modes[mode].name);
    if (result.verdict == Verdict::Refuted) {
        result.modes = {mode};
        result.pitfall = Pitfall::DeadEnd;
    }
    return result;
}

} // namespace switchplane
