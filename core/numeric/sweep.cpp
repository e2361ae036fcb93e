#include "numeric/sweep.h"

namespace switchplane {

namespace {

/// How far the argument of exp, sin or tanh may move, so that a sample in the middle is within a factor e of the rest.
constexpr double gentleWidth = 2;
/// The same for a divisor, a logarithm or a root, as the ratio between the ends of its argument's range.
constexpr double gentleRatio = 4;
/// A change of this share is only rounding.
constexpr double lastDigits = 4 * epsilon;

double swingOf(const Sweep& a) {
    return std::abs(a.powers[0]) + std::abs(a.powers[1]) + std::abs(a.powers[2]) + std::abs(a.powers[3]);
}

/// Nothing stays nothing, even times infinity.
double amplified(double hidden, double gain) {
    if (hidden == 0 || gain == 0)
        return 0;
    return std::isnan(gain) ? infinity : hidden * gain;
}

/// Makes the model and the range agree, each narrowing the other where it is the better one.
[[gnu::always_inline]] inline Sweep tightened(Sweep a) {
    const double odd = std::abs(a.powers[0]) + std::abs(a.powers[2]) + a.remainder;
    const Interval model{a.centre - odd + std::min(a.powers[1], 0.0) + std::min(a.powers[3], 0.0),
                         a.centre + odd + std::max(a.powers[1], 0.0) + std::max(a.powers[3], 0.0)};
    if (model.isFinite()) {
        a.range = Interval::between(a.range.low > model.low ? a.range.low : model.low,
                                    a.range.high < model.high ? a.range.high : model.high);
    }
    if (!model.isFinite() || 2 * a.remainder > a.range.width()) {
        a.centre = a.range.middle();
        a.powers = {};
        a.remainder = a.range.width() / 2;
    }
    if (a.range.width() < a.hidden)
        a.hidden = a.range.width();
    return a;
}

bool staysClearOfZero(Interval range, double ratio = gentleRatio) {
    return range.excludesZero() && range.magnitude() <= ratio * math::abs(range).low;
}

/// A function of `a`, from its range and that of its slope there, and its value in the middle of `a`'s range.
[[gnu::always_inline]] inline Sweep applied(const Sweep& a, Interval range, Interval slope, double atMiddle,
                                            bool isGentle) {
    Sweep result;
    const double gain = slope.middle();
    result.centre = atMiddle + gain * (a.centre - a.range.middle());
    for (size_t k = 0; k < a.powers.size(); ++k)
        result.powers[k] = gain * a.powers[k];
    result.remainder = std::abs(gain) * a.remainder + slope.width() * a.range.width() / 4;
    result.range = range;
    result.degree = 1;
    // An argument that stands still, or that overflows while hiding nothing, brings nothing new.
    const bool isStill = a.range.isFinite() ? a.range.width() == 0 : a.hidden == 0;
    result.hidden = isGentle || isStill ? amplified(a.hidden, slope.magnitude()) : infinity;
    return tightened(result);
}

/// `slope` times `a` on the negative side, and `a` itself on the other.
Sweep kinked(const Sweep& a, double slope) {
    if (a.range.low >= 0)
        return a;
    if (a.range.high <= 0)
        return slope == 0 ? Sweep(0) : a * slope;
    const auto at = [&](double value) { return value < 0 ? slope * value : value; };
    Sweep result = applied(a, {0, std::max(a.range.high, slope * a.range.low)}, {slope, 1}, at(a.range.middle()), true);
    if (a.range.isFinite())
        result.hidden += (1 - slope) * std::min(-a.range.low, a.range.high);
    return tightened(result);
}

/// A term that may jump anywhere within `range`.
Sweep jumpingWithin(Interval range) {
    Sweep result = Sweep::within(range);
    result.hidden = range.width();
    return result;
}

Interval slopeOfWave(Interval angle, double slopeAtMiddle) {
    const double reach = angle.width() / 2;
    return {std::max(-1.0, slopeAtMiddle - reach), std::min(1.0, slopeAtMiddle + reach)};
}

} // namespace

Sweep Sweep::along(double centre, const std::array<double, 4>& powers) {
    Sweep result(centre);
    result.powers = powers;
    if (swingOf(result) <= lastDigits * std::abs(centre))
        return centre;
    result.range = {-infinity, infinity};
    result.degree = 1;
    return tightened(result);
}

Sweep Sweep::within(Interval range) {
    Sweep result(range.middle());
    result.remainder = range.width() / 2;
    result.range = range;
    result.degree = 1;
    return result;
}

Sweep operator+(const Sweep& a, const Sweep& b) {
    Sweep sum(a.centre + b.centre);
    for (size_t k = 0; k < a.powers.size(); ++k)
        sum.powers[k] = a.powers[k] + b.powers[k];
    sum.remainder = a.remainder + b.remainder;
    if (const double size = std::abs(a.centre);
        std::isfinite(size) && swingOf(sum) + sum.remainder <= lastDigits * size)
        return sum.centre;
    sum.range = {a.range.low + b.range.low, a.range.high + b.range.high};
    sum.hidden = a.hidden + b.hidden;
    sum.degree = std::max(a.degree, b.degree);
    return tightened(sum);
}

Sweep operator*(const Sweep& a, double factor) {
    Sweep result = a;
    result.centre *= factor;
    for (double& power : result.powers)
        power *= factor;
    result.remainder *= std::abs(factor);
    result.range = a.range * factor;
    result.hidden = amplified(a.hidden, std::abs(factor));
    return result;
}

Sweep operator*(const Sweep& a, const Sweep& b) {
    Sweep product(a.centre * b.centre);
    for (size_t k = 0; k < a.powers.size(); ++k)
        product.powers[k] = a.centre * b.powers[k] + b.centre * a.powers[k];
    product.powers[1] += a.powers[0] * b.powers[0];
    const double restOfA = swingOf(a) - std::abs(a.powers[0]) + a.remainder;
    const double restOfB = swingOf(b) - std::abs(b.powers[0]) + b.remainder;
    product.remainder = std::abs(a.centre) * b.remainder + std::abs(b.centre) * a.remainder +
                        std::abs(a.powers[0]) * restOfB + std::abs(b.powers[0]) * restOfA + restOfA * restOfB;
    product.range = a.range * b.range;
    product.hidden = amplified(a.hidden, b.range.magnitude()) + amplified(b.hidden, a.range.magnitude());
    product.degree = a.degree + b.degree;
    return tightened(product);
}

namespace math {

Sweep inverse(const Sweep& a) {
    const Interval range = inverse(a.range);
    return applied(a, range, -square(range), 1 / a.range.middle(), staysClearOfZero(a.range));
}

Sweep square(const Sweep& a) {
    Sweep result = a * a;
    result.range = square(a.range);
    if (result.degree >= steepDegree && a.range.isFinite() && !staysClearOfZero(a.range))
        result.hidden = infinity;
    return tightened(result);
}

Sweep power(const Sweep& a, double exponent) {
    const Interval range = power(a.range, exponent);
    const bool isGentle = staysClearOfZero(a.range) && staysClearOfZero(range, gentleRatio * gentleRatio);
    return applied(a, range, range * inverse(a.range) * exponent, power(a.range.middle(), exponent), isGentle);
}

Sweep oddPower(const Sweep& a, double exponent) {
    if (a.range.low >= 0)
        return power(a, exponent);
    if (a.range.high <= 0)
        return power(a * -1.0, exponent) * -1.0;
    return jumpingWithin(oddPower(a.range, exponent));
}

Sweep sqrt(const Sweep& a) {
    const Interval range = sqrt(a.range);
    return applied(a, range, inverse(range) * 0.5, sqrt(a.range.middle()), staysClearOfZero(a.range));
}

Sweep exp(const Sweep& a) {
    const Interval range = exp(a.range);
    return applied(a, range, range, sqrt(range.low) * sqrt(range.high), a.range.width() <= gentleWidth);
}

Sweep log(const Sweep& a) {
    return applied(a, log(a.range), inverse(a.range), log(a.range.middle()), staysClearOfZero(a.range));
}

Sweep sin(const Sweep& a) {
    const double middle = a.range.middle();
    return applied(a, {-1, 1}, slopeOfWave(a.range, cos(middle)), sin(middle), a.range.width() <= gentleWidth);
}

Sweep cos(const Sweep& a) {
    const double middle = a.range.middle();
    return applied(a, {-1, 1}, slopeOfWave(a.range, -sin(middle)), cos(middle), a.range.width() <= gentleWidth);
}

Sweep tan(const Sweep& a) {
    return sin(a) * inverse(cos(a));
}

Sweep tanh(const Sweep& a) {
    const Interval range = tanh(a.range);
    const Interval squared = square(range);
    return applied(a, range, {1 - squared.high, 1 - squared.low}, tanh(a.range.middle()),
                   a.range.width() <= gentleWidth);
}

Sweep atan(const Sweep& a) {
    const bool isGentle = a.range.width() <= gentleWidth || staysClearOfZero(a.range);
    return applied(a, atan(a.range), inverse(square(a.range) + 1.0), atan(a.range.middle()), isGentle);
}

Sweep abs(const Sweep& a) {
    return kinked(a, -1);
}

Sweep sign(const Sweep& a) {
    return jumpingWithin(sign(a.range));
}

Sweep floor(const Sweep& a) {
    return jumpingWithin(floor(a.range));
}

Sweep when(const Sweep& a, const Sweep& b) {
    return a.range.low >= 0 ? b : jumpingWithin(when(a.range, b.range));
}

Sweep max(const Sweep& a, const Sweep& b) {
    if (a.range.low >= b.range.high)
        return a;
    if (b.range.low >= a.range.high)
        return b;
    Sweep result = b + kinked(a + b * -1.0, 0);
    result.range = max(a.range, b.range);
    return tightened(result);
}

Sweep min(const Sweep& a, const Sweep& b) {
    return max(a * -1.0, b * -1.0) * -1.0;
}

} // namespace math

} // namespace switchplane
