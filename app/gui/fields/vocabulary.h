#pragma once

#include "document/workspace.h"

#include <QStringList>

namespace switchplane {

/// The words that a formula of the model may use. A function comes with its arguments, as in `clip(x, low, high)`.
QStringList vocabularyOf(const Workspace& workspace);

/// The word that such an entry starts with.
QString wordOf(const QString& entry);

/// The entry of the innermost function whose bracket is still open at the end of `text`. Empty if there is none.
QString openCallIn(const QString& text, const Workspace& workspace);

} // namespace switchplane
