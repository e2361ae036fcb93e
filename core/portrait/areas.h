#pragma once

#include "numeric/condition.h"
#include "portrait/plane.h"

namespace switchplane {

/// The places, in a list of conditions, of those that hold. In rising order.
using Members = std::vector<size_t>;

/// The plane cut into convex polygons, in pixels, by which of the conditions hold on them.
std::map<Members, std::vector<Polyline>> areasOf(const std::vector<Condition>& conditions, const Plane& plane);

/// In square pixels.
double areaOf(const std::vector<Polyline>& polygons);

Members membersAt(const std::vector<Condition>& conditions, const Vector& state);

} // namespace switchplane
