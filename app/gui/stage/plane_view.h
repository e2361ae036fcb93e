#pragma once

#include "canvas/cached_layer.h"
#include "tools/tool.h"

#include <QTimer>
#include <QWidget>

namespace switchplane {

class Plot;

/// The phase plane. It pans and zooms, and hands all other input to the current tool.
class PlaneView : public QWidget {
    Q_OBJECT
public:
    explicit PlaneView(Workspace& workspace);

    /// Where a point of the plane is in this widget.
    [[nodiscard]] QPointF positionOf(Xy point) const;
    /// Whether what is on screen shows the present model, view and runs.
    [[nodiscard]] bool isUpToDate() const;
    /// Escape: gives up the gesture, or else the tool, or else the selection.
    void cancel();

signals:
    void promptChanged(const QString& prompt);
    void readOutChanged(const QString& text);

protected:
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void leaveEvent(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void refresh();
    void layerPainted();
    void replot();
    void paintOverlay(QPainter& painter);
    /// Hands the pointer to the tool, and shows what came of it.
    void useTool(void (Tool::*action)(const Pointer&), Xy pixel, Qt::KeyboardModifiers keys);
    void showToolState();

    Workspace& workspace_;
    Plot* plot_;
    Refresher* refresher_;
    std::string toolId_;
    std::shared_ptr<Tool> tool_;
    std::optional<Scene> scene_;
    Plane plane_;
    std::optional<Xy> panFrom_;
    /// The pointer of those who use the keyboard.
    std::optional<Xy> crosshair_;
    bool isHeldByKey_ = false;
    QTimer replotTimer_;
    CachedLayer modelLayer_;
    CachedLayer runLayer_;
};

} // namespace switchplane
