#pragma once

#include "algebra/arb.h"
#include "algebra/polynomial.h"
#include "algebra/signs.h"

#include <map>

namespace switchplane {

/// A range that is certain to hold a real number, in Arb's arithmetic. Where a function has no value it is not finite.
class Ball {
public:
    static constexpr long precision = 128;

    Ball() { arb_init(&value_); }
    explicit Ball(const Rational& value, long bits = precision);
    Ball(const Rational& low, const Rational& high);
    Ball(const Ball& other) : Ball() { arb_set(&value_, &other.value_); }
    Ball(Ball&& other) noexcept : Ball() { arb_swap(&value_, &other.value_); }
    Ball& operator=(Ball other) {
        arb_swap(&value_, &other.value_);
        return *this;
    }
    ~Ball() { arb_clear(&value_); }

    arb_struct* get() { return &value_; }
    [[nodiscard]] const arb_struct* get() const { return &value_; }
    [[nodiscard]] bool isFinite() const { return arb_is_finite(&value_) != 0; }
    /// The signs that the number may have.
    [[nodiscard]] Signs signs() const;
    /// These two need a finite ball.
    [[nodiscard]] Rational lower(long bits = precision) const;
    [[nodiscard]] Rational upper(long bits = precision) const;

private:
    arb_struct value_{};
};

Ball enclose(const Term& term, const std::map<std::string, Ball>& values = {}, long bits = Ball::precision);

/// A polynomial made ready to be enclosed over many boxes.
class BallPolynomial {
public:
    explicit BallPolynomial(const Polynomial& polynomial);
    [[nodiscard]] Ball over(const std::vector<Ball>& box) const;

private:
    std::vector<std::pair<Ball, Exponents>> monomials_;
};

} // namespace switchplane
