#include "document/document_file.h"

#include "formats/file_formats.h"
#include "formats/files.h"
#include "support/paths.h"
#include "support/words.h"

#include <QCryptographicHash>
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

QByteArray digestOf(const std::string& text) {
    return QCryptographicHash::hash(QByteArray::fromStdString(text), QCryptographicHash::Sha256).toHex();
}

/// Without `.` and `..`, unless a link among the folders gives them another meaning.
std::filesystem::path absolutePath(const std::filesystem::path& path) {
    std::error_code ignored;
    const std::filesystem::path whole = std::filesystem::absolute(path, ignored);
    return isSameFile(whole, whole.lexically_normal()) ? whole.lexically_normal() : whole;
}

/// A file that cannot be read as text equals no other.
QByteArray digestOfFile(const QString& path) {
    try {
        return digestOf(readTextFile(nativePath(path)));
    } catch (const InputError&) {
        return "unreadable";
    }
}

} // namespace

DocumentFile::DocumentFile(Document& document)
    : document_(document), copy_(copyFolder().filePath(QUuid::createUuid().toString(QUuid::Id128) + ".json")),
      copyLock_(copy_ + ".lock") {
    copyLock_.tryLock();
    copyTimer_.setSingleShot(true);
    copyTimer_.setInterval(300);
    // Polled, since a watch is lost when the file or its folder is moved away, and sees nothing on a network.
    diskTimer_.setInterval(400);
    // Not restarted by each change, so that a long drag is copied too.
    const auto scheduleCopy = [this] {
        if (!copyTimer_.isActive())
            copyTimer_.start();
    };
    connect(&document, &Document::changed, this, scheduleCopy);
    connect(&document, &Document::draftChanged, this, scheduleCopy);
    connect(&copyTimer_, &QTimer::timeout, this, &DocumentFile::keepCopy);
    connect(&diskTimer_, &QTimer::timeout, this, &DocumentFile::compareWithDisk);
}

DocumentFile::~DocumentFile() {
    copier_.reset();
    discard(copy_);
}

void DocumentFile::open(const QString& path) {
    const std::string text = readTextFile(nativePath(path));
    document_.load(text);
    setPath(path, digestOf(text));
}

void DocumentFile::openText(const std::string& text) {
    document_.load(text);
    setPath({}, {});
}

void DocumentFile::save(const QString& path) {
    if (const FileFormat* format = formatNamedBy(nativePath(path)); format != nullptr && !format->isOwn())
        throw InputError(say("a model file cannot end in %1; the File menu exports that format", format->ending));
    const std::string text = document_.text();
    writeFileAtomically(nativePath(path), text);
    document_.history().setClean();
    setPath(path, digestOf(decodeText(text)));
    keepCopy();
}

void DocumentFile::reload() {
    const std::string text = readTextFile(nativePath(path_));
    if (const auto error = document_.tryText(words("Reload"), text))
        throw InputError(*error);
    document_.history().setClean();
    base_ = noticed_ = digestOf(text);
}

bool DocumentFile::wouldLoseChanges(const QString& path) const {
    return isSameFile(nativePath(path), nativePath(path_)) && digestOfFile(path) != base_;
}

void DocumentFile::keepMine() {
    base_ = noticed_;
    document_.history().resetClean();
}

void DocumentFile::recover(const QString& copy) {
    QFile file(copy);
    const QJsonObject kept =
        QJsonDocument::fromJson(file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray()).object();
    document_.load(kept["text"].toString().toStdString());
    document_.history().resetClean();
    if (kept.contains("draft"))
        document_.tryText(words("Typing"), kept["draft"].toString().toStdString());
    setPath(kept["path"].toString(), kept["base"].toString().toLatin1());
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
    paths.removeIf([](const QString& path) { return !stampOf(nativePath(path)); });
    return paths;
}

void DocumentFile::setPath(const QString& path, const QByteArray& digest) {
    path_ = path.isEmpty() ? path : pathText(absolutePath(nativePath(path)));
    base_ = noticed_ = digest;
    // The stamp of no file, so that the first look reads it: it may have changed since it was read.
    stamp_ = FileStamp();
    diskTimer_.stop();
    if (!path_.isEmpty()) {
        diskTimer_.start();
        QStringList recent = QStringList{path_} + recentPaths();
        recent.removeDuplicates();
        QSettings().setValue("recent", recent.mid(0, 8));
    }
    emit pathChanged();
    emit agreesWithDisk();
}

void DocumentFile::keepCopy() {
    QJsonObject kept;
    if (document_.isModified())
        kept = {{"path", path_}, {"base", QString::fromLatin1(base_)}, {"text", qt(document_.text())}};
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
    const auto stamp = stampOf(nativePath(path_));
    const auto before = std::exchange(stamp_, stamp);
    if (stamp == before)
        return;
    if (!stamp) {
        document_.history().resetClean();
        emit document_.remarked(words("The file is gone from the disk. Save to keep the model."));
        return;
    }
    const QByteArray digest = digestOfFile(path_);
    const bool isNews = std::exchange(noticed_, digest) != digest;
    if (digest != base_) {
        if (isNews)
            emit changedOnDisk();
        return;
    }
    emit agreesWithDisk();
    // A file that was away for a moment leaves nothing to save.
    if (!before && digestOf(document_.text()) == base_)
        document_.history().setClean();
}

} // namespace switchplane
