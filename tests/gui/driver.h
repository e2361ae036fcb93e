#pragma once

#include "stage/plane_view.h"
#include "window/main_window.h"

#include <QTest>

namespace switchplane {

/// Points the settings and the safety copies at a scratch folder, and asks for no display. Call before QApplication.
void isolateFromDesktop(const QString& folder);

/// A window, worked by mouse and key events that take the same way as a person's.
class Driver {
public:
    /// With a new model, or with an example.
    explicit Driver(const std::string& example = "", QSize size = {1280, 720});

    MainWindow window;
    Workspace& workspace = window.workspace();

    const Model& model() const { return workspace.document.model(); }
    /// Throws if `isDone` does not turn true within a minute.
    static void waitUntil(const std::function<bool()>& isDone, const std::string& what = "a condition");
    /// Waits for runs, verdicts and pictures.
    void settle();
    std::optional<Verdict> verdict(CheckId::Kind kind);
    const Run& run();

    /// Throws unless one visible widget has this id.
    QWidget* widget(const QString& id);
    QString textOf(const QString& id);
    /// Where a point of the plane is in the window.
    QPoint at(Xy point);
    QPoint at(const QString& id, QPoint within = {-1, -1});

    void hover(QPoint position);
    void click(QPoint position, Qt::KeyboardModifiers keys = {});
    void doubleClick(QPoint position);
    void drag(const std::vector<QPoint>& path, Qt::KeyboardModifiers keys = {});
    void dragInPlane(Xy from, Xy to, Qt::KeyboardModifiers keys = {}) {
        drag({at(from), (at(from) + at(to)) / 2, at(to)}, keys);
    }
    void press(const QString& id) { click(at(id)); }
    void key(int key, Qt::KeyboardModifiers keys = {});
    /// Clicks into a field and replaces its text.
    void type(const QString& id, const QString& text);
    void choose(const QString& id, int index);
    /// Takes a tool from the toolbar.
    void tool(const QString& id);
    void command(const QString& id);
    /// Answers the next file dialog with `path`.
    static void answerFileDialog(const QString& path);
};

} // namespace switchplane
