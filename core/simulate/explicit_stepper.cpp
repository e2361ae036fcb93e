#include "simulate/step.h"

#include <boost/numeric/odeint/algebra/algebra_dispatcher.hpp>
#include <boost/numeric/odeint/stepper/runge_kutta_dopri5.hpp>

namespace switchplane {

namespace {

/// `State` is an array where the dimension is small, so that the compiler keeps a step in registers.
template <class State>
class ExplicitStepper final : public Stepper {
public:
    explicit ExplicitStepper(const State& zero)
        : state_(zero), rate_(zero), next_(zero), nextRate_(zero), error_(zero), middle_(zero) {}

    void restart(const SteppedField& field, const Vector& state) override {
        field_ = &field;
        std::ranges::copy(state, state_.begin());
        evaluate(state_, rate_);
    }

    void attempt(double length, Step& step) override {
        const size_t n = state_.size();
        if (field_->tape().affineRows().empty()) {
            advance([&](const State& x, State& rate, double) { evaluate(x, rate); }, length);
        } else {
            advance(
                [rows = field_->tape().affineRows().data()](const State& x, State& rate, double) {
                    for (size_t i = 0; i < x.size(); ++i) {
                        const double* row = rows + i * (x.size() + 1);
                        double sum = row[x.size()];
                        for (size_t j = 0; j < x.size(); ++j)
                            sum += row[j] * x[j];
                        rate[i] = sum;
                    }
                },
                length);
        }
        method_.calc_state(0.5 * length, middle_, state_, rate_, 0.0, next_, nextRate_, length);
        for (size_t i = 0; i < n; ++i) {
            Step::Path& path = step.paths[i];
            const double change = next_[i] - state_[i];
            path.start = state_[i];
            path.end = next_[i];
            path.error = std::abs(error_[i]);
            path.setBend(length * rate_[i] - change, 4 * (middle_[i] - state_[i]) - 2 * change,
                         change - length * nextRate_[i], 0.5);
        }
    }

    void accept() override {
        std::swap(state_, next_);
        std::swap(rate_, nextRate_);
    }

private:
    void evaluate(const State& state, State& rate) const {
        if (field_->isPlain())
            field_->tape().evaluate(state.data(), rate.data());
        else
            field_->evaluate(state.data(), rate.data());
    }

    template <class Rates>
    [[gnu::flatten]] void advance(Rates rates, double length) {
        method_.do_step(rates, state_, rate_, 0.0, next_, nextRate_, length, error_);
    }

    boost::numeric::odeint::runge_kutta_dopri5<State> method_;
    const SteppedField* field_ = nullptr;
    State state_, rate_, next_, nextRate_, error_, middle_;
};

template <class State>
std::unique_ptr<Stepper> stepperOn(const State& zero) {
    return std::make_unique<ExplicitStepper<State>>(zero);
}

} // namespace

std::unique_ptr<Stepper> makeExplicitStepper(size_t dimension) {
    switch (dimension) {
    case 2: return stepperOn(std::array<double, 2>{});
    case 3: return stepperOn(std::array<double, 3>{});
    default: return stepperOn(Vector(dimension));
    }
}

} // namespace switchplane
