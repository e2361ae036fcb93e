#include "document/run_actions.h"
#include "support/words.h"
#include "tools/toolbox.h"

namespace switchplane {

namespace {

/// Starts a run anywhere, on a surface or another run too, and drags it at once.
class RunTool : public Tool {
public:
    using Tool::Tool;

    [[nodiscard]] QString prompt() const override {
        return words("Press to start a run, and drag it. Ctrl: backward in time. Shift: no snapping.");
    }

    void press(const Pointer& pointer) override {
        const size_t count = snapshot().model.runs.size();
        gesture_ = newGesture();
        addRuns(
            workspace_,
            {runFrom(snapshot(), pointer.plane.stateOf(pointer.point().rough()), pointer.holds(Qt::ControlModifier))},
            gesture_);
        if (snapshot().model.runs.size() == count)
            gesture_ = Gesture::None;
    }

    void move(const Pointer& pointer) override {
        if (gesture_ != Gesture::None)
            moveSelectedRun(workspace_, pointer.plane, pointer.point().rough(), gesture_);
    }

    void release(const Pointer& /*pointer*/) override { gesture_ = Gesture::None; }

    bool cancel() override {
        workspace_.document.abandon(gesture_);
        return std::exchange(gesture_, Gesture::None) != Gesture::None;
    }

private:
    Gesture gesture_ = Gesture::None;
};

} // namespace

std::shared_ptr<Tool> makeRunTool(Workspace& workspace) {
    return std::make_shared<RunTool>(workspace);
}

} // namespace switchplane
