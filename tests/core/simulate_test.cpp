#include "numeric/matrix.h"
#include "simulate/switcher.h"
#include "support/models.h"

#include <fmt/format.h>
#include <gmock/gmock.h>

#include <numbers>

namespace switchplane {

namespace {

void expectState(const Run& run, const Vector& expected, double tolerance = 1e-6) {
    for (size_t i = 0; i < expected.size(); ++i)
        EXPECT_NEAR(run.state[i], expected[i], tolerance) << "variable " << i;
}

TEST(Simulate, AStuckRunSaysWhy) {
    EXPECT_EQ(runOf(exampleModel("sliding"), {2, 0}, 5).cause, StuckCause::AttractingSurface);
    EXPECT_EQ(runOf(exampleModel("jump"), {2, 0}, 5).cause, StuckCause::OpenDomain);
    const switchplane::Run run =
        runOf(planarModel({{"x' = 1, y' = 0", "x <= 1"}, {"x' = 1, y' = 0", "x >= 2"}}), {0, 0}, 5);
    EXPECT_EQ(run.cause, StuckCause::Gap);
    EXPECT_NEAR(run.time, 1, 1e-12);
}

TEST(Simulate, AThinStripIsNotSteppedOver) {
    const switchplane::Run run =
        runOf(planarModel({{"x' = 1, y' = 0", "(x - 50)^2 >= 1e-8"}, {"x' = 1, y' = 1e4", "(x - 50)^2 <= 1e-8"}}),
              {0, 0}, 100);
    EXPECT_EQ(run.switches, 2);
    expectState(run, {100, 2}, 1e-5);
}

TEST(Simulate, GrazingAClosedDomainIsNoSwitch) {
    const Model model = planarModel({{"x' = 1, y' = -2*x", "y <= 0"}, {"x' = 0, y' = 1", "y >= 0"}});
    EXPECT_EQ(runOf(model, {-1, -1}, 2).switches, 0);
    EXPECT_EQ(runOf(model, {-1, -0.999}, 2).switches, 1);
}

TEST(Simulate, FilippovSlidingFollowsACircleWithoutDrift) {
    const Model model =
        planarModel({{"x' = x - y, y' = x + y", "x^2 + y^2 <= 1"}, {"x' = -x - y, y' = x - y", "x^2 + y^2 >= 1"}});
    const switchplane::Run run = runOf(model, {0.5, 0}, 100, {.sliding = Sliding::Filippov});
    EXPECT_NEAR(run.events.at(0).time, std::numbers::ln2, 1e-7);
    EXPECT_NEAR(norm(run.state), 1, 1e-12);
    expectState(run, {std::cos(100), std::sin(100)}, 1e-5);
}

TEST(Simulate, ZenoBehaviourEndsAtItsLimitAndANarrowBandDoesNot) {
    // The tanks hold 2 above their marks, and lose 0.3 in each unit of time.
    const switchplane::Run tanks = runOf(exampleModel("two-tanks"), {2, 3}, 10);
    EXPECT_EQ(tanks.ending, Ending::Zeno);
    EXPECT_NEAR(tanks.time, 2 / 0.3, 1e-6);
    const switchplane::Run band =
        runOf(withField(exampleModel("hysteresis"), "parameters.eps.value", "0.0005"), {0, 0}, 10);
    EXPECT_EQ(band.ending, Ending::Horizon);
    EXPECT_EQ(band.switches, 10'000);
}

TEST(Simulate, BlowUpIsReportedWithItsTime) {
    const switchplane::Run run = runOf(exampleModel("blow-up"), {1}, 5);
    EXPECT_EQ(run.ending, Ending::BlowUp);
    EXPECT_NEAR(run.time, 1.5, 1e-6);
}

TEST(Simulate, AStiffModeGoesToTheImplicitStepper) {
    const switchplane::Run run = runOf(planarModel({{"x' = -x, y' = 1e8*(x - y)", ""}}), {1, 0}, 5);
    EXPECT_TRUE(run.wasStiff);
    EXPECT_LT(run.steps, 10'000);
    expectState(run, {std::exp(-5), std::exp(-5)});
}

TEST(Simulate, RobertsonsKineticsKeepTheirAccuracyAsTheyDecay) {
    Model model = planarModel({{"x' = -0.04*x + 1e4*y*z, y' = 0.04*x - 1e4*y*z - 3e7*y^2, z' = 3e7*y^2", ""}});
    model.variables.emplace_back("z");
    // Late on, y = 4e-6 x, so x' = -4.8e-4 x^2.
    EXPECT_NEAR(runOf(model, {1, 0, 0}, 1e11).state[0] * 4.8e-4 * 1e11, 1, 1e-4);
}

TEST(Simulate, PeriodicSwitchingDoesNotDrift) {
    Model model = planarModel({{"x' = 1, y' = 0", ""}, {"x' = 0, y' = 1", ""}});
    model.switching.kind = SwitchingKind::Periodic;
    model.modes[0].duration = "0.1";
    model.modes[1].duration = "0.3";
    expectState(runOf(model, {0, 0}, 4000), {1000, 3000}, 1e-8);
}

TEST(Simulate, TheControllerRunsAtTheEndOfEachDomain) {
    expectState(runOf(exampleModel("sampled-thermostat"), {20.2}, 3.25), {21.45});
}

TEST(Simulate, ARunBackwardRetracesTheRunForward) {
    const Model model = exampleModel("spirals-quadrants");
    expectState(runOf(model, runOf(model, {1, 2}, 3).state, -3), {1, 2});
}

TEST(Simulate, ACancelledRunEndsAtItsLimit) {
    const std::stop_source source;
    source.request_stop();
    const Simulator simulator(resolve(planarModel({{"x' = y, y' = -x", ""}})));
    EXPECT_EQ(simulator.run({.from = {1, 0}, .settings = {.until = 1e9}}, {}, {.stop = source.get_token()}).ending,
              Ending::Limit);
}

/// Two linear modes that meet at x = 0, followed by small exact steps and bisection.
Vector byExponentials(const std::array<Matrix, 2>& modes, Vector state, double until) {
    size_t mode = state[0] > 0 ? 0 : 1;
    const auto leaves = [&](double time) { return ((exponential(modes[mode], time) * state)[0] < 0) == (mode == 0); };
    for (double now = 0; now < until;) {
        double step = std::min(0.05, until - now);
        const bool switches = leaves(step);
        for (double low = 0; switches && step - low > 1e-15;)
            (leaves((low + step) / 2) ? step : low) = (low + step) / 2;
        state = exponential(modes[mode], step) * state;
        now += step;
        mode = switches ? 1 - mode : mode;
    }
    return state;
}

TEST(Simulate, RandomPiecewiseLinearSystemsAgreeWithMatrixExponentials) {
    Dice dice(11);
    const auto between = [&](double low, double high) {
        return std::round(100 * Range{low, high}.at(dice.uniform())) / 100;
    };
    for (int trial = 0; trial < 60; ++trial) {
        // Both modes cross x = 0 the same way, so the solution is unique.
        std::array<Matrix, 2> modes;
        for (Matrix& mode : modes)
            mode = {2, 2, {between(-1, 1), between(0.5, 3), between(-3, 0.5), between(-1, 1)}};
        const auto ode = [](const Matrix& m) {
            return fmt::format("x' = ({})*x + ({})*y, y' = ({})*x + ({})*y", m.at(0, 0), m.at(0, 1), m.at(1, 0),
                               m.at(1, 1));
        };
        const Vector start{between(0.1, 2), between(-2, 2)};
        const Vector expected = byExponentials(modes, start, 6);
        const Model model = planarModel({{ode(modes[0]), "x >= 0"}, {ode(modes[1]), "x <= 0"}});
        EXPECT_LT(distance(runOf(model, start, 6, {.rtol = 1e-10}).state, expected), 1e-7 * norm(expected))
            << writeModel(model);
    }
}

TEST(Simulate, AChatteringRunKeepsItsTraceWithinBounds) {
    const Simulator simulator(
        resolve(planarModel({{"x' = 1, y' = 1", "y <= 1e-4"}, {"x' = 1, y' = -1", "y >= -1e-4"}})));
    const switchplane::Run run = simulator.run({{0, 0}}, {.mostPoints = 500});
    EXPECT_EQ(run.switches, 50'000);
    EXPECT_LE(run.trace.size(), 500);
    EXPECT_EQ(run.trace.times.back(), 10);
}

} // namespace

} // namespace switchplane
