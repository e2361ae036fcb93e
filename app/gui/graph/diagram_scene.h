#pragma once

#include "graph/highlights.h"

#include <QGraphicsScene>

namespace switchplane {

/// Shows a diagram with an item for each part, so that only those which change are painted again.
class DiagramScene : public QGraphicsScene {
public:
    explicit DiagramScene(QObject* parent);

    /// `sketch` is the arrow that is being drawn, if any. `hasPorts` puts dots on the node under the pointer.
    void show(const Diagram& diagram, const Highlights& highlights, const Polyline& sketch, bool hasPorts);

private:
    struct Items;

    std::shared_ptr<Items> items_;
};

} // namespace switchplane
