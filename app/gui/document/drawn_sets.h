#pragma once

#include "document/focus.h"

namespace switchplane {

/// A set of a claim, as it is drawn in the plane.
struct DrawnSet {
    std::string path;
    std::string name;
    SetRole role = SetRole::Invariant;
    /// At the parameters' values.
    Formula formula;
};

std::vector<DrawnSet> drawnSets(const Snapshot& snapshot);

/// The guard or the `when` of a transition, as it is drawn in the plane.
struct DrawnGuard {
    std::string path;
    bool isForced = false;
    /// At the parameters' values, in the transition's source, and without what it asks of the stay alone.
    Formula formula;
};

/// None for no transition, and none that ties the stay to the state, since that has no one picture.
std::vector<DrawnGuard> drawnGuards(const Snapshot& snapshot, std::optional<size_t> transition);

/// Adds an invariant, or fills the place that the last safety claim has open, or starts a new claim.
/// Returns the path of the set.
std::string addSet(Model& model, SetRole role, const std::string& formula);

/// Without the surface, invariant or safety claim that the field at `path` belongs to.
Model withoutShape(Model model, const std::string& path);

} // namespace switchplane
