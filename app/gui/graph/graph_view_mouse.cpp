// The graph under the mouse. A node that is dragged moves, unless it is over another, which asks for a transition.
// From its rim, a drag always draws one.
#include "base/collections.h"
#include "graph/graph_view.h"

#include <QMenu>
#include <QMouseEvent>

namespace switchplane {

namespace {

// In pixels of the screen.
constexpr double rimReach = 7;
constexpr double arrowReach = 6;
constexpr double handTremor = 4;
constexpr double alignmentReach = 8;

/// A transition that ends nearer than this to a node was meant for it, or for nothing, and makes no new mode.
constexpr double newModeClearance = 50;

/// In line with the places that it nearly is in line with.
Xy linedUp(Xy place, const Places& others, double reach) {
    for (double Xy::*axis : {&Xy::x, &Xy::y})
        for (const Xy other : others)
            if (std::abs(place.*axis - other.*axis) < reach)
                place.*axis = other.*axis;
    return place;
}

/// With the place of a new mode. The user could not see where it would be, so it lines up more readily.
Places withNewPlace(Places places, Xy point) {
    places.push_back(linedUp(point, places, 3 * alignmentReach));
    return places;
}

} // namespace

Xy GraphView::pointAt(QPointF position) const {
    const QPointF point = viewportTransform().inverted().map(position);
    return {point.x(), point.y()};
}

GraphView::Hit GraphView::hitAt(Xy point) const {
    if (!isEditable())
        return {.node = diagram_.nodeAt(point, 0)};
    // A small node keeps most of itself for moving.
    const double rim = std::min(rimReach / scale_, 2 * rimReach);
    if (const auto node = diagram_.nodeAt(point, rim))
        return {.node = node, .isOnRim = !diagram_.nodes[*node].box.holds(point, -rim * 0.7)};
    return {.arrow = diagram_.arrowAt(point, arrowReach / scale_)};
}

void GraphView::select(const Hit& hit) {
    if (hit.arrow)
        selectTransition(workspace_, *hit.arrow);
    else if (hit.node)
        selectMode(workspace_, *hit.node);
}

void GraphView::mousePressEvent(QMouseEvent* event) {
    closeCard();
    followModel();
    const Xy point = pointAt(event->position());
    if (newArrow_ && !drag_ && event->button() == Qt::LeftButton) {
        *newArrow_ = {newArrow_->from, diagram_.nodeAt(point, rimReach / scale_), point};
        return finishArrow();
    }
    cancel();
    if (event->button() == Qt::RightButton)
        return;
    drag_ = {event->button() == Qt::LeftButton ? hitAt(point) : Hit(), point, diagram_.places()};
    select(drag_->held);
}

void GraphView::mouseMoveEvent(QMouseEvent* event) {
    followModel();
    const Xy point = pointAt(event->position());
    if (drag_)
        drag_->hasMoved |= (point - drag_->start).length() * scale_ > handTremor;
    if (!drag_) {
        hovered_ = hitAt(point);
        if (newArrow_)
            *newArrow_ = {newArrow_->from, hovered_.node, point};
    } else if (drag_->hasMoved && drag_->held.isOnRim) {
        newArrow_ = {*drag_->held.node, diagram_.nodeAt(point, rimReach / scale_), point};
    } else if (drag_->hasMoved && drag_->held.node) {
        dragNode(point, !event->modifiers().testFlag(Qt::ShiftModifier));
    } else if (drag_->hasMoved) {
        isFitted_ = false;
        lookAt(centre_ + drag_->start - point, scale_);
    }
    refresh();
}

void GraphView::dragNode(Xy point, bool isMagnetic) {
    const size_t held = *drag_->held.node;
    Places places = drag_->placesBefore;
    Places others = places;
    eraseAt(others, held);
    newArrow_.reset();
    for (size_t other = 0; other < places.size(); ++other)
        if (other != held && isEditable() && diagram_.nodes[other].box.holds(point))
            newArrow_ = {held, other, point};
    if (!newArrow_)
        places[held] = linedUp(places[held] + point - drag_->start, others, isMagnetic ? alignmentReach / scale_ : 0);
    diagram_.place(places);
}

void GraphView::mouseReleaseEvent(QMouseEvent* /*event*/) {
    followModel();
    const std::optional<Drag> drag = std::exchange(drag_, std::nullopt);
    if (!drag)
        return;
    if (newArrow_)
        finishArrow();
    else if (diagram_.places() != drag->placesBefore)
        placeModes(workspace_, diagram_.places());
    else if (!drag->hasMoved && !drag->held.node && !drag->held.arrow)
        selectMode(workspace_, workspace_.focus->mode);
    refresher_->schedule();
}

void GraphView::finishArrow() {
    const NewArrow arrow = std::exchange(newArrow_, std::nullopt).value();
    const Places places = diagram_.places();
    refresher_->schedule();
    if (!arrow.to && diagram_.nodeAt(arrow.pointer, newModeClearance))
        return;
    if (arrow.to ? addTransition(workspace_, arrow.from, *arrow.to, places)
                 : addModeAt(workspace_, withNewPlace(places, arrow.pointer), arrow.from))
        editSelection();
}

void GraphView::mouseDoubleClickEvent(QMouseEvent* event) {
    // The first click has ended a transition, and opened its card.
    if (event->button() != Qt::LeftButton || card_ != nullptr || diagram().nodes.empty())
        return;
    cancel();
    const Xy point = pointAt(event->position());
    const Hit hit = hitAt(point);
    select(hit);
    if (hit.node || hit.arrow || (isEditable() && addModeAt(workspace_, withNewPlace(diagram_.places(), point))))
        editSelection();
}

void GraphView::wheelEvent(QWheelEvent* event) {
    const Xy point = pointAt(event->position());
    const double before = scale_;
    zoom(std::pow(0.85, -event->angleDelta().y() / 120.0));
    lookAt(point + (centre_ - point) * (before / scale_), scale_);
}

void GraphView::contextMenuEvent(QContextMenuEvent* event) {
    cancel();
    followModel();
    if (event->reason() == QContextMenuEvent::Mouse)
        select(hitAt(pointAt(event->pos())));
    if (auto* menu = window()->findChild<QMenu*>("graph-menu"))
        menu->popup(event->globalPos());
}

} // namespace switchplane
