#include "simulate/step_control.h"

#include "base/collections.h"

namespace switchplane {

double StepControl::firstLength(const Tape& field, const Vector& state, double available) {
    const double guess = 0.02 * norm(state) / norm(field.values(state));
    return guess > 0 ? std::min(guess, available / 8) : available / 1000;
}

double StepControl::errorRatio(const Step& step, double length) const {
    // Near underflow there are no digits left to control.
    constexpr double smallest = 1e-290;
    double worst = 0;
    for (size_t i = 0; i < peak_.size(); ++i) {
        const Step::Path& path = step.paths[i];
        double allowed = tolerances_.absolute.value_or(1e-3 * tolerances_.relative * peak_[i]) +
                         tolerances_.relative * std::max(std::abs(path.start), std::abs(path.end)) +
                         noise_[i] * length + smallest;
        // A variable that rises from zero as a high power of time has the same relative error however short the step.
        if (path.start == 0)
            for (const Step::Path& other : step.paths)
                allowed += 1e-3 * tolerances_.relative * std::abs(other.end - other.start);
        const double ratio = path.error / allowed;
        if (!std::isfinite(ratio + path.end + path.bend[0]))
            return infinity;
        worst = std::max(worst, ratio);
    }
    return worst;
}

void StepControl::measureNoise(const Tape& field, const Step& step) {
    const auto box = mapped(step.paths, [](const Step::Path& path) {
        return Interval::around(path.start, epsilon * std::abs(path.start));
    });
    std::vector<Interval> rates(box.size());
    field.evaluate(box.data(), rates.data());
    for (size_t i = 0; i < rates.size(); ++i)
        noise_[i] = rates[i].isFinite() ? rates[i].width() : 0;
}

bool StepControl::judge(const Tape& field, const Step& step, double& length) {
    const double ratio = errorRatio(step, length);
    const bool isAccurate = ratio <= 1;
    // The usual controller for an error of order 5, in single precision because that is much faster.
    const double factor = 0.9F * std::pow(static_cast<float>(std::clamp(ratio, 1e-4, 1e4)), -0.2F);
    length *= wasRejected_ ? std::min(factor, 1.0) : factor;
    if (!isAccurate && (wasRejected_ || ratio > 10))
        measureNoise(field, step);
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

double spectralRadius(const Tape& field, const Vector& state) {
    // The power method; the mean over several rounds evens out complex pairs.
    constexpr int rounds = 8;
    constexpr int warmUp = 2;
    std::vector<Dual> point(state.begin(), state.end());
    std::vector<Dual> rates(state.size());
    for (size_t i = 0; i < point.size(); ++i)
        rates[i][1] = 1 + 0.37 * static_cast<double>(i);
    double logGrowth = 0;
    for (int round = 0; round <= rounds; ++round) {
        double largest = 0;
        for (const Dual& rate : rates)
            largest = std::max(largest, std::abs(rate[1]));
        if (!(largest > 0) || !std::isfinite(largest))
            return 0;
        if (round > warmUp)
            logGrowth += std::log(largest);
        for (size_t i = 0; i < point.size(); ++i)
            point[i][1] = rates[i][1] / largest;
        field.evaluate(point.data(), rates.data());
    }
    return std::exp(logGrowth / (rounds - warmUp));
}

} // namespace switchplane
