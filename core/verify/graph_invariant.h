#pragma once

#include "verify/check.h"

namespace switchplane {

/// Whether every flow and every transition of a graph with smooth modes keeps the formula. With `safe`, it need not
/// hold at the instant at which a `when` fires, and `safe` must hold there instead.
CheckResult checkGraphInvariant(const System& system, const Formula& invariant, const Formula& facts,
                                const std::optional<Formula>& safe, const Effort& effort);

/// Formulas which say that no `when` has been passed: each is false, or each is false or about to be. An invariant
/// often needs one of them, since a `when` that holds already does not fire.
std::vector<Formula> armedStates(const System& system);

} // namespace switchplane
