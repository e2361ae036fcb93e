// What the graph's view shows, and from where it looks.
#include "graph/graph_view.h"

#include "base/collections.h"
#include "canvas/pen_work.h"
#include "graph/graph_card.h"
#include "graph/paint_diagram.h"
#include "support/widgets.h"

#include <QApplication>
#include <QKeyEvent>

namespace switchplane {

namespace {

constexpr double smallestScale = 0.05;
constexpr double largestScale = 4;
/// A small graph is not blown up to fill the view.
constexpr double largestFittedScale = 1.15;
/// Holds every place that a node can have.
constexpr double sceneReach = 2e5;

} // namespace

GraphView::GraphView(Workspace& workspace, QWidget& host)
    : workspace_(workspace), host_(host), scene_(new DiagramScene(this)), note_(paragraph({}, Tone::Faint)),
      refresher_(new Refresher(this, [this] { refresh(); })) {
    setObjectName("graph");
    setAccessibleName(words("Mode graph"));
    setScene(scene_);
    setSceneRect(-sceneReach, -sceneReach, 2 * sceneReach, 2 * sceneReach);
    setRenderHint(QPainter::Antialiasing);
    setBackgroundBrush(theme().paper);
    setFrameShape(QFrame::NoFrame);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setViewportUpdateMode(BoundingRectViewportUpdate);
    setTransformationAnchor(NoAnchor);
    setFocusPolicy(Qt::StrongFocus);
    setAcceptDrops(false);
    setMinimumSize(200, 110);
    viewport()->setMouseTracking(true);
    note_->setParent(this);
    note_->setObjectName("graph-note");
    note_->setAlignment(Qt::AlignHCenter | Qt::AlignBottom);
    note_->setAttribute(Qt::WA_TransparentForMouseEvents);

    refresher_->following(workspace.document, workspace.focus, workspace.verdicts, workspace.stability, workspace.runs,
                          workspace.playback);
    connect(qApp, &QApplication::focusChanged, refresher_, &Refresher::schedule);
    connect(&workspace.document, &Document::replaced, this, [this] {
        closeCard();
        wantsFit_ = true;
    });
}

const Diagram& GraphView::diagram() {
    followModel();
    return diagram_;
}

void GraphView::followModel() {
    const SnapshotPointer before = std::exchange(snapshot_, workspace_.document.snapshot());
    if (before == snapshot_)
        return;
    // An edit from elsewhere may have taken away what was held.
    drag_.reset();
    newArrow_.reset();
    hovered_ = {};
    diagram_ = diagramOf(*snapshot_, theme());
    showText(note_, !diagram_.omission.isEmpty() || !isEditable() || !diagram_.arrows.empty()
                        ? diagram_.omission
                        : words("Double-click to add a mode. Drag from one mode to another for a transition."));
    // The picture keeps still under an edit for as long as all of it can be seen.
    if (wantsFit_ || (isFitted_ && !QRectF(rect()).contains(viewportTransform().mapRect(diagram_.bounds()))))
        fit();
}

void GraphView::refresh() {
    const QWidget* focused = QApplication::focusWidget();
    if (card_ != nullptr && (!isVisible() || isCardOfTransition_ != workspace_.focus->transition.has_value() ||
                             (focused != nullptr && focused->window() == window() && !card_->isAncestorOf(focused))))
        closeCard();
    if (!isVisible())
        return;
    followModel();
    Highlights highlights = highlightsOf(workspace_, diagram_);
    const Selection& selection = *workspace_.focus;
    if (!diagram_.nodes.empty() && selection.transition)
        highlights.arrows[*selection.transition].isSelected = true;
    else if (!diagram_.nodes.empty())
        highlights.nodes[selection.mode].isSelected = hasFocus() || card_ != nullptr;
    if (const auto node = newArrow_ ? newArrow_->to : hovered_.node)
        highlights.nodes[*node].isHovered = true;
    if (hovered_.arrow && !newArrow_)
        highlights.arrows[*hovered_.arrow].isHovered = true;
    scene_->show(diagram_, highlights, sketchedCurve(), isEditable());

    viewport()->setCursor(newArrow_ || hovered_.isOnRim ? Qt::CrossCursor
                          : hovered_.node               ? Qt::SizeAllCursor
                          : hovered_.arrow              ? Qt::PointingHandCursor
                                                        : Qt::ArrowCursor);
    setToolTip(hovered_.node && !highlights.nodes[*hovered_.node].failure.isEmpty()
                   ? plainTip(highlights.nodes[*hovered_.node].failure)
               : hovered_.arrow && !highlights.arrows[*hovered_.arrow].failure.isEmpty()
                   ? plainTip(highlights.arrows[*hovered_.arrow].failure)
                   : QString());
    const Model& model = workspace_.document.model();
    setAccessibleDescription(selection.transition ? words("Transition %1, from %2 to %3", *selection.transition + 1,
                                                          model.transitions[*selection.transition].from,
                                                          model.transitions[*selection.transition].to)
                                                  : words("Mode %1", model.modes[selection.mode].name));
    if (underMouse() || hasFocus() || card_ != nullptr)
        emit promptChanged(prompt());
}

Polyline GraphView::sketchedCurve() const {
    if (!newArrow_)
        return {};
    std::vector<Patch> boxes = mapped(diagram_.nodes, &Diagram::Node::box);
    if (!newArrow_->to)
        return routesAmong({boxes[newArrow_->from], {newArrow_->pointer, {}}}, {{{0, 1}, {}}}).arrows.front().curve;
    std::vector<LabelledLink> links = mapped(diagram_.arrows, [](const Diagram::Arrow& arrow) {
        return LabelledLink{arrow.link, arrow.route.label.size};
    });
    links.push_back({{newArrow_->from, *newArrow_->to}, {}});
    return routesAmong(boxes, links, diagram_.start).arrows.back().curve;
}

QString GraphView::prompt() const {
    if (card_ != nullptr)
        return words("Tab goes to the next field. Enter closes the card.");
    if (newArrow_ && !drag_)
        return words("Choose the target with the arrow keys and press Enter, or click it.");
    if (newArrow_)
        return words("Let go on a mode for a transition to it, or on empty paper for a new mode.");
    if (!isEditable())
        return words("Drag a mode to move it, and double-click to edit it.");
    if (hovered_.isOnRim)
        return words("Drag to a mode for a transition, or back into this one for a loop.");
    if (hovered_.node)
        return words("Drag it to a free place to move it, or onto a mode for a transition. Double-click to edit it.");
    if (hovered_.arrow)
        return words("Click to see its guard in the plane. Double-click to edit it.");
    return underMouse()
               ? words("Double-click to add a mode. Drag to pan, and turn the wheel to zoom.")
               : words(
                     "Arrow keys select, and with Shift move. Enter edits, T draws a transition, Insert adds a mode.");
}

Patch GraphView::selectedPatch() const {
    const std::optional<size_t> transition = workspace_.focus->transition;
    return transition ? diagram_.arrows[*transition].route.label : diagram_.nodes[workspace_.focus->mode].box;
}

QPointF GraphView::positionOf(Xy point) const {
    return viewportTransform().map(qt(point));
}

void GraphView::lookAt(Xy centre, double scale) {
    scale_ = std::clamp(scale, smallestScale, largestScale);
    centre_ = {std::clamp(centre.x, -sceneReach, sceneReach), std::clamp(centre.y, -sceneReach, sceneReach)};
    setTransform(QTransform::fromScale(scale_, scale_));
    centerOn(qt(centre_));
    viewport()->update();
}

void GraphView::fit() {
    isFitted_ = true;
    wantsFit_ = !isVisible();
    const QRectF whole =
        diagram_.bounds().adjusted(-decorationReach, -decorationReach, decorationReach, decorationReach);
    const double noteHeight = note_->text().isEmpty() ? 0 : note_->heightForWidth(width());
    const double scale =
        std::min({width() / whole.width(), std::max(20.0, height() - noteHeight) / whole.height(), largestFittedScale});
    lookAt({whole.center().x(), whole.center().y() + noteHeight / 2 / scale}, scale);
}

void GraphView::zoom(double factor) {
    isFitted_ = false;
    lookAt(centre_, scale_ * factor);
}

void GraphView::reveal(const Patch& patch) {
    if (!QRectF(rect()).contains(viewportTransform().mapRect(qt(patch).adjusted(-1, -1, 1, 1))))
        lookAt(patch.centre, scale_);
}

void GraphView::resizeEvent(QResizeEvent* event) {
    QGraphicsView::resizeEvent(event);
    note_->setGeometry(rect().adjusted(8, 0, -8, -4));
    if (isFitted_)
        fit();
    else
        lookAt(centre_, scale_);
}

bool GraphView::event(QEvent* event) {
    if (event->type() == QEvent::ShortcutOverride && static_cast<QKeyEvent*>(event)->key() == Qt::Key_Delete) {
        // The window's own Delete would take a run.
        event->accept();
        return true;
    }
    if (event->type() == QEvent::Leave)
        hovered_ = {};
    if (event->type() == QEvent::Show) {
        followModel();
        if (isFitted_)
            fit();
    }
    if (event->type() == QEvent::Leave || event->type() == QEvent::Show || event->type() == QEvent::Hide)
        refresher_->schedule();
    return QGraphicsView::event(event);
}

void GraphView::editSelection() {
    closeCard();
    if (diagram().nodes.empty())
        return;
    reveal(selectedPatch());
    isCardOfTransition_ = workspace_.focus->transition.has_value();
    auto* card = new GraphCard(workspace_, host_, [this] { closeCard(); });
    card_ = card;
    card->show();
    placeCard(*card);
    card->takeKeyboard();
    refresher_->schedule();
}

void GraphView::placeCard(QWidget& card) const {
    const auto inHost = [&](const Patch& patch) {
        return viewportTransform().mapRect(qt(patch)).translated(mapTo(&host_, QPoint())).toRect();
    };
    // The label that is being typed needs room to grow.
    Patch edited = selectedPatch();
    edited.size = {std::max(edited.size.x, 90.0), std::max(edited.size.y, 40.0)};
    const QRect own = inHost(edited).adjusted(-8, -8, 8, 8);
    const auto covered = [](const QRect& place, const QRect& other) {
        return (place & other).width() * (place & other).height();
    };
    const int belowAll = inHost({{0, diagram_.bounds().bottom()}, {}}).top();
    std::optional<int> least;
    for (const QPoint corner : {QPoint(own.center().x() - card.width() / 2, own.bottom()),
                                QPoint(own.right(), own.top()), QPoint(own.left() - card.width(), own.top()),
                                QPoint(own.center().x() - card.width() / 2, own.top() - card.height()),
                                QPoint(own.center().x() - card.width() / 2, belowAll + 8)}) {
        const QRect place(keptWithin(host_, corner, card.size()), card.size());
        int cost = 4 * covered(place, own);
        for (const Diagram::Node& node : diagram_.nodes)
            cost += covered(place, inHost(node.box));
        if (!least || cost < *least) {
            least = cost;
            card.move(place.topLeft());
        }
    }
}

bool GraphView::closeCard() {
    QWidget* card = std::exchange(card_, nullptr);
    if (card == nullptr)
        return false;
    if (card->isAncestorOf(QApplication::focusWidget()))
        setFocus();
    card->hide();
    card->deleteLater();
    refresher_->schedule();
    return true;
}

bool GraphView::cancel() {
    const bool wasBusy = drag_ || newArrow_;
    if (const auto drag = std::exchange(drag_, std::nullopt))
        diagram_.place(drag->placesBefore);
    newArrow_.reset();
    refresher_->schedule();
    return closeCard() || wasBusy;
}

} // namespace switchplane
