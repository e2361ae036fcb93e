#pragma once

#include "canvas/figure.h"

#include <QWidget>

namespace switchplane {

// The tabs below the plane.

QWidget* timeTab(Workspace& workspace);
QWidget* eventsTab(Workspace& workspace);
QWidget* equilibriaTab(Workspace& workspace);
QWidget* programTab(Workspace& workspace);
QWidget* textTab(Workspace& workspace);

/// The ids of the tabs with their titles, in their order.
std::vector<std::pair<std::string, QString>> tabTitles();
QWidget* tabsBelowPlane(Workspace& workspace);

/// A Refresher for a tab, which does nothing while the tab is hidden.
Refresher* refresherWhileShown(QWidget* tab, const std::function<void()>& action);

} // namespace switchplane
