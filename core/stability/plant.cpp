#include "stability/plant.h"

#include "algebra/calculus.h"
#include "algebra/piecewise.h"
#include "base/collections.h"
#include "decide/ball.h"
#include "decide/decide.h"
#include "model/hybrid_program.h"
#include "model/selectors.h"
#include "stability/steps.h"

namespace switchplane {

namespace {

/// What becomes of a condition that a plant cannot express.
enum class Rounding { Widen, Narrow };

class PlantMaker {
public:
    PlantMaker(const System& system, Rounding rounding)
        : system_(system), widens_(rounding == Rounding::Widen),
          plant_{system.variables, system.variables, system.assumptions()} {}

    Plant make() {
        plant_.parameters = mapped(system_.parameters, &System::Parameter::name);
        plant_.inputs = mapped(system_.inputs, &System::Input::name);
        append(plant_.symbols, plant_.parameters);
        append(plant_.symbols, plant_.inputs);
        for (const System::Mode& mode : system_.modes) {
            const Substitution inMode{{system_.flag, modeNumber(plant_.modes.size())}};
            plant_.modes.push_back(
                {mode.name, mapped(mode.field, [&](const Term& rate) { return substitute(rate, inMode); }),
                 withoutClock(substitute(mode.domain & system_.region & system_.inputAssumptions(), inMode))});
            for (const Term& rate : mode.field)
                plant_.dependsOnTime = plant_.dependsOnTime || namesTime(namesIn(rate));
        }
        if (plant_.dependsOnTime) {
            const std::string& time = system_.time.empty() ? system_.clock : system_.time;
            plant_.symbols.push_back(time);
            plant_.assumptions = plant_.assumptions & Formula::compare(Term::named(time), Signs::NonNegative);
        }
        for (const Plant::Mode& mode : plant_.modes)
            for (const Term& rate : mode.field)
                addSymbols(namesIn(rate));
        if (system_.hasController())
            addController();
        else if (system_.switchesByGuards())
            addGraph();
        else
            addFreeTransitions();
        append(plant_.proofs, bounds_.proofs());
        return plant_;
    }

private:
    [[nodiscard]] bool namesTime(const Names& names) const {
        return names.contains(system_.clock) || names.contains(system_.time);
    }

    /// Holds wherever `formula` does at some time, or only where it does at all times.
    [[nodiscard]] Formula withoutClock(const Formula& formula) const {
        return mapComparisons(withoutNegation(formula), [&](const Formula& comparison) {
            return namesTime(namesIn(comparison)) ? Formula(widens_) : comparison;
        });
    }

    [[nodiscard]] Formula withoutInputs(const Formula& domain) const {
        return mapComparisons(domain, [&](const Formula& comparison) {
            return plant_.isTimeless(namesIn(comparison)) ? comparison : Formula(true);
        });
    }

    /// Whatever else a reset names may have any value.
    void addSymbols(const Names& names) {
        for (const std::string& name : names)
            intern(plant_.symbols, name);
    }

    void add(const DiscreteStep& step, const Term& dwell, const Formula& condition = Formula(true)) {
        // An input that selects a piece may be in a domain, and may change at the switch.
        const bool meet = plant_.inputs.empty() || !widens_;
        const Formula& target = plant_.modes[step.to].domain;
        const Formula where = condition & plant_.modes[step.from].domain &
                              splitIntoCases(substitute(meet ? target : withoutInputs(target), step.reset));
        const bool isKnown = namesIn(dwell).empty();
        if (isIdle(step) || where.isFalse() || (!isKnown && !widens_))
            return;
        addSymbols(namesIn(where));
        for (const auto& [name, value] : step.reset)
            addSymbols(namesIn(value));
        plant_.transitions.push_back({step.from, step.to, where, isKnown ? dwell : 0, step.reset});
    }

    /// It only restarts the clock, which matters to a longest stay alone.
    [[nodiscard]] bool isIdle(const DiscreteStep& step) const {
        return step.from == step.to && step.reset.empty() && !plant_.modes[step.from].longest;
    }

    void addFreeTransitions() {
        for (size_t from = 0; from < plant_.modes.size(); ++from)
            for (const Transition& transition : system_.transitionsFrom(from))
                add({.from = from, .to = transition.to}, transition.shortestStay);
    }

    void addLongestStays() {
        for (size_t mode = 0; mode < plant_.modes.size(); ++mode) {
            const System::Mode& given = system_.modes[mode];
            std::optional<Term>& longest = plant_.modes[mode].longest;
            longest = bounds_.most(substitute(given.domain, {{system_.flag, modeNumber(mode)}}));
            if (given.longestStay && namesIn(*given.longestStay).empty() &&
                (!longest || approximate(*given.longestStay) < approximate(*longest)))
                longest = given.longestStay;
        }
    }

    void addTimed(const DiscreteStep& step, const Formula& condition) {
        Term dwell = isIdle(step) ? 0 : bounds_.least(condition);
        if (namesIn(step.shortestStay).empty() ? approximate(step.shortestStay) > approximate(dwell) : !widens_)
            dwell = step.shortestStay;
        add(step, dwell, withoutClock(widens_ ? condition : substitute(condition, {{system_.clock, dwell}})));
    }

    /// Whether the guard and the domains are proved to leave no state at which it is taken.
    bool isNeverTaken(const Plant::Transition& transition) {
        constexpr double seconds = 0.2;
        const auto proof = transition.where.isTrue() ? std::nullopt
                                                     : decideFormula(transition.where & plant_.assumptions,
                                                                     plant_.symbols, Effort::unseen(Deadline(seconds)))
                                                           .proof;
        if (proof)
            plant_.proofs.push_back(*proof);
        return proof.has_value();
    }

