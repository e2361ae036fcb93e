#pragma once

#include "portrait/plane.h"
#include "support/theme.h"

#include <QPainter>

namespace switchplane {

// Small strokes that all painters share. Coordinates are the plane's pixels.

inline QPointF qt(Xy pixel) {
    return {pixel.x, pixel.y};
}

QPen pen(const QColor& colour, double width, Qt::PenStyle style = Qt::SolidLine);

void drawCurve(QPainter& painter, const Polyline& line);
void drawCurves(QPainter& painter, const std::vector<Polyline>& lines, const QPen& with);
/// The polygons are convex and do not overlap.
void fillPolygons(QPainter& painter, const std::vector<Polyline>& polygons, const QColor& colour);
/// With true lines, which stay vectors in a figure. `slope` is +1 or -1.
void hatchPolygons(QPainter& painter, const std::vector<Polyline>& polygons, const QColor& colour, double slope);

void addArrow(QList<QLineF>& lines, Xy tail, Xy tip, double head);
void drawArrowhead(QPainter& painter, Xy at, Xy heading, double size, const QColor& colour);
/// Calls `visit` with a pixel and the heading there, first after `first` pixels and then every `spacing`.
void walkAlong(const Polyline& line, double first, double spacing, const std::function<void(Xy, Xy)>& visit);

/// On a patch of paper, within the plane, and on that side of `at` toward which `side` points.
void drawTag(QPainter& painter, const Plane& plane, Xy at, const QString& text, const QColor& colour,
             const Theme& theme, Xy side = {1, -1});

enum class Mark { Start, Switch, Stuck, Zeno, BlowUp, Halted, Tangency, Witness, Handle };
void drawMark(QPainter& painter, Mark mark, Xy at, const QColor& colour, const Theme& theme);

} // namespace switchplane
