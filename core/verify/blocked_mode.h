#pragma once

#include "verify/check.h"

namespace switchplane {

/// For a graph: whether, from each state of the mode and at each length of stay, it can be followed for some time or
/// has an enabled transition.
CheckResult checkModeGoesOn(const System& system, size_t mode, const Effort& effort);

} // namespace switchplane
