#include "drawing/snap.h"

namespace switchplane {

namespace {

Rational snappedAlong(double value, const Range& range, double pixels, bool isMagnetic) {
    const double pixel = range.size() / pixels;
    if (!isMagnetic)
        return roundedTo(value, roundStep(pixel / 2));
    if (std::abs(value) < 10 * pixel)
        return 0;
    const Rational step = gridStep(range, pixels);
    for (const Rational& onGrid : {roundedTo(value, step), roundedTo(value, step / 2)})
        if (std::abs(toDouble(onGrid) - value) < 7 * pixel)
            return onGrid;
    return roundedTo(value, roundStep(4 * pixel));
}

} // namespace

Rational roundStep(double least) {
    const auto exponent = static_cast<long>(std::floor(std::log10(least > 1e-300 ? std::min(least, 1e300) : 1e-300)));
    const Rational ten =
        power(exponent < 0 ? fraction(1, 10) : Rational(10), static_cast<unsigned long>(std::abs(exponent)));
    for (const int factor : {1, 2, 5})
        if (toDouble(ten * factor) >= least)
            return ten * factor;
    return ten * 10;
}

Rational roundedTo(double value, const Rational& step) {
    const double count = std::round(value / toDouble(step));
    return Rational(std::isfinite(count) ? count : 0) * step;
}

Rational gridStep(const Range& range, double pixels) {
    return roundStep(range.size() / pixels * 44);
}

ExactXy snapped(const Plane& plane, Xy pixel, bool isMagnetic) {
    const Xy point = plane.pointAt(pixel);
    return {snappedAlong(point.x, plane.x, plane.width, isMagnetic),
            snappedAlong(point.y, plane.y, plane.height, isMagnetic)};
}

ExactXy snappedMove(const Plane& plane, Xy pixels, bool isMagnetic) {
    return snapped(plane, plane.pixelOf(Xy{}) + pixels, isMagnetic);
}

} // namespace switchplane
