#pragma once

#include "algebra/term.h"

#include <stdexcept>

namespace switchplane {

/// Thrown when expanding a term would take too much time or memory.
struct TooLarge : std::runtime_error {
    TooLarge() : std::runtime_error("a term is too large to expand") {}
};

/// The named variables that polynomials range over. Only polynomials of one ring (or of its copies) combine.
class Ring {
public:
    explicit Ring(std::vector<std::string> names);

    [[nodiscard]] const std::vector<std::string>& names() const;
    [[nodiscard]] size_t size() const { return names().size(); }

private:
    friend class Polynomial;
    struct Context;
    std::shared_ptr<const Context> context_;
};

using Exponents = std::vector<unsigned long>;

struct Monomial {
    Rational coefficient;
    Exponents exponents;
};

unsigned long degreeOf(const Exponents& exponents);
/// All exponents in `variables` variables with a total from `lowest` to `highest`, by rising total.
std::vector<Exponents> exponentsUpTo(size_t variables, unsigned long lowest, unsigned long highest);

struct Factorisation;

/// A polynomial with rational coefficients. Immutable and cheap to copy.
class Polynomial {
public:
    explicit Polynomial(const Ring& ring, const Rational& constant = 0);
    Polynomial(const Ring& ring, const std::vector<Monomial>& monomials);
    static Polynomial variable(const Ring& ring, size_t index);

    [[nodiscard]] const Ring& ring() const;
    [[nodiscard]] bool isZero() const { return length() == 0; }
    [[nodiscard]] bool isConstant() const { return degree() <= 0; }
    [[nodiscard]] size_t length() const;
    /// -1 for zero.
    [[nodiscard]] long degree() const;
    [[nodiscard]] long degreeIn(size_t variable) const;
    /// By falling degree.
    [[nodiscard]] std::vector<Monomial> monomials() const;
    [[nodiscard]] Rational leadingCoefficient() const;
    [[nodiscard]] Rational coefficient(const Exponents& exponents) const;
    [[nodiscard]] Rational valueAt(const std::vector<Rational>& point) const;

    Polynomial operator+(const Polynomial& other) const;
    Polynomial operator-(const Polynomial& other) const;
    Polynomial operator*(const Polynomial& other) const;
    Polynomial operator*(const Rational& factor) const;
    Polynomial operator-() const { return *this * Rational(-1); }
    bool operator==(const Polynomial& other) const;
    bool operator<(const Polynomial& other) const;

    [[nodiscard]] Polynomial power(unsigned long exponent) const;
    [[nodiscard]] Polynomial derivative(size_t variable) const;
    /// The rate of change where the first variables change at the rates in `field` and the rest stand still.
    [[nodiscard]] Polynomial lieDerivative(const std::vector<Polynomial>& field) const;
    /// Each variable replaced by its entry of `values`, which may belong to another ring.
    [[nodiscard]] Polynomial composed(const std::vector<Polynomial>& values) const;
    [[nodiscard]] Polynomial withValue(size_t variable, const Rational& value) const;
    [[nodiscard]] std::optional<Polynomial> exactQuotient(const Polynomial& divisor) const;
    [[nodiscard]] Polynomial remainder(const Polynomial& divisor) const;
    [[nodiscard]] Polynomial gcd(const Polynomial& other) const;
    /// The positive multiple whose coefficients are whole and share no factor.
    [[nodiscard]] Polynomial primitive() const;
    [[nodiscard]] Factorisation factorised() const;

    /// Whether this is a combination of `generators` with polynomial weights. False also when that is too hard to tell.
    [[nodiscard]] bool isKnownInIdeal(const std::vector<Polynomial>& generators) const;

    [[nodiscard]] Term toTerm() const;

private:
    struct Data;
    template <class Compute>
    Polynomial computed(Compute compute) const;

    std::shared_ptr<Data> data_;
};

struct Factorisation {
    struct Factor {
        /// Primitive, with a positive leading coefficient.
        Polynomial base;
        unsigned long multiplicity;
    };
    int sign;
    std::vector<Factor> factors;
};

/// Nothing if the term is no polynomial in the ring's names. May throw TooLarge.
std::optional<Polynomial> toPolynomial(const Term& term, const Ring& ring);

/// A polynomial term multiplied out and collected. Any other term, or one that is too large, stays as it is.
Term expanded(const Term& term, const std::vector<std::string>& firstNames = {});

} // namespace switchplane
