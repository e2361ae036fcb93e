// Terms are evaluated in Arb's balls, from their exact constants. A limit is found by moving the point a little and
// then far less, in several directions: all the values that exist must agree, or shrink toward zero.

#include "numeric/precise.h"

#include "algebra/arb.h"
#include "algebra/flint_rational.h"

#include <unordered_map>

namespace switchplane {

namespace {

/// The nudges, as powers of 2, lie far below the digits of a double. The bits let the finer one cancel four times over.
constexpr slong coarseNudge = -80;
constexpr slong fineNudge = -160;
constexpr slong bitsForLimits = 768;
constexpr slong bitsForValues = 192;
constexpr double noValue = std::numeric_limits<double>::quiet_NaN();

class PreciseNumber {
public:
    PreciseNumber() { arb_init(&ball_); }
    ~PreciseNumber() { arb_clear(&ball_); }
    PreciseNumber(const PreciseNumber&) = delete;
    PreciseNumber& operator=(const PreciseNumber&) = delete;
    arb_ptr get() { return &ball_; }

private:
    arb_struct ball_{};
};

class PrecisePoint {
public:
    PrecisePoint(const std::vector<std::string>& inputs, const double* point, slong bits)
        : inputs_(inputs), point_(point), bits_(bits) {}

    /// Moves each input by about 2^`exponent` of its size. Opposite values of `direction` give opposite moves.
    void nudge(slong exponent, double direction) {
        nudge_ = exponent;
        direction_ = direction;
    }

    double valueOf(const Term& term) {
        arb_srcptr ball = ballOf(term);
        constexpr slong doubleBits = 53;
        if (arb_is_finite(ball) == 0)
            return noValue;
        if (arb_rel_accuracy_bits(ball) >= doubleBits)
            return arf_get_d(arb_midref(ball), ARF_RND_NEAR);
        return mag_cmp_2exp_si(arb_radref(ball), -bits_ / 2) < 0 && arb_contains_zero(ball) != 0 ? 0 : noValue;
    }

private:
    struct Hash {
        size_t operator()(const Term& term) const { return term.hash(); }
    };

    arb_srcptr ballOf(const Term& term) {
        const auto [entry, isNew] = known_.try_emplace(term);
        arb_ptr result = entry->second.get();
        if (isNew)
            compute(result, term);
        return result;
    }

    void setInput(arb_ptr result, const std::string& name) const {
        const auto index = std::ranges::find(inputs_, name) - inputs_.begin();
        const double value = point_[index];
        PreciseNumber move;
        // Sines of whole numbers are in no simple ratio, so the move lies along no surface that a model would name.
        arb_set_d(move.get(), std::sin(direction_ * static_cast<double>(index + 1)) * (value == 0 ? 1 : value));
        arb_mul_2exp_si(move.get(), move.get(), nudge_);
        arb_set_d(result, value);
        arb_add(result, result, move.get(), bits_);
    }

    void compute(arb_ptr result, const Term& term) {
        switch (term.kind()) {
        case Term::Kind::Number: return arb_set_fmpq(result, FlintRational(term.number()).get(), bits_);
        case Term::Kind::Name: return setInput(result, term.name());
        case Term::Kind::Pi: return arb_const_pi(result, bits_);
        case Term::Kind::Sum:
            for (const Term& operand : term.operands())
                arb_add(result, result, ballOf(operand), bits_);
            return;
        case Term::Kind::Product:
            arb_one(result);
            for (const Term& operand : term.operands())
                arb_mul(result, result, ballOf(operand), bits_);
            return;
        case Term::Kind::Reciprocal: return arb_inv(result, ballOf(term.operand()), bits_);
        case Term::Kind::Power: return power(result, term);
        case Term::Kind::Call:
            return call(result, term.function(), ballOf(term.operand()), ballOf(term.operands().back()));
        }
    }

    void power(arb_ptr result, const Term& term) {
        arb_srcptr base = ballOf(term.operand());
        if (!term.isOddRoot() || arb_is_negative(base) == 0)
            return arb_pow(result, base, ballOf(term.operand(1)), bits_);
        arb_neg(result, base);
        arb_pow(result, result, ballOf(term.operand(1)), bits_);
        if (term.operand(1).number().get_num() % 2 != 0)
            arb_neg(result, result);
    }

    void call(arb_ptr result, Function function, arb_srcptr a, arb_srcptr b) const {
        if (arb_is_finite(a) == 0 || (arb_is_finite(b) == 0 && function != Function::When))
            return arb_indeterminate(result);
        switch (function) {
        case Function::Sin: return arb_sin(result, a, bits_);
        case Function::Cos: return arb_cos(result, a, bits_);
        case Function::Tan: return arb_tan(result, a, bits_);
        case Function::Exp: return arb_exp(result, a, bits_);
        case Function::Log: return arb_log(result, a, bits_);
        case Function::Sqrt: return arb_sqrt(result, a, bits_);
        case Function::Tanh: return arb_tanh(result, a, bits_);
        case Function::Atan: return arb_atan(result, a, bits_);
        case Function::Floor: return arb_floor(result, a, bits_);
        case Function::When: return arb_is_negative(a) != 0 ? arb_zero(result) : arb_set(result, b);
        case Function::Abs: return arb_abs(result, a);
        case Function::Sign: return arb_sgn(result, a);
        // Arb's own would widen the smaller of two far-apart numbers by the error of the larger.
        case Function::Min: return arb_set(result, arf_cmp(arb_midref(a), arb_midref(b)) < 0 ? a : b);
        case Function::Max: return arb_set(result, arf_cmp(arb_midref(a), arb_midref(b)) > 0 ? a : b);
        }
    }

    const std::vector<std::string>& inputs_;
    const double* point_;
    slong bits_;
    slong nudge_ = 0;
    double direction_ = 0;
    std::unordered_map<Term, PreciseNumber, Hash> known_;
};

bool agreeAsLimits(double a, double b) {
    // Loose enough for a term that nears its limit only as a square root does.
    constexpr double agreement = 1e-9;
    return std::abs(a - b) <= agreement * std::abs(a);
}

} // namespace

double preciseValue(const Term& term, const std::vector<std::string>& inputs, const double* point) {
    if (const double value = PrecisePoint(inputs, point, bitsForValues).valueOf(term); !std::isnan(value))
        return value;
    // A term that falls by this much between the two nudges tends to zero at least as an eighth root does.
    constexpr double vanishing = 1e-3;
    double limit = noValue;
    for (const double direction : {1, -1, 2, -2}) {
        const auto nudgedBy = [&](slong exponent) {
            PrecisePoint nudged(inputs, point, bitsForLimits);
            nudged.nudge(exponent, direction);
            return nudged.valueOf(term);
        };
        const double coarse = nudgedBy(coarseNudge);
        if (std::isnan(coarse))
            continue;
        const double fine = nudgedBy(fineNudge);
        const bool vanishes = std::isfinite(coarse) && std::abs(fine) <= vanishing * std::abs(coarse);
        const double here = vanishes ? 0 : fine;
        if (!(vanishes || agreeAsLimits(fine, coarse)) || !(std::isnan(limit) || agreeAsLimits(limit, here)))
            return noValue;
        limit = here;
    }
    return limit;
}

} // namespace switchplane
