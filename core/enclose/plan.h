#pragma once

#include <cstddef>
#include <vector>

namespace switchplane {

/// One turn of the hybrid program's loop, as a simulated run took it. No figure in it is trusted.
struct PlannedLeg {
    size_t mode = 0;
    /// At its start, if the system has a flag. It tells the controller's choices apart.
    double clock = 0;
    /// The time since the start of the run.
    double end = 0;
};

/// The last leg ends in an unsafe state.
using RunPlan = std::vector<PlannedLeg>;

} // namespace switchplane
