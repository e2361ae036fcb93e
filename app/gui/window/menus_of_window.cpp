#include "document/model_actions.h"
#include "document/run_actions.h"
#include "formats/latex.h"
#include "formats/model_file.h"
#include "model/edits.h"
#include "support/paths.h"
#include "tabs/tabs.h"
#include "window/dialogs.h"
#include "window/exports.h"
#include "window/main_window.h"
#include "window/menus.h"
#include "window/stage_tabs.h"

#include <QApplication>
#include <QClipboard>
#include <QFileInfo>
#include <QSettings>

namespace switchplane {

namespace {

void addLayer(const MenuKit& kit, const QString& id, const QString& text, bool Layers::*layer,
              const QString& shortcut = {}, const QString& iconName = {}) {
    Focus& focus = kit.workspace.focus;
    kit.add({id,
             text,
             [&focus, layer] {
                 focus.change([layer](Selection& selection) {
                     Layers& layers = selection.layers;
                     layers.*layer = !(layers.*layer);
                     // Arrows and streamlines are two ways to show one thing.
                     if (layers.arrows && layers.streamlines)
                         (layer == &Layers::arrows ? layers.streamlines : layers.arrows) = false;
                 });
             },
             shortcut,
             iconName,
             {},
             [&focus, layer] { return focus->layers.*layer; }});
}

void addPreference(const MenuKit& kit, const QString& key, const QString& value, const QString& text) {
    kit.add({key + "-" + value,
             text,
             [=] {
                 QSettings().setValue(key, value);
                 MainWindow::applyPreferences();
             },
             {},
             {},
             {},
             [=, isChosen = QSettings().value(key).toString() == value] { return isChosen; }});
}

} // namespace

void fillFileMenu(const MenuKit& kit) {
    MainWindow& window = kit.window;
    Workspace& workspace = kit.workspace;
    const auto isEditing = [&window] { return window.isEditing(); };
    kit.add({"new", words("&New"), [&] { window.openText(writeModel(blankModel())); }, "Ctrl+N"});
    kit.add({"paste-equations", words("New from &pasted equations"), [&] { window.pasteEquations(); }, "Ctrl+V"});
    kit.add({"open", words("&Open…"), [&] { window.chooseFile(); }, "Ctrl+O"});
    QMenu* recent = kit.menu->addMenu(words("Open &recent"));
    QObject::connect(kit.menu, &QMenu::aboutToShow, recent, [recent, &window] {
        recent->clear();
        for (const QString& path : DocumentFile::recentPaths())
            recent->addAction(plainMenuText(shownPath(path)), &window, [&window, path] { window.open(path); });
        recent->setEnabled(!recent->isEmpty());
    });
    kit.add({"gallery", words("&Gallery"), [&] { window.showGallery(window.isEditing()); }, "Ctrl+G", "gallery"});
    kit.separate();
    kit.add({"save", words("&Save"), [&] { window.save(false); }, "Ctrl+S", {}, isEditing});
    kit.add({"save-as", words("Save &as…"), [&] { window.save(true); }, "Ctrl+Shift+S", {}, isEditing});
    kit.separate();
    kit.add({"export-figure",
             words("Export a &figure…"),
             [&] { showFigureDialog(window, workspace); },
             "Ctrl+E",
             {},
             isEditing});
    const MenuKit exports = kit.submenu(words("&Export"));
    for (const Export& offered : allExports())
        exports.add({"export-" + offered.id,
                     offered.title + "…",
                     [&window, offered] { window.exportAs(offered); },
                     {},
                     {},
                     isEditing});
    kit.separate();
    kit.add({"quit", words("&Quit"), [&] { window.close(); }, "Ctrl+Q"});
}

void fillEditMenu(const MenuKit& kit) {
    MainWindow& window = kit.window;
    Workspace& workspace = kit.workspace;
    QUndoStack& history = workspace.document.history();
    QAction* undo =
        kit.add({"undo", words("&Undo"), [&] { history.undo(); }, "Ctrl+Z", "undo", [&] { return history.canUndo(); }});
    QAction* redo = kit.add({"redo", words("&Redo"), [&] { history.redo(); }, "Ctrl+Shift+Z; Ctrl+Y", "redo",
                             [&] { return history.canRedo(); }});
    QObject::connect(kit.menu, &QMenu::aboutToShow, undo, [=, &history] {
        undo->setText(history.canUndo() ? words("&Undo: %1", history.undoText()) : words("&Undo"));
        redo->setText(history.canRedo() ? words("&Redo: %1", history.redoText()) : words("&Redo"));
    });
    kit.separate();
    kit.add({"delete",
             words("&Delete the selection"),
             [&] { deleteSelection(workspace); },
             "Del",
             {},
             [&] { return workspace.focus->run || workspace.focus->transition || !workspace.focus->shape.empty(); }});
    kit.add({"cancel", words("Cancel, or select nothing"),
             [&] {
                 if (window.graphView().cancel())
                     return;
                 window.planeView().cancel();
                 workspace.document.endDemonstration();
             },
             "Esc"});
    kit.separate();
    const auto copier = [&workspace](FigureOf subject, QSize size) {
        return [=, &workspace] {
            QApplication::clipboard()->setImage(imageOf(pictureOf(workspace, subject, true), size, 3));
            emit workspace.document.remarked(words("Copied."));
        };
    };
    kit.add({"copy-plane", words("Copy the plane"), copier(FigureOf::Plane, {640, 520})});
    kit.add({"copy-time", words("Copy the time plot"), copier(FigureOf::Time, {640, 280})});
    kit.add({"copy-graph", words("Copy the graph"), copier(FigureOf::Graph, {640, 360})});
    kit.add({"copy-latex", words("Copy the model as LaTeX"), [&] {
                 QApplication::clipboard()->setText(qt(latexOf(workspace.document.model())));
                 emit workspace.document.remarked(words("Copied."));
             }});
}

void fillViewMenu(const MenuKit& kit) {
    MainWindow& window = kit.window;
    Workspace& workspace = kit.workspace;
    const auto isInGraph = [&] { return workspace.focus->stage == Stage::Graph || window.graphView().hasFocus(); };
    const auto zoom = [&, isInGraph](double factor) {
        return [&, isInGraph, factor] {
            isInGraph() ? window.graphView().zoom(1 / factor)
                        : showPlane(workspace, workspace.plane().zoomed(factor, workspace.planeSize * 0.5));
        };
    };
    fillStageMenu(kit);
    kit.separate();
    kit.add({"zoom-in", words("Zoom in"), zoom(0.8), "Ctrl++; Ctrl+="});
    kit.add({"zoom-out", words("Zoom out"), zoom(1.25), "Ctrl+-"});
    kit.add({"zoom-fit", words("Zoom to fit the runs or the graph"),
             [&, isInGraph] { isInGraph() ? window.graphView().fit() : zoomToFit(workspace); }, "Ctrl+0", "fit"});
    kit.add({"ranges", words("Type the ranges…"), [&] { showRangeDialog(window, workspace); }});
    kit.add({"equal-axes",
             words("Equal axes"),
             [&] {
                 showPlane(workspace, workspace.plane());
                 View view = workspace.document.view();
                 view.equalAxes = !view.equalAxes;
                 workspace.document.setView(view);
             },
             {},
             "equal",
             [&] { return workspace.document.model().variables.size() > 1; },
             [&] { return workspace.document.view().equalAxes; }});
    kit.separate();
    addLayer(kit, "arrows", words("Arrows"), &Layers::arrows, "A", "arrows");
    addLayer(kit, "streamlines", words("Streamlines"), &Layers::streamlines, "S", "streamlines");
    addLayer(kit, "one-mode", words("The selected mode alone"), &Layers::oneMode, "M", "one-mode");
    addLayer(kit, "nullclines", words("Nullclines"), &Layers::nullclines, "N", "nullclines");
    addLayer(kit, "equilibria", words("Equilibria"), &Layers::equilibria, "Q", "equilibria");
    addLayer(kit, "separatrices", words("Separatrices"), &Layers::separatrices);
    addLayer(kit, "level-sets", words("Level sets of V"), &Layers::levelSets);
    addLayer(kit, "sets", words("Sets of the claims"), &Layers::sets);
    addLayer(kit, "fan", words("Fan of random signals"), &Layers::fan);
    addLayer(kit, "legend", words("Legend"), &Layers::legend);
    kit.separate();
    const MenuKit tabs = kit.submenu(words("Tab"));
    int number = 0;
    for (const auto& tab : tabTitles())
        tabs.add({qt("tab-" + tab.first),
                  tab.second,
                  [&workspace, tab] { workspace.focus.set(&Selection::tab, tab.first); },
                  QString("Ctrl+%1").arg(++number),
                  {},
                  {},
                  [&workspace, tab] { return workspace.focus->tab == tab.first; }});
    kit.add({"focus-plane", words("Put the keyboard in the plane"),
             [&] {
                 bringOnStage(workspace, Stage::Plane);
                 window.planeView().setFocus();
             },
             "F6"});
    kit.add({"focus-graph", words("Put the keyboard in the graph"),
             [&] {
                 bringOnStage(workspace, Stage::Graph);
                 window.graphView().setFocus();
             },
             "F7"});
    const MenuKit themes = kit.submenu(words("Theme"));
    addPreference(themes, "theme", "", words("As the system"));
    addPreference(themes, "theme", "light", words("Light"));
    addPreference(themes, "theme", "dark", words("Dark"));
    const MenuKit languages = kit.submenu(words("Language"));
    addPreference(languages, "language", "", words("As the system"));
    addPreference(languages, "language", "en", "English");
    addPreference(languages, "language", "de", "Deutsch (modellübersetzt)");
    addPreference(languages, "language", "zh_CN", "简体中文（模型翻译）");
}

void fillLessonMenu(const MenuKit& kit) {
    MainWindow& window = kit.window;
    int number = 0;
    for (const Lesson& lesson : bundledLessons()) {
        ++number;
        kit.add({QString("lesson-%1").arg(number), QString("%1. ").arg(number) + translated(lesson.title),
                 [&window, lesson] { window.startLesson(lesson); }});
    }
    kit.separate();
    kit.add({"open-lesson", words("Open a lesson file…"), [&] { window.chooseLesson(); }});
}

void fillHelpMenu(const MenuKit& kit) {
    MainWindow& window = kit.window;
    kit.add({"manual", words("&Manual"), [&] { showManual(window, "README.md"); }, "F1"});
    kit.add({"tutorial", words("&Tutorial"), [&] { showManual(window, "docs/tutorial.md"); }});
    kit.add({"about", words("&About Switchplane"), [&] { showAbout(window); }});
}

} // namespace switchplane
