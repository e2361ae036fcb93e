#include "algebra/calculus.h"

#include "algebra/functions.h"
#include "base/collections.h"

#include <cmath>
#include <numbers>
#include <numeric>

namespace switchplane {

namespace {

Term callDerivative(const Term& call, const std::string& name) {
    const auto inner = mapped(call.operands(), [&](const Term& operand) { return derivative(operand, name); });
    if (std::ranges::all_of(inner, [](const Term& rate) { return rate.isNumber(0); }))
        return 0;
    if (call.isCallOf(Function::When))
        return Term::call(Function::When, {call.operand(), inner[1]});
    const std::vector<Term> slopes = rulesOf(call.function()).slopes(call, call.operand());
    return std::inner_product(slopes.begin(), slopes.end(), inner.begin(), Term());
}

double approximatePower(const Term& power, double base, double exponent) {
    if (!power.isOddRoot())
        return std::pow(base, exponent);
    const double size = std::pow(std::abs(base), exponent);
    return power.operand(1).number().get_num() % 2 == 0 ? size : std::copysign(size, base);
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
    case Term::Kind::Power: return approximatePower(constant, values[0], values[1]);
    case Term::Kind::Call: return rulesOf(constant.function()).value(values.front(), values.back());
    case Term::Kind::Name: break;
    }
    return NAN;
}

} // namespace switchplane
