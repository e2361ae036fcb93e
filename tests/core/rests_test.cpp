// Runs that come very near a rest, a pole or the end of the range of doubles. The answers are closed forms.
#include "support/models.h"

#include <gmock/gmock.h>

namespace switchplane {

namespace {

using testing::AnyOf;

Model modelOf(const std::vector<std::string>& variables, const std::string& ode) {
    return {.variables = variables, .modes = {{.name = "A", .ode = ode}}};
}

TEST(Rests, AThresholdIsCrossedOnTimeAfterALongDecay) {
    const Model model = planarModel({{"x' = -x, y' = 0", "x >= 1"}, {"x' = 0, y' = 1", "x <= 1"}});
    EXPECT_NEAR(runOf(model, {6.022e23, 0}, 60).state[1], 60 - std::log(6.022e23), 1e-5);
    for (const double rtol : {1e-3, 1e-4})
        EXPECT_NEAR(runOf(model, {1e6, 0}, 20, {.rtol = rtol}).state[1], 20 - std::log(1e6), 30 * rtol);
}

TEST(Rests, TwoDecaysCrossOnTime) {
    const Model model = modelOf({"x", "y", "z"}, "x' = -x, y' = -1.1*y, z' = sign(y - x)");
    EXPECT_NEAR(runOf(model, {1, 50, 0}, 60).state[2], 20 * std::log(50) - 60, 1e-4);
}

TEST(Rests, ARatioOfDecaysKeepsItsValueOrTheRunSaysThatItCannot) {
    const Model model = modelOf({"a", "b", "f"}, "a' = -100*a, b' = 100*a - b, f' = b/(a + b)");
    const switchplane::Run run = runOf(model, {1, 0, 0}, 50);
    EXPECT_EQ(run.ending, Ending::Horizon);
    EXPECT_NEAR(run.state[1] / std::exp(-50), 100.0 / 99, 1e-5);
    EXPECT_THAT(runOf(model, {1, 0, 0}, 2000).ending, AnyOf(Ending::Horizon, Ending::Limit));
}

TEST(Rests, ARestThatAttractsFromOneSideIsNotPassed) {
    for (const auto& [ode, until] : {std::pair("x' = sqrt((1 - x)^2)", 100.0), {"x' = (x - 1)^2", 1e12}}) {
        const switchplane::Run run = runOf(modelOf({"x"}, ode), {0}, until);
        EXPECT_EQ(run.ending, Ending::Horizon) << ode;
        EXPECT_NEAR(run.state[0], 1, 1e-6) << ode;
    }
}

TEST(Rests, AStiffStepDoesNotTurnARunBackToARestThatRepels) {
    const switchplane::Run run =
        runOf(modelOf({"x", "y"}, "x' = -1e6*(x - 1), y' = (y - 1)*(2 - y)"), {0, 1 + 1e-12}, 100);
    EXPECT_EQ(run.ending, Ending::Horizon);
    EXPECT_NEAR(run.state[1], 2, 1e-6);
}

TEST(Rests, ABoundedStateAtASingularityIsNoBlowUp) {
    EXPECT_NE(runOf(modelOf({"x"}, "x' = exp(1/(1 - x))"), {0}, 5).ending, Ending::BlowUp);
    EXPECT_NE(runOf(modelOf({"x"}, "x' = (1 - t)^(-0.95)"), {0}, 5).ending, Ending::BlowUp);
    EXPECT_EQ(runOf(modelOf({"x"}, "x' = 1/(1 - t)"), {0}, 5).ending, Ending::BlowUp);
}

TEST(Rests, APoleThatIsOnlyApproachedLeavesNoTermUndefined) {
    const Model model = modelOf({"x", "y"}, "x' = x*(1 - x), y' = log(x/(1 - x))");
    const switchplane::Run run = runOf(model, {0.5, 0}, 100);
    EXPECT_THAT(run.ending, AnyOf(Ending::Horizon, Ending::Limit));
    EXPECT_NEAR(run.state[1] / (run.time * run.time / 2), 1, 0.05);
}

TEST(Rests, AWeakPoleIsNotPassed) {
    const switchplane::Run run = runOf(modelOf({"x"}, "x' = 1 + 1e-12/(t - 5)"), {0}, 10);
    EXPECT_THAT(run.ending, AnyOf(Ending::Undefined, Ending::BlowUp));
    EXPECT_NEAR(run.time, 5, 1e-6);
}

TEST(Rests, AVariableThatUnderflowsAndWouldGrowBackEndsTheRun) {
    // x is exp(t²/2 - 50t), which is 1e-543 at t = 50 and 1 again at t = 100.
    EXPECT_EQ(runOf(modelOf({"x"}, "x' = (t - 50)*x"), {1}, 100).limitCause, LimitCause::Underflow);
    EXPECT_EQ(runOf(modelOf({"x", "y"}, "x' = -50*x, y' = 1 + x"), {1, 0}, 100).ending, Ending::Horizon);
}

TEST(Rests, ASlideIsNotStuckWhereItsGuardIsFlat) {
    const Model model = modelOf({"x", "y"}, "x' = -1 - 2*sign(x^3 - y^3), y' = -1");
    EXPECT_NE(runOf(model, {1, 1}, 3, {.sliding = Sliding::Filippov}).ending, Ending::Stuck);
}

} // namespace

} // namespace switchplane
