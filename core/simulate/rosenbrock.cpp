#include "simulate/rosenbrock.h"

#include <boost/numeric/odeint/stepper/rosenbrock4.hpp>

namespace switchplane {

struct Rosenbrock::Method {
    using Odeint = boost::numeric::odeint::rosenbrock4<double>;
    using State = Odeint::state_type;

    Evaluator rates;
    Evaluator jacobian;
    State from, to, scratch;
    double length = 0;
    Odeint odeint;
};

Rosenbrock::Rosenbrock(size_t dimension, Evaluator rates, Evaluator jacobian) {
    const Method::State zero(dimension, 0.0);
    method_ = std::make_unique<Method>(Method{std::move(rates), std::move(jacobian), zero, zero, zero});
}

Rosenbrock::~Rosenbrock() = default;

void Rosenbrock::step(const std::vector<double>& from, double length, std::vector<double>& to,
                      std::vector<double>& error) {
    using State = Method::State;
    Method& method = *method_;
    const auto rates = [&](const State& x, State& rate, double) { method.rates(&x[0], &rate[0]); };
    // Time is a part of the state, so the method's faulty coefficient for explicit time never counts.
    const auto jacobian = [&](const State& x, Method::Odeint::matrix_type& matrix, double, State& timeRate) {
        method.jacobian(&x[0], &matrix.data()[0]);
        timeRate.clear();
    };
    std::copy(from.begin(), from.end(), method.from.begin());
    method.length = length;
    method.odeint.do_step(std::pair(rates, jacobian), method.from, 0.0, method.to, length, method.scratch);
    method.odeint.prepare_dense_output();
    to.assign(method.to.begin(), method.to.end());
    error.assign(method.scratch.begin(), method.scratch.end());
}

void Rosenbrock::interpolate(double fraction, std::vector<double>& state) {
    Method& method = *method_;
    method.odeint.calc_state(fraction * method.length, method.scratch, method.from, 0.0, method.to, method.length);
    state.assign(method.scratch.begin(), method.scratch.end());
}

} // namespace switchplane
