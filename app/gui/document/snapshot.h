#pragma once

#include "base/message.h"
#include "model/model.h"
#include "portrait/portrait.h"

namespace switchplane {

/// A valid model with all that is derived from it. Immutable, so any thread may read it.
struct Snapshot {
    Model model;
    System system;
    /// Shared with the snapshot before for as long as only runs and words change. Null if nothing can be drawn.
    std::shared_ptr<const Portrait> portrait;
    Message whyNoPortrait;
    /// The model without what leaves the mathematics alone, as a file for the solvers.
    std::string essence;
    /// For each mode of the system, as the window calls it.
    std::vector<std::string> modeNames;

    /// A saved run with the model's settings filled in.
    [[nodiscard]] RunRequest request(size_t run) const;
    /// The first mode of the system that comes from a mode of the model.
    [[nodiscard]] size_t firstPieceOf(size_t mode) const;
    /// Whether the seed of a run matters.
    [[nodiscard]] bool drawsSignals() const;
    [[nodiscard]] bool followsSignals() const { return system.followsSignal(); }
};

using SnapshotPointer = std::shared_ptr<const Snapshot>;

/// Throws InputError unless the model is valid.
SnapshotPointer snapshotOf(Model model, const Snapshot* before = nullptr);

} // namespace switchplane
