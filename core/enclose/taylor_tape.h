#pragma once

#include "algebra/unscaled.h"
#include "decide/ball.h"

#include <unordered_map>

namespace switchplane {

/// A range for each coordinate.
using BallBox = std::vector<Ball>;
/// Taylor coefficients, from order 0.
using BallSeries = std::vector<Ball>;

Ball ballAt(double value);
Ball ballBetween(double low, double high);
Ball middleOf(const Ball& ball);
Ball hullOf(const Ball& a, const Ball& b);
double roughValue(const Ball& ball);
/// About the largest absolute value in the ball; infinite if it is not finite.
double roughSize(const Ball& ball);
/// The polynomial with these coefficients.
Ball sumAt(const BallSeries& series, const Ball& time);

/// Terms compiled to give rigorous Taylor coefficients. A coefficient is finite only where the term is that smooth.
/// Not to be shared among threads.
class TaylorTape {
public:
    TaylorTape(const std::vector<Term>& outputs, const std::vector<std::string>& inputs);

    [[nodiscard]] BallBox over(const BallBox& box) const;
    /// The series of the first output along a curve.
    [[nodiscard]] BallSeries along(const std::vector<BallSeries>& curve) const;
    /// With the outputs as the rates of the inputs: the series of every solution that starts in the box.
    [[nodiscard]] std::vector<BallSeries> solutionsFrom(const BallBox& box, size_t order) const;

private:
    enum class Operation { Input, Constant, Add, Multiply, Invert, Call };
    struct Node {
        Operation operation;
        std::vector<size_t> operands;
        /// For a call: the function of placeholders, and its partial derivatives unless it has a kink.
        Term call;
        std::vector<size_t> slopes;
        mutable BallSeries series;
    };

    size_t compile(const Term& term);
    size_t compileAnew(const Term& term);
    size_t compileCall(const Term& term);
    size_t compilePower(const Term& term);
    size_t add(Operation operation, std::vector<size_t> operands);
    void reserve(size_t length) const;
    void computeOrder(size_t order) const;
    void computeCall(const Node& node, size_t order) const;

    size_t inputCount_;
    std::vector<Node> nodes_;
    std::vector<size_t> outputs_;
    std::unordered_map<Term, size_t, TermHash> compiled_;
};

} // namespace switchplane
