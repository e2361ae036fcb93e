#include "document/model_actions.h"
#include "document/run_actions.h"
#include "model/edits.h"
#include "panels/model_panel.h"
#include "tools/toolbox.h"
#include "window/dialogs.h"
#include "window/main_window.h"
#include "window/menus.h"

namespace switchplane {

namespace {

void fillModeMenu(const MenuKit& kit) {
    MainWindow& window = kit.window;
    Workspace& workspace = kit.workspace;
    const auto count = [&workspace] { return workspace.document.model().modes.size(); };
    kit.menu->setObjectName("mode-menu");
    kit.add({"copy-mode", words("Duplicate the mode"), [&] { copySelectedMode(workspace); }, "Ctrl+D"});
    kit.add({"mode-up",
             words("Move it up"),
             [&] { moveSelectedMode(workspace, true); },
             {},
             {},
             [&] { return workspace.focus->mode > 0; }});
    kit.add({"mode-down",
             words("Move it down"),
             [&] { moveSelectedMode(workspace, false); },
             {},
             {},
             [&workspace, count] { return workspace.focus->mode + 1 < count(); }});
    kit.add({"recolour-mode", words("Change the colour") + "…", [&] { showColourDialog(window, workspace); }});
    kit.add(
        {.id = "equations-as-text",
         .text = words("Edit the equations as text"),
         .run =
             [&] { editAsText(workspace, workspace.focus->mode, !isEditedAsText(workspace, workspace.focus->mode)); },
         .isEnabled = [&] { return hasPlainEquations(workspace.document.model(), workspace.focus->mode); },
         .isChecked = [&] { return isEditedAsText(workspace, workspace.focus->mode); }});
    kit.add({"split-mode",
             words("Split into modes"),
             [&] { splitSelectedMode(workspace); },
             {},
             {},
             [&] { return canSplit(*workspace.document.snapshot(), workspace.focus->mode); }});
    kit.add({"delete-mode",
             words("Delete the mode"),
             [&] { deleteSelectedMode(workspace); },
             {},
             {},
             [count] { return count() > 1; }});
}

std::optional<CheckId> nextRefuted(const Workspace& workspace) {
    std::vector<CheckId> refuted = workspace.verdicts.checks();
    std::erase_if(refuted, [&](CheckId id) {
        return workspace.verdicts.result(id) == nullptr || workspace.verdicts.result(id)->verdict != Verdict::Refuted;
    });
    const auto next = std::ranges::find_if(refuted, [&](CheckId id) { return id > workspace.focus->failure; });
    return refuted.empty() ? std::nullopt : std::optional(next != refuted.end() ? *next : refuted.front());
}

} // namespace

void fillModelMenu(const MenuKit& kit) {
    Workspace& workspace = kit.workspace;
    const Document& document = workspace.document;
    const MenuKit tools = kit.submenu(words("Tool"));
    for (const auto& group : toolGroups()) {
        for (const ToolEntry& tool : group)
            tools.add({qt("tool-" + tool.id), tool.name,
                       [&workspace, tool] { workspace.focus.set(&Selection::tool, tool.id); }, tool.shortcut,
                       qt(tool.id), [&document, tool] { return tool.suits(document.system()); },
                       [&workspace, tool] { return workspace.focus->tool == tool.id; }});
        tools.separate();
    }
    QObject::connect(&document, &Document::changed, kit.menu, [&workspace] {
        if (workspace.focus->tool != "select" && !toolEntry(workspace.focus->tool).suits(workspace.document.system()))
            workspace.focus.set(&Selection::tool, "select");
    });
    const MenuKit kinds = kit.submenu(words("Switching"));
    for (size_t i = 0; i < switchingKindNames.size(); ++i) {
        const auto kind = static_cast<SwitchingKind>(i);
        kinds.add({qt("kind-" + switchingKindNames[i]),
                   capitalised(switchingKindTitles()[asInt(i)]),
                   [&workspace, kind] { setKind(workspace, kind); },
                   {},
                   {},
                   {},
                   [&document, kind] { return document.model().switching.kind == kind; }});
    }
    kit.separate();
    kit.add({"add-mode", words("Add a mode"), [&] { addMode(workspace); }, "Ctrl+M"});
    kit.add({"add-surface", words("Add a surface"), [&] { addSurface(workspace); }});
    kit.add({"add-parameter", words("Add a parameter"), [&] { addParameter(workspace); }});
    kit.add({"add-definition", words("Add a definition"), [&] { addDefinition(workspace); }});
    kit.add({"add-input", words("Add an input"), [&] { addInput(workspace); }});
    kit.add({"add-variable", words("Add a variable"),
             [&] { workspace.document.edit(words("Add a variable"), withNewVariable); }});
    kit.separate();
    fillModeMenu(kit.submenu(words("The selected mode")));
    fillGraphMenu(kit.submenu(words("Graph")));
    const MenuKit numbers = kit.submenu(words("Select a mode, or switch to it during play"));
    for (size_t mode = 0; mode < 9; ++mode)
        numbers.add({QString("mode-%1").arg(mode + 1),
                     words("Mode %1", mode + 1),
                     [&workspace, mode] { chooseMode(workspace, mode); },
                     QString::number(mode + 1),
                     {},
                     [&document, mode] { return mode < document.model().modes.size(); }});
}

void fillSimulateMenu(const MenuKit& kit) {
    MainWindow& window = kit.window;
    Workspace& workspace = kit.workspace;
    Document& document = workspace.document;
    const auto hasRun = [&workspace] { return workspace.focus->run.has_value(); };
    QAction* play =
        kit.add({"play", words("Play or pause"),
                 [&] { workspace.playback.isPlaying() ? workspace.playback.pause() : workspace.playback.play(); }, "P",
                 "play", hasRun});
    QObject::connect(&workspace.playback, &Playback::changed, play, [play, &workspace] {
        if (play->data().toBool() != workspace.playback.isPlaying()) {
            play->setData(workspace.playback.isPlaying());
            play->setIcon(icon(workspace.playback.isPlaying() ? "pause" : "play"));
        }
    });
    kit.add({"stop", words("Stop all work in progress"),
             [&] {
                 workspace.runs.stop();
                 workspace.verdicts.stop();
                 workspace.stability.cancel();
                 workspace.orbitSearch.cancel();
             },
             "Ctrl+.", "stop"});
    kit.separate();
    kit.add({"type-run", words("Type a start"),
             [&] {
                 addRuns(workspace,
                         {runFrom(*document.snapshot(),
                                  workspace.plane().stateOf(
                                      snapped(workspace.plane(), workspace.planeSize * 0.3, true).rough()))});
                 workspace.focus.set(&Selection::tab, "time");
                 QTimer::singleShot(
                     0, &window, [&window] { window.findChild<QWidget*>("run.from")->setFocus(Qt::TabFocusReason); });
             },
             "Ctrl+R"});
    kit.add({"seed-grid", words("Seed a grid"), [&] { seedGrid(workspace); }, "G"});
    kit.add({"seed-circle", words("Seed a circle"), [&] { seedCircle(workspace); }});
    kit.add({"seed-set", words("Seed the selected set"), [&] { seedSet(workspace); }});
    kit.separate();
    kit.add({"continue-run",
             words("Continue the run"),
             [&] { continueSelectedRun(workspace); },
             "Ctrl+Return",
             {},
             hasRun});
    kit.add({"reverse-run",
             words("Run the other way in time"),
             [&] { addReverseOfSelectedRun(workspace); },
             "Ctrl+B",
             {},
             [&document, hasRun] { return hasRun() && document.system().canRunBackward(); }});
    kit.add({"find-orbit", words("Find the periodic orbit"), [&] { findPeriodicOrbit(workspace); }, {}, {}, hasRun});
    kit.add({"delete-run", words("Delete the run"), [&] { deleteSelectedRun(workspace); }, {}, {}, hasRun});
    kit.add({"clear-runs",
             words("Clear all runs"),
             [&] {
                 document.edit(words("Clear all runs"), [](Model model) {
                     model.runs.clear();
                     return model;
                 });
             },
             "Ctrl+L",
             {},
             hasRun});
    kit.separate();
    kit.add({"filippov",
             words("Slide as Filippov would"),
             [&] {
                 document.edit(words("Change the settings"), [](Model model) {
                     model.simulation.sliding = model.simulation.sliding == Sliding::Filippov
                                                    ? std::nullopt
                                                    : std::optional(Sliding::Filippov);
                     return model;
                 });
             },
             {},
             {},
             [&] { return document.system().switchesByDomains(); },
             [&] { return document.model().simulation.sliding == Sliding::Filippov; }});
    kit.add({"settings", words("Settings for runs…"), [&] { showSettingsDialog(window, workspace); }, "Ctrl+,"});
}

void fillVerifyMenu(const MenuKit& kit) {
    Workspace& workspace = kit.workspace;
    StabilitySearch& search = workspace.stability;
    kit.add({"add-invariant", words("Add an invariant"), [&] { addInvariant(workspace); }, "Ctrl+I"});
    kit.add({"add-safety", words("Add a safety claim"), [&] { addSafetyClaim(workspace); }});
    kit.separate();
    kit.add({"show-failure",
             words("Show the next refutation"),
             [&] { showFailure(workspace, *nextRefuted(workspace)); },
             "F8",
             {},
             [&] { return nextRefuted(workspace).has_value(); }});
    for (const auto& entry : {std::pair("close-domains", Remedy::CloseDomains),
                              {"add-sliding", Remedy::AddSliding},
                              {"add-hysteresis", Remedy::AddHysteresis}})
        kit.add({entry.first,
                 nameOf(entry.second),
                 [&workspace, entry] { workspace.repairs.apply(entry.second); },
                 {},
                 {},
                 [&workspace, entry] { return workspace.repairs.isOffered(entry.second); }});
    kit.add({"try-longer", words("Try longer"), [&] { workspace.verdicts.tryLonger(); }});
    kit.separate();
    kit.add({"stability", words("Analyse stability"), [&] { search.analyse(); }, "F9"});
    kit.add({"dwell",
             words("Bound the dwell time"),
             [&] { search.boundDwellTime(); },
             {},
             {},
             [&] { return workspace.document.snapshot()->followsSignals(); }});
    kit.add({"keep-functions",
             words("Keep the functions"),
             [&] { search.keepFunctions(); },
             {},
             {},
             [&] { return search.canKeepFunctions(); }});
    kit.add({"add-sublevel",
             words("Add a sublevel set that is proved invariant"),
             [&] { search.addSublevelSet(); },
             {},
             {},
             [&] { return search.result() && !search.result()->sublevelSet.empty(); }});
    kit.add({"play-diverging",
             words("Play the diverging run"),
             [&] { playDivergingRun(workspace); },
             {},
             {},
             [&] { return search.divergingRun().has_value(); }});
}

} // namespace switchplane
