#include "base/collections.h"
#include "document/drawn_sets.h"
#include "language/parser.h"
#include "model/model_scope.h"
#include "portrait/contour.h"
#include "support/words.h"
#include "tools/sketches.h"

namespace switchplane {

namespace {

class SketchTool : public Tool {
public:
    SketchTool(Workspace& workspace, Sketch sketch) : Tool(workspace), sketch_(std::move(sketch)) {}

    [[nodiscard]] QString prompt() const override {
        const bool splits = !sketch_.isSet && snapshot().system.switchesByDomains();
        return sketch_.prompt + " " +
               (splits ? words("Shift: no snapping. Ctrl: split no mode.") : words("Shift: no snapping."));
    }

    void press(const Pointer& pointer) override {
        isDown_ = true;
        move(pointer);
        if (points_.empty())
            points_.push_back(tipOf(pointer));
    }

    void move(const Pointer& pointer) override {
        pointer_ = pointer;
        if (isDown_ && sketch_.input == Sketch::Input::Stroke)
            points_.push_back(tipOf(pointer));
    }

    void release(const Pointer& pointer) override {
        if (!std::exchange(isDown_, false))
            return;
        const auto isAt = [&](const ExactXy& point) {
            return (pointer.plane.pixelOf(point.rough()) - pointer.plane.pixelOf(tipOf(pointer).rough())).length() <=
                   clickReach;
        };
        const bool closes = sketch_.isSet && points_.size() > 2 && isAt(points_.front());
        if (!isAt(points_.back()) && !closes)
            points_.push_back(tipOf(pointer));
        if (closes || sketch_.input == Sketch::Input::Stroke ||
            (sketch_.input == Sketch::Input::TwoPoints && points_.size() == 2))
            finish(pointer);
    }

    void finish(const Pointer& pointer) override {
        const Sketch::Points points = std::exchange(points_, {});
        const auto text = points.size() < 2 ? std::nullopt : sketch_.text(pointer, points);
        if (!text)
            return emit workspace_.document.remarked(words("Those points make no such shape. Try again."));
        std::string path;
        const auto add = [&](Model model) {
            if (sketch_.isSet) {
                path = addSet(model, workspace_.focus->role, *text);
            } else {
                model = withSurface(model, *text, pointer.plane, !pointer.holds(Qt::ControlModifier));
                path = "surfaces." + model.surfaces.back().name;
            }
            return model;
        };
        if (workspace_.document.edit(sketch_.isSet ? words("Draw a set") : words("Draw a surface"), add))
            workspace_.focus.change([&](Selection& selection) {
                selection.shape = path;
                selection.tool = "select";
                selection.layers.sets |= sketch_.isSet;
            });
    }

    void leave(const Pointer& /*pointer*/) override {
        if (points_.empty())
            pointer_.reset();
    }

    bool cancel() override {
        isDown_ = false;
        return !std::exchange(points_, {}).empty();
    }

    void paint(QPainter& painter, const Plane& plane) override {
        if (!pointer_ || pointer_->plane != plane)
            return;
        Sketch::Points points = points_;
        if (points.empty() || points.back() != tipOf(*pointer_))
            points.push_back(tipOf(*pointer_));
        const Polyline pixels = mapped(points, [&](const ExactXy& point) { return plane.pixelOf(point.rough()); });
        if (sketch_.input == Sketch::Input::Stroke)
            return drawCurves(painter, {pixels}, pen(theme().accent, 2));
        const auto text = points.size() < 2 ? std::nullopt : sketch_.text(*pointer_, points);
        if (text && sketch_.isSet) {
            const Condition set(parseFormula(*text, scopeOf(snapshot().model)), plane.names);
            fillPolygons(painter, areasOf({set}, plane)[{0}], faded(theme().accent, 0.15));
            drawCurves(painter, outlineOf(set, plane), pen(theme().accent, 2));
        } else {
            drawCurves(painter,
                       text ? contours(parseTerm(*text, scopeOf(snapshot().model)), plane)
                            : std::vector<Polyline>{pixels},
                       pen(theme().accent, text ? 2 : 1));
        }
        for (const Xy pixel : pixels)
            drawMark(painter, Mark::Start, pixel, theme().accent, theme());
        const std::string place = "(" + toString(points.back().x) + ", " + toString(points.back().y) + ")";
        drawTag(painter, plane, pixels.back() + Xy{4, -4},
                qt(!text           ? place
                   : sketch_.isSet ? *text
                                   : *text + " = 0"),
                theme().accent, theme());
    }

private:
    [[nodiscard]] ExactXy tipOf(const Pointer& pointer) const {
        return sketch_.input == Sketch::Input::Stroke ? snapped(pointer.plane, pointer.pixel, false) : pointer.point();
    }

    Sketch sketch_;
    Sketch::Points points_;
    std::optional<Pointer> pointer_;
    bool isDown_ = false;
};

} // namespace

std::shared_ptr<Tool> makeSketchTool(Workspace& workspace, const Sketch& sketch) {
    return std::make_shared<SketchTool>(workspace, sketch);
}

} // namespace switchplane
