// The graph under the keyboard.
#include "document/model_actions.h"
#include "graph/graph_view.h"

#include <QKeyEvent>

namespace switchplane {

namespace {

/// In pixels of the diagram.
constexpr double nudgeLength = 20;

/// The nearest of the points that lie ahead. One that is off to the side counts as further away.
std::optional<size_t> nearestToward(const Places& points, Xy from, Xy direction) {
    std::optional<size_t> nearest;
    double least = infinity;
    for (size_t i = 0; i < points.size(); ++i) {
        const double ahead = (points[i] - from).dot(direction);
        const double distance = ahead + 2 * std::abs((points[i] - from).dot(direction.turned()));
        if (ahead > 1 && distance < least) {
            least = distance;
            nearest = i;
        }
    }
    return nearest;
}

} // namespace

void GraphView::beginTransition() {
    cancel();
    if (!isEditable() || diagram().nodes.empty())
        return;
    setFocus();
    selectMode(workspace_, workspace_.focus->mode);
    newArrow_ = {workspace_.focus->mode, workspace_.focus->mode, {}};
}

void GraphView::selectToward(Xy direction) {
    Places points = diagram_.places();
    if (newArrow_) {
        const Xy from = newArrow_->to ? points[*newArrow_->to] : newArrow_->pointer;
        if (const auto next = nearestToward(points, from, direction)) {
            newArrow_->to = next;
            reveal(diagram_.nodes[*next].box);
        }
        return;
    }
    const size_t nodes = points.size();
    for (size_t i = 0; isEditable() && i < diagram_.arrows.size(); ++i)
        points.push_back(diagram_.arrows[i].route.curve[diagram_.arrows[i].route.curve.size() / 2]);
    const std::optional<size_t> transition = workspace_.focus->transition;
    if (const auto next =
            nearestToward(points, points[transition ? nodes + *transition : workspace_.focus->mode], direction))
        select(*next < nodes ? Hit{.node = next} : Hit{.arrow = *next - nodes});
    reveal(selectedPatch());
}

void GraphView::selectNext(bool isForward) {
    const size_t nodes = diagram_.nodes.size();
    const auto after = [isForward](size_t place, size_t count) {
        return (place + (isForward ? 1 : count - 1)) % count;
    };
    if (newArrow_) {
        newArrow_->to = after(newArrow_->to.value_or(0), nodes);
        return reveal(diagram_.nodes[*newArrow_->to].box);
    }
    const std::optional<size_t> transition = workspace_.focus->transition;
    const size_t next = after(transition ? nodes + *transition : workspace_.focus->mode,
                              nodes + workspace_.document.model().transitions.size());
    select(next < nodes ? Hit{.node = next} : Hit{.arrow = next - nodes});
    reveal(selectedPatch());
}

void GraphView::nudgeSelectedMode(Xy direction) {
    Places places = diagram_.places();
    places[workspace_.focus->mode] = places[workspace_.focus->mode] + direction * nudgeLength;
    nudges_ = nudges_ == Gesture::None ? newGesture() : nudges_;
    placeModes(workspace_, places, nudges_);
}

void GraphView::keyPressEvent(QKeyEvent* event) {
    static const std::map<int, Xy> directions{
        {Qt::Key_Left, {-1, 0}}, {Qt::Key_Right, {1, 0}}, {Qt::Key_Up, {0, -1}}, {Qt::Key_Down, {0, 1}}};
    if (diagram().nodes.empty() || drag_ || event->key() == Qt::Key_Shift)
        return event->ignore();
    refresher_->schedule();
    const int key = event->key();
    const bool isShifted = event->modifiers().testFlag(Qt::ShiftModifier);
    if (directions.contains(key) && isShifted && !newArrow_)
        return nudgeSelectedMode(directions.at(key));
    nudges_ = Gesture::None;
    if (directions.contains(key) && event->modifiers().testFlag(Qt::ControlModifier)) {
        isFitted_ = false;
        lookAt(centre_ + directions.at(key) * (2 * nudgeLength / scale_), scale_);
    } else if (directions.contains(key)) {
        selectToward(directions.at(key));
    } else if (key == Qt::Key_PageDown || key == Qt::Key_PageUp) {
        selectNext(key == Qt::Key_PageDown);
    } else if (key == Qt::Key_Return || key == Qt::Key_Enter || key == Qt::Key_Space) {
        newArrow_ ? finishArrow() : editSelection();
    } else if (key == Qt::Key_Insert) {
        addMode(workspace_);
        selectMode(workspace_, workspace_.focus->mode);
        editSelection();
    } else if (key == Qt::Key_Delete) {
        workspace_.focus->transition ? deleteSelectedTransition(workspace_) : deleteSelectedMode(workspace_);
    } else {
        event->ignore();
    }
}

} // namespace switchplane
