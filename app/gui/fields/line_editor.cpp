#include "fields/line_editor.h"

#include "fields/vocabulary.h"
#include "support/theme.h"

#include <QAbstractItemView>
#include <QAbstractTextDocumentLayout>
#include <QKeyEvent>
#include <QMimeData>
#include <QPainter>
#include <QRegularExpression>
#include <QStringListModel>
#include <QtMath>

namespace switchplane {

LineEditor::LineEditor(bool takesLineBreaks, std::function<QStringList()> names)
    : takesLineBreaks_(takesLineBreaks), names_(std::move(names)) {
    setAcceptRichText(false);
    // A dropped file is for the window to open.
    setAcceptDrops(false);
    setUndoRedoEnabled(false);
    setTabChangesFocus(true);
    setFocusPolicy(Qt::StrongFocus);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    document()->setDocumentMargin(3);
    connect(document()->documentLayout(), &QAbstractTextDocumentLayout::documentSizeChanged, this,
            &LineEditor::fitHeight);
    fitHeight();
}

void LineEditor::fitHeight() {
    const int line = fontMetrics().height();
    setFixedHeight(std::clamp(qCeil(document()->size().height()), line + 6, 10 * line + 6) + 2 * frameWidth());
}

void LineEditor::underline(int position, int length) {
    ExtraSelection mark{textCursor(), {}};
    const int end = document()->characterCount() - 1;
    mark.cursor.setPosition(std::clamp(position, 0, std::max(0, end - 1)));
    mark.cursor.setPosition(std::min(position + length, end), QTextCursor::KeepAnchor);
    mark.format.setUnderlineStyle(QTextCharFormat::WaveUnderline);
    mark.format.setUnderlineColor(theme().bad);
    mark.format.setBackground(faded(theme().bad, 0.15));
    setExtraSelections(length > 0 ? QList{mark} : QList<ExtraSelection>());
}

bool LineEditor::event(QEvent* event) {
    if (event->type() == QEvent::ShortcutOverride) {
        const auto* key = static_cast<QKeyEvent*>(event);
        if (key->matches(QKeySequence::Undo) || key->matches(QKeySequence::Redo) || key->key() == Qt::Key_Escape) {
            event->setAccepted(!extraSelections().isEmpty());
            return true;
        }
    }
    if (event->type() == QEvent::Paint && frameWidth() > 0) {
        // The style's own frame cannot be seen on a dark ground.
        QPainter painter(this);
        painter.fillRect(rect(), hasFocus() ? theme().accent : theme().line);
        return true;
    }
    return QTextEdit::event(event);
}

void LineEditor::keyPressEvent(QKeyEvent* event) {
    const bool isEnter = event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter;
    if (completer_ != nullptr && completer_->popup()->isVisible() &&
        (isEnter || event->key() == Qt::Key_Tab || event->key() == Qt::Key_Escape))
        return event->ignore();
    if (event->key() == Qt::Key_Escape || event->matches(QKeySequence::Undo)) {
        emit revertRequested();
        return event->setAccepted(event->key() != Qt::Key_Escape);
    }
    if (isEnter && !takesLineBreaks_) {
        selectAll();
        return emit finished();
    }
    QTextEdit::keyPressEvent(event);
    if (names_ && !event->text().isEmpty() && isVisible())
        offerCompletions();
}

void LineEditor::insertFromMimeData(const QMimeData* source) {
    if (!takesPaste_ || !takesPaste_(source->text()))
        QTextEdit::insertFromMimeData(source);
}

void LineEditor::focusInEvent(QFocusEvent* event) {
    QTextEdit::focusInEvent(event);
    if (event->reason() == Qt::TabFocusReason || event->reason() == Qt::BacktabFocusReason)
        selectAll();
    if (event->reason() != Qt::PopupFocusReason && event->reason() != Qt::ActiveWindowFocusReason)
        emit entered();
}

void LineEditor::focusOutEvent(QFocusEvent* event) {
    QTextEdit::focusOutEvent(event);
    if (event->reason() != Qt::PopupFocusReason && event->reason() != Qt::ActiveWindowFocusReason)
        moveCursor(QTextCursor::Start);
}

void LineEditor::offerCompletions() {
    static const QRegularExpression lastWord(R"([^\W\d]\w+$)", QRegularExpression::UseUnicodePropertiesOption);
    const QString prefix = lastWord.match(toPlainText().left(textCursor().position()).right(80)).captured();
    QStringList matches = prefix.isEmpty() ? QStringList() : names_();
    matches.removeIf([&](const QString& name) { return !name.startsWith(prefix); });
    if (matches.isEmpty() ||
        std::ranges::any_of(matches, [&](const QString& entry) { return wordOf(entry) == prefix; }))
        return completer_ != nullptr ? completer_->popup()->hide() : void();
    if (completer_ == nullptr) {
        completer_ = new QCompleter(this);
        completer_->setWidget(this);
        connect(completer_, qOverload<const QString&>(&QCompleter::activated), this, [this](const QString& name) {
            insertPlainText(wordOf(name).mid(completer_->completionPrefix().size()));
        });
    }
    completer_->setModel(new QStringListModel(matches, completer_));
    completer_->setCompletionPrefix(prefix);
    completer_->complete(QRect(cursorRect().topLeft(), QSize(180, cursorRect().height() + 4)));
    completer_->popup()->setCurrentIndex(completer_->completionModel()->index(0, 0));
}

} // namespace switchplane
