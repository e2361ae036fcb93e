#pragma once

#include "verify/check.h"

namespace switchplane {

/// The states of `set` where `context` holds and the field, followed in `direction`, is outside the set at once.
/// Some comparison of the set must then turn false, so there is one violation for each boundary that allows it.
std::vector<Violation> crossings(Problem& problem, const SignFormula& set, size_t field, Direction direction,
                                 const SignFormula& context);

/// The two halves of the axiom SAI: the field leaves `set` from a state inside, or reaches a state outside from within.
/// Only exits are included that begin where `start` holds.
std::vector<Violation> exits(Problem& problem, const SignFormula& set, const SignFormula& domain, size_t field,
                             const SignFormula& start = {});

/// docs/verdicts.md says what this means for each kind of switching. `facts` may be assumed throughout. The invariant
/// of a safety claim comes with `safe`, which stands in for it at the instant at which a `when` fires.
CheckResult checkInvariant(const System& system, const Formula& invariant, const Formula& facts, const Effort& effort,
                           const std::optional<Formula>& safe = std::nullopt);

} // namespace switchplane
