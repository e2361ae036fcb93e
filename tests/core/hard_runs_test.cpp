#include "language/printer.h"
#include "portrait/mode_spans.h"
#include "support/models.h"

#include <gmock/gmock.h>

#include <numbers>

namespace switchplane {

namespace {

Run runOfOde(const std::string& ode, const Vector& from, double until) {
    return runOf(planarModel({{ode, ""}}), from, until);
}

void expectEnd(const std::string& ode, const Vector& from, double until, const Vector& expected) {
    const Run run = runOfOde(ode, from, until);
    EXPECT_EQ(run.ending, Ending::Horizon) << ode;
    for (size_t i = 0; i < expected.size(); ++i)
        EXPECT_NEAR(run.state[i], expected[i], 1e-6 * std::max(1.0, std::abs(expected[i]))) << ode;
}

void expectUndefined(const std::string& ode, const Vector& from, double time, const std::string& term) {
    const Run run = runOfOde(ode, from, 10);
    ASSERT_EQ(run.ending, Ending::Undefined) << ode;
    EXPECT_NEAR(run.time, time, 1e-6) << ode;
    EXPECT_EQ(toString(run.undefinedTerm.value()), term) << ode;
}

TEST(HardRuns, AFractionTakesItsLimitWhereBothPartsVanish) {
    // The sine integral at 5, and the integral of (exp(u) - 1)/u from -1 to 1, which is twice the hyperbolic one at 1.
    expectEnd("x' = sin(t)/t, y' = 0", {0, 0}, 5, {1.549931245});
    expectEnd("x' = (exp(t - 1) - 1)/(t - 1), y' = 0", {0, 0}, 2, {2 * 1.057250875});
    expectEnd("x' = 0, y' = x/(1 - exp(-x))", {0, 0}, 3, {0, 3});
}

TEST(HardRuns, APartMayOverflowIfTheRateDoesNot) {
    expectEnd("x' = log(1 + exp(1000*(t - 1)))/1000, y' = 0", {0, 0}, 5, {8});
    expectEnd("x' = exp(1000*(t - 1))/(1 + exp(1000*(t - 1))), y' = 0", {0, 0}, 5, {4});
    expectEnd("x' = (exp(500*t) - exp(-500*t))/(exp(500*t) + exp(-500*t)), y' = 0", {0, 0}, 5,
              {5 - std::numbers::ln2 / 500});
}

TEST(HardRuns, TanksRunEmptyAndStaySo) {
    expectEnd("x' = -sqrt(x), y' = sqrt(x) - sqrt(y)", {1, 0}, 20, {0, 0});
    for (const double level : {0.3, 1.0, 2.52, 2.87}) {
        expectEnd("x' = -4.91*min(sqrt(x/3.41e-11), 1), y' = 0", {level, 0}, 2, {0});
        EXPECT_EQ(runOf(planarModel({{"x' = -sqrt(x), y' = 0", "x >= 0"}}), {level, 0}, 9).ending, Ending::Horizon);
    }
    expectEnd("x' = -(x - 1)^0.2, y' = 0", {3, 0}, 6, {1});
}

TEST(HardRuns, ATankThatRunsEmptySwitchesAtItsEdge) {
    const switchplane::Run run =
        runOf(planarModel({{"x' = -sqrt(x), y' = 0", "x > 0"}, {"x' = 0, y' = 1", "x <= 0"}}), {1, 0}, 5);
    EXPECT_EQ(run.state[0], 0);
    EXPECT_NEAR(run.state[1], 3, 1e-6);
    EXPECT_EQ(runOfOde("x' = -sqrt(x - 1), y' = 0", {2, 0}, 5).state[0], 1);
}

TEST(HardRuns, AContactForceNeedsNoValueOutsideItsDomain) {
    const Model model = planarModel({{"x' = y, y' = -10", "x >= 0"}, {"x' = y, y' = -10 + 1e6*(-x)^1.5", "x <= 0"}});
    const switchplane::Run run = runOf(model, {1, 0}, 1);
    EXPECT_EQ(run.switches, 2);
    EXPECT_NEAR(10 * run.state[0] + run.state[1] * run.state[1] / 2, 10, 1e-4);
}

TEST(HardRuns, ASteepRiseWithABoundIsNoBlowUp) {
    expectEnd("x' = exp(x)*(1 - x/60), y' = 0", {0, 0}, 5, {60});
    expectEnd("x' = min(exp(x), 1e30), y' = 0", {0, 0}, 2, {1e30});
    expectEnd("x' = x^2*(1 - x/1e20), y' = 0", {1, 0}, 5, {1e20});
    const auto underCeiling = [](const std::string& ceiling) {
        return runOf(planarModel({{"x' = exp(x), y' = 0", "x <= " + ceiling}, {"x' = 0, y' = 1", "x >= " + ceiling}}),
                     {0, 0}, 3);
    };
    EXPECT_NEAR(underCeiling("300").state[1], 2, 1e-6);
    EXPECT_EQ(underCeiling("1000").limitCause, LimitCause::Range);
}

TEST(HardRuns, AStiffFieldNeedsNoDerivative) {
    expectEnd("x' = 1e6*(sin(t) - x), y' = -y*sqrt(y^2)", {0, 0}, 6, {std::sin(6) - 1e-6 * std::cos(6), 0});
}

TEST(HardRuns, AStiffStepPassesNoPulse) {
    expectEnd("x' = 1e6*(sin(t) - x), y' = 1e4*exp(-(1e4*(t - 3))^2)", {0, 0}, 6,
              {std::sin(6) - 1e-6 * std::cos(6), 1 / std::numbers::inv_sqrtpi});
}

TEST(HardRuns, AnUndefinedRunNamesItsTerm) {
    expectUndefined("x' = -1, y' = 1 + sqrt(x)", {1, 0}, 1, "sqrt(x)");
    expectUndefined("x' = -1, y' = x*log(x)", {1, 0}, 1, "log(x)");
    expectUndefined("x' = 1/(1 - x), y' = 0", {0, 0}, 0.5, "1/(1 - x)");
    expectUndefined("x' = -1, y' = min(sqrt(x), 1)", {2, 0}, 2, "sqrt(x)");
    expectUndefined("x' = -1, y' = min(sqrt(x), 1)", {-1, 0}, 0, "sqrt(x)");
}

TEST(HardRuns, AGapOfAFewLastDigitsIsNotJumped) {
    const auto causeWith = [](const std::string& first, const std::string& second) {
        return runOf(planarModel({{"x' = 1, y' = 0", first}, {"x' = 1, y' = 0", second}}), {0, 0}, 5).cause;
    };
    EXPECT_EQ(causeWith("x <= 3.14159265358979", "x >= pi"), StuckCause::Gap);
    EXPECT_EQ(causeWith("x <= pi", "x >= 3.14159265358979"), StuckCause::None);
    EXPECT_EQ(causeWith("0.1*(x - 3) <= 0.03", "7*x >= 23.1"), StuckCause::None);
}

TEST(HardRuns, ConstantsThatCancelLeaveNothingToGrow) {
    expectEnd("x' = x + sqrt(2)^2 - 2, y' = 0", {0, 0}, 100, {0});
}

TEST(HardRuns, AContinuousFieldIsNotStuckAtItsSeam) {
    // The lag behind sin(t) is (cos(t)/100)², but for a share of a thousandth.
    expectEnd("x' = -100*sign(x - sin(t))*sqrt(abs(x - sin(t))), y' = 0", {1, 0}, 6,
              {std::sin(6) - std::pow(std::cos(6) / 100, 2)});
}

/// A for 0.3 and B for 0.1, in turn.
Trace thinnedTrace(double until) {
    Model model = planarModel({{"x' = 1, y' = 0", ""}, {"x' = -3, y' = 0", ""}});
    model.switching.kind = SwitchingKind::Periodic;
    model.modes[0].duration = "0.3";
    model.modes[1].duration = "0.1";
    return Simulator(resolve(model)).run({.from = {0, 0}, .settings = {.until = until}}, {.mostPoints = 500}).trace;
}

bool isModeAt(size_t mode, double time) {
    const double phase = time - 0.4 * std::floor(time / 0.4);
    return std::abs(std::remainder(phase - (mode == 0 ? 0.15 : 0.35), 0.4)) <= (mode == 0 ? 0.15 : 0.05) + 1e-9;
}

TEST(ThinnedTrace, ShowsTheTrueModeOrNone) {
    const Trace trace = thinnedTrace(4000);
    EXPECT_LE(trace.size(), 500);
    for (size_t point = 0; point < trace.size(); ++point)
        EXPECT_TRUE(isModeAt(trace.motionOf(point).mode, trace.times[point])) << trace.times[point];
    for (int sample = 0; sample < 100'000; ++sample) {
        const std::optional<Motion> motion = trace.motionAt(0.04 * sample);
        ASSERT_TRUE(!motion || isModeAt(motion->mode, 0.04 * sample)) << sample;
    }
    EXPECT_TRUE(trace.motionAt(1));
}

TEST(ThinnedTrace, AStripNamesNoModeWhereSwitchesAreTooClose) {
    const std::vector<ModeSpan> crowded = modeSpansOf(thinnedTrace(4000), 4);
    ASSERT_EQ(crowded.size(), 1);
    EXPECT_FALSE(crowded[0].motion);
    EXPECT_EQ(crowded[0].to, 4000);
    const std::vector<ModeSpan> clear = modeSpansOf(thinnedTrace(4), 0.004);
    ASSERT_EQ(clear.size(), 20);
    for (const ModeSpan& span : clear)
        EXPECT_TRUE(isModeAt(span.motion.value().mode, (span.from + span.to) / 2));
}

} // namespace

} // namespace switchplane
