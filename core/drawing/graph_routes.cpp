// The arrows between two nodes are one bundle of arcs, which bows as a whole to pass other nodes. Within it, each arc
// lies beyond the label of the one before. Then the start's arrow and each loop take the freest side of their node,
// and last each label takes the freest of a few places along its arc.
#include "drawing/graph_routes.h"

#include "base/collections.h"

#include <map>

namespace switchplane {

namespace {

// In pixels.
constexpr double tipClearance = 2;
constexpr double labelClearance = 4;
constexpr double arcSpacing = 17;
constexpr double loopReach = 38;
constexpr double entryLength = 30;

constexpr int curveSegments = 32;
/// A point of a curve under a label counts as so many square pixels.
constexpr double curvePointArea = 60;

/// Right, top, bottom and left, as a loop prefers them.
constexpr std::array<Xy, 4> nodeSides{Xy{1, 0}, Xy{0, -1}, Xy{0, 1}, Xy{-1, 0}};

/// Of an upright rectangle, along a unit vector.
double extentAlong(Xy size, Xy direction) {
    return std::abs(size.x * direction.x) + std::abs(size.y * direction.y);
}

Polyline sampledCurve(const std::function<Xy(double)>& pointAt, double first, double last) {
    Polyline curve;
    for (int i = 0; i <= curveSegments; ++i)
        curve.push_back(pointAt(first + (last - first) * i / curveSegments));
    return curve;
}

/// The part outside both nodes of the arc whose middle is `bow` away from the straight line.
Polyline arcBetween(const Patch& from, const Patch& to, Xy bow) {
    // Its ends are set off too, so that the arcs of a bundle do not meet at the nodes.
    const auto endIn = [&](const Patch& node) {
        const double most = std::min(node.size.x, node.size.y) / 4;
        return node.centre + bow * std::min(0.3, most / std::max(bow.length(), 1.0));
    };
    const Xy first = endIn(from);
    const Xy last = endIn(to);
    const Xy control = from.centre + to.centre + bow * 2 - (first + last) * 0.5;
    const auto pointAt = [&](double t) {
        return first * ((1 - t) * (1 - t)) + control * (2 * t * (1 - t)) + last * (t * t);
    };
    const auto edgeOf = [&](const Patch& node, double inside, double outside) {
        for (int round = 0; round < 14; ++round) {
            const double middle = (inside + outside) / 2;
            (node.holds(pointAt(middle), tipClearance) ? inside : outside) = middle;
        }
        return outside;
    };
    const double leaves = edgeOf(from, 0, 1);
    const double arrives = edgeOf(to, 1, 0);
    // Nodes that overlap leave nothing outside.
    return leaves < arrives ? sampledCurve(pointAt, leaves, arrives) : sampledCurve(pointAt, 0.4, 0.6);
}

Polyline loopAt(const Patch& node, Xy side, double reach, size_t inner) {
    const Xy along = side.turned();
    const double half =
        std::min(11.0 + 7 * static_cast<double>(inner), std::max(4.0, extentAlong(node.size, along) / 2 - 7));
    const Xy foot = node.centre + side * (extentAlong(node.size, side) / 2 + tipClearance);
    // A cubic gets three quarters of the way to its control points.
    const Xy far = foot + side * (reach * 4 / 3);
    const Xy spread = along * (half + reach * 0.55);
    return sampledCurve(
        [&](double t) {
            const double s = 1 - t;
            return (foot - along * half) * (s * s * s) + (far - spread) * (3 * s * s * t) +
                   (far + spread) * (3 * s * t * t) + (foot + along * half) * (t * t * t);
        },
        0, 1);
}

Patch labelBeside(Xy point, Xy outward, Xy size) {
    return {point + outward * (extentAlong(size, outward) / 2 + labelClearance), size};
}

Patch patchAround(const Polyline& curve) {
    const auto [left, right] = std::ranges::minmax(curve, {}, &Xy::x);
    const auto [top, bottom] = std::ranges::minmax(curve, {}, &Xy::y);
    return {{(left.x + right.x) / 2, (top.y + bottom.y) / 2}, {right.x - left.x + 1, bottom.y - top.y + 1}};
}

class Router {
public:
    Router(const std::vector<Patch>& nodes, const std::vector<LabelledLink>& links)
        : nodes_(nodes), links_(links), taken_(nodes), labelSides_(links.size()) {
        routes_.arrows.resize(links.size());
    }

