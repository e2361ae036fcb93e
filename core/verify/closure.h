#pragma once

#include "verify/check.h"

namespace switchplane {

/// True only if each state of `larger` is shown to be a limit of states of `domain`.
bool liesInClosure(const Formula& larger, const Formula& domain, const System& system, const Deadline& deadline);

/// An equivalent formula that compares irreducible factors with zero. Made weak, it is more often the closure.
Formula inFactors(const Formula& formula, const System& system);

/// The domain, and the states from which a mode of the Model crosses into it or at which it crosses out.
Formula withCrossings(const Formula& domain, size_t source, const System& system);

} // namespace switchplane
