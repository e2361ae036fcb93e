#pragma once

#include "enclose/plan.h"
#include "model/system.h"
#include "numeric/condition.h"
#include "simulate/run.h"

namespace switchplane {

/// Where a simulated run seems to be unsafe.
struct SeenViolation {
    /// The first point of the trace that is not before it.
    size_t point = 0;
    double time = 0;
    Vector state;
};

/// The few most promising ones, at the trace's points or between them. `system` has no parameters left.
std::vector<SeenViolation> violationsAlong(const Trace& trace, const System& system, const Condition& unsafe);

/// Whether the state is unsafe however each coordinate but the flag is moved within its radius.
bool isUnsafeAround(const Condition& unsafe, const System& system, const Vector& state, const Vector& radius);

/// The largest size of each coordinate up to the violation.
Vector peaksBefore(const SeenViolation& violation, const Trace& trace);

struct TracedPlan {
    RunPlan legs;
    /// Where each leg starts in the trace.
    std::vector<size_t> firstPoints;
};
TracedPlan planFor(const SeenViolation& violation, const Trace& trace, const System& system);

/// The signals of a request, merged.
InputPlan inputPlanOf(const RunRequest& request);

} // namespace switchplane
