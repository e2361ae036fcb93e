#pragma once

#include "model/model.h"
#include "model/system.h"

#include <QColor>
#include <QIcon>

namespace switchplane {

struct Theme {
    bool isDark = false;
    QColor paper, panel, line, grid, ink, faint, accent;
    QColor good, bad, warning, sliding, set;
    /// After Okabe and Ito, who chose them to be told apart by colour-blind readers.
    std::vector<QColor> modes;
};

const Theme& lightTheme();
/// The one in use.
const Theme& theme();
/// `name` is "light", "dark", or empty to follow the desktop.
void useTheme(const QString& name);

/// One for each mode of the system. A mode named by a letter keeps its colour when others come and go.
std::vector<QColor> modeColours(const Model& model, const System& system, const Theme& theme);

QColor faded(QColor colour, double opacity);
/// From resources/icons, in the theme's ink unless a colour is given.
QIcon icon(const QString& name, const QColor& colour = {});
QIcon swatch(const QColor& colour);
QFont formulaFont();

} // namespace switchplane
