#include "simulate/rosenbrock.h"
#include "simulate/step.h"

namespace switchplane {

namespace {

class ImplicitStepper final : public Stepper {
public:
    explicit ImplicitStepper(size_t dimension)
        : method_(
              dimension, [this](const double* state, double* rates) { field_->evaluate(state, rates); },
              [this, dimension](const double* state, double* rows) {
                  std::ranges::copy(field_->jacobian({state, state + dimension}), rows);
              }) {}

    void restart(const SteppedField& field, const Vector& state) override {
        field_ = &field;
        state_ = state;
    }

    void attempt(double length, Step& step) override {
        method_.step(state_, length, next_, error_);
        constexpr std::array fractions{0.25, 0.5, 0.75};
        for (size_t k = 0; k < fractions.size(); ++k)
            method_.interpolate(fractions[k], inner_[k]);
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
    Rosenbrock method_;
    const SteppedField* field_ = nullptr;
    Vector state_, next_, error_;
    std::array<Vector, 3> inner_;
};

} // namespace

std::unique_ptr<Stepper> makeImplicitStepper(size_t dimension) {
    return std::make_unique<ImplicitStepper>(dimension);
}

} // namespace switchplane
