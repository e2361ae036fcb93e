#include "stability/steps.h"

#include "algebra/calculus.h"
#include "base/collections.h"
#include "decide/ball.h"
#include "decide/decide.h"
#include "model/hybrid_program.h"

namespace switchplane {

namespace {

/// One step for each mode that the path may choose. `before` holds what is known of the flag.
void addStepsAlong(const ProgramPath& path, const Substitution& before, const System& system,
                   std::vector<DiscreteStep>& steps) {
    DiscreteStep step{.chosen = path.chosen};
    for (const auto& [name, value] : path.assigned) {
        if (name == system.clock)
            step.clock = substitute(value, before);
        else if (name != system.flag && value != Term::named(name))
            step.reset.emplace(name, substitute(value, before));
    }
    const Formula condition = substitute(path.condition, before);
    const Term flag = substitute(substitute(Term::named(system.flag), path.assigned), before);
    for (step.to = 0; step.to < system.modes.size() && !condition.isFalse(); ++step.to) {
        step.condition = condition & Formula::compare(flag, Signs::Zero, modeNumber(step.to));
        if (!step.condition.isFalse())
            steps.push_back(step);
    }
}

bool isSurelyPositive(const Term& constant) {
    return namesIn(constant).empty() && enclose(constant).signs() == Signs::Positive;
}

/// The length of stay at which the transition is forced, whatever the state is.
std::optional<Term> timerOf(const Transition& timer, const System& system) {
    const Formula when = withoutNegation(timer.when.value_or(Formula(true)));
    if (when.kind() != Formula::Kind::Comparison || !system.enabling(timer).isTrue())
        return std::nullopt;
    const bool isClockFirst = when.left() == Term::named(system.clock);
    const Term& time = isClockFirst ? when.right() : when.left();
    if ((!isClockFirst && when.right() != Term::named(system.clock)) || !isSurelyPositive(time) ||
        overlap(isClockFirst ? when.signs() : mirrored(when.signs()), Signs::Negative))
        return std::nullopt;
    const std::optional<Term>& longest = system.modes[timer.from].longestStay;
    if (longest && *longest != time && !isSurelyPositive(*longest - time))
        return std::nullopt;
    // A transition that is enabled only at that very instant gives way to the `when`, but would not to a longest stay.
    for (const Transition& other : system.automaton.transitions)
        if (&other != &timer && other.from == timer.from &&
            (other.when || namesIn(other.guard).contains(system.clock) || !isSurelyPositive(time - other.shortestStay)))
            return std::nullopt;
    return time;
}

} // namespace

std::vector<DiscreteStep> stepsOf(const System& system) {
    std::vector<DiscreteStep> steps;
    for (size_t i = 0; i < system.automaton.transitions.size(); ++i) {
        const Transition& transition = system.automaton.transitions[i];
        const Substitution inMode{{system.flag, modeNumber(transition.from)}};
        steps.push_back({.from = transition.from,
                         .to = transition.to,
                         .condition = substitute(transition.guard, inMode),
                         .shortestStay = transition.shortestStay,
                         .clock = Term(0),
                         .transition = i});
        if (transition.when)
            steps.back().when = substitute(*transition.when, inMode);
        for (const auto& [name, value] : transition.reset)
            if (value != Term::named(name))
                steps.back().reset.emplace(name, substitute(value, inMode));
    }
    if (!system.hasController())
        return steps;
    for (const ProgramPath& path : pathsThrough(system.automaton.controller->step)) {
        for (size_t from = 0; from < system.modes.size(); ++from) {
            const size_t first = steps.size();
            addStepsAlong(path, {{system.flag, modeNumber(from)}}, system, steps);
            for (size_t i = first; i < steps.size(); ++i)
                steps[i].from = from;
        }
    }
    std::erase_if(steps,
                  [](const DiscreteStep& step) { return step.from == step.to && !step.clock && step.reset.empty(); });
    return steps;
}

std::vector<DiscreteStep> firstStepsOf(const System& system) {
    std::vector<DiscreteStep> steps;
    if (!system.hasController()) {
        for (size_t mode = 0; mode < system.modes.size(); ++mode)
            if (system.automaton.start.value_or(mode) == mode)
                steps.push_back({.to = mode, .clock = Term(0)});
        return steps;
    }
    for (const ProgramPath& init : pathsThrough(system.automaton.controller->init, {}, "init")) {
        for (ProgramPath path : pathsThrough(system.automaton.controller->step, init.assigned)) {
            path.condition = init.condition & path.condition;
            append(path.chosen, init.chosen);
            addStepsAlong(path, {}, system, steps);
        }
    }
    return steps;
}

System withTimersAsStays(System system) {
    for (Transition& transition : system.automaton.transitions) {
        if (const auto time = timerOf(transition, system)) {
            transition.when.reset();
            transition.shortestStay = *time;
            system.modes[transition.from].longestStay = *time;
        }
    }
    return system;
}

std::vector<Term> ClockBounds::constantsIn(const Formula& condition) const {
    std::vector<Term> constants;
    const Ring ring({system_.clock});
    for (const Formula& comparison :
         namesIn(condition).contains(system_.clock) ? comparisonsIn(condition) : std::vector<Formula>()) {
        if (const auto line = toPolynomial(comparison.difference(), ring); line && line->degree() == 1)
            intern(constants, Term(Rational(-line->coefficient({0}) / line->coefficient({1}))));
        for (const Term& side : {comparison.left(), comparison.right()})
            if (namesIn(side).empty())
                intern(constants, side);
    }
    return constants;
}

bool ClockBounds::excludes(const Formula& condition, Signs side, const Term& bound) {
    constexpr double seconds = 0.2;
    const Names names = namesIn(condition);
    const auto proof = decideFormula(condition & Formula::compare(Term::named(system_.clock), side, bound),
                                     {names.begin(), names.end()}, Effort::unseen(Deadline(seconds)))
                           .proof;
    if (proof)
        proofs_.push_back(*proof);
    return proof.has_value();
}

Term ClockBounds::least(const Formula& condition) {
    Term least = 0;
    for (const Term& bound : constantsIn(condition))
        if (approximate(bound) > approximate(least) && excludes(condition, Signs::Negative, bound))
            least = bound;
    return least;
}

std::optional<Term> ClockBounds::most(const Formula& condition) {
    std::optional<Term> most;
    for (const Term& bound : constantsIn(condition))
        if (approximate(bound) >= 0 && (!most || approximate(bound) < approximate(*most)) &&
            excludes(condition, Signs::Positive, bound))
            most = bound;
    return most;
}

} // namespace switchplane
