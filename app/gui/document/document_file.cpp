#include "document/document_file.h"

#include "formats/files.h"
#include "support/words.h"

#include <QDir>
#include <QJsonDocument>
#include <QJsonObject>
#include <QSettings>
#include <QStandardPaths>
#include <QUuid>

namespace switchplane {

namespace {

QDir copyFolder() {
    QDir folder(QStandardPaths::writableLocation(QStandardPaths::AppDataLocation) + "/unsaved");
    folder.mkpath(".");
    return folder;
}

std::filesystem::path nativePath(const QString& path) {
    return QFile::encodeName(path).toStdString();
}

} // namespace

DocumentFile::DocumentFile(Document& document)
    : document_(document), copy_(copyFolder().filePath(QUuid::createUuid().toString(QUuid::Id128) + ".json")),
      copyLock_(copy_ + ".lock") {
    copyLock_.tryLock();
    for (QTimer* timer : {&copyTimer_, &diskTimer_}) {
        timer->setSingleShot(true);
        timer->setInterval(300);
    }
    // Not restarted by each change, so that a long drag is copied too.
    const auto scheduleCopy = [this] {
        if (!copyTimer_.isActive())
            copyTimer_.start();
    };
    connect(&document, &Document::changed, this, scheduleCopy);
    connect(&document, &Document::draftChanged, this, scheduleCopy);
    connect(&copyTimer_, &QTimer::timeout, this, &DocumentFile::keepCopy);
    connect(&watcher_, &QFileSystemWatcher::fileChanged, &diskTimer_, qOverload<>(&QTimer::start));
    connect(&diskTimer_, &QTimer::timeout, this, &DocumentFile::compareWithDisk);
}

DocumentFile::~DocumentFile() {
    copier_.reset();
    discard(copy_);
}

void DocumentFile::open(const QString& path) {
    const std::string text = readTextFile(nativePath(path));
    document_.load(text);
    setPath(path, text);
}

void DocumentFile::openText(const std::string& text) {
    document_.load(text);
    setPath({}, {});
}

void DocumentFile::save(const QString& path) {
    const std::string text = document_.text();
    writeFileAtomically(nativePath(path), text);
    document_.history().setClean();
    setPath(path, text);
    keepCopy();
}

void DocumentFile::reload() {
    const std::string text = readTextFile(nativePath(path_));
    if (const auto error = document_.tryText(words("Reload"), text))
        throw InputError(*error);
    document_.history().setClean();
}

void DocumentFile::recover(const QString& copy) {
    QFile file(copy);
    const QJsonObject kept =
        QJsonDocument::fromJson(file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray()).object();
    document_.load(kept["text"].toString().toStdString());
    document_.history().resetClean();
    if (kept.contains("draft"))
        document_.tryText(words("Typing"), kept["draft"].toString().toStdString());
    setPath(kept["path"].toString(), {});
    discard(copy_);
    file.rename(copy_);
}

QStringList DocumentFile::abandonedCopies() {
    QStringList copies;
    for (const QFileInfo& copy : copyFolder().entryInfoList({"*.json"}, QDir::Files, QDir::Time)) {
        QLockFile lock(copy.filePath() + ".lock");
        // A lock is stale once its process is gone, and never through age.
        lock.setStaleLockTime(0);
        if (lock.tryLock())
            copies.append(copy.filePath());
    }
    return copies;
}

void DocumentFile::discard(const QString& copy) {
    QFile::remove(copy);
}

QStringList DocumentFile::recentPaths() {
    QStringList paths = QSettings().value("recent").toStringList();
    paths.removeIf([](const QString& path) { return !QFileInfo::exists(path); });
    return paths;
}

void DocumentFile::setPath(const QString& path, const std::string& content) {
    if (!watcher_.files().isEmpty())
        watcher_.removePaths(watcher_.files());
    path_ = path.isEmpty() ? path : QFileInfo(path).absoluteFilePath();
    onDisk_ = content;
    if (!path_.isEmpty()) {
        watcher_.addPath(path_);
        QStringList recent = QStringList{path_} + recentPaths();
        recent.removeDuplicates();
        QSettings().setValue("recent", recent.mid(0, 8));
    }
    emit pathChanged();
}

void DocumentFile::keepCopy() {
    QJsonObject kept;
    if (document_.isModified())
        kept = {{"path", path_}, {"text", qt(document_.text())}};
    if (document_.draft())
        kept["draft"] = qt(*document_.draft());
    copier_->start([this, kept](const std::stop_token&) -> Background::Delivery {
        try {
            kept.isEmpty() ? discard(copy_)
                           : writeFileAtomically(nativePath(copy_), QJsonDocument(kept).toJson().toStdString());
            return {};
        } catch (const InputError& error) {
            return [this, error] { emit document_.remarked(words("No safety copy could be kept: %1", error.message)); };
        }
    });
}

void DocumentFile::compareWithDisk() {
    // An editor that saves by renaming leaves the watch on a file that is gone.
    if (watcher_.files().isEmpty() && QFileInfo::exists(path_))
        watcher_.addPath(path_);
    try {
        const std::string text = readTextFile(nativePath(path_));
        if (std::exchange(onDisk_, text) != text)
            emit changedOnDisk();
    } catch (const InputError&) {
        document_.history().resetClean();
        emit document_.remarked(words("The file is gone from the disk. Save to keep the model."));
    }
}

} // namespace switchplane
