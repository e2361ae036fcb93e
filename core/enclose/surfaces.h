#pragma once

#include "algebra/sign_formula.h"
#include "enclose/taylor_tape.h"

#include <deque>

namespace switchplane {

/// The surfaces that formulas test, each kept once however it is spelled. So two domains that meet exactly are seen
/// to share a surface, and two that only come close are seen not to.
class Surfaces {
public:
    struct Surface {
        Term term;
        TaylorTape value;
        TaylorTape gradient;
    };

    explicit Surfaces(std::vector<std::string> names) : names_(std::move(names)) {}

    [[nodiscard]] const Surface& operator[](size_t index) const { return surfaces_[index]; }
    /// The formula in terms of the surfaces. A comparison is false where it has no value.
    SignFormula compile(const Formula& formula);
    /// Whether algebra shows that `term` is a combination of `zeros`.
    bool followsFrom(const Term& term, const std::vector<Term>& zeros);

private:
    struct Factors {
        int sign = 1;
        /// Each surface, and whether its power is even.
        std::vector<std::pair<size_t, bool>> powers;
    };

    SignFormula compare(const Term& term, Signs signs);
    Factors factorsOf(const Term& term);
    size_t indexOfSurface(const Term& term);
    std::vector<Polynomial> asPolynomials(const std::vector<Term>& terms);

    std::vector<std::string> names_;
    std::deque<Surface> surfaces_;
    std::unordered_map<Term, size_t, TermHash> indices_;
    std::unordered_map<Term, Factors, TermHash> factors_;
    /// The parts that are no polynomials, which stand as further variables.
    std::vector<Term> opaque_;
    Substitution opaqueByName_;
};

/// The signs that each surface may have, by its index.
using SurfaceSigns = std::map<size_t, Signs>;

std::vector<size_t> surfacesIn(const SignFormula& formula);
/// The truth of the formula, if it is the same for all those signs.
std::optional<bool> truthFor(const SignFormula& formula, const SurfaceSigns& signs);

inline bool isDefinite(Signs signs) {
    return signs == Signs::Negative || signs == Signs::Positive;
}

} // namespace switchplane
