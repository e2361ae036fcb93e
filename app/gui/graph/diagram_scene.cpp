#include "graph/diagram_scene.h"

#include "graph/paint_diagram.h"

#include <QGraphicsItem>

namespace switchplane {

namespace scene_items {

enum class Depth { Arrows, Nodes, Labels, Sketch };

/// An item that paints a value, and is painted again when it gets another.
template <class Value>
class ValueItem : public QGraphicsItem {
public:
    using Paint = void (*)(QPainter&, const Value&);

    ValueItem(QGraphicsScene& scene, Depth layer, Paint paint) : paint_(paint) {
        setZValue(static_cast<int>(layer));
        scene.addItem(this);
    }

    void show(const Value& value, const QRectF& bounds) {
        if (value == value_)
            return;
        prepareGeometryChange();
        value_ = value;
        bounds_ = bounds.adjusted(-decorationReach, -decorationReach, decorationReach, decorationReach);
    }

    [[nodiscard]] QRectF boundingRect() const override { return bounds_; }
    void paint(QPainter* painter, const QStyleOptionGraphicsItem* /*option*/, QWidget* /*widget*/) override {
        if (value_)
            paint_(*painter, *value_);
    }

private:
    Paint paint_;
    std::optional<Value> value_;
    QRectF bounds_;
};

struct NodeLook {
    Diagram::Node node;
    Highlight highlight;
    bool hasPorts = false;
    bool operator==(const NodeLook&) const = default;
};

struct ArrowLook {
    Diagram::Arrow arrow;
    Highlight highlight;
    QColor sourceColour;
    bool operator==(const ArrowLook&) const = default;
};

QRectF rectangleAround(const Polyline& curve) {
    QRectF bounds;
    for (const Xy point : curve)
        bounds |= qt(Patch{point, {1, 1}});
    return bounds;
}

template <class Value>
void resizeItems(std::vector<ValueItem<Value>*>& items, size_t count, QGraphicsScene& scene, Depth layer,
                 typename ValueItem<Value>::Paint paint) {
    for (; items.size() > count; items.pop_back())
        delete items.back();
    while (items.size() < count)
        items.push_back(new ValueItem<Value>(scene, layer, paint));
}

} // namespace scene_items

using namespace scene_items;

/// The scene owns them.
struct DiagramScene::Items {
    std::vector<ValueItem<NodeLook>*> nodes;
    std::vector<ValueItem<ArrowLook>*> arrows;
    std::vector<ValueItem<ArrowLook>*> labels;
    ValueItem<Polyline>* entry = nullptr;
    ValueItem<Polyline>* sketch = nullptr;
};

DiagramScene::DiagramScene(QObject* parent) : QGraphicsScene(parent), items_(std::make_shared<Items>()) {
    // An index would be built anew at each step of a drag.
    setItemIndexMethod(NoIndex);
    items_->entry = new ValueItem<Polyline>(*this, Depth::Arrows, [](QPainter& painter, const Polyline& curve) {
        paintEntry(painter, curve, theme().ink);
    });
    items_->sketch = new ValueItem<Polyline>(*this, Depth::Sketch, [](QPainter& painter, const Polyline& curve) {
        paintEntry(painter, curve, theme().accent);
    });
}

void DiagramScene::show(const Diagram& diagram, const Highlights& highlights, const Polyline& sketch, bool hasPorts) {
    resizeItems(items_->nodes, diagram.nodes.size(), *this, Depth::Nodes, [](QPainter& painter, const NodeLook& look) {
        paintNode(painter, look.node, look.highlight, look.hasPorts, theme());
    });
    resizeItems(items_->arrows, diagram.arrows.size(), *this, Depth::Arrows,
                [](QPainter& painter, const ArrowLook& look) {
                    paintArrow(painter, look.arrow, look.highlight, look.sourceColour, theme());
                });
    resizeItems(items_->labels, diagram.arrows.size(), *this, Depth::Labels,
                [](QPainter& painter, const ArrowLook& look) {
                    paintArrowLabel(painter, look.arrow, look.highlight, theme());
                });
    for (size_t i = 0; i < diagram.nodes.size(); ++i)
        items_->nodes[i]->show({diagram.nodes[i], highlights.nodes[i], hasPorts && highlights.nodes[i].isHovered},
                               qt(diagram.nodes[i].box));
    for (size_t i = 0; i < diagram.arrows.size(); ++i) {
        const Diagram::Arrow& arrow = diagram.arrows[i];
        const ArrowLook look{arrow, highlights.arrows[i], diagram.nodes[arrow.link.from].colour};
        items_->arrows[i]->show(look, rectangleAround(arrow.route.curve));
        items_->labels[i]->show(look, qt(arrow.route.label));
    }
    items_->entry->show(diagram.entry, rectangleAround(diagram.entry));
    items_->sketch->show(sketch, rectangleAround(sketch));
}

} // namespace switchplane
