#pragma once

#include "document/commands.h"
#include "graph/graph_view.h"
#include "stage/plane_view.h"

#include <QSplitter>

namespace switchplane {

/// The middle of the window: the plane, the graph, or both. Its tabs are hidden while there is only the plane to see.
class StageTabs : public QWidget {
public:
    StageTabs(Workspace& workspace, const Commands& commands);

    [[nodiscard]] PlaneView& planeView() const { return *plane_; }
    [[nodiscard]] GraphView& graphView() const { return *graph_; }

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void follow();

    Workspace& workspace_;
    PlaneView* plane_;
    GraphView* graph_;
    QWidget* planePage_ = new QWidget;
    QSplitter* splitter_ = new QSplitter(Qt::Vertical);
    QTabBar* tabs_ = new QTabBar;
    QWidget* bar_;
    QWidget* graphButtons_;
    QPushButton* convert_;
};

/// In the order of Stage.
QStringList stageTitles();

} // namespace switchplane
