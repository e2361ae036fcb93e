#pragma once

#include "stability/plant.h"
#include "stability/stability.h"

namespace switchplane {

// For a system without parameters that has inputs, or modes that are not split into their pieces.

/// Has a smooth mode for each piece and each extreme of the inputs, and switches freely. A function that suits it is a
/// guess for the system. Nothing if there would be too many.
std::optional<Plant> guideFor(const System& system);

/// Tries the extremes of the inputs as constants, and then switching among them.
std::optional<StabilityResult> findInstabilityByInputs(const System& system, const Deadline& deadline);

} // namespace switchplane
