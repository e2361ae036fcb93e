#pragma once

#include "algebra/term.h"
#include "numeric/series.h"

#include <cstdint>

namespace switchplane {

using Vector = std::vector<double>;

/// Terms compiled for fast evaluation in floating point. Safe to share among threads.
class Tape {
public:
    Tape() = default;
    /// Every name in `outputs` must be among `inputs`.
    Tape(const std::vector<Term>& outputs, const std::vector<std::string>& inputs);

    [[nodiscard]] size_t inputCount() const { return inputCount_; }
    [[nodiscard]] size_t outputCount() const { return outputs_.size(); }

    /// For double, Interval and the series that series.h names.
    template <class Number>
    void evaluate(const Number* inputs, Number* outputs) const;

    /// The value of a tape with one output.
    template <class Number>
    [[nodiscard]] Number value(const std::vector<Number>& inputs) const {
        Number result{};
        evaluate(inputs.data(), &result);
        return result;
    }
    [[nodiscard]] Vector values(const Vector& inputs) const;
    /// One row of partial derivatives for each output, row after row. For one output this is the gradient.
    [[nodiscard]] Vector jacobian(const Vector& inputs) const;
    /// If all outputs are affine, for each its factors and then its constant. Otherwise empty.
    [[nodiscard]] const Vector& affineRows() const { return affineRows_; }

private:
    enum class Operation : std::uint8_t {
        Constant,
        Scale,
        Shift,
        AddScaled,
        Multiply,
        Square,
        Inverse,
        Power,
        OddPower,
        Call
    };
    /// Its result goes to the next free register; the inputs fill the first ones.
    struct Instruction {
        Operation operation;
        std::uint32_t a = 0;
        std::uint32_t b = 0;
        double constant = 0;
        Function function = Function::Sin;
    };
    class Compiler;

    size_t inputCount_ = 0;
    std::vector<Instruction> instructions_;
    std::vector<std::uint32_t> outputs_;
    Vector affineRows_;
};

double dot(const Vector& a, const Vector& b);
double norm(const Vector& a);
double distance(const Vector& a, const Vector& b);
bool allFinite(const Vector& a);

} // namespace switchplane
