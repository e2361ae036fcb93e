#include "algebra/piecewise.h"
#include "base/collections.h"
#include "decide/enclosed_point.h"
#include "model/hybrid_program.h"
#include "stability/instability.h"
#include "stability/step_timing.h"
#include "stability/unstable_steps.h"
#include "verify/report.h"

namespace switchplane {

namespace {

class OriginWalk {
public:
    OriginWalk(const System& system, const Plant& plant, const Deadline& deadline)
        : system_(system), timing_(system, plant, StepTiming::Place::AtOrigin, deadline) {}

    std::optional<StabilityResult> run() {
        for (const DiscreteStep& step : firstStepsOf(system_))
            if (step.restartsClock() && timing_.holds(step.condition) && throwsOff(step))
                return unstableBy(
                    "moving-origin",
                    say("The origin is no equilibrium: the controller moves a run away from it at the start."),
                    RunRequest{Vector(system_.variables.size())});
        const size_t firstModes = reached_.size();
        const std::vector<DiscreteStep> steps = stepsOf(system_);
        for (size_t i = 0; i < reached_.size(); ++i) {
            const size_t mode = reached_[i];
            const std::string& name = system_.modes[mode].name;
            // Only in a first mode is the time known.
            if ((i < firstModes || system_.time.empty()) && flowsAway(mode))
                return unstableBy(
                    "moving-origin", say("The origin is no equilibrium: %1 carries a run away from it.", name),
                    i < firstModes ? std::optional(RunRequest{Vector(system_.variables.size()), name}) : std::nullopt);
            for (const DiscreteStep& step : steps)
                if (step.from == mode && mayWaitFor(step) && throwsOff(step))
                    return unstableBy(
                        "moving-origin",
                        say("The origin is no equilibrium: a reset on the way from %1 to %2 moves a run away from it.",
                            name, system_.modes[step.to].name),
                        std::nullopt);
        }
        return std::nullopt;
    }

private:
    [[nodiscard]] Formula isAway() const {
        return Formula::any(mapped(system_.variables, [](const std::string& name) {
            return Formula::compare(Term::named(name), Signs::NonZero);
        }));
    }

    [[nodiscard]] Formula onEntry(const Formula& formula, size_t mode) const {
        return substitute(formula, {{system_.flag, modeNumber(mode)}, {system_.clock, 0}});
    }

    /// Whether a step at the origin leads away from it. If it stays there instead, its target has been reached.
    bool throwsOff(const DiscreteStep& step) {
        const auto holdsAfter = [&](const Formula& formula) {
            return timing_.holds(substitute(onEntry(formula, step.to), step.reset));
        };
        const auto hasValue = [&](const auto& entry) { return timing_.holds(definedness(entry.second)); };
        if (!std::ranges::all_of(step.reset, hasValue) || !holdsAfter(system_.stayingIn(step.to) & system_.region))
            return false;
        if (holdsAfter(!isAway()))
            intern(reached_, step.to);
        return holdsAfter(isAway());
    }

    [[nodiscard]] bool mayWaitFor(const DiscreteStep& step) const {
        const auto rests = [&](const Term& rate) {
            return !holdsJump(rate) && timing_.holds(definedness(rate) & Formula::compare(rate, Signs::Zero));
        };
        const auto lengths = timing_.lengthsBefore(step);
        return lengths && (lengths->possible.isNumber(0) || std::ranges::all_of(system_.modes[step.from].field, rests));
    }

    [[nodiscard]] bool flowsAway(size_t mode) const {
        const Substitution inMode{{system_.flag, modeNumber(mode)}};
        const Formula domain = substitute(system_.stayingIn(mode) & system_.region, inMode);
        std::vector<Formula> whens;
        for (const Transition& transition : system_.transitionsFrom(mode))
            if (transition.when)
                whens.push_back(substitute(*transition.when, inMode));
        std::vector<std::vector<Term>> fields{
            mapped(system_.stateRates(mode), [&](const Term& rate) { return substitute(rate, inMode); })};
        std::vector<Formula> formulas = whens;
        formulas.push_back(domain);
        Problem problem(symbolsOf(system_), formulas, fields);
        SignFormula leaves = problem.flows(0) & problem.along(problem.here(domain & isAway()), 0, Direction::Ahead);
        for (const Formula& when : whens)
            leaves = leaves & (problem.here(when) | problem.along(!problem.here(when), 0, Direction::Ahead));
        return problem.holdsAt(leaves,
                               *rationalPoint(problem.encoding(), std::vector<Rational>(system_.stateNames().size())));
    }

    const System& system_;
    StepTiming timing_;
    /// The modes that an execution can enter at the origin.
    std::vector<size_t> reached_;
};

} // namespace

std::optional<StabilityResult> stepsFromOrigin(const System& system, const Plant& plant, const Deadline& deadline) {
    return OriginWalk(withTimersAsStays(system), plant, deadline).run();
}

} // namespace switchplane
