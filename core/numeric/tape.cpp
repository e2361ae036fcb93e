#include "numeric/tape.h"

#include "algebra/calculus.h"
#include "algebra/functions.h"
#include "base/collections.h"
#include "numeric/precise.h"
#include "numeric/sweep.h"

#include <numeric>
#include <unordered_map>

namespace switchplane {

class Tape::Compiler {
public:
    Compiler(Tape& tape, const std::vector<std::string>& inputs) : tape_(tape) {
        for (size_t i = 0; i < inputs.size(); ++i)
            registers_.emplace(Term::named(inputs[i]), static_cast<std::uint32_t>(i));
    }

    std::uint32_t compile(const Term& term) {
        if (const auto known = registers_.find(term); known != registers_.end())
            return known->second;
        const std::uint32_t result = compileNew(term);
        registers_.emplace(term, result);
        return result;
    }

private:
    struct Hash {
        size_t operator()(const Term& term) const { return term.hash(); }
    };

    std::uint32_t emit(const Instruction& instruction) {
        tape_.instructions_.push_back(instruction);
        return static_cast<std::uint32_t>(tape_.inputCount_ + tape_.instructions_.size() - 1);
    }

    static std::pair<double, Term> factorAndRest(const Term& term) {
        if (term.kind() != Term::Kind::Product || !term.operand().isNumber())
            return {1, term};
        return {toDouble(term.operand().number()), Term::product({term.operands().begin() + 1, term.operands().end()})};
    }

    std::uint32_t compileSum(const Term& sum) {
        std::optional<std::uint32_t> total;
        double constant = 0;
        for (const Term& part : sum.operands()) {
            if (part.isNumber()) {
                constant += toDouble(part.number());
            } else if (!total) {
                total = compile(part);
            } else {
                const auto [factor, rest] = factorAndRest(part);
                total = emit({Operation::AddScaled, *total, compile(rest), factor});
            }
        }
        return constant == 0 ? total.value_or(0) : emit({Operation::Shift, total.value_or(0), 0, constant});
    }

    std::uint32_t compileProduct(const Term& product) {
        if (product.operand().isNumber()) {
            const auto [factor, rest] = factorAndRest(product);
            return emit({Operation::Scale, compile(rest), 0, factor});
        }
        std::uint32_t result = compile(product.operand());
        for (size_t i = 1; i < product.operands().size(); ++i)
            result = emit({Operation::Multiply, result, compile(product.operand(i))});
        return result;
    }

    std::uint32_t wholePower(std::uint32_t base, long exponent) {
        if (exponent == 1)
            return base;
        if (exponent % 2 == 0)
            return emit({Operation::Square, wholePower(base, exponent / 2)});
        return emit({Operation::Multiply, wholePower(base, exponent - 1), base});
    }

    std::uint32_t compilePower(const Term& power) {
        if (const auto exponent = power.wholeExponent())
            return wholePower(compile(power.operand()), *exponent);
        if (power.isOddRoot()) {
            const Rational& exponent = power.operand(1).number();
            if (exponent.get_num() % 2 == 0)
                return emit(
                    {Operation::Power, compile(Term::call(Function::Abs, {power.operand()})), 0, toDouble(exponent)});
            return emit({Operation::OddPower, compile(power.operand()), 0, toDouble(exponent)});
        }
        if (namesIn(power.operand(1)).empty())
            return emit({Operation::Power, compile(power.operand()), 0, approximate(power.operand(1))});
        return compile(Term::call(Function::Exp, {power.operand(1) * Term::call(Function::Log, {power.operand()})}));
    }

    std::uint32_t compileCall(const Term& call) {
        // A last digit would put a constant such as log(1000)/log(10) on the wrong side of a jump.
        const bool needsCare =
            rulesOf(call.function()).continuity == Continuity::Jump && namesIn(call.operand()).empty();
        const std::uint32_t first = needsCare
                                        ? emit({Operation::Constant, 0, 0, preciseValue(call.operand(), {}, nullptr)})
                                        : compile(call.operand());
        return emit({Operation::Call, first, call.operands().size() > 1 ? compile(call.operand(1)) : first, 0,
                     call.function()});
    }

    std::uint32_t compileNew(const Term& term) {
        switch (term.kind()) {
        case Term::Kind::Number:
        case Term::Kind::Pi: return emit({Operation::Constant, 0, 0, approximate(term)});
        case Term::Kind::Sum: return compileSum(term);
        case Term::Kind::Product: return compileProduct(term);
        case Term::Kind::Reciprocal: return emit({Operation::Inverse, compile(term.operand())});
        case Term::Kind::Power: return compilePower(term);
        case Term::Kind::Call: return compileCall(term);
        case Term::Kind::Name: break;
        }
        throw std::logic_error("no value for " + term.name());
    }

