// Conversions between terms and polynomials; nothing here needs FLINT.
#include "algebra/polynomial.h"
#include "base/collections.h"
#include "base/input_error.h"

#include <numeric>

namespace switchplane {

namespace {

void distribute(unsigned long total, size_t variable, Exponents& current, std::vector<Exponents>& all) {
    if (variable + 1 == current.size()) {
        current[variable] = total;
        all.push_back(current);
        return;
    }
    for (unsigned long rest = 0; rest <= total; ++rest) {
        current[variable] = total - rest;
        distribute(rest, variable + 1, current, all);
    }
}

} // namespace

unsigned long degreeOf(const Exponents& exponents) {
    return std::accumulate(exponents.begin(), exponents.end(), 0UL);
}

std::vector<Exponents> exponentsUpTo(size_t variables, unsigned long lowest, unsigned long highest) {
    std::vector<Exponents> all;
    Exponents current(variables);
    for (unsigned long total = lowest; total <= highest; ++total)
        distribute(total, 0, current, all);
    return all;
}

Term Polynomial::toTerm() const {
    return Term::sum(mapped(monomials(), [&](const Monomial& monomial) {
        std::vector<Term> factors{monomial.coefficient};
        for (size_t i = 0; i < monomial.exponents.size(); ++i) {
            // A product of powers, since one power may not exceed the limit on exponents.
            constexpr unsigned long chunk = 1000;
            for (unsigned long left = monomial.exponents[i]; left > 0; left -= std::min(left, chunk))
                factors.push_back(Term::power(Term::named(ring().names()[i]), Rational(std::min(left, chunk))));
        }
        return Term::product(factors);
    }));
}

std::optional<Polynomial> toPolynomial(const Term& term, const Ring& ring) {
    if (term.isNumber())
        return Polynomial(ring, term.number());
    if (term.kind() == Term::Kind::Name) {
        const auto index = indexOf(ring.names(), term.name());
        return index ? std::optional(Polynomial::variable(ring, *index)) : std::nullopt;
    }
    if (const auto exponent = term.wholeExponent()) {
        const auto base = toPolynomial(term.operand(), ring);
        return base ? std::optional(base->power(static_cast<unsigned long>(*exponent))) : std::nullopt;
    }
    const bool isSum = term.kind() == Term::Kind::Sum;
    if (!isSum && term.kind() != Term::Kind::Product)
        return std::nullopt;
    Polynomial result(ring, isSum ? 0 : 1);
    for (const Term& operand : term.operands()) {
        const auto part = toPolynomial(operand, ring);
        if (!part)
            return std::nullopt;
        result = isSum ? result + *part : result * *part;
    }
    return result;
}

Term expanded(const Term& term, const std::vector<std::string>& firstNames) {
    std::vector<std::string> names = firstNames;
    for (const std::string& name : namesIn(term))
        intern(names, name);
    try {
        const auto polynomial = toPolynomial(term, Ring(names));
        return polynomial ? polynomial->toTerm() : term;
    } catch (const TooLarge&) {
        return term;
    } catch (const InputError&) {
        return term;
    }
}

} // namespace switchplane
