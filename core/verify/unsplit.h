#pragma once

#include "verify/check.h"

namespace switchplane {

// Checks of a system whose pieces are too many to build. Each is given the check for a system with smooth modes.

using SmoothCheck = std::function<CheckResult(const System&, const Effort&)>;

/// For a check that asks something of each piece, as ② and invariance do.
CheckResult checkEveryPiece(const System& system, const SmoothCheck& check, const Effort& effort);
CheckResult checkCoverageOfPieces(const System& system, const Effort& effort);
CheckResult checkNoStuckPieces(const System& system, const Effort& effort);

} // namespace switchplane
