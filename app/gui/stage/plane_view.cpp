#include "stage/plane_view.h"

#include "canvas/overlay.h"
#include "canvas/plot.h"
#include "document/run_actions.h"
#include "support/widgets.h"
#include "tools/toolbox.h"

namespace switchplane {

namespace {

Xy pixelAt(QPointF position) {
    return {position.x() - Plot::windowMargins.left(), position.y() - Plot::windowMargins.top()};
}

/// What the model's layer depends on, of a selection.
auto modelPart(const Scene& scene) {
    const Selection& chosen = scene.selection;
    return std::tuple(scene.snapshot->portrait, chosen.mode, chosen.transition, chosen.shape, chosen.layers,
                      chosen.failure, scene.failure.has_value(), scene.functions);
}

auto runPart(const Scene& scene) {
    const Selection& chosen = scene.selection;
    return std::tuple(scene.runs, scene.colours, chosen.run, chosen.layers, chosen.orbit,
                      scene.failure ? scene.failure->explanation : Message());
}

} // namespace

PlaneView::PlaneView(Workspace& workspace)
    : workspace_(workspace), plot_(new Plot(theme(), Plot::windowMargins)),
      refresher_(new Refresher(this, [this] { refresh(); })), tool_(makeTool("select", workspace)),
      plane_(workspace.plane()), modelLayer_(paintModel, [this] { layerPainted(); }),
      runLayer_(paintRuns, [this] { layerPainted(); }) {
    setObjectName("plane");
    setAccessibleName(words("Phase plane"));
    setAccessibleDescription(words("Arrow keys move a pointer, Space clicks, and Shift+Space holds the button down."));
    setFocusPolicy(Qt::StrongFocus);
    setMouseTracking(true);
    setMinimumSize(300, 220);
    column(this)->addWidget(plot_);
    plot_->setAttribute(Qt::WA_TransparentForMouseEvents);
    plot_->setFocusPolicy(Qt::NoFocus);
    plot_->addDrawing("main", [this](QPainter& painter) {
        modelLayer_.draw(painter, plane_);
        runLayer_.draw(painter, plane_);
    });
    plot_->addDrawing("overlay", [this](QPainter& painter) { paintOverlay(painter); });

    plot_->addDrawing(
        "axes",
        [this](QPainter& painter) {
            Legend legend = modelLayer_.legend();
            legend.append(runLayer_.legend());
            if (scene_)
                paintCaptions(painter, *scene_, plane_, legend);
        },
        false);

    replotTimer_.setSingleShot(true);
    connect(&replotTimer_, &QTimer::timeout, this, &PlaneView::replot);
    refresher_->following(workspace.document, workspace.runs, workspace.focus, workspace.verdicts, workspace.stability);
    connect(&workspace.document, &Document::viewChanged, refresher_, &Refresher::schedule);
    connect(&workspace.document, &Document::replaced, this, [this] {
        modelLayer_.forget();
        runLayer_.forget();
        scene_.reset();
        toolId_.clear();
    });
    (new Refresher(this, [this] { plot_->layer("overlay")->replot(); }))->following(workspace.playback);
}

QPointF PlaneView::positionOf(Xy point) const {
    return qt(workspace_.plane().pixelOf(point) - pixelAt({0, 0}));
}

bool PlaneView::isUpToDate() const {
    return scene_ && scene_->snapshot == workspace_.document.shown() && plane_ == workspace_.plane() &&
           scene_->runs == workspace_.runs.all() && workspace_.runs.pending() == 0 && !modelLayer_.isBusy() &&
           !runLayer_.isBusy() && !replotTimer_.isActive();
}

void PlaneView::refresh() {
    const bool isNewTool = std::exchange(toolId_, workspace_.focus->tool) != workspace_.focus->tool;
    if (isNewTool)
        tool_ = makeTool(toolId_, workspace_);
    const Scene scene = sceneOf(workspace_, theme());
    const bool isMoved = std::exchange(plane_, workspace_.plane()) != workspace_.plane() || !scene_;
    const QFont font = plot_->xAxis->tickLabelFont();
    if (isMoved || modelPart(scene) != modelPart(*scene_))
        modelLayer_.repaint(scene, plane_, font, devicePixelRatioF());
    if (isMoved || runPart(scene) != runPart(*scene_))
        runLayer_.repaint(scene, plane_, font, devicePixelRatioF());
    const bool isNewSelection = !scene_ || scene.selection != scene_->selection;
    scene_ = scene;
    if (modelLayer_.isBusy() || runLayer_.isBusy())
        layerPainted();
    if (isNewTool || isNewSelection)
        showToolState();
}

void PlaneView::layerPainted() {
    // The two layers are shown together if the second is not long in coming.
    if (!modelLayer_.isBusy() && !runLayer_.isBusy() && workspace_.runs.pending() == 0)
        replot();
    else if (!replotTimer_.isActive())
        replotTimer_.start(40);
}

void PlaneView::replot() {
    replotTimer_.stop();
    plot_->showAxesOf(plane_);
    plot_->xAxis->setLabel({});
    plot_->replot();
}

void PlaneView::paintOverlay(QPainter& painter) {
    if (!scene_)
        return;

    paintCursor(painter, *scene_, plane_, workspace_.playback);
    if (workspace_.document.snapshot()->portrait && scene_->snapshot == workspace_.document.snapshot())
        tool_->paint(painter, plane_);
    if (crosshair_)
        paintCrosshair(painter, *crosshair_, isHeldByKey_);
}

void PlaneView::useTool(void (Tool::*action)(const Pointer&), Xy pixel, Qt::KeyboardModifiers keys) {
    if (toolId_ != workspace_.focus->tool)
        refresh();
    const SnapshotPointer snapshot = workspace_.document.snapshot();
    if (!snapshot->portrait || snapshot != workspace_.document.shown())
        return;
    const Plane plane = workspace_.plane();
    (*std::shared_ptr(tool_).*action)({plane, pixel, keys});
    emit readOutChanged(plane.shows(pixel) ? readOut(*snapshot, plane, pixel) : QString());
    showToolState();
}

void PlaneView::showToolState() {
    setCursor(panFrom_ ? Qt::ClosedHandCursor : tool_->cursor());
    emit promptChanged(tool_->prompt());
    // A replot that is due anyway takes the overlay along.
    if (!replotTimer_.isActive() && scene_ && scene_->snapshot == workspace_.document.shown() &&
        plane_ == workspace_.plane())
        plot_->layer("overlay")->replot();
}

void PlaneView::cancel() {
    isHeldByKey_ = false;
    if (!tool_->cancel()) {
        workspace_.playback.pause();
        workspace_.playback.seek(std::nullopt);
        workspace_.focus.change([](Selection& selection) {
            if (std::exchange(selection.tool, "select") == "select")
                selection = {.mode = selection.mode,
                             .run = selection.run,
                             .layers = selection.layers,
                             .term = selection.term,
                             .stage = selection.stage,
                             .tab = selection.tab,
                             .modesAsText = selection.modesAsText};
        });
    }
    showToolState();
}

void PlaneView::resizeEvent(QResizeEvent* /*event*/) {
    const QSize inner = size().shrunkBy(Plot::windowMargins).expandedTo({50, 50});
    workspace_.planeSize = {static_cast<double>(inner.width()), static_cast<double>(inner.height())};
    refresh();
    emit workspace_.document.viewChanged();
}

void PlaneView::mousePressEvent(QMouseEvent* event) {
    crosshair_.reset();
    const Xy pixel = pixelAt(event->position());
    if (event->button() != Qt::LeftButton || !plane_.shows(pixel, 6))
        panFrom_ = pixel;
    else
        useTool(&Tool::press, pixel, event->modifiers());
}

void PlaneView::mouseMoveEvent(QMouseEvent* event) {
    const Xy pixel = pixelAt(event->position());
    if (panFrom_)
        showPlane(workspace_, workspace_.plane().panned(pixel - *std::exchange(panFrom_, pixel)));
    else
        useTool(&Tool::move, pixel, event->modifiers());
}

void PlaneView::mouseReleaseEvent(QMouseEvent* event) {
    if (!std::exchange(panFrom_, std::nullopt) || event->button() == Qt::LeftButton)
        useTool(&Tool::release, pixelAt(event->position()), event->modifiers());
}

void PlaneView::mouseDoubleClickEvent(QMouseEvent* event) {
    if (event->button() == Qt::LeftButton)
        useTool(&Tool::finish, pixelAt(event->position()), event->modifiers());
}

void PlaneView::wheelEvent(QWheelEvent* event) {
    const Xy pixel = pixelAt(event->position());
    const Plane plane = workspace_.plane();
    Plane zoomed = plane.zoomed(std::pow(0.85, event->angleDelta().y() / 120.0), pixel);
    // Over an axis, the wheel stretches that axis alone.
    if (pixel.x < 0 || pixel.y > plane.height) {
        (pixel.x < 0 ? zoomed.x : zoomed.y) = pixel.x < 0 ? plane.x : plane.y;
        View view = workspace_.document.view();
        view.equalAxes = false;
        workspace_.document.setView(view);
    }
    showPlane(workspace_, zoomed);
}

void PlaneView::leaveEvent(QEvent* /*event*/) {
    // Whatever the tool shows under the pointer goes with it.
    if (QGuiApplication::mouseButtons() == Qt::NoButton && !crosshair_)
        useTool(&Tool::leave, {-1000, -1000}, {});
}

void PlaneView::keyPressEvent(QKeyEvent* event) {
    static const std::map<int, Xy> arrows{
        {Qt::Key_Left, {-1, 0}}, {Qt::Key_Right, {1, 0}}, {Qt::Key_Up, {0, -1}}, {Qt::Key_Down, {0, 1}}};
    const Xy pixel = crosshair_.value_or(workspace_.planeSize * 0.5);
    if (arrows.contains(event->key())) {
        const Xy next = pixel + arrows.at(event->key()) * (event->modifiers().testFlag(Qt::ShiftModifier) ? 2 : 12);
        const bool pans = event->modifiers().testFlag(Qt::ControlModifier) || !plane_.shows(next);
        if (pans)
            showPlane(workspace_, workspace_.plane().panned((pixel - next) * 3));
        crosshair_ = pans ? pixel : next;
        useTool(&Tool::move, *crosshair_, {});
    } else if (event->key() == Qt::Key_Space) {
        crosshair_ = pixel;
        const bool wasHeld =
            std::exchange(isHeldByKey_, !isHeldByKey_ && event->modifiers().testFlag(Qt::ShiftModifier));
        if (!wasHeld)
            useTool(&Tool::press, pixel, {});
        if (!isHeldByKey_)
            useTool(&Tool::release, pixel, {});
    } else if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) {
        useTool(&Tool::finish, pixel, {});
    } else {
        QWidget::keyPressEvent(event);
    }
}

} // namespace switchplane
