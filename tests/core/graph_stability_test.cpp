#include "simulate/simulator.h"
#include "support/graph_claims.h"

#include <gmock/gmock.h>

namespace switchplane {

namespace {

Claimed kicked(const std::string& ode, const std::string& after, const std::string& reset = "x := 2*x") {
    return Claimed::graph({"x"}, {{"A", ode}}, {{.from = "A", .to = "A", .after = after, .reset = reset}});
}

/// Along (1, 1), U grows and S decays at the rate 1. Along (1, -1) both decay.
Claimed unstableForAWhile(const std::string& after) {
    return Claimed::graph(
        {"x", "y"}, {{.name = "U", .ode = "x' = y, y' = x", .longest = "0.1"}, {"S", "x' = -2*x + y, y' = x - 2*y"}},
        {{"U", "S"}, {.from = "S", .to = "U", .after = after}});
}

Claimed twoSpirals(std::vector<Model::Transition> transitions) {
    return Claimed::graph({"x", "y"}, {{"P", "x' = -x/8 - y, y' = 2*x - y/8"}, {"Q", "x' = -x/8 - 2*y, y' = x - y/8"}},
                          std::move(transitions));
}

void expectAttraction(const Claimed& claimed, bool isGlobal) {
    const StabilityResult result = claimed.stability();
    EXPECT_EQ(result.verdict, Stability::AsymptoticallyStable) << writeModel(claimed.model);
    EXPECT_EQ(result.isGlobal, isGlobal) << writeModel(claimed.model);
}

void expectNoStability(const Claimed& claimed) {
    EXPECT_THAT(claimed.briefly().stability().verdict, testing::AnyOf(Stability::Unstable, Stability::Unknown))
        << writeModel(claimed.model);
}

TEST(GraphStability, KicksThatDoubleTheStateNeedAStayOfLog2) {
    expectAttraction(kicked("x' = -x", "0.694"), true);
    const StabilityResult result = kicked("x' = -x", "0.693").stability();
    EXPECT_EQ(result.verdict, Stability::Unstable);
    EXPECT_THAT(result.cycle, testing::ElementsAre(0));
}

TEST(GraphStability, ANonlinearModeIsJudgedByItsRate) {
    expectAttraction(kicked("x' = -x - x^3", "0.7"), true);
    expectAttraction({kicked("x' = -x + x^3", "0.7").model, 5}, false);
}

TEST(GraphStability, AnUnstableModeIsMadeUpForByALongerStableOne) {
    expectAttraction(unstableForAWhile("0.101"), true);
    const Claimed tooSoon = unstableForAWhile("0.09");
    const RunRequest request = tooSoon.stability().run.value();
    const switchplane::Run run = Simulator(tooSoon.system()).run(request);
    EXPECT_EQ(run.ending, Ending::Horizon);
    EXPECT_GT(std::hypot(run.state[0], run.state[1]), 5 * std::hypot(request.from[0], request.from[1]));
}

TEST(GraphStability, AnIdleLoopDefeatsALongestStay) {
    Claimed renewed = unstableForAWhile("1");
    renewed.model.transitions.push_back({"U", "U"});
    EXPECT_EQ(renewed.stability().verdict, Stability::Unstable);
}

TEST(GraphStability, TheModelsOwnFunctionMayGrowForALongestStay) {
    Claimed own = unstableForAWhile("0.3");
    own.model.lyapunov = "x^2 + y^2";
    EXPECT_EQ(own.stability().candidate.value().verdict, Verdict::Proved);
}

TEST(GraphStability, FunctionsThatWereFoundCanBeKept) {
    Claimed kept = Claimed::sampled({"x", "v", "a"}, "x' = v, v' = a, a' = 0", "a := -2*x - 3*v;", "0.1");
    kept.model.lyapunov = kept.stability().functions.at(0);
    EXPECT_EQ(kept.stability().candidate.value().verdict, Verdict::Proved);
}

TEST(GraphStability, OnlyCyclesThatTheGraphAllowsDiverge) {
    expectAttraction(twoSpirals({{"P", "Q"}}), true);
    EXPECT_EQ(twoSpirals({{"P", "Q"}, {"Q", "P"}}).stability().verdict, Stability::Unstable);
    expectAttraction(twoSpirals({{"P", "Q"}, {"Q", "P", "x^2 + y^2 < 0"}}), true);
    expectAttraction({twoSpirals({{"P", "Q"}, {"Q", "P", "x^2 + y^2 >= 1"}}).model, 5}, false);
}

TEST(GraphStability, AModeCountsOnlyIfItCanBeReached) {
    Claimed graph = Claimed::graph({"x"}, {{"In", "x' = -x"}, {"Out", "x' = x"}}, {{"Out", "In"}}, "In");
    expectAttraction(graph, true);
    graph.model.transitions.push_back({"In", "Out", "x >= 1"});
    expectAttraction({graph.model, 5}, false);
    graph.model.transitions.back().guard = "";
    EXPECT_EQ(graph.stability().verdict, Stability::Unstable);
    // Every run that gets there is at rest.
    graph.model.transitions.back().reset = "x := 0";
    EXPECT_NE(graph.briefly().stability().verdict, Stability::Unstable);
}

TEST(GraphStability, AResetOrALaterModeMayMoveTheOrigin) {
    EXPECT_EQ(kicked("x' = -x", "5", "x := x + 1").stability().method, "moving-origin");
    Claimed atOriginOnly = kicked("x' = -x", "", "x := 1");
    atOriginOnly.model.transitions[0].guard = "x = 0";
    EXPECT_EQ(atOriginOnly.stability().verdict, Stability::Unstable);
    EXPECT_EQ(Claimed::graph({"x"}, {{"A", "x' = -x"}, {"B", "x' = 1"}}, {{.from = "A", .to = "B", .after = "1"}}, "A")
                  .stability()
                  .verdict,
              Stability::Unstable);
}

TEST(GraphStability, ResetsInNoTimeCanCarryARunAway) {
    EXPECT_EQ(kicked("x' = -100*x", "", "x := 1.01*x").stability().verdict, Stability::Unstable);
    expectNoStability(kicked("x' = -x", "", "x := x + x^2"));
    expectNoStability(kicked("x' = -x", "1", "x := cbrt(x)"));
}

TEST(GraphStability, AWhenCanKeepAnUnstableModeInCheck) {
    // Each period multiplies the state by e/3, or by e/2.
    Claimed timer =
        Claimed::graph({"x"}, {{"A", "x' = x"}}, {{.from = "A", .to = "A", .when = "stay >= 1", .reset = "x := x/3"}});
    expectAttraction(timer, true);
    timer.model.transitions[0].reset = "x := x/2";
    EXPECT_EQ(timer.stability().verdict, Stability::Unstable);
    // A `when` that is not enabled stops nothing.
    timer.model.transitions[0] = {.from = "A", .to = "A", .guard = "x > 0", .when = "stay >= 1", .reset = "x := x/3"};
    expectNoStability(timer);
}

TEST(GraphStability, ABallIsStableByItsEnergy) {
    Claimed ball = Claimed::graph({"h", "v"}, {{"Fly", "h' = v, v' = -10", "h >= 0"}},
                                  {{.from = "Fly", .to = "Fly", .guard = "h = 0 & v < 0", .reset = "v := -v/2"}})
                       .briefly();
    ball.model.lyapunov = "v^2 + 20*h";
    EXPECT_EQ(ball.stability().candidate.value().verdict, Verdict::Proved);
    ball.model.transitions[0].reset = "v := -2*v";
    EXPECT_EQ(ball.stability().candidate.value().verdict, Verdict::Refuted);
}

TEST(GraphStability, AnImpactThatAddsSpeedIsFoundAlongItsRay) {
    const auto impact = [](const std::string& ode, const std::string& bounce) {
        return Claimed::graph(
            {"x", "v"}, {{"Swing", ode, "x >= 0"}},
            {{.from = "Swing", .to = "Swing", .guard = "x = 0 & v <= 0", .reset = "v := -" + bounce + "*v"}});
    };
    EXPECT_EQ(impact("x' = v, v' = -x", "1.001").stability().method, "returning-ray");
    EXPECT_EQ(impact("x' = v, v' = -x", "1").briefly().stability().verdict, Stability::Stable);
    // With this damping, half a swing takes the speed to exp(-pi/sqrt(3)) = 1/6.13 of itself.
    EXPECT_EQ(impact("x' = v, v' = -x - v", "6.2").stability().verdict, Stability::Unstable);
    EXPECT_NE(impact("x' = v, v' = -x - v", "6.1").briefly().stability().verdict, Stability::Unstable);
}

TEST(GraphStability, QuadrantsDecideWhetherTwoSpiralsDiverge) {
    // Each quarter turn multiplies the distance by sqrt(2) or its inverse, and by exp(-pi/(16 sqrt(2))) = 0.87.
    Claimed spirals = twoSpirals({{"P", "Q"}, {"Q", "P"}});
    spirals.model.modes[0].domain = "x*y >= 0";
    spirals.model.modes[1].domain = "x*y <= 0";
    EXPECT_EQ(spirals.stability().verdict, Stability::Unstable);
    std::swap(spirals.model.modes[0].domain, spirals.model.modes[1].domain);
    expectAttraction(spirals, true);
}

TEST(HeldValueStability, SampledFeedbackIsStableUpToAPeriodOf2) {
    // One period takes x to (1 - T) x.
    const auto loop = [](const std::string& period) {
        return Claimed::sampled({"x", "a"}, "x' = a, a' = 0", "a := -x;", period);
    };
    expectAttraction(loop("1.98"), true);
    EXPECT_EQ(loop("2.02").stability().verdict, Stability::Unstable);
}

TEST(HeldValueStability, SaturationMakesTheResultLocal) {
    expectAttraction({Claimed::sampled({"x", "a"}, "x' = x + a, a' = 0", "a := -sat(2*x);", "0.1").model, 5}, false);
}

TEST(HeldValueStability, AControllerThatNeedNotAssignStabilisesNothing) {
    expectNoStability(Claimed::sampled({"x", "a"}, "x' = x + a, a' = 0", "{a := -2*x; ++ ?true;}", "0.1"));
}

TEST(HeldValueStability, InitMayMoveTheOrigin) {
    Claimed moved = Claimed::sampled({"x"}, "x' = -x", "", "1");
    moved.model.switching.init += " x := x + 1;";
    EXPECT_EQ(moved.stability().verdict, Stability::Unstable);
    moved.model.switching.init = "t := 0; u := Hold; x := *;";
    expectNoStability(moved);
}

TEST(GraphDwell, OnlySignalsThatTheGraphAllowsBoundItFromBelow) {
    const DwellResult oneWay = twoSpirals({{"P", "Q"}}).briefly().dwell();
    EXPECT_EQ(oneWay.unstableBelow, std::nullopt);
    EXPECT_GT(Claimed({twoSpirals({{"P", "Q"}, {"Q", "P"}}).model, 5}).dwell().unstableBelow.value(), 1);
}

TEST(GraphDwell, ResetsAreRefused) {
    const DwellResult result = kicked("x' = -x", "1").dwell();
    EXPECT_EQ(result.stableAbove, std::nullopt);
    EXPECT_THAT(render(result.explanation), testing::HasSubstr("never jumps"));
}

} // namespace

} // namespace switchplane
