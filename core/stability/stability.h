#pragma once

#include "verify/check.h"

namespace switchplane {

enum class Stability { AsymptoticallyStable, Stable, Unstable, Unknown };
/// As the command line spells them.
inline const std::vector<std::string> stabilityNames{"asymptotically-stable", "stable", "unstable", "unknown"};

struct StabilityResult {
    Stability verdict = Stability::Unknown;
    bool isGlobal = false;
    Message explanation;
    /// Names the theorem in docs/stability.md.
    std::string method;
    /// One for each mode of the system, or none.
    std::vector<std::string> functions;
    /// One period of a diverging signal, and a run that shows the instability.
    std::string signal;
    std::optional<RunRequest> run;
    /// The verdict on the model's own functions, if it has any.
    std::optional<CheckResult> candidate;
    /// Empty if the verdict covers all values of the assumed parameters.
    std::vector<Coordinate> onlyAt;
    /// For periodic switching, in floating point.
    std::vector<Range> stabilisingPeriods;
    /// A sublevel set of the functions that is proved invariant, as a formula.
    std::string sublevelSet;
    /// Whether a second method agrees with Z3 on all that the verdict rests on, or none was needed.
    bool isConfirmed = false;
    /// In a mode graph: the transitions of a diverging cycle, by their places in `Automaton::transitions`.
    std::vector<size_t> cycle;
};

struct DwellResult {
    /// Both are proved. No dwell time helps if a mode is itself unstable.
    std::optional<double> stableAbove;
    std::optional<double> unstableBelow;
    bool hasUnstableMode = false;
    Message explanation;
    std::vector<std::string> functions;
    std::string signal;
    std::optional<RunRequest> run;
    std::vector<Coordinate> onlyAt;
    /// As for stability, of `stableAbove`.
    bool isConfirmed = false;
};

/// Told what is being tried.
using ProgressListener = std::function<void(const Message&)>;

// Both run solvers, so they belong in a worker process.
StabilityResult analyseStability(const System& system, const Effort& effort, const ProgressListener& progress,
                                 const InterimListener<StabilityResult>& interim);
DwellResult boundDwellTime(const System& system, const Deadline& deadline, const ProgressListener& progress,
                           const InterimListener<DwellResult>& interim);

} // namespace switchplane
