#pragma once

#include "base/deadline.h"
#include "enclose/rules.h"
#include "simulate/simulator.h"
#include "verify/run_violation.h"

namespace switchplane {

/// A simulated run that seems to refute a claim.
struct SuspectRun {
    const Simulator& simulator;
    const RunRequest& request;
    const Trace& trace;
    const Condition& unsafe;
    const SeenViolation& violation;
    /// Needed for a mode graph only.
    std::span<const Event> events;
};

/// Whether the run keeps clear of every edge of its domains and pieces, but for clear crossings into one that adjoins.
bool switchesClearly(const SuspectRun& run, ExecutionRules& rules, const Deadline& deadline);

/// Whether the field has no pole, dip or pulse between the points of the trace.
bool stepsOverNothing(const SuspectRun& run, const Deadline& deadline);

/// Whether the violation stays at a tighter tolerance, and when the start or the field is nudged.
bool survivesNudges(const SuspectRun& run, const Budget& budget, const Deadline& deadline);

} // namespace switchplane
