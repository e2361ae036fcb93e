// Taylor coefficients, one order at a time. A call w = f(a) gets its value from `enclose` and its higher coefficients
// from w' = f'(a) a', which needs only lower ones of f'(a). So nothing here knows one function from another.

#include "enclose/taylor_tape.h"

#include "algebra/calculus.h"
#include "algebra/piecewise.h"
#include "base/collections.h"

#include <cmath>

namespace switchplane {

namespace {

static_assert(sizeof(Ball) == sizeof(arb_struct), "arb_dot reads a series as an array");

std::string placeholder(size_t argument) {
    return "#" + std::to_string(argument);
}

} // namespace

Ball ballAt(double value) {
    Ball ball;
    arb_set_d(ball.get(), value);
    return ball;
}

Ball ballBetween(double low, double high) {
    return hullOf(ballAt(low), ballAt(high));
}

Ball middleOf(const Ball& ball) {
    Ball middle;
    arb_get_mid_arb(middle.get(), ball.get());
    return middle;
}

Ball hullOf(const Ball& a, const Ball& b) {
    Ball hull;
    arb_union(hull.get(), a.get(), b.get(), Ball::precision);
    return hull;
}

double roughValue(const Ball& ball) {
    return arf_get_d(arb_midref(ball.get()), ARF_RND_NEAR);
}

double roughSize(const Ball& ball) {
    return ball.isFinite() ? std::abs(roughValue(ball)) + mag_get_d(arb_radref(ball.get())) : HUGE_VAL;
}

Ball sumAt(const BallSeries& series, const Ball& time) {
    Ball sum;
    for (size_t k = series.size(); k-- > 0;) {
        arb_mul(sum.get(), sum.get(), time.get(), Ball::precision);
        arb_add(sum.get(), sum.get(), series[k].get(), Ball::precision);
    }
    return sum;
}

TaylorTape::TaylorTape(const std::vector<Term>& outputs, const std::vector<std::string>& inputs)
    : inputCount_(inputs.size()) {
    for (const std::string& name : inputs)
        compiled_.emplace(Term::named(name), add(Operation::Input, {}));
    outputs_ = mapped(outputs, [&](const Term& output) { return compile(output); });
    compiled_.clear();
}

size_t TaylorTape::add(Operation operation, std::vector<size_t> operands) {
    nodes_.push_back({.operation = operation, .operands = std::move(operands), .series = BallSeries(1)});
    return nodes_.size() - 1;
}

size_t TaylorTape::compile(const Term& term) {
    if (const auto known = compiled_.find(term); known != compiled_.end())
        return known->second;
    const size_t node = compileAnew(term);
    compiled_.emplace(term, node);
    return node;
}

size_t TaylorTape::compileAnew(const Term& term) {
    if (namesIn(term).empty()) {
        const size_t node = add(Operation::Constant, {});
        nodes_[node].series[0] = enclose(term);
        return node;
    }
    switch (term.kind()) {
    case Term::Kind::Number:
    case Term::Kind::Pi:
    case Term::Kind::Name: throw std::logic_error("a term names something that is no input");
    case Term::Kind::Reciprocal: return add(Operation::Invert, {compile(term.operand())});
    case Term::Kind::Power: return compilePower(term);
    case Term::Kind::Call: return compileCall(term);
    case Term::Kind::Sum:
    case Term::Kind::Product: break;
    }
    size_t result = compile(term.operand());
    for (size_t i = 1; i < term.operands().size(); ++i)
        result = add(term.kind() == Term::Kind::Sum ? Operation::Add : Operation::Multiply,
                     {result, compile(term.operand(i))});
    return result;
}

size_t TaylorTape::compilePower(const Term& term) {
    const auto exponent = term.wholeExponent();
    if (term.isOddRoot()) {
        // Through the square, so that a negative base has its real root.
        const Rational& share = term.operand(1).number();
        const bool keepsSign = share.get_num() % 2 != 0;
        const Term logarithm = Term::call(Function::Log, {Term::power(term.operand(), 2)});
        const Term size = Term::call(Function::Exp, {Rational((share - (keepsSign ? 1 : 0)) / 2) * logarithm});
        return compile(keepsSign ? term.operand() * size : size);
    }
    if (!exponent)
        return compile(Term::call(Function::Exp, {term.operand(1) * Term::call(Function::Log, {term.operand()})}));
    const auto powerOf = [&](long count) { return compile(Term::power(term.operand(), Rational(count))); };
    return add(Operation::Multiply, {powerOf(*exponent / 2), powerOf(*exponent - *exponent / 2)});
}

size_t TaylorTape::compileCall(const Term& term) {
    std::vector<Term> placeholders;
    Substitution arguments;
    for (size_t i = 0; i < term.operands().size(); ++i) {
        placeholders.push_back(Term::named(placeholder(i)));
        arguments.emplace(placeholder(i), term.operand(i));
    }
    const Term call = term.withOperands(placeholders);
    const size_t node = add(Operation::Call, mapped(term.operands(), [&](const Term& part) { return compile(part); }));
    nodes_[node].call = call;
    // The derivative may lead back to this call.
    compiled_.emplace(term, node);
    for (size_t i = 0; i < placeholders.size() && !isPiecewise(call); ++i) {
        const size_t slope = compile(substitute(derivative(call, placeholder(i)), arguments));
        nodes_[node].slopes.push_back(slope);
    }
    return node;
}

void TaylorTape::reserve(size_t length) const {
    for (const Node& node : nodes_)
        if (node.series.size() < length)
            node.series.resize(length);
}

void TaylorTape::computeCall(const Node& node, size_t order) const {
    Ball& result = node.series[order];
    if (order == 0) {
        std::map<std::string, Ball> arguments;
        for (size_t i = 0; i < node.operands.size(); ++i)
            arguments.emplace(placeholder(i), nodes_[node.operands[i]].series[0]);
        result = enclose(node.call, arguments);
        return;
    }
    if (node.slopes.empty() || !node.series[0].isFinite()) {
        arb_indeterminate(result.get());
        return;
    }
    arb_zero(result.get());
    Ball rate;
    for (size_t i = 0; i < node.operands.size(); ++i) {
        for (size_t k = 1; k <= order; ++k) {
            arb_mul_ui(rate.get(), nodes_[node.operands[i]].series[k].get(), k, Ball::precision);
            arb_addmul(result.get(), rate.get(), nodes_[node.slopes[i]].series[order - k].get(), Ball::precision);
        }
    }
    arb_div_ui(result.get(), result.get(), order, Ball::precision);
}

void TaylorTape::computeOrder(size_t order) const {
    constexpr long bits = Ball::precision;
    const auto count = static_cast<long>(order);
    for (const Node& node : nodes_) {
        if (node.operands.empty())
            continue;
        const Node& left = nodes_[node.operands.front()];
        const Node& right = nodes_[node.operands.back()];
        const BallSeries& a = left.series;
        const BallSeries& b = right.series;
        arb_struct* result = node.series[order].get();
        switch (node.operation) {
        case Operation::Input:
        case Operation::Constant: break;
        case Operation::Call: computeCall(node, order); break;
        case Operation::Add: arb_add(result, a[order].get(), b[order].get(), bits); break;
        case Operation::Multiply:
            if (left.operation == Operation::Constant)
                arb_mul(result, a[0].get(), b[order].get(), bits);
            else
                arb_dot(result, nullptr, 0, a[0].get(), 1, b[order].get(), -1, count + 1, bits);
            break;
        case Operation::Invert:
            if (order == 0) {
                arb_inv(result, a[0].get(), bits);
                break;
            }
            arb_dot(result, nullptr, 1, a[1].get(), 1, node.series[order - 1].get(), -1, count, bits);
            arb_mul(result, result, node.series[0].get(), bits);
        }
        // An infinite ball could become finite again, as a divisor or times zero.
        if (arb_is_finite(result) == 0)
            arb_indeterminate(result);
    }
}

BallBox TaylorTape::over(const BallBox& box) const {
    for (size_t i = 0; i < inputCount_; ++i)
        nodes_[i].series[0] = box[i];
    computeOrder(0);
    return mapped(outputs_, [&](size_t output) { return nodes_[output].series[0]; });
}

BallSeries TaylorTape::along(const std::vector<BallSeries>& curve) const {
    const size_t length = curve.front().size();
    reserve(length);
    for (size_t i = 0; i < inputCount_; ++i)
        std::ranges::copy(curve[i], nodes_[i].series.begin());
    for (size_t order = 0; order < length; ++order)
        computeOrder(order);
    BallSeries result = nodes_[outputs_.front()].series;
    result.resize(length);
    return result;
}

std::vector<BallSeries> TaylorTape::solutionsFrom(const BallBox& box, size_t order) const {
    reserve(order + 1);
    for (size_t i = 0; i < inputCount_; ++i)
        nodes_[i].series[0] = box[i];
    for (size_t k = 0; k < order; ++k) {
        computeOrder(k);
        for (size_t i = 0; i < inputCount_; ++i)
            arb_div_ui(nodes_[i].series[k + 1].get(), nodes_[outputs_[i]].series[k].get(), k + 1, Ball::precision);
    }
    std::vector<BallSeries> solutions;
    solutions.reserve(inputCount_);
    for (size_t i = 0; i < inputCount_; ++i)
        solutions.emplace_back(nodes_[i].series.begin(), nodes_[i].series.begin() + static_cast<long>(order) + 1);
    return solutions;
}

} // namespace switchplane
