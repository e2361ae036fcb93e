#include "model/edits.h"
#include "support/words.h"
#include "tools/toolbox.h"

namespace switchplane {

namespace {

class DynamicsTool : public Tool {
public:
    using Tool::Tool;

    [[nodiscard]] QString prompt() const override {
        return isFlow() ? words("Drag an arrow inside a domain: it becomes that mode's velocity.")
                        : words("Press inside a domain, and drag that mode's equilibrium to its place.");
    }

    void press(const Pointer& pointer) override {
        gesture_ = newGesture();
        tail_ = pointer.point();
        workspace_.focus.change([&](Selection& selection) {
            selection.mode = modeAt(pointer);
            selection.shape = fieldPath("mode", selection.mode, "ode");
        });
        move(pointer);
    }

    void move(const Pointer& pointer) override {
        tip_ = pointer.point();
        const bool isArrow = isFlow() || pointer.plane.isAgainstTime;
        if (gesture_ == Gesture::None || (isArrow && tip_ == tail_))
            return;
        ExactXy at = isArrow ? ExactXy{tip_.x - tail_.x, tip_.y - tail_.y} : tip_;
        // Against time an arrow is a slope.
        if (pointer.plane.isAgainstTime && at.x != 0)
            at.y /= at.x;
        workspace_.document.edit(
            words("Draw dynamics"),
            [&](const Model& model) {
                return withPattern(model, workspace_.focus->mode, pointer.plane,
                                   isArrow ? Pattern::ConstantFlow : workspace_.focus->pattern, at);
            },
            gesture_);
    }

    void release(const Pointer& /*pointer*/) override { gesture_ = Gesture::None; }

    bool cancel() override {
        workspace_.document.abandon(gesture_);
        return std::exchange(gesture_, Gesture::None) != Gesture::None;
    }

    void paint(QPainter& painter, const Plane& plane) override {
        if (gesture_ == Gesture::None || !hasPlainEquations(snapshot().model, workspace_.focus->mode))
            return;
        const Xy tip = plane.pixelOf(tip_.rough());
        if (isFlow()) {
            drawCurves(painter, {{plane.pixelOf(tail_.rough()), tip}}, pen(theme().accent, 2.5));
            drawArrowhead(painter, tip, tip - plane.pixelOf(tail_.rough()), 7, theme().accent);
        }
        drawTag(painter, plane, tip + Xy{4, -4}, qt(snapshot().model.modes[workspace_.focus->mode].ode), theme().accent,
                theme());
    }

private:
    [[nodiscard]] bool isFlow() const { return workspace_.focus->pattern == Pattern::ConstantFlow; }

    Gesture gesture_ = Gesture::None;
    ExactXy tail_;
    ExactXy tip_;
};

} // namespace

std::shared_ptr<Tool> makeDynamicsTool(Workspace& workspace) {
    return std::make_shared<DynamicsTool>(workspace);
}

} // namespace switchplane
