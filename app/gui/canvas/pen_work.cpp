#include "canvas/pen_work.h"

#include <QPaintEngine>
#include <QPainterPath>

#include <numbers>

namespace switchplane {

namespace {

QPolygonF polygonOf(const Polyline& line) {
    QPolygonF polygon;
    polygon.reserve(std::ssize(line));
    for (const Xy pixel : line)
        polygon.append(qt(pixel));
    return polygon;
}

bool isStraight(const Polyline& line) {
    return line.size() > 1 && std::ranges::all_of(line, [&](Xy pixel) {
               return distanceToSegment(pixel, line.front(), line.back()) < 0.05;
           });
}

bool isRaster(const QPainter& painter) {
    return painter.paintEngine()->type() == QPaintEngine::Raster;
}

QPolygonF star(Xy centre, int points, double outer, double inner) {
    QPolygonF polygon;
    for (int i = 0; i < 2 * points; ++i) {
        const double angle = std::numbers::pi * i / points;
        polygon.append(qt(centre + Xy{std::sin(angle), -std::cos(angle)} * (i % 2 == 0 ? outer : inner)));
    }
    return polygon;
}

} // namespace

QPen pen(const QColor& colour, double width, Qt::PenStyle style) {
    return {colour, width, style, Qt::FlatCap, Qt::BevelJoin};
}

void drawCurve(QPainter& painter, const Polyline& line) {
    // A single line needs no outline, and so is drawn several times as fast.
    if (isStraight(line))
        return painter.drawLine(qt(line.front()), qt(line.back()));
    const QPolygonF polygon = polygonOf(line);
    // Qt's rasteriser is slow on the outline of a long curve, and quick on those of its pieces.
    const bool isCut =
        isRaster(painter) && painter.pen().style() == Qt::SolidLine && painter.pen().color().alpha() == 255;
    const qsizetype piece = isCut ? 24 : polygon.size();
    for (qsizetype first = 0; first + 1 < polygon.size(); first += piece)
        painter.drawPolyline(polygon.data() + first, static_cast<int>(std::min(piece + 1, polygon.size() - first)));
}

void drawCurves(QPainter& painter, const std::vector<Polyline>& lines, const QPen& with) {
    painter.setPen(with);
    for (const Polyline& line : lines)
        drawCurve(painter, line);
}

void fillPolygons(QPainter& painter, const std::vector<Polyline>& polygons, const QColor& colour) {
    painter.save();
    // Smoothed edges would leave seams between the polygons.
    painter.setRenderHint(QPainter::Antialiasing, false);
    painter.setPen(Qt::NoPen);
    painter.setBrush(colour);
    QPainterPath whole;
    whole.setFillRule(Qt::WindingFill);
    for (const Polyline& polygon : polygons) {
        if (isRaster(painter))
            painter.drawConvexPolygon(polygonOf(polygon));
        else
            whole.addPolygon(polygonOf(polygon));
    }
    painter.drawPath(whole);
    painter.restore();
}

void hatchPolygons(QPainter& painter, const std::vector<Polyline>& polygons, const QColor& colour, double slope) {
    const Xy across = Xy{1, slope} * (1.0 / 12);
    std::map<int, std::vector<std::pair<Xy, Xy>>> piecesByLine;
    for (const Polyline& polygon : polygons) {
        const auto [lowest, highest] = std::ranges::minmax(polygon, {}, [&](Xy corner) { return corner.dot(across); });
        for (int line = static_cast<int>(std::ceil(lowest.dot(across))); line < highest.dot(across); ++line) {
            Polyline ends;
            for (size_t i = 0; i < polygon.size(); ++i) {
                const Xy from = polygon[i];
                const Xy to = polygon[(i + 1) % polygon.size()];
                if ((from.dot(across) < line) != (to.dot(across) < line))
                    ends.push_back(from + (to - from) * ((line - from.dot(across)) / (to - from).dot(across)));
            }
            if (ends.size() == 2)
                piecesByLine[line].emplace_back(std::ranges::minmax(ends, {}, &Xy::x).min,
                                                std::ranges::minmax(ends, {}, &Xy::x).max);
        }
    }
    QList<QLineF> lines;
    for (auto& [line, pieces] : piecesByLine) {
        std::ranges::sort(pieces, {}, [](const auto& piece) { return piece.first.x; });
        for (const auto& [from, to] : pieces) {
            if (!lines.isEmpty() && (lines.back().p2() - qt(from)).manhattanLength() < 0.5)
                lines.back().setP2(qt(to));
            else
                lines.append({qt(from), qt(to)});
        }
    }
    painter.setPen(pen(colour, 1));
    painter.drawLines(lines);
}

void addArrow(QList<QLineF>& lines, Xy tail, Xy tip, double head) {
    const Xy back = (tail - tip).unit() * head;
    if (!back.isFinite())
        return;
    lines.append({qt(tail), qt(tip)});
    for (const double side : {-0.45, 0.45})
        lines.append({qt(tip + back + back.turned() * side), qt(tip)});
}

void drawArrowhead(QPainter& painter, Xy at, Xy heading, double size, const QColor& colour) {
    const Xy ahead = heading.unit() * size;
    if (!ahead.isFinite())
        return;
    painter.save();
    painter.setPen(Qt::NoPen);
    painter.setBrush(colour);
    painter.drawPolygon(polygonOf(
        {at + ahead, at - ahead + ahead.turned() * 0.75, at - ahead * 0.5, at - ahead - ahead.turned() * 0.75}));
    painter.restore();
}

void walkAlong(const Polyline& line, double first, double spacing, const std::function<void(Xy, Xy)>& visit) {
    double next = first;
    for (size_t i = 1; i < line.size(); ++i) {
        const Xy step = line[i] - line[i - 1];
        while (next < step.length()) {
            visit(line[i - 1] + step.unit() * next, step.unit());
            next += spacing;
        }
        next -= step.length();
    }
}

void drawTag(QPainter& painter, const Plane& plane, Xy at, const QString& text, const QColor& colour,
             const Theme& theme, Xy side) {
    const QString shown = painter.fontMetrics().elidedText(text.simplified(), Qt::ElideRight, 360);
    const QSizeF size(painter.fontMetrics().horizontalAdvance(shown) + 8, painter.fontMetrics().height() + 2);
    const Xy corner = at + Xy{side.x < 0 ? -size.width() - 3 : 3, side.y < 0 ? -size.height() - 3 : 3};
    const QRectF patch({std::max(2.0, std::min(corner.x, plane.width - size.width() - 2)),
                        std::max(2.0, std::min(corner.y, plane.height - size.height() - 2))},
                       size);
    painter.setPen(Qt::NoPen);
    painter.setBrush(faded(theme.paper, 0.82));
    painter.drawRoundedRect(patch, 4, 4);
    painter.setPen(colour);
    painter.drawText(patch, Qt::AlignCenter, shown);
}

void drawMark(QPainter& painter, Mark mark, Xy at, const QColor& colour, const Theme& theme) {
    const QPointF centre = qt(at);
    const bool isHollow = mark == Mark::Start || mark == Mark::Tangency || mark == Mark::Handle || mark == Mark::Halted;
    painter.setPen(isHollow ? pen(colour, 1.6) : pen(theme.paper, 1));
    painter.setBrush(isHollow ? theme.paper : colour);
    switch (mark) {
    case Mark::Start: return painter.drawEllipse(centre, 3.4, 3.4);
    case Mark::Switch: return painter.drawEllipse(centre, 2.8, 2.8);
    case Mark::Zeno: return painter.drawPolygon(star(at, 6, 9, 4));
    case Mark::BlowUp: return painter.drawPolygon(star(at, 3, 9, 4.5));
    case Mark::Tangency: return painter.drawPolygon(star(at, 2, 5, 5));
    case Mark::Halted: return painter.drawRect(QRectF(centre - QPointF(4, 4), QSizeF(8, 8)));
    case Mark::Handle: painter.setPen(pen(colour, 2.2)); return painter.drawEllipse(centre, 5.5, 5.5);
    case Mark::Witness:
        painter.drawEllipse(centre, 4, 4);
        painter.setBrush(Qt::NoBrush);
        painter.setPen(pen(colour, 2));
        return painter.drawEllipse(centre, 11, 11);
    case Mark::Stuck:
        painter.drawRoundedRect(QRectF(centre - QPointF(6.5, 6.5), QSizeF(13, 13)), 3, 3);
        painter.setPen(pen(theme.paper, 1.8));
        for (const double slope : {-3.2, 3.2})
            painter.drawLine(centre - QPointF(3.2, slope), centre + QPointF(3.2, slope));
    }
}

} // namespace switchplane
