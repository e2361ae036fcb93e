#include "tools/toolbox.h"

#include "support/words.h"
#include "tools/sketches.h"

namespace switchplane {

std::vector<std::vector<ToolEntry>> toolGroups() {
    using Options = ToolEntry::Options;
    const auto sketching = [](Sketch (*sketch)()) {
        return [sketch](Workspace& workspace) { return makeSketchTool(workspace, sketch()); };
    };
    return {
        {{"select", words("Select and move"), "V", makeSelectTool}, {"run", words("Start a run"), "R", makeRunTool}},
        {{"line", words("Straight surface"), "L", sketching(lineSketch)},
         {"circle", words("Circular surface"), "C", sketching(circleSketch), Options::None, true},
         {"ellipse", words("Elliptic surface"), "E", sketching(ellipseSketch), Options::None, true},
         {"curve", words("Surface through points"), "U", sketching(curveSketch), Options::None, true},
         {"freehand", words("Freehand surface"), "F", sketching(freehandSketch), Options::None, true}},
        {{"paint", words("Paint a mode"), "B", makePaintTool, Options::Paint, false, true},
         {"boundary", words("Open or close a boundary"), "O", makeBoundaryTool, Options::None, false, true},
         {"dynamics", words("Draw dynamics"), "D", makeDynamicsTool, Options::Pattern}},
        {{"disc", words("Disc"), "Shift+C", sketching(discSketch), Options::Role, true},
         {"oval", words("Ellipse"), "Shift+E", sketching(ovalSketch), Options::Role, true},
         {"box", words("Box"), "Shift+B", sketching(boxSketch), Options::Role},
         {"polygon", words("Polygon"), "Shift+G", sketching(polygonSketch), Options::Role, true},
         {"half-plane", words("Half plane"), "Shift+H", sketching(halfPlaneSketch), Options::Role}}};
}

ToolEntry toolEntry(const std::string& id) {
    for (const auto& group : toolGroups())
        if (const auto entry = std::ranges::find(group, id, &ToolEntry::id); entry != group.end())
            return *entry;
    return toolGroups().front().front();
}

std::shared_ptr<Tool> makeTool(const std::string& id, Workspace& workspace) {
    return toolEntry(id).make(workspace);
}

} // namespace switchplane
