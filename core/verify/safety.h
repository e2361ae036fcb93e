#pragma once

#include "verify/check.h"

namespace switchplane {

CheckResult checkSafety(const System& system, const System::Safety& claim, const Effort& effort);
/// The model's own invariants, where a safety claim tries them: in graphs, and where the state jumps. Needs no solver.
std::vector<Formula> invariantsOnOffer(const System& system);

} // namespace switchplane
