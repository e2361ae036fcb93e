#pragma once

#include "simulate/stepped_field.h"

namespace switchplane {

/// One step of an integrator, with the state along it as a quartic in the fraction θ of the step.
struct Step {
    /// One variable: start + θ (end - start) + θ (1 - θ) (bend[0] + bend[1] θ + bend[2] θ²).
    struct Path {
        double start = 0;
        double end = 0;
        std::array<double, 3> bend{};
        /// The integrator's estimate of its error at the end.
        double error = 0;

        template <class Number>
        [[nodiscard]] Number at(const Number& theta) const {
            const Number cubic =
                ((theta * -bend[2] + Number(bend[2] - bend[1])) * theta + Number(bend[1] - bend[0])) * theta;
            return (cubic + Number(end - start + bend[0])) * theta + Number(start);
        }
        /// A bound on the distance from the straight line between the ends.
        [[nodiscard]] double bulge() const { return (std::abs(bend[0]) + std::abs(bend[1]) + std::abs(bend[2])) / 4; }
        [[nodiscard]] Interval range() const {
            return {std::min(start, end) - bulge(), std::max(start, end) + bulge()};
        }
        /// From the values of the last factor at θ = 1/2 - spread, 1/2 and 1/2 + spread.
        void setBend(double before, double middle, double after, double spread) {
            const double slope = (after - before) / (2 * spread);
            const double curvature = (before - 2 * middle + after) / (2 * spread * spread);
            bend = {middle - slope / 2 + curvature / 4, slope - curvature, curvature};
        }
    };
    std::vector<Path> paths;

    template <class Number>
    void fill(std::vector<Number>& state, const Number& theta) const {
        state.resize(paths.size());
        for (size_t i = 0; i < paths.size(); ++i)
            state[i] = paths[i].at(theta);
    }
};

/// Takes single steps of a given length. Choosing the length is left to the caller.
class Stepper {
public:
    virtual ~Stepper() = default;
    /// `field` must outlive the steps.
    virtual void restart(const SteppedField& field, const Vector& state) = 0;
    virtual void attempt(double length, Step& step) = 0;
    /// Moves to the end of the last attempt.
    virtual void accept() = 0;
};

/// Dormand and Prince's method of order 5.
std::unique_ptr<Stepper> makeExplicitStepper(size_t dimension);
/// A Rosenbrock method of order 4 with the exact Jacobian, for stiff modes.
std::unique_ptr<Stepper> makeImplicitStepper(size_t dimension);

} // namespace switchplane
