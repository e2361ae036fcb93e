#pragma once

#include "base/deadline.h"
#include "enclose/rules.h"

namespace switchplane {

enum class Enclosure {
    /// An execution from the start is shown to reach an unsafe state.
    Shown,
    /// The plan was followed up to something that is false, or too close to tell.
    Doubtful,
    /// The plan could not be followed for reasons that say nothing against it, such as a stiff field.
    Unfinished
};

/// Looks for a true execution of the hybrid program that does about what the plan says.
Enclosure encloseRun(ExecutionRules& rules, const RunPlan& plan, const Deadline& deadline,
                     const InputPlan& inputs = {});

} // namespace switchplane
