#pragma once

#include "document/workspace.h"
#include "support/theme.h"

namespace switchplane {

/// All that a picture of the plane is made from. It is a copy, so any thread may paint it.
struct Scene {
    SnapshotPointer snapshot;
    Theme theme;
    /// For each mode of the system.
    std::vector<QColor> colours;
    Selection selection;
    std::vector<RunPointer> runs;
    /// The refutation that is marked.
    std::optional<CheckResult> failure;
    /// Lyapunov functions, one for each mode, or none.
    std::vector<Term> functions;

    [[nodiscard]] const Portrait& portrait() const { return *snapshot->portrait; }
    [[nodiscard]] QColor colourOf(const Motion& motion) const {
        return motion.slidingAgainst ? theme.sliding : colours[motion.mode];
    }
};

Scene sceneOf(const Workspace& workspace, const Theme& theme);
/// Makes the model's runs before it returns.
Scene sceneOf(const SnapshotPointer& snapshot, const Theme& theme);

} // namespace switchplane
