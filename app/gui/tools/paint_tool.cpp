#include "base/collections.h"
#include "support/words.h"
#include "tools/toolbox.h"

namespace switchplane {

namespace {

class PaintTool : public Tool {
public:
    using Tool::Tool;

    [[nodiscard]] QString prompt() const override {
        return words(
            "Click a cell to paint it with %1. Shift: overlap. Ctrl: take it away. Number keys choose the mode.",
            snapshot().model.modes[workspace_.focus->mode].name);
    }

    void press(const Pointer& pointer) override {
        gesture_ = newGesture();
        move(pointer);
    }

    void move(const Pointer& pointer) override {
        pixel_ = pointer.pixel;
        if (gesture_ == Gesture::None || !pointer.plane.shows(pointer.pixel) || !snapshot().system.switchesByDomains())
            return;
        const Paint paint = pointer.holds(Qt::ShiftModifier)     ? Paint::Overlap
                            : pointer.holds(Qt::ControlModifier) ? Paint::TakeAway
                                                                 : workspace_.focus->paint;
        const std::string brush = snapshot().model.modes[workspace_.focus->mode].name;
        const Cells cells(snapshot().model, *snapshot().portrait, pointer.plane);
        workspace_.document.edit(
            words("Paint"),
            [&](const Model& model) {
                return withPaintedCell(model, cells, cells.cellAt(pointer.pixel), workspace_.focus->mode, paint);
            },
            gesture_);
        // Modes before the brush may have gone.
        workspace_.focus.set(&Selection::mode, indexNamed(snapshot().model.modes, brush).value_or(0));
    }

    void release(const Pointer& /*pointer*/) override { gesture_ = Gesture::None; }

    void leave(const Pointer& /*pointer*/) override { pixel_.reset(); }

    bool cancel() override {
        workspace_.document.abandon(gesture_);
        return std::exchange(gesture_, Gesture::None) != Gesture::None;
    }

    void paint(QPainter& painter, const Plane& plane) override {
        if (!pixel_ || !plane.shows(*pixel_) || !snapshot().system.switchesByDomains())
            return;
        const Cells cells(snapshot().model, *snapshot().portrait, plane);
        const QColor colour =
            modeColours(snapshot().model, snapshot().system, theme())[snapshot().firstPieceOf(workspace_.focus->mode)];
        fillPolygons(painter, areasOf({cells.conditionOf(cells.cellAt(*pixel_))}, plane)[{0}], faded(colour, 0.22));
    }

private:
    Gesture gesture_ = Gesture::None;
    std::optional<Xy> pixel_;
};

} // namespace

std::shared_ptr<Tool> makePaintTool(Workspace& workspace) {
    return std::make_shared<PaintTool>(workspace);
}

} // namespace switchplane
