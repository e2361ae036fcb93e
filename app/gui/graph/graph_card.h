#pragma once

#include "document/workspace.h"
#include "support/widgets.h"

namespace switchplane {

/// The fields of the selected transition, or else of the selected mode, floating over the graph.
class GraphCard : public Card {
public:
    /// `done` is called on Enter in a field that has no error.
    GraphCard(Workspace& workspace, QWidget& host, const Action& done);

    /// In the guard of a transition, or in the name of a mode.
    void takeKeyboard();

protected:
    /// Clicks beside the fields must not reach what is below.
    void mousePressEvent(QMouseEvent* /*event*/) override {}

private:
    void fitContent();
};

/// The corner nearest to `corner` at which something of that size lies within `host`.
QPoint keptWithin(const QWidget& host, QPoint corner, QSize size);

} // namespace switchplane
