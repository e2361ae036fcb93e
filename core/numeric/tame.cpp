// Rewrites that leave a term's value alone, and make it fit for floating point.

#include "numeric/tame.h"

#include "base/collections.h"
#include "numeric/precise.h"

namespace switchplane {

namespace {

/// `factor` times exp(`exponent`).
struct Exponential {
    Term factor = 1;
    Term exponent = 0;
};

std::vector<Term> operandsAs(Term::Kind kind, const Term& term) {
    return term.kind() == kind ? term.operands() : std::vector{term};
}

std::vector<Exponential> exponentialsIn(const Term& sum) {
    return mapped(operandsAs(Term::Kind::Sum, sum), [](const Term& addend) {
        Exponential result;
        for (const Term& factor : operandsAs(Term::Kind::Product, addend)) {
            if (factor.isCallOf(Function::Exp))
                result.exponent = result.exponent + factor.operand();
            else
                result.factor = result.factor * factor;
        }
        return result;
    });
}

bool grows(const std::vector<Exponential>& addends) {
    return std::ranges::any_of(addends, [](const Exponential& addend) { return !addend.exponent.isNumber(); });
}

bool isPositiveSum(const std::vector<Exponential>& addends) {
    return addends.size() > 1 && grows(addends) && std::ranges::all_of(addends, [](const Exponential& addend) {
               return addend.factor.isNumber() && addend.factor.number() > 0;
           });
}

/// log(exp(a) + exp(b)) is max(a, b) + log(1 + exp(-|a - b|)).
Term logarithmOf(const std::vector<Exponential>& addends) {
    std::optional<Term> total;
    for (const Exponential& addend : addends) {
        const Term next = addend.exponent + Term::call(Function::Log, {addend.factor});
        const Term gap = Term::call(Function::Abs, {total.value_or(next) - next});
        total = total ? Term::call(Function::Max, {*total, next}) +
                            Term::call(Function::Log, {1 + Term::call(Function::Exp, {-gap})})
                      : next;
    }
    return total.value_or(0);
}

/// exp(a) / (exp(b) + exp(c)) is 1 / (exp(b - a) + exp(c - a)), which falls to 0 where it overflows.
Term quotientOf(const std::vector<Exponential>& above, const std::vector<Exponential>& below) {
    return Term::sum(mapped(above, [&](const Exponential& top) {
        return top.factor / Term::sum(mapped(below, [&](const Exponential& bottom) {
                   return bottom.exponent == top.exponent
                              ? bottom.factor
                              : bottom.factor * Term::call(Function::Exp, {bottom.exponent - top.exponent});
               }));
    }));
}

Term withTamedQuotient(const Term& product) {
    std::vector<Term> factors = product.operands();
    for (Term& divisor : factors) {
        if (divisor.kind() != Term::Kind::Reciprocal)
            continue;
        const std::vector<Exponential> below = exponentialsIn(divisor.operand());
        const auto dividend =
            std::ranges::find_if(factors, [](const Term& factor) { return grows(exponentialsIn(factor)); });
        if (!isPositiveSum(below) || dividend == factors.end())
            continue;
        *dividend = quotientOf(exponentialsIn(*dividend), below);
        divisor = 1;
    }
    return factors == product.operands() ? product : Term::product(factors);
}

} // namespace

bool isRoot(const Term& term) {
    return term.isCallOf(Function::Sqrt) ||
           (term.kind() == Term::Kind::Power && !term.wholeExponent() && !term.isOddRoot());
}

bool mayBeNegative(const Term& term) {
    if (term.isNumber())
        return term.number() < 0;
    if (term.kind() == Term::Kind::Pi || isRoot(term) || term.isCallOf(Function::Abs) || term.isCallOf(Function::Exp) ||
        term.wholeExponent().value_or(1) % 2 == 0)
        return false;
    if (term.isOddRoot() && term.operand(1).number().get_num() % 2 == 0)
        return false;
    if (term.isCallOf(Function::Max))
        return std::ranges::all_of(term.operands(), mayBeNegative);
    return term.kind() == Term::Kind::Name || term.kind() == Term::Kind::Call ||
           std::ranges::any_of(term.operands(), mayBeNegative);
}

Term withClampedRoots(const Term& term) {
    return rewrite(term, [](const Term& part) -> std::optional<Term> {
        if (!isRoot(part) || !mayBeNegative(part.operand()) || part.operand().isNumber())
            return std::nullopt;
        std::vector<Term> operands = mapped(part.operands(), withClampedRoots);
        operands[0] = Term::call(Function::Max, {operands[0], 0});
        return part.withOperands(operands);
    });
}

Term withSummedConstants(const Term& term) {
    return rewrite(term, [](const Term& part) -> std::optional<Term> {
        if (part.kind() != Term::Kind::Sum)
            return std::nullopt;
        std::vector<Term> constants;
        std::vector<Term> rest;
        for (const Term& addend : part.operands())
            (namesIn(addend).empty() ? constants : rest).push_back(addend);
        if (constants.size() < 2)
            return std::nullopt;
        const double total = preciseValue(Term::sum(constants), {}, nullptr);
        if (!std::isfinite(total))
            return std::nullopt;
        return Term::sum(mapped(rest, withSummedConstants)) + Rational(total);
    });
}

Term withTamedExponentials(const Term& term) {
    if (term.operands().empty())
        return term;
    const std::vector<Term> operands = mapped(term.operands(), withTamedExponentials);
    const Term tamed = operands == term.operands() ? term : term.withOperands(operands);
    if (tamed.isCallOf(Function::Log))
        if (const auto addends = exponentialsIn(tamed.operand()); isPositiveSum(addends))
            return logarithmOf(addends);
    return tamed.kind() == Term::Kind::Product ? withTamedQuotient(tamed) : tamed;
}

} // namespace switchplane
