#pragma once

#include "tools/tool.h"

namespace switchplane {

// What lies under the pointer. Each gives the nearest thing within `reach` pixels.

std::optional<size_t> runStartNear(const Snapshot& snapshot, const Pointer& pointer, double reach);
std::optional<size_t> runNear(const std::vector<RunPointer>& runs, const Pointer& pointer, double reach);
/// The path of a named surface or of a set; empty if there is none.
std::string shapeNear(const Snapshot& snapshot, const Pointer& pointer, bool withSets, double reach);

/// The surface, set or ODE at a path, as something to drag.
DynamicsShape shapeAt(const Snapshot& snapshot, const std::string& path, const Plane& plane,
                      const std::vector<Xy>& knownHandles);

} // namespace switchplane
