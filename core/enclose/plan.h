#pragma once

#include "algebra/term.h"

namespace switchplane {

/// One turn of the hybrid program's loop, as a simulated run took it. No figure in it is trusted.
struct PlannedLeg {
    size_t mode = 0;
    /// At its start, if the system has a flag. It tells the controller's choices apart.
    double clock = 0;
    /// The time since the start of the run.
    double end = 0;
    /// In a mode graph: the one that begins it.
    std::optional<size_t> transition;
    /// At its start, if a controller assigns them. They tell its choices apart, and what `a := *` gave.
    std::vector<double> variables;
};

/// The last leg ends in an unsafe state.
using RunPlan = std::vector<PlannedLeg>;

/// Some inputs take new values, at about this time since the start of the run.
struct InputChange {
    double time = 0;
    Substitution values;
};

/// In the order of time. The first gives every input its value at the start.
using InputPlan = std::vector<InputChange>;

} // namespace switchplane
