#pragma once

#include "algebra/signs.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numbers>

namespace switchplane {

constexpr double epsilon = std::numeric_limits<double>::epsilon();
constexpr double infinity = std::numeric_limits<double>::infinity();

/// A range of doubles, for simulating and drawing. Only sums allow for rounding, since that is where digits cancel,
/// so no verdict may rest on it. A NaN end means that nothing is known.
struct Interval {
    double low = 0;
    double high = 0;

    Interval() = default;
    Interval(double value) : low(value), high(value) {} // NOLINT(google-explicit-constructor)
    Interval(double from, double to) : low(from), high(to) {}
    static Interval around(double centre, double radius) { return {centre - radius, centre + radius}; }
    static Interval between(double a, double b) { return a < b ? Interval(a, b) : Interval(b, a); }

    [[nodiscard]] double width() const { return high - low; }
    [[nodiscard]] double middle() const { return (low + high) / 2; }
    [[nodiscard]] double magnitude() const { return std::max(std::abs(low), std::abs(high)); }
    [[nodiscard]] bool excludesZero() const { return low > 0 || high < 0; }
    [[nodiscard]] bool isFinite() const { return std::isfinite(low) && std::isfinite(high); }
    /// The signs that a value in the range may have.
    [[nodiscard]] Signs signs() const {
        if (excludesZero())
            return low > 0 ? Signs::Positive : Signs::Negative;
        return low == 0 && high == 0 ? Signs::Zero : Signs::Any;
    }
};

inline Interval operator+(Interval a, Interval b) {
    // The cap lets an end that has overflowed keep its sign.
    const auto rounding = [](double end) {
        return epsilon * std::min(std::abs(end), std::numeric_limits<double>::max());
    };
    return {a.low + b.low - rounding(a.low), a.high + b.high + rounding(a.high)};
}
inline Interval operator-(Interval a) {
    return {-a.high, -a.low};
}
inline Interval operator-(Interval a, Interval b) {
    return a + -b;
}
inline Interval operator*(Interval a, double b) {
    return b < 0 ? Interval(a.high * b, a.low * b) : Interval(a.low * b, a.high * b);
}
inline Interval operator*(Interval a, Interval b) {
    const double p = a.low * b.low;
    const double q = a.low * b.high;
    const double r = a.high * b.low;
    const double s = a.high * b.high;
    if (std::isnan(p + q + r + s))
        return {-infinity, infinity};
    return {std::min(std::min(p, q), std::min(r, s)), std::max(std::max(p, q), std::max(r, s))};
}

/// The elementary functions under one set of names, for each kind of number that a Tape runs on.
namespace math {

using std::abs, std::atan, std::cos, std::exp, std::floor, std::log, std::max, std::min, std::sin, std::sqrt, std::tan,
    std::tanh;
inline double inverse(double a) {
    return 1 / a;
}
inline double square(double a) {
    return a * a;
}
inline double sign(double a) {
    return a == 0 || std::isnan(a) ? a : std::copysign(1.0, a);
}
inline double power(double a, double exponent) {
    return std::pow(a, exponent);
}
/// The power of the size, with the sign of `a`. The exponent is positive.
inline double oddPower(double a, double exponent) {
    return std::copysign(std::pow(std::abs(a), exponent), a);
}
inline double when(double a, double b) {
    if (std::isnan(a))
        return a;
    return a >= 0 ? b : 0;
}

inline Interval inverse(Interval a) {
    return a.excludesZero() ? Interval(1 / a.high, 1 / a.low) : Interval(-infinity, infinity);
}
inline Interval abs(Interval a) {
    return {a.excludesZero() ? std::min(std::abs(a.low), std::abs(a.high)) : 0, a.magnitude()};
}
inline Interval square(Interval a) {
    return {square(abs(a).low), square(abs(a).high)};
}
inline Interval sign(Interval a) {
    return {sign(a.low), sign(a.high)};
}
inline Interval min(Interval a, Interval b) {
    return {min(a.low, b.low), min(a.high, b.high)};
}
inline Interval max(Interval a, Interval b) {
    return {max(a.low, b.low), max(a.high, b.high)};
}
inline Interval exp(Interval a) {
    return {exp(a.low), exp(a.high)};
}
inline Interval tanh(Interval a) {
    return {tanh(a.low), tanh(a.high)};
}
inline Interval atan(Interval a) {
    return {atan(a.low), atan(a.high)};
}
inline Interval floor(Interval a) {
    return {floor(a.low), floor(a.high)};
}
inline Interval oddPower(Interval a, double exponent) {
    return {oddPower(a.low, exponent), oddPower(a.high, exponent)};
}
inline Interval when(Interval a, Interval b) {
    if (a.high < 0)
        return 0;
    return a.low >= 0 ? b : Interval(min(b.low, 0.0), max(b.high, 0.0));
}
// These three cover the part of the range on which they have a value.
inline Interval log(Interval a) {
    return {log(max(a.low, 0.0)), log(a.high)};
}
inline Interval sqrt(Interval a) {
    return {sqrt(max(a.low, 0.0)), sqrt(a.high)};
}
inline Interval power(Interval a, double exponent) {
    return Interval::between(power(max(a.low, 0.0), exponent), power(a.high, exponent));
}

inline Interval cos(Interval a) {
    const auto reaches = [&](double phase) {
        constexpr double turn = 2 * std::numbers::pi;
        return !(phase + turn * std::ceil((a.low - phase) / turn) > a.high);
    };
    const Interval ends = Interval::between(cos(a.low), cos(a.high));
    return {reaches(std::numbers::pi) ? -1 : ends.low, reaches(0) ? 1 : ends.high};
}
inline Interval sin(Interval a) {
    // The ends are taken directly, since a shift by π/2 would lose small arguments.
    const Interval shifted = cos(Interval(a.low - std::numbers::pi / 2, a.high - std::numbers::pi / 2));
    const Interval ends = Interval::between(sin(a.low), sin(a.high));
    return {shifted.low == -1 ? -1 : ends.low, shifted.high == 1 ? 1 : ends.high};
}
inline Interval tan(Interval a) {
    return sin(a) * inverse(cos(a));
}

} // namespace math

} // namespace switchplane
