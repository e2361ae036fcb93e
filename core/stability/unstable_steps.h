#pragma once

#include "stability/near_origin.h"
#include "stability/stability.h"

namespace switchplane {

// Instability of a graph, or of a system with a controller, that has no parameters and no inputs. Only the names of
// `plant` are used: each step that an argument takes is checked against the system itself.

/// An execution that rests at the origin, takes some steps, and is then carried away by a flow or a reset.
std::optional<StabilityResult> stepsFromOrigin(const System& system, const Plant& plant, const Deadline& deadline);

/// A cycle of stays and steps that every state near the origin may take, and whose linear part stretches some of them.
std::optional<StabilityResult> divergingSteps(const System& system, const Plant& plant, const Deadline& deadline);

/// For a graph in one or two variables that is alike at all scales: a round that ends on its first ray, but farther
/// out.
std::optional<StabilityResult> returningRay(const System& system, const Plant& plant, const Deadline& deadline);

} // namespace switchplane
