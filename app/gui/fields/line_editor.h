#pragma once

#include <QCompleter>
#include <QTextEdit>

namespace switchplane {

/// A text box as high as its wrapped text, which completes names. Undo is left to the document.
class LineEditor : public QTextEdit {
    Q_OBJECT
public:
    /// `names` gives the entries of the vocabulary to complete; it is empty for prose.
    LineEditor(bool takesLineBreaks, std::function<QStringList()> names);

    /// A wavy line below a stretch of the text; none for a length of 0.
    void underline(int position, int length);

    /// `takes` sees pasted text first, and returns true to keep it from the editor.
    void offerPastesTo(std::function<bool(const QString&)> takes) { takesPaste_ = std::move(takes); }

signals:
    void entered();
    /// Enter was pressed, where it breaks no line.
    void finished();
    /// Escape was pressed, or undo while something is underlined.
    void revertRequested();

protected:
    bool event(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void insertFromMimeData(const QMimeData* source) override;
    void focusInEvent(QFocusEvent* event) override;
    void focusOutEvent(QFocusEvent* event) override;
    [[nodiscard]] QSize sizeHint() const override { return {70, height()}; }
    [[nodiscard]] QSize minimumSizeHint() const override { return {40, height()}; }

private:
    void fitHeight();
    void offerCompletions();

    bool takesLineBreaks_;
    std::function<QStringList()> names_;
    std::function<bool(const QString&)> takesPaste_;
    QCompleter* completer_ = nullptr;
};

} // namespace switchplane
