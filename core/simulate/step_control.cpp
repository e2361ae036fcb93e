// A step may err by a share of each variable's size, and by what the rounding of the field makes unavoidable.

#include "simulate/step_control.h"

#include "base/collections.h"

namespace switchplane {

namespace {

/// A variable that passes through zero is held to the tolerance of this share of its recent size.
constexpr double shareOfPeak = 1e-3;
/// Near underflow there are no digits left to control.
constexpr double smallestError = 1e-290;
/// The next step aims a little below the tolerance, since a rejected one is wasted.
constexpr float safetyFactor = 0.9F;
/// An error ratio beyond this, either way, says little of the right length. A step then changes about sixfold.
constexpr double tellingRatio = 1e4;
/// A step that misses by this much, or twice in a row, may be up against rounding.
constexpr double suspectRatio = 10;
/// What is left of the uncertainty after a step. The estimate is of the embedded, less exact solution, so the last
/// sixteen or so cover the error that has built up.
constexpr double uncertaintyKept = 15.0 / 16;
/// No accurate step shrinks a variable by more, and a single short one must not wipe out what is known of its error.
constexpr double leastKept = 1.0 / 8;

} // namespace

double StepControl::firstLength(const SteppedField& field, const Vector& state, double available) {
    // Cautious guesses, since a step that is too short is soon made up for.
    constexpr double shareOfState = 0.02;
    constexpr double fewestSteps = 8;
    constexpr double stepsWithoutScale = 1000;
    const double guess = shareOfState * norm(state) / norm(field.values(state));
    return guess > 0 ? std::min(guess, available / fewestSteps) : available / stepsWithoutScale;
}

double StepControl::allowedError(const Step& step, size_t variable, double length) const {
    const Step::Path& path = step.paths[variable];
    const double size = std::max(std::abs(path.start), std::abs(path.end));
    double floor = shareOfPeak * peak_[variable];
    // One that keeps clear of zero has become small, and its past excuses nothing.
    if (floor > size && path.start / path.end > shareOfPeak && path.end / path.start > shareOfPeak)
        floor = size;
    double allowed = tolerances_.absolute.value_or(tolerances_.relative * floor) + tolerances_.relative * size +
                     noise_[variable] * length + smallestError;
    // A variable that rises from zero as a high power of time has the same relative error however short the step.
    if (path.start == 0)
        for (const Step::Path& other : step.paths)
            allowed += shareOfPeak * tolerances_.relative * std::abs(other.end - other.start);
    return allowed;
}

void StepControl::addError(const SteppedField& field, const Step& step, double length, Vector& uncertainty) const {
    // An error along the path is one of time, so it shrinks with the pace. This share of a move is well above what
    // builds up, and still far from the whole way that a decay has left.
    const double shareOfMove = std::min(1e4 * tolerances_.relative, 0.01);
    for (size_t i = 0; i < step.paths.size(); ++i) {
        const Step::Path& path = step.paths[i];
        const double move = std::abs(path.end - path.start);
        double kept = uncertainty[i] * uncertaintyKept;
        if (kept > shareOfMove * move && field.feedsBack(i)) {
            const double fitting =
                shareOfMove * path.range().width() + allowedError(step, i, length) / (1 - uncertaintyKept);
            kept = std::clamp(fitting, kept * leastKept, kept);
        }
        uncertainty[i] = kept + path.error + 2 * epsilon * move;
    }
}

[[gnu::flatten]] double StepControl::errorRatio(const Step& step, double length) const {
    double worst = 0;
    for (size_t i = 0; i < peak_.size(); ++i) {
        const Step::Path& path = step.paths[i];
        const double ratio = path.error / allowedError(step, i, length);
        if (!std::isfinite(ratio + path.end + path.bend[0]))
            return infinity;
        worst = std::max(worst, ratio);
    }
    return worst;
}

bool StepControl::tighten(double factor) {
    if (tolerances_.relative * factor < 4 * epsilon)
        return false;
    tolerances_.relative *= factor;
    if (tolerances_.absolute)
        *tolerances_.absolute *= factor;
    return true;
}

void StepControl::measureNoise(const Tape& field, const Step& step) {
    const auto box = mapped(step.paths, [](const Step::Path& path) {
        // A kink within a move of a few last digits cannot be approached any closer.
        constexpr double fewDigits = 256;
        const double digit = epsilon * std::abs(path.start);
        const double move = std::abs(path.end - path.start);
        return Interval::around(path.start, move <= fewDigits * digit ? digit + move : digit);
    });
    std::vector<Interval> rates(box.size());
    field.evaluate(box.data(), rates.data());
    for (size_t i = 0; i < rates.size(); ++i)
        noise_[i] = rates[i].isFinite() ? rates[i].width() : 0;
}

bool StepControl::judge(const Tape& field, const Step& step, double& length) {
    double ratio = errorRatio(step, length);
    if (ratio > (wasRejected_ ? 1 : suspectRatio)) {
        measureNoise(field, step);
        ratio = errorRatio(step, length);
    }
    const bool isAccurate = ratio <= 1;
    // The usual controller for an error of order 5, in single precision because that is much faster.
    const double factor =
        safetyFactor * std::pow(static_cast<float>(std::clamp(ratio, 1 / tellingRatio, tellingRatio)), -0.2F);
    length *= wasRejected_ ? std::min(factor, 1.0) : factor;
    wasRejected_ = !isAccurate;
    bool restsOnNoise = false;
    for (size_t i = 0; i < peak_.size() && isAccurate; ++i) {
        peak_[i] = std::max(peak_[i] / 2, std::abs(step.paths[i].end));
        restsOnNoise |= noise_[i] * length > tolerances_.relative * peak_[i];
    }
    // Noise that was measured on a larger state would go on excusing real errors.
    if (restsOnNoise)
        measureNoise(field, step);
    return isAccurate;
}

double spectralRadius(const SteppedField& field, const Vector& state) {
    // The power method; the mean over several rounds evens out complex pairs.
    constexpr int rounds = 8;
    constexpr int warmUp = 2;
    // Any start will do that favours no direction that a model would.
    constexpr double skew = 0.37;
    Vector direction(state.size());
    Vector slope(state.size());
    for (size_t i = 0; i < slope.size(); ++i)
        slope[i] = 1 + skew * static_cast<double>(i);
    double logGrowth = 0;
    for (int round = 0; round <= rounds; ++round) {
        double largest = 0;
        for (const double entry : slope)
            largest = std::max(largest, std::abs(entry));
        if (!(largest > 0) || !std::isfinite(largest))
            return 0;
        if (round > warmUp)
            logGrowth += std::log(largest);
        for (size_t i = 0; i < slope.size(); ++i)
            direction[i] = slope[i] / largest;
        if (round < rounds)
            field.slopeAlong(state, direction, slope);
    }
    return std::exp(logGrowth / (rounds - warmUp));
}

} // namespace switchplane
