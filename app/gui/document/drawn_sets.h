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

/// Adds an invariant, or fills the place that the last safety claim has open, or starts a new claim.
/// Returns the path of the set.
std::string addSet(Model& model, SetRole role, const std::string& formula);

/// Without the surface, invariant or safety claim that the field at `path` belongs to.
Model withoutShape(Model model, const std::string& path);

} // namespace switchplane
