#pragma once

#include "support/theme.h"
#include "support/words.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QEvent>
#include <QLabel>
#include <QPushButton>
#include <QScrollArea>
#include <QToolButton>

namespace switchplane {

using Action = std::function<void()>;

enum class Tone { Plain, Strong, Faint, Bad, Warning };

/// Shows its text as text, whatever it holds.
QLabel* label(const QString& text, Tone tone = Tone::Plain);
/// The same, wrapped to the width that it is given.
QLabel* paragraph(const QString& text = {}, Tone tone = Tone::Plain);
/// Hides the label when there is nothing to say.
void showText(QLabel* target, const QString& text);

/// `id` is how lessons and tests name the button.
QPushButton* button(const QString& id, const QString& text, const Action& action);
QToolButton* iconButton(const QString& id, const QString& iconName, const QString& name, const Action& action);
QToolButton* buttonFor(QAction* action);
/// `action` is called only for the user's own choice. The wheel scrolls past it.
QComboBox* choice(const QString& id, const QString& name, const QStringList& options,
                  const std::function<void(size_t)>& action);

/// A null widget stands for room that stretches.
QWidget* row(std::initializer_list<QWidget*> widgets);
QVBoxLayout* column(QWidget* parent, int margin = 0, int spacing = 4);
/// Wraps its widgets onto further lines when they do not fit.
QWidget* wrappingRow(std::initializer_list<QWidget*> widgets, int gap = 4);
QWidget* heading(const QString& title, QWidget* extra = nullptr);
QScrollArea* scrolling(QWidget* content);
/// The widgets live until control is back in the event loop, since one of them may be the caller.
void clear(QLayout* layout);

/// A rounded sheet of paper that groups what belongs to one thing.
class Card : public QWidget {
public:
    Card() { column(this, 7); }

    void add(QWidget* widget) { layout()->addWidget(widget); }
    /// An invalid colour for the usual outline.
    void setOutline(const QColor& colour);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    QColor outline_;
};

/// Calls `action` for each event of `type` that `target` gets, and leaves the event alone.
void onEvent(QObject* target, QEvent::Type type, const Action& action);

inline int asInt(size_t value) {
    return static_cast<int>(value);
}

} // namespace switchplane
