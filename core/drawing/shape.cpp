#include "drawing/shape.h"

#include "base/collections.h"
#include "drawing/curve_fit.h"
#include "drawing/figures.h"
#include "language/printer.h"
#include "portrait/contour.h"

namespace switchplane {

namespace {

/// Handles on the zeros of a polynomial, with the polynomial that moving one gives.
struct CurveHandles {
    std::vector<Xy> points;
    std::function<std::optional<Polynomial>(size_t, const ExactXy&)> reshaped;
};

std::optional<Polynomial> planar(const Term& term, const Plane& plane) {
    return isSmallPolynomial(term) ? toPolynomial(term, ringOf(plane)) : std::nullopt;
}

CurveHandles ellipseHandles(const Polynomial& polynomial, const Ellipse& ellipse) {
    const Xy centre = ellipse.centre.rough();
    return {{centre, centre + Xy{std::sqrt(toDouble(ellipse.squares.x)), 0},
             centre + Xy{0, std::sqrt(toDouble(ellipse.squares.y))}},
            [=](size_t handle, const ExactXy& to) -> std::optional<Polynomial> {
                Ellipse changed = ellipse;
                if (handle == 0)
                    changed.centre = to;
                if (handle == 1)
                    changed.squares.x = power(to.x - ellipse.centre.x, 2);
                // The handle at the side keeps a circle round, and the one on top makes an ellipse of it.
                if (handle == 2 || (handle == 1 && ellipse.squares.x == ellipse.squares.y))
                    changed.squares.y = handle == 2 ? power(to.y - ellipse.centre.y, 2) : changed.squares.x;
                if (changed.squares.x == 0 || changed.squares.y == 0)
                    return std::nullopt;
                const auto [left, right] = changed.sides(polynomial.ring());
                return toPolynomial(left - right, polynomial.ring()).value() *
                       Rational(sgn(polynomial.leadingCoefficient()));
            }};
}

Basis basisOf(const Polynomial& polynomial) {
    const auto degree = static_cast<unsigned long>(polynomial.degree());
    for (const size_t dependent : {1U, 0U})
        if (degree > 1 && polynomial.derivative(dependent).degree() == 0)
            return graphBasis(dependent, degree);
    return fullBasis(degree);
}

/// Pixels spread along the visible curve, on grid lines where the curve has such points nearby.
Polyline spreadAlong(const Tape& curve, const Plane& plane, size_t count) {
    Polyline visible;
    for (const Polyline& line : signChanges(curve, plane))
        std::ranges::copy_if(line, std::back_inserter(visible), [&](Xy pixel) { return plane.shows(pixel, -15); });
    Polyline pixels;
    for (size_t i = 0; i < count && visible.size() >= 3 * count; ++i) {
        const size_t middle = (2 * i + 1) * visible.size() / (2 * count);
        const size_t leeway = visible.size() / (4 * count);
        pixels.push_back(visible[middle]);
        for (size_t j = middle - leeway; j <= middle + leeway; ++j) {
            const ExactXy grid{roundedTo(plane.pointAt(visible[j]).x, gridStep(plane.x, plane.width) / 2),
                               roundedTo(plane.pointAt(visible[j]).y, gridStep(plane.y, plane.height) / 2)};
            const Xy pixel = plane.pixelOf(grid.rough());
            if (plane.stepToZero(curve, pixel).length() < 1e-6 && (pixel - visible[j]).length() < 5)
                pixels.back() = pixel;
        }
    }
    return pixels;
}

CurveHandles curveHandles(const Polynomial& polynomial, const Plane& plane, const std::vector<Xy>& known) {
    if (const auto ellipse = Ellipse::of(polynomial))
        return ellipseHandles(polynomial, *ellipse);
    if (polynomial.isConstant() || plane.isAgainstTime || basisOf(polynomial).size() > 15)
        return {};
    const Basis basis = basisOf(polynomial);
    const Tape curve({polynomial.toTerm()}, plane.names);
    Polyline pixels = mapped(known, [&](Xy point) { return plane.pixelOf(point); });
    const auto isOnCurve = [&](Xy pixel) { return plane.shows(pixel) && plane.stepToZero(curve, pixel).length() < 3; };
    if (pixels.size() + 1 != basis.size() || !std::ranges::all_of(pixels, isOnCurve))
        pixels = spreadAlong(curve, plane, basis.size() - 1);
    return {mapped(pixels, [&](Xy pixel) { return plane.pointAt(pixel); }),
            [=](size_t handle, const ExactXy& to) -> std::optional<Polynomial> {
                Polyline moved = pixels;
                moved[handle] = plane.pixelOf(to.rough());
                const size_t other = (handle + 1) % pixels.size();
                const auto fitted =
                    (moved[handle] - moved[other]).length() < 5 ? std::nullopt : fitCurve(plane, moved, basis, 1.5);
                if (!fitted)
                    return std::nullopt;
                // The positive side stays on the same hand, since domains rely on it.
                const auto handOf = [&](const Tape& tape, const Polyline& through) {
                    const Xy slope = plane.slopeOf(tape.jacobian(plane.stateAt(through[other])));
                    return pixels.size() == 2 ? Xy{slope.turned().dot(through[handle] - through[other]), 0} : slope;
                };
                return handOf(curve, pixels).dot(handOf(Tape({fitted->toTerm()}, plane.names), moved)) < 0 ? -*fitted
                                                                                                           : *fitted;
            }};
}

/// The corners of a bounded set with straight edges, in order around it. Empty for any other set.
std::vector<ExactXy> cornersOf(const Formula& formula, const Plane& plane) {
    std::vector<Polynomial> edges;
    for (const Formula& comparison : comparisonsIn(formula)) {
        const auto edge = planar(comparison.difference(), plane);
        if (!edge || edge->degree() != 1 || isStrict(comparison.signs()))
            return {};
        edges.push_back(*edge);
    }
    if (edges.size() == 4 && edges[0].degreeIn(1) == edges[1].degreeIn(1) &&
        edges[0].degreeIn(0) == edges[1].degreeIn(0) && edges[0].degreeIn(0) != edges[0].degreeIn(1))
        std::swap(edges[1], edges[2]);
    std::vector<ExactXy> corners;
    for (size_t i = 0; i < edges.size(); ++i) {
        const Polynomial& a = edges[i];
        const Polynomial& b = edges[(i + 1) % edges.size()];
        const auto minor = [&](const Exponents& first, const Exponents& second) {
            return Rational(a.coefficient(first) * b.coefficient(second) -
                            a.coefficient(second) * b.coefficient(first));
        };
        const Rational divisor = minor({1, 0}, {0, 1});
        if (divisor == 0)
            return {};
        corners.push_back({minor({0, 1}, {0, 0}) / divisor, minor({0, 0}, {1, 0}) / divisor});
    }
    // Edges that were typed in another order give corners of some other set.
    const auto redrawn = polygonFormula(ringOf(plane), corners);
    if (!redrawn)
        return {};
    const Condition difference(!Formula::connect(Formula::Kind::Iff, {formula, *redrawn}), plane.names);
    const auto differsAt = [&](Xy pixel) { return difference.holdsAt(plane.stateAt(pixel + Xy{0.137, 0.291})); };
    return std::ranges::any_of(lattice(plane, 16), differsAt) ? std::vector<ExactXy>() : corners;
}

bool isBox(const std::vector<ExactXy>& corners) {
    return corners.size() == 4 && std::ranges::all_of(std::array<size_t, 4>{0, 1, 2, 3}, [&](size_t i) {
               return corners[i].x == corners[(i + 1) % 4].x || corners[i].y == corners[(i + 1) % 4].y;
           });
}

Shape polygonShape(const std::vector<ExactXy>& corners, const Plane& plane) {
    const auto textOf = [=](const std::vector<ExactXy>& changed) -> std::optional<std::string> {
        if (isBox(changed))
            return boxText(plane, changed[0], changed[2]);
        const auto formula = polygonFormula(ringOf(plane), changed);
        return formula ? std::optional(toString(*formula)) : std::nullopt;
    };
    return {mapped(corners, &ExactXy::rough),
            [=](size_t handle, const ExactXy& to) {
                std::vector<ExactXy> changed = corners;
                changed[handle] = to;
                return isBox(corners) ? boxText(plane, to, corners[(handle + 2) % 4]) : textOf(changed);
            },
            [=](const ExactXy& by) {
                return textOf(mapped(corners,
                                     [&](const ExactXy& corner) {
                                         return ExactXy{corner.x + by.x, corner.y + by.y};
                                     }))
                    .value();
            }};
}

Shape curveShape(const std::optional<Polynomial>& polynomial, const Plane& plane, const std::vector<Xy>& known,
                 const std::function<std::string(const Polynomial&)>& textOf) {
    const CurveHandles handles = polynomial ? curveHandles(*polynomial, plane, known) : CurveHandles();
    return {handles.points, [=](size_t handle, const ExactXy& to) {
                const auto changed = handles.reshaped(handle, to);
                return changed ? std::optional(textOf(*changed)) : std::nullopt;
            }};
}

} // namespace

Term shifted(const Term& term, const Plane& plane, const ExactXy& by) {
    Substitution back{{plane.upName(), Term::named(plane.upName()) - by.y}};
    if (!plane.isAgainstTime)
        back.emplace(plane.acrossName(), Term::named(plane.acrossName()) - by.x);
    const Term moved = substitute(term, back);
    return isSmallPolynomial(moved) ? expanded(moved, plane.names) : moved;
}

Shape shapeOfSurface(const Term& term, const Plane& plane, const std::vector<Xy>& known) {
    Shape shape = curveShape(planar(term, plane), plane, known, surfaceText);
    shape.moved = [=](const ExactXy& by) {
        const Term moved = shifted(term, plane, by);
        const auto polynomial = planar(moved, plane);
        // Only an ellipse is rescaled, to be written around its centre.
        return polynomial && Ellipse::of(*polynomial) ? surfaceText(*polynomial) : toString(moved);
    };
    return shape;
}

Shape shapeOfSet(const Formula& formula, const Plane& plane, const std::vector<Xy>& known) {
    if (const std::vector<ExactXy> corners = cornersOf(formula, plane); !corners.empty())
        return polygonShape(corners, plane);
    const bool isSingle = formula.kind() == Formula::Kind::Comparison;
    Shape shape = curveShape(isSingle ? planar(formula.difference(), plane) : std::nullopt, plane, known,
                             [=](const Polynomial& edge) { return toString(tidyComparison(edge, formula.signs())); });
    shape.moved = [=](const ExactXy& by) {
        return toString(mapComparisons(formula, [&](const Formula& comparison) {
            if (const auto edge = planar(shifted(comparison.difference(), plane, by), plane))
                return tidyComparison(*edge, comparison.signs());
            return Formula::compare(shifted(comparison.left(), plane, by), comparison.signs(),
                                    shifted(comparison.right(), plane, by));
        }));
    };
    return shape;
}

} // namespace switchplane
