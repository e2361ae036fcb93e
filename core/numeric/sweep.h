#pragma once

// What a term does while a parameter τ sweeps from -1 to 1, and how much of that samples could miss.
//
// The term is enclosed by a Taylor model: a quartic in τ, give or take a remainder. Each function is then asked whether
// its argument moves so little that it is gentle there: far from a pole, a kink or the end of a root, and not through
// many factors of e or turns of a sine. A few samples describe a term whose functions are all gentle. A function that
// is not may hide anything within its range, and that amount is carried on to the result as `hidden`.

#include "numeric/series.h"

namespace switchplane {

struct Sweep {
    double centre = 0;
    /// The factors of τ to τ⁴.
    std::array<double, 4> powers{};
    double remainder = 0;
    Interval range;
    /// A bound on the part of the term that may come and go between samples.
    double hidden = 0;
    /// As a polynomial in the inputs and in the results of functions. A high power is a pulse too.
    float degree = 0;

    Sweep() = default;
    Sweep(double constant) : centre(constant), range(constant) {} // NOLINT(google-explicit-constructor)
    static Sweep along(double centre, const std::array<double, 4>& powers);
    static Sweep within(Interval range);
};

/// From this degree on a power is not taken to be gentle everywhere.
constexpr int steepDegree = 8;

Sweep operator+(const Sweep& a, const Sweep& b);
Sweep operator*(const Sweep& a, double factor);
Sweep operator*(const Sweep& a, const Sweep& b);

namespace math {

Sweep inverse(const Sweep& a);
Sweep square(const Sweep& a);
Sweep power(const Sweep& a, double exponent);
Sweep oddPower(const Sweep& a, double exponent);
Sweep sqrt(const Sweep& a);
Sweep exp(const Sweep& a);
Sweep log(const Sweep& a);
Sweep sin(const Sweep& a);
Sweep cos(const Sweep& a);
Sweep tan(const Sweep& a);
Sweep tanh(const Sweep& a);
Sweep atan(const Sweep& a);
Sweep floor(const Sweep& a);
Sweep when(const Sweep& a, const Sweep& b);
Sweep abs(const Sweep& a);
Sweep sign(const Sweep& a);
Sweep min(const Sweep& a, const Sweep& b);
Sweep max(const Sweep& a, const Sweep& b);

} // namespace math

} // namespace switchplane
