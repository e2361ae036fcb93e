#pragma once

#include "simulate/step.h"

namespace switchplane {

struct Tolerances {
    double relative = 1e-8;
    /// If absent, it follows each variable's own recent size, so that no scale is assumed.
    std::optional<double> absolute;
};

/// Judges steps by their error, and proposes the length of the next.
class StepControl {
public:
    StepControl(const Tolerances& tolerances, size_t dimension)
        : tolerances_(tolerances), peak_(dimension), noise_(dimension) {}

    [[nodiscard]] static double firstLength(const SteppedField& field, const Vector& state, double available);
    /// True if the step is accurate enough. Either way `length` becomes that of the next attempt.
    bool judge(const Tape& field, const Step& step, double& length);
    [[nodiscard]] double allowedError(const Step& step, size_t variable, double length) const;
    /// Brings the run's uncertainty up to the end of an accurate step.
    void addError(const SteppedField& field, const Step& step, double length, Vector& uncertainty) const;
    [[nodiscard]] bool wasRejected() const { return wasRejected_; }
    /// Makes the tolerances stricter by `factor` for the rest of the run. False if doubles allow no more.
    bool tighten(double factor);
    void forgetNoise() { std::ranges::fill(noise_, 0); }

private:
    [[nodiscard]] double errorRatio(const Step& step, double length) const;
    void measureNoise(const Tape& field, const Step& step);

    Tolerances tolerances_;
    Vector peak_;
    /// The rounding error of each rate, below which no step can bring the error.
    Vector noise_;
    bool wasRejected_ = false;
};

/// An estimate of the largest magnitude among the eigenvalues of the field's Jacobian.
double spectralRadius(const SteppedField& field, const Vector& state);

} // namespace switchplane
