#include "tools/sketches.h"

#include "base/collections.h"
#include "drawing/curve_fit.h"
#include "drawing/figures.h"
#include "language/printer.h"
#include "support/words.h"

namespace switchplane {

namespace {

using Points = Sketch::Points;
using Curve = std::optional<Polynomial>;

Polyline pixelsOf(const Plane& plane, const Points& points) {
    return mapped(points, [&](const ExactXy& point) { return plane.pixelOf(point.rough()); });
}

Curve lineOf(const Pointer& pointer, const Points& points) {
    const Ring ring = ringOf(pointer.plane);
    if (pointer.plane.isAgainstTime)
        return Polynomial::variable(ring, 1) - Polynomial(ring, points[1].y);
    const Polyline pixels = pixelsOf(pointer.plane, points);
    return fitCurve(pointer.plane, pixels, fullBasis(1),
                    pointer.isMagnetic() ? std::min(9.0, (pixels[1] - pixels[0]).length() / 25) : 1);
}

Curve curveOf(const Ring& ring, const Ellipse& ellipse) {
    if (ellipse.squares.x == 0 || ellipse.squares.y == 0)
        return std::nullopt;
    const auto [left, right] = ellipse.sides(ring);
    return toPolynomial(left - right, ring);
}

Curve circleOf(const Pointer& pointer, const Points& points) {
    const double radius = (points[1].rough() - points[0].rough()).length();
    const Rational square = power(
        snappedMove(pointer.plane, {radius / pointer.plane.x.size() * pointer.plane.width, 0}, pointer.isMagnetic()).x,
        2);
    return curveOf(ringOf(pointer.plane), {points[0], {square, square}});
}

Curve ellipseOf(const Pointer& pointer, const Points& points) {
    return curveOf(ringOf(pointer.plane),
                   {points[0], {power(points[1].x - points[0].x, 2), power(points[1].y - points[0].y, 2)}});
}

Sketch surfaceSketch(Sketch::Input input, const QString& prompt,
                     const std::function<Curve(const Pointer&, const Points&)>& curve) {
    return {input, false, prompt, [curve](const Pointer& pointer, const Points& points) {
                const Curve drawn = curve(pointer, points);
                return drawn ? std::optional(surfaceText(*drawn)) : std::nullopt;
            }};
}

/// The set on which the curve's polynomial is not positive.
Sketch setSketch(const QString& prompt, const std::function<Curve(const Pointer&, const Points&)>& curve) {
    return {Sketch::Input::TwoPoints, true, prompt, [curve](const Pointer& pointer, const Points& points) {
                const Curve drawn = curve(pointer, points);
                return drawn ? std::optional(toString(tidyComparison(*drawn, Signs::NonPositive))) : std::nullopt;
            }};
}

} // namespace

Sketch lineSketch() {
    return surfaceSketch(Sketch::Input::TwoPoints, words("Drag along the line, or click two of its points."), lineOf);
}

Sketch circleSketch() {
    return surfaceSketch(Sketch::Input::TwoPoints, words("Drag from the centre to the rim."), circleOf);
}

Sketch ellipseSketch() {
    return surfaceSketch(Sketch::Input::TwoPoints, words("Drag from the centre to a corner of the box around it."),
                         ellipseOf);
}

Sketch curveSketch() {
    return surfaceSketch(Sketch::Input::ManyPoints,
                         words("Click points of the curve; double-click the last, or press Enter."),
                         [](const Pointer& pointer, const Points& points) {
                             return curveThrough(pointer.plane, pixelsOf(pointer.plane, points), 1.5);
                         });
}

Sketch freehandSketch() {
    return surfaceSketch(Sketch::Input::Stroke, words("Draw a stroke; the simplest curve that follows it is found."),
                         [](const Pointer& pointer, const Points& points) {
                             return curveAlong(pointer.plane, pixelsOf(pointer.plane, points));
                         });
}

Sketch discSketch() {
    return setSketch(words("Drag from the centre to the rim."), circleOf);
}

Sketch ovalSketch() {
    return setSketch(words("Drag from the centre to a corner of the box around it."), ellipseOf);
}

Sketch boxSketch() {
    return {Sketch::Input::TwoPoints, true, words("Drag from one corner to the opposite one."),
            [](const Pointer& pointer, const Points& points) { return boxText(pointer.plane, points[0], points[1]); }};
}

Sketch polygonSketch() {
    return {Sketch::Input::ManyPoints, true, words("Click the corners; double-click the last, or press Enter."),
            [](const Pointer& pointer, const Points& points) {
                const auto formula = polygonFormula(ringOf(pointer.plane), points);
                return formula ? std::optional(toString(*formula)) : std::nullopt;
            }};
}

Sketch halfPlaneSketch() {
    return setSketch(words("Drag along the edge; the set lies to your left."),
                     [](const Pointer& pointer, const Points& points) -> Curve {
                         const Curve edge = lineOf(pointer, points);
                         if (!edge)
                             return edge;
                         const Xy slope{toDouble(edge->coefficient({1, 0})), toDouble(edge->coefficient({0, 1}))};
                         return slope.dot((points[1].rough() - points[0].rough()).turned()) > 0 ? -*edge : *edge;
                     });
}

} // namespace switchplane