    Routes routes(std::optional<size_t> start) {
        std::map<Link, std::vector<size_t>> bundles;
        for (size_t i = 0; i < links_.size(); ++i)
            bundles[{std::min(links_[i].link.from, links_[i].link.to),
                     std::max(links_[i].link.from, links_[i].link.to)}]
                .push_back(i);
        for (const auto& [ends, members] : bundles)
            if (ends.from != ends.to)
                routeBundle(ends, members);
        if (start)
            routeEntry(nodes_[*start]);
        for (const auto& [ends, members] : bundles)
            if (ends.from == ends.to)
                routeLoops(nodes_[ends.from], members);
        for (size_t i = 0; i < links_.size(); ++i)
            if (!labelSides_[i].empty())
                placeLabel(i);
        return routes_;
    }

private:
    struct Drawn {
        Polyline curve;
        Patch bounds;
    };

    void note(const Polyline& curve) { drawn_.push_back({curve, patchAround(curve)}); }

    /// How much of what is already there a patch would cover.
    [[nodiscard]] double crowding(const Patch& patch) const {
        double area = 0;
        for (const Patch& other : taken_)
            area += patch.overlapWith(other);
        for (const Drawn& other : drawn_)
            if (patch.overlapWith(other.bounds) > 0)
                area += curvePointArea * static_cast<double>(std::ranges::count_if(
                                             other.curve, [&](Xy point) { return patch.holds(point, 1); }));
        return area;
    }

    /// The bow that takes a bundle past the most nodes.
    [[nodiscard]] Xy detour(Link ends, Xy across, double halfWidth) const {
        Xy best;
        size_t fewest = nodes_.size();
        for (const double bow : {0, 45, -45, 90, -90, 140, -140, 200, -200}) {
            const Polyline curve = arcBetween(nodes_[ends.from], nodes_[ends.to], across * bow);
            Patch bounds = patchAround(curve);
            bounds.size = bounds.size + Xy{2, 2} * halfWidth;
            size_t hit = 0;
            for (size_t node = 0; node < nodes_.size(); ++node)
                if (node != ends.from && node != ends.to && bounds.overlapWith(nodes_[node]) > 0 &&
                    std::ranges::any_of(curve, [&](Xy point) { return nodes_[node].holds(point, halfWidth); }))
                    ++hit;
            if (hit < fewest) {
                fewest = hit;
                best = across * bow;
            }
            if (hit == 0)
                break;
        }
        return best;
    }

    void routeBundle(Link ends, std::vector<size_t> members) {
        const Xy step = nodes_[ends.to].centre - nodes_[ends.from].centre;
        // To the left of the way from the first node, so that a cycle of two turns clockwise.
        const Xy left = step.length() > 0 ? step.unit().turned() * -1 : Xy{0, -1};
        const Xy base = detour(ends, left, members.size() == 1 ? 10 : 10 + arcSpacing);
        std::ranges::stable_partition(members, [&](size_t i) { return links_[i].link.from == ends.from; });
        const auto draw = [&](size_t i, Xy bow, std::vector<Xy> sides) {
            routes_.arrows[i].curve = arcBetween(nodes_[links_[i].link.from], nodes_[links_[i].link.to], base + bow);
            note(routes_.arrows[i].curve);
            labelSides_[i] = std::move(sides);
        };
        if (members.size() == 1) {
            const Xy outward = base.length() > 0 ? base.unit() : left.y <= 0 ? left : left * -1;
            return draw(members.front(), {}, {outward, outward * -1});
        }
        const size_t onLeft = (members.size() + 1) / 2;
        std::array<double, 2> reached{arcSpacing, arcSpacing};
        for (size_t k = 0; k < members.size(); ++k) {
            const Xy side = k < onLeft ? left : left * -1;
            double& bow = reached.at(k < onLeft ? 0 : 1);
            draw(members[k], side * bow, {side});
            bow += extentAlong(links_[members[k]].labelSize, side) + arcSpacing + labelClearance;
        }
    }

