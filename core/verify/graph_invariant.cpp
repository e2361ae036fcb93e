// An execution of a graph can leave a set in three ways: a flow goes on from its edge, a flow arrives just outside it,
// or a transition leads out. A `when` that fires rules out the first. For a safety claim it excuses the second, since
// the execution is outside for that instant only, if the transition then leads back in.
#include "verify/graph_invariant.h"

#include "algebra/calculus.h"
#include "algebra/piecewise.h"
#include "base/collections.h"
#include "base/input_error.h"
#include "model/hybrid_program.h"
#include "verify/graph_mode.h"
#include "verify/invariance.h"
#include "verify/report.h"

namespace switchplane {

namespace {

/// In floating point. Nothing if a value is not finite.
std::optional<std::vector<Coordinate>> stateAfterReset(const Transition& transition,
                                                       const std::vector<Coordinate>& before, const System& system) {
    Substitution values;
    for (const Coordinate& part : before) {
        if (!std::isfinite(part.value))
            return std::nullopt;
        values.emplace(part.name, shortestDecimal(part.value));
    }
    std::vector<Coordinate> after(before.begin(), before.begin() + std::ssize(system.variables));
    try {
        for (Coordinate& part : after)
            if (transition.reset.contains(part.name))
                part = {part.name, approximate(substitute(transition.reset.at(part.name), values))};
    } catch (const InputError&) {
        return std::nullopt;
    }
    return after;
}

class ModeObligations {
public:
    ModeObligations(const System& system, size_t mode, const Formula& invariant, const Formula& facts,
                    const std::optional<Formula>& safe)
        : system_(system), mode_(mode), invariant_(invariant), safe_(safe), graph_(system, mode, facts, formulas()),
          set_(graph_.here(invariant)) {}

    CheckResult check(const Effort& effort) {
        for (const size_t transition : graph_.transitions())
            addFailuresOf(transition);
        std::vector<Violation> violations = exitsOfFlow();
        append(violations, mapped(failures_, [&](const Failure& failure) {
                   return Violation{failure.states, std::nullopt, mode_};
               }));
        Decision decision;
        CheckResult result = decideAndReport(graph_.problem(), violations, system_, effort, decision);
        if (result.verdict == Verdict::Proved)
            return withTiesCovered(result, effort);
        if (result.verdict != Verdict::Refuted)
            return result;
        result.modes = {mode_};
        if (decision.violation.boundary)
            result.explanation = say("%1 leaves the set at %2.", system_.modes[mode_].name,
                                     describeStateInMode(result.witness, system_));
        else
            explain(*std::ranges::find(failures_, decision.violation.formula, &Failure::states), result);
        return result;
    }

private:
    struct Failure {
        SignFormula states;
        size_t transition;
        /// Otherwise the state after it is outside the set.
        bool firesUnsafely = false;
    };

    [[nodiscard]] std::vector<Formula> formulas() const {
        std::vector<Formula> all{invariant_, safe_.value_or(Formula(true))};
        for (const Transition& transition : system_.transitionsFrom(mode_))
            all.push_back(afterTransition(invariant_, transition, system_));
        return all;
    }

    SignFormula staysWithin(Direction direction) { return graph_.within() & graph_.along(graph_.within(), direction); }

    std::vector<Violation> exitsOfFlow() {
        SignFormula goesOn = staysWithin(Direction::Ahead);
        SignFormula arrives = staysWithin(Direction::Behind);
        for (const size_t transition : graph_.transitions()) {
            goesOn = goesOn & !graph_.firesAtEdge(transition);
            if (safe_)
                arrives = arrives & !graph_.firesOnArrival(transition);
            // A change of an input could turn the run away from the edge at the last instant.
            if (safe_ && system_.inputs.empty())
                arrives = arrives & !graph_.firesAtEdge(transition);
        }
        std::vector<Violation> violations = crossings(graph_.problem(), set_, mode_, Direction::Ahead, goesOn);
        append(violations, crossings(graph_.problem(), !set_, mode_, Direction::Behind, arrives));
        return violations;
    }

    void addFailuresOf(size_t index) {
        const Transition& transition = system_.automaton.transitions[index];
        SignFormula taken = graph_.within() & set_ & graph_.isEnabled(index);
        if (safe_ && transition.when) {
            const SignFormula cameFromSet = staysWithin(Direction::Behind) & graph_.along(set_, Direction::Behind);
            taken = (cameFromSet & graph_.isEnabled(index)) | (graph_.within() & set_ & graph_.firesAtEdge(index));
            failures_.push_back({taken & !graph_.here(*safe_), index, true});
        }
        failures_.push_back({taken & !graph_.here(afterTransition(invariant_, transition, system_)), index});
    }

    CheckResult holdsNowhere(const SignFormula& states, const Effort& effort) {
        Decision decision;
        return decideAndReport(graph_.problem(), {{states, std::nullopt, mode_}}, system_, effort, decision);
    }

    /// Where this `when` may fire at the same instant as that of a loop.
    SignFormula tiesWithLoops(size_t index) {
        const std::vector<Transition>& all = system_.automaton.transitions;
        SignFormula loops = SignFormula::constant(false);
        for (const size_t other : graph_.transitions())
            if (other != index && all[other].when && all[other].to == mode_)
                loops = loops | (graph_.here(edgeOf(*all[other].when)) & graph_.allows(other));
        return loops & graph_.here(edgeOf(all[index].when.value())) & graph_.within() &
               (set_ | graph_.along(set_, Direction::Behind));
    }

