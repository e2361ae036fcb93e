#include "drawing/curve_fit.h"

#include "base/collections.h"
#include "drawing/snap.h"
#include "numeric/matrix.h"

namespace switchplane {

namespace {

/// Ever finer roundings of a coefficient, from the simplest on.
std::optional<Rational> roundingOf(double value, int level) {
    const double size = std::abs(value);
    if (level == 0 || size == 0)
        return 0;
    if (level <= 4)
        return size > 0.6 / level && size < 10 ? std::optional(roundedTo(value, fraction(1, level))) : std::nullopt;
    return roundedTo(value, roundStep(0.999 * std::pow(10.0, std::floor(std::log10(size)) - (level - 5))));
}

/// The monomials of a basis and their slopes, at some pixels.
class CurveSamples {
public:
    CurveSamples(const Plane& plane, const Polyline& pixels, const Basis& basis)
        : pixels_(pixels), values_(Matrix::zero(pixels.size(), basis.size())),
          slopes_(Matrix::zero(2 * pixels.size(), basis.size())), scales_(basis.size(), 1e-300) {
        const auto raised = [](double base, unsigned long exponent) {
            return std::pow(base, static_cast<double>(exponent));
        };
        const auto slope = [&](double base, unsigned long exponent) {
            return exponent == 0 ? 0 : static_cast<double>(exponent) * raised(base, exponent - 1);
        };
        const Xy reach{std::abs(plane.x.centre()) + plane.x.size() / 2,
                       std::abs(plane.y.centre()) + plane.y.size() / 2};
        for (size_t k = 0; k < basis.size(); ++k) {
            const auto [i, j] = std::pair(basis[k][0], basis[k][1]);
            scales_[k] = raised(reach.x, i) * raised(reach.y, j);
            for (size_t row = 0; row < pixels.size(); ++row) {
                const Xy at = plane.pointAt(pixels[row]);
                values_.at(row, k) = raised(at.x, i) * raised(at.y, j) / scales_[k];
                slopes_.at(2 * row, k) = slope(at.x, i) * raised(at.y, j) / scales_[k] * plane.x.size() / plane.width;
                slopes_.at(2 * row + 1, k) =
                    -raised(at.x, i) * slope(at.y, j) / scales_[k] * plane.y.size() / plane.height;
            }
        }
    }

    /// Taubin's fit, which weighs the values by the slopes.
    [[nodiscard]] Vector bestFit() const { return unscaled(leastRatio(values_, slopes_)); }

    /// How much each coefficient matters within the view.
    [[nodiscard]] Vector scaled(Vector coefficients) const {
        std::ranges::transform(coefficients, scales_, coefficients.begin(), std::multiplies());
        return coefficients;
    }

    /// The coefficients that are not fixed, changed as little as a best fit allows.
    [[nodiscard]] Vector refitted(const Vector& coefficients, const std::vector<std::optional<Rational>>& fixed) const {
        Vector result = scaled(coefficients);
        Matrix free = values_;
        for (size_t k = 0; k < fixed.size(); ++k) {
            if (!fixed[k])
                continue;
            result[k] = toDouble(*fixed[k]) * scales_[k];
            for (size_t row = 0; row < free.rows; ++row)
                free.at(row, k) = 0;
        }
        const Vector change = leastSquares(free, values_ * result);
        std::ranges::transform(result, change, result.begin(), std::minus());
        return unscaled(result);
    }

    /// To first order, whether every pixel is this near the curve.
    [[nodiscard]] bool fits(const Vector& coefficients, double tolerance) const {
        const Vector values = values_ * scaled(coefficients);
        const Vector slopes = slopes_ * scaled(coefficients);
        Signs sides = Signs::None;
        for (size_t row = 0; row < values.size(); ++row) {
            const Xy slope{slopes[2 * row], slopes[2 * row + 1]};
            if (!(std::abs(values[row]) < tolerance * slope.length()))
                return false;
            if (row >= 3 && (pixels_[row] - pixels_[row - 3]).length() < 60)
                sides = sides | signOf(slope.turned().dot(pixels_[row] - pixels_[row - 3]));
        }
        // A stroke that has the positive side now to its left and now to its right has jumped between branches.
        return (sides & Signs::NonZero) != Signs::NonZero;
    }

private:
    [[nodiscard]] Vector unscaled(Vector coefficients) const {
        std::ranges::transform(coefficients, scales_, coefficients.begin(), std::divides());
        return coefficients;
    }

