// The query is cut into cells, each a conjunction of signs. A cell is empty if one of its polynomials has the opposite
// sign wherever the others have theirs, which a sum of squares can show (Putinar's form of the Positivstellensatz).
#include "decide/certificate.h"

#include "base/collections.h"
#include "decide/proof_maker.h"
#include "decide/sos_program.h"

namespace switchplane {

namespace {

class Certifier {
public:
    explicit Certifier(const Deadline& deadline) : deadline_(deadline) {}

    bool isEmpty(SignCell cell) {
        // The contradicted condition is nearly always a Lie derivative, and so among those of the highest degree.
        constexpr size_t mostTargets = 3;
        std::ranges::stable_sort(cell, std::greater(), [](const SignCondition& condition) {
            return std::pair(condition.signs != Signs::NonZero, condition.polynomial.degree());
        });
        const bool holdsOrigin = std::ranges::all_of(cell, [](const SignCondition& condition) {
            const Polynomial& polynomial = condition.polynomial;
            return overlap(condition.signs, signOf(polynomial.coefficient(Exponents(polynomial.ring().size()))));
        });
        for (size_t i = 0; i < std::min(cell.size(), mostTargets); ++i) {
            const auto& [polynomial, signs] = cell[i];
            SignCell others = cell;
            eraseAt(others, i);
            const auto contradicts = [&, isWeak = !isStrict(signs)](const Polynomial& target) {
                const Definiteness shown = definitenessOn(target, closureOf(others));
                return isWeak ? shown == Definiteness::Definite && !holdsOrigin : shown != Definiteness::Indefinite;
            };
            if ((!overlap(signs, Signs::Positive) && contradicts(polynomial)) ||
                (!overlap(signs, Signs::Negative) && contradicts(-polynomial)))
                return true;
        }
        return false;
    }

    /// Cells that differ only in what is not zero have one closure, so answers are kept.
    Definiteness definitenessOn(const Polynomial& target, const Cell& cell) {
        const auto [place, isNew] =
            known_.emplace(std::tuple(target, cell.weights, cell.zeros), Definiteness::Indefinite);
        if (isNew && !deadline_.passed())
            if (const auto proof = findSosProof(target, cell, deadline_))
                place->second = checkSosProof(*proof, target, cell);
        return place->second;
    }

private:
    const Deadline& deadline_;
    std::map<std::tuple<Polynomial, std::vector<Polynomial>, std::vector<Polynomial>>, Definiteness> known_;
};

} // namespace

bool isEmptyByCertificate(const Formula& query, const Deadline& deadline) {
    const Names names = namesIn(query);
    Certifier certifier(deadline);
    try {
        return std::ranges::all_of(signCellsCovering(query, Ring({names.begin(), names.end()})),
                                   [&](const SignCell& cell) { return certifier.isEmpty(cell); });
    } catch (const TooLarge&) {
        return false;
    }
}

std::optional<Proof> proveBySquares(const Polynomial& target, const Formula& where, Definiteness least,
                                    const Deadline& deadline) {
    Certifier certifier(deadline);
    const bool holds = std::ranges::all_of(cellsCovering(where, target.ring()), [&](const Cell& cell) {
        return certifier.definitenessOn(target, cell) >= least;
    });
    return holds ? std::optional(ProofMaker::from({})) : std::nullopt;
}

} // namespace switchplane