    void routeEntry(const Patch& node) {
        const auto entryFrom = [&](Xy side) {
            const Xy tip = node.centre + side * (extentAlong(node.size, side) / 2 + tipClearance);
            return sampledCurve([&](double t) { return tip + side * (entryLength * (1 - t)); }, 0, 1);
        };
        const auto costOf = [&](Xy side) {
            const Patch shaft = patchAround(entryFrom(side));
            return crowding({shaft.centre, shaft.size + Xy{std::abs(side.y), std::abs(side.x)} * 60});
        };
        routes_.entry =
            entryFrom(std::ranges::min({nodeSides[3], nodeSides[1], nodeSides[2], nodeSides[0]}, {}, costOf));
        note(routes_.entry);
    }

    void routeLoops(const Patch& node, const std::vector<size_t>& members) {
        std::array<double, 4> reach{loopReach, loopReach, loopReach, loopReach};
        std::array<size_t, 4> inner{};
        for (const size_t i : members) {
            const auto routeOn = [&](size_t side) {
                const Polyline curve = loopAt(node, nodeSides.at(side), reach.at(side), inner.at(side));
                return Route{curve, labelBeside(curve[curveSegments / 2], nodeSides.at(side), links_[i].labelSize)};
            };
            const auto costOf = [&](size_t side) {
                const Route route = routeOn(side);
                Patch body = patchAround(route.curve);
                body.size = body.size - Xy{2, 2};
                return crowding(body) + crowding(route.label);
            };
            const size_t side = std::ranges::min(std::array<size_t, 4>{0, 1, 2, 3}, {}, costOf);
            routes_.arrows[i] = routeOn(side);
            note(routes_.arrows[i].curve);
            taken_.push_back(routes_.arrows[i].label);
            reach.at(side) += extentAlong(links_[i].labelSize, nodeSides.at(side)) + arcSpacing + labelClearance;
            ++inner.at(side);
        }
    }

    void placeLabel(size_t i) {
        Route& route = routes_.arrows[i];
        const Xy size = links_[i].labelSize;
        route.label = {route.curve[curveSegments / 2], size};
        double least = infinity;
        for (const size_t sixteenths : {8U, 6U, 10U, 4U, 12U}) {
            for (const Xy side : labelSides_[i]) {
                if (least == 0 || size == Xy())
                    break;
                const size_t at = sixteenths * curveSegments / 16;
                const Xy normal = (route.curve[at + 1] - route.curve[at - 1]).unit().turned();
                const Patch place = labelBeside(
                    route.curve[at], normal.isFinite() ? normal * (normal.dot(side) < 0 ? -1 : 1) : side, size);
                if (const double cost = crowding(place); cost < least) {
                    least = cost;
                    route.label = place;
                }
            }
        }
        taken_.push_back(route.label);
    }

    const std::vector<Patch>& nodes_;
    const std::vector<LabelledLink>& links_;
    Routes routes_;
    /// The nodes, and the labels so far.
    std::vector<Patch> taken_;
    std::vector<Drawn> drawn_;
    /// For each arc, where its label may go.
    std::vector<std::vector<Xy>> labelSides_;
};

} // namespace

double Patch::overlapWith(const Patch& other) const {
    const auto shared = [](double distance, double one, double another) {
        return std::clamp((one + another) / 2 - std::abs(distance), 0.0, std::min(one, another));
    };
    return shared(centre.x - other.centre.x, size.x, other.size.x) *
           shared(centre.y - other.centre.y, size.y, other.size.y);
}

Routes routesAmong(const std::vector<Patch>& nodes, const std::vector<LabelledLink>& links,
                   std::optional<size_t> start) {
    return Router(nodes, links).routes(start);
}

} // namespace switchplane
