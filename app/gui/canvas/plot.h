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
    /// In the window, the room for the legend is fixed too, so that the plane stays put as entries come and go.
    static constexpr QMargins windowMargins{52, 6, 10, 56};

    Plot(const Theme& theme, QMargins margins);

    /// `draw` gets a painter whose origin is the top left corner of the axes.
    void addDrawing(const QString& layerName, const std::function<void(QPainter&)>& draw, bool isClipped = true);
    /// The ranges and names of the plane, with the grid that drawing snaps to.
    void showAxesOf(const Plane& plane);
};

} // namespace switchplane
