#include "stability/plant.h"

#include "algebra/calculus.h"
#include "base/collections.h"
#include "base/input_error.h"
#include "decide/ball.h"
#include "decide/decide.h"
#include "model/hybrid_program.h"
#include "model/selectors.h"
#include "verify/report.h"

#include <utility>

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
                {mode.name, mode.field,
                 withoutClock(substitute(mode.domain & system_.region & system_.inputAssumptions(), inMode))});
            for (const Term& rate : mode.field)
                plant_.dependsOnTime = plant_.dependsOnTime || namesTime(namesIn(rate));
        }
        if (plant_.dependsOnTime) {
            const std::string& time = system_.time.empty() ? system_.clock : system_.time;
            plant_.symbols.push_back(time);
            plant_.assumptions = plant_.assumptions & Formula::compare(Term::named(time), Signs::NonNegative);
        }
        addTransitions();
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

    void add(size_t from, size_t to, const Term& dwell, const Formula& condition = Formula(true)) {
        // An input that selects a piece may be in a domain, and may change at the switch.
        const bool meet = plant_.inputs.empty() || !widens_;
        const Formula where = condition & plant_.modes[from].domain &
                              (meet ? plant_.modes[to].domain : withoutInputs(plant_.modes[to].domain));
        const bool isKnown = namesIn(dwell).empty();
        if (from != to && !where.isFalse() && (isKnown || widens_))
            plant_.transitions.push_back({from, to, where, isKnown ? dwell : 0});
    }

    void addTransitions() {
        if (system_.hasController())
            addControlledTransitions();
        for (size_t from = 0; from < plant_.modes.size(); ++from)
            for (const Transition& transition : system_.transitionsFrom(from))
                add(from, transition.to, transition.shortestStay);
    }

    /// The largest constant in the condition that it shows the clock to have reached.
    Term leastClock(const Formula& condition) {
        constexpr double seconds = 0.2;
        Term least = 0;
        for (const Formula& comparison : comparisonsIn(condition)) {
            for (const Term& side : {comparison.left(), comparison.right()}) {
                if (!namesIn(side).empty() || !(approximate(side) > approximate(least)))
                    continue;
                const Formula earlier = condition & Formula::compare(Term::named(system_.clock), Signs::Negative, side);
                if (const auto proof =
                        decideFormula(earlier, symbolsOf(system_), Effort::unseen(Deadline(seconds))).proof) {
                    plant_.proofs.push_back(*proof);
                    least = side;
                }
            }
        }
        return least;
    }

    void addControlledTransitions() {
        const auto resets = [&](const ProgramPath& path) {
            return path.assigned.contains(system_.clock) && path.assigned.at(system_.clock).isNumber(0);
        };
        // The first stay is measured too, or the clock could excuse one early switch.
        bool clockMeasuresStay = std::ranges::all_of(pathsThrough(loopShape(system_).init), resets);
        const size_t count = plant_.modes.size();
        std::vector<Plant::Transition> possible;
        for (const ProgramPath& path : pathsThrough(loopShape(system_).controller)) {
            clockMeasuresStay = clockMeasuresStay && (resets(path) || !path.assigned.contains(system_.clock));
            for (size_t pair = 0; pair < count * count; ++pair) {
                const auto [from, to] = std::pair(pair / count, pair % count);
                const Formula chosen =
                    substitute(Formula::compare(Term::named(system_.flag), Signs::Zero, modeNumber(to)), path.assigned);
                const Formula taken = substitute(path.condition & chosen, {{system_.flag, modeNumber(from)}});
                if (to == from || taken.isFalse())
                    continue;
                clockMeasuresStay = clockMeasuresStay && resets(path);
                possible.push_back({from, to, taken, 0});
            }
        }
        for (const Plant::Transition& transition : possible) {
            const Term dwell = clockMeasuresStay ? leastClock(transition.where) : 0;
            const Formula asSoonAsAllowed = substitute(transition.where, {{system_.clock, dwell}});
            add(transition.from, transition.to, dwell,
                !widens_ && clockMeasuresStay ? withoutClock(asSoonAsAllowed) : withoutClock(transition.where));
        }
    }

    const System& system_;
    bool widens_;
    Plant plant_;
};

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
    if (!plant.isTimeless(namesIn(comparison)) || !isStrict(signs) || !isSmoothAtOrigin(comparison.difference(), plant))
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

bool Plant::isTimeless(const Names& names) const {
    return std::ranges::all_of(
        names, [&](const std::string& name) { return contains(variables, name) || contains(parameters, name); });
}

Plant plantOf(const System& system) {
    return PlantMaker(withSelectors(system).system, Rounding::Widen).make();
}

NarrowedPlant narrowedPlantOf(const System& system) {
    SelectedSystem selected = withSelectors(system);
    // A step that is not whole is no piece of the system.
    for (size_t mode = 0; mode < system.modes.size() && selected.hasSteps(); ++mode)
        if (system.isUnsplit(mode))
            selected.system.modes[mode].domain = Formula(false);
    return {PlantMaker(selected.system, Rounding::Narrow).make()};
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
    if (plant.dependsOnTime || !plant.inputs.empty())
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
