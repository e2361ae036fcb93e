#include "stability/flow_matrix.h"

#include "algebra/arb.h"
#include "decide/ball.h"

namespace switchplane {

namespace {

/// Enough to survive 60 squarings.
constexpr long matrixBits = 1024;

class BallMatrix {
public:
    explicit BallMatrix(size_t size) : size_(static_cast<long>(size)) {
        arb_mat_init(&value_, size_, size_);
        arb_mat_one(&value_);
    }
    BallMatrix(const BallMatrix&) = delete;
    BallMatrix& operator=(const BallMatrix&) = delete;
    ~BallMatrix() { arb_mat_clear(&value_); }

    void follow(const LinearLeg& leg) {
        BallMatrix flow(leg.matrix.size());
        for (size_t i = 0; i < leg.matrix.size(); ++i)
            for (size_t j = 0; j < leg.matrix.size(); ++j)
                arb_set(flow.entry(i, j), enclose(leg.matrix[i][j] * leg.duration, {}, matrixBits).get());
        arb_mat_exp(&flow.value_, &flow.value_, matrixBits);
        arb_mat_mul(&value_, &flow.value_, &value_, matrixBits);
    }

    void square() { arb_mat_sqr(&value_, &value_, matrixBits); }
    arb_struct* entry(size_t row, size_t column) {
        return arb_mat_entry_ptr(&value_, static_cast<long>(row), static_cast<long>(column));
    }

    /// No eigenvalue exceeds a norm, and the largest is at least the mean.
    [[nodiscard]] Growth growth() const {
        Ball measure;
        arb_mat_frobenius_norm(measure.get(), &value_, matrixBits);
        if (arb_lt(measure.get(), Ball(1).get()) != 0)
            return Growth::Shrinks;
        arb_mat_trace(measure.get(), &value_, matrixBits);
        arb_abs(measure.get(), measure.get());
        return arb_gt(measure.get(), Ball(size_).get()) != 0 ? Growth::Grows : Growth::Undecided;
    }

private:
    long size_;
    arb_mat_struct value_{};
};

} // namespace

Growth growthOver(const std::vector<LinearLeg>& legs) {
    BallMatrix period(legs.front().matrix.size());
    for (const LinearLeg& leg : legs)
        period.follow(leg);
    for (int squarings = 0; squarings < 60 && period.growth() == Growth::Undecided; ++squarings)
        period.square();
    return period.growth();
}

std::optional<NearFlow> nearFlow(const LinearLeg& leg) {
    const size_t size = leg.matrix.size();
    BallMatrix flow(size);
    flow.follow(leg);
    const mpz_class grid = mpz_class(1) << 48;
    NearFlow near{{size, std::vector<Rational>(size)}, Rational(2, grid)};
    near.error.canonicalize();
    for (size_t i = 0; i < size * size; ++i) {
        Ball entry;
        arb_set(entry.get(), flow.entry(i / size, i % size));
        if (!entry.isFinite() || arf_cmpabs_2exp_si(arb_midref(entry.get()), 60) > 0 ||
            mag_cmp_2exp_si(arb_radref(entry.get()), -50) > 0)
            return std::nullopt;
        // Truncating the centre to the grid moves it by less than one step, and the radius is less than another.
        arb_mul_2exp_si(entry.get(), entry.get(), 48);
        mag_zero(arb_radref(entry.get()));
        const bool isTiny = arf_cmpabs_2exp_si(arb_midref(entry.get()), 0) < 0;
        near.entries[i / size][i % size] =
            isTiny ? Rational(0) : Rational(Rational(mpz_class(entry.lower(2 * matrixBits))) / grid);
    }
    return near;
}

} // namespace switchplane
