#include "algebra/rational.h"

#include "base/limits.h"
#include "base/text.h"

#include <charconv>
#include <cmath>

namespace switchplane {

namespace {

Rational simplestBetween(const Rational& low, const Rational& high) {
    if (low <= 0 && high >= 0)
        return 0;
    if (high < 0)
        return -simplestBetween(-high, -low);
    const mpz_class whole = low.get_num() / low.get_den();
    if (whole == low)
        return low;
    if (whole + 1 <= high)
        return {whole + 1};
    return whole + 1 / simplestBetween(1 / (high - whole), 1 / (low - whole));
}

} // namespace

Rational fraction(long numerator, long denominator) {
    return Rational(numerator) / denominator;
}

std::optional<Rational> parseDecimal(std::string_view text) {
    const size_t mark = std::min(text.find_first_of("eE"), text.size());
    long exponent = 0;
    if (mark < text.size()) {
        const char* first = text.data() + mark + (text[mark + 1] == '+' ? 2 : 1);
        int written = 0;
        if (std::from_chars(first, text.data() + text.size(), written).ec != std::errc())
            return std::nullopt;
        exponent = written;
    }
    std::string digits(text.substr(0, mark));
    if (const size_t point = digits.find('.'); point != std::string::npos) {
        digits.erase(point, 1);
        exponent -= static_cast<long>(digits.size() - point);
    }
    const auto shift = static_cast<unsigned long>(std::labs(exponent));
    if (digits.size() + (exponent > 0 ? shift : 0) > limits::digits || shift > limits::digits)
        return std::nullopt;
    const Rational whole(mpz_class(digits, 10));
    const Rational scale = power(10, shift);
    return exponent >= 0 ? Rational(whole * scale) : Rational(whole / scale);
}

Rational shortestDecimal(double value) {
    return parseDecimal(exactNumber(value)).value_or(0);
}

Rational simplestNear(double value, double tolerance) {
    const Rational nearestWhole(std::round(value));
    if (std::abs(value) > tolerance && std::abs(std::round(value) - value) <= tolerance)
        return nearestWhole;
    return simplestBetween(Rational(value) - Rational(tolerance), Rational(value) + Rational(tolerance));
}

double toDouble(const Rational& value) {
    constexpr size_t largestExponent = 1024;
    if (mpz_sizeinbase(value.get_num_mpz_t(), 2) > mpz_sizeinbase(value.get_den_mpz_t(), 2) + largestExponent)
        return sgn(value) * HUGE_VAL;
    const double truncated = value.get_d();
    if (!std::isfinite(truncated))
        return truncated;
    return truncated + Rational(value - Rational(truncated)).get_d();
}

std::optional<Rational> exactRoot(const Rational& value, unsigned long degree) {
    Rational root;
    const bool isExact = (value >= 0 || degree % 2 == 1) &&
                         mpz_root(root.get_num_mpz_t(), value.get_num_mpz_t(), degree) != 0 &&
                         mpz_root(root.get_den_mpz_t(), value.get_den_mpz_t(), degree) != 0;
    return isExact ? std::optional(root) : std::nullopt;
}

Rational floorOf(const Rational& value) {
    mpz_class whole;
    mpz_fdiv_q(whole.get_mpz_t(), value.get_num_mpz_t(), value.get_den_mpz_t());
    return whole;
}

bool isInteger(const Rational& value) {
    return value.get_den() == 1;
}

size_t digitCount(const Rational& value) {
    return std::max(mpz_sizeinbase(value.get_num_mpz_t(), 10), mpz_sizeinbase(value.get_den_mpz_t(), 10));
}

Rational power(const Rational& base, unsigned long exponent) {
    Rational result;
    mpz_pow_ui(result.get_num_mpz_t(), base.get_num_mpz_t(), exponent);
    mpz_pow_ui(result.get_den_mpz_t(), base.get_den_mpz_t(), exponent);
    return result;
}

std::string toString(const Rational& value) {
    constexpr size_t mostDecimals = 20;
    if (value.get_den() % 5 != 0)
        return value.get_str();
    Rational scaled = abs(value);
    for (size_t decimals = 1; decimals <= mostDecimals; ++decimals) {
        scaled *= 10;
        if (isInteger(scaled)) {
            std::string digits = scaled.get_str();
            digits.insert(0, decimals + 1 - std::min(digits.size(), decimals + 1), '0');
            return (value < 0 ? "-" : "") + digits.insert(digits.size() - decimals, ".");
        }
    }
    return value.get_str();
}

} // namespace switchplane
