#pragma once

#include "simulate/run.h"

namespace switchplane {

/// A span of a run's time, in the order of the run.
struct ModeSpan {
    double from = 0;
    double to = 0;
    /// Absent where switches follow each other too closely to be shown.
    std::optional<Motion> motion;
};

/// A run's motions over time, for a picture that cannot show less time than `resolution`.
std::vector<ModeSpan> modeSpansOf(const Trace& trace, double resolution);

} // namespace switchplane
