#pragma once

#include "stability/claim.h"

namespace switchplane {

/// The transition makes the function at most `factor` times what it was, within the ball.
Claim riseAtMost(const Rational& factor, const Plant::Transition& transition, const std::vector<Term>& functions,
                 const Formula& ball);

/// Whether the functions are proved to decay exponentially along every execution within the ball, although some may
/// grow for a longest stay, or at a transition. The steps of the proof go into `argument`.
bool decayOverCycles(const Plant& plant, const std::vector<Term>& functions, const Formula& ball, Argument& argument,
                     const Deadline& deadline);

} // namespace switchplane
