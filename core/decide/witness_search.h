#pragma once

#include "decide/decide.h"

namespace switchplane {

// These only look for points. Each returns one that `Problem::holdsAt` has confirmed.

/// Samples states in floating point, simple ones inside the window first. Null if it finds none.
PointPointer guessWitness(Problem& problem, const Violation& violation, const Window& window, const Deadline& deadline,
                          unsigned seed);

/// A point like `witness`, but inside the window and with small rationals where there is one.
PointPointer simplerWitness(Problem& problem, const SignFormula& violation, PointPointer witness, const Window& window,
                            const Deadline& deadline);

} // namespace switchplane
