#pragma once

#include "decide/decide.h"
#include "stability/plant.h"

namespace switchplane {

/// At each state of `where` but the origin, `term` is positive, or at least zero if the claim is not strict.
struct Claim {
    Term term;
    Formula where;
    bool isStrict = false;
};

/// Decided by Z3, or proved by an exactly checked sum of squares.
Verdict decideClaim(const Claim& claim, const Plant& plant, const Deadline& deadline);

/// A state where the claim fails, if it is shown to fail arbitrarily near the origin.
std::optional<std::vector<Coordinate>> failureNearOrigin(const Claim& claim, const Plant& plant,
                                                         const Deadline& deadline);

} // namespace switchplane
