#include "window/main_window.h"

#include "support/paths.h"
#include "window/gallery.h"
#include "window/menus.h"
#include "window/workbench.h"

#include <QApplication>
#include <QCloseEvent>
#include <QDialog>
#include <QMenuBar>
#include <QMimeData>
#include <QScreen>
#include <QSettings>

namespace switchplane {

MainWindow::MainWindow() {
    setAcceptDrops(true);
    setWindowIcon(QIcon(":/icons/switchplane.svg"));
    if (!restoreGeometry(QSettings().value("layout/window").toByteArray()))
        resize(QSize(1400, 860).boundedTo(screen()->availableSize() - QSize(2, 26)));
    build();
    Document& document = workspace_.document;
    auto* title = (new Refresher(this, [this] { updateTitle(); }))->following(document);
    connect(&document.history(), &QUndoStack::cleanChanged, title, &Refresher::schedule);
    connect(&document, &Document::draftChanged, title, &Refresher::schedule);
    connect(&workspace_.file, &DocumentFile::pathChanged, title, &Refresher::schedule);
    connect(&document, &Document::replaced, this, [this] {
        hasModel_ = true;
        lesson_.reset();
        showLesson();
        showGallery(false);
    });
    connect(&workspace_.file, &DocumentFile::changedOnDisk, this, [this] {
        const auto reload = [this] {
            attempt(words("The file could not be opened."), [this] { workspace_.file.reload(); });
        };
        reloadNotice_ =
            showNotice(words("Another program has changed the file."),
                       {{words("Reload"), reload}, {words("Keep mine"), [this] { workspace_.file.keepMine(); }}});
    });
    connect(&workspace_.file, &DocumentFile::agreesWithDisk, this, [this] {
        if (reloadNotice_ != nullptr && notices_->indexOf(reloadNotice_) >= 0)
            clear(notices_);
    });
}

MainWindow::~MainWindow() {
    // The views refer to the workspace, so they go first.
    workspace_.document.history().disconnect();
    for (QWidget* part : findChildren<QWidget*>())
        part->blockSignals(true);
    qDeleteAll(findChildren<QDialog*>(Qt::FindDirectChildrenOnly));
    delete takeCentralWidget();
    delete commands_;
}

PlaneView& MainWindow::planeView() const {
    return workbench_->stage().planeView();
}

GraphView& MainWindow::graphView() const {
    return workbench_->stage().graphView();
}

void MainWindow::build() {
    const bool showsGallery = gallery_ != nullptr;
    if (workbench_ != nullptr)
        workbench_->rememberLayout();
    qDeleteAll(findChildren<QDialog*>(Qt::FindDirectChildrenOnly));
    delete takeCentralWidget();
    delete commands_;
    gallery_ = nullptr;
    commands_ = new Commands(workspace_);
    commands_->setParent(this);
    qDeleteAll(menuBar()->findChildren<QMenu*>(Qt::FindDirectChildrenOnly));
    for (const auto& [title, fill] : {std::pair(words("&File"), &fillFileMenu),
                                      {words("&Edit"), &fillEditMenu},
                                      {words("&View"), &fillViewMenu},
                                      {words("&Model"), &fillModelMenu},
                                      {words("&Simulate"), &fillSimulateMenu},
                                      {words("Ve&rify"), &fillVerifyMenu},
                                      {words("&Lessons"), &fillLessonMenu},
                                      {words("&Help"), &fillHelpMenu}})
        fill({*this, workspace_, *commands_, menuBar()->addMenu(title)});
    auto* page = new QWidget;
    QVBoxLayout* layout = column(page, 0, 0);
    auto* noticeHolder = new QWidget;
    notices_ = column(noticeHolder);
    workbench_ = new Workbench(workspace_, *commands_);
    layout->addWidget(noticeHolder);
    layout->addWidget(workbench_, 1);
    setCentralWidget(page);
    showLesson();
    showGallery(showsGallery);
}

void MainWindow::applyPreferences() {
    useTheme(QSettings().value("theme").toString());
    useLanguage(QSettings().value("language").toString());
    for (QWidget* top : QApplication::topLevelWidgets())
        if (auto* window = dynamic_cast<MainWindow*>(top))
            // Later, because the menu that asked for it is among what goes.
            QTimer::singleShot(0, window, [window] { window->build(); });
}

void MainWindow::showGallery(bool isShown) {
    if (gallery_ != nullptr) {
        gallery_->hide();
        std::exchange(gallery_, nullptr)->deleteLater();
    }
    workbench_->setVisible(!isShown);
    if (isShown) {
        gallery_ = galleryPage(*this, hasModel_);
        static_cast<QBoxLayout*>(centralWidget()->layout())->addWidget(gallery_, 1);
    } else if (workspace_.focus->stage == Stage::Graph) {
        graphView().setFocus();
    } else {
        planeView().setFocus();
    }
    // Nothing edits a model that cannot be seen.
    const QList<QAction*> menus = menuBar()->actions();
    for (const int menu : {1, 3, 4, 5})
        menus[menu]->setEnabled(!isShown);
    commands_->refresh();
    updateTitle();
}

MainWindow& MainWindow::startLesson(const Lesson& lesson) {
    const bool isPractice = lesson_ && lesson_->finishedWith == workspace_.document.model() &&
                            workspace_.file.path().isEmpty() && !workspace_.document.draft();
    if (workspace_.document.isModified() && !isPractice) {
        auto* other = new MainWindow;
        other->setAttribute(Qt::WA_DeleteOnClose);
        other->show();
        return other->startLesson(lesson);
    }
    workspace_.file.openText(lesson.model);
    lesson_ = {lesson};
    showLesson();
    return *this;
}

void MainWindow::showLesson() {
    workbench_->setLessonPanel(nullptr);
    if (!lesson_)
        return;
    const std::vector<Lesson> lessons = bundledLessons();
    const auto own = std::ranges::find(lessons, lesson_->lesson.title, &Lesson::title);
    const Action next =
        lessons.end() - own > 1 ? Action([this, following = *(own + 1)] { startLesson(following); }) : nullptr;
    workbench_->setLessonPanel(new LessonPanel(
        workspace_, *commands_, *lesson_,
        [this] {
            lesson_.reset();
            showLesson();
        },
        next));
}

QWidget* MainWindow::showNotice(const QString& text, const std::vector<std::pair<QString, Action>>& answers) {
    clear(notices_);
    QLabel* message = paragraph(text, Tone::Strong);
    message->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    QWidget* content = row({message});
    for (const auto& answer : answers)
        content->layout()->addWidget(button("notice-answer", answer.first, [this, action = answer.second] {
            clear(notices_);
            action();
        }));
    auto* notice = new Card;
    notice->setOutline(theme().warning);
    notice->add(content);
    notices_->addWidget(notice);
    return notice;
}

void MainWindow::updateTitle() {
    const std::string& name = workspace_.document.model().name;
    const QString& path = workspace_.file.path();
    const QString title = !path.isEmpty() ? shownName(path)
                          : name.empty()  ? words("Untitled")
                                          : translated(name).simplified();
    setWindowTitle(isEditing() ? QString(title).replace("[*]", "[*][*]") + "[*] – Switchplane" : "Switchplane[*]");
    setWindowModified(workspace_.document.isModified());
}

void MainWindow::closeEvent(QCloseEvent* event) {
    event->setAccepted(mayDiscard());
    QSettings().setValue("layout/window", saveGeometry());
    workbench_->rememberLayout();
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    if (event->mimeData()->urls().value(0).isLocalFile())
        event->acceptProposedAction();
}

void MainWindow::dropEvent(QDropEvent* event) {
    const QUrl url = event->mimeData()->urls().value(0);
    const QString path =
        pathText(QByteArray::fromPercentEncoding(url.path(QUrl::FullyEncoded).toLatin1()).toStdString());
    // After the drop, since opening may ask a question.
    QTimer::singleShot(0, this, [this, path] { open(path); });
}

bool MainWindow::focusNextPrevChild(bool isForward) {
    // Qt's own order is that of creation, which rebuilt sections would scramble.
    QList<QWidget*> stops;
    const std::function<void(QWidget*)> collect = [&](QWidget* widget) {
        if (!widget->isVisible() || !widget->isEnabled() || widget->window() != this)
            return;
        if ((widget->focusPolicy() & Qt::TabFocus) != 0 && widget->focusProxy() == nullptr)
            stops.append(widget);
        QList<QWidget*> parts = widget->findChildren<QWidget*>(Qt::FindDirectChildrenOnly);
        const bool isSideBySide = qobject_cast<QHBoxLayout*>(widget->layout()) != nullptr;
        std::ranges::stable_sort(
            parts, {}, [&](const QWidget* part) { return std::pair(isSideBySide ? 0 : part->y(), part->x()); });
        std::ranges::for_each(parts, collect);
    };
    collect(this);
    if (stops.isEmpty())
        return false;
    const qsizetype current = stops.indexOf(focusWidget());
    stops[(current +
           (isForward     ? 1
            : current < 0 ? 0
                          : -1) +
           stops.size()) %
          stops.size()]
        ->setFocus(isForward ? Qt::TabFocusReason : Qt::BacktabFocusReason);
    for (QScrollArea* area : findChildren<QScrollArea*>())
        if (area->isAncestorOf(focusWidget()))
            area->ensureWidgetVisible(focusWidget());
    return true;
}

} // namespace switchplane
