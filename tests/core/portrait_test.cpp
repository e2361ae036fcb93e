#include "base/collections.h"
#include "language/parser.h"
#include "portrait/contour.h"
#include "portrait/equilibria.h"
#include "portrait/failure.h"
#include "portrait/periodic_orbit.h"
#include "portrait/streamlines.h"
#include "support/models.h"

#include <gmock/gmock.h>

#include <numbers>

namespace switchplane {

namespace {

const Plane square{.names = {"x", "y"}, .base = {0, 0}, .across = 0, .up = 1, .width = 800, .height = 800};

double lengthOf(const std::vector<Polyline>& lines, const Plane& plane = square) {
    double length = 0;
    for (const Polyline& line : lines)
        for (size_t i = 1; i < line.size(); ++i)
            length += (plane.pointAt(line[i]) - plane.pointAt(line[i - 1])).length();
    return length;
}

TEST(Contours, CrossingsBranchesAndRepeatedFactorsAreAllDrawn) {
    EXPECT_NEAR(lengthOf(contours(parseTerm("x^2 + y^2 - 4"), square)), 4 * std::numbers::pi, 0.01);
    EXPECT_EQ(contours(parseTerm("x*y"), square).size(), 2);
    EXPECT_NEAR(lengthOf(contours(parseTerm("x^2 - 2*x + 1"), square)), 8, 0.2);
    EXPECT_EQ(contours(parseTerm("x*y - 1/100"), square).size(), 2);
    EXPECT_EQ(contours(parseTerm("sin(x)"), square).size(), 3);
    // The pole between the two branches is no zero.
    EXPECT_EQ(contours(parseTerm("y - 1/x"), square).size(), 2);
    const Plane close = square.zoomed(1e-7, {400, 400});
    EXPECT_NEAR(lengthOf(contours(parseTerm("x^2 + y^2 - 1e-14"), close), close), 2e-7 * std::numbers::pi, 1e-9);
}

TEST(Areas, TheLensOfTwoDiscsHasItsArea) {
    const auto areas = areasOf({Condition(parseFormula("x^2 + y^2 <= 4"), square.names),
                                Condition(parseFormula("(x - 2)^2 + y^2 <= 4"), square.names)},
                               square);
    EXPECT_NEAR(areaOf(areas.at({0, 1})) / 1e4, 8 * std::numbers::pi / 3 - 2 * std::sqrt(3), 0.01);
}

TEST(Areas, StraightEdgesAreCutExactly) {
    const auto areas = areasOf({Condition(parseFormula("x >= 0 & y >= 0 & 2*x + y <= 1"), square.names)}, square);
    EXPECT_NEAR(areaOf(areas.at({0})) / 1e4, 0.25, 1e-9);
}

TEST(Areas, OnlyWhatIsInViewCounts) {
    const auto areas = areasOf({Condition(parseFormula("x >= 0 & x - y >= 8.5"), square.names)}, square);
    EXPECT_FALSE(areas.contains({0}));
    EXPECT_NEAR(areaOf(areas.at({})), square.width * square.height, 1e-6);
}

TEST(Stretches, FrictionSticksBetweenItsTangencies) {
    const Portrait portrait(
        resolve(planarModel({{"x' = y, y' = -x + 1", "y <= 0.5"}, {"x' = y, y' = -x - 1", "y >= 0.5"}})));
    const std::vector<SurfaceStretch> stretches = stretchesOf(portrait, square);
    ASSERT_EQ(stretches.size(), 3);
    EXPECT_EQ(stretches[0].behaviour.kind, SurfaceBehaviour::Kind::Crossing);
    EXPECT_EQ(stretches[1].behaviour.kind, SurfaceBehaviour::Kind::Attracting);
    for (const size_t i : {1U, 2U}) {
        EXPECT_TRUE(stretches[i].startsAtTangency);
        EXPECT_NEAR(std::abs(square.pointAt(stretches[i].pixels.front()).x), 1, 1e-6);
    }
    EXPECT_NEAR(slidingRates(portrait, stretches[1], {0.3, 0.5})[0], 0.5, 1e-12);
    EXPECT_NEAR(lengthOf(failingPart(portrait, {CheckId::Kind::NoStuckStates}, square).curves), 2, 0.02);
}

TEST(Stretches, RepellingAndStrictAreToldApart) {
    const Portrait portrait(resolve(planarModel({{"x' = 1, y' = 0", "x > 0"}, {"x' = -1, y' = 0", "x <= 0"}})));
    const SurfaceBehaviour behaviour = stretchesOf(portrait, square).at(0).behaviour;
    EXPECT_EQ(behaviour.kind, SurfaceBehaviour::Kind::Repelling);
    EXPECT_TRUE(behaviour.isStrict());
}

TEST(Equilibria, ThePendulumHasACentreBetweenTwoSaddles) {
    const Portrait portrait(resolve(planarModel({{"x' = y, y' = -4*sin(x)", ""}})));
    std::vector<Equilibrium> found = equilibriaOf(portrait, square, {});
    std::ranges::sort(found, {}, [](const Equilibrium& point) { return point.state[0]; });
    ASSERT_EQ(found.size(), 3);
    EXPECT_EQ(found[1].type, Equilibrium::Type::Centre);
    EXPECT_EQ(found[2].type, Equilibrium::Type::Saddle);
    EXPECT_NEAR(found[2].state[0], std::numbers::pi, 1e-10);
    EXPECT_NEAR(found[2].eigenpairs[0].value.real(), 2, 1e-9);
    for (const RunRequest& request : separatricesOf(found[2], portrait.system(), square)) {
        const Vector end = portrait.simulator().run(request).state;
        EXPECT_NEAR(end[1] * end[1] / 2 - 4 * std::cos(end[0]), 4, 1e-4);
    }
}

TEST(Equilibria, OneOnASurfaceIsShared) {
    for (const std::string edge : {"0", "1"}) {
        const Portrait portrait(
            resolve(planarModel({{"x' = -x, y' = -y", "x <= " + edge}, {"x' = 1, y' = 0", "x >= " + edge}})));
        EXPECT_EQ(equilibriaOf(portrait, square, {}).at(0).isShared, edge == "0");
    }
}

TEST(Equilibria, TheSlidingMotionHasItsOwn) {
    const Portrait portrait(
        resolve(planarModel({{"x' = 2 - 2*x, y' = -1", "y >= 0"}, {"x' = -2*x, y' = 1", "y <= 0"}})));
    const std::vector<Equilibrium> found = equilibriaOf(portrait, square, stretchesOf(portrait, square));
    ASSERT_EQ(found.size(), 1);
    EXPECT_EQ(found[0].place, Equilibrium::Place::Sliding);
    EXPECT_EQ(found[0].type, Equilibrium::Type::StableNode);
    EXPECT_NEAR(found[0].state[0], 0.5, 1e-6);
    EXPECT_NEAR(found[0].eigenpairs[0].value.real(), -2, 1e-6);
}

TEST(PeriodicOrbits, ASmoothCycleHasItsPeriodAndMultiplier) {
    const Simulator simulator(
        resolve(planarModel({{"x' = -y + x*(1 - x^2 - y^2)/10, y' = x + y*(1 - x^2 - y^2)/10", ""}})));
    const auto orbit = std::get<PeriodicOrbit>(periodicOrbitFrom(simulator, {{0.3, 0}}));
    EXPECT_NEAR(orbit.period, 2 * std::numbers::pi, 1e-6);
    EXPECT_NEAR(std::abs(orbit.multipliers.at(0)), std::exp(-0.4 * std::numbers::pi), 1e-3);
}

TEST(PeriodicOrbits, AnOrbitThatSlidesIsFoundAndAFocusIsNone) {
    const Simulator friction(resolve(exampleModel("dry-friction")));
    const RunRequest request{{0.8, 0}, "", "", {.until = 40, .sliding = Sliding::Filippov}};
    const auto orbit = std::get<PeriodicOrbit>(periodicOrbitFrom(friction, request));
    // Each turn leaves the belt at one point, so the time between two such events is the period, and nothing is
    // remembered.
    Vector departures;
    for (const Event& event : friction.run(request).events)
        if (event.kind == Event::Kind::SlideEnd)
            departures.push_back(event.time);
    EXPECT_NEAR(orbit.period, departures.at(1) - departures.at(0), 1e-5);
    EXPECT_LT(std::abs(orbit.multipliers.at(0)), 1e-3);
    const Simulator focus(resolve(planarModel({{"x' = -y - x/50, y' = x - y/50", ""}})));
    EXPECT_TRUE(std::holds_alternative<Message>(periodicOrbitFrom(focus, {{1, 0}})));
}

TEST(Streamlines, ThoseOfACentreAreCircles) {
    const auto lines = streamlines(Tape({parseTerm("-y"), parseTerm("x")}, square.names), Condition(), square, 30);
    EXPECT_GT(lengthOf(lines), 8 * 8 / 0.6);
    for (const Polyline& line : lines)
        EXPECT_NEAR(square.pointAt(line.back()).length(), square.pointAt(line.front()).length(), 0.02);
}

} // namespace

} // namespace switchplane
