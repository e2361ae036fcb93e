#include "stability/flow_matrix.h"

#include "algebra/arb.h"
#include "decide/ball.h"

namespace switchplane {

namespace {

/// Enough to survive 60 squarings.
constexpr long matrixBits = 1024;

/// A margin that more bits could show would take too many steps in any case.
constexpr long stayBits = 128;

class BallMatrix {
public:
    BallMatrix(size_t rows, size_t columns, long bits) : bits_(bits) {
        arb_mat_init(&value_, static_cast<long>(rows), static_cast<long>(columns));
    }
    template <class Number>
    BallMatrix(const std::vector<std::vector<Number>>& entries, long bits)
        : BallMatrix(entries.size(), entries.front().size(), bits) {
        for (size_t i = 0; i < rows(); ++i)
            for (size_t j = 0; j < columns(); ++j)
                arb_set(entry(i, j), enclose(entries[i][j], {}, bits).get());
    }
    BallMatrix(const BallMatrix&) = delete;
    BallMatrix(BallMatrix&& other) noexcept : BallMatrix(0, 0, other.bits_) { std::swap(value_, other.value_); }
    BallMatrix& operator=(BallMatrix other) {
        std::swap(value_, other.value_);
        return *this;
    }
    ~BallMatrix() { arb_mat_clear(&value_); }

    arb_struct* entry(size_t row, size_t column) {
        return arb_mat_entry_ptr(&value_, static_cast<long>(row), static_cast<long>(column));
    }

    BallMatrix operator*(const BallMatrix& other) const {
        BallMatrix product(rows(), other.columns(), bits_);
        arb_mat_mul(&product.value_, &value_, &other.value_, bits_);
        return product;
    }
    BallMatrix operator*(const Ball& factor) const {
        BallMatrix product(rows(), columns(), bits_);
        arb_mat_scalar_mul_arb(&product.value_, &value_, factor.get(), bits_);
        return product;
    }
    BallMatrix operator+(const BallMatrix& other) const {
        BallMatrix sum(rows(), columns(), bits_);
        arb_mat_add(&sum.value_, &value_, &other.value_, bits_);
        return sum;
    }
    BallMatrix operator-() const { return *this * Ball(-1); }

    [[nodiscard]] BallMatrix transposed() const {
        BallMatrix result(columns(), rows(), bits_);
        arb_mat_transpose(&result.value_, &value_);
        return result;
    }
    [[nodiscard]] BallMatrix flowFor(const Ball& time) const {
        BallMatrix flow = *this * time;
        arb_mat_exp(&flow.value_, &flow.value_, bits_);
        return flow;
    }
    [[nodiscard]] BallMatrix formAt(const BallMatrix& map) const { return map.transposed() * *this * map; }
    /// The form that says how fast this one falls along the field.
    [[nodiscard]] BallMatrix fallAlong(const BallMatrix& field) const {
        return -(field.transposed() * *this + *this * field);
    }

    /// Whether each symmetric matrix in it is, which Cholesky's method shows by succeeding.
    [[nodiscard]] bool isPositiveDefinite() const {
        BallMatrix factor(rows(), rows(), bits_);
        return arb_mat_cho(&factor.value_, &value_, bits_) != 0;
    }

    /// No eigenvalue exceeds a norm, and the largest is at least the mean.
    [[nodiscard]] Growth growth() const {
        Ball measure;
        arb_mat_frobenius_norm(measure.get(), &value_, bits_);
        if (arb_lt(measure.get(), Ball(1).get()) != 0)
            return Growth::Shrinks;
        arb_mat_trace(measure.get(), &value_, bits_);
        arb_abs(measure.get(), measure.get());
        return arb_gt(measure.get(), Ball(rows()).get()) != 0 ? Growth::Grows : Growth::Undecided;
    }

private:
    [[nodiscard]] size_t rows() const { return static_cast<size_t>(arb_mat_nrows(&value_)); }
    [[nodiscard]] size_t columns() const { return static_cast<size_t>(arb_mat_ncols(&value_)); }

    long bits_;
    arb_mat_struct value_{};
};

BallMatrix mapOf(const LinearLeg& leg) {
    BallMatrix flow = BallMatrix(leg.matrix, matrixBits).flowFor(enclose(leg.duration, {}, matrixBits));
    return leg.reset.empty() ? std::move(flow) : BallMatrix(leg.reset, matrixBits) * flow;
}

/// M(s) is the first form less the second after a stay of length s. It stays positive over a span of lengths if it is
/// positive all over that, or if it begins at least zero and M' + kM is positive for some k, since exp(ks) M then
/// rises.
class StayMargin {
public:
    explicit StayMargin(const FormsOverStay& stay)
        : field_(stay.field, stayBits), entries_(stay.entries, stayBits), atEnd_(stay.atEnd, stayBits),
          atStart_(pulledBack(stay.atStart, stay.entries), stayBits), fall_(atEnd_.fallAlong(field_)) {}

