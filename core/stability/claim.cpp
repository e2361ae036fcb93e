#include "stability/claim.h"

#include "base/collections.h"
#include "decide/sos_program.h"

#include <numeric>

namespace switchplane {

namespace {

Formula failureOf(const Claim& claim, const Plant& plant) {
    const Formula awayFromOrigin = Formula::any(mapped(
        plant.variables, [](const std::string& name) { return Formula::compare(Term::named(name), Signs::NonZero); }));
    return claim.where & plant.assumptions & awayFromOrigin &
           Formula::compare(claim.term, claim.isStrict ? Signs::NonPositive : Signs::Negative);
}

bool hasSosProof(const Claim& claim, const Plant& plant, const Deadline& deadline) {
    const Ring ring(plant.variables);
    const auto target = toPolynomial(claim.term, ring);
    return target && std::ranges::all_of(cellsCovering(claim.where, ring), [&](const Cell& cell) {
               const auto proof = findSosProof(*target, cell, deadline);
               return proof && checkSosProof(*proof, *target, cell) >=
                                   (claim.isStrict ? Definiteness::Definite : Definiteness::Semidefinite);
           });
}

/// The comparison holds along the curve x_i s^(weight i) for all small s > 0: its first part that is not zero decides.
Formula alongCurve(const Formula& comparison, const Ring& ring, const std::vector<unsigned long>& weights) {
    const auto polynomial = toPolynomial(comparison.difference(), ring);
    if (!polynomial)
        return Formula(false);
    std::map<unsigned long, std::vector<Monomial>, std::greater<>> parts;
    for (const Monomial& monomial : polynomial->monomials())
        parts[std::inner_product(weights.begin(), weights.end(), monomial.exponents.begin(), 0UL)].push_back(monomial);
    Formula holds(!isStrict(comparison.signs()));
    for (const auto& [order, monomials] : parts) {
        const Term part = Polynomial(ring, monomials).toTerm();
        const Signs deciding = comparison.signs() & Signs::NonZero;
        holds = (deciding == Signs::None ? Formula(false) : Formula::compare(part, deciding)) |
                (Formula::compare(part, Signs::Zero) & holds);
    }
    return holds;
}

} // namespace

Verdict decideClaim(const Claim& claim, const Plant& plant, const Deadline& deadline) {
    const auto askSolver = [&](const Deadline& until) {
        return decideFormula(failureOf(claim, plant), plant.symbols, {until, {}, nullptr, false}).verdict;
    };
    // In many variables, or with long coefficients, the sum of squares is much the faster.
    if (const Verdict quick = askSolver(deadline.atMost(0.04)); quick != Verdict::Unknown)
        return quick;
    return hasSosProof(claim, plant, deadline) ? Verdict::Proved : askSolver(deadline);
}

std::optional<std::vector<Coordinate>> failureNearOrigin(const Claim& claim, const Plant& plant,
                                                         const Deadline& deadline) {
    const Formula failure = withoutNegation(failureOf(claim, plant));
    const Ring ring(plant.symbols);
    const size_t size = plant.variables.size();
    // Rays first, then curves that are tangent to one axis or to all but one.
    std::vector<std::vector<unsigned long>> curves{std::vector<unsigned long>(size, 1)};
    for (const auto& [one, others] : {std::pair(2UL, 1UL), {1UL, 2UL}, {3UL, 1UL}, {1UL, 3UL}, {3UL, 2UL}}) {
        for (size_t i = 0; i < size && size > 1; ++i) {
            std::vector<unsigned long> weights(size, others);
            weights[i] = one;
            intern(curves, weights);
        }
    }
    for (const auto& weights : curves) {
        const Formula approaching =
            mapComparisons(failure, [&](const Formula& comparison) { return alongCurve(comparison, ring, weights); });
        if (decideFormula(approaching, plant.symbols, {deadline.share(0.3), {}, nullptr, false}).verdict !=
            Verdict::Refuted)
            continue;
        const Formula near = failure & Formula::compare(plant.squaredNorm(), Signs::NonPositive, 2);
        std::vector<Coordinate> witness;
        const PointPointer point = decideFormula(near, plant.symbols, {deadline}).witness;
        for (size_t i = 0; point && i < plant.symbols.size(); ++i)
            witness.push_back(point->coordinate(i));
        return witness;
    }
    return std::nullopt;
}

} // namespace switchplane
