#include "base/collections.h"
#include "base/dice.h"
#include "drawing/graph_routes.h"

#include <gmock/gmock.h>

namespace switchplane {

namespace {

std::vector<Link> ringOfLinks(size_t nodes) {
    std::vector<Link> links;
    for (size_t node = 0; node < nodes; ++node)
        links.push_back({node, (node + 1) % nodes});
    return links;
}

double gapBetween(const Polyline& one, const Polyline& other) {
    double gap = infinity;
    for (const Xy point : one)
        for (size_t i = 1; i < other.size(); ++i)
            gap = std::min(gap, distanceToSegment(point, other[i - 1], other[i]));
    return gap;
}

void expectLegible(const std::vector<Patch>& nodes, const std::vector<LabelledLink>& links) {
    const std::vector<Route> arrows = routesAmong(nodes, links).arrows;
    for (size_t i = 0; i < arrows.size(); ++i) {
        SCOPED_TRACE(i);
        EXPECT_TRUE(nodes[links[i].link.from].holds(arrows[i].curve.front(), 3));
        EXPECT_TRUE(nodes[links[i].link.to].holds(arrows[i].curve.back(), 3));
        for (const Patch& node : nodes) {
            EXPECT_EQ(arrows[i].label.overlapWith(node), 0);
            EXPECT_TRUE(std::ranges::none_of(arrows[i].curve, [&](Xy point) { return node.holds(point); }));
        }
        for (size_t other = 0; other < i; ++other) {
            EXPECT_EQ(arrows[i].label.overlapWith(arrows[other].label), 0);
            EXPECT_GT(gapBetween(arrows[i].curve, arrows[other].curve), 4);
        }
    }
}

TEST(GraphLayout, AShortChainReadsFromLeftToRight) {
    EXPECT_EQ(gridLayout(2, {{0, 1}, {1, 0}}), (Polyline{{0, 0}, {1, 0}}));
    EXPECT_EQ(gridLayout(3, {{0, 1}, {1, 2}}), (Polyline{{0, 0}, {1, 0}, {2, 0}}));
}

TEST(GraphLayout, NeighboursInARingStayClose) {
    for (size_t nodes = 3; nodes <= 12; ++nodes) {
        const Polyline places = gridLayout(nodes, ringOfLinks(nodes));
        for (const Link& link : ringOfLinks(nodes))
            EXPECT_LT((places[link.from] - places[link.to]).length(), 1.9) << nodes;
    }
}

TEST(GraphLayout, NoTwoNodesShareAPlace) {
    Dice dice(5);
    for (const size_t nodes : {1U, 4U, 9U, 25U, 60U}) {
        std::vector<Link> links(2 * nodes);
        for (Link& link : links)
            link = {dice.below(nodes), dice.below(nodes)};
        const Polyline places = gridLayout(nodes, links);
        for (size_t i = 0; i < nodes; ++i)
            for (size_t k = 0; k < i; ++k)
                EXPECT_GE(std::max(std::abs(places[i].x - places[k].x), std::abs(places[i].y - places[k].y)), 1);
    }
}

TEST(GraphRoutes, ParallelArrowsAndTheirLabelsKeepApart) {
    for (const Xy other : {Xy{300, 0}, Xy{0, 240}, Xy{-280, 200}}) {
        std::vector<LabelledLink> links;
        for (size_t count = 1; count <= 4; ++count) {
            links.push_back({{count % 2, 1 - count % 2}, {70, 20}});
            expectLegible({{{0, 0}, {120, 80}}, {other, {120, 80}}}, links);
        }
    }
}

TEST(GraphRoutes, SixLoopsKeepApart) {
    expectLegible({{{0, 0}, {140, 90}}}, std::vector<LabelledLink>(6, {{0, 0}, {50, 20}}));
}

TEST(GraphRoutes, AnArrowGoesAroundANodeInItsWay) {
    expectLegible({{{0, 0}, {100, 70}}, {{250, 0}, {100, 70}}, {{500, 0}, {100, 70}}},
                  {{{0, 1}, {60, 20}}, {{1, 2}, {60, 20}}, {{2, 0}, {60, 20}}});
}

TEST(GraphRoutes, NodesOnTopOfEachOtherStillGetFiniteArrows) {
    const Patch node{{0, 0}, {100, 70}};
    for (const Route& route : routesAmong({node, node}, {{{0, 1}, {60, 20}}}, 0).arrows) {
        EXPECT_TRUE(route.label.centre.isFinite());
        EXPECT_TRUE(std::ranges::all_of(route.curve, &Xy::isFinite));
    }
}

} // namespace

} // namespace switchplane
