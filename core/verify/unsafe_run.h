#pragma once

#include "base/dice.h"
#include "simulate/simulator.h"
#include "verify/check.h"

namespace switchplane {

/// Searches starts, signals and parameter values for a run that leaves the safe set by far more than its error.
class UnsafeRunSearch {
public:
    UnsafeRunSearch(const System& system, const System::Safety& claim, const Window& window);
    /// Goes on from where the last call stopped.
    std::optional<CheckResult> tryRuns(size_t count, const Deadline& deadline);

private:
    using Start = std::vector<Coordinate>;

    std::optional<Start> startWhere(const Formula& wish, const Deadline& deadline) const;
    void addStart(const Deadline& deadline);
    RunRequest requestFrom(const Start& start, const System& fixed);
    std::optional<CheckResult> tryRun(const Start& start, const Deadline& deadline);

    const System& system_;
    const System::Safety& claim_;
    const Window& window_;
    Formula initial_;
    std::vector<Start> starts_;
    size_t tried_ = 0;
    Dice dice_{1};
};

} // namespace switchplane