    [[nodiscard]] bool isPositiveAt(const Rational& length) const {
        return marginAt(field_.flowFor(Ball(length)) * entries_).isPositiveDefinite();
    }

    [[nodiscard]] bool staysPositive(const Rational& from, const Rational& to) const {
        const Rational half = (to - from) / 2;
        const BallMatrix ends = field_.flowFor(Ball(-half, half)) * (field_.flowFor(Ball(from + half)) * entries_);
        const BallMatrix margin = marginAt(ends);
        const BallMatrix rise = fall_.formAt(ends);
        // With a larger k the enclosure of kM would be as wide as M' itself.
        const Rational rate = 1 / (to - from) / 64;
        return margin.isPositiveDefinite() || rise.isPositiveDefinite() ||
               (rise + margin * Ball(rate)).isPositiveDefinite();
    }

private:
    [[nodiscard]] BallMatrix marginAt(const BallMatrix& ends) const { return atStart_ + -atEnd_.formAt(ends); }

    BallMatrix field_;
    BallMatrix entries_;
    BallMatrix atEnd_;
    BallMatrix atStart_;
    BallMatrix fall_;
};

} // namespace

Growth growthOver(const std::vector<LinearLeg>& legs) {
    BallMatrix period = mapOf(legs.front());
    for (size_t i = 1; i < legs.size(); ++i)
        period = mapOf(legs[i]) * period;
    for (int squarings = 0; squarings < 60 && period.growth() == Growth::Undecided; ++squarings)
        period = period * period;
    return period.growth();
}

std::optional<NearFlow> nearFlow(const LinearLeg& leg) {
    const size_t size = leg.matrix.size();
    BallMatrix flow = mapOf(leg);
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

bool fallsAlong(const ExactMatrix& field, const RationalMatrix& form) {
    return BallMatrix(form, stayBits).fallAlong(BallMatrix(field, stayBits)).isPositiveDefinite();
}

bool fallsOverStay(const FormsOverStay& stay, const Deadline& deadline) {
    constexpr long lengthBits = 60;
    constexpr int mostHalvings = 24;
    const Ball shortest = enclose(stay.shortest);
    const Ball longest = enclose(stay.longest);
    if (!shortest.isFinite() || !longest.isFinite())
        return false;
    const StayMargin margin(stay);
    Rational from = shortest.lower(lengthBits);
    const Rational to = longest.upper(lengthBits);
    if (stay.shortest.isNumber(0)) {
        RationalMatrix difference = stay.atStart;
        for (size_t i = 0; i < difference.size(); ++i)
            for (size_t j = 0; j < difference.size(); ++j)
                difference[i][j] -= stay.atEnd[i][j];
        if (definitenessOf(pulledBack(difference, stay.entries)) == Definiteness::Indefinite)
            return false;
    } else if (!margin.isPositiveAt(from)) {
        return false;
    }
    Rational width = to - from;
    for (int halvings = 0; from < to;) {
        if (halvings > mostHalvings || deadline.passed())
            return false;
        const Rational next = std::min<Rational>(from + width, to);
        const bool isShown = margin.staysPositive(from, next);
        if (isShown)
            from = next;
        width *= isShown ? Rational(2) : fraction(1, 2);
        halvings += isShown ? -1 : 1;
    }
    return true;
}

RationalMatrix identityOfRationals(size_t size) {
    RationalMatrix identity(size, std::vector<Rational>(size));
    for (size_t i = 0; i < size; ++i)
        identity[i][i] = 1;
    return identity;
}

RationalMatrix pulledBack(const RationalMatrix& form, const RationalMatrix& map) {
    const size_t size = map.front().size();
    RationalMatrix result(size, std::vector<Rational>(size));
    for (size_t k = 0; k < form.size(); ++k) {
        for (size_t j = 0; j < size; ++j) {
            Rational image;
            for (size_t l = 0; l < form.size(); ++l)
                image += form[k][l] * map[l][j];
            for (size_t i = 0; i < size; ++i)
                result[i][j] += map[k][i] * image;
        }
    }
    return result;
}

} // namespace switchplane
