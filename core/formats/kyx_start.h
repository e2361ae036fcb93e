#pragma once

#include "formats/kyx_claim.h"
#include "formats/kyx_shape.h"

namespace switchplane {

/// The part that each name of an entry plays in the model, and where its executions start.
struct KyxStart {
    std::vector<std::string> variables;
    /// Empty if there is none. Without a flag, it is time.
    std::string clock;
    /// Assigns only the clock and the flag.
    Program init;
    /// For a safety claim.
    Formula initial;
    /// About parameters only.
    std::vector<Formula> assumptions;
};

/// Throws InputError, with a span, if the model would have other executions than the entry.
KyxStart startOf(const KyxProblem& problem, const KyxClaim& claim, const KyxShape& shape);

/// Takes the region's marks out of the domains and the start, where a model implies it. Throws InputError if one lacks.
void removeRegionMarks(const Formula& region, KyxClaim& claim, KyxShape& shape);
[[noreturn]] void refuseRegionName(size_t offset);

} // namespace switchplane
