#pragma once

#include "algebra/formula.h"
#include "algebra/polynomial.h"
#include "drawing/snap.h"

namespace switchplane {

// The formulas of what is drawn, as a person would write them.

/// With its axes along the plane's.
struct Ellipse {
    ExactXy centre;
    /// The squares of the half axes.
    ExactXy squares;

    static std::optional<Ellipse> of(const Polynomial& polynomial);
    /// Two sides that are equal on the ellipse. The first is less inside.
    [[nodiscard]] std::pair<Term, Term> sides(const Ring& ring) const;
};

/// Positive to the right of the way from `from` to `to`.
Polynomial lineThrough(const Ring& ring, const ExactXy& from, const ExactXy& to);

/// The positive multiple that is shortest to read.
Polynomial readable(const Polynomial& polynomial);

/// A term with the signs of `polynomial`.
std::string surfaceText(const Polynomial& polynomial);

/// The comparison of `polynomial` with zero, with its constant on the right.
Formula tidyComparison(const Polynomial& polynomial, Signs signs);

/// Against time, only the vertical range counts.
std::string boxText(const Plane& plane, const ExactXy& corner, const ExactXy& opposite);

/// A closed polygon, convex or not, with each edge named once. Nothing if it has no area or crosses itself.
std::optional<Formula> polygonFormula(const Ring& ring, std::vector<ExactXy> corners);

} // namespace switchplane
