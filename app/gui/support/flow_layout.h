#pragma once

#include <QLayout>
#include <QWidget>

namespace switchplane {

/// Lays widgets out like words in a paragraph.
class FlowLayout : public QLayout {
public:
    FlowLayout(QWidget* parent, int gap) : QLayout(parent), gap_(gap) { setContentsMargins({}); }
    ~FlowLayout() override { qDeleteAll(items_); }

    void addItem(QLayoutItem* item) override { items_.append(item); }
    [[nodiscard]] int count() const override { return static_cast<int>(items_.size()); }
    [[nodiscard]] QLayoutItem* itemAt(int index) const override { return items_.value(index); }
    QLayoutItem* takeAt(int index) override { return index < count() ? items_.takeAt(index) : nullptr; }
    [[nodiscard]] Qt::Orientations expandingDirections() const override { return {}; }
    [[nodiscard]] bool hasHeightForWidth() const override { return true; }
    [[nodiscard]] int heightForWidth(int width) const override { return arrange({0, 0, width, 0}, false); }
    [[nodiscard]] QSize sizeHint() const override { return {40, heightForWidth(QWIDGETSIZE_MAX)}; }
    void setGeometry(const QRect& area) override {
        QLayout::setGeometry(area);
        arrange(area, true);
    }

private:
    /// Returns the height.
    int arrange(const QRect& area, bool moves) const {
        QPoint next;
        int bottom = 0;
        for (QLayoutItem* item : items_) {
            if (item->isEmpty())
                continue;
            const QSize size = item->sizeHint().boundedTo({area.width(), QWIDGETSIZE_MAX});
            if (next.x() > 0 && next.x() + size.width() > area.width())
                next = {0, bottom + gap_};
            if (moves)
                item->setGeometry({area.topLeft() + next, size});
            bottom = std::max(bottom, next.y() + size.height());
            next.rx() += size.width() + gap_;
        }
        return bottom;
    }

    QList<QLayoutItem*> items_;
    int gap_;
};

} // namespace switchplane
