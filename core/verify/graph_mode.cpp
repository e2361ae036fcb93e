#include "verify/graph_mode.h"

#include "algebra/piecewise.h"
#include "base/collections.h"
#include "model/hybrid_program.h"
#include "model/selectors.h"
#include "verify/report.h"

namespace switchplane {

namespace {

Formula readInMode(const Formula& formula, const System& system, size_t mode) {
    return substitute(formula, {{system.flag, modeNumber(mode)}});
}

Formula statesOfMode(const System& system, size_t mode, const Formula& facts) {
    return system.stayingIn(mode) & system.region & system.assumptions() & system.inputAssumptions() & facts &
           Formula::compare(Term::named(system.clock), Signs::NonNegative);
}

Problem problemOfMode(const System& system, size_t mode, const Formula& facts, std::vector<Formula> formulas) {
    formulas.push_back(statesOfMode(system, mode, facts));
    for (const Transition& transition : system.transitionsFrom(mode))
        append(formulas, {system.enabling(transition), transition.guard, transition.when.value_or(Formula(true)),
                          Formula::compare(Term::named(system.clock), Signs::NonNegative, transition.shortestStay)});
    std::vector<std::vector<Term>> fields(mode + 1);
    fields[mode] = system.stateRates(mode);
    return {symbolsOf(system), mapped(formulas, [&](const Formula& each) { return readInMode(each, system, mode); }),
            fields};
}

} // namespace

GraphMode::GraphMode(const System& system, size_t mode, const Formula& facts, std::vector<Formula> formulas)
    : system_(system), mode_(mode), transitions_(transitionsLeaving(system, mode)),
      problem_(problemOfMode(system, mode, facts, std::move(formulas))),
      within_(here(statesOfMode(system, mode, facts)) &
              problem_.here(Formula::compare(Term::named(system.flag), Signs::Zero, modeNumber(mode)))) {}

SignFormula GraphMode::here(const Formula& formula) {
    return problem_.here(readInMode(formula, system_, mode_));
}

SignFormula GraphMode::along(const SignFormula& formula, Direction direction) {
    return problem_.along(formula, mode_, direction);
}

SignFormula GraphMode::allows(size_t transition) {
    const Transition& taken = system_.automaton.transitions[transition];
    const Formula target = system_.modes[taken.to].domain & system_.region;
    // A step of `floor` in a domain is closed, and its selector is that of the state before the reset.
    if (!holdsSteps(target) && std::ranges::none_of(namesIn(target), isInternalName))
        return here(system_.enabling(taken));
    return here(taken.guard & Formula::compare(Term::named(system_.clock), Signs::NonNegative, taken.shortestStay)) &
           problem_.undetermined();
}

SignFormula GraphMode::firesOnArrival(size_t transition) {
    const std::optional<Formula>& when = system_.automaton.transitions[transition].when;
    if (!when)
        return SignFormula::constant(false);
    const SignFormula holds = here(*when);
    const SignFormula wasFalse = holdsSteps(*when) ? problem_.undetermined() : along(!holds, Direction::Behind);
    const SignFormula fires = holds & wasFalse & along(within_, Direction::Behind) & problem_.flows(mode_);
    return fires & allows(transition);
}

SignFormula GraphMode::firesAtEdge(size_t transition) {
    const std::optional<Formula>& when = system_.automaton.transitions[transition].when;
    if (!when)
        return SignFormula::constant(false);
    // A closed set cannot be entered without touching it.
    const auto isWeak = [](const Formula& comparison) { return !isStrict(comparison.signs()); };
    if (!holdsSteps(*when) && std::ranges::all_of(comparisonsIn(withoutNegation(*when)), isWeak))
        return SignFormula::constant(false);
    const SignFormula holds = here(*when);
    const SignFormula turnsTrue = holdsSteps(*when) ? problem_.undetermined() : along(holds, Direction::Ahead);
    return (!holds) & turnsTrue & along(here(system_.inputAssumptions()), Direction::Ahead) & problem_.flows(mode_) &
           allows(transition);
}

SignFormula GraphMode::isEnabled(size_t transition) {
    return system_.automaton.transitions[transition].when ? firesOnArrival(transition) | firesAtEdge(transition)
                                                          : allows(transition);
}

std::vector<size_t> transitionsLeaving(const System& system, size_t mode) {
    std::vector<size_t> leaving;
    for (size_t i = 0; i < system.automaton.transitions.size(); ++i)
        if (system.automaton.transitions[i].from == mode)
            leaving.push_back(i);
    return leaving;
}

Formula afterTransition(const Formula& formula, const Transition& transition, const System& system) {
    return splitIntoCases(substitute(formula, system.effectOf(transition)));
}

Formula startsOfGraph(const System& system) {
    std::vector<Formula> starts;
    for (size_t mode = 0; mode < system.modes.size(); ++mode)
        if (system.automaton.start.value_or(mode) == mode)
            starts.push_back(Formula::compare(Term::named(system.flag), Signs::Zero, modeNumber(mode)) &
                             system.stayingIn(mode));
    return Formula::compare(Term::named(system.clock), Signs::Zero) & Formula::any(starts);
}

Message describeStateInMode(std::vector<Coordinate> witness, const System& system) {
    std::erase_if(witness, [&](const Coordinate& part) {
        return part.name == system.flag || (part.name == system.clock && part.exact == "0");
    });
    return describeState(witness, system);
}

} // namespace switchplane
