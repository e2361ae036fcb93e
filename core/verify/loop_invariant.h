#pragma once

#include "verify/check.h"

namespace switchplane {

/// Whether one pass through the loop's body, the controller and then a mode, keeps the formula.
CheckResult checkLoopInvariant(const System& system, const Formula& invariant, const Formula& facts,
                               const Effort& effort);

} // namespace switchplane
