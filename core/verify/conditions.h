#pragma once

#include "verify/check.h"

namespace switchplane {

// The paper's conditions ①, ② and ③, under which a state-dependent system's hybrid program has all its solutions.
CheckResult checkCoverage(const System& system, const Effort& effort);
CheckResult checkNoJumps(const System& system, size_t mode, const Effort& effort);
CheckResult checkNoStuckStates(const System& system, const Effort& effort);

/// The states and parameter values that these conditions speak of.
Formula stateSpace(const System& system);
/// The problem whose field i is that of mode i, and which can speak of the domains and the state space.
Problem problemOfDomains(const System& system);
/// Where no mode locally progresses in its domain.
SignFormula stuckStates(Problem& problem, const System& system);
/// The model's name for a surface if it has one, and otherwise the polynomial itself; either with the same sign.
Term nameOfSurface(const Polynomial& polynomial, const Encoding& encoding, const System& system);

} // namespace switchplane
