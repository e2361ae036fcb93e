#pragma once

#include "base/deadline.h"
#include "decide/problem.h"
#include "decide/proof.h"

namespace switchplane {

/// Proves that `formula`, which is about polynomials alone, holds nowhere. Z3 shows that it is confined to a box,
/// which is then cut until rigorous enclosures exclude each part. `boundary` is zero wherever the formula holds.
std::optional<Proof> excludeBySubdivision(Problem& problem, const SignFormula& formula, std::optional<size_t> boundary,
                                          const Deadline& deadline);

} // namespace switchplane
