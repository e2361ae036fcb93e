#include "canvas/legend.h"

namespace switchplane {

namespace {

constexpr double sampleWidth = 20;

} // namespace

void Legend::add(const QString& label, const Sample& sample) {
    const QString shown = label.simplified().left(40);
    if (std::ranges::none_of(entries_, [&](const auto& entry) { return entry.first == shown; }))
        entries_.emplace_back(shown, sample);
}

void Legend::addLine(const QString& label, const QPen& with) {
    add(label, [with](QPainter& painter, Xy left, Xy right) { drawCurves(painter, {{left, right}}, with); });
}

void Legend::addMark(const QString& label, Mark mark, const QColor& colour, const Theme& theme) {
    add(label,
        [=](QPainter& painter, Xy left, Xy right) { drawMark(painter, mark, (left + right) * 0.5, colour, theme); });
}

void Legend::append(const Legend& other) {
    for (const auto& [label, sample] : other.entries_)
        add(label, sample);
}

QList<QRectF> Legend::places(const QFontMetricsF& metrics, double width) const {
    QList<QRectF> result;
    QPointF next;
    for (const auto& entry : entries_) {
        const QSizeF size(sampleWidth + 15 + metrics.horizontalAdvance(entry.first), metrics.height() + 4);
        if (next.x() > 0 && next.x() + size.width() > width)
            next = {0, next.y() + size.height()};
        result.append({next, size});
        next.rx() += size.width();
    }
    return result;
}

QSizeF Legend::size(const QFontMetricsF& metrics, double width) const {
    QRectF whole;
    for (const QRectF& place : places(metrics, width))
        whole |= place;
    return whole.size();
}

void Legend::paint(QPainter& painter, QPointF corner, double width, const Theme& theme) const {
    const QList<QRectF> all = places(QFontMetricsF(painter.font()), width);
    for (size_t i = 0; i < entries_.size(); ++i) {
        const QRectF place = all[static_cast<qsizetype>(i)].translated(corner);
        entries_[i].second(painter, {place.left(), place.center().y()},
                           {place.left() + sampleWidth, place.center().y()});
        painter.setPen(theme.ink);
        painter.drawText(place.adjusted(sampleWidth + 4, 0, 0, 0), Qt::AlignVCenter | Qt::TextDontClip,
                         entries_[i].first);
    }
}

} // namespace switchplane
