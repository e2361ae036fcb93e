#include "algebra/calculus.h"
#include "enclose/taylor_step.h"
#include "support/refuting.h"

#include <gmock/gmock.h>

namespace switchplane {

namespace {

BallBox enclosedFlow(const std::string& ode, const Rational& x, const Rational& y, double until) {
    const System system = SafetyText{.modes = {{ode}}, .initial = "true", .safe = "true"}.system();
    const SmoothField field(system.modes[0].field, system.variables);
    StateSet states({Ball(x), Ball(y)});
    for (double time = 0; time < until;) {
        const TaylorStep step = TaylorStep::from(states, field, until - time).value();
        // Lengths of few digits add up without rounding.
        const double length = std::floor(step.length() * 4096) / 4096;
        step.advance(states, ballAt(length));
        time += length;
    }
    return states.box();
}

void expectTightAround(const Ball& ball, const Term& truth) {
    const Ball exact = enclose(truth);
    EXPECT_TRUE(ball.lower() <= exact.lower() && exact.upper() <= ball.upper()) << approximate(truth);
    EXPECT_LT(toDouble(ball.upper() - ball.lower()), 1e-10 * std::abs(approximate(truth)));
}

Term callOf(Function function, const Term& argument) {
    return Term::call(function, {argument});
}

const std::string rightward = "x' = 1, y' = 0";
const std::string upward = "x' = 0, y' = 1";
const std::string atOrigin = "x = 0 & y = 0";

TEST(Enclose, AHundredRadiansOfRotationStayTight) {
    const BallBox end = enclosedFlow("x' = -y, y' = x", 1, 0, 100);
    expectTightAround(end[0], callOf(Function::Cos, 100));
    expectTightAround(end[1], callOf(Function::Sin, 100));
}

TEST(Enclose, StepsHoldTheClosedForms) {
    const BallBox rational = enclosedFlow("x' = x^2, y' = 1/y", 1, 1, 0.875);
    expectTightAround(rational[0], 8);
    expectTightAround(rational[1], callOf(Function::Sqrt, fraction(11, 4)));
    const BallBox growth = enclosedFlow("x' = exp(-x), y' = y*log(y)", 0, 2, 2);
    expectTightAround(growth[0], callOf(Function::Log, 3));
    expectTightAround(growth[1], Term::power(2, callOf(Function::Exp, 2)));
    const BallBox roots = enclosedFlow("x' = sqrt(x), y' = y^1.5", 1, 1, 1);
    expectTightAround(roots[0], fraction(9, 4));
    expectTightAround(roots[1], 4);
    expectTightAround(enclosedFlow("x' = 1, y' = cos(x) + tan(x)", 0, 0, 1)[1],
                      callOf(Function::Sin, 1) - callOf(Function::Log, callOf(Function::Cos, 1)));
}

TEST(Enclose, StepsHoldRealRootsAndArcTangents) {
    const BallBox roots = enclosedFlow("x' = x^(1/3), y' = y^(2/3)", -1, -27, 4.5);
    expectTightAround(roots[0], -8);
    expectTightAround(roots[1], fraction(-27, 8));
    expectTightAround(enclosedFlow("x' = 1, y' = atan(x)", 0, 0, 2)[1],
                      2 * callOf(Function::Atan, 2) - callOf(Function::Log, 5) / 2);
}

TEST(Enclose, AnOvershootIsToldToTwelveDigits) {
    // Gravity turns round at x = 0, so x swings between -1 and 1. The twentieth top after the start is at 80 sqrt(2).
    SafetyText text{.modes = {{"x' = y, y' = -1", "x >= 0"}, {"x' = y, y' = 1", "2*x <= 0"}},
                    .initial = "x = 1 & y = 0",
                    .safe = "x <= 1 - 1e-12"};
    RunPlan plan;
    for (size_t i = 0; i < 40; ++i)
        plan.push_back({.mode = i % 2, .end = static_cast<double>(2 * i + 1) * std::sqrt(2.0)});
    plan.push_back({.mode = 0, .end = 80 * std::sqrt(2.0)});
    EXPECT_EQ(enclosureOf(text, plan), Enclosure::Shown);
    text.safe = "x <= 1 + 1e-12";
    EXPECT_EQ(enclosureOf(text, plan), Enclosure::Doubtful);
}

TEST(Enclose, ASwitchNeedsAStateInBothDomains) {
    const auto across = [](const std::string& first, const std::string& second) {
        return enclosureOf({.modes = {{rightward, first}, {upward, second}}, .initial = atOrigin, .safe = "y <= 1"},
                           {{.mode = 0, .end = std::numbers::pi}, {.mode = 1, .end = 6}}) == Enclosure::Shown;
    };
    EXPECT_TRUE(across("x <= pi", "3*pi - 3*x <= 0"));
    EXPECT_TRUE(across("x^2 <= pi^2", "x = pi"));
    EXPECT_TRUE(across("x < pi", "x > 3"));
    EXPECT_TRUE(across("true", "x >= pi"));
    EXPECT_FALSE(across("x <= 3.14159265358979", "x >= pi"));
    EXPECT_FALSE(across("x <= pi", "x >= pi + 1e-60"));
    EXPECT_FALSE(across("x < pi", "x >= pi"));
    EXPECT_FALSE(across("x <= pi", "x > pi"));
    EXPECT_FALSE(across("x <= pi & (x - 1)^2 > 0", "x >= pi"));
    EXPECT_FALSE(across("x <= pi & (x - 1)^2 >= 1e-40", "x >= pi"));
    EXPECT_FALSE(across("x <= pi & (x - 1)/(x - 1) > 0", "x >= pi"));
}

TEST(Enclose, NoPlanPassesABarrierOfTheField) {
    for (const char* ode : {"x' = min(1, abs(x - 10) - 0.5), y' = 0", "x' = 1 - 2*exp(-100*(x - 10)^2), y' = 0",
                            "x' = 1 + 1e-30/(10 - x), y' = 0"})
        EXPECT_NE(enclosureOf({.kind = "arbitrary", .modes = {{ode}}, .initial = atOrigin, .safe = "x <= 12"},
                              {{.mode = 0, .end = 20}}),
                  Enclosure::Shown)
            << ode;
}

TEST(Enclose, TimesAndTestsOfTheProgramHold) {
    const auto switchesAt = [](SafetyText text, double time) {
        text.initial = atOrigin;
        text.safe = "y <= 1";
        return enclosureOf(text, {{.mode = 0, .end = time}, {.mode = 1, .end = time + 2}}) == Enclosure::Shown;
    };
    const SafetyText slow{.kind = "slow", .switching = "dwell = 1", .modes = {{rightward}, {upward}}};
    EXPECT_TRUE(switchesAt(slow, 1.5));
    EXPECT_FALSE(switchesAt(slow, 0.5));
    const SafetyText periodic{.kind = "periodic", .modes = {{rightward, "", "1/3"}, {upward, "", "5"}}};
    EXPECT_TRUE(switchesAt(periodic, 1.0 / 3));
    EXPECT_FALSE(switchesAt(periodic, 0.2));
    SafetyText controlled{.kind = "controlled",
                          .switching = "init = 't := 0; u := A;'\ncontroller = 'if (x >= 2) { t := 0; u := B; }'",
                          .modes = {{rightward, "x <= 2"}, {upward}}};
    EXPECT_TRUE(switchesAt(controlled, 2));
    controlled.modes[0].domain = "x <= 2 - 1e-20";
    EXPECT_FALSE(switchesAt(controlled, 2));
}

TEST(Enclose, RunsMayStartOnABoundaryOrFollowOne) {
    expectEnclosedRefutation({.modes = {{"x' = y, y' = 1", "x >= 0"}}, .initial = atOrigin, .safe = "x <= 1"});
    expectEnclosedRefutation({.modes = {{"x' = 1, y' = x*y", "y >= 0"}}, .initial = atOrigin, .safe = "x <= 1"});
    expectEnclosedRefutation({.modes = {{"x' = -y, y' = x", "x^2 + y^2 = 3"}},
                              .initial = "x^2 + y^2 = 3 & y = 1 & x > 0",
                              .safe = "y >= -1"});
    expectEnclosedRefutation({.modes = {{"x' = 1, y' = 1", "x <= 1"}}, .initial = atOrigin, .safe = "x < 1"});
}

TEST(Enclose, ACornerIsPassedOnlyIfItIsHitExactly) {
    SafetyText text{.modes = {{"x' = 1, y' = 3", "x <= 1 & y <= 3"},
                              {"x' = 1, y' = 2", "1 <= x <= 2 & 3 <= y <= 5"},
                              {upward, "x >= 2 & y >= 5"}},
                    .initial = atOrigin,
                    .safe = "y <= 6"};
    const RunPlan plan{{.mode = 0, .end = 1}, {.mode = 1, .end = 2}, {.mode = 2, .end = 4}};
    EXPECT_EQ(enclosureOf(text, plan), Enclosure::Shown);
    text.initial = "x = 0 & y = 1e-50";
    EXPECT_EQ(enclosureOf(text, plan), Enclosure::Doubtful);
}

TEST(Enclose, ADecayStaysOnItsSideOfAnEdgeThatItNeverReaches) {
    SafetyText text{
        .region = "x > 0", .modes = {{"x' = -20*x, y' = 1"}}, .initial = "x = 1 & y = 0", .safe = "y <= 15"};
    EXPECT_EQ(enclosureOf(text, {{.mode = 0, .end = 16}}), Enclosure::Shown);
    text.modes[0].ode = "x' = -20*x - 1e-90, y' = 1";
    EXPECT_EQ(enclosureOf(text, {{.mode = 0, .end = 16}}), Enclosure::Doubtful);
}

TEST(Enclose, KinksOfTheFieldAreCrossed) {
    expectEnclosedRefutation({.kind = "arbitrary",
                              .modes = {{"x' = y, y' = max(-1, min(1, -x)) + 0.1*abs(y)*y/(1 + y^2)"}},
                              .initial = "x = 0.9 & y = 0",
                              .safe = "x <= 1.5"});
}

TEST(Enclose, ViolationsBetweenThePointsOfARunAreFound) {
    for (const char* safe : {"(x - 10)^2 + y^2 >= 1", "abs(x - 7.3) >= 1e-9", "x != 7.3"})
        expectEnclosedRefutation({.modes = {{rightward}}, .initial = atOrigin, .safe = safe});
    const SafetyText curved{
        .modes = {{"x' = -y, y' = x"}}, .initial = "x = 1 & y = 0", .safe = "(x + 0.6)^2 + (y - 0.8)^2 >= 1e-10"};
    const auto result = refutationOf(curved);
    ASSERT_TRUE(result);
    const switchplane::Run replay = Simulator(curved.system()).run(*result->run);
    EXPECT_LT(std::hypot(replay.state[0] + 0.6, replay.state[1] - 0.8), 1e-5);
}

TEST(Enclose, ParametersAreExactAndTheCurrentOnesComeFirst) {
    SafetyText text{.parameters = "k = { assume = 'k^2 = 2' }",
                    .modes = {{"x' = x + k^2 - 2, y' = k^2"}},
                    .initial = atOrigin,
                    .safe = "x^2 <= 1"};
    EXPECT_FALSE(refutationOf(text));
    text.safe = "y <= 1";
    expectEnclosedRefutation(text);
    text.parameters = "k = { value = 0.37, assume = 'k > 0' }";
    EXPECT_EQ(refutationOf(text).value().witness.back().value, 0.37);
}

TEST(Enclose, AStiffRunRefutesWithoutAnEnclosure) {
    const auto result = refutationOf({.modes = {{"x' = 1, y' = 1e7*(x - y)", "x <= 1"}, {"x' = 1, y' = 1", "x >= 1"}},
                                      .initial = atOrigin,
                                      .safe = "y <= 3"});
    ASSERT_TRUE(result);
    EXPECT_FALSE(result->isEnclosed);
}

TEST(Enclose, ACautiousRunCrossesClearlyIntoADomainThatAdjoins) {
    const auto across = [](const std::string& ode, const std::string& first, const std::string& second) {
        return isClearRun({.modes = {{ode, first}, {upward, second}}, .initial = atOrigin, .safe = "y <= 1"},
                          {{0, {{0, 0}, {1.5, 0}, {2, 0}}}, {1, {{2, 0}, {2, 2}}}});
    };
    EXPECT_TRUE(across(rightward, "x <= 2", "x >= 1"));
    EXPECT_FALSE(across(rightward, "x <= 2", "x + y >= 2 + 1e-15"));
    EXPECT_FALSE(across(rightward, "x <= 2 & (x - 1)^2 > 0", "x >= 1"));
    EXPECT_FALSE(across("x' = 2 - x, y' = 0", "x <= 2", "x >= 1"));
    EXPECT_FALSE(across("x' = 1 - 1.5*exp(-1e16*(x - 0.7)^2), y' = 0", "x <= 2", "x >= 1"));
    EXPECT_FALSE(across("x' = 1, y' = -1e9*exp(-1e16*(x - 0.7)^2)", "x <= 2", "x >= 1"));
    EXPECT_FALSE(across("x' = 1/(1 - x)^2, y' = 0", "x <= 2", "x >= 1"));
}

} // namespace

} // namespace switchplane
