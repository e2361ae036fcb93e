#pragma once

#include "document/document.h"
#include "support/background.h"

#include <QFileSystemWatcher>
#include <QLockFile>
#include <QTimer>

namespace switchplane {

/// Where a document is kept: its own file, and a copy of unsaved work that outlives a crash.
class DocumentFile : public QObject {
    Q_OBJECT
public:
    explicit DocumentFile(Document& document);
    ~DocumentFile() override;

    /// Empty until the document has a file of its own.
    [[nodiscard]] const QString& path() const { return path_; }

    // These throw InputError, and then change nothing.
    void open(const QString& path);
    /// An example, an import or a new model, which saving will ask a name for.
    void openText(const std::string& text);
    void save(const QString& path);
    /// Reads the file again as an edit that can be undone.
    void reload();
    void recover(const QString& copy);

    /// The copies left by programs that ended without closing their document.
    static QStringList abandonedCopies();
    static void discard(const QString& copy);
    static QStringList recentPaths();

signals:
    void pathChanged();
    void changedOnDisk();

private:
    void setPath(const QString& path, const std::string& content);
    void keepCopy();
    void compareWithDisk();

    Document& document_;
    QString path_;
    std::string onDisk_;
    QString copy_;
    QLockFile copyLock_;
    QTimer copyTimer_;
    QTimer diskTimer_;
    QFileSystemWatcher watcher_;
    /// A slow disk must not hold up a drag.
    std::optional<Background> copier_{std::in_place};
};

} // namespace switchplane
