#include "document/model_actions.h"

#include "base/collections.h"
#include "document/drawn_sets.h"
#include "document/graph_actions.h"
#include "document/run_actions.h"
#include "drawing/figures.h"
#include "model/edits.h"
#include "model/graph_edits.h"
#include "support/words.h"

namespace switchplane {

namespace {

/// A box around the middle of the view, as a set to start from.
std::string middleBox(const Plane& plane, double share) {
    const auto corner = [&](double side) {
        return snapped(plane, Xy{plane.width, plane.height} * 0.5 + Xy{side, side} * (share * plane.height / 2), true);
    };
    return boxText(plane, corner(-1), corner(1));
}

void addShape(Workspace& workspace, const QString& label, const std::function<std::string(Model&)>& add) {
    std::string path;
    workspace.document.edit(label, [&](Model model) {
        path = add(model);
        return model;
    });
    workspace.focus.set(&Selection::shape, path);
}

void editSelectedMode(Workspace& workspace, const QString& label, Model (*change)(Model, size_t)) {
    workspace.document.edit(label, [&](const Model& model) { return change(model, workspace.focus->mode); });
}

} // namespace

void setKind(Workspace& workspace, SwitchingKind kind) {
    const Model before = workspace.document.model();
    if (!workspace.document.edit(words("Change the switching"),
                                 [kind](const Model& model) { return withKind(model, kind); }) ||
        !workspace.document.system().switchesByGuards())
        return;
    if (const auto graph = asGraph(before); std::holds_alternative<Message>(graph))
        emit workspace.document.remarked(
            words("The modes are kept, but not the switching: %1", std::get<Message>(graph)));
}

void addMode(Workspace& workspace) {
    if (workspace.document.edit(words("Add a mode"), withNewMode))
        workspace.focus.set(&Selection::mode, workspace.document.model().modes.size() - 1);
}

void addSurface(Workspace& workspace) {
    addShape(workspace, words("Add a surface"), [](Model& model) {
        model.surfaces.push_back({freshName(model, "s"), model.variables.front()});
        return "surfaces." + model.surfaces.back().name;
    });
}

void addParameter(Workspace& workspace) {
    workspace.document.edit(words("Add a parameter"), [](Model model) {
        model.parameters.push_back({freshName(model, "k"), "1", "-5", "5"});
        return model;
    });
}

void addDefinition(Workspace& workspace) {
    workspace.document.edit(words("Add a definition"), [](Model model) {
        model.definitions.push_back({freshName(model, "f"), "0"});
        return model;
    });
}

void addInput(Workspace& workspace) {
    workspace.document.edit(words("Add an input"), [](Model model) {
        const std::string name = freshName(model, "d");
        model.inputs.push_back({.name = name, .assume = "abs(" + name + ") <= 1"});
        return model;
    });
}

void addInvariant(Workspace& workspace) {
    addShape(workspace, words("Add an invariant"),
             [&](Model& model) { return addSet(model, SetRole::Invariant, middleBox(workspace.plane(), 0.5)); });
}

void addSafetyClaim(Workspace& workspace) {
    addShape(workspace, words("Add a safety claim"), [&](Model& model) {
        model.safeties.push_back(
            {freshClaimName(model, "claim"), middleBox(workspace.plane(), 0.25), middleBox(workspace.plane(), 0.75)});
        return fieldPath("safety", model.safeties.size() - 1, "initial");
    });
}

void deleteShape(Workspace& workspace, const std::string& path) {
    const std::string gone = path;
    workspace.focus.set(&Selection::shape, "");
    workspace.document.edit(words("Delete"), [&](const Model& model) { return withoutShape(model, gone); });
}

void deleteSelection(Workspace& workspace) {
    if (workspace.focus->transition)
        deleteSelectedTransition(workspace);
    else if (workspace.focus->shape.empty() || workspace.focus->shape.starts_with("mode"))
        deleteSelectedRun(workspace);
    else
        deleteShape(workspace, workspace.focus->shape);
}

void copySelectedMode(Workspace& workspace) {
    editSelectedMode(workspace, words("Duplicate the mode"), withCopiedMode);
    workspace.focus.set(&Selection::mode, workspace.focus->mode + 1);
}

void moveSelectedMode(Workspace& workspace, bool isUp) {
    const size_t from = workspace.focus->mode;
    const size_t to = isUp ? from - 1 : from + 1;
    if (to < workspace.document.model().modes.size() &&
        workspace.document.edit(words("Move the mode"),
                                [&](const Model& model) { return withMovedMode(model, from, to); }))
        workspace.focus.set(&Selection::mode, to);
}

void deleteSelectedMode(Workspace& workspace) {
    if (workspace.document.model().modes.size() == 1)
        return;
    workspace.focus.set(&Selection::transition, std::nullopt);
    editSelectedMode(workspace, words("Delete the mode"), withoutMode);
}

void recolourSelectedMode(Workspace& workspace, const std::string& colour) {
    workspace.document.edit(words("Change the colour"), [&](Model model) {
        model.modes[workspace.focus->mode].colour = colour;
        return model;
    });
}

bool isEditedAsText(const Workspace& workspace, size_t mode) {
    const Model& model = workspace.document.model();
    return workspace.focus->modesAsText.contains(model.modes[mode].name) || !hasPlainEquations(model, mode);
}

void editAsText(Workspace& workspace, size_t mode, bool isText) {
    const std::string name = workspace.document.model().modes[mode].name;
    workspace.focus.change([&](Selection& selection) {
        if (isText)
            selection.modesAsText.insert(name);
        else
            selection.modesAsText.erase(name);
    });
}

bool isBlank(Model model) {
    model.runs.clear();
    return model == blankModel();
}

bool canSplit(const Snapshot& snapshot, size_t mode) {
    const std::vector<Term>& field = snapshot.system.modes[snapshot.firstPieceOf(mode)].field;
    const bool hasManyPieces = std::ranges::any_of(field, isPiecewise) &&
                               std::ranges::none_of(field, [](const Term& rate) { return holdsSteps(rate); });
    return snapshot.system.switchesByDomains() &&
           (hasManyPieces || std::ranges::count(snapshot.system.modes, mode, &System::Mode::source) > 1);
}

void splitSelectedMode(Workspace& workspace) {
    editSelectedMode(workspace, words("Split into modes"),
                     [](Model model, size_t mode) { return withSplitMode(std::move(model), mode); });
}

} // namespace switchplane
