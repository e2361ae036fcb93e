#pragma once

#include "algebra/formula.h"
#include "algebra/polynomial.h"

namespace switchplane {

/// In lowest terms. The denominator is not zero wherever the term that it came from has a value.
struct Fraction {
    Polynomial numerator;
    Polynomial denominator;

    explicit Fraction(const Polynomial& whole) : numerator(whole), denominator(whole.ring(), 1) {}
    Fraction(const Polynomial& above, const Polynomial& below);
    Fraction operator+(const Fraction& other) const;
    Fraction operator*(const Fraction& other) const;
    /// A polynomial with the same sign.
    [[nodiscard]] Polynomial signCarrier() const { return numerator * denominator; }
};

/// The same value through whole powers and the functions that have facts for the solver.
Term elementary(const Term& term);

/// Writes terms as fractions of polynomials, with an auxiliary variable for each function call and for π.
class Encoding {
public:
    /// Only `terms`, and what arithmetic makes of their parts, can be encoded.
    Encoding(const std::vector<std::string>& names, const std::vector<Term>& terms);

    /// The given names, and then the auxiliary variables with inner calls first.
    [[nodiscard]] const Ring& ring() const { return ring_; }
    [[nodiscard]] size_t freeCount() const { return ring_.size() - auxiliaries_.size(); }
    [[nodiscard]] const std::vector<Term>& auxiliaries() const { return auxiliaries_; }
    /// Whether `facts` fix the value of every auxiliary variable.
    [[nodiscard]] bool isAlgebraic() const;

    /// `term` must be elementary.
    [[nodiscard]] Fraction encode(const Term& term) const;
    [[nodiscard]] Term decode(const Polynomial& polynomial) const;
    [[nodiscard]] Term decode(const Fraction& fraction) const {
        return decode(fraction.numerator) / decode(fraction.denominator);
    }

    /// What is true of the auxiliary variables everywhere. The sharp facts are more, and harder to reason with.
    [[nodiscard]] Formula facts(bool sharp) const;
    /// Polynomials that are zero wherever an auxiliary variable has a value.
    [[nodiscard]] std::vector<Polynomial> relationsOf(size_t variable) const;
    /// Where a variable is an analytic function of the free ones.
    [[nodiscard]] Formula smoothnessOf(size_t variable) const;
    /// A rate for every variable, from those of the first ones. The other free variables stand still.
    [[nodiscard]] std::vector<Fraction> allRates(const std::vector<Term>& rates) const;

private:
    std::vector<Term> auxiliaries_;
    Ring ring_;
};

/// The rate of change of a polynomial whose variables change at `rates`.
Fraction rateOf(const Polynomial& polynomial, const std::vector<Fraction>& rates);
Fraction rateOf(const Fraction& fraction, const std::vector<Fraction>& rates);
/// Where an elementary term is analytic.
Formula smoothness(const Term& term);

} // namespace switchplane
