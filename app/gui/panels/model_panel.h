#pragma once

#include "document/workspace.h"

#include <QWidget>

namespace switchplane {

QWidget* modelPanel(Workspace& workspace);

// Its sections.
QWidget* modeSection(Workspace& workspace);
QWidget* definitionSection(Workspace& workspace);
QWidget* parameterSection(Workspace& workspace);
QWidget* inputSection(Workspace& workspace);

/// In the order of SwitchingKind.
QStringList switchingKindTitles();

} // namespace switchplane
