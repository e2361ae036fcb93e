#pragma once

#include "numeric/condition.h"
#include "portrait/plane.h"

namespace switchplane {

/// Whether a term is a polynomial that is small enough to be expanded between two frames.
bool isSmallPolynomial(const Term& term);

/// Terms that together have the zeros of `term`, and as far as can be told change sign at them. None is repeated.
std::vector<Term> simpleFactors(const Term& term);

/// The curves on which `function` changes sign, in pixels.
std::vector<Polyline> signChanges(const Tape& function, const Plane& plane);

/// The curves on which `term` is zero, in pixels.
std::vector<Polyline> contours(const Term& term, const Plane& plane);

/// The parts of some curves at whose pixels `isKept` holds.
std::vector<Polyline> partsWhere(const std::vector<Polyline>& lines, const std::function<bool(Xy)>& isKept);

/// The edge of a set, in pixels.
std::vector<Polyline> outlineOf(const Condition& set, const Plane& plane);

} // namespace switchplane
