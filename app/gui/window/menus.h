#pragma once

#include "document/commands.h"

namespace switchplane {

class MainWindow;

/// What a menu is filled with, and from.
struct MenuKit {
    MainWindow& window;
    Workspace& workspace;
    Commands& commands;
    QMenu* menu;

    QAction* add(const Commands::Command& command) const { return commands.add(menu, command); }
    [[nodiscard]] MenuKit submenu(const QString& title) const {
        return {window, workspace, commands, menu->addMenu(title)};
    }
    void separate() const { menu->addSeparator(); }
};

void fillFileMenu(const MenuKit& kit);
void fillEditMenu(const MenuKit& kit);
void fillViewMenu(const MenuKit& kit);
void fillModelMenu(const MenuKit& kit);
void fillStageMenu(const MenuKit& kit);
void fillGraphMenu(const MenuKit& kit);
void fillSimulateMenu(const MenuKit& kit);
void fillVerifyMenu(const MenuKit& kit);
void fillLessonMenu(const MenuKit& kit);
void fillHelpMenu(const MenuKit& kit);

} // namespace switchplane
