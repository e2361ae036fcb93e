#pragma once

#include "base/input_error.h"
#include "document/snapshot.h"

#include <QObject>
#include <QUndoStack>

namespace switchplane {

/// The edits of one drag, or of one stay in a field, undo together.
enum class Gesture : int { None = -1 };
Gesture newGesture();

/// The model being edited, with its history. It is always valid.
class Document : public QObject {
    Q_OBJECT
public:
    using Change = std::function<Model(Model)>;

    Document();

    [[nodiscard]] const SnapshotPointer& snapshot() const { return snapshot_; }
    [[nodiscard]] const Model& model() const { return snapshot_->model; }
    [[nodiscard]] const System& system() const { return snapshot_->system; }
    /// The demonstration if there is one, and else the model.
    [[nodiscard]] const SnapshotPointer& demonstrated() const {
        return demonstration_ ? demonstration_->snapshot : snapshot_;
    }
    /// What the plane and the runs show: a preview comes before that.
    [[nodiscard]] const SnapshotPointer& shown() const { return preview_ ? preview_ : demonstrated(); }
    QUndoStack& history() { return history_; }
    /// The file's text, with the user's comments and order.
    [[nodiscard]] std::string text() const;
    /// The model with the view in it.
    [[nodiscard]] Model modelToSave() const;

    /// Starts afresh from a file's text. Throws InputError, and then changes nothing.
    void load(const std::string& text);
    /// If the result is not valid, nothing changes and the error is returned.
    std::optional<InputError> tryEdit(const QString& label, const Change& change, Gesture gesture = Gesture::None);
    std::optional<InputError> tryText(const QString& label, const std::string& text, Gesture gesture = Gesture::None);
    /// Announces the error instead.
    bool edit(const QString& label, const Change& change, Gesture gesture = Gesture::None);
    /// Takes back a gesture that is under way, and leaves no trace of it.
    void abandon(Gesture gesture);
    void preview(SnapshotPointer snapshot);
    /// Shows the model with a further run, and perhaps other values, until the next edit. None of it is saved, and
    /// neither is the view, which was `viewBefore` until it was moved for this.
    void demonstrate(SnapshotPointer snapshot, const View& viewBefore);
    void endDemonstration();

    /// Saved with the model, but moving it is no edit.
    [[nodiscard]] const View& view() const { return view_; }
    void setView(const View& view);

    /// Text that was typed for the whole file and is not valid yet. It counts as unsaved work.
    [[nodiscard]] const std::optional<std::string>& draft() const { return draft_; }
    void discardDraft();
    [[nodiscard]] bool isModified() const { return !history_.isClean() || draft_; }

signals:
    /// The model or the preview.
    void changed();
    void viewChanged();
    void draftChanged();
    /// Before `changed`, when the model is a different one altogether.
    void replaced();
    /// Something for the status bar.
    void remarked(const QString& text);

private:
    class Step;
    struct Version {
        Model model;
        /// The text from which it was last read.
        std::shared_ptr<const std::string> source;
    };

    struct Demonstration {
        SnapshotPointer snapshot;
        View view;
        View viewBefore;
    };

    [[nodiscard]] const View& ownView() const;
    void push(const QString& label, Version version, Gesture gesture);
    void restore(const Version& version);

    SnapshotPointer snapshot_;
    SnapshotPointer prepared_;
    SnapshotPointer preview_;
    std::optional<Demonstration> demonstration_;
    std::shared_ptr<const std::string> source_;
    View view_;
    std::optional<std::string> draft_;
    QUndoStack history_;
};

} // namespace switchplane
