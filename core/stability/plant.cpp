#include "stability/plant.h"

#include "algebra/calculus.h"
#include "base/collections.h"
#include "base/input_error.h"
#include "base/overloaded.h"
#include "decide/ball.h"
#include "decide/decide.h"
#include "model/hybrid_program.h"
#include "verify/report.h"

#include <utility>

namespace switchplane {

namespace {

/// Holds wherever `formula` does for some clock and flag.
Formula forAnyClockAndFlag(const Formula& formula, const System& system) {
    return mapComparisons(withoutNegation(formula), [&](const Formula& comparison) {
        const Names names = namesIn(comparison);
        return names.contains(system.clock) || names.contains(system.flag) ? Formula(true) : comparison;
    });
}

/// The largest constant in the condition that it shows the clock to have reached.
Term leastClock(const Formula& condition, const System& system) {
    Term least = 0;
    for (const Formula& comparison : comparisonsIn(condition)) {
        for (const Term& side : {comparison.left(), comparison.right()}) {
            if (!namesIn(side).empty() || !(approximate(side) > approximate(least)))
                continue;
            const Formula earlier = condition & Formula::compare(Term::named(system.clock), Signs::Negative, side);
            if (decideFormula(earlier, symbolsOf(system), {Deadline(0.2), {}, nullptr, false}).verdict ==
                Verdict::Proved)
                least = side;
        }
    }
    return least;
}

std::vector<Plant::Transition> controlledTransitions(const System& system, const Plant& plant) {
    const std::vector<ProgramPath> paths = pathsThrough(loopShape(system).controller);
    std::vector<Plant::Transition> transitions;
    bool clockMeasuresStay = true;
    for (size_t from = 0; from < plant.modes.size(); ++from) {
        for (const ProgramPath& path : paths) {
            const bool resets = path.assigned.contains(system.clock) && path.assigned.at(system.clock).isNumber(0);
            clockMeasuresStay = clockMeasuresStay && (resets || !path.assigned.contains(system.clock));
            for (size_t to = 0; to < plant.modes.size(); ++to) {
                const Formula chosen =
                    substitute(Formula::compare(Term::named(system.flag), Signs::Zero, modeNumber(to)), path.assigned);
                const Formula taken = substitute(path.condition & chosen, {{system.flag, modeNumber(from)}});
                if (to == from || taken.isFalse())
                    continue;
                clockMeasuresStay = clockMeasuresStay && resets;
                transitions.push_back(
                    {from, to, forAnyClockAndFlag(taken, system) & plant.modes[from].domain & plant.modes[to].domain,
                     leastClock(taken, system)});
            }
        }
    }
    // The first stay is measured too, or the clock could excuse one early switch.
    for (const ProgramPath& path : pathsThrough(loopShape(system).init))
        clockMeasuresStay =
            clockMeasuresStay && path.assigned.contains(system.clock) && path.assigned.at(system.clock).isNumber(0);
    if (!clockMeasuresStay)
        for (Plant::Transition& transition : transitions)
            transition.dwell = 0;
    return transitions;
}

std::vector<Plant::Transition> transitionsOf(const System& system, const Plant& plant) {
    std::vector<Plant::Transition> transitions;
    const size_t count = plant.modes.size();
    const auto add = [&](size_t from, size_t to, const Term& dwell) {
        const Formula where = plant.modes[from].domain & plant.modes[to].domain;
        if (from != to && !where.isFalse())
            transitions.push_back({from, to, where, namesIn(dwell).empty() ? dwell : 0});
    };
    const auto addAll = [&](const Term& dwell) {
        for (size_t pair = 0; pair < count * count; ++pair)
            add(pair / count, pair % count, dwell);
    };
    match(
        system.switching, [&](ArbitrarySwitching) { addAll(0); }, [&](StateSwitching) { addAll(0); },
        [&](const SlowSwitching& slow) { addAll(slow.dwell); },
        [&](const PeriodicSwitching& periodic) {
            for (size_t from = 0; from < count; ++from)
                add(from, (from + 1) % count, periodic.durations[from]);
        },
        [&](const ControlledSwitching&) { transitions = controlledTransitions(system, plant); });
    return transitions;
}

/// Any if the term has no value at the origin or depends on more.
Signs signsAtOrigin(const Term& term, const Plant& plant) {
    try {
        const Term value = substitute(term, plant.origin());
        return namesIn(value).empty() ? enclose(value).signs() : Signs::Any;
    } catch (const InputError&) {
        return Signs::Any;
    }
}

bool isSmoothAtOrigin(const Term& term, const Plant& plant) {
    return std::ranges::all_of(comparisonsIn(smoothness(elementary(term))),
                               [&](const Formula& condition) {
                                   const Signs signs = signsAtOrigin(condition.difference(), plant);
                                   return isStrict(signs) && !overlap(signs, ~condition.signs());
                               }) &&
           !smoothness(elementary(term)).isFalse();
}

/// The truth that a comparison has all around the origin, if it has one.
std::optional<bool> truthAroundOrigin(const Formula& comparison, const Plant& plant) {
    const Signs signs = signsAtOrigin(comparison.difference(), plant);
    if (!isStrict(signs) || !isSmoothAtOrigin(comparison.difference(), plant))
        return std::nullopt;
    return overlap(signs, comparison.signs());
}

Formula coneAround(const Formula& formula, const Plant& plant) {
    return mapComparisons(withoutNegation(formula), [&](const Formula& comparison) {
        if (const auto truth = truthAroundOrigin(comparison, plant))
            return Formula(*truth);
        return isCone(comparison, plant) ? comparison : Formula(true);
    });
}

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

Plant plantOf(const System& system) {
    Plant plant{system.variables, system.variables, system.assumptions()};
    append(plant.symbols, mapped(system.parameters, &System::Parameter::name));
    for (const System::Mode& mode : system.modes) {
        plant.modes.push_back({mode.name, mode.field, forAnyClockAndFlag(mode.domain & system.region, system)});
        for (const Term& rate : mode.field)
            plant.dependsOnTime = plant.dependsOnTime || namesIn(rate).contains(system.clock);
    }
    if (plant.dependsOnTime) {
        plant.symbols.push_back(system.clock);
        plant.assumptions = plant.assumptions & standingFacts(system);
    }
    plant.transitions = transitionsOf(system, plant);
    return plant;
}

bool holdsAroundOrigin(const Formula& formula, const Plant& plant) {
    return mapComparisons(
               withoutNegation(formula),
               [&](const Formula& comparison) { return Formula(truthAroundOrigin(comparison, plant).value_or(false)); })
        .isTrue();
}

bool isCone(const Formula& formula, const Plant& plant) {
    const Ring ring(plant.variables);
    return std::ranges::all_of(comparisonsIn(formula), [&](const Formula& comparison) {
        const auto polynomial = toPolynomial(comparison.difference(), ring);
        return polynomial &&
               (polynomial->isZero() ||
                static_cast<long>(degreeOf(polynomial->monomials().back().exponents)) == polynomial->degree());
    });
}

std::optional<Plant> linearised(const Plant& plant) {
    if (plant.dependsOnTime)
        return std::nullopt;
    Plant linear = plant;
    for (Plant::Mode& mode : linear.modes) {
        mode.domain = coneAround(mode.domain, plant);
        for (Term& rate : mode.field) {
            const Term full = std::exchange(rate, 0);
            if (mode.domain.isFalse())
                continue;
            if (!isSmoothAtOrigin(full, plant) || !expanded(substitute(full, plant.origin())).isNumber(0))
                return std::nullopt;
            for (const std::string& name : plant.variables)
                rate = rate + substitute(derivative(full, name), plant.origin()) * Term::named(name);
        }
    }
    for (Plant::Transition& transition : linear.transitions)
        transition.where = coneAround(transition.where, plant);
    std::erase_if(linear.transitions, [](const Plant::Transition& transition) { return transition.where.isFalse(); });
    return linear;
}

bool hasLinearFields(const Plant& plant) {
    const auto isLinear = [&](const Term& rate) {
        if (!isSmoothAtOrigin(rate, plant) || !expanded(substitute(rate, plant.origin())).isNumber(0))
            return false;
        return std::ranges::all_of(plant.variables, [&](const std::string& name) {
            return namesIn(expanded(derivative(rate, name))).empty();
        });
    };
    return std::ranges::all_of(plant.modes,
                               [&](const Plant::Mode& mode) { return std::ranges::all_of(mode.field, isLinear); });
}

ExactMatrix matrixOf(const Plant& linear, size_t mode) {
    return mapped(linear.modes[mode].field, [&](const Term& rate) {
        return mapped(linear.variables,
                      [&](const std::string& name) { return substitute(derivative(rate, name), linear.origin()); });
    });
}

Matrix approximated(const ExactMatrix& matrix) {
    Matrix result{matrix.size(), matrix.size(), {}};
    for (const auto& row : matrix)
        append(result.entries, mapped(row, approximate));
    return result;
}

} // namespace switchplane
