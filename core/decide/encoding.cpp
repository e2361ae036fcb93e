#include "decide/encoding.h"

#include "algebra/functions.h"
#include "algebra/piecewise.h"
#include "base/collections.h"
#include "decide/ball.h"

#include <span>

namespace switchplane {

namespace {

Term callOf(Function function, const Term& argument) {
    return Term::call(function, {expanded(argument)});
}

Term elementaryPower(const Term& power, const Term& base, const Term& exponent) {
    if (exponent.isNumber() && isInteger(exponent.number()))
        return Term::power(base, exponent);
    if (exponent.isNumber() && exponent.number().get_den() == 2)
        return Term::power(callOf(Function::Sqrt, base), Rational(exponent.number().get_num()));
    if (!power.isOddRoot())
        return callOf(Function::Exp, exponent * callOf(Function::Log, base));
    const Term square = base * base;
    const auto sizeTo = [&](const Term& times) {
        return callOf(Function::Exp, times / 2 * callOf(Function::Log, square));
    };
    return exponent.number().get_num() % 2 == 0 ? sizeTo(exponent) : base * sizeTo(exponent - 1);
}

Term elementaryCall(const Term& call) {
    const auto rewritten = rulesOf(call.function()).rewritten;
    return rewritten != nullptr ? elementary(rewritten(call.operands().front(), call.operands().back()))
                                : callOf(call.function(), elementary(call.operand()));
}

std::vector<Term> auxiliariesIn(const std::vector<Term>& terms) {
    std::vector<Term> found;
    for (const Term& term : terms) {
        forEachSubterm(elementary(term), [&](const Term& part) {
            if (part.isCallOf(Function::Sin) || part.isCallOf(Function::Cos)) {
                intern(found, Term::call(Function::Sin, part.operands()));
                intern(found, Term::call(Function::Cos, part.operands()));
            } else if (part.kind() == Term::Kind::Call || part.kind() == Term::Kind::Pi) {
                if (part.isCallOf(Function::Atan))
                    intern(found, Term::pi());
                intern(found, part);
            }
        });
    }
    return found;
}

std::vector<std::string> withAuxiliaryNames(std::vector<std::string> names, size_t count) {
    // No model can declare a name that starts like these.
    for (size_t i = 0; i < count; ++i)
        names.push_back("#" + std::to_string(i));
    return names;
}

/// The derivative of a call by its argument.
Term outerDerivative(const Term& call) {
    return rulesOf(call.function()).slopes(call, call.operand()).front();
}

Formula boundsOfConstant(const Term& constant) {
    constexpr long bits = 60;
    const Ball ball = enclose(constant);
    if (constant.isCallOf(Function::Sqrt) || !ball.isFinite() ||
        std::abs(arf_abs_bound_lt_2exp_si(arb_midref(ball.get()))) > 10'000)
        return Formula(true);
    return Formula::compare(constant, Signs::NonNegative, ball.lower(bits)) &
           Formula::compare(constant, Signs::NonPositive, ball.upper(bits));
}

} // namespace

Fraction::Fraction(const Polynomial& above, const Polynomial& below) : numerator(above), denominator(below) {
    // What is divided by a zero polynomial has a value nowhere, so any fraction stands for it.
    if (below.isZero())
        denominator = Polynomial(below.ring(), 1);
    if (!denominator.isConstant()) {
        const Polynomial common = above.gcd(below);
        numerator = above.exactQuotient(common).value();
        denominator = below.exactQuotient(common).value();
    }
    if (const Rational scale = 1 / denominator.leadingCoefficient(); scale != 1) {
        numerator = numerator * scale;
        denominator = denominator * scale;
    }
}

Fraction Fraction::operator+(const Fraction& other) const {
    if (denominator == other.denominator)
        return {numerator + other.numerator, denominator};
    return {numerator * other.denominator + other.numerator * denominator, denominator * other.denominator};
}

Fraction Fraction::operator*(const Fraction& other) const {
    return {numerator * other.numerator, denominator * other.denominator};
}

Term elementary(const Term& term) {
    return rewrite(term, [](const Term& part) -> std::optional<Term> {
        if (part.kind() == Term::Kind::Call)
            return elementaryCall(part);
        if (part.kind() == Term::Kind::Power && !part.wholeExponent())
            return elementaryPower(part, elementary(part.operand(0)), elementary(part.operand(1)));
        return std::nullopt;
    });
}

Formula smoothness(const Term& term) {
    Formula smooth = definedness(term);
    forEachSubterm(term, [&](const Term& part) {
        if (part.isCallOf(Function::Sqrt))
            smooth = smooth & Formula::compare(part.operand(), Signs::Positive);
        if (part.isCallOf(Function::Floor) && !namesIn(part).empty())
            smooth = smooth & Formula::compare(part.operand(), Signs::NonZero, part);
    });
    return smooth;
}

Fraction rateOf(const Polynomial& polynomial, const std::vector<Fraction>& rates) {
    Fraction sum{Polynomial(polynomial.ring())};
    for (size_t i = 0; i < rates.size(); ++i)
        if (polynomial.degreeIn(i) > 0)
            sum = sum + Fraction(polynomial.derivative(i)) * rates[i];
    return sum;
}

Fraction rateOf(const Fraction& fraction, const std::vector<Fraction>& rates) {
    const Polynomial& below = fraction.denominator;
    return rateOf(fraction.numerator, rates) * Fraction(Polynomial(below.ring(), 1), below) +
           rateOf(below, rates) * Fraction(-fraction.numerator, below * below);
}

Encoding::Encoding(const std::vector<std::string>& names, const std::vector<Term>& terms)
    : auxiliaries_(auxiliariesIn(terms)), ring_(withAuxiliaryNames(names, auxiliaries_.size())) {}

bool Encoding::isAlgebraic() const {
    return std::ranges::all_of(auxiliaries_, [](const Term& call) { return call.isCallOf(Function::Sqrt); });
}

Fraction Encoding::encode(const Term& term) const {
    switch (term.kind()) {
    case Term::Kind::Number: return Fraction(Polynomial(ring_, term.number()));
    case Term::Kind::Name: return Fraction(Polynomial::variable(ring_, indexOf(ring_.names(), term.name()).value()));
    case Term::Kind::Pi:
    case Term::Kind::Call:
        return Fraction(Polynomial::variable(ring_, freeCount() + indexOf(auxiliaries_, term).value()));
    case Term::Kind::Reciprocal: {
        const Fraction inverse = encode(term.operand());
        return {inverse.denominator, inverse.numerator};
    }
    case Term::Kind::Power: {
        const auto exponent = term.wholeExponent();
        if (!exponent || *exponent < 0)
            throw TooLarge();
        const Fraction base = encode(term.operand());
        const auto times = static_cast<unsigned long>(*exponent);
        return {base.numerator.power(times), base.denominator.power(times)};
    }
    case Term::Kind::Sum:
    case Term::Kind::Product: break;
    }
    Fraction result = encode(term.operand());
    for (const Term& operand : std::span(term.operands()).subspan(1))
        result = term.kind() == Term::Kind::Sum ? result + encode(operand) : result * encode(operand);
    return result;
}

Term Encoding::decode(const Polynomial& polynomial) const {
    Substitution calls;
    for (size_t i = 0; i < auxiliaries_.size(); ++i)
        calls.emplace(ring_.names()[freeCount() + i], auxiliaries_[i]);
    return substitute(polynomial.toTerm(), calls);
}

Formula Encoding::facts(bool sharp) const {
    Formula all;
    for (const Term& call : auxiliaries_) {
        if (namesIn(call).empty())
            all = all & boundsOfConstant(call);
        if (call.kind() == Term::Kind::Call)
            all = all & ((!definedness(call)) |
                         (rulesOf(call.function()).facts(call, call.operand()) &
                          (sharp ? rulesOf(call.function()).sharpFacts(call, call.operand()) : Formula(true))));
    }
    return all;
}

std::vector<Polynomial> Encoding::relationsOf(size_t variable) const {
    if (variable < freeCount())
        return {};
    const Term& call = auxiliaries_[variable - freeCount()];
    if (call.isCallOf(Function::Sin))
        return {encode(call * call + outerDerivative(call) * outerDerivative(call) - 1).numerator};
    if (call.isCallOf(Function::Sqrt))
        return {encode(call * call - call.operand()).numerator};
    return {};
}

Formula Encoding::smoothnessOf(size_t variable) const {
    return variable < freeCount() ? Formula(true) : smoothness(auxiliaries_[variable - freeCount()]);
}

std::vector<Fraction> Encoding::allRates(const std::vector<Term>& rates) const {
    std::vector<Fraction> all = mapped(rates, [&](const Term& rate) { return encode(elementary(rate)); });
    all.resize(ring_.size(), Fraction(Polynomial(ring_)));
    for (size_t i = 0; i < auxiliaries_.size(); ++i) {
        if (auxiliaries_[i].kind() != Term::Kind::Call)
            continue;
        const Fraction inner = rateOf(encode(auxiliaries_[i].operand()), all);
        all[freeCount() + i] = encode(outerDerivative(auxiliaries_[i])) * inner;
    }
    return all;
}

} // namespace switchplane
