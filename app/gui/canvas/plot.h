#pragma once

#include "portrait/plane.h"
#include "support/theme.h"

#include <qcustomplot.h>

namespace switchplane {

/// A QCustomPlot in a theme's colours. It is heavy to compile, so only source files include this.
class Plot : public QCustomPlot {
public:
    /// The room around the axes is fixed, so that the plane's size is known before anything is drawn.
    static constexpr QMargins planeMargins{52, 8, 10, 38};

    Plot(const Theme& theme, QMargins margins);

    /// `draw` gets a painter whose origin is the top left corner of the axes.
    void addDrawing(const QString& layerName, const std::function<void(QPainter&)>& draw);
    /// The ranges and names of the plane, with the grid that drawing snaps to.
    void showAxesOf(const Plane& plane);
};

} // namespace switchplane
