#include "document/graph_actions.h"

#include "model/edits.h"
#include "model/graph_edits.h"
#include "support/words.h"

namespace switchplane {

namespace {

Model withPlaces(Model model, const Places& places) {
    for (size_t mode = 0; mode < model.modes.size(); ++mode) {
        model.modes[mode].position.reset();
        if (mode < places.size())
            model.modes[mode].position = {std::round(places[mode].x) + 0.0, std::round(places[mode].y) + 0.0};
    }
    return model;
}

} // namespace

void selectMode(Workspace& workspace, size_t mode) {
    workspace.focus.change([mode](Selection& selection) {
        selection.mode = mode;
        selection.transition.reset();
        selection.shape = fieldPath("mode", mode, "ode");
    });
}

void selectTransition(Workspace& workspace, size_t transition) {
    workspace.focus.set(&Selection::transition, transition);
}

void bringOnStage(Workspace& workspace, Stage view) {
    if (workspace.focus->stage != view)
        workspace.focus.set(&Selection::stage, Stage::Both);
}

void placeModes(Workspace& workspace, const Places& places, Gesture gesture) {
    workspace.document.edit(
        places.empty() ? words("Arrange the graph") : words("Move the mode"),
        [&](const Model& model) { return withPlaces(model, places); }, gesture);
}

bool addModeAt(Workspace& workspace, const Places& places, std::optional<size_t> source) {
    const size_t added = workspace.document.model().modes.size();
    if (!workspace.document.edit(words("Add a mode"), [&](const Model& model) {
            const Model larger = withPlaces(withNewMode(model), places);
            return source ? withNewTransition(larger, *source, added) : larger;
        }))
        return false;
    selectMode(workspace, added);
    return true;
}

bool addTransition(Workspace& workspace, size_t from, size_t to, const Places& places) {
    if (!workspace.document.edit(words("Add a transition"), [&](const Model& model) {
            return withNewTransition(withPlaces(model, places), from, to);
        }))
        return false;
    selectTransition(workspace, workspace.document.model().transitions.size() - 1);
    return true;
}

void deleteSelectedTransition(Workspace& workspace) {
    const size_t gone = workspace.focus->transition.value();
    selectMode(workspace, workspace.focus->mode);
    workspace.document.edit(words("Delete the transition"),
                            [gone](const Model& model) { return withoutTransition(model, gone); });
}

std::optional<size_t> rivalOfSelectedTransition(const Workspace& workspace, bool isEarlier) {
    const std::vector<Model::Transition>& all = workspace.document.model().transitions;
    const std::optional<size_t> own = workspace.focus->transition;
    std::optional<size_t> rival;
    for (size_t other = 0; own && other < all.size(); ++other)
        if (all[other].from == all[*own].from && (isEarlier ? other < *own : other > *own && !rival))
            rival = other;
    return rival;
}

void moveSelectedTransition(Workspace& workspace, bool isEarlier) {
    const size_t from = workspace.focus->transition.value();
    const std::optional<size_t> to = rivalOfSelectedTransition(workspace, isEarlier);
    if (to && workspace.document.edit(words("Reorder the transitions"),
                                      [&](const Model& model) { return withMovedTransition(model, from, *to); }))
        selectTransition(workspace, *to);
}

void redirectSelectedTransition(Workspace& workspace, size_t from, size_t to) {
    workspace.document.edit(words("Redirect the transition"), [&](const Model& model) {
        return withTransitionEnds(model, workspace.focus->transition.value(), from, to);
    });
}

void setStartMode(Workspace& workspace, std::optional<size_t> mode) {
    workspace.document.edit(words("Change the start"), [&](const Model& model) { return withStartMode(model, mode); });
}

bool convertToGraph(Workspace& workspace) {
    return workspace.document.edit(words("Convert to a graph"), [](const Model& model) {
        const std::variant<Model, Message> graph = asGraph(model);
        if (const auto* reason = std::get_if<Message>(&graph))
            throw InputError(*reason);
        return std::get<Model>(graph);
    });
}

} // namespace switchplane
