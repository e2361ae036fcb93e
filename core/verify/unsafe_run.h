#pragma once

#include "base/dice.h"
#include "enclose/exact_start.h"
#include "numeric/tape.h"
#include "verify/check.h"

namespace switchplane {

struct SuspectRun;

/// Searches starts, signals, inputs and parameter values for a run that leaves the safe set. See docs/refuting-runs.md.
class UnsafeRunSearch {
public:
    UnsafeRunSearch(const System& system, const System::Safety& claim, const Window& window);
    /// Goes on from where the last call stopped.
    std::optional<CheckResult> tryRuns(size_t count, const Deadline& deadline);

private:
    struct Starts {
        Formula initial;
        std::vector<ExactStart> found;
        size_t tried = 0;
    };

    [[nodiscard]] std::optional<ExactStart> startWhere(const Formula& formula, bool wantsSimple,
                                                       const Deadline& deadline) const;
    void addStart(Starts& starts, const Deadline& deadline);
    RunRequest requestFrom(const Vector& start, const System& fixed, size_t tried);
    [[nodiscard]] CheckResult refutation(const ExactStart& start, const SuspectRun& run, bool isEnclosed) const;
    [[nodiscard]] std::optional<CheckResult> confirmed(const ExactStart& start, const SuspectRun& run,
                                                       const Deadline& deadline) const;
    std::optional<CheckResult> tryRun(const ExactStart& start, size_t tried, const Deadline& deadline);
    std::optional<CheckResult> tryFrom(Starts& starts, size_t count, const Deadline& deadline);

    const System& system_;
    const System::Safety& claim_;
    const Window& window_;
    /// Of the parameters.
    std::optional<Starts> currentValues_;
    Starts anyValues_;
    Dice dice_{1};
};

} // namespace switchplane
