#pragma once

#include "document/workspace.h"

#include <QWidget>

namespace switchplane {

/// The current tool's choices, floating in a corner of the plane so that it keeps its size.
void addToolOptions(Workspace& workspace, QWidget& plane);

/// The axes and the slice of a model with more than two variables.
QWidget* sliceBar(Workspace& workspace);

} // namespace switchplane
