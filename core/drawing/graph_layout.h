#pragma once

#include "portrait/plane.h"

namespace switchplane {

/// An arrow of a graph, by the places of its nodes.
struct Link {
    size_t from = 0;
    size_t to = 0;

    auto operator<=>(const Link&) const = default;
};

/// A place for each node, in columns and rows, with the first node toward the top left. Two nodes are at least 1 apart
/// along one axis. The same graph always gets the same places.
std::vector<Xy> gridLayout(size_t nodes, const std::vector<Link>& links);

} // namespace switchplane
