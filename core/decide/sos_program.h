#pragma once

#include "base/deadline.h"
#include "decide/sos_proof.h"

#include <functional>

namespace switchplane {

/// A polynomial that is linear in the unknowns of a program: what each of them multiplies.
struct Unknowns {
    std::map<size_t, Polynomial> parts;

    Unknowns operator+(const Unknowns& other) const;
    Unknowns operator-(const Unknowns& other) const { return *this + other.through(std::negate()); }
    /// The image under a linear map.
    [[nodiscard]] Unknowns through(const std::function<Polynomial(const Polynomial&)>& map) const;
};

/// Searches for polynomials that meet sum-of-squares conditions. The conditions have no constant terms, so any
/// positive multiple of a solution is one. What it finds is a guess until `checkSosProof` or Z3 has seen it.
class SosProgram {
public:
    explicit SosProgram(Ring ring) : ring_(std::move(ring)) {}

    /// The coefficients of these are rounded to the shortest numbers that work.
    Unknowns wantedPolynomial(const std::vector<Exponents>& monomials);
    /// Returns the number of the condition.
    size_t requireNonNegative(const Unknowns& target, const Cell& cell);
    /// `target` is a combination of the polynomials in `zeros`.
    void requireZero(const Unknowns& target, const std::vector<Polynomial>& zeros);

    bool solve(const Deadline& deadline);
    /// These two need a solution.
    [[nodiscard]] Polynomial valueOf(const Unknowns& polynomial) const;
    [[nodiscard]] SosProof proofOf(size_t condition) const;

private:
    struct Square {
        Unknowns target;
        SumOfSquares found;
    };
    struct Condition {
        size_t main = 0;
        std::vector<size_t> multipliers;
        std::vector<Unknowns> factors;
    };
    class Reduction;

    Unknowns freePolynomial(const std::vector<Exponents>& monomials);
    size_t requireSquare(const Unknowns& target, long lowest, long highest);
    Unknowns withoutMultiples(Unknowns target, const std::vector<Polynomial>& zeros, std::vector<Unknowns>& factors);
    bool round(const Reduction& reduction, const std::vector<double>& guess);

    Ring ring_;
    size_t count_ = 0;
    std::set<size_t> wanted_;
    std::vector<Square> squares_;
    std::vector<Unknowns> zeros_;
    std::vector<Condition> conditions_;
    std::vector<Rational> values_;
};

/// A proof that `target` is not negative on the cell, if the numerical search finds one.
std::optional<SosProof> findSosProof(const Polynomial& target, const Cell& cell, const Deadline& deadline);

} // namespace switchplane
