#pragma once

#include "canvas/pen_work.h"

namespace switchplane {

/// What a picture's marks mean. Painters add an entry for each kind of thing that they drew.
class Legend {
public:
    /// Draws a sample between two pixels.
    using Sample = std::function<void(QPainter&, Xy left, Xy right)>;

    /// A label that is already there is not added again.
    void add(const QString& label, const Sample& sample);
    void addLine(const QString& label, const QPen& with);
    void addMark(const QString& label, Mark mark, const QColor& colour, const Theme& theme);
    void append(const Legend& other);

    /// The size of the entries in rows of at most `width`.
    [[nodiscard]] QSizeF size(const QFontMetricsF& metrics, double width) const;
    void paint(QPainter& painter, QPointF corner, double width, const Theme& theme) const;

private:
    [[nodiscard]] QList<QRectF> places(const QFontMetricsF& metrics, double width) const;

    std::vector<std::pair<QString, Sample>> entries_;
};

} // namespace switchplane
