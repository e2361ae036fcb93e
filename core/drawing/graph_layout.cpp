// Simulated annealing, after Davidson and Harel, but on a grid, since nodes that line up read better. A node may also
// stand halfway between two columns, which makes triangles even. A hot first round sees only the lengths of the links,
// which is cheap and untangles the graph. A cooler one also counts crossings, and links that pass behind a node.
#include "drawing/graph_layout.h"

#include "base/collections.h"
#include "base/dice.h"

#include <set>

namespace switchplane {

namespace {

// Costs, in units of a link between neighbours in a row.
/// Screens are wider than high.
constexpr double rowCost = 1.3;
constexpr double crossingCost = 3;
constexpr double hiddenLinkCost = 6;
/// Just enough to keep unconnected parts together.
constexpr double pullToMiddle = 0.02;

/// Each round does about so many sums at most, which takes some ten milliseconds.
constexpr size_t sumsInRound = 2'000'000;

class GridAnnealer {
public:
    GridAnnealer(size_t nodes, const std::vector<Link>& links)
        : columns_(static_cast<size_t>(std::ceil(std::sqrt(1.5 * static_cast<double>(nodes))))),
          rows_((nodes + columns_ - 1) / columns_ + 1), neighbours_(nodes) {
        std::set<Link> distinct;
        for (const Link& link : links)
            if (link.from != link.to)
                distinct.insert({std::min(link.from, link.to), std::max(link.from, link.to)});
        links_.assign(distinct.begin(), distinct.end());
        for (const Link& link : links_) {
            neighbours_[link.from].push_back(link.to);
            neighbours_[link.to].push_back(link.from);
        }
        for (size_t node = 0; node < nodes; ++node) {
            const size_t row = node / columns_;
            places_.push_back({static_cast<double>(node % columns_), static_cast<double>(row)});
        }
    }

    std::vector<Xy> places() {
        const size_t nodes = places_.size();
        const size_t degree = 1 + 2 * links_.size() / nodes;
        anneal(std::min(1000 * nodes, sumsInRound / (nodes / 4 + 4 * degree)), 1.0 * static_cast<double>(columns_),
               false);
        anneal(std::min(400 * nodes, sumsInRound / (4 * degree * (nodes + links_.size()))), nodes < 10 ? 3 : 0.5, true);
        return places_;
    }

private:
    static bool passesBehind(Xy from, Xy to, Xy node) { return distanceToSegment(node, from, to) < 0.4; }

    static bool cross(Xy a, Xy b, Xy c, Xy d) {
        const auto separates = [](Xy from, Xy to, Xy one, Xy other) {
            return (to - from).turned().dot(one - from) * (to - from).turned().dot(other - from) < 0;
        };
        return separates(a, b, c, d) && separates(c, d, a, b);
    }

    [[nodiscard]] double lengthCost(size_t node) const {
        const auto squared = [](Xy step) { return step.x * step.x + rowCost * step.y * step.y; };
        const Xy middle{static_cast<double>(columns_ - 1) / 2, std::floor(static_cast<double>(rows_ - 1) / 2)};
        double cost = pullToMiddle * squared(places_[node] - middle);
        for (const size_t other : neighbours_[node])
            cost += squared(places_[node] - places_[other]);
        return cost;
    }

    [[nodiscard]] double tangleCost(size_t node) const {
        double cost = 0;
        for (const size_t other : neighbours_[node]) {
            for (const Link& link : links_)
                cost += cross(places_[node], places_[other], places_[link.from], places_[link.to]) ? crossingCost : 0;
            for (size_t third = 0; third < places_.size(); ++third)
                if (third != node && third != other && passesBehind(places_[node], places_[other], places_[third]))
                    cost += hiddenLinkCost;
        }
        for (const Link& link : links_)
            if (link.from != node && link.to != node &&
                passesBehind(places_[link.from], places_[link.to], places_[node]))
                cost += hiddenLinkCost;
        return cost;
    }

    /// Moves a node, or swaps it with the one that is in the way.
    void tryMove(double temperature, bool seesTangles) {
        const size_t node = dice_.below(places_.size());
        const Xy from = places_[node];
        Xy to{static_cast<double>(dice_.below(2 * columns_ - 1)) / 2, static_cast<double>(dice_.below(rows_))};
        const auto inTheWay = std::ranges::find_if(
            places_, [&](const Xy& place) { return place.y == to.y && std::abs(place.x - to.x) < 1 && place != from; });
        const size_t other = inTheWay == places_.end() ? node : static_cast<size_t>(inTheWay - places_.begin());
        to = other == node ? to : places_[other];
        const auto costOf = [&](size_t which) { return lengthCost(which) + (seesTangles ? tangleCost(which) : 0); };
        const auto cost = [&] { return costOf(node) + (other == node ? 0 : costOf(other)); };
        const double before = cost();
        places_[other] = from;
        places_[node] = to;
        if (cost() - before > dice_.waitingTime(temperature)) {
            places_[other] = to;
            places_[node] = from;
        }
    }

    void anneal(size_t moves, double hottest, bool seesTangles) {
        constexpr double coldest = 0.005;
        for (size_t move = 0; move < moves; ++move)
            tryMove(hottest * std::pow(coldest / hottest, static_cast<double>(move) / static_cast<double>(moves)),
                    seesTangles);
    }

    size_t columns_;
    size_t rows_;
    std::vector<Link> links_;
    std::vector<std::vector<size_t>> neighbours_;
    std::vector<Xy> places_;
    Dice dice_{1};
};

} // namespace

std::vector<Xy> gridLayout(size_t nodes, const std::vector<Link>& links) {
    if (nodes == 0)
        return {};
    std::vector<Xy> places = GridAnnealer(nodes, links).places();
    for (double Xy::*axis : {&Xy::x, &Xy::y}) {
        const Xy least = std::ranges::min(places, {}, axis);
        const Xy most = std::ranges::max(places, {}, axis);
        // The first node that is off the middle decides, so that the names read in their order.
        const auto offset = [&](Xy place) { return 2 * place.*axis - least.*axis - most.*axis; };
        const auto deciding = std::ranges::find_if(places, [&](Xy place) { return offset(place) != 0; });
        const bool isMirrored = deciding != places.end() && offset(*deciding) > 0;
        for (Xy& place : places)
            place.*axis = isMirrored ? most.*axis - place.*axis : place.*axis - least.*axis;
    }
    return places;
}

} // namespace switchplane
