#pragma once

#include "enclose/plan.h"
#include "model/system.h"
#include "numeric/condition.h"
#include "simulate/run.h"

#include <span>

namespace switchplane {

/// Where a simulated run seems to be unsafe.
struct SeenViolation {
    /// The first point of the trace that is not before it.
    size_t point = 0;
    double time = 0;
    Vector state;
    /// In a mode graph, if it is the state just after this event of the run.
    std::optional<size_t> event;
};

/// The few most promising ones, at the trace's points or between them. `system` has no parameters left.
std::vector<SeenViolation> violationsAlong(const Trace& trace, const System& system, const Condition& unsafe);

/// The first state just after a transition that seems unsafe. The run need not flow on from there.
std::optional<SeenViolation> violationAfterTransition(const Run& run, const Condition& unsafe);

/// Whether the state is unsafe however each coordinate but the flag is moved within its radius.
bool isUnsafeAround(const Condition& unsafe, const System& system, const Vector& state, const Vector& radius);

/// The largest size of each coordinate up to the violation.
Vector peaksBefore(const SeenViolation& violation, const Trace& trace);

struct TracedPlan {
    RunPlan legs;
    /// Where each leg starts in the trace.
    std::vector<size_t> firstPoints;
};
/// A mode graph's plan has a leg for each of the run's events, of which the trace may show fewer.
TracedPlan planFor(const SeenViolation& violation, const Trace& trace, std::span<const Event> events,
                   const System& system);

/// The signals of a request, merged.
InputPlan inputPlanOf(const RunRequest& request);

} // namespace switchplane
