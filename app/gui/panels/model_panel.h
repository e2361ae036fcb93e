#pragma once

#include "fields/field.h"

namespace switchplane {

QWidget* modelPanel(Workspace& workspace);

// Its sections.
QWidget* modeSection(Workspace& workspace);
QWidget* definitionSection(Workspace& workspace);
QWidget* parameterSection(Workspace& workspace);
QWidget* inputSection(Workspace& workspace);

/// The fields of a mode, with their captions.
std::vector<std::pair<Binding, QString>> modeRows(const Workspace& workspace, size_t mode);

/// In the order of SwitchingKind.
QStringList switchingKindTitles();

} // namespace switchplane
