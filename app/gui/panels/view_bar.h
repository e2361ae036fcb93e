#pragma once

#include "window/commands.h"

namespace switchplane {

/// The bar above the plane: the current tool's choices, what is shown, and for many variables the slice.
QWidget* viewBar(Workspace& workspace, const Commands& commands);

} // namespace switchplane
