#pragma once

#include "verify/check.h"

namespace switchplane {

CheckResult checkSafety(const System& system, const System::Safety& claim, const Effort& effort);

} // namespace switchplane
