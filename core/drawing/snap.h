#pragma once

#include "algebra/rational.h"
#include "portrait/plane.h"

namespace switchplane {

/// A point with short, exact coordinates.
struct ExactXy {
    Rational x;
    Rational y;

    [[nodiscard]] Xy rough() const { return {toDouble(x), toDouble(y)}; }
    bool operator==(const ExactXy&) const = default;
};

/// The least of 1, 2 and 5 times a power of ten that is at least `least`.
Rational roundStep(double least);

/// The multiple of `step` that is nearest to `value`.
Rational roundedTo(double value, const Rational& step);

/// The distance between grid lines along an axis of `pixels` pixels.
Rational gridStep(const Range& range, double pixels);

/// The point at a pixel, with no more digits than a pixel can tell.
/// If `isMagnetic`, it is drawn to the axes, to the grid and to the points halfway between its lines.
ExactXy snapped(const Plane& plane, Xy pixel, bool isMagnetic);

/// A move by so many pixels, rounded in the same way.
ExactXy snappedMove(const Plane& plane, Xy pixels, bool isMagnetic);

} // namespace switchplane
