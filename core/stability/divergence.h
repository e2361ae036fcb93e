#pragma once

#include "base/deadline.h"
#include "model/model.h"
#include "stability/near_origin.h"

namespace switchplane {

/// One period of a signal for linear modes.
struct Cycle {
    std::vector<size_t> modes;
    std::vector<Rational> durations;

    /// As `A:1.5,B:2`.
    [[nodiscard]] std::string text(const Plant& plant) const;
};

/// A cycle of `usable` modes, each kept for at least `dwell`, whose flow is proved to have spectral radius above 1.
std::optional<Cycle> findDivergingCycle(const Plant& linear, const std::vector<size_t>& usable, const Rational& dwell,
                                        const Deadline& deadline);

/// A run of the linear plant from a state of length `size` that the cycle visibly carries away.
RunRequest divergingRun(const Plant& linear, const Cycle& cycle, double size);

/// In floating point: the periods at which the cycle, with its durations in proportion, has spectral radius below 1.
std::vector<Range> stabilisingPeriods(const Plant& linear, const Cycle& cycle);

} // namespace switchplane