    /// A `when` that fires together with that of a loop is taken after it, and so from a state that no flow has led to.
    CheckResult withTiesCovered(CheckResult result, const Effort& effort) {
        for (const size_t index : graph_.transitions()) {
            const Transition& transition = system_.automaton.transitions[index];
            const SignFormula ties = transition.when ? tiesWithLoops(index) : SignFormula::constant(false);
            if (ties.isFalse())
                continue;
            CheckResult covered = holdsNowhere(ties, effort.share(0.5));
            if (covered.verdict != Verdict::Proved) {
                const Formula holds = holdsSteps(*transition.when) ? Formula(true) : closed(*transition.when);
                const Formula guard =
                    namesIn(transition.guard).contains(system_.clock) ? Formula(true) : transition.guard;
                covered = holdsNowhere(graph_.within() & set_ & graph_.here(holds & guard) &
                                           !graph_.here(afterTransition(invariant_, transition, system_)),
                                       effort);
            }
            if (covered.verdict != Verdict::Proved) {
                result = unknownBecause(
                    say("The transition from %1 to %2 may fire together with another, and then leave the set.",
                        system_.modes[mode_].name, system_.modes[transition.to].name));
                result.transition = index;
                return result;
            }
            restOn(result, covered);
        }
        return result;
    }

    void explain(const Failure& failure, CheckResult& result) const {
        const Transition& transition = system_.automaton.transitions[failure.transition];
        const std::string& from = system_.modes[transition.from].name;
        const std::string& to = system_.modes[transition.to].name;
        const Message state = describeStateInMode(result.witness, system_);
        const auto after =
            transition.reset.empty() ? std::nullopt : stateAfterReset(transition, result.witness, system_);
        result.transition = failure.transition;
        if (transition.to != mode_)
            result.modes.push_back(transition.to);
        if (failure.firesUnsafely)
            result.explanation = say("The transition from %1 to %2 fires at the unsafe state %3.", from, to, state);
        else if (after)
            result.explanation =
                say("The transition from %1 to %2 can be taken at %3, and its reset leads to %4, outside the set.",
                    from, to, state, describeState(*after, system_));
        else
            result.explanation =
                say("The transition from %1 to %2 can be taken at %3, and then the formula is false.", from, to, state);
    }

    const System& system_;
    size_t mode_;
    const Formula& invariant_;
    const std::optional<Formula>& safe_;
    GraphMode graph_;
    SignFormula set_;
    std::vector<Failure> failures_;
};

/// The side of an equation from which a run is taken to meet it. `Nearing` is whichever side the flow leads from.
enum class Approach { Below, Above, Nearing };

/// Where a `when` is still ahead, and the states on its edge from which the flow leads there.
std::pair<Formula, Formula> statesBefore(const Transition& transition, Approach approach, const System& system) {
    const Formula when = withoutNegation(transition.when.value());
    const Formula isFalse = withoutNegation(!when);
    if (when.kind() != Formula::Kind::Comparison || isStrict(when.signs()))
        return {isFalse, Formula(false)};
    const Term rate = lieDerivative(when.difference(), system.stateNames(), system.stateRates(transition.from));
    const auto isInput = [&](const std::string& name) { return indexNamed(system.inputs, name).has_value(); };
    const bool isKnown = !isPiecewise(rate) && std::ranges::none_of(namesIn(rate), isInput);
    Signs side = ~when.signs();
    if (side == Signs::NonZero && approach == Approach::Nearing)
        return {isKnown ? Formula::compare(when.difference() * rate, Signs::Negative) : isFalse, Formula(false)};
    if (side == Signs::NonZero)
        side = approach == Approach::Below ? Signs::Negative : Signs::Positive;
    return {Formula::compare(when.left(), side, when.right()),
            isKnown ? Formula::compare(when.left(), Signs::Zero, when.right()) & Formula::compare(rate, side)
                    : Formula(false)};
}

} // namespace

CheckResult checkGraphInvariant(const System& system, const Formula& invariant, const Formula& facts,
                                const std::optional<Formula>& safe, const Effort& effort) {
    CheckResult overall{.verdict = Verdict::Proved, .explanation = say("No flow and no transition leaves the set.")};
    for (size_t mode = 0; mode < system.modes.size() && overall.verdict != Verdict::Refuted; ++mode) {
        const CheckResult result = ModeObligations(system, mode, invariant, facts, safe).check(effort);
        if (result.verdict == Verdict::Proved)
            restOn(overall, result);
        else
            overall = result;
    }
    return overall;
}

std::vector<Formula> armedStates(const System& system) {
    std::vector<Formula> armed;
    for (const Approach approach : {Approach::Below, Approach::Above, Approach::Nearing}) {
        Formula before;
        Formula beforeOrLeaving;
        for (const Transition& transition : system.automaton.transitions) {
            if (!transition.when || holdsSteps(*transition.when))
                continue;
            const Formula elsewhere =
                system.modes.size() == 1
                    ? Formula(false)
                    : Formula::compare(Term::named(system.flag), Signs::NonZero, modeNumber(transition.from));
            const auto [ahead, leaving] = statesBefore(transition, approach, system);
            before = before & (elsewhere | ahead);
            beforeOrLeaving = beforeOrLeaving & (elsewhere | ahead | leaving);
        }
        intern(armed, before);
        intern(armed, beforeOrLeaving);
    }
    std::erase(armed, Formula(true));
    return armed;
}

} // namespace switchplane