    void addGraph() {
        plant_.isGraph = true;
        addLongestStays();
        const std::vector<DiscreteStep> steps = stepsOf(system_);
        for (const DiscreteStep& step : steps) {
            // A `when` that fires together with that of a loop is taken after it, and then need not be on its edge.
            const auto isOtherLoop = [&](const DiscreteStep& other) {
                return &other != &step && other.when && other.from == step.from && other.to == step.from;
            };
            if (!step.when)
                addTimed(step, step.condition);
            else if (widens_ && std::ranges::any_of(steps, isOtherLoop))
                add(step, 0,
                    withoutClock(step.condition & (holdsSteps(*step.when) ? Formula(true) : closed(*step.when))));
            else if (widens_)
                addTimed(step, step.condition & edgeOf(*step.when));
        }
        std::erase_if(plant_.transitions, [&](const Plant::Transition& transition) {
            const std::optional<Term>& longest = plant_.modes[transition.from].longest;
            return (longest && enclose(transition.dwell - *longest).signs() == Signs::Positive) ||
                   isNeverTaken(transition);
        });
        plant_.start = system_.automaton.start;
        plant_.dropUnreachableModes();
    }

    void addController() {
        const std::vector<DiscreteStep> steps = stepsOf(system_);
        const std::vector<ProgramPath> init = pathsThrough(system_.automaton.controller->init, {}, "init");
        // The first stay is measured too, or the clock could excuse one early switch.
        const bool isOnlyRestarted =
            std::ranges::all_of(init,
                                [&](const ProgramPath& path) {
                                    return path.assigned.contains(system_.clock) &&
                                           path.assigned.at(system_.clock).isNumber(0);
                                }) &&
            std::ranges::all_of(steps, [](const DiscreteStep& step) { return !step.clock || step.restartsClock(); });
        const bool clockMeasuresStay = isOnlyRestarted && std::ranges::all_of(steps, &DiscreteStep::restartsClock);
        if (isOnlyRestarted)
            addLongestStays();
        for (const DiscreteStep& step : steps) {
            if (clockMeasuresStay)
                addTimed(step, step.condition);
            else
                add(step, 0, withoutClock(step.condition));
        }
        if (system_.isStateContinuous())
            return;
        for (const ProgramPath& path : init)
            addFirstJump(path.condition, path.assigned);
        for (const DiscreteStep& step : firstStepsOf(system_))
            addFirstJump(step.condition, step.reset);
    }

    void addFirstJump(const Formula& condition, Substitution assigned) {
        std::erase_if(assigned, [&](const auto& entry) { return !contains(plant_.variables, entry.first); });
        if (assigned.empty())
            return;
        addSymbols(namesIn(condition));
        for (const auto& [name, value] : assigned)
            addSymbols(namesIn(value));
        plant_.firstJumps.push_back({withoutClock(condition), assigned});
    }

    const System& system_;
    bool widens_;
    Plant plant_;
    ClockBounds bounds_{system_};
};

} // namespace

Term Plant::squaredNorm() const {
    return Term::sum(mapped(variables, [](const std::string& name) { return Term::power(Term::named(name), 2); }));
}

Substitution Plant::origin() const {
    Substitution zeros;
    for (const std::string& name : variables)
        zeros.emplace(name, 0);
    return zeros;
}

bool Plant::hasDwell() const {
    return std::ranges::any_of(transitions, [](const Transition& transition) { return !transition.dwell.isNumber(0); });
}

std::vector<Term> Plant::stateAfter(const Substitution& reset) const {
    return mapped(variables, [&](const std::string& name) { return substitute(Term::named(name), reset); });
}

bool Plant::isTimedOrJumps() const {
    return isGraph || std::ranges::any_of(modes, [](const Mode& mode) { return mode.longest.has_value(); }) ||
           std::ranges::any_of(transitions, [](const Transition& transition) { return !transition.reset.empty(); });
}

void Plant::dropUnreachableModes() {
    if (!start)
        return;
    std::vector reached{*start};
    for (size_t i = 0; i < reached.size(); ++i)
        for (const Transition& transition : transitions)
            if (transition.from == reached[i])
                intern(reached, transition.to);
    std::erase_if(transitions, [&](const Transition& transition) { return !contains(reached, transition.from); });
    for (size_t mode = 0; mode < modes.size(); ++mode)
        if (!contains(reached, mode))
            modes[mode] = {modes[mode].name, std::vector<Term>(variables.size()), Formula(false)};
}

bool Plant::isTimeless(const Names& names) const {
    return std::ranges::all_of(
        names, [&](const std::string& name) { return contains(variables, name) || contains(parameters, name); });
}

Plant plantOf(const System& system) {
    return PlantMaker(withSelectors(withTimersAsStays(system)).system, Rounding::Widen).make();
}

NarrowedPlant narrowedPlantOf(const System& system) {
    SelectedSystem selected = withSelectors(withTimersAsStays(system));
    // A step that is not whole is no piece of the system.
    for (size_t mode = 0; mode < system.modes.size() && selected.hasSteps(); ++mode)
        if (system.isUnsplit(mode))
            selected.system.modes[mode].domain = Formula(false);
    return {PlantMaker(selected.system, Rounding::Narrow).make()};
}

} // namespace switchplane
