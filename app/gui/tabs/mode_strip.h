#pragma once

#include "model/signal.h"
#include "tabs/time_plot.h"

#include <QWidget>

namespace switchplane {

/// The mode of the selected run over time. Where time chooses the mode, it edits the signal or the durations.
class ModeStrip : public QWidget {
public:
    /// `series` is what the plot above shows, between the same margins.
    ModeStrip(Workspace& workspace, const TimeSeries& series, QMargins margins);

    [[nodiscard]] double timeAt(double position) const;
    [[nodiscard]] double positionOf(double time) const;

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;

private:
    /// Empty if it cannot be edited.
    [[nodiscard]] Signal editedSignal() const;
    /// The segment that ends near a position.
    [[nodiscard]] std::optional<size_t> switchNear(const Signal& signal, double position) const;
    /// From the start of the run, and no finer than a pixel.
    [[nodiscard]] double elapsedAt(double position) const;
    /// The condition of the piece there, for which the strip may have no room.
    [[nodiscard]] QString pieceTipAt(double position) const;
    void setDuration(size_t mode, double duration);

    Workspace& workspace_;
    const TimeSeries& series_;
    QMargins margins_;
    Signal held_;
    std::optional<size_t> heldSwitch_;
    Gesture gesture_ = Gesture::None;
};

} // namespace switchplane
