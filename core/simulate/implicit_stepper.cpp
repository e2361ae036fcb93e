#include "simulate/step.h"

#include <boost/numeric/odeint/stepper/rosenbrock4.hpp>

namespace switchplane {

namespace {

class ImplicitStepper final : public Stepper {
public:
    explicit ImplicitStepper(size_t dimension)
        : state_(dimension), next_(dimension), error_(dimension), inner_{state_, state_, state_} {}

    void restart(const Tape& field, const Vector& state) override {
        field_ = &field;
        std::ranges::copy(state, state_.begin());
    }

    void attempt(double length, Step& step) override {
        const auto rates = [&](const State& x, State& rate, double) { field_->evaluate(&x[0], &rate[0]); };
        // Time is a part of the state, so the method's faulty coefficient for explicit time never counts.
        const auto jacobian = [&](const State& x, Method::matrix_type& matrix, double, State& timeRate) {
            std::ranges::copy(field_->jacobian({x.begin(), x.end()}), matrix.data().begin());
            timeRate.clear();
        };
        method_.do_step(std::pair(rates, jacobian), state_, 0.0, next_, length, error_);
        method_.prepare_dense_output();
        constexpr std::array fractions{0.25, 0.5, 0.75};
        for (size_t k = 0; k < fractions.size(); ++k)
            method_.calc_state(fractions[k] * length, inner_[k], state_, 0.0, next_, length);
        for (size_t i = 0; i < state_.size(); ++i) {
            const auto bend = [&](size_t k) {
                return (inner_[k][i] - state_[i] - fractions[k] * (next_[i] - state_[i])) /
                       (fractions[k] * (1 - fractions[k]));
            };
            step.paths[i] = {state_[i], next_[i], {}, std::abs(error_[i])};
            step.paths[i].setBend(bend(0), bend(1), bend(2), 0.25);
        }
    }

    void accept() override { state_.swap(next_); }

private:
    using Method = boost::numeric::odeint::rosenbrock4<double>;
    using State = Method::state_type;

    Method method_;
    const Tape* field_ = nullptr;
    State state_, next_, error_;
    std::array<State, 3> inner_;
};

} // namespace

std::unique_ptr<Stepper> makeImplicitStepper(size_t dimension) {
    return std::make_unique<ImplicitStepper>(dimension);
}

} // namespace switchplane
