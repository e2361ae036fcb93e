#pragma once

#include "document/workspace.h"
#include "support/widgets.h"

namespace switchplane {

QWidget* verificationPanel(Workspace& workspace);
QWidget* stabilitySection(Workspace& workspace);

/// A button that shows and hides `details`, which start hidden.
QToolButton* detailsButton(const QString& id, QWidget* details);

} // namespace switchplane
