#include "algebra/calculus.h"

#include "base/collections.h"

#include <cmath>
#include <numbers>
#include <numeric>

namespace switchplane {

namespace {

Term callDerivative(const Term& call, const std::string& name) {
    const Term& a = call.operand();
    const Term inner = derivative(a, name);
    const auto of = [&](Function function) { return Term::call(function, {a}); };
    if (inner.isNumber(0) && call.operands().size() == 1)
        return 0;
    switch (call.function()) {
    case Function::Sin: return of(Function::Cos) * inner;
    case Function::Cos: return -of(Function::Sin) * inner;
    case Function::Tan: return (1 + Term::power(call, 2)) * inner;
    case Function::Exp: return call * inner;
    case Function::Log: return inner / a;
    case Function::Sqrt: return inner / (2 * call);
    case Function::Tanh: return (1 - Term::power(call, 2)) * inner;
    case Function::Abs: return of(Function::Sign) * inner;
    case Function::Sign: return 0;
    case Function::Min:
    case Function::Max: break;
    }
    const Term gap = Term::call(Function::Abs, {a - call.operand(1)});
    return derivative((a + call.operand(1) + (call.isCallOf(Function::Max) ? gap : -gap)) / 2, name);
}

double approximateCall(Function function, double a, double b) {
    switch (function) {
    case Function::Sin: return std::sin(a);
    case Function::Cos: return std::cos(a);
    case Function::Tan: return std::tan(a);
    case Function::Exp: return std::exp(a);
    case Function::Log: return std::log(a);
    case Function::Sqrt: return std::sqrt(a);
    case Function::Tanh: return std::tanh(a);
    case Function::Abs: return std::abs(a);
    case Function::Sign: return (a > 0 ? 1 : 0) - (a < 0 ? 1 : 0);
    case Function::Min: return std::min(a, b);
    case Function::Max: return std::max(a, b);
    }
    return NAN;
}

} // namespace

Term derivative(const Term& term, const std::string& name) {
    const std::vector<Term>& operands = term.operands();
    switch (term.kind()) {
    case Term::Kind::Number:
    case Term::Kind::Pi: return 0;
    case Term::Kind::Name: return term.name() == name ? 1 : 0;
    case Term::Kind::Sum: return Term::sum(mapped(operands, [&](const Term& part) { return derivative(part, name); }));
    case Term::Kind::Reciprocal: return -derivative(operands[0], name) / Term::power(operands[0], 2);
    case Term::Kind::Call: return callDerivative(term, name);
    case Term::Kind::Power:
        return operands[1] * Term::power(operands[0], operands[1] - 1) * derivative(operands[0], name) +
               term * Term::call(Function::Log, {operands[0]}) * derivative(operands[1], name);
    case Term::Kind::Product: break;
    }
    std::vector<Term> parts;
    for (size_t i = 0; i < operands.size(); ++i) {
        const Term factor = derivative(operands[i], name);
        if (factor.isNumber(0))
            continue;
        std::vector<Term> factors = operands;
        factors[i] = factor;
        parts.push_back(Term::product(factors));
    }
    return Term::sum(parts);
}

Term lieDerivative(const Term& term, const std::vector<std::string>& variables, const std::vector<Term>& field) {
    std::vector<Term> parts;
    parts.reserve(variables.size());
    for (size_t i = 0; i < variables.size(); ++i)
        parts.push_back(derivative(term, variables[i]) * field[i]);
    return Term::sum(parts);
}

double approximate(const Term& constant) {
    const std::vector<double> values = mapped(constant.operands(), approximate);
    switch (constant.kind()) {
    case Term::Kind::Number: return toDouble(constant.number());
    case Term::Kind::Pi: return std::numbers::pi;
    case Term::Kind::Sum: return std::accumulate(values.begin(), values.end(), 0.0);
    case Term::Kind::Product: return std::accumulate(values.begin(), values.end(), 1.0, std::multiplies<>());
    case Term::Kind::Reciprocal: return 1 / values[0];
    case Term::Kind::Power: return std::pow(values[0], values[1]);
    case Term::Kind::Call: return approximateCall(constant.function(), values.front(), values.back());
    case Term::Kind::Name: break;
    }
    return NAN;
}

} // namespace switchplane
