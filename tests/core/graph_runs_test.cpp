#include "base/collections.h"
#include "support/graphs.h"

#include <fmt/format.h>
#include <gmock/gmock.h>

#include <numbers>

namespace switchplane {

namespace {

using std::numbers::pi;
using testing::DoubleNear;
using testing::ElementsAre;
using testing::Pointwise;

Vector timesOfEvents(const Run& run) {
    return mapped(run.events, &Event::time);
}

Run tracedRun(const Model& model, const RunRequest& request) {
    return Simulator(resolve(model)).run(request, {.mostPoints = 100'000});
}

Model timedThermostat() {
    return graphModel({"x"}, {{"Off", "x' = -1", "x >= 18"}, {"On", "x' = 2", "x <= 22"}},
                      {{.from = "Off", .to = "On", .guard = "x <= 19", .after = "3/2"}, {"On", "Off", "x >= 21"}});
}

/// Counts how often `when` fires while x = sin(t).
Model sineCounter(const std::string& when, const std::string& guard = "") {
    return graphModel({"x", "n"}, {{"A", "x' = cos(t), n' = 0"}},
                      {{.from = "A", .to = "A", .guard = guard, .when = when, .reset = "n := n + 1"}});
}

TEST(GraphRuns, LateRunsWaitForTheDomainAndEarlyOnesForGuardAndStay) {
    EXPECT_THAT(timesOfEvents(runOf(timedThermostat(), {20}, 9)), Pointwise(DoubleNear(1e-12), Vector{2, 4, 8}));
    EXPECT_THAT(timesOfEvents(runOf(timedThermostat(), {20}, 5, {.policy = Policy::Early})),
                Pointwise(DoubleNear(1e-12), Vector{1.5, 2.75, 4.75}));
}

TEST(GraphRuns, ABounceThroughSeveralModesDoesNotFallThroughTheFloor) {
    const Model::Mode flight{"Down", "h' = v, v' = -10"};
    const Model upAndDown = graphModel({"h", "v"}, {flight, {"Up", flight.ode}},
                                       {{.from = "Down", .to = "Up", .when = "h <= 1", .reset = "v := -0.8*v"},
                                        {.from = "Up", .to = "Down", .when = "v <= 0"}});
    // A fall of 1 second, and then 2*(0.8 + 0.8^2 + ...).
    const switchplane::Run run = runOf(upAndDown, {6, 0}, 200);
    EXPECT_EQ(run.ending, Ending::Zeno);
    EXPECT_NEAR(run.time, 9, 1e-5);
    for (const double floor : {0.0, 0.1}) {
        const Model held = graphModel({"h", "v"}, {flight, {.name = "Held", .ode = "h' = 0, v' = 0", .longest = "0.5"}},
                                      {{.from = "Down", .to = "Held", .when = fmt::format("h <= {}", floor)},
                                       {.from = "Held", .to = "Down", .guard = "v < 0", .reset = "v := -0.8*v"}});
        const switchplane::Run slowed = runOf(held, {5 + floor, 0}, 200);
        EXPECT_THAT(slowed.ending, testing::AnyOf(Ending::Horizon, Ending::Limit));
        EXPECT_NEAR(slowed.state[0], floor, 1e-9);
    }
    for (const std::string when : {"h^3 <= 0", "h^2 <= 0"}) {
        const Model ball =
            graphModel({"h", "v"}, {flight}, {{.from = "Down", .to = "Down", .when = when, .reset = "v := -v/2"}});
        EXPECT_NEAR(runOf(ball, {5, 0}, 3000).time, 3, 1e-5) << when;
    }
}

TEST(GraphRuns, AWhenFiresJustAsAnInputTurnsTheRunBack) {
    Model model = graphModel({"x"}, {{"A", "x' = d"}, {"B", "x' = 0"}}, {{.from = "A", .to = "B", .when = "x >= 1"}});
    model.inputs = {{"d", "abs(d) <= 1", ""}};
    const switchplane::Run run =
        tracedRun(model, {.from = {0}, .settings = {.until = 5}, .inputs = {{"d", "1:1,-1:1"}}});
    EXPECT_THAT(timesOfEvents(run), ElementsAre(DoubleNear(1, 1e-9)));
}

TEST(GraphRuns, ARandomRunTakesOnlyEnabledTransitions) {
    const switchplane::Run run = runOf(timedThermostat(), {20}, 100, {.policy = Policy::Random, .seed = 3});
    ASSERT_EQ(run.ending, Ending::Horizon);
    EXPECT_GT(run.switches, runOf(timedThermostat(), {20}, 100).switches);
    for (const Event& event : run.events)
        EXPECT_TRUE(event.to == 1 ? event.before[0] <= 19 + 1e-9 && event.before[1] >= 1.5 - 1e-9
                                  : event.before[0] >= 21 - 1e-9);
}

TEST(GraphRuns, AnEarlyRunTakesAnOpenGuardJustAfterItsEdge) {
    const Model model = graphModel({"x"}, {{"A", "x' = 2 - x"}, {"B", "x' = 0"}}, {{"A", "B", "x > 1"}});
    const switchplane::Run run = runOf(model, {0}, 5, {.policy = Policy::Early});
    EXPECT_THAT(timesOfEvents(run), ElementsAre(DoubleNear(std::numbers::ln2, 1e-6)));
    EXPECT_GT(run.state[0], 1);
}

TEST(GraphRuns, AStayThatIsTooShortBlocksAndOneThatJustSufficesDoesNot) {
    Model model =
        graphModel({"x"}, {{"A", "x' = x", "x <= 2"}, {"B", "x' = 0"}}, {{.from = "A", .to = "B", .after = "log(2)"}});
    EXPECT_EQ(runOf(model, {1}, 5).ending, Ending::Horizon);
    EXPECT_EQ(runOf(model, {1.001}, 5).cause, StuckCause::NoTransition);
}

TEST(GraphRuns, LongestStaysDoNotDrift) {
    const Model model = graphModel({"x"}, {{.name = "A", .ode = "x' = 1", .longest = "0.1"}},
                                   {{.from = "A", .to = "A", .guard = "stay = 0.1", .reset = "x := x - 0.1"}});
    const switchplane::Run run = runOf(model, {0}, 1000);
    EXPECT_EQ(run.switches, 9999);
    EXPECT_NEAR(run.state[0], 0.1, 1e-9);
}

TEST(GraphRuns, ResetsAllUseTheValuesFromBefore) {
    const Model model = graphModel({"x", "y"}, {{.name = "A", .ode = "x' = 0, y' = 0", .longest = "1"}},
                                   {{.from = "A", .to = "A", .reset = "x := y, y := x + y"}});
    const switchplane::Run run = tracedRun(model, {.from = {0, 1}, .settings = {.until = 10.5}});
    EXPECT_EQ(run.state[0], 55);
    EXPECT_EQ(run.events.back().before[0], 34);
    ASSERT_EQ(run.trace.stretches.size(), 11);
    const Trace::Stretch& last = run.trace.stretches.back();
    EXPECT_TRUE(last.beginsWithJump);
    EXPECT_EQ(run.trace.times[last.first - 1], run.trace.times[last.first]);
    EXPECT_EQ(run.trace.at(last.first - 1, 0), 34);
}

TEST(GraphRuns, AResetOnAJumpOfItsOwnTermTakesTheUsualValue) {
    const Model model =
        graphModel({"x", "y"}, {{"A", "x' = 2 - x, y' = 0", "x <= 1"}, {"B", "x' = 0, y' = 0"}},
                   {{.from = "A", .to = "B", .reset = "y := sign(x - 1) + 10*floor(x) + 100*(x >= 1)"}});
    for (const double start : {0.0, 0.1, 0.3, 0.7})
        EXPECT_EQ(runOf(model, {start, 0}, 5).state[1], 110);
}

TEST(GraphRuns, AResetWithoutAValueEndsTheRun) {
    const Model model =
        graphModel({"x"}, {{"A", "x' = -1"}}, {{.from = "A", .to = "A", .when = "x <= 0", .reset = "x := 1/x"}});
    const switchplane::Run run = runOf(model, {0.7}, 5);
    EXPECT_EQ(run.ending, Ending::Undefined);
    EXPECT_NEAR(run.time, 0.7, 1e-12);
}

TEST(GraphRuns, WhenFiresAtEachEdgeTouchAndThinStrip) {
    const auto timesOf = [](const std::string& when, const std::string& guard = "") {
        return timesOfEvents(runOf(sineCounter(when, guard), {0, 0}, 10));
    };
    EXPECT_THAT(timesOf("x >= 1/2"), Pointwise(DoubleNear(1e-6), Vector{pi / 6, 13 * pi / 6}));
    EXPECT_THAT(timesOf("x >= 1/2", "t > 3"), Pointwise(DoubleNear(1e-6), Vector{13 * pi / 6}));
    EXPECT_THAT(timesOf("x = 0"), Pointwise(DoubleNear(1e-6), Vector{pi, 2 * pi, 3 * pi}));
    EXPECT_THAT(timesOf("x >= 1"), Pointwise(DoubleNear(1e-3), Vector{pi / 2, 5 * pi / 2}));
    EXPECT_THAT(timesOf("x >= 1.0001"), ElementsAre());
    EXPECT_THAT(timesOf("(t - 5)^2 <= 1e-10"), Pointwise(DoubleNear(1e-9), Vector{5 - 1e-5}));
    EXPECT_THAT(timesOf("x <= 0 & t >= 4"), Pointwise(DoubleNear(1e-6), Vector{4, 3 * pi}));
    EXPECT_THAT(timesOf("mod(t, 4) >= 1"), Pointwise(DoubleNear(1e-9), Vector{1, 5, 9}));
    EXPECT_THAT(timesOf("mod(t, 4) <= 1"), Pointwise(DoubleNear(1e-9), Vector{4, 8}));
    EXPECT_THAT(timesOf("sqrt(x) >= 1/2"),
                Pointwise(DoubleNear(1e-6), Vector{std::asin(0.25), 2 * pi + std::asin(0.25)}));
}

TEST(GraphRuns, AThresholdThatIsOnlyApproachedNeverFires) {
    const Model model = graphModel({"v", "y"}, {{"A", "v' = 1 - v, y' = square(t)"}},
                                   {{.from = "A", .to = "A", .when = "v >= 1", .reset = "v := 0"}});
    const switchplane::Run run = runOf(model, {0, 0}, 200);
    EXPECT_EQ(run.ending, Ending::Horizon);
    EXPECT_TRUE(std::ranges::none_of(run.events, [](const Event& event) { return event.transition.has_value(); }));
}

TEST(GraphRuns, ATankThatRunsEmptyFires) {
    const Model model =
        graphModel({"h"}, {{"A", "h' = -sqrt(h)"}}, {{.from = "A", .to = "A", .when = "h <= 0", .reset = "h := 1"}});
    EXPECT_THAT(timesOfEvents(runOf(model, {1}, 5)), Pointwise(DoubleNear(1e-3), Vector{2, 4}));
}

TEST(GraphRuns, ABallNeverFallsThroughItsFloor) {
    for (const double floor : {0.0, 1.0, -300.0}) {
        for (const double c : {0.1, 0.5, 0.9}) {
            for (const std::string form : {"h <= {}", "h < {}", "h = {}", "h <= {} & v < 0"}) {
                const std::string when = fmt::format(fmt::runtime(form), floor);
                SCOPED_TRACE(fmt::format("{} with c = {}", when, c));
                const Model model =
                    graphModel({"h", "v"}, {{"Fly", "h' = v, v' = -10"}},
                               {{.from = "Fly", .to = "Fly", .when = when, .reset = fmt::format("v := -{}*v", c)}});
                const switchplane::Run run = runOf(model, {floor + 5, 0}, 30);
                EXPECT_EQ(run.ending, Ending::Zeno);
                EXPECT_NEAR(run.time, (1 + c) / (1 - c), 1e-5);
                EXPECT_NEAR(run.state[0], floor, 1e-8);
            }
        }
    }
}

TEST(GraphRuns, AHighFloorThatIsADomainEndsInZenoBehaviourToo) {
    const Model model = graphModel({"h", "v"}, {{"Fly", "h' = v, v' = -10", "h >= 50"}},
                                   {{.from = "Fly", .to = "Fly", .guard = "h = 50 & v < 0", .reset = "v := -v/10"}});
    const switchplane::Run run = runOf(model, {55, 0}, 5);
    EXPECT_EQ(run.ending, Ending::Zeno);
    EXPECT_NEAR(run.time, 11.0 / 9, 1e-6);
}

TEST(GraphRuns, AnEarlyBallBouncesOnceAtEachLanding) {
    const Model model = graphModel({"h", "v"}, {{"Fly", "h' = v, v' = -10", "h >= 0"}},
                                   {{.from = "Fly", .to = "Fly", .guard = "h <= 0", .reset = "v := -v/2"}});
    EXPECT_THAT(timesOfEvents(runOf(model, {5, 0}, 2.6, {.policy = Policy::Early})),
                Pointwise(DoubleNear(1e-9), Vector{1, 2, 2.5}));
}

TEST(GraphRuns, BothWallsOfACornerReflect) {
    const Model model = graphModel({"x", "y", "p", "q"}, {{"A", "x' = p, y' = q, p' = 0, q' = 0"}},
                                   {{.from = "A", .to = "A", .when = "abs(x) >= 1", .reset = "p := -p"},
                                    {.from = "A", .to = "A", .when = "abs(y) >= 1", .reset = "q := -q"}});
    const switchplane::Run run = runOf(model, {0, 0, 1, 1}, 10);
    EXPECT_EQ(run.switches, 10);
    EXPECT_NEAR(run.state[1], 0, 1e-9);
}

TEST(GraphRuns, ABilliardKeepsToItsTriangle) {
    const Model model = graphModel({"x", "y", "p", "q"}, {{"A", "x' = p, y' = q, p' = 0, q' = 0"}},
                                   {{.from = "A",
                                     .to = "A",
                                     .when = "x^2 + y^2 >= 1",
                                     .reset = "p := p - 2*(p*x + q*y)*x, q := q - 2*(p*x + q*y)*y"}});
    const switchplane::Run run = runOf(model, {0.5, 0, 0, 1}, 300 * std::numbers::sqrt3);
    EXPECT_EQ(run.switches, 300);
    EXPECT_NEAR(run.state[0], 0.5, 1e-7);
    EXPECT_NEAR(run.state[1], 0, 1e-7);
}

TEST(GraphRuns, ABallChattersToRestOnAMovingTable) {
    const Model model =
        graphModel({"h", "v"}, {{"Fly", "h' = v, v' = -10"}},
                   {{.from = "Fly", .to = "Fly", .when = "h <= sin(t)", .reset = "v := cos(t) - (v - cos(t))/2"}});
    const switchplane::Run run = runOf(model, {5, 0}, 30);
    EXPECT_EQ(run.ending, Ending::Zeno);
    EXPECT_NEAR(run.state[0], std::sin(run.time), 1e-6);
}

TEST(GraphRuns, ABallComesToRestBelowASmallSpeed) {
    const Model model =
        graphModel({"h", "v"}, {{"Fly", "h' = v, v' = -10", "h >= 0"}, {"Rest", "h' = 0, v' = 0"}},
                   {{.from = "Fly", .to = "Fly", .guard = "v < -1e-8", .reset = "v := -v/2"}, {"Fly", "Rest"}});
    const switchplane::Run run = runOf(model, {5, 0}, 10);
    EXPECT_EQ(run.ending, Ending::Horizon);
    // 10/2^30 is the first speed below 1e-8.
    EXPECT_EQ(run.switches, 31);
}

TEST(GraphRuns, ARunPassesThroughModesThatCannotLastAndAvoidsDeadEnds) {
    const Model model = graphModel({"x"},
                                   {{"A", "x' = 1", "x <= 1"},
                                    {"Trap", "x' = 1", "x <= 1"},
                                    {.name = "Via", .ode = "x' = 0", .longest = "0"},
                                    {"B", "x' = -1"}},
                                   {{"A", "Trap"},
                                    {.from = "A", .to = "Via", .reset = "x := 5"},
                                    {.from = "Via", .to = "B", .reset = "x := 2*x"}});
    const switchplane::Run run = runOf(model, {0}, 3);
    EXPECT_THAT(mapped(run.events, &Event::transition), ElementsAre(1, 2));
    EXPECT_EQ(run.switches, 2);
    EXPECT_NEAR(run.state[0], 8, 1e-12);
}

TEST(GraphRuns, LoopsInWhichNoTimePassesAreRecognised) {
    Model model = graphModel({"x", "n"}, {{"A", "x' = 1, n' = 0", "x <= 1"}}, {{"A", "A"}});
    EXPECT_EQ(runOf(model, {0, 0}, 3).cause, StuckCause::Instant);
    model.transitions[0].reset = "n := n + 1";
    EXPECT_EQ(runOf(model, {0, 0}, 3).cause, StuckCause::Instant);
    model.transitions[0].guard = "n < 100";
    model.transitions.push_back({.from = "A", .to = "A", .reset = "x := -10"});
    EXPECT_EQ(runOf(model, {0, 0}, 3).switches, 101);
    const Model relay =
        graphModel({"x"}, {{"Up", "x' = 1"}, {"Down", "x' = -1"}},
                   {{.from = "Up", .to = "Down", .when = "x > 0"}, {.from = "Down", .to = "Up", .when = "x < 0"}});
    EXPECT_EQ(runOf(relay, {-1}, 3).cause, StuckCause::Instant);
}

TEST(GraphRuns, TheEdgeOfAnOpenDomainIsNotReached) {
    Model model = graphModel({"x"}, {{"A", "x' = 1", "x < 1"}, {"B", "x' = 1"}}, {{"A", "B", "x >= 1"}});
    EXPECT_EQ(runOf(model, {0}, 3).cause, StuckCause::OpenDomain);
    model.transitions[0].guard = "x >= 1/2";
    EXPECT_EQ(runOf(model, {0}, 3).ending, Ending::Horizon);
}

TEST(GraphRuns, AResetTakesASlidingRunOffItsSurface) {
    const Model model = graphModel({"x"}, {{.name = "A", .ode = "x' = -sign(x)", .longest = "2"}},
                                   {{.from = "A", .to = "A", .reset = "x := 1"}});
    const switchplane::Run run = runOf(model, {1}, 4.25, {.sliding = Sliding::Filippov});
    EXPECT_NEAR(run.state[0], 0.75, 1e-9);
    using Kind = Event::Kind;
    EXPECT_THAT(mapped(run.events, &Event::kind), ElementsAre(Kind::SlideStart, Kind::SlideEnd, Kind::Switch,
                                                              Kind::SlideStart, Kind::SlideEnd, Kind::Switch));
}

TEST(GraphRuns, AnInputDrivesTheRunToItsEdge) {
    Model model = graphModel({"x"}, {{"A", "x' = d"}}, {{.from = "A", .to = "A", .when = "x >= 1", .reset = "x := 0"}});
    model.inputs = {{"d", "abs(d) <= 2"}};
    const switchplane::Run run =
        tracedRun(model, {.from = {0}, .settings = {.until = 3.2}, .inputs = {{"d", "1:0.5,-1:1,2"}}});
    EXPECT_THAT(timesOfEvents(run), Pointwise(DoubleNear(1e-9), Vector{2.25, 2.75}));
}

TEST(GraphRuns, ASignalIsFollowedAsFarAsTheGraphAllows) {
    const auto follow = [](const std::string& signal) {
        return tracedRun(timedThermostat(), {.from = {20}, .signal = signal, .settings = {.until = 4}});
    };
    EXPECT_THAT(timesOfEvents(follow("Off:1.75,On:1.5,Off:1")), Pointwise(DoubleNear(1e-12), Vector{1.75, 3.25}));
    EXPECT_EQ(follow("Off:1,On:1").cause, StuckCause::Signal);
    EXPECT_EQ(follow("Off:3,On:1").cause, StuckCause::Signal);
}

TEST(GraphRuns, OnlyAStartModeStarts) {
    Model model = timedThermostat();
    EXPECT_EQ(runOf(model, {10}, 1).motion.value().mode, 1);
    model.switching.start = "Off";
    EXPECT_EQ(runOf(model, {10}, 1).cause, StuckCause::Gap);
}

TEST(GraphRuns, TheTransitionsOfOtherModesCostNoSteps) {
    Model model = sineCounter("x >= 1/2");
    const size_t alone = runOf(model, {0, 0}, 20).steps;
    model.modes.push_back({"B", "x' = 0, n' = 0"});
    for (int i = 0; i < 100; ++i)
        model.transitions.push_back({.from = "B", .to = "A", .when = fmt::format("x >= {}/100", i)});
    EXPECT_EQ(runOf(model, {0, 0}, 20).steps, alone);
}

Model heldValueModel(const std::string& controller) {
    return {.variables = {"x", "a"},
            .switching = {.kind = SwitchingKind::Controlled, .init = "t := 0;", .controller = controller},
            .modes = {{"Hold", "x' = a, a' = 0", "t <= 1/2"}}};
}

TEST(HeldValues, SampledFeedbackHalvesTheStateInEachPeriod) {
    const switchplane::Run run =
        tracedRun(heldValueModel("t := 0; a := -x;"), {.from = {8, 0}, .settings = {.until = 1.5}});
    EXPECT_NEAR(run.state[0], 1, 1e-12);
    EXPECT_EQ(run.switches, 0);
    EXPECT_THAT(mapped(run.trace.stretches, &Trace::Stretch::beginsWithJump), ElementsAre(false, true, true));
}

TEST(HeldValues, AnyValueIsSeededAndPassesTheTestsAfterIt) {
    const Model model = heldValueModel("t := 0; a := *; ?(3 <= a - x <= 3.001 | a^2 = 2 & a < 0);");
    for (const std::int64_t seed : {1, 2}) {
        const switchplane::Run run = runOf(model, {0, 0}, 5, {.seed = seed});
        ASSERT_EQ(run.ending, Ending::Horizon);
        for (const Event& event : run.events)
            EXPECT_TRUE(std::abs(event.state[1] - event.state[0] - 3.0005) < 0.00051 ||
                        std::abs(event.state[1] + std::numbers::sqrt2) < 1e-12);
        EXPECT_EQ(runOf(model, {0, 0}, 5, {.seed = seed}).state, run.state);
        EXPECT_NE(runOf(model, {0, 0}, 5, {.seed = seed + 2}).state, run.state);
    }
    EXPECT_EQ(runOf(heldValueModel("t := 0; a := *; ?a^2 < 0;"), {0, 0}, 5).cause, StuckCause::Controller);
}

} // namespace

} // namespace switchplane
