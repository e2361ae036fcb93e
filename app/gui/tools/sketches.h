#pragma once

#include "tools/tool.h"

namespace switchplane {

/// A way of turning points into a surface or a set.
struct Sketch {
    enum class Input { TwoPoints, ManyPoints, Stroke };
    using Points = std::vector<ExactXy>;

    Input input = Input::TwoPoints;
    bool isSet = false;
    QString prompt;
    /// The term of the surface or the formula of the set, for two points or more. Nothing if they make none.
    std::function<std::optional<std::string>(const Pointer&, const Points&)> text;
};

Sketch lineSketch();
Sketch circleSketch();
Sketch ellipseSketch();
Sketch curveSketch();
Sketch freehandSketch();
Sketch discSketch();
Sketch ovalSketch();
Sketch boxSketch();
Sketch polygonSketch();
Sketch halfPlaneSketch();

std::shared_ptr<Tool> makeSketchTool(Workspace& workspace, const Sketch& sketch);

} // namespace switchplane
