#include "support/widgets.h"

#include "support/flow_layout.h"

#include <QAction>
#include <QPainter>
#include <QWheelEvent>

namespace switchplane {

namespace {

class CalmComboBox : public QComboBox {
protected:
    void wheelEvent(QWheelEvent* event) override { event->ignore(); }
};

class EventWatch : public QObject {
public:
    EventWatch(QObject* target, QEvent::Type type, Action action)
        : QObject(target), type_(type), action_(std::move(action)) {
        target->installEventFilter(this);
    }

    bool eventFilter(QObject* /*watched*/, QEvent* event) override {
        if (event->type() == type_)
            action_();
        return false;
    }

private:
    QEvent::Type type_;
    Action action_;
};

} // namespace

QLabel* label(const QString& text, Tone tone) {
    auto* result = new QLabel;
    result->setTextFormat(Qt::PlainText);
    result->setText(text);
    if (tone == Tone::Strong) {
        QFont font = result->font();
        font.setBold(true);
        result->setFont(font);
    } else if (tone != Tone::Plain) {
        QPalette palette = result->palette();
        for (const auto group : {QPalette::Active, QPalette::Inactive})
            palette.setColor(group, QPalette::WindowText,
                             tone == Tone::Faint ? theme().faint
                             : tone == Tone::Bad ? theme().bad
                                                 : theme().warning);
        result->setPalette(palette);
    }
    return result;
}

QLabel* paragraph(const QString& text, Tone tone) {
    QLabel* result = label(text, tone);
    result->setWordWrap(true);
    // A long name must not widen the panel.
    result->setMinimumWidth(40);
    result->setTextInteractionFlags(Qt::TextSelectableByMouse);
    result->setFocusPolicy(Qt::NoFocus);
    return result;
}

void showText(QLabel* target, const QString& text) {
    target->setText(text);
    target->setVisible(!text.isEmpty());
}

QPushButton* button(const QString& id, const QString& text, const Action& action) {
    auto* result = new QPushButton(text);
    result->setObjectName(id);
    result->setAutoDefault(false);
    QObject::connect(result, &QPushButton::clicked, result, action);
    return result;
}

QToolButton* iconButton(const QString& id, const QString& iconName, const QString& name, const Action& action) {
    auto* result = new QToolButton;
    result->setObjectName(id);
    result->setIcon(icon(iconName, theme().faint));
    result->setAutoRaise(true);
    result->setToolTip(plainTip(name));
    result->setAccessibleName(name);
    if (action)
        QObject::connect(result, &QToolButton::clicked, result, action);
    return result;
}

QToolButton* buttonFor(QAction* action) {
    auto* result = new QToolButton;
    result->setDefaultAction(action);
    result->setAutoRaise(true);
    result->setIconSize({20, 20});
    result->setAccessibleName(action->iconText());
    return result;
}

QComboBox* choice(const QString& id, const QString& name, const QStringList& options,
                  const std::function<void(size_t)>& action) {
    auto* result = new CalmComboBox;
    result->setObjectName(id);
    result->setAccessibleName(name);
    result->setToolTip(plainTip(name));
    result->setFocusPolicy(Qt::StrongFocus);
    result->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    result->setMaximumWidth(240);
    result->addItems(options);
    QObject::connect(result, &QComboBox::activated, result,
                     [action](int index) { action(static_cast<size_t>(index)); });
    return result;
}

QWidget* row(std::initializer_list<QWidget*> widgets) {
    auto* result = new QWidget;
    auto* layout = new QHBoxLayout(result);
    layout->setContentsMargins({});
    layout->setSpacing(4);
    for (QWidget* widget : widgets) {
        if (widget != nullptr)
            layout->addWidget(widget);
        else
            layout->addStretch(1);
    }
    return result;
}

QVBoxLayout* column(QWidget* parent, int margin, int spacing) {
    auto* layout = new QVBoxLayout(parent);
    layout->setContentsMargins(margin, margin, margin, margin);
    layout->setSpacing(spacing);
    return layout;
}

QWidget* wrappingRow(std::initializer_list<QWidget*> widgets, int gap) {
    auto* result = new QWidget;
    auto* layout = new FlowLayout(result, gap);
    for (QWidget* widget : widgets)
        layout->addWidget(widget);
    return result;
}

QWidget* heading(const QString& title, QWidget* extra) {
    QWidget* result = row({label(title, Tone::Strong), nullptr});
    result->layout()->setContentsMargins(2, 5, 0, 0);
    if (extra != nullptr)
        result->layout()->addWidget(extra);
    return result;
}

QScrollArea* scrolling(QWidget* content) {
    auto* area = new QScrollArea;
    area->setWidgetResizable(true);
    area->setFrameShape(QFrame::NoFrame);
    area->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    area->setFocusPolicy(Qt::NoFocus);
    area->setWidget(content);
    return area;
}

void clear(QLayout* layout) {
    while (const QLayoutItem* item = layout->takeAt(0)) {
        if (QWidget* widget = item->widget()) {
            widget->hide();
            widget->deleteLater();
        }
        delete item;
    }
}

void Card::setOutline(const QColor& colour) {
    if (std::exchange(outline_, colour) != colour)
        update();
}

void Card::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(outline_.isValid() ? outline_ : faded(theme().line, 0.7), outline_.isValid() ? 1.6 : 1));
    painter.setBrush(theme().paper);
    painter.drawRoundedRect(QRectF(rect()).adjusted(0.7, 0.7, -0.7, -0.7), 6, 6);
}

void onEvent(QObject* target, QEvent::Type type, const Action& action) {
    new EventWatch(target, type, action);
}

} // namespace switchplane
