#pragma once

#include "tools/tool.h"

namespace switchplane {

// What lies under the pointer. Each gives the nearest thing within `reach` pixels.

std::optional<size_t> runStartNear(const Snapshot& snapshot, const Pointer& pointer, double reach);
std::optional<size_t> runNear(const std::vector<RunPointer>& runs, const Pointer& pointer, double reach);
/// The path of a named surface, of a set or of the selected transition's guard; empty if there is none.
std::string shapeNear(const Snapshot& snapshot, const Pointer& pointer, const Selection& selection, double reach);

/// The surface, set, guard or ODE at a path, as something to drag.
DynamicsShape shapeAt(const Snapshot& snapshot, const std::string& path, const Plane& plane,
                      const std::vector<Xy>& knownHandles);

} // namespace switchplane
