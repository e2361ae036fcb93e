#pragma once

#include "window/stage_tabs.h"

#include <QSplitter>

namespace switchplane {

/// The page on which a model is edited: toolbar, panels, plane, graph, tabs and status line.
class Workbench : public QWidget {
public:
    Workbench(Workspace& workspace, const Commands& commands);

    [[nodiscard]] StageTabs& stage() const { return *stage_; }
    /// Above the verdicts. Null for none.
    void setLessonPanel(QWidget* panel);
    void rememberLayout() const;

private:
    StageTabs* stage_;
    QSplitter* across_ = new QSplitter;
    QSplitter* down_ = new QSplitter(Qt::Vertical);
    QVBoxLayout* lessonPlace_;
};

} // namespace switchplane
