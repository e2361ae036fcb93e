#pragma once

#include "algebra/polynomial.h"
#include "portrait/plane.h"

namespace switchplane {

/// The monomials that a curve may use, in the variables across and up. The first is to have the coefficient 1.
using Basis = std::vector<Exponents>;

/// The ring of the two axes. Against time, the first name is one that no model has.
Ring ringOf(const Plane& plane);

/// All monomials up to a degree.
Basis fullBasis(unsigned long degree);
/// For the graph of a polynomial: `dependent` is 1 for y = p(x), and 0 for x = p(y).
Basis graphBasis(size_t dependent, unsigned long degree);

/// The polynomial with the simplest coefficients whose zeros pass within `tolerance` of all the pixels, if any does.
std::optional<Polynomial> fitCurve(const Plane& plane, const Polyline& pixels, const Basis& basis, double tolerance);

/// The curve of lowest degree through chosen points.
std::optional<Polynomial> curveThrough(const Plane& plane, const Polyline& pixels, double tolerance);

/// The curve of lowest degree that follows a stroke of the hand.
std::optional<Polynomial> curveAlong(const Plane& plane, const Polyline& stroke);

} // namespace switchplane
