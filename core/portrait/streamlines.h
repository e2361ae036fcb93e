#pragma once

#include "numeric/condition.h"
#include "portrait/plane.h"

namespace switchplane {

/// Curves along `field` within `domain`, about `spacing` pixels apart, in pixels.
std::vector<Polyline> streamlines(const Tape& field, const Condition& domain, const Plane& plane, double spacing);

} // namespace switchplane
