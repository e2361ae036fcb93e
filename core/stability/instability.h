#pragma once

#include "decide/second_opinion.h"
#include "stability/divergence.h"
#include "stability/stability.h"

namespace switchplane {

StabilityResult unstableBy(const std::string& method, const Message& explanation, const std::optional<RunRequest>& run,
                           Agreement agreement = Agreement::Confirmed);

/// A checked witness that the origin is unstable, for a system without parameters.
std::optional<StabilityResult> findInstability(const System& system, const NarrowedPlant& narrowed,
                                               const Deadline& deadline);

/// For periodic switching, from the rigorously enclosed flow of one period of the linear parts.
std::optional<StabilityResult> decidePeriodic(const System& system, const Plant& plant);

} // namespace switchplane
