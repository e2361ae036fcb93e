#pragma once

#include "canvas/figure.h"
#include "graph/highlights.h"

#include <QPainter>

namespace switchplane {

/// How far a glow, a badge or an arrowhead reaches beyond what it belongs to.
constexpr double decorationReach = 14;

/// With `hasPorts`, the dots on its edge from which a transition is drawn.
void paintNode(QPainter& painter, const Diagram::Node& node, const Highlight& highlight, bool hasPorts,
               const Theme& theme);
/// `sourceColour` is what it is lit in.
void paintArrow(QPainter& painter, const Diagram::Arrow& arrow, const Highlight& highlight, const QColor& sourceColour,
                const Theme& theme);
void paintArrowLabel(QPainter& painter, const Diagram::Arrow& arrow, const Highlight& highlight, const Theme& theme);
/// A curve with a dot at its start and a head at its end.
void paintEntry(QPainter& painter, const Polyline& curve, const QColor& colour);

/// The diagram alone, as large as fits.
Picture graphPicture(const Diagram& diagram, const Theme& theme);

} // namespace switchplane
