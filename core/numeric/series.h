#pragma once

#include "numeric/interval.h"

#include <array>
#include <cstddef>

namespace switchplane {

/// The first `Terms` Taylor coefficients of a function of one variable.
template <class Number, size_t Terms>
struct Series {
    std::array<Number, Terms> terms{};

    Series() = default;
    Series(double constant) { terms[0] = constant; } // NOLINT(google-explicit-constructor)
    Number& operator[](size_t k) { return terms[k]; }
    const Number& operator[](size_t k) const { return terms[k]; }

    friend Series operator+(Series a, const Series& b) {
        for (size_t k = 0; k < Terms; ++k)
            a[k] = a[k] + b[k];
        return a;
    }
    friend Series operator*(Series a, double factor) {
        for (Number& term : a.terms)
            term = term * factor;
        return a;
    }
    friend Series operator*(const Series& a, const Series& b) {
        Series product;
        for (size_t k = 0; k < Terms; ++k) {
            product[k] = a[0] * b[k];
            for (size_t j = 1; j <= k; ++j)
                product[k] = product[k] + a[j] * b[k - j];
        }
        return product;
    }
};

/// A value with its derivative.
using Dual = Series<double, 2>;
using DualInterval = Series<Interval, 2>;
/// Enough terms to bound a guard that hardly changes along a step.
using TaylorModel = Series<Interval, 7>;
/// Contact of a higher order than this is taken for staying on the surface.
using ContactSeries = Series<Interval, 24>;

namespace math {

/// Coefficient `k` of the function whose derivative is `slope` times that of `a`.
template <class N, size_t T>
N chained(const Series<N, T>& a, const Series<N, T>& slope, size_t k) {
    N sum = a[k] * slope[0];
    for (size_t j = 1; j < k; ++j)
        sum = sum + a[j] * slope[k - j] * (static_cast<double>(j) / static_cast<double>(k));
    return sum;
}

template <class N, size_t T>
Series<N, T> integrated(const N& value, const Series<N, T>& a, const Series<N, T>& slope) {
    Series<N, T> result;
    result[0] = value;
    for (size_t k = 1; k < T; ++k)
        result[k] = chained(a, slope, k);
    return result;
}

template <class N, size_t T>
Series<N, T> inverse(const Series<N, T>& a) {
    Series<N, T> result;
    result[0] = inverse(a[0]);
    for (size_t k = 1; k < T; ++k) {
        N sum = 0;
        for (size_t j = 1; j <= k; ++j)
            sum = sum + a[j] * result[k - j];
        result[k] = -(sum * result[0]);
    }
    return result;
}

template <class N, size_t T>
Series<N, T> square(const Series<N, T>& a) {
    Series<N, T> result = a * a;
    result[0] = square(a[0]);
    return result;
}

/// The function with the value `value` whose logarithm changes as `a` does.
template <class N, size_t T>
Series<N, T> growing(const N& value, const Series<N, T>& a) {
    Series<N, T> result;
    result[0] = value;
    for (size_t k = 1; k < T; ++k)
        result[k] = chained(a, result, k);
    return result;
}

template <class N, size_t T>
Series<N, T> exp(const Series<N, T>& a) {
    return growing(exp(a[0]), a);
}
template <class N, size_t T>
Series<N, T> log(const Series<N, T>& a) {
    return integrated(log(a[0]), a, inverse(a));
}
template <class N, size_t T>
Series<N, T> power(const Series<N, T>& a, double exponent) {
    return growing(power(a[0], exponent), log(a) * exponent);
}
template <class N, size_t T>
Series<N, T> sqrt(const Series<N, T>& a) {
    return growing(sqrt(a[0]), log(a) * 0.5);
}

template <class N, size_t T>
std::array<Series<N, T>, 2> sineAndCosine(const Series<N, T>& a) {
    Series<N, T> sine;
    Series<N, T> cosine;
    sine[0] = sin(a[0]);
    cosine[0] = cos(a[0]);
    for (size_t k = 1; k < T; ++k) {
        sine[k] = chained(a, cosine, k);
        cosine[k] = -chained(a, sine, k);
    }
    return {sine, cosine};
}

template <class N, size_t T>
Series<N, T> sin(const Series<N, T>& a) {
    return sineAndCosine(a)[0];
}
template <class N, size_t T>
Series<N, T> cos(const Series<N, T>& a) {
    return sineAndCosine(a)[1];
}
template <class N, size_t T>
Series<N, T> tan(const Series<N, T>& a) {
    return sin(a) * inverse(cos(a));
}

template <class N, size_t T>
Series<N, T> tanh(const Series<N, T>& a) {
    Series<N, T> result;
    result[0] = tanh(a[0]);
    for (size_t k = 1; k < T; ++k)
        result[k] = chained(a, square(result) * -1.0 + 1.0, k);
    return result;
}

template <class N, size_t T>
Series<N, T> atan(const Series<N, T>& a) {
    return integrated(atan(a[0]), a, inverse(square(a) + 1.0));
}

/// Across a jump nothing bounds the derivatives.
template <size_t T>
Series<Interval, T> jumping(Interval range) {
    Series<Interval, T> result;
    result.terms.fill({-infinity, infinity});
    result[0] = range;
    return result;
}

template <class N, size_t T>
Series<N, T> floor(const Series<N, T>& a) {
    Series<N, T> result;
    result[0] = floor(a[0]);
    if constexpr (std::is_same_v<N, Interval>)
        if (result[0].width() != 0)
            return jumping<T>(result[0]);
    return result;
}

template <class N, size_t T>
Series<N, T> when(const Series<N, T>& a, const Series<N, T>& b) {
    if constexpr (std::is_same_v<N, Interval>)
        if (!(a[0].low >= 0 || a[0].high < 0))
            return jumping<T>(when(a[0], b[0]));
    Series<N, T> result;
    for (size_t k = 0; k < T; ++k)
        result[k] = when(a[0], b[k]);
    return result;
}

template <class N, size_t T>
Series<N, T> sign(const Series<N, T>& a) {
    Series<N, T> result;
    result[0] = sign(a[0]);
    return result;
}

template <class N, size_t T>
Series<N, T> abs(const Series<N, T>& a) {
    Series<N, T> result = a * sign(a);
    result[0] = abs(a[0]);
    return result;
}

template <class N, size_t T>
Series<N, T> oddPower(const Series<N, T>& a, double exponent) {
    Series<N, T> result = power(abs(a), exponent) * sign(a);
    result[0] = oddPower(a[0], exponent);
    return result;
}

template <class N, size_t T>
Series<N, T> max(const Series<N, T>& a, const Series<N, T>& b) {
    Series<N, T> result = (a + b + abs(a + b * -1.0)) * 0.5;
    result[0] = max(a[0], b[0]);
    return result;
}

template <class N, size_t T>
Series<N, T> min(const Series<N, T>& a, const Series<N, T>& b) {
    return max(a * -1.0, b * -1.0) * -1.0;
}

} // namespace math

} // namespace switchplane
