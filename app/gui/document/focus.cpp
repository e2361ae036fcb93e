#include "document/focus.h"

#include "base/collections.h"
#include "base/text.h"

namespace switchplane {

Focus::Focus(Document& document) : document_(document) {
    connect(&document, &Document::replaced, this, [this] {
        wasGraph_ = document_.system().switchesByGuards();
        change([this](Selection& selection) {
            selection = {.run = 0,
                         .layers = {.arrows = selection.layers.arrows, .streamlines = selection.layers.streamlines},
                         .stage = wasGraph_ ? Stage::Both : Stage::Plane};
        });
    });
    connect(&document, &Document::changed, this, [this] {
        change([this](Selection& selection) {
            if (std::exchange(essence_, document_.snapshot()->essence) != document_.snapshot()->essence)
                selection.orbit = nullptr;
            const bool isGraph = document_.system().switchesByGuards();
            if (std::exchange(wasGraph_, isGraph) != isGraph && isGraph && selection.stage == Stage::Plane)
                selection.stage = Stage::Both;
        });
    });
}

void Focus::followTransition(const Selection& before) {
    const Model& model = document_.model();
    const bool isOtherChosen = selection_.transition == before.transition &&
                               (selection_.mode != before.mode ||
                                (selection_.shape != before.shape && !selection_.shape.starts_with("transition")));
    if (isOtherChosen || selection_.transition >= model.transitions.size())
        selection_.transition.reset();
    if (!selection_.transition) {
        if (selection_.shape.starts_with("transition"))
            selection_.shape.clear();
        return;
    }
    const size_t index = *selection_.transition;
    const Model::Transition& transition = model.transitions[index];
    selection_.mode = indexNamed(model.modes, transition.from).value();
    if (selection_.shape != fieldPath("transition", index, "guard") || trimmed(transition.guard).empty())
        selection_.shape = fieldPath("transition", index, trimmed(transition.when).empty() ? "guard" : "when");
}

void Focus::change(const std::function<void(Selection&)>& action) {
    const Selection before = selection_;
    action(selection_);
    const Model& model = document_.model();
    followTransition(before);
    if (selection_.tool != before.tool && selection_.tool != "select" && selection_.stage == Stage::Graph)
        selection_.stage = Stage::Both;
    selection_.mode = std::min(selection_.mode, model.modes.size() - 1);
    const size_t runs = document_.demonstrated()->model.runs.size();
    if (!selection_.run || selection_.run >= runs)
        selection_.run = runs == 0 ? std::nullopt : std::optional(runs - 1);
    if (!selection_.shape.empty() && fieldText(model, selection_.shape).empty())
        selection_.shape.clear();
    if (selection_ != before)
        emit changed();
}

} // namespace switchplane
