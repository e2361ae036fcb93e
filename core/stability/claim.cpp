#include "stability/claim.h"

#include "base/collections.h"
#include "decide/certificate.h"

#include <numeric>

namespace switchplane {

namespace {

Formula failureOf(const Claim& claim, const Plant& plant) {
    const Formula awayFromOrigin = Formula::any(mapped(
        plant.variables, [](const std::string& name) { return Formula::compare(Term::named(name), Signs::NonZero); }));
    return claim.where & plant.assumptions & awayFromOrigin &
           Formula::compare(claim.term, claim.isStrict ? Signs::NonPositive : Signs::Negative);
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

bool Argument::take(const std::optional<Proof>& proof) {
    if (proof)
        proofs_.push_back(*proof);
    return proof.has_value();
}

bool Argument::isImpossible(const Formula& formula, const Deadline& deadline) {
    return take(decideFormula(formula, plant_.symbols, Effort::unseen(deadline)).proof);
}

bool Argument::holds(const Claim& claim, const Deadline& deadline) {
    // In many variables, or with long coefficients, the sum of squares is much the faster.
    constexpr double quickSeconds = 0.04;
    const Formula failure = failureOf(claim, plant_);
    const Decision quick = decideFormula(failure, plant_.symbols, Effort::unseen(deadline.atMost(quickSeconds)));
    if (quick.verdict() != Verdict::Unknown)
        return take(quick.proof);
    const auto target = toPolynomial(claim.term, Ring(plant_.variables));
    const Definiteness least = claim.isStrict ? Definiteness::Definite : Definiteness::Semidefinite;
    return (target && take(proveBySquares(*target, claim.where, least, deadline))) || isImpossible(failure, deadline);
}

Agreement Argument::agreement(const Deadline& deadline) const {
    // A search makes many arguments, and must have time left for a better one.
    constexpr double mostSeconds = 2;
    return seekAgreement(proofs_, deadline.atMost(mostSeconds));
}

std::optional<std::vector<Coordinate>> failureNearOrigin(const Claim& claim, const NarrowedPlant& narrowed,
                                                         const Deadline& deadline) {
    const Plant& plant = narrowed.plant;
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
        if (!decideFormula(approaching, plant.symbols, Effort::unseen(deadline.share(0.3))).witness)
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
