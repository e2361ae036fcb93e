#include "language/notations.h"

#include "algebra/functions.h"
#include "base/collections.h"
#include "base/limits.h"
#include "base/text.h"

#include <numeric>

namespace switchplane {

namespace {

using Arguments = std::vector<Term>;

template <Function Primitive>
Term primitive(const Arguments& arguments) {
    return Term::call(Primitive, arguments);
}

template <Function Primitive>
Term folded(const Arguments& arguments) {
    return std::accumulate(arguments.begin() + 1, arguments.end(), arguments[0], [](const Term& a, const Term& b) {
        return Term::call(Primitive, {a, b});
    });
}

Term unitStep(const Term& x) {
    return Term::call(Function::When, {x, 1});
}

Term wholePart(const Term& x) {
    return Term::call(Function::Floor, {x});
}

Term modulo(const Term& a, const Term& b) {
    return a - b * wholePart(a / b);
}

Term clipped(const Term& x, const Term& low, const Term& high) {
    return Term::call(Function::Min, {Term::call(Function::Max, {x, low}), high});
}

Term euclideanLength(const Arguments& parts) {
    return Term::call(Function::Sqrt,
                      {Term::sum(mapped(parts, [](const Term& part) { return Term::power(part, 2); }))});
}

/// By the half angle, which has a value at ±1 too.
Term arcSine(const Term& x) {
    return 2 * Term::call(Function::Atan, {x / (1 + Term::call(Function::Sqrt, {(1 - x) * (1 + x)}))});
}

Term hyperbolicCosine(const Term& x) {
    return (Term::call(Function::Exp, {x}) + Term::call(Function::Exp, {-x})) / 2;
}

/// The half angle from the vertical axis has no pole. Its one surface, y = 0, holds the cut.
Term angleOf(const Term& y, const Term& x) {
    if (x.isNumber() && x.number() > 0)
        return Term::call(Function::Atan, {y / x});
    if (x.isNumber(0) && y.isNumber(0))
        return 0;
    const Term side = 2 * unitStep(y) - 1;
    return side * (Term::pi() / 2 - 2 * Term::call(Function::Atan, {x / (euclideanLength({x, y}) + side * y)}));
}

Term logarithmTo(int base, const Term& x) {
    // Powers of the base stay exact.
    if (x.isNumber() && x.number() > 0) {
        const bool isSmall = x.number() < 1;
        Rational rest = isSmall ? Rational(1 / x.number()) : x.number();
        int count = 0;
        for (; isInteger(rest) && rest > 1; rest /= base)
            ++count;
        if (rest == 1)
            return isSmall ? -count : count;
    }
    return Term::call(Function::Log, {x}) / Term::call(Function::Log, {base});
}

Term squareWave(const Arguments& a) {
    const Term period = 2 * Term::pi();
    return 1 - 2 * unitStep(modulo(a[0], period) - period * (a.size() > 1 ? a[1] : Term(fraction(1, 2))));
}

Term sawtoothWave(const Arguments& a) {
    const Term cycles = a[0] / (2 * Term::pi());
    const Term phase = cycles - wholePart(cycles);
    const Term width = a.size() > 1 ? a[1] : 1;
    if (width.isNumber(1) || width.isNumber(0))
        return (2 * width - 1) * (2 * phase - 1);
    return conditional(Formula::compare(phase, Signs::Negative, width), 2 * phase / width - 1,
                       (1 + width - 2 * phase) / (1 - width));
}

Term heavisideStep(const Arguments& a) {
    return a.size() == 1 ? unitStep(a[0]) : unitStep(a[0]) + (a[1] - 1) * unitStep(a[0]) * unitStep(-a[0]);
}

Term saturated(const Arguments& a) {
    if (a.size() == 3)
        return clipped(a[0], a[1], a[2]);
    const Term bound = a.size() > 1 ? a[1] : 1;
    return clipped(a[0], -bound, bound);
}

std::vector<NamedFunction> allFunctions() {
    constexpr size_t many = limits::nesting;
    return {{{"sin"}, "x", 1, 1, primitive<Function::Sin>},
            {{"cos"}, "x", 1, 1, primitive<Function::Cos>},
            {{"tan"}, "x", 1, 1, primitive<Function::Tan>},
            {{"exp"}, "x", 1, 1, primitive<Function::Exp>},
            {{"log", "ln"}, "x", 1, 1, primitive<Function::Log>},
            {{"sqrt"}, "x", 1, 1, primitive<Function::Sqrt>},
            {{"tanh"}, "x", 1, 1, primitive<Function::Tanh>},
            {{"atan", "arctan"}, "x", 1, 1, primitive<Function::Atan>},
            {{"abs", "fabs", "absolute"}, "x", 1, 1, primitive<Function::Abs>},
            {{"sign", "sgn"}, "x", 1, 1, primitive<Function::Sign>},
            {{"floor"}, "x", 1, 1, primitive<Function::Floor>},
            {{"min", "minimum", "fmin"}, "a, b, …", 2, many, folded<Function::Min>},
            {{"max", "maximum", "fmax"}, "a, b, …", 2, many, folded<Function::Max>},
            {{"heaviside", "heav", "step"}, "x", 1, 2, heavisideStep},
            {{"ceil"}, "x", 1, 1, [](const Arguments& a) { return -wholePart(-a[0]); }},
            {{"round"}, "x", 1, 1, [](const Arguments& a) { return wholePart(a[0] + fraction(1, 2)); }},
            {{"mod"}, "a, b", 2, 2, [](const Arguments& a) { return modulo(a[0], a[1]); }},
            {{"square"}, "t", 1, 2, squareWave},
            {{"sawtooth"}, "t", 1, 2, sawtoothWave},
            {{"sat"}, "x, limit", 1, 3, saturated},
            {{"clip", "clamp"}, "x, low, high", 3, 3, saturated},
            {{"deadzone"}, "x, width", 2, 2, [](const Arguments& a) { return a[0] - saturated(a); }},
            {{"asin", "arcsin"}, "x", 1, 1, [](const Arguments& a) { return arcSine(a[0]); }},
            {{"acos", "arccos"}, "x", 1, 1, [](const Arguments& a) { return Term::pi() / 2 - arcSine(a[0]); }},
            {{"atan2", "arctan2"}, "y, x", 2, 2, [](const Arguments& a) { return angleOf(a[0], a[1]); }},
            // Unlike a difference of exponentials, this keeps its digits near 0.
            {{"sinh"},
             "x",
             1,
             1,
             [](const Arguments& a) { return Term::call(Function::Tanh, a) * hyperbolicCosine(a[0]); }},
            {{"cosh"}, "x", 1, 1, [](const Arguments& a) { return hyperbolicCosine(a[0]); }},
            {{"log10"}, "x", 1, 1, [](const Arguments& a) { return logarithmTo(10, a[0]); }},
            {{"log2"}, "x", 1, 1, [](const Arguments& a) { return logarithmTo(2, a[0]); }},
            {{"cbrt"}, "x", 1, 1, [](const Arguments& a) { return Term::power(a[0], fraction(1, 3)); }},
            {{"hypot"}, "a, b", 2, many, euclideanLength},
            {{"pow", "power"}, "x, exponent", 2, 2, [](const Arguments& a) { return Term::power(a[0], a[1]); }}};
}

} // namespace

const std::vector<NamedFunction>& namedFunctions() {
    static const std::vector<NamedFunction> functions = allFunctions();
    return functions;
}

const NamedFunction* findFunction(std::string_view name) {
    const std::string lower = lowerCase(name);
    const auto found =
        std::ranges::find_if(namedFunctions(), [&](const NamedFunction& each) { return contains(each.names, lower); });
    return found == namedFunctions().end() ? nullptr : &*found;
}

bool isConditionalFunction(std::string_view name) {
    const std::string lower = lowerCase(name);
    return lower == "if" || lower == "ifelse" || lower == "where";
}

const std::vector<std::string>& wordsOfTerms() {
    static const std::vector<std::string> words = [] {
        auto all = mapped(namedFunctions(), [](const NamedFunction& function) { return function.names[0]; });
        append(all, {"if", "then", "else", "ifelse", "where", "time", "pi"});
        return all;
    }();
    return words;
}

std::string formOf(std::string_view word) {
    if (word == "if")
        return "if c then a else b";
    if (isConditionalFunction(word))
        return lowerCase(word) + "(condition, a, b)";
    const NamedFunction* function = findFunction(word);
    return function == nullptr ? "" : lowerCase(word) + "(" + function->arguments + ")";
}

} // namespace switchplane
