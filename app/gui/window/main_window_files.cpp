// What the main window asks and says about files.
#include "formats/file_formats.h"
#include "formats/files.h"
#include "formats/model_file.h"
#include "jobs/faults.h"
#include "support/paths.h"
#include "window/dialogs.h"
#include "window/exports.h"
#include "window/main_window.h"

#include <QFileDialog>
#include <QInputDialog>
#include <QMessageBox>
#include <QRegularExpression>

namespace switchplane {

namespace {

QString lastFolder() {
    return QFileInfo(DocumentFile::recentPaths().value(0, "./.")).absolutePath();
}

QString readablePatterns() {
    QStringList patterns;
    for (const FileFormat& format : fileFormats())
        if (format.read != nullptr)
            patterns.append("*" + qt(format.ending));
    return patterns.join(' ');
}

} // namespace

bool MainWindow::attempt(const QString& what, const Action& action) {
    try {
        action();
        return true;
    } catch (const std::exception& exception) {
        showError(*this, what, asInputError(exception));
        return false;
    }
}

bool MainWindow::mayDiscard() {
    if (!workspace_.document.isModified())
        return true;
    const bool hasDraft = workspace_.document.draft().has_value();
    QMessageBox question(
        QMessageBox::Warning, "Switchplane",
        hasDraft ? words("The Text tab holds typing with an error, which cannot be saved. Save the last valid model?")
                 : words("Save the changes to the model?"),
        QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, this);
    question.setDefaultButton(hasDraft ? QMessageBox::Cancel : QMessageBox::Save);
    const int answer = question.exec();
    return answer == QMessageBox::Discard || (answer == QMessageBox::Save && save(false));
}

void MainWindow::open(const QString& path) {
    const bool isOpen = attempt(words("%1 could not be opened.", shownName(path)), [&] {
        if (const FileFormat format = formatToRead(nativePath(path)); !format.isOwn())
            importModel(format, readTextFile(nativePath(path)));
        else if (mayDiscard())
            workspace_.file.open(path);
    });
    if (!isOpen && !hasModel_)
        showGallery(true);
}

void MainWindow::importModel(const FileFormat& format, const std::string& text) {
    QStringList entries{words("The first system, with all claims about it")};
    if (format.entryNames != nullptr)
        for (const std::string& name : format.entryNames(text))
            entries.append(QString("%1. ").arg(entries.size()) + qt(name));
    bool isChosen = true;
    const qsizetype entry =
        entries.size() <= 2
            ? 0
            : entries.indexOf(QInputDialog::getItem(this, words("KeYmaera X archive"), words("Open which entry?"),
                                                    entries, 0, false, &isChosen));
    if (isChosen)
        openText(writeModel(format.read(text, entry == 0 ? std::nullopt : std::optional(static_cast<size_t>(entry)))));
}

void MainWindow::openText(const std::string& text) {
    if (mayDiscard())
        workspace_.file.openText(text);
}

void MainWindow::chooseFile() {
    if (const QString path = QFileDialog::getOpenFileName(this, {}, lastFolder(),
                                                          words("Models and archives") + " (" + readablePatterns() +
                                                              ");;" + words("All files") + " (*)");
        !path.isEmpty())
        open(path);
}

void MainWindow::chooseLesson() {
    if (const QString path = QFileDialog::getOpenFileName(this, {}, lastFolder(), words("Lesson files") + " (*.toml)");
        !path.isEmpty())
        attempt(words("%1 could not be opened.", shownName(path)),
                [&] { startLesson(readLesson(readTextFile(nativePath(path)))); });
}

bool MainWindow::writeChosenFile(const QString& ending, const std::function<void(const QString&)>& write) {
    static const QRegularExpression unsafe(R"(\W+)", QRegularExpression::UseUnicodePropertiesOption);
    const QString& own = workspace_.file.path();
    const QString stem = own.isEmpty() ? qt(workspace_.document.model().name).toLower().replace(unsafe, "-").left(60)
                                       : QFileInfo(shownName(own)).completeBaseName();
    QFileDialog dialog(this, {}, lastFolder(), ending.toUpper() + " (*." + ending + ")");
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix(ending);
    dialog.selectFile((stem.isEmpty() ? "model" : stem) + "." + ending);
    if (dialog.exec() != QDialog::Accepted)
        return false;
    const QString path = dialog.selectedFiles().front();
    const bool isModel = ending == "toml";
    return (!isModel || mayOverwrite(path)) && attempt(words("%1 could not be written.", shownName(path)), [&] {
               if (!isModel)
                   refuseToReplace(nativePath(own), nativePath(path));
               write(path);
           });
}

bool MainWindow::mayOverwrite(const QString& path) {
    if (!workspace_.file.wouldLoseChanges(path))
        return true;
    QMessageBox question(QMessageBox::Warning, "Switchplane",
                         words("Another program has changed the file. Saving will replace its changes with yours."),
                         QMessageBox::Save | QMessageBox::Cancel, this);
    question.setDefaultButton(QMessageBox::Cancel);
    return question.exec() == QMessageBox::Save;
}

bool MainWindow::save(bool asksName) {
    const QString path = workspace_.file.path();
    const auto write = [this](const QString& to) {
        workspace_.file.save(to);
        emit workspace_.document.remarked(workspace_.document.draft()
                                              ? words("Saved, without the typing in the Text tab that has an error.")
                                              : words("Saved %1.", shownName(to)));
    };
    if (asksName || path.isEmpty())
        return writeChosenFile("toml", write);
    return mayOverwrite(path) && attempt(words("%1 could not be written.", shownName(path)), [&] { write(path); });
}

void MainWindow::exportAs(const Export& kind) {
    writeChosenFile(kind.ending, [&](const QString& path) {
        kind.make(workspace_, [this, path](const std::string& bytes) {
            const QString name = shownName(path);
            if (attempt(words("%1 could not be written.", name), [&] { writeFileAtomically(nativePath(path), bytes); }))
                emit workspace_.document.remarked(words("Saved %1.", name));
        });
    });
}

void MainWindow::offerRecovery() {
    const QStringList copies = DocumentFile::abandonedCopies();
    if (copies.isEmpty())
        return;
    const QString& copy = copies.front();
    const auto recover = [this, copy] {
        if (!mayDiscard() || attempt(words("The work could not be recovered."), [&] { workspace_.file.recover(copy); }))
            offerRecovery();
    };
    const auto discard = [this, copy] {
        DocumentFile::discard(copy);
        offerRecovery();
    };
    showNotice(words("Switchplane ended with unsaved work from %1.",
                     QLocale().toString(QFileInfo(copy).lastModified(), QLocale::ShortFormat)),
               {{words("Recover it"), recover}, {words("Discard it"), discard}});
}

} // namespace switchplane
