#pragma once

#include "document/graph_actions.h"
#include "drawing/graph_routes.h"
#include "support/theme.h"

#include <QFont>
#include <QRectF>

namespace switchplane {

/// A model as boxes and arrows, in the pixels of a picture at its natural size.
struct Diagram {
    struct Node {
        QString name;
        QStringList equations;
        /// The domain and the longest stay.
        QStringList limits;
        QColor colour;
        Patch box;

        bool operator==(const Node&) const = default;
    };
    struct Arrow {
        Link link;
        /// What must hold, and what is assigned.
        QStringList conditions;
        QStringList resets;
        Route route;

        bool operator==(const Arrow&) const = default;
    };

    /// These two are as the model's modes and, in a graph, as its transitions. Both are empty if there are too many.
    std::vector<Node> nodes;
    std::vector<Arrow> arrows;
    std::optional<size_t> start;
    Polyline entry;
    /// What the picture leaves out.
    QString omission;

    [[nodiscard]] Places places() const;
    /// Moves the nodes, and routes the arrows anew.
    void place(const Places& centres);
    [[nodiscard]] QRectF bounds() const;
    [[nodiscard]] std::optional<size_t> nodeAt(Xy point, double reach) const;
    [[nodiscard]] std::optional<size_t> arrowAt(Xy point, double reach) const;
};

/// Modes without a position are laid out.
Diagram diagramOf(const Snapshot& snapshot, const Theme& theme);

/// The measures that sizing and painting agree on.
namespace lettering {

constexpr double lineHeight = 17;
constexpr double titleHeight = 23;
constexpr double padding = 5;
QFont font();
QFont titleFont();

} // namespace lettering

inline QRectF qt(const Patch& patch) {
    return {patch.centre.x - patch.size.x / 2, patch.centre.y - patch.size.y / 2, patch.size.x, patch.size.y};
}

} // namespace switchplane
