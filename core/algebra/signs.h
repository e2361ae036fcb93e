#pragma once

#include <cstdint>

namespace switchplane {

/// A set of signs. It also stands for a comparison: `a >= b` says that a - b has a sign in NonNegative.
enum class Signs : std::uint8_t {
    None = 0,
    Negative = 1,
    Zero = 2,
    NonPositive = 3,
    Positive = 4,
    NonZero = 5,
    NonNegative = 6,
    Any = 7
};

constexpr Signs operator|(Signs a, Signs b) {
    return static_cast<Signs>(static_cast<int>(a) | static_cast<int>(b));
}

constexpr Signs operator&(Signs a, Signs b) {
    return static_cast<Signs>(static_cast<int>(a) & static_cast<int>(b));
}

constexpr Signs operator~(Signs a) {
    return static_cast<Signs>(static_cast<int>(a) ^ static_cast<int>(Signs::Any));
}

constexpr bool overlap(Signs a, Signs b) {
    return (a & b) != Signs::None;
}

constexpr bool isStrict(Signs signs) {
    return !overlap(signs, Signs::Zero);
}

/// The signs of the negated values.
constexpr Signs mirrored(Signs signs) {
    return (signs & Signs::Zero) | (overlap(signs, Signs::Negative) ? Signs::Positive : Signs::None) |
           (overlap(signs, Signs::Positive) ? Signs::Negative : Signs::None);
}

template <class Number>
constexpr Signs signOf(const Number& value) {
    if (value > 0)
        return Signs::Positive;
    if (value < 0)
        return Signs::Negative;
    return value == 0 ? Signs::Zero : Signs::None;
}

} // namespace switchplane
