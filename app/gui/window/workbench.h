#pragma once

#include "document/commands.h"
#include "stage/plane_view.h"

#include <QSplitter>

namespace switchplane {

/// The page on which a model is edited: toolbar, panels, plane, tabs and status line.
class Workbench : public QWidget {
public:
    Workbench(Workspace& workspace, const Commands& commands);

    [[nodiscard]] PlaneView& planeView() const { return *plane_; }
    /// Above the verdicts. Null for none.
    void setLessonPanel(QWidget* panel);
    void rememberLayout() const;

private:
    PlaneView* plane_;
    QSplitter* across_ = new QSplitter;
    QSplitter* down_ = new QSplitter(Qt::Vertical);
    QVBoxLayout* lessonPlace_;
};

} // namespace switchplane
