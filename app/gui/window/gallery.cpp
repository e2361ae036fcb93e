#include "window/gallery.h"

#include "base/collections.h"
#include "canvas/figure.h"
#include "formats/model_file.h"
#include "support/bundled.h"
#include "support/paths.h"
#include "window/main_window.h"

#include <QAbstractButton>
#include <QFileInfo>
#include <QKeyEvent>
#include <QPainter>
#include <QPainterPath>
#include <QPointer>

namespace switchplane {

namespace {

constexpr QSize pictureSize{228, 132};

class ExampleCard : public QAbstractButton {
public:
    ExampleCard(const std::string& name, const Model& model) : description_(translated(model.description)) {
        setObjectName(qt("example-" + name));
        setText(translated(model.name));
        setAccessibleDescription(description_);
        setToolTip(plainTip(description_));
        setCursor(Qt::PointingHandCursor);
        setAttribute(Qt::WA_Hover);
        setFixedSize(pictureSize + QSize(2, 18 + 7 * fontMetrics().height()));
    }

    void setPicture(const QImage& picture) {
        picture_ = picture;
        update();
    }

protected:
    [[nodiscard]] QSize sizeHint() const override { return size(); }

    void keyPressEvent(QKeyEvent* event) override {
        event->key() == Qt::Key_Return ? click() : QAbstractButton::keyPressEvent(event);
    }

    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        QPainterPath outline;
        outline.addRoundedRect(QRectF(rect()).adjusted(1, 1, -1, -1), 7, 7);
        painter.fillPath(outline, theme().paper);
        painter.setClipPath(outline);
        painter.drawImage(1, 1, picture_);
        painter.setClipping(false);
        const bool isMarked = underMouse() || hasFocus();
        painter.strokePath(outline, QPen(isMarked ? theme().accent : theme().line, isMarked ? 2 : 1));
        const QRect words = rect().adjusted(9, pictureSize.height() + 7, -7, -4);
        painter.setPen(theme().faint);
        painter.drawText(words.adjusted(0, fontMetrics().height() + 3, 0, 0), Qt::TextWordWrap, description_);
        QFont bold = font();
        bold.setBold(true);
        painter.setFont(bold);
        painter.setPen(theme().ink);
        painter.drawText(words, Qt::AlignLeft, painter.fontMetrics().elidedText(text(), Qt::ElideRight, words.width()));
    }

private:
    QString description_;
    QImage picture_;
};

QLabel* largeLabel(const QString& text, double factor) {
    QLabel* result = label(text, Tone::Strong);
    QFont font = result->font();
    font.setPointSizeF(font.pointSizeF() * factor);
    result->setFont(font);
    return result;
}

class Gallery : public QWidget {
public:
    Gallery(MainWindow& window, bool canReturn) : window_(window), layout_(column(this, 24, 10)) {
        QWidget* top =
            row({largeLabel("Switchplane", 1.9),
                 label("  " + words("Design, simulate and verify switched systems."), Tone::Faint), nullptr});
        const auto offer = [&](const QString& id, const QString& text) {
            top->layout()->addWidget(
                button("gallery-" + id, text, [&window, id] { window.findChild<QAction*>(id)->trigger(); }));
        };
        if (canReturn)
            offer("gallery", words("Back to the model"));
        offer("new", words("New model"));
        offer("paste-equations", words("Paste equations"));
        offer("open", words("Open a file…"));
        offer("lesson-1", words("Take the first lesson"));
        layout_->addWidget(top);
        if (const QStringList paths = DocumentFile::recentPaths(); !paths.isEmpty()) {
            QWidget* recent = addGroup(words("Recent files"));
            for (const QString& path : paths) {
                QPushButton* file =
                    button("recent", plainMenuText(shownName(path)), [&window, path] { window.open(path); });
                file->setToolTip(plainTip(shownPath(path)));
                recent->layout()->addWidget(file);
            }
        }
        addExamples(words("From the paper"), paperExamples());
        addExamples(words("From practice"), appliedExamples());
        addExamples(words("With guards, stays and resets"), graphExamples());
        layout_->addStretch();
        background_.start([this, cards = cards_, colours = theme(),
                           ratio = devicePixelRatioF()](const std::stop_token& stop) -> Background::Delivery {
            for (size_t i = 0; i < cards.size() && !stop.stop_requested(); ++i) {
                const Model& model = cards[i].second;
                const QImage picture =
                    thumbnailOf(sceneOf(snapshotOf(model), colours), viewOf(model), pictureSize, ratio);
                background_.deliver(stop, [card = cards[i].first, picture] { card->setPicture(picture); });
            }
            return {};
        });
    }

private:
    QWidget* addGroup(const QString& title) {
        layout_->addSpacing(4);
        layout_->addWidget(largeLabel(title, 1.2));
        QWidget* group = wrappingRow({}, 12);
        layout_->addWidget(group);
        return group;
    }

    void addExamples(const QString& title, const std::vector<std::string>& names) {
        QWidget* group = addGroup(title);
        for (const std::string& name : names) {
            const Model model = readModel(exampleText(name));
            auto* card = new ExampleCard(name, model);
            connect(card, &QAbstractButton::clicked, this, [this, name] { window_.openText(exampleText(name)); });
            group->layout()->addWidget(card);
            cards_.emplace_back(card, model);
        }
    }

    MainWindow& window_;
    QVBoxLayout* layout_;
    std::vector<std::pair<ExampleCard*, Model>> cards_;
    Background background_;
};

} // namespace

QWidget* galleryPage(MainWindow& window, bool canReturn) {
    QScrollArea* page = scrolling(new Gallery(window, canReturn));
    page->setObjectName("gallery-page");
    return page;
}

} // namespace switchplane
