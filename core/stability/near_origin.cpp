#include "stability/near_origin.h"

#include "algebra/calculus.h"
#include "algebra/functions.h"
#include "algebra/piecewise.h"
#include "base/collections.h"
#include "base/input_error.h"
#include "decide/ball.h"
#include "decide/encoding.h"

#include <utility>

namespace switchplane {

namespace {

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

/// The term with each kink and jump that is away from the origin replaced by its piece there.
Term pieceAroundOrigin(const Term& term, const Plant& plant) {
    if (!isPiecewise(term))
        return term;
    const Term outer =
        term.withOperands(mapped(term.operands(), [&](const Term& part) { return pieceAroundOrigin(part, plant); }));
    if (outer.kind() != Term::Kind::Call || rulesOf(outer.function()).onSide == nullptr)
        return outer;
    const auto isAbove = truthAroundOrigin(Formula::compare(surfaceOf(outer), Signs::Positive), plant);
    const bool isOff = isAbove && isStrict(signsAtOrigin(surfaceOf(outer), plant));
    return isOff ? rulesOf(outer.function()).onSide(outer, *isAbove ? 1 : -1) : outer;
}

std::optional<Term> linearPart(const Term& full, const Plant& plant) {
    if (!isSmoothAtOrigin(full, plant) || !expanded(substitute(full, plant.origin())).isNumber(0))
        return std::nullopt;
    Term linear;
    for (const std::string& name : plant.variables)
        linear = linear + substitute(derivative(full, name), plant.origin()) * Term::named(name);
    return linear;
}

/// The error of a reset's linear part is made up for by the decay over a stay, so it needs one.
bool lineariseReset(Plant::Transition& transition, const Plant& plant) {
    for (auto& [name, value] : transition.reset) {
        const Term full = pieceAroundOrigin(value, plant);
        const auto linear = plant.isTimeless(namesIn(full)) ? linearPart(full, plant) : std::nullopt;
        if (!linear || (!expanded(full - *linear).isNumber(0) && enclose(transition.dwell).signs() != Signs::Positive))
            return false;
        value = *linear;
    }
    return true;
}

} // namespace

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
    for (Plant::Mode& mode : linear.modes)
        mode.domain = coneAround(mode.domain, plant);
    for (Plant::Transition& transition : linear.transitions)
        transition.where = coneAround(transition.where, plant);
    std::erase_if(linear.transitions, [](const Plant::Transition& transition) { return transition.where.isFalse(); });
    linear.dropUnreachableModes();
    for (Plant::Mode& mode : linear.modes) {
        for (Term& rate : mode.field) {
            const auto part = mode.domain.isFalse() ? Term(0) : linearPart(rate, plant);
            if (!part)
                return std::nullopt;
            rate = *part;
        }
    }
    for (Plant::Transition& transition : linear.transitions)
        if (!lineariseReset(transition, plant))
            return std::nullopt;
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

std::optional<ExactMatrix> linearPartOf(const std::vector<Term>& terms, const Plant& plant) {
    ExactMatrix matrix;
    for (const Term& term : terms) {
        const Term full = pieceAroundOrigin(term, plant);
        const auto linear = plant.isTimeless(namesIn(full)) ? linearPart(full, plant) : std::nullopt;
        if (!linear)
            return std::nullopt;
        matrix.push_back(mapped(plant.variables, [&](const std::string& name) {
            return substitute(derivative(*linear, name), plant.origin());
        }));
    }
    return matrix;
}

std::optional<RationalMatrix> matrixOfReset(const Substitution& reset, const Plant& plant) {
    const Ring ring(plant.variables);
    const std::vector<Rational> origin(ring.size());
    RationalMatrix matrix;
    for (const Term& term : plant.stateAfter(reset)) {
        const auto value = toPolynomial(term, ring);
        if (!value || value->degree() > 1 || value->valueAt(origin) != 0)
            return std::nullopt;
        matrix.emplace_back();
        for (size_t i = 0; i < ring.size(); ++i)
            matrix.back().push_back(value->derivative(i).valueAt(origin));
    }
    return matrix;
}

Matrix approximated(const ExactMatrix& matrix) {
    Matrix result{matrix.size(), matrix.size(), {}};
    for (const auto& row : matrix)
        append(result.entries, mapped(row, approximate));
    return result;
}

} // namespace switchplane
