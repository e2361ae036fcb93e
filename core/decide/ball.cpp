#include "decide/ball.h"

#include "algebra/flint_rational.h"
#include "base/collections.h"

namespace switchplane {

namespace {

Rational boundOf(const Ball& ball, long bits, void (*bound)(arf_struct*, const arb_struct*, slong)) {
    Ball holder;
    bound(arb_midref(holder.get()), ball.get(), bits);
    FlintRational result;
    arf_get_fmpq(result.get(), arb_midref(holder.get()));
    return result.value();
}

Ball encloseCall(Function function, const std::vector<Ball>& arguments, long bits) {
    Ball result;
    const arb_struct* a = arguments.front().get();
    const arb_struct* b = arguments.back().get();
    switch (function) {
    case Function::Sin: arb_sin(result.get(), a, bits); break;
    case Function::Cos: arb_cos(result.get(), a, bits); break;
    case Function::Tan: arb_tan(result.get(), a, bits); break;
    case Function::Exp: arb_exp(result.get(), a, bits); break;
    case Function::Log: arb_log(result.get(), a, bits); break;
    case Function::Sqrt: arb_sqrt(result.get(), a, bits); break;
    case Function::Tanh: arb_tanh(result.get(), a, bits); break;
    case Function::Atan: arb_atan(result.get(), a, bits); break;
    case Function::Abs: arb_abs(result.get(), a); break;
    case Function::Sign: arb_sgn(result.get(), a); break;
    case Function::Min: arb_min(result.get(), a, b, bits); break;
    case Function::Max: arb_max(result.get(), a, b, bits); break;
    case Function::When:
        if (arb_is_nonnegative(a) != 0)
            arb_set(result.get(), b);
        else if (arb_is_negative(a) == 0)
            arb_indeterminate(result.get());
        break;
    case Function::Floor:
        arb_floor(result.get(), a, bits);
        // Callers take a finite enclosure as a sign that there is no jump.
        if (arb_is_exact(result.get()) == 0)
            arb_indeterminate(result.get());
    }
    return result;
}

Ball enclosePower(const Term& power, const Ball& base, const Ball& exponent, long bits) {
    const bool isMirrored = power.isOddRoot() && base.signs() == Signs::Negative;
    Ball result = base;
    if (isMirrored)
        arb_neg(result.get(), result.get());
    arb_pow(result.get(), result.get(), exponent.get(), bits);
    if (isMirrored && power.operand(1).number().get_num() % 2 != 0)
        arb_neg(result.get(), result.get());
    return result;
}

} // namespace

Ball::Ball(const Rational& value, long bits) : Ball() {
    arb_set_fmpq(&value_, FlintRational(value).get(), bits);
}

Ball::Ball(const Rational& low, const Rational& high) : Ball(low) {
    arb_union(&value_, &value_, Ball(high).get(), precision);
}

Signs Ball::signs() const {
    if (!isFinite())
        return Signs::Any;
    return (arb_contains_negative(&value_) != 0 ? Signs::Negative : Signs::None) |
           (arb_contains_zero(&value_) != 0 ? Signs::Zero : Signs::None) |
           (arb_contains_positive(&value_) != 0 ? Signs::Positive : Signs::None);
}

Rational Ball::lower(long bits) const {
    return boundOf(*this, bits, arb_get_lbound_arf);
}

Rational Ball::upper(long bits) const {
    return boundOf(*this, bits, arb_get_ubound_arf);
}

Ball enclose(const Term& term, const std::map<std::string, Ball>& values, long bits) {
    const auto operands = mapped(term.operands(), [&](const Term& operand) { return enclose(operand, values, bits); });
    Ball result;
    if (term.isCallOf(Function::When) && operands[0].signs() == Signs::Negative)
        return result;
    // Arb bounds the sine of anything, even of what has no value.
    if (!std::ranges::all_of(operands, &Ball::isFinite)) {
        arb_indeterminate(result.get());
        return result;
    }
    switch (term.kind()) {
    case Term::Kind::Number: return Ball(term.number(), bits);
    case Term::Kind::Name: return values.at(term.name());
    case Term::Kind::Call: return encloseCall(term.function(), operands, bits);
    case Term::Kind::Pi: arb_const_pi(result.get(), bits); break;
    case Term::Kind::Reciprocal: arb_inv(result.get(), operands[0].get(), bits); break;
    case Term::Kind::Power: return enclosePower(term, operands[0], operands[1], bits);
    case Term::Kind::Sum:
        for (const Ball& operand : operands)
            arb_add(result.get(), result.get(), operand.get(), bits);
        break;
    case Term::Kind::Product:
        arb_one(result.get());
        for (const Ball& operand : operands)
            arb_mul(result.get(), result.get(), operand.get(), bits);
    }
    return result;
}

BallPolynomial::BallPolynomial(const Polynomial& polynomial) {
    for (const Monomial& monomial : polynomial.monomials())
        monomials_.emplace_back(Ball(monomial.coefficient), monomial.exponents);
}

Ball BallPolynomial::over(const std::vector<Ball>& box) const {
    constexpr long bits = 64;
    Ball sum;
    Ball product;
    for (const auto& [coefficient, exponents] : monomials_) {
        arb_set(product.get(), coefficient.get());
        for (size_t i = 0; i < exponents.size(); ++i)
            for (unsigned long k = 0; k < exponents[i]; ++k)
                arb_mul(product.get(), product.get(), box[i].get(), bits);
        arb_add(sum.get(), sum.get(), product.get(), bits);
    }
    return sum;
}

} // namespace switchplane
