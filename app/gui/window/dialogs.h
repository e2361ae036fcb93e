#pragma once

#include "document/workspace.h"

#include <QWidget>

namespace switchplane {

class MainWindow;

// None of these waits for the user.
void showSettingsDialog(QWidget& parent, Workspace& workspace);
void showRangeDialog(QWidget& parent, Workspace& workspace);
void showColourDialog(QWidget& parent, Workspace& workspace);
void showFigureDialog(MainWindow& window, Workspace& workspace);
void showAbout(QWidget& parent);
/// `page` is a path from the project's root.
void showManual(QWidget& parent, const QString& page);
/// With the line and its caret, if the error has them.
void showError(QWidget& parent, const QString& what, const InputError& error);

} // namespace switchplane
