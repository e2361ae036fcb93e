#include "canvas/plot.h"

#include "drawing/snap.h"
#include "support/words.h"

namespace switchplane {

namespace {

class Drawing : public QCPLayerable {
public:
    Drawing(QCustomPlot* plot, const QString& layerName, std::function<void(QPainter&)> draw, bool isClipped)
        : QCPLayerable(plot, layerName), draw_(std::move(draw)), isClipped_(isClipped) {}

protected:
    [[nodiscard]] QRect clipRect() const override {
        return isClipped_ ? parentPlot()->axisRect()->rect().translated(0, 1) : parentPlot()->viewport();
    }
    void applyDefaultAntialiasingHint(QCPPainter* /*painter*/) const override {}
    void draw(QCPPainter* painter) override {
        painter->translate(parentPlot()->axisRect()->topLeft());
        painter->setRenderHint(QPainter::Antialiasing);
        painter->setFont(parentPlot()->xAxis->tickLabelFont());
        draw_(*painter);
    }

private:
    std::function<void(QPainter&)> draw_;
    bool isClipped_;
};

/// Ticks on the grid, with numbers on as many of them as there is room for.
class GridTicker : public QCPAxisTicker {
public:
    GridTicker(double step, int stride) : step_(step), stride_(stride) {}

protected:
    double getTickStep(const QCPRange& /*range*/) override { return step_; }
    int getSubTickCount(double /*step*/) override { return 1; }
    QString getTickLabel(double tick, const QLocale& /*locale*/, QChar /*format*/, int /*precision*/) override {
        const double count = std::round(tick / step_);
        const int digits = std::abs(tick) < 1e5 ? 12 : 1 + static_cast<int>(std::log10(std::abs(count) + 1) + 1);
        return std::fmod(count, stride_) != 0 ? QString()
                                              : QString::number(count * step_ + 0.0, 'g', digits).replace('-', u'−');
    }

private:
    double step_;
    int stride_;
};

} // namespace

Plot::Plot(const Theme& theme, QMargins margins) {
    setBackground(theme.paper);
    setLocale(QLocale::c());
    axisRect()->setAutoMargins(QCP::msNone);
    axisRect()->setMargins(margins);
    QFont small = font();
    small.setPixelSize(12);
    QFont italic = small;
    italic.setItalic(true);
    for (QCPAxis* axis : {xAxis, yAxis, xAxis2, yAxis2}) {
        const bool isMain = axis == xAxis || axis == yAxis;
        axis->setVisible(true);
        axis->setTicks(isMain);
        axis->setTickLabels(isMain);
        axis->setBasePen(QPen(theme.line));
        axis->setTickPen(QPen(theme.faint));
        axis->setSubTickPen(QPen(theme.line));
        axis->setTickLabelColor(theme.faint);
        axis->setTickLabelFont(small);
        axis->setTickLabelPadding(3);
        axis->setLabelColor(theme.ink);
        axis->setLabelFont(italic);
        axis->setLabelPadding(1);
        axis->grid()->setPen(QPen(theme.grid));
        axis->grid()->setZeroLinePen(QPen(theme.line));
    }
}

void Plot::addDrawing(const QString& layerName, const std::function<void(QPainter&)>& draw, bool isClipped) {
    new Drawing(this, layerName, draw, isClipped);
}

void Plot::showAxesOf(const Plane& plane) {
    const auto show = [](QCPAxis* axis, const Range& range, double pixels, const QString& name) {
        const double step = toDouble(gridStep(range, pixels));
        const bool isLong = axis->orientation() == Qt::Horizontal &&
                            QString::number(std::round(range.low / step) * step, 'g', 12).size() > 6;
        axis->setTicker(QSharedPointer<GridTicker>::create(step, isLong ? 2 : 1));
        axis->setRange(range.low, range.high);
        axis->setLabel(name);
    };
    show(xAxis, plane.x, plane.width, plane.isAgainstTime ? words("time") : qt(plane.acrossName()));
    show(yAxis, plane.y, plane.height, qt(plane.upName()));
}

} // namespace switchplane
