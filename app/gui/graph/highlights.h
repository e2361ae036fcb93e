#pragma once

#include "graph/diagram.h"

namespace switchplane {

/// How one node or arrow stands out.
struct Highlight {
    bool isSelected = false;
    bool isHovered = false;
    /// The run is in this mode, or has just taken this transition.
    bool isLit = false;
    /// Why a check fails here, if one does.
    QString failure;

    bool operator==(const Highlight&) const = default;
};

struct Highlights {
    std::vector<Highlight> nodes;
    std::vector<Highlight> arrows;
};

/// Of the verdicts and of the selected run at the playback's time. The selection and the pointer are left to the view.
Highlights highlightsOf(const Workspace& workspace, const Diagram& diagram);

} // namespace switchplane
