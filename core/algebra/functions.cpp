#include "algebra/functions.h"

#include "base/collections.h"

#include <cmath>

namespace switchplane {

namespace {

using Exact = std::optional<Rational>;
using Slopes = std::vector<Term>;

template <int Argument, int Value>
Exact exactOnlyAt(const Rational& x, const Rational& /*second*/) {
    return x == Argument ? Exact(Value) : std::nullopt;
}

Term callWith(Function function, const Term& x) {
    return Term::call(function, {x});
}

Term lengthOf(const Term& x) {
    return callWith(Function::Sqrt, x * x);
}

Formula atMost(const Term& a, const Term& b) {
    return Formula::compare(a, Signs::NonPositive, b);
}

Formula sameSign(const Term& a, const Term& b) {
    const auto both = [&](Signs signs) { return Formula::compare(a, signs) & Formula::compare(b, signs); };
    return both(Signs::Negative) | both(Signs::Zero) | both(Signs::Positive);
}

/// The sharp facts are bounds from the first terms of a Taylor series, which hold for all arguments.
template <int CubicDivisor>
Formula isOddAndFlattens(const Term& y, const Term& x) {
    return atMost(y * y, x * x) & atMost(x * x - x * x * x * x / CubicDivisor, x * y);
}

/// For `max` the sense is 1, and for `min` -1.
template <int Sense>
FunctionRules extremum(Function function, const char* name) {
    return {.function = function,
            .name = name,
            .arity = 2,
            .continuity = Continuity::Kink,
            .value = [](double x, double b) { return Sense * x > Sense * b || std::isnan(x) ? x : b; },
            .exactValue = [](const Rational& x, const Rational& b) { return Exact(Sense * x > Sense * b ? x : b); },
            .slopes =
                [](const Term& y, const Term& x) {
                    const Term side = Sense * callWith(Function::Sign, x - y.operand(1));
                    return Slopes{(1 + side) / 2, (1 - side) / 2};
                },
            .onSide = [](const Term& y, int sign) { return y.operand(Sense * sign > 0 ? 0 : 1); },
            .rewritten = [](const Term& x, const Term& b) { return (x + b + Sense * lengthOf(x - b)) / 2; }};
}

std::vector<FunctionRules> allRules() {
    return {
        {.function = Function::Sin,
         .name = "sin",
         .value = [](double x, double) { return std::sin(x); },
         .exactValue = exactOnlyAt<0, 0>,
         .slopes = [](const Term&, const Term& x) { return Slopes{callWith(Function::Cos, x)}; },
         .facts =
             [](const Term& y, const Term& x) {
                 return Formula::compare(y * y + Term::power(callWith(Function::Cos, x), 2), Signs::Zero, 1);
             },
         .sharpFacts = isOddAndFlattens<6>},
        {.function = Function::Cos,
         .name = "cos",
         .value = [](double x, double) { return std::cos(x); },
         .exactValue = exactOnlyAt<0, 1>,
         .slopes = [](const Term&, const Term& x) { return Slopes{-callWith(Function::Sin, x)}; },
         .sharpFacts =
             [](const Term& y, const Term& x) {
                 return atMost(1 - x * x / 2, y) & atMost(y, 1 - x * x / 2 + x * x * x * x / 24);
             }},
        {.function = Function::Tan,
         .name = "tan",
         .value = [](double x, double) { return std::tan(x); },
         .exactValue = exactOnlyAt<0, 0>,
         .domain = [](const Term& x) { return Formula::compare(callWith(Function::Cos, x), Signs::NonZero); },
         .slopes = [](const Term& y, const Term&) { return Slopes{1 + Term::power(y, 2)}; },
         .rewritten = [](const Term& x,
                         const Term&) { return callWith(Function::Sin, x) / callWith(Function::Cos, x); }},
        {.function = Function::Exp,
         .name = "exp",
         .value = [](double x, double) { return std::exp(x); },
         .exactValue = exactOnlyAt<0, 1>,
         .slopes = [](const Term& y, const Term&) { return Slopes{y}; },
         .facts = [](const Term& y,
                     const Term& x) { return Formula::compare(y, Signs::Positive) & sameSign(y - 1, x); },
         .sharpFacts = [](const Term& y, const Term& x) { return atMost(1 + x, y) & atMost((1 - x) * y, 1); }},
        {.function = Function::Log,
         .name = "log",
         .value = [](double x, double) { return std::log(x); },
         .exactValue = exactOnlyAt<1, 0>,
         .domain = [](const Term& x) { return Formula::compare(x, Signs::Positive); },
         .slopes = [](const Term&, const Term& x) { return Slopes{1 / x}; },
         .facts = [](const Term& y, const Term& x) { return sameSign(y, x - 1); },
         .sharpFacts = [](const Term& y, const Term& x) { return atMost(y, x - 1) & atMost(x - 1, x * y); }},
        {.function = Function::Sqrt,
         .name = "sqrt",
         .value = [](double x, double) { return std::sqrt(x); },
         .exactValue = [](const Rational& x, const Rational&) { return exactRoot(x, 2); },
         .domain = [](const Term& x) { return Formula::compare(x, Signs::NonNegative); },
         .slopes = [](const Term& y, const Term&) { return Slopes{1 / (2 * y)}; },
         .facts = [](const Term& y, const Term& x) { return atMost(0, y) & Formula::compare(y * y, Signs::Zero, x); }},
        {.function = Function::Tanh,
         .name = "tanh",
         .value = [](double x, double) { return std::tanh(x); },
         .exactValue = exactOnlyAt<0, 0>,
         .slopes = [](const Term& y, const Term&) { return Slopes{1 - Term::power(y, 2)}; },
         .facts = [](const Term& y,
                     const Term& x) { return Formula::compare(y * y, Signs::Negative, 1) & sameSign(y, x); },
         .sharpFacts = isOddAndFlattens<3>},
        {.function = Function::Atan,
         .name = "atan",
         .value = [](double x, double) { return std::atan(x); },
         .exactValue = exactOnlyAt<0, 0>,
         .slopes = [](const Term&, const Term& x) { return Slopes{1 / (1 + Term::power(x, 2))}; },
         .facts =
             [](const Term& y, const Term& x) {
                 return Formula::compare(4 * y * y, Signs::Negative, Term::power(Term::pi(), 2)) & sameSign(y, x);
             },
         .sharpFacts = isOddAndFlattens<3>},
        {.function = Function::Abs,
         .name = "abs",
         .continuity = Continuity::Kink,
         .value = [](double x, double) { return std::abs(x); },
         .exactValue = [](const Rational& x, const Rational&) { return Exact(abs(x)); },
         .slopes = [](const Term&, const Term& x) { return Slopes{callWith(Function::Sign, x)}; },
         .onSide = [](const Term& y, int sign) { return sign * y.operand(); },
         .rewritten = [](const Term& x, const Term&) { return lengthOf(x); }},
        {.function = Function::Sign,
         .name = "sign",
         .continuity = Continuity::Jump,
         .value = [](double x, double) { return x == 0 || std::isnan(x) ? x : std::copysign(1.0, x); },
         .exactValue = [](const Rational& x, const Rational&) { return Exact(sgn(x)); },
         .slopes = [](const Term&, const Term&) { return Slopes{0}; },
         .onSide = [](const Term&, int sign) { return Term(sign); },
         .rewritten = [](const Term& x, const Term&) { return x / lengthOf(x); }},
        extremum<-1>(Function::Min, "min"),
        extremum<1>(Function::Max, "max"),
        {.function = Function::When,
         .name = "when",
         .arity = 2,
         .continuity = Continuity::Jump,
         .value = [](double x, double b) { return x >= 0  ? b
                                                  : x < 0 ? 0
                                                          : x; },
         .exactValue = [](const Rational& x, const Rational& b) { return Exact(x >= 0 ? b : 0); },
         .slopes =
             [](const Term&, const Term& x) {
                 return Slopes{0, Term::call(Function::When, {x, 1})};
             },
         .onSide = [](const Term& y, int sign) { return sign >= 0 ? y.operand(1) : 0; },
         .rewritten = [](const Term& x, const Term& b) { return b * (1 + x / lengthOf(x)) / 2; }},
        {.function = Function::Floor,
         .name = "floor",
         .continuity = Continuity::Jump,
         .value = [](double x, double) { return std::floor(x); },
         .exactValue = [](const Rational& x, const Rational&) { return Exact(floorOf(x)); },
         .slopes = [](const Term&, const Term&) { return Slopes{0}; },
         .facts =
             [](const Term& y, const Term& x) {
                 return atMost(y, x) & Formula::compare(x, Signs::Negative, y + 1) &
                        (atMost(y, -1) | Formula::compare(y, Signs::Zero) | atMost(1, y));
             }}};
}

/// 1 where the formula, which has no negations, holds, and else 0.
Term indicatorOf(const Formula& formula) {
    if (formula.kind() == Formula::Kind::And)
        return Term::product(mapped(formula.parts(), indicatorOf));
    if (formula.kind() == Formula::Kind::Or)
        return 1 - Term::product(mapped(formula.parts(), [](const Formula& part) { return 1 - indicatorOf(part); }));
    if (isStrict(formula.signs()))
        return 1 - indicatorOf(withoutNegation(!formula));
    const auto unless = [&](Signs allowed, const Term& surface) {
        return overlap(formula.signs(), allowed) ? 1 : Term::call(Function::When, {surface, 1});
    };
    return unless(Signs::Negative, formula.difference()) * unless(Signs::Positive, formula.right() - formula.left());
}

} // namespace

const FunctionRules& rulesOf(Function function) {
    static const std::vector<FunctionRules> rules = allRules();
    return *std::ranges::find(rules, function, &FunctionRules::function);
}

Term conditional(const Formula& condition, const Term& then, const Term& otherwise) {
    const Term truth = indicatorOf(withoutNegation(condition));
    if (then.isNumber() && otherwise.isNumber())
        return otherwise + (then - otherwise) * truth;
    const Term margin = truth - fraction(1, 2);
    return Term::call(Function::When, {margin, then}) + Term::call(Function::When, {-margin, otherwise});
}

} // namespace switchplane
