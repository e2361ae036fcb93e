#include "graph/paint_diagram.h"

#include "canvas/pen_work.h"
#include "canvas/plot.h"

#include <QPainterPath>

namespace switchplane {

namespace {

constexpr double cornerRadius = 11;

/// Opaque, so that arrows do not show through.
QColor tinted(const QColor& paper, const QColor& colour, float share) {
    const auto mix = [share](float from, float to) { return from + share * (to - from); };
    return QColor::fromRgbF(mix(paper.redF(), colour.redF()), mix(paper.greenF(), colour.greenF()),
                            mix(paper.blueF(), colour.blueF()));
}

/// Returns the height below them.
double drawCentredLines(QPainter& painter, const QStringList& lines, const QRectF& box, double top,
                        const QColor& colour) {
    painter.setPen(colour);
    for (const QString& line : lines) {
        painter.drawText(QRectF(box.left(), top, box.width(), lettering::lineHeight),
                         Qt::AlignCenter | Qt::TextDontClip, line);
        top += lettering::lineHeight;
    }
    return top;
}

void drawHeadedCurve(QPainter& painter, const Polyline& curve, const QColor& colour, double width) {
    const double head = 7.5 + 2 * width;
    const Xy tip = curve.back();
    QPolygonF shaft;
    size_t end = curve.size() - 1;
    while (end > 0 && (curve[end] - tip).length() < head)
        --end;
    const Xy back = (curve[end] - tip).unit() * head;
    if (!back.isFinite())
        return;
    for (size_t i = 0; i <= end; ++i)
        shaft.append(qt(curve[i]));
    shaft.append(qt(tip + back * 0.6));
    painter.setPen(pen(colour, width));
    painter.drawPolyline(shaft);
    painter.setPen(Qt::NoPen);
    painter.setBrush(colour);
    painter.drawPolygon(QPolygonF(
        {qt(tip), qt(tip + back + back.turned() * 0.4), qt(tip + back * 0.75), qt(tip + back - back.turned() * 0.4)}));
}

void drawHalo(QPainter& painter, const QRectF& box, double gap, const QPen& with) {
    painter.setPen(with);
    painter.setBrush(Qt::NoBrush);
    painter.drawRoundedRect(box.adjusted(-gap, -gap, gap, gap), cornerRadius + gap, cornerRadius + gap);
}

void drawFailureBadge(QPainter& painter, Xy at, const Theme& theme) {
    painter.save();
    painter.translate(qt(at));
    painter.scale(1.25, 1.25);
    drawMark(painter, Mark::Stuck, {}, theme.bad, theme);
    painter.restore();
}

} // namespace

void paintNode(QPainter& painter, const Diagram::Node& node, const Highlight& highlight, bool hasPorts,
               const Theme& theme) {
    using namespace lettering;
    const QRectF box = qt(node.box);
    if (highlight.isLit)
        drawHalo(painter, box, 3.5, pen(faded(node.colour, 0.35), 7));
    // Dashed, since a double outline would read as an accepting state.
    if (highlight.isSelected)
        drawHalo(painter, box, 4.5, pen(theme.accent, 1.2, Qt::DashLine));

    painter.setPen(Qt::NoPen);
    painter.setBrush(tinted(theme.paper, node.colour, highlight.isLit ? 0.2F : 0.05F));
    painter.drawRoundedRect(box, cornerRadius, cornerRadius);
    const double corner = 2 * cornerRadius;
    QPainterPath title(box.topLeft() + QPointF(0, titleHeight));
    title.arcTo(box.left(), box.top(), corner, corner, 180, -90);
    title.arcTo(box.right() - corner, box.top(), corner, corner, 90, -90);
    title.lineTo(box.topRight() + QPointF(0, titleHeight));
    painter.fillPath(title, highlight.isLit ? node.colour : tinted(theme.paper, node.colour, 0.24F));
    drawHalo(painter, box, 0, pen(node.colour, 1.8));

    painter.setFont(titleFont());
    drawCentredLines(painter, {node.name}, box, box.top() + (titleHeight - lineHeight) / 2 + 0.5,
                     highlight.isLit ? theme.paper : theme.ink);
    painter.setFont(font());
    const double rule =
        drawCentredLines(painter, node.equations, box, box.top() + titleHeight + padding, theme.ink) + padding * 0.7;
    if (!node.limits.isEmpty()) {
        painter.setPen(pen(faded(node.colour, 0.4), 1));
        painter.drawLine(QLineF(box.left() + 9, rule, box.right() - 9, rule));
        drawCentredLines(painter, node.limits, box, rule + padding * 0.5, tinted(theme.faint, theme.ink, 0.35F));
    }
    for (const Xy side : hasPorts ? Polyline{{1, 0}, {-1, 0}, {0, 1}, {0, -1}} : Polyline())
        drawMark(painter, Mark::Start, node.box.centre + Xy{side.x * node.box.size.x, side.y * node.box.size.y} * 0.5,
                 theme.accent, theme);
    if (!highlight.failure.isEmpty())
        drawFailureBadge(painter, {box.right() - 3, box.top() + 3}, theme);
}

void paintArrow(QPainter& painter, const Diagram::Arrow& arrow, const Highlight& highlight, const QColor& sourceColour,
                const Theme& theme) {
    const Polyline& curve = arrow.route.curve;
    const bool fails = !highlight.failure.isEmpty();
    const QColor colour = highlight.isLit        ? sourceColour
                          : fails                ? theme.bad
                          : highlight.isSelected ? theme.accent
                                                 : tinted(theme.faint, theme.ink, 0.55F);
    if (highlight.isLit || highlight.isSelected || highlight.isHovered)
        drawCurves(painter, {curve},
                   highlight.isLit ? pen(faded(sourceColour, 0.35), 10)
                                   : pen(faded(theme.accent, highlight.isSelected ? 0.25 : 0.14), 8));
    drawHeadedCurve(painter, curve, colour, highlight.isLit ? 3 : fails || highlight.isSelected ? 2.1 : 1.4);
    if (fails)
        drawFailureBadge(painter, curve[curve.size() / 5], theme);
}

void paintArrowLabel(QPainter& painter, const Diagram::Arrow& arrow, const Highlight& highlight, const Theme& theme) {
    const QRectF box = qt(arrow.route.label);
    if (box.isEmpty())
        return;
    painter.setPen(Qt::NoPen);
    painter.setBrush(highlight.isSelected ? tinted(theme.paper, theme.accent, 0.14F) : faded(theme.paper, 0.8));
    painter.drawRoundedRect(box, 4, 4);
    painter.setFont(lettering::font());
    drawCentredLines(painter, arrow.resets, box,
                     drawCentredLines(painter, arrow.conditions, box, box.top() + 1, theme.ink), theme.sliding);
}

void paintEntry(QPainter& painter, const Polyline& curve, const QColor& colour) {
    if (curve.empty())
        return;
    drawHeadedCurve(painter, curve, colour, 1.4);
    painter.setPen(Qt::NoPen);
    painter.setBrush(colour);
    painter.drawEllipse(qt(curve.front()), 3.6, 3.6);
}

Picture graphPicture(const Diagram& diagram, const Theme& theme) {
    return [=](QCPPainter& painter, QSize size) {
        // Letters any larger would look out of place beside those of a page.
        constexpr double largestScale = 1.6;
        const QRectF page({}, size);
        const QRectF room = page.adjusted(6, 6, -6, diagram.omission.isEmpty() ? -6 : -2 * lettering::lineHeight);
        const QRectF whole = diagram.bounds().adjusted(-2, -2, 2, 2);
        const double scale = std::min({room.width() / whole.width(), room.height() / whole.height(), largestScale});
        painter.save();
        painter.fillRect(page, theme.paper);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setFont(lettering::font());
        painter.setPen(theme.faint);
        painter.drawText(page, Qt::AlignBottom | Qt::AlignHCenter | Qt::TextWordWrap, diagram.omission);
        painter.translate(room.center());
        painter.scale(scale, scale);
        painter.translate(-whole.center());
        paintEntry(painter, diagram.entry, theme.ink);
        for (const Diagram::Arrow& arrow : diagram.arrows)
            paintArrow(painter, arrow, {}, {}, theme);
        for (const Diagram::Node& node : diagram.nodes)
            paintNode(painter, node, {}, false, theme);
        for (const Diagram::Arrow& arrow : diagram.arrows)
            paintArrowLabel(painter, arrow, {}, theme);
        painter.restore();
    };
}

} // namespace switchplane
