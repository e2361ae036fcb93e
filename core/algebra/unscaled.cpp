// A term is read as a polynomial in its names and calls, which are put in a fixed order. Dividing by the
// leading coefficient then leaves one spelling.
#include "algebra/unscaled.h"

#include "algebra/piecewise.h"
#include "algebra/polynomial.h"
#include "base/collections.h"
#include "base/input_error.h"

namespace switchplane {

namespace {

/// The two kinks of a saturation and one more name. Each further one multiplies the work by ten.
constexpr int mostTriedTogether = 3;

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

struct TermQuotient {
    Term above;
    Term below = 1;
};

/// On one denominator, as far as it is not within a call or a power.
TermQuotient asQuotient(const Term& term) {
    if (term.kind() == Term::Kind::Reciprocal)
        return {1, term.operand()};
    const bool isSum = term.kind() == Term::Kind::Sum;
    if (!isSum && term.kind() != Term::Kind::Product)
        return {term};
    TermQuotient whole{isSum ? 0 : 1};
    for (const TermQuotient& part : mapped(term.operands(), asQuotient))
        whole = {isSum ? whole.above * part.below + part.above * whole.below : whole.above * part.above,
                 whole.below * part.below};
    return whole;
}

/// A step stands still along a flow, whatever its argument does.
bool movesWith(const std::vector<std::string>& moving, const Term& term) {
    if (term.kind() == Term::Kind::Name)
        return contains(moving, term.name());
    return !term.isCallOf(Function::Floor) &&
           std::ranges::any_of(term.operands(), [&](const Term& operand) { return movesWith(moving, operand); });
}

/// Where the factor of each product of moving parts is zero.
Formula whereFactorsVanish(const Polynomial& polynomial, const Substitution& parts,
                           const std::vector<std::string>& moving) {
    std::map<Exponents, std::vector<Monomial>> factors;
    for (Monomial monomial : polynomial.monomials()) {
        Exponents ofMoving(parts.size());
        for (size_t i = 0; i < parts.size(); ++i)
            if (movesWith(moving, parts.at(polynomial.ring().names()[i])))
                std::swap(ofMoving[i], monomial.exponents[i]);
        factors[ofMoving].push_back(monomial);
    }
    return Formula::all(mapped(factors, [&](const auto& entry) {
        const Term factor = unscaled(substitute(Polynomial(polynomial.ring(), entry.second).toTerm(), parts)).term;
        const bool isNeverZero = namesIn(factor).empty() || factor.kind() == Term::Kind::Reciprocal;
        return isNeverZero ? Formula(false) : Formula::compare(factor, Signs::Zero);
    }));
}

/// Names within a call, as d in sin(d*x), are tried at 0 and at the values of a selector, up to `triesLeft` together.
Formula whereFlatWithin(const Term& surface, const std::vector<std::string>& moving, int triesLeft) {
    if (!movesWith(moving, surface))
        return Formula::compare(surface, Signs::Zero);
    const TermQuotient quotient = asQuotient(surface);
    const bool dividesByMoving = movesWith(moving, quotient.below);
    const auto isStill = [&](const std::string& name) { return !contains(moving, name); };
    if (!dividesByMoving && std::ranges::none_of(namesIn(surface), isStill) && !holdsSteps(surface))
        return Formula(false);
    const auto [polynomial, parts] = asPolynomial(dividesByMoving ? quotient.above : surface);
    Formula flat = whereFactorsVanish(polynomial, parts, moving);
    Names inCalls;
    for (const auto& [name, part] : parts)
        if (triesLeft > 0 && movesWith(moving, part))
            std::ranges::copy_if(namesIn(part), std::inserter(inCalls, inCalls.end()), isStill);
    for (const std::string& name : inCalls) {
        for (const int value : {0, 1, -1}) {
            try {
                const Term fixed = unscaled(substitute(surface, {{name, value}})).term;
                const Formula there =
                    whereFlatWithin(fixed, moving, inCalls.size() > mostTriedTogether ? 0 : triesLeft - 1);
                flat = flat | (Formula::compare(Term::named(name), Signs::Zero, value) & there);
            } catch (const InputError&) {
                // It has no value there.
            }
        }
    }
    return flat;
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
    try {
        return whereFlatWithin(surface, moving, mostTriedTogether);
    } catch (const TooLarge&) {
        return Formula(false);
    }
}

} // namespace switchplane
