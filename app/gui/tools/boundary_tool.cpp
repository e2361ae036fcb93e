#include "portrait/contour.h"
#include "support/words.h"
#include "tools/toolbox.h"

namespace switchplane {

namespace {

class BoundaryTool : public Tool {
public:
    using Tool::Tool;

    [[nodiscard]] QString prompt() const override {
        return words("Click just inside the edge of a domain to make that edge strict, or closed again.");
    }

    void move(const Pointer& pointer) override { pixel_ = pointer.pixel; }

    void leave(const Pointer& /*pointer*/) override { pixel_.reset(); }

    void press(const Pointer& pointer) override {
        move(pointer);
        if (const auto boundary = boundaryAt(pointer.plane))
            workspace_.document.edit(boundary->isStrict ? words("Close the boundary") : words("Open the boundary"),
                                     [&](Model model) {
                                         if (boundary->loss)
                                             throw InputError(*boundary->loss);
                                         model.modes[boundary->mode].domain = boundary->toggledDomain;
                                         return model;
                                     });
    }

    void finish(const Pointer& pointer) override { press(pointer); }

    void paint(QPainter& painter, const Plane& plane) override {
        const auto boundary = boundaryAt(plane);
        if (!boundary)
            return;
        const QColor colour =
            modeColours(snapshot().model, snapshot().system, theme())[snapshot().firstPieceOf(boundary->mode)];
        drawCurves(painter, contours(boundary->edge, plane), pen(faded(colour, 0.45), 8));
        drawTag(painter, plane, *pixel_ + Xy{4, -4},
                qt(snapshot().model.modes[boundary->mode].name + ": ") +
                    (boundary->loss ? words(*boundary->loss) : qt(boundary->toggledDomain)),
                theme().ink, theme());
    }

private:
    [[nodiscard]] std::optional<Boundary> boundaryAt(const Plane& plane) const {
        return pixel_ ? boundaryNear(snapshot().model, *snapshot().portrait, plane, *pixel_, 30) : std::nullopt;
    }

    std::optional<Xy> pixel_;
};

} // namespace

std::shared_ptr<Tool> makeBoundaryTool(Workspace& workspace) {
    return std::make_shared<BoundaryTool>(workspace);
}

} // namespace switchplane
