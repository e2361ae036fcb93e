#pragma once

#include "graph/diagram_scene.h"

#include <QGraphicsView>
#include <QLabel>
#include <QPointer>

namespace switchplane {

/// The model as a graph, to look at and to edit. Only a mode graph's transitions can be edited.
class GraphView : public QGraphicsView {
    Q_OBJECT
public:
    /// The card in which a part is edited floats in `host`, since it may need more room than this view has.
    GraphView(Workspace& workspace, QWidget& host);

    /// As it is shown, during a drag too.
    const Diagram& diagram();
    /// Where a point of the diagram is in this widget.
    [[nodiscard]] QPointF positionOf(Xy point) const;

    /// Opens the card of the selected transition or mode.
    void editSelection();
    /// From the selected mode. The arrow keys or the mouse then choose its target.
    void beginTransition();
    void zoom(double factor);
    /// Shows all of the graph, from now on until the user pans or zooms.
    void fit();
    /// Escape: gives up the gesture or closes the card. False if there was neither.
    bool cancel();

signals:
    void promptChanged(const QString& prompt);

protected:
    bool event(QEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    /// What is under the pointer.
    struct Hit {
        std::optional<size_t> node;
        std::optional<size_t> arrow;
        /// On the edge of the node, from where a transition is drawn.
        bool isOnRim = false;
    };
    struct Drag {
        Hit held;
        Xy start;
        Places placesBefore;
        bool hasMoved = false;
    };
    /// A transition that is being drawn.
    struct NewArrow {
        size_t from = 0;
        std::optional<size_t> to;
        Xy pointer;
    };

    // graph_view.cpp
    [[nodiscard]] bool isEditable() const { return workspace_.document.system().switchesByGuards(); }
    void followModel();
    void refresh();
    [[nodiscard]] Polyline sketchedCurve() const;
    [[nodiscard]] QString prompt() const;
    [[nodiscard]] Patch selectedPatch() const;
    void lookAt(Xy centre, double scale);
    void reveal(const Patch& patch);
    void placeCard(QWidget& card) const;
    bool closeCard();

    // graph_view_mouse.cpp
    [[nodiscard]] Xy pointAt(QPointF position) const;
    [[nodiscard]] Hit hitAt(Xy point) const;
    void select(const Hit& hit);
    void dragNode(Xy point, bool isMagnetic);
    void finishArrow();

    // graph_view_keys.cpp
    void selectToward(Xy direction);
    void selectNext(bool isForward);
    void nudgeSelectedMode(Xy direction);

    Workspace& workspace_;
    QWidget& host_;
    DiagramScene* scene_;
    QLabel* note_;
    Refresher* refresher_;
    SnapshotPointer snapshot_;
    Diagram diagram_;

    Xy centre_;
    double scale_ = 1;
    bool isFitted_ = true;
    bool wantsFit_ = true;

    Hit hovered_;
    std::optional<Drag> drag_;
    std::optional<NewArrow> newArrow_;
    /// Moves by key undo together until another key is pressed.
    Gesture nudges_ = Gesture::None;
    QPointer<QWidget> card_;
    bool isCardOfTransition_ = false;
};

} // namespace switchplane