    Tape& tape_;
    std::unordered_map<Term, std::uint32_t, Hash> registers_;
};

namespace {

template <class Number>
Number call(Function function, const Number& a, const Number& b) {
    // std::min and std::max would pass over a second argument that has no value.
    if constexpr (std::is_same_v<Number, double>)
        if (std::isnan(b) && function != Function::When)
            return b;
    switch (function) {
    case Function::Sin: return math::sin(a);
    case Function::Cos: return math::cos(a);
    case Function::Tan: return math::tan(a);
    case Function::Exp: return math::exp(a);
    case Function::Log: return math::log(a);
    case Function::Sqrt: return math::sqrt(a);
    case Function::Tanh: return math::tanh(a);
    case Function::Atan: return math::atan(a);
    case Function::When: return math::when(a, b);
    case Function::Floor: return math::floor(a);
    case Function::Abs: return math::abs(a);
    case Function::Sign: return math::sign(a);
    case Function::Min: return math::min(a, b);
    case Function::Max: break;
    }
    return math::max(a, b);
}

} // namespace

template <class Number>
void Tape::evaluate(const Number* inputs, Number* outputs) const {
    thread_local std::vector<Number> storage;
    if (storage.size() < inputCount_ + instructions_.size())
        storage.resize(inputCount_ + instructions_.size());
    Number* const registers = storage.data();
    Number* next = registers;
    for (size_t i = 0; i < inputCount_; ++i)
        *next++ = inputs[i];
    for (const Instruction& step : instructions_) {
        const Number& a = registers[step.a];
        const Number& b = registers[step.b];
        switch (step.operation) {
        case Operation::Constant: *next = Number(step.constant); break;
        case Operation::Scale: *next = a * step.constant; break;
        case Operation::Shift: *next = a + Number(step.constant); break;
        case Operation::AddScaled: *next = a + b * step.constant; break;
        case Operation::Multiply: *next = a * b; break;
        case Operation::Square: *next = math::square(a); break;
        case Operation::Inverse: *next = math::inverse(a); break;
        case Operation::Power: *next = math::power(a, step.constant); break;
        case Operation::OddPower: *next = math::oddPower(a, step.constant); break;
        case Operation::Call: *next = call(step.function, a, b); break;
        }
        ++next;
    }
    for (const std::uint32_t output : outputs_)
        *outputs++ = registers[output];
}

template void Tape::evaluate(const double*, double*) const;
template void Tape::evaluate(const Interval*, Interval*) const;
template void Tape::evaluate(const Sweep*, Sweep*) const;
template void Tape::evaluate(const Dual*, Dual*) const;
template void Tape::evaluate(const DualInterval*, DualInterval*) const;
template void Tape::evaluate(const TaylorModel*, TaylorModel*) const;
template void Tape::evaluate(const ContactSeries*, ContactSeries*) const;

Tape::Tape(const std::vector<Term>& outputs, const std::vector<std::string>& inputs) : inputCount_(inputs.size()) {
    Compiler compiler(*this, inputs);
    for (const Term& output : outputs)
        outputs_.push_back(compiler.compile(output));
    if (std::ranges::any_of(instructions_,
                            [](const Instruction& step) { return step.operation > Operation::AddScaled; }))
        return;
    const Vector origin(inputCount_);
    const Vector factors = jacobian(origin);
    const Vector constants = values(origin);
    for (size_t row = 0; row < outputs.size(); ++row) {
        for (size_t i = 0; i < inputCount_; ++i)
            affineRows_.push_back(factors[row * inputCount_ + i]);
        affineRows_.push_back(constants[row]);
    }
}

Vector Tape::values(const Vector& inputs) const {
    Vector results(outputCount());
    evaluate(inputs.data(), results.data());
    return results;
}

Vector Tape::jacobian(const Vector& inputs) const {
    std::vector<Dual> point(inputs.begin(), inputs.end());
    std::vector<Dual> results(outputCount());
    Vector rows(outputCount() * inputCount_);
    for (size_t column = 0; column < inputCount_; ++column) {
        point[column][1] = 1;
        evaluate(point.data(), results.data());
        point[column][1] = 0;
        for (size_t row = 0; row < results.size(); ++row)
            rows[row * inputCount_ + column] = results[row][1];
    }
    return rows;
}

double dot(const Vector& a, const Vector& b) {
    return std::inner_product(a.begin(), a.end(), b.begin(), 0.0);
}

double norm(const Vector& a) {
    return std::accumulate(a.begin(), a.end(), 0.0, [](double sum, double value) { return std::hypot(sum, value); });
}

double distance(const Vector& a, const Vector& b) {
    double sum = 0;
    for (size_t i = 0; i < std::min(a.size(), b.size()); ++i)
        sum = std::hypot(sum, a[i] - b[i]);
    return sum;
}

bool allFinite(const Vector& a) {
    return std::ranges::all_of(a, [](double value) { return std::isfinite(value); });
}

} // namespace switchplane
