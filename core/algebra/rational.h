#pragma once

#include <gmpxx.h>

#include <optional>
#include <string>
#include <string_view>

namespace switchplane {

using Rational = mpq_class;

Rational fraction(long numerator, long denominator);

/// The exact value of `12`, `.5` or `1.5e-3`. Nothing if it has more digits than the limit.
std::optional<Rational> parseDecimal(std::string_view text);

/// The shortest decimal that rounds to `value`: 0.1 is 1/10.
Rational shortestDecimal(double value);

/// The rational with the least denominator within `tolerance` of `value`.
Rational simplestNear(double value, double tolerance);

/// The nearest double; GMP's own conversion truncates.
double toDouble(const Rational& value);

/// The real root of this degree, if it is rational.
std::optional<Rational> exactRoot(const Rational& value, unsigned long degree);
Rational floorOf(const Rational& value);

bool isInteger(const Rational& value);
size_t digitCount(const Rational& value);
Rational power(const Rational& base, unsigned long exponent);

/// `3`, `1/3`, or `0.15` where a decimal is exact and reads better.
std::string toString(const Rational& value);

} // namespace switchplane
