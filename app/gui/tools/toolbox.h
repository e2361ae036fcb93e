#pragma once

#include "tools/tool.h"

namespace switchplane {

struct ToolEntry {
    /// Which choice is shown above the plane while the tool is in use.
    enum class Options { None, Paint, Pattern, Role };

    /// Also the name of its icon.
    std::string id;
    QString name;
    QString shortcut;
    std::function<std::shared_ptr<Tool>(Workspace&)> make;
    Options options = Options::None;
    bool needsTwoVariables = false;
    bool needsStateSwitching = false;

    [[nodiscard]] bool suits(const System& system) const {
        return (!needsTwoVariables || system.variables.size() > 1) &&
               (!needsStateSwitching || system.switchesByDomains());
    }
};

/// In the groups of the toolbar.
std::vector<std::vector<ToolEntry>> toolGroups();
ToolEntry toolEntry(const std::string& id);
std::shared_ptr<Tool> makeTool(const std::string& id, Workspace& workspace);

std::shared_ptr<Tool> makeSelectTool(Workspace& workspace);
std::shared_ptr<Tool> makeRunTool(Workspace& workspace);
std::shared_ptr<Tool> makePaintTool(Workspace& workspace);
std::shared_ptr<Tool> makeBoundaryTool(Workspace& workspace);
std::shared_ptr<Tool> makeDynamicsTool(Workspace& workspace);

} // namespace switchplane
