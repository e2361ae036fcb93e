#include "fields/highlighter.h"
#include "support/widgets.h"
#include "tabs/tabs.h"

#include <QPlainTextEdit>
#include <QScrollBar>
#include <QTextBlock>

namespace switchplane {

namespace {

/// Its own undo covers what was typed here since the text last came from the model; the document's takes over then.
class FileEditor : public QPlainTextEdit {
protected:
    bool event(QEvent* event) override {
        if (event->type() == QEvent::ShortcutOverride) {
            const auto* key = static_cast<QKeyEvent*>(event);
            if ((key->matches(QKeySequence::Undo) && !document()->isUndoAvailable()) ||
                (key->matches(QKeySequence::Redo) && !document()->isRedoAvailable())) {
                event->ignore();
                return true;
            }
        }
        return QPlainTextEdit::event(event);
    }
};

class TextTab : public QWidget {
public:
    explicit TextTab(Workspace& workspace) : document_(workspace.document) {
        editor_->setObjectName("text");
        editor_->setAccessibleName(words("The model's file"));
        editor_->setTabChangesFocus(true);
        editor_->setAcceptDrops(false);
        editor_->setFrameShape(QFrame::NoFrame);
        editor_->setFont(formulaFont());
        new Highlighter(editor_->document(), Highlighter::Language::File);
        error_->setObjectName("text.error");
        error_->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
        errorBar_ =
            row({error_, button("text.discard", words("Discard the typing"), [this] { document_.discardDraft(); })});
        errorBar_->layout()->setContentsMargins(6, 3, 6, 3);
        QVBoxLayout* layout = column(this, 0, 0);
        layout->addWidget(editor_, 1);
        layout->addWidget(errorBar_);
        errorBar_->hide();

        onEvent(editor_, QEvent::FocusIn, [this] { gesture_ = newGesture(); });
        connect(editor_, &QPlainTextEdit::textChanged, this, [this] {
            if (editor_->toPlainText() != shown_)
                apply();
        });
        Refresher* refresher = refresherWhileShown(this, [this] { follow(); })->following(document_);
        connect(&document_, &Document::viewChanged, refresher, &Refresher::schedule);
        connect(&document_, &Document::draftChanged, refresher, &Refresher::schedule);
    }

private:
    void apply() {
        shown_ = editor_->toPlainText();
        showError(document_.tryText(words("Typing"), shown_.toStdString(), gesture_));
        agreed_ = document_.draft().value_or(document_.text());
    }

    void follow() {
        const std::string text = document_.draft().value_or(document_.text());
        if (std::exchange(agreed_, text) == text)
            return;
        const int scrolled = editor_->verticalScrollBar()->value();
        {
            const QSignalBlocker quiet(editor_);
            editor_->setPlainText(qt(text));
        }
        shown_ = editor_->toPlainText();
        editor_->verticalScrollBar()->setValue(scrolled);
        showError(document_.draft() ? document_.tryText({}, text) : std::nullopt);
    }

    void showError(const std::optional<InputError>& error) {
        errorBar_->setVisible(error.has_value());
        error_->setText(error ? describe(*error) : QString());
        QTextEdit::ExtraSelection mark{
            QTextCursor(editor_->document()->findBlockByNumber(error ? asInt(error->line) - 1 : -1)), {}};
        mark.cursor.movePosition(QTextCursor::NextCharacter, QTextCursor::MoveAnchor,
                                 error ? std::min(asInt(error->column), mark.cursor.block().length() - 1) - 1 : 0);
        mark.cursor.movePosition(QTextCursor::EndOfBlock, QTextCursor::KeepAnchor);
        mark.format.setUnderlineStyle(QTextCharFormat::WaveUnderline);
        mark.format.setUnderlineColor(theme().bad);
        mark.format.setBackground(faded(theme().bad, 0.15));
        editor_->setExtraSelections(error && error->line > 0 ? QList{mark} : QList<QTextEdit::ExtraSelection>());
    }

    Document& document_;
    QPlainTextEdit* editor_ = new FileEditor;
    QLabel* error_ = paragraph({}, Tone::Bad);
    QWidget* errorBar_;
    /// What the editor holds, and the document's text when the two last agreed.
    QString shown_;
    std::string agreed_;
    Gesture gesture_ = Gesture::None;
};

} // namespace

QWidget* textTab(Workspace& workspace) {
    return new TextTab(workspace);
}

} // namespace switchplane
