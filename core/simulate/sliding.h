#pragma once

#include "simulate/dynamics.h"

namespace switchplane {

/// The Filippov motions that can be followed from a place: along one attracting surface, or else along two.
std::vector<const Flow*> slidingFlows(const Dynamics& dynamics, const Place& place);

} // namespace switchplane
