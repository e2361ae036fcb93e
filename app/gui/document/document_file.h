#pragma once

#include "document/document.h"
#include "platform/file_identity.h"
#include "support/background.h"

#include <QLockFile>
#include <QTimer>

namespace switchplane {

/// Where a document is kept: its own file, and a copy of unsaved work that outlives a crash.
class DocumentFile : public QObject {
    Q_OBJECT
public:
    explicit DocumentFile(Document& document);
    ~DocumentFile() override;

    /// Empty until the document has a file of its own. All paths are as `pathText` writes them.
    [[nodiscard]] const QString& path() const { return path_; }

    // These throw InputError, and then change nothing.
    void open(const QString& path);
    /// An example, an import or a new model, which saving will ask a name for.
    void openText(const std::string& text);
    void save(const QString& path);
    /// Reads the file again as an edit that can be undone.
    void reload();
    void recover(const QString& copy);

    /// Whether saving to `path` would destroy what another program has written to the document's file.
    [[nodiscard]] bool wouldLoseChanges(const QString& path) const;
    /// Lets the next save replace the change that was last announced.
    void keepMine();

    /// The copies left by programs that ended without closing their document.
    static QStringList abandonedCopies();
    static void discard(const QString& copy);
    static QStringList recentPaths();

signals:
    void pathChanged();
    void changedOnDisk();
    /// What `changedOnDisk` announced no longer holds.
    void agreesWithDisk();

private:
    void setPath(const QString& path, const QByteArray& digest);
    void keepCopy();
    void compareWithDisk();

    Document& document_;
    QString path_;
    /// The digests of the text on which the document builds, and of the one that was last found on the disk.
    QByteArray base_;
    QByteArray noticed_;
    /// Tells without reading whether the file is worth another look. Empty while there is no file.
    std::optional<FileStamp> stamp_;
    QString copy_;
    QLockFile copyLock_;
    QTimer copyTimer_;
    QTimer diskTimer_;
    /// A slow disk must not hold up a drag.
    std::optional<Background> copier_{std::in_place};
};

} // namespace switchplane
