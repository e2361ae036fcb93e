#include "document/run_actions.h"
#include "support/words.h"
#include "tools/picking.h"
#include "tools/toolbox.h"

namespace switchplane {

namespace {

/// Drags whatever is under the pointer. On empty plane a drag pans, and a click starts a run.
class SelectTool : public Tool {
public:
    using Tool::Tool;

    [[nodiscard]] QString prompt() const override {
        return isOverThing_ ? words("Drag to move it. Shift: no snapping.")
                            : words("Click to start a run. Drag to pan, and turn the wheel to zoom.");
    }
    [[nodiscard]] Qt::CursorShape cursor() const override { return isOverThing_ ? Qt::SizeAllCursor : Qt::ArrowCursor; }

    void press(const Pointer& pointer) override {
        pressed_ = pointer;
        hasMoved_ = false;
        gesture_ = newGesture();
        click_ = nullptr;
        if (const auto handle = handleNear(pointer))
            return grabHandle(*handle, pointer.plane);
        if (const auto run = runStartNear(snapshot(), pointer, grabReach))
            return grabRun(*run);
        if (const std::string path = shapeNear(snapshot(), pointer, *workspace_.focus, 6); !path.empty())
            return grabShape(path, pointer);
        drag_ = [this, pointer](const Pointer& now) {
            showPlane(workspace_, pointer.plane.panned(now.pixel - pointer.pixel));
        };
        click_ = [this, pointer] {
            if (const auto run = runNear(workspace_.runs.all(), pointer, 4))
                workspace_.focus.set(&Selection::run, run);
            else
                addRuns(
                    workspace_,
                    {runFrom(snapshot(), pointer.plane.stateOf(snapped(pointer.plane, pointer.pixel, false).rough()))});
            workspace_.focus.set(&Selection::shape, "");
        };
    }

    void move(const Pointer& pointer) override {
        if (!pressed_) {
            isOverThing_ = handleNear(pointer) || runStartNear(snapshot(), pointer, grabReach) ||
                           !shapeNear(snapshot(), pointer, *workspace_.focus, 6).empty();
            return;
        }
        hasMoved_ |= (pointer.pixel - pressed_->pixel).length() > clickReach;
        // An edit from the keyboard in mid-drag may have taken away what was held.
        if (hasMoved_ && pointer.plane.names == pressed_->plane.names)
            drag_(pointer);
    }

    void release(const Pointer& /*pointer*/) override {
        const auto pressed = std::exchange(pressed_, std::nullopt);
        if (pressed && !hasMoved_ && click_ && pressed->plane.names == snapshot().system.stateNames())
            click_();
    }

    bool cancel() override {
        if (!std::exchange(pressed_, std::nullopt))
            return false;
        workspace_.document.abandon(gesture_);
        return true;
    }

    void paint(QPainter& painter, const Plane& plane) override {
        const DynamicsShape& selected = selectedShape(plane);
        for (const Xy handle : selected.shape.handles) {
            const Xy pixel = plane.pixelOf(handle);
            if (!plane.shows(pixel, 2000))
                continue;
            if (selected.tail) {
                drawCurves(painter, {{plane.pixelOf(*selected.tail), pixel}}, pen(theme().accent, 2.5));
                const Xy heading = (pixel - plane.pixelOf(*selected.tail)).unit();
                drawArrowhead(painter, pixel - heading * 13, heading, 7, theme().accent);
            }
            drawMark(painter, Mark::Handle, pixel, theme().accent, theme());
        }
    }

private:
    const DynamicsShape& selectedShape(const Plane& plane) {
        const auto key = std::tuple(snapshot().portrait, workspace_.focus->shape, plane);
        if (std::exchange(shapeKey_, key) != key) {
            shape_ = shapeAt(snapshot(), workspace_.focus->shape, plane, handles_);
            handles_ = shape_.shape.handles;
        }
        return shape_;
    }

    std::optional<size_t> handleNear(const Pointer& pointer) {
        const std::vector<Xy>& handles = selectedShape(pointer.plane).shape.handles;
        for (size_t i = handles.size(); i-- > 0;)
            if ((pointer.plane.pixelOf(handles[i]) - pointer.pixel).length() <= grabReach)
                return i;
        return std::nullopt;
    }

    void write(const QString& label, const std::string& path, const std::string& text) {
        workspace_.document.edit(
            label, [&](const Model& model) { return withField(model, path, text); }, gesture_);
    }

    void grabHandle(size_t handle, const Plane& plane) {
        drag_ = [this, handle, shape = selectedShape(plane).shape, path = workspace_.focus->shape](const Pointer& now) {
            if (const auto text = shape.reshaped(handle, now.point())) {
                handles_ = shape.handles;
                handles_[handle] = now.point().rough();
                write(words("Reshape"), path, *text);
            }
        };
    }

    void grabShape(const std::string& path, const Pointer& start) {
        workspace_.focus.set(&Selection::shape, path);
        drag_ = [this, path, start, shape = selectedShape(start.plane).shape,
                 original = fieldText(snapshot().model, path)](const Pointer& now) {
            if (shape.loss)
                return emit workspace_.document.remarked(words("That cannot be done: %1", *shape.loss));
            const ExactXy by = snappedMove(start.plane, now.pixel - start.pixel, now.isMagnetic());
            handles_ = shape.handles;
            for (Xy& handle : handles_)
                handle = handle + by.rough();
            write(words("Move"), path, by == ExactXy() ? original : shape.moved(by));
        };
    }

    void grabRun(size_t run) {
        workspace_.focus.change([&](Selection& selection) {
            selection.run = run;
            selection.shape.clear();
        });
        drag_ = [this](const Pointer& now) { moveSelectedRun(workspace_, now.plane, now.point().rough(), gesture_); };
    }

    std::optional<Pointer> pressed_;
    bool hasMoved_ = false;
    bool isOverThing_ = false;
    Gesture gesture_ = Gesture::None;
    std::function<void(const Pointer&)> drag_;
    std::function<void()> click_;
    std::tuple<std::shared_ptr<const Portrait>, std::string, Plane> shapeKey_;
    DynamicsShape shape_;
    /// Where the user left the handles, which are kept for as long as they lie on the curve.
    std::vector<Xy> handles_;
};

} // namespace

std::shared_ptr<Tool> makeSelectTool(Workspace& workspace) {
    return std::make_shared<SelectTool>(workspace);
}

} // namespace switchplane
