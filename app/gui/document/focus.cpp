#include "document/focus.h"

namespace switchplane {

Focus::Focus(Document& document) : document_(document) {
    connect(&document, &Document::replaced, this, [this] {
        change([](Selection& selection) {
            selection = {.run = 0,
                         .layers = {.arrows = selection.layers.arrows, .streamlines = selection.layers.streamlines}};
        });
    });
    connect(&document, &Document::changed, this, [this] {
        change([this](Selection& selection) {
            if (std::exchange(essence_, document_.snapshot()->essence) != document_.snapshot()->essence)
                selection.orbit = nullptr;
        });
    });
}

void Focus::change(const std::function<void(Selection&)>& action) {
    const Selection before = selection_;
    action(selection_);
    const Model& model = document_.model();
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
