#include "stability/lyapunov_search.h"

#include "algebra/calculus.h"
#include "base/collections.h"
#include "decide/sos_program.h"
#include "stability/flow_matrix.h"
#include "stability/lyapunov_check.h"

namespace switchplane {

namespace {

/// A polynomial field with the same orbits, if the mode is rational once its irrational constants are rounded.
std::optional<std::vector<Polynomial>> polynomialField(const Plant::Mode& mode, const Ring& ring) {
    const auto rates = mapped(mode.field, [](const Term& rate) {
        return rewrite(rate, [](const Term& part) {
            const bool isIrrational = !part.isNumber() && namesIn(part).empty() && std::isfinite(approximate(part));
            return isIrrational ? std::optional<Term>(shortestDecimal(approximate(part))) : std::nullopt;
        });
    });
    const Encoding encoding(ring.names(), rates);
    if (!encoding.auxiliaries().empty())
        return std::nullopt;
    const std::vector<Fraction> fractions = encoding.allRates(rates);
    Polynomial common(encoding.ring(), 1);
    for (const Fraction& rate : fractions)
        common = common * Fraction(rate.denominator, common).numerator;
    const Rational atOrigin = common.coefficient(Exponents(ring.size()));
    if (atOrigin == 0)
        return std::nullopt;
    return mapped(fractions, [&](const Fraction& rate) {
        return Polynomial(
            ring,
            (rate.numerator * common.exactQuotient(rate.denominator).value() * Rational(1 / atOrigin)).monomials());
    });
}

/// The cells that have more than the origin in them.
std::vector<Cell> cellsOf(const Formula& formula, const Plant& plant, const Ring& ring, const Deadline& deadline) {
    std::vector<Cell> cells = cellsCovering(formula, ring);
    std::erase_if(cells, [&](const Cell& cell) {
        Formula inside = Formula::compare(plant.squaredNorm(), Signs::Positive);
        for (const Polynomial& weight : cell.weights)
            inside = inside & Formula::compare(weight.toTerm(), Signs::NonNegative);
        for (const Polynomial& zero : cell.zeros)
            inside = inside & Formula::compare(zero.toTerm(), Signs::Zero);
        return cell.weights.size() + cell.zeros.size() > 1 &&
               decideFormula(inside, plant.variables, Effort::unseen(deadline.atMost(0.05))).verdict() ==
                   Verdict::Proved;
    });
    return cells;
}

/// The same functions with whole coefficients, if those are short.
std::vector<Polynomial> valuesOf(const SosProgram& program, const std::vector<Unknowns>& functions) {
    std::vector<Polynomial> values =
        mapped(functions, [&](const Unknowns& function) { return program.valueOf(function); });
    mpz_class denominators = 1;
    for (const Polynomial& value : values)
        for (const Monomial& monomial : value.monomials())
            denominators = lcm(denominators, monomial.coefficient.get_den());
    return denominators > 100 ? values
                              : mapped(values, [&](const Polynomial& value) { return value * Rational(denominators); });
}

bool isScaleFree(const Plant& plant) {
    return hasLinearFields(plant) &&
           std::ranges::all_of(plant.modes, [&](const Plant::Mode& mode) { return isCone(mode.domain, plant); });
}

/// A function at the state after a reset. Nothing if that is no polynomial.
std::optional<Unknowns> afterReset(const Unknowns& function, const Substitution& reset, const Plant& plant,
                                   const Ring& ring) {
    if (reset.empty())
        return function;
    std::vector<Polynomial> state;
    for (const Term& term : plant.stateAfter(reset)) {
        const auto value = toPolynomial(term, ring);
        if (!value)
            return std::nullopt;
        state.push_back(*value);
    }
    return function.through([&](const Polynomial& part) { return part.composed(state); });
}

/// The edge of its domain may hold a graph's mode at the origin, as the floor does a ball. Height is then part of
/// energy.
bool isPushedAtOrigin(const std::vector<Polynomial>& field) {
    return std::ranges::any_of(
        field, [](const Polynomial& rate) { return rate.coefficient(Exponents(rate.ring().size())) != 0; });
}

void requireNoRise(SosProgram& program, const Plant& plant, const std::vector<Unknowns>& functions, const Ring& ring,
                   const Deadline& deadline) {
    const auto comparisons = [](const Plant::Transition& transition) { return conjuncts(transition.where); };
    for (const Plant::Transition& transition : plant.transitions) {
        const bool goesBothWays = std::ranges::any_of(plant.transitions, [&](const Plant::Transition& other) {
            return other.from == transition.to && other.to == transition.from && other.reset.empty() &&
                   transition.reset.empty() && std::ranges::is_permutation(comparisons(other), comparisons(transition));
        });
        if (goesBothWays && transition.from > transition.to)
            continue;
        // The check may still find that a reset which is no polynomial does no harm.
        const auto next = afterReset(functions[transition.to], transition.reset, plant, ring);
        const Unknowns drop = next ? functions[transition.from] - *next : Unknowns();
        if (drop.parts.empty())
            continue;
        for (const Cell& cell : cellsOf(transition.where, plant, ring, deadline)) {
            if (goesBothWays)
                program.requireZero(drop, cell.zeros);
            else
                program.requireNonNegative(drop, cell);
        }
    }
}

} // namespace

std::optional<std::vector<Term>> searchLyapunov(const Plant& plant, const FunctionShape& shape,
                                                const Deadline& deadline) {
    if (plant.dependsOnTime)
        return std::nullopt;
    const Ring ring(plant.variables);
    SosProgram program(ring);
    const unsigned long lowest = isScaleFree(plant) ? shape.degree : 2;
    std::vector<Unknowns> functions;
    for (const Plant::Mode& mode : plant.modes) {
        const auto field = polynomialField(mode, ring);
        if (!field)
            return std::nullopt;
        const bool avoidsOrigin = !shape.isCommon && holdsAroundOrigin(!mode.domain, plant);
        const bool isHeld = !shape.isCommon && plant.isGraph && isPushedAtOrigin(*field);
        functions.push_back(shape.isCommon && !functions.empty()
                                ? functions.front()
                                : program.wantedPolynomial(exponentsUpTo(
                                      ring.size(), avoidsOrigin ? 0 : (isHeld ? 1 : lowest), shape.degree)));
        if (shape.isCommon && functions.size() == 1)
            program.requireNonNegative(functions.front(), {});
        for (const Cell& cell : cellsOf(mode.domain, plant, ring, deadline)) {
            if (!shape.isCommon)
                program.requireNonNegative(functions.back(), cell);
            program.requireNonNegative(
                functions.back().through([&](const Polynomial& part) { return -part.lieDerivative(*field); }), cell);
        }
    }
    if (!shape.isCommon || plant.isTimedOrJumps())
        requireNoRise(program, plant, functions, ring, deadline);
    if (!program.solve(deadline))
        return std::nullopt;
    return mapped(valuesOf(program, functions), &Polynomial::toTerm);
}

std::vector<Term> functionsOfModesAlone(const Plant& plant, const Deadline& deadline) {
    return mapped(plant.modes, [&](const Plant::Mode& mode) {
        Plant alone = plant;
        alone.modes = {mode};
        alone.transitions.clear();
        alone.start.reset();
        auto found = searchLyapunov(alone, {}, deadline);
        if (const auto linear = found ? std::nullopt : linearised(alone))
            found = searchLyapunov(*linear, {}, deadline);
        return found ? found->front() : plant.squaredNorm();
    });
}

std::optional<std::vector<Polynomial>> searchDwellFunctions(const Plant& linear, unsigned long degree,
                                                            const Deadline& deadline) {
    const Ring ring(linear.variables);
    SosProgram program(ring);
    std::vector<Unknowns> functions;
    for (const Plant::Mode& mode : linear.modes) {
        const auto field = polynomialField(mode, ring);
        if (!field)
            return std::nullopt;
        functions.push_back(program.wantedPolynomial(exponentsUpTo(ring.size(), degree, degree)));
        program.requireNonNegative(functions.back(), {});
        program.requireNonNegative(
            functions.back().through([&](const Polynomial& part) { return -part.lieDerivative(*field); }), {});
    }
    for (const Plant::Transition& transition : linear.transitions) {
        const auto flow = nearFlow({matrixOf(linear, transition.from), transition.dwell});
        const auto next = afterReset(functions[transition.to], transition.reset, linear, ring);
        if (!flow || !next)
            return std::nullopt;
        if (!transition.isIdle())
            program.requireNonNegative(functions[transition.from] - next->through([&](const Polynomial& part) {
                return after(part, flow->entries);
            }),
                                       {});
    }
    return program.solve(deadline) ? std::optional(valuesOf(program, functions)) : std::nullopt;
}

} // namespace switchplane
