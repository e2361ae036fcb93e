#include "graph/diagram.h"

#include "base/collections.h"
#include "base/text.h"
#include "graph/typeset.h"
#include "model/graph_edits.h"
#include "support/words.h"

#include <QFontMetricsF>

namespace switchplane {

namespace {

/// More than these can be neither read nor routed between two frames.
constexpr size_t mostNodes = 200;
constexpr size_t mostArrows = 600;
/// Where any mode may follow any other, the arrows of more modes than this say less than a sentence.
constexpr size_t mostJoinedNodes = 4;
/// Qt's views count pixels in integers.
constexpr double farthestPlace = 1e5;

double widthOf(const QStringList& lines, const QFont& font) {
    const QFontMetricsF metrics(font);
    double width = 0;
    for (const QString& line : lines)
        width = std::max(width, metrics.horizontalAdvance(line));
    return width;
}

double heightOf(const QStringList& lines) {
    return static_cast<double>(lines.size()) * lettering::lineHeight;
}

QStringList boundOnStay(const Model& model, const std::string& relation, const std::string& time) {
    return trimmed(time).empty() ? QStringList() : typesetFormula(clockName(model) + relation + time);
}

Diagram::Node nodeOf(const Model& graph, const Model::Mode& mode, const QColor& colour) {
    using namespace lettering;
    Diagram::Node node{QFontMetricsF(titleFont()).elidedText(qt(mode.name).simplified(), Qt::ElideRight, 220),
                       typesetList(mode.ode), typesetFormula(mode.domain) + boundOnStay(graph, " <= ", mode.longest),
                       colour};
    node.box.size = {
        std::ceil(std::max({64.0, widthOf({node.name}, titleFont()), widthOf(node.equations + node.limits, font())})) +
            24,
        titleHeight + heightOf(node.equations) + 2 * padding +
            (node.limits.isEmpty() ? 0 : heightOf(node.limits) + padding)};
    return node;
}

Diagram::Arrow arrowOf(const Model& graph, const Model::Transition& transition, Link link) {
    Diagram::Arrow arrow{link};
    if (!trimmed(transition.when).empty()) {
        arrow.conditions = typesetFormula(transition.when);
        arrow.conditions = QStringList{words("when %1", arrow.conditions.value(0, "true"))} + arrow.conditions.mid(1);
    }
    arrow.conditions += typesetFormula(transition.guard) + boundOnStay(graph, " >= ", transition.after);
    arrow.resets = typesetList(transition.reset);
    if (const QStringList lines = arrow.conditions + arrow.resets; !lines.isEmpty())
        arrow.route.label.size = {std::ceil(widthOf(lines, lettering::font())) + 8, heightOf(lines) + 2};
    return arrow;
}

/// The grid depends on the links alone, so that typing does not ask for it again.
const std::vector<Xy>& gridOf(const Diagram& diagram) {
    thread_local std::vector<Link> links;
    thread_local std::vector<Xy> grid;
    const std::vector<Link> wanted = mapped(diagram.arrows, &Diagram::Arrow::link);
    if (std::exchange(links, wanted) != wanted || grid.size() != diagram.nodes.size())
        grid = gridLayout(diagram.nodes.size(), links);
    return grid;
}

/// From one column and row to the next: the largest node, and room for the labels between.
Xy pitchOf(const Diagram& diagram) {
    Xy node;
    Xy gap{130, 84};
    const std::vector<Link> links = mapped(diagram.arrows, &Diagram::Arrow::link);
    for (const Diagram::Node& each : diagram.nodes)
        node = {std::max(node.x, each.box.size.x), std::max(node.y, each.box.size.y)};
    for (const Diagram::Arrow& arrow : diagram.arrows) {
        const Xy label = arrow.route.label.size;
        // Arrows that go both ways have labels on their inner sides too.
        const bool goesBack = contains(links, Link{arrow.link.to, arrow.link.from}) && arrow.link.from != arrow.link.to;
        gap = {std::max(gap.x, label.x + (goesBack && diagram.nodes.size() > 2 ? 90 : 40)),
               std::max(gap.y, goesBack && label.y > 0 ? 2 * label.y + 95 : label.y + 70)};
    }
    return node + gap;
}

Places placesOf(const Model& graph, const Diagram& diagram) {
    const Xy pitch = pitchOf(diagram);
    if (std::ranges::none_of(graph.modes, [](const Model::Mode& mode) { return mode.position.has_value(); }))
        return mapped(gridOf(diagram), [&](Xy cell) { return Xy{cell.x * pitch.x, cell.y * pitch.y}; });
    Places places(graph.modes.size());
    std::vector<Patch> taken;
    for (size_t mode = 0; mode < places.size(); ++mode) {
        if (const auto& given = graph.modes[mode].position) {
            places[mode] = {std::clamp((*given)[0], -farthestPlace, farthestPlace),
                            std::clamp((*given)[1], -farthestPlace, farthestPlace)};
            taken.push_back({places[mode], diagram.nodes[mode].box.size});
        }
    }
    // The others take the first free cells, row by row, of a grid through the leftmost node.
    const Xy corner = std::ranges::min(taken, {}, [](const Patch& patch) { return patch.centre.x; }).centre;
    const auto columns = static_cast<size_t>(std::ceil(std::sqrt(1.5 * static_cast<double>(places.size()))));
    for (size_t mode = 0, cell = 0; mode < places.size(); ++mode) {
        for (bool isPlaced = graph.modes[mode].position.has_value(); !isPlaced; ++cell) {
            const size_t row = cell / columns;
            places[mode] =
                corner + Xy{static_cast<double>(cell % columns) * pitch.x, static_cast<double>(row) * pitch.y};
            isPlaced = std::ranges::none_of(taken, [&](const Patch& other) {
                return other.overlapWith({places[mode], pitch}) > 0;
            });
        }
    }
    return places;
}

} // namespace

QFont lettering::font() {
    QFont result;
    result.setPixelSize(13);
    // Hinted letters would change their widths with the zoom.
    result.setHintingPreference(QFont::PreferNoHinting);
    return result;
}

QFont lettering::titleFont() {
    QFont result = font();
    result.setBold(true);
    return result;
}

Places Diagram::places() const {
    return mapped(nodes, [](const Node& node) { return node.box.centre; });
}

void Diagram::place(const Places& centres) {
    for (size_t i = 0; i < nodes.size(); ++i)
        nodes[i].box.centre = centres[i];
    const auto labelled = [](const Arrow& arrow) { return LabelledLink{arrow.link, arrow.route.label.size}; };
    Routes routes = routesAmong(mapped(nodes, &Node::box), mapped(arrows, labelled), start);
    for (size_t i = 0; i < arrows.size(); ++i)
        arrows[i].route = std::move(routes.arrows[i]);
    entry = routes.entry;
}

QRectF Diagram::bounds() const {
    QRectF whole;
    const auto include = [&](const Polyline& curve) {
        for (const Xy point : curve)
            whole |= qt(Patch{point, {8, 8}});
    };
    for (const Node& node : nodes)
        whole |= qt(node.box);
    for (const Arrow& arrow : arrows) {
        whole |= qt(arrow.route.label);
        include(arrow.route.curve);
    }
    include(entry);
    return whole;
}

std::optional<size_t> Diagram::nodeAt(Xy point, double reach) const {
    for (size_t i = nodes.size(); i-- > 0;)
        if (nodes[i].box.holds(point, reach))
            return i;
    return std::nullopt;
}

std::optional<size_t> Diagram::arrowAt(Xy point, double reach) const {
    std::optional<size_t> nearest;
    for (size_t i = 0; i < arrows.size(); ++i) {
        const Route& route = arrows[i].route;
        double distance = route.label.holds(point) ? 0 : infinity;
        for (size_t k = 1; k < route.curve.size(); ++k)
            distance = std::min(distance, distanceToSegment(point, route.curve[k - 1], route.curve[k]));
        if (distance <= reach) {
            reach = distance;
            nearest = i;
        }
    }
    return nearest;
}

Diagram diagramOf(const Snapshot& snapshot, const Theme& theme) {
    Diagram diagram;
    const size_t count = snapshot.model.modes.size();
    if (count > mostNodes || snapshot.model.transitions.size() > mostArrows) {
        diagram.omission =
            words("A graph of more than %1 modes or %2 transitions is not drawn.", mostNodes, mostArrows);
        return diagram;
    }
    Model graph = graphForDisplay(snapshot.model);
    if (snapshot.system.anyModeMayFollow() && count > mostJoinedNodes) {
        graph.transitions.clear();
        diagram.omission = words("Any mode may follow any other; those arrows are left out.");
    } else if (!snapshot.system.switchesByGuards() && count > 1 &&
               (graph.transitions.empty() || graph.transitions.size() > mostArrows)) {
        graph.transitions.clear();
        diagram.omission = words("The arrows are left out.");
    }
    const std::vector<QColor> colours = modeColours(snapshot.model, snapshot.system, theme);
    for (size_t mode = 0; mode < count; ++mode)
        diagram.nodes.push_back(nodeOf(graph, graph.modes[mode], colours[snapshot.firstPieceOf(mode)]));
    for (const Model::Transition& transition : graph.transitions)
        diagram.arrows.push_back(arrowOf(
            graph, transition,
            {indexNamed(graph.modes, transition.from).value(), indexNamed(graph.modes, transition.to).value()}));
    diagram.start = indexNamed(graph.modes, graph.switching.start);
    diagram.place(placesOf(graph, diagram));
    return diagram;
}

} // namespace switchplane
