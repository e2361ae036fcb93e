#include "gui/driver.h"

#include "formats/model_file.h"
#include "model/edits.h"
#include "support/bundled.h"

#include <QApplication>
#include <QFileDialog>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QSettings>
#include <QTextEdit>

namespace switchplane {

void isolateFromDesktop(const QString& folder) {
    qputenv("QT_QPA_PLATFORM", "offscreen");
    for (const char* name : {"XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_RUNTIME_DIR"})
        qputenv(name, folder.toLocal8Bit());
    qputenv("LANG", "C.UTF-8");
    qputenv("LC_ALL", "C.UTF-8");
    qInstallMessageHandler([](QtMsgType, const QMessageLogContext&, const QString& text) {
        if (!text.startsWith("This plugin does not support"))
            fprintf(stderr, "%s\n", qPrintable(text));
    });
    qunsetenv("LANGUAGE");
    QCoreApplication::setOrganizationName("Switchplane");
    QCoreApplication::setApplicationName("switchplane");
}

Driver::Driver(const std::string& example, QSize size) {
    window.openText(example.empty() ? writeModel(blankModel()) : exampleText(example));
    window.resize(size);
    window.show();
    window.activateWindow();
    waitUntil([&] { return window.isActiveWindow(); }, "the window");
    settle();
}

void Driver::waitUntil(const std::function<bool()>& isDone, const std::string& what) {
    const Deadline deadline(60);
    QTimer tick;
    tick.start(5);
    QCoreApplication::processEvents();
    while (!isDone()) {
        if (deadline.passed())
            throw std::runtime_error("waited in vain for " + what);
        QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
    }
}

void Driver::settle() {
    waitUntil(
        [&] {
            return workspace.verdicts.pending() == 0 && !workspace.stability.isBusy() &&
                   !workspace.orbitSearch.isBusy() && window.planeView().isUpToDate();
        },
        "the window to settle");
    QTest::qWait(20);
}

std::optional<Verdict> Driver::verdict(CheckId::Kind kind) {
    settle();
    return workspace.verdicts.verdictOf(kind);
}

const Run& Driver::run() {
    settle();
    return workspace.runs.all().at(workspace.focus->run.value())->run;
}

QWidget* Driver::widget(const QString& id) {
    // A change of layout climbs one level of widgets in each round.
    for (int round = 0; round < 10; ++round)
        QCoreApplication::processEvents();
    for (QWidget* found : window.findChildren<QWidget*>(id))
        if (found->isVisible())
            return found;
    throw std::runtime_error("nothing visible is named " + id.toStdString());
}

QString Driver::textOf(const QString& id) {
    const QWidget* found = widget(id);
    QString text = found->property(found->inherits("QAbstractScrollArea") ? "plainText" : "text").toString();
    for (const QLabel* part : found->findChildren<QLabel*>())
        text += part->isVisible() ? part->text() + "\n" : "";
    return text;
}

QPoint Driver::at(Xy point) {
    return window.planeView().mapTo(&window, window.planeView().positionOf(point)).toPoint();
}

QPoint Driver::at(const QString& id, QPoint within) {
    QWidget* found = widget(id);
    for (QScrollArea* area : window.findChildren<QScrollArea*>())
        if (area->isAncestorOf(found))
            area->ensureWidgetVisible(found);
    return found->mapTo(&window, within.x() < 0 ? found->rect().center() : within);
}

void Driver::hover(QPoint position) {
    QTest::mouseMove(window.windowHandle(), position);
}

void Driver::click(QPoint position, Qt::KeyboardModifiers keys) {
    drag({position}, keys);
}

void Driver::doubleClick(QPoint position) {
    hover(position);
    QTest::mouseDClick(window.windowHandle(), Qt::LeftButton, {}, position);
}

void Driver::drag(const std::vector<QPoint>& path, Qt::KeyboardModifiers keys) {
    hover(path.front());
    QTest::mousePress(window.windowHandle(), Qt::LeftButton, keys, path.front());
    for (size_t i = 1; i < path.size(); ++i)
        QTest::mouseEvent(QTest::MouseMove, window.windowHandle(), Qt::NoButton, keys, path[i]);
    QTest::mouseRelease(window.windowHandle(), Qt::LeftButton, keys, path.back());
    QCoreApplication::processEvents();
}

void Driver::key(int key, Qt::KeyboardModifiers keys) {
    QTest::keyClick(window.windowHandle(), static_cast<Qt::Key>(key), keys);
    QCoreApplication::processEvents();
}

void Driver::type(const QString& id, const QString& text) {
    press(id);
    key(Qt::Key_A, Qt::ControlModifier);
    if (text.isEmpty())
        key(Qt::Key_Delete);
    for (const QChar letter : text) {
        QTest::keyClick(QApplication::focusWidget(), letter == '\n' ? '\r' : letter.toLatin1());
        QCoreApplication::processEvents();
    }
}

void Driver::choose(const QString& id, int index) {
    auto* box = qobject_cast<QComboBox*>(widget(id));
    QTest::keyClick(box, Qt::Key_Space);
    QTest::keyClick(QApplication::activePopupWidget()->focusWidget(), Qt::Key_Home);
    for (int i = 0; i < index; ++i)
        QTest::keyClick(QApplication::activePopupWidget()->focusWidget(), Qt::Key_Down);
    QTest::keyClick(QApplication::activePopupWidget()->focusWidget(), Qt::Key_Return);
    window.activateWindow();
    waitUntil([&] { return window.isActiveWindow(); }, "the window");
}

void Driver::tool(const QString& id) {
    for (const QToolButton* each : window.findChildren<QToolButton*>())
        if (each->defaultAction() != nullptr && each->defaultAction()->objectName() == "tool-" + id)
            click(each->mapTo(&window, each->rect().center()));
}

void Driver::command(const QString& id) {
    QCoreApplication::processEvents();
    QAction* action = window.findChild<QAction*>(id);
    if (action == nullptr || !action->isEnabled())
        throw std::runtime_error("no menu offers " + id.toStdString());
    action->trigger();
    QCoreApplication::processEvents();
}

void Driver::answerFileDialog(const QString& path) {
    auto* watch = new QTimer(qApp);
    QObject::connect(watch, &QTimer::timeout, watch, [watch, path] {
        if (auto* dialog = qobject_cast<QFileDialog*>(QApplication::activeModalWidget())) {
            watch->stop();
            watch->deleteLater();
            dialog->findChild<QLineEdit*>("fileNameEdit")->setText(path);
            static_cast<QDialog*>(dialog)->accept();
        }
    });
    watch->start(10);
}

} // namespace switchplane
