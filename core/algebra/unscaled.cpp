// A term is read as a polynomial in its names and calls, which are put in a fixed order. Dividing by the
// leading coefficient then leaves one spelling.
#include "algebra/unscaled.h"

#include "algebra/polynomial.h"
#include "base/collections.h"

namespace switchplane {

namespace {

bool isArithmetic(const Term& term) {
    return term.isNumber() || term.kind() == Term::Kind::Sum || term.kind() == Term::Kind::Product ||
           term.wholeExponent().value_or(-1) >= 0;
}

Term multipliedOut(const Term& term);

/// The polynomial, and what its variables stand for.
std::pair<Polynomial, Substitution> asPolynomial(const Term& term) {
    Substitution parts;
    const Term plain = rewrite(term, [&](const Term& part) -> std::optional<Term> {
        if (isArithmetic(part))
            return std::nullopt;
        const Term spelt = part.operands().empty() ? part : part.withOperands(mapped(part.operands(), multipliedOut));
        if (spelt.isNumber())
            return spelt;
        std::string name = std::to_string(spelt.hash());
        while (parts.emplace(name, spelt).first->second != spelt)
            name += "'";
        return Term::named(name);
    });
    std::vector<std::string> names = mapped(parts, [](const auto& part) { return part.first; });
    names.emplace_back("spare");
    return {toPolynomial(plain, Ring(names)).value(), parts};
}

Term multipliedOut(const Term& term) {
    const auto [polynomial, parts] = asPolynomial(term);
    return substitute(polynomial.toTerm(), parts);
}

/// The sign of a constant whose form shows it; otherwise 0.
int clearSign(const Term& term) {
    if (term.isNumber())
        return sgn(term.number());
    if (term.kind() == Term::Kind::Pi || (term.isCallOf(Function::Exp) && namesIn(term).empty()))
        return 1;
    if (term.isCallOf(Function::Sqrt) || term.kind() == Term::Kind::Power)
        return namesIn(term).empty() && clearSign(term.operand()) > 0 ? 1 : 0;
    if (term.kind() == Term::Kind::Reciprocal)
        return clearSign(term.operand());
    return 0;
}

} // namespace

ScaledTerm unscaled(const Term& term) {
    try {
        auto [polynomial, parts] = asPolynomial(term);
        if (polynomial.isZero())
            return {0};
        int sign = 1;
        for (size_t i = 0; i < parts.size(); ++i) {
            const int factorSign = clearSign(parts.at(polynomial.ring().names()[i]));
            while (const auto rest = factorSign == 0
                                         ? std::nullopt
                                         : polynomial.exactQuotient(Polynomial::variable(polynomial.ring(), i))) {
                polynomial = *rest;
                sign *= factorSign;
            }
        }
        const Rational leading = polynomial.leadingCoefficient();
        return {substitute((polynomial * Rational(1 / leading)).toTerm(), parts), sign * sgn(leading)};
    } catch (const TooLarge&) {
        return {term};
    }
}

Formula whereFlat(const Term& surface, const std::vector<std::string>& moving) {
    const auto moves = [&](const Term& term) {
        return std::ranges::any_of(namesIn(term), [&](const std::string& name) { return contains(moving, name); });
    };
    if (!moves(surface))
        return Formula::compare(surface, Signs::Zero);
    if (std::ranges::all_of(namesIn(surface), [&](const std::string& name) { return contains(moving, name); }))
        return Formula(false);
    try {
        const auto [polynomial, parts] = asPolynomial(surface);
        std::map<Exponents, std::vector<Monomial>> coefficients;
        for (Monomial monomial : polynomial.monomials()) {
            Exponents ofMoving(parts.size());
            for (size_t i = 0; i < parts.size(); ++i)
                if (moves(parts.at(polynomial.ring().names()[i])))
                    std::swap(ofMoving[i], monomial.exponents[i]);
            coefficients[ofMoving].push_back(monomial);
        }
        Formula flat;
        for (const auto& entry : coefficients) {
            const Term factor = unscaled(substitute(Polynomial(polynomial.ring(), entry.second).toTerm(), parts)).term;
            const bool isNeverZero = namesIn(factor).empty() || factor.kind() == Term::Kind::Reciprocal;
            flat = flat & (isNeverZero ? Formula(false) : Formula::compare(factor, Signs::Zero));
        }
        return flat;
    } catch (const TooLarge&) {
        return Formula(false);
    }
}

} // namespace switchplane