    const Polyline& pixels_;
    Matrix values_;
    Matrix slopes_;
    Vector scales_;
};

/// Points at equal distances along a stroke, so that where the hand was slow counts no more.
Polyline evenlySpaced(const Polyline& stroke, double spacing) {
    Polyline points{stroke.front()};
    for (const Xy pixel : stroke)
        while ((pixel - points.back()).length() >= spacing)
            points.push_back(points.back() + (pixel - points.back()).unit() * spacing);
    return points;
}

std::optional<Polynomial> firstFit(const Plane& plane, const Polyline& pixels, const std::vector<Basis>& bases,
                                   double tolerance) {
    for (const Basis& basis : bases)
        if (auto curve = fitCurve(plane, pixels, basis, tolerance))
            return curve;
    return std::nullopt;
}

} // namespace

Ring ringOf(const Plane& plane) {
    return Ring({plane.isAgainstTime ? "(time)" : plane.acrossName(), plane.upName()});
}

Basis fullBasis(unsigned long degree) {
    Basis basis;
    for (unsigned long total = degree + 1; total-- > 0;)
        for (unsigned long second = 0; second <= total; ++second)
            basis.push_back({total - second, second});
    return basis;
}

Basis graphBasis(size_t dependent, unsigned long degree) {
    Basis basis{dependent == 1 ? Exponents{0, 1} : Exponents{1, 0}};
    for (unsigned long exponent = degree + 1; exponent-- > 0;)
        basis.push_back(dependent == 1 ? Exponents{exponent, 0} : Exponents{0, exponent});
    return basis;
}

std::optional<Polynomial> fitCurve(const Plane& plane, const Polyline& pixels, const Basis& basis, double tolerance) {
    const CurveSamples samples(plane, pixels, basis);
    Vector coefficients = samples.bestFit();
    if (!samples.fits(coefficients, tolerance))
        return std::nullopt;
    // The first coefficient that matters about as much as any other of its degree becomes 1.
    const Vector weights = samples.scaled(coefficients);
    double heaviest = 0;
    for (size_t k = 0; k < basis.size() && degreeOf(basis[k]) == degreeOf(basis[0]); ++k)
        heaviest = std::max(heaviest, std::abs(weights[k]));
    const auto lead = static_cast<size_t>(
        std::ranges::find_if(weights, [&](double weight) { return std::abs(weight) >= heaviest / 5; }) -
        weights.begin());
    coefficients = mapped(coefficients, [&, divisor = coefficients[lead]](double value) { return value / divisor; });
    if (!allFinite(coefficients))
        return std::nullopt;

    std::vector<std::optional<Rational>> fixed(basis.size());
    fixed[lead] = 1;
    constexpr int finestLevel = 18;
    for (int level = 0; level <= finestLevel; ++level) {
        for (size_t k = 0; k < basis.size(); ++k) {
            const auto rounded = fixed[k] ? std::nullopt : roundingOf(coefficients[k], level);
            if (!rounded)
                continue;
            fixed[k] = rounded;
            const Vector trial = samples.refitted(coefficients, fixed);
            if (samples.fits(trial, tolerance))
                coefficients = trial;
            else if (level < finestLevel)
                fixed[k].reset();
        }
    }
    std::vector<Monomial> monomials;
    for (size_t k = 0; k < basis.size(); ++k)
        monomials.push_back({fixed[k].value(), basis[k]});
    return Polynomial(ringOf(plane), monomials);
}

std::optional<Polynomial> curveThrough(const Plane& plane, const Polyline& pixels, double tolerance) {
    const auto isMonotone = [&](double Xy::*axis) {
        return std::ranges::adjacent_find(pixels, std::less_equal(), axis) == pixels.end() ||
               std::ranges::adjacent_find(pixels, std::greater_equal(), axis) == pixels.end();
    };
    std::vector<Basis> bases{fullBasis(1)};
    for (const size_t dependent : {1U, 0U})
        for (unsigned long degree = 2;
             degree < std::min<size_t>(pixels.size(), 8) && isMonotone(dependent == 1 ? &Xy::x : &Xy::y); ++degree)
            bases.push_back(graphBasis(dependent, degree));
    append(bases, {graphBasis(1, 2), graphBasis(0, 2), fullBasis(2), fullBasis(3), fullBasis(4)});
    return firstFit(plane, pixels, bases, tolerance);
}

std::optional<Polynomial> curveAlong(const Plane& plane, const Polyline& stroke) {
    double reach = 0;
    for (const Xy pixel : stroke)
        reach = std::max(reach, (pixel - stroke.front()).length());
    if (reach < 20)
        return std::nullopt;
    const Polyline points = evenlySpaced(stroke, std::clamp(reach / 40, 4.0, 18.0));
    std::vector<Basis> bases{fullBasis(1)};
    for (unsigned long degree = 2; degree <= 4; ++degree)
        append(bases, {graphBasis(1, degree), graphBasis(0, degree), fullBasis(degree)});
    // A hand strays by a few hundredths of a stroke's size. A stroke that no curve follows so well gets more room.
    for (const double room : {1, 2, 4})
        if (auto curve = firstFit(plane, points, bases, room * std::max(5.0, 0.035 * reach)))
            return curve;
    return std::nullopt;
}

} // namespace switchplane
