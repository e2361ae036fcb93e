#pragma once

#include "portrait/portrait.h"
#include "verify/check.h"

namespace switchplane {

/// Where a refuted check fails, for drawing. It is found in floating point, and no verdict rests on it.
struct FailingPart {
    std::vector<Polyline> curves;
    std::vector<Polyline> areas;
};

FailingPart failingPart(const Portrait& portrait, CheckId id, const Plane& plane);

/// The witness as a state of the system.
Vector witnessState(const CheckResult& result, const System& system);

/// A run that shows a refutation: one that arrives at the witness if there is any, or else one that starts there.
RunRequest runIntoWitness(const Portrait& portrait, const CheckResult& result, const Plane& plane);

} // namespace switchplane
