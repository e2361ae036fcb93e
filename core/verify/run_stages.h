#pragma once

#include "verify/cautious_run.h"

namespace switchplane {

/// A part of a simulated run in which nothing jumps: neither the mode or the clock, nor an input or a term.
struct RunStage {
    /// Its place in the run's plan.
    size_t leg = 0;
    size_t mode = 0;
    /// For a mode that is not split: the rates of the state without the flag, and the domain with the region.
    std::optional<Piece> piece;
    Substitution inputs;
    std::vector<Vector> points;
    Vector times;
};

/// Up to the violation, with at least one for each leg. None if a point of the run is in no piece.
std::vector<RunStage> stagesOf(const SuspectRun& run);

} // namespace switchplane
