#pragma once

#include <functional>
#include <memory>
#include <vector>

namespace switchplane {

/// Odeint's Rosenbrock method of order 4. The uBLAS of Boost 1.74, which it uses, is not valid C++20, so this header
/// and its source keep to C++17.
class Rosenbrock {
public:
    /// Fills its second argument from the state: with the rates, or with the Jacobian row after row.
    using Evaluator = std::function<void(const double* state, double* result)>;

    Rosenbrock(size_t dimension, Evaluator rates, Evaluator jacobian);
    ~Rosenbrock();

    void step(const std::vector<double>& from, double length, std::vector<double>& to, std::vector<double>& error);
    /// The state at a fraction of the last step.
    void interpolate(double fraction, std::vector<double>& state);

private:
    struct Method;
    std::unique_ptr<Method> method_;
};

} // namespace switchplane
