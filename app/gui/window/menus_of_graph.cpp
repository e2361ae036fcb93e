#include "document/graph_actions.h"
#include "document/model_actions.h"
#include "window/main_window.h"
#include "window/menus.h"
#include "window/stage_tabs.h"

namespace switchplane {

namespace {

GraphView& shownGraph(MainWindow& window) {
    bringOnStage(window.workspace(), Stage::Graph);
    return window.graphView();
}

} // namespace

void fillStageMenu(const MenuKit& kit) {
    Workspace& workspace = kit.workspace;
    for (const auto& [stage, id] :
         {std::pair(Stage::Plane, "stage-plane"), {Stage::Graph, "stage-graph"}, {Stage::Both, "stage-both"}}) {
        const int number = static_cast<int>(stage);
        kit.add({.id = id,
                 .text = stage == Stage::Both ? words("Plane and graph") : stageTitles()[number],
                 .run = [&workspace, chosen = stage] { workspace.focus.set(&Selection::stage, chosen); },
                 .shortcut = QString("Alt+%1").arg(number + 1),
                 .isChecked = [&workspace, chosen = stage] { return workspace.focus->stage == chosen; }});
    }
}

void fillGraphMenu(const MenuKit& kit) {
    MainWindow& window = kit.window;
    Workspace& workspace = kit.workspace;
    const auto isGraph = [&workspace] { return workspace.document.system().switchesByGuards(); };
    const auto isStart = [&workspace] { return workspace.document.system().automaton.start == workspace.focus->mode; };
    kit.menu->setObjectName("graph-menu");
    QObject::connect(kit.menu, &QMenu::aboutToShow, &kit.commands, &Commands::refresh);
    kit.add({"edit-in-graph", words("Edit the selected mode or transition"),
             [&] { shownGraph(window).editSelection(); }, "F2"});
    kit.add({.id = "add-graph-mode",
             .text = words("Add a mode and edit it"),
             .run =
                 [&] {
                     addMode(workspace);
                     shownGraph(window).editSelection();
                 },
             .iconName = "add"});
    kit.add({"add-transition", words("Draw a transition from the selected mode"),
             [&] { shownGraph(window).beginTransition(); }, "T", "transition", isGraph});
    kit.add(
        {.id = "start-here",
         .text = words("Start in the selected mode"),
         .run = [&workspace,
                 isStart] { setStartMode(workspace, isStart() ? std::nullopt : std::optional(workspace.focus->mode)); },
         .isEnabled = isGraph,
         .isChecked = isStart});
    kit.separate();
    for (const bool isEarlier : {true, false})
        kit.add({.id = isEarlier ? "transition-earlier" : "transition-later",
                 .text = isEarlier ? words("Try the transition earlier") : words("Try the transition later"),
                 .run = [&workspace, isEarlier] { moveSelectedTransition(workspace, isEarlier); },
                 .isEnabled = [&workspace,
                               isEarlier] { return rivalOfSelectedTransition(workspace, isEarlier).has_value(); }});
    kit.add({.id = "delete-transition",
             .text = words("Delete the transition"),
             .run = [&] { deleteSelectedTransition(workspace); },
             .isEnabled = [&] { return workspace.focus->transition.has_value(); }});
    kit.add({.id = "delete-graph-mode",
             .text = words("Delete the mode"),
             .run = [&] { deleteSelectedMode(workspace); },
             .isEnabled = [&] { return !workspace.focus->transition && workspace.document.model().modes.size() > 1; }});
    kit.separate();
    kit.add({.id = "arrange-graph",
             .text = words("Arrange the graph"),
             .run =
                 [&] {
                     placeModes(workspace, {});
                     shownGraph(window).fit();
                 },
             .iconName = "arrange"});
    kit.add({.id = "convert-to-graph",
             .text = words("Convert to a graph"),
             .run = [&] { convertToGraph(workspace); },
             .isEnabled = [isGraph] { return !isGraph(); }});
}

} // namespace switchplane
