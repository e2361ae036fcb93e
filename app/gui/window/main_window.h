#pragma once

#include "teaching/lesson_panel.h"

#include <QMainWindow>
#include <QPointer>

namespace switchplane {

class GraphView;
class PlaneView;
class Workbench;
struct Export;
struct FileFormat;

/// One document, with the pages that show it and the questions that guard it.
class MainWindow : public QMainWindow {
public:
    MainWindow();
    ~MainWindow() override;

    Workspace& workspace() { return workspace_; }
    [[nodiscard]] PlaneView& planeView() const;
    [[nodiscard]] GraphView& graphView() const;
    /// False while the gallery is shown.
    [[nodiscard]] bool isEditing() const { return gallery_ == nullptr; }

    /// A model file or a KeYmaera X archive. Like `openText`, it first asks about unsaved work.
    void open(const QString& path);
    void openText(const std::string& text);
    /// Makes a model of the equations on the clipboard.
    void pasteEquations();
    void chooseFile();
    /// False if it was not saved.
    bool save(bool asksName);
    void exportAs(const Export& kind);
    /// Asks for a file with this ending, and reports an InputError from `write`. False if nothing was written.
    bool writeChosenFile(const QString& ending, const std::function<void(const QString&)>& write);

    void showGallery(bool isShown);
    /// In a window of its own if this one holds the user's work.
    MainWindow& startLesson(const Lesson& lesson);
    void chooseLesson();
    void offerRecovery();

    /// Gives all windows the theme and the language in the settings.
    static void applyPreferences();

protected:
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;
    bool focusNextPrevChild(bool isForward) override;

private:
    void build();
    void showLesson();
    void updateTitle();
    void importModel(const FileFormat& format, const std::string& text);
    /// False if the user would rather keep what another program has written there.
    [[nodiscard]] bool mayOverwrite(const QString& path);
    [[nodiscard]] bool mayDiscard();
    /// Runs `action`, and reports its exception under the title `what`.
    bool attempt(const QString& what, const Action& action);
    /// A bar across the window that stays until it is answered.
    QWidget* showNotice(const QString& text, const std::vector<std::pair<QString, Action>>& answers);

    Workspace workspace_;
    std::optional<LessonProgress> lesson_;
    Commands* commands_ = nullptr;
    Workbench* workbench_ = nullptr;
    QWidget* gallery_ = nullptr;
    QVBoxLayout* notices_ = nullptr;
    QPointer<QWidget> reloadNotice_;
    QPointer<QWidget> pasteNotice_;
    bool hasModel_ = false;
};

} // namespace switchplane
