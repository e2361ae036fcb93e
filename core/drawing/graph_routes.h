#pragma once

#include "drawing/graph_layout.h"

namespace switchplane {

/// An upright rectangle, in pixels.
struct Patch {
    Xy centre;
    Xy size;

    [[nodiscard]] bool holds(Xy point, double margin = 0) const {
        return std::abs(point.x - centre.x) <= size.x / 2 + margin &&
               std::abs(point.y - centre.y) <= size.y / 2 + margin;
    }
    /// The area that the two share.
    [[nodiscard]] double overlapWith(const Patch& other) const;
    bool operator==(const Patch&) const = default;
};

struct LabelledLink {
    Link link;
    /// Zero for no label.
    Xy labelSize;
};

struct Route {
    /// From the edge of one node to the edge of the other. Never empty.
    Polyline curve;
    Patch label;

    bool operator==(const Route&) const = default;
};

struct Routes {
    /// One for each link.
    std::vector<Route> arrows;
    /// The short arrow into the start node, if there is one.
    Polyline entry;
};

/// Arrows that keep clear of each other and of nodes, with labels beside them, as far as there is room.
Routes routesAmong(const std::vector<Patch>& nodes, const std::vector<LabelledLink>& links,
                   std::optional<size_t> start = std::nullopt);

} // namespace switchplane
