// Verdicts on models with inputs, and on modes whose pieces are not all built.
#include "base/text.h"
#include "stability/stability.h"
#include "support/models.h"

#include <fmt/format.h>
#include <gmock/gmock.h>

namespace switchplane {

namespace {

using Check = CheckId::Kind;

Verdict verdictFor(const Model& model, Check kind) {
    return runFirstCheck(withFixedValues(resolve(model)), {kind}, {Deadline(60)}).verdict;
}

Verdict keeps(Model model, const std::string& set) {
    model.invariants = {{"set", set}};
    return verdictFor(model, Check::Invariant);
}

StabilityResult stabilityOfModel(const Model& model) {
    return analyseStability(
        withFixedValues(resolve(model)), {Deadline(12)}, [](const Message&) {}, [](const StabilityResult&) {});
}

Model disturbed(const std::string& ode, const std::string& assumption) {
    Model model = planarModel({{ode, ""}});
    model.switching.kind = SwitchingKind::Arbitrary;
    model.inputs = {{"d", assumption, ""}};
    return model;
}

Model relays(const std::string& drift) {
    Model model;
    std::vector<std::string> equations;
    for (int i = 1; i <= 20; ++i) {
        model.variables.push_back(fmt::format("x{}", i));
        equations.push_back(fmt::format("x{0}' = {1} - sign(x{0} - {0})", i, i == 7 ? drift : "2"));
    }
    model.modes = {{"A", joined(equations, ", ")}};
    return model;
}

TEST(Inputs, AnInvariantCoversEverySignal) {
    const Model lag = disturbed("x' = -x + d, y' = 0", "abs(d) <= 1 + abs(x)/2");
    EXPECT_EQ(keeps(lag, "x^2 <= 4"), Verdict::Proved);
    EXPECT_EQ(keeps(lag, "x^2 <= 3.99"), Verdict::Refuted);
}

TEST(Inputs, AnInputIsNoParameter) {
    // From rest and with d constant, x*y = d^2*t^3/2 is never negative. With d = 1 and then -1 it is.
    Model model = disturbed("x' = d, y' = x", "abs(d) <= 1");
    model.switching.kind = SwitchingKind::Periodic;
    model.modes[0].duration = "1";
    model.safeties = {{"together", "x = 0 & y = 0", "x*y >= -1/10", "x*y >= 0"}};
    EXPECT_EQ(verdictFor(model, Check::Safety), Verdict::Refuted);
}

TEST(Inputs, AVaryingGainCanDestabiliseWhatEachConstantOneDoesNot) {
    // x'' + x' + (2 + d)*x = 0 is stable for each constant d >= 0, and under all signals only up to d = 6.98.
    const std::string ode = "x' = y, y' = -(2 + d)*x - y";
    EXPECT_EQ(stabilityOfModel(disturbed(ode, "0 <= d <= 3")).verdict, Stability::AsymptoticallyStable);
    const StabilityResult pumped = stabilityOfModel(disturbed(ode, "0 <= d <= 12"));
    ASSERT_EQ(pumped.verdict, Stability::Unstable);
    const switchplane::Run run = Simulator(resolve(disturbed(ode, "0 <= d <= 12"))).run(pumped.run.value());
    EXPECT_GT(std::hypot(run.state[0], run.state[1]), norm(pumped.run->from));
}

TEST(Inputs, AFallThatCanFadeIsNotAsymptotic) {
    EXPECT_EQ(stabilityOfModel(disturbed("x' = -d*x, y' = -y", "0 < d < 1")).verdict, Stability::Stable);
    EXPECT_NE(stabilityOfModel(disturbed("x' = -x/d, y' = -y", "d >= 1")).verdict, Stability::AsymptoticallyStable);
    EXPECT_EQ(stabilityOfModel(disturbed("x' = d - x, y' = -y", "abs(d) <= 1/100")).verdict, Stability::Unstable);
}

TEST(Unsplit, TwentyRelaysGetTheirVerdicts) {
    EXPECT_EQ(verdictFor(relays("2"), Check::Coverage), Verdict::Proved);
    EXPECT_EQ(verdictFor(relays("2"), Check::NoJumps), Verdict::Proved);
    EXPECT_EQ(verdictFor(relays("2"), Check::NoStuckStates), Verdict::Proved);
    EXPECT_EQ(verdictFor(relays("1/2"), Check::NoStuckStates), Verdict::Refuted);
    EXPECT_EQ(keeps(relays("2"), "x7 >= 8"), Verdict::Proved);
    EXPECT_EQ(keeps(relays("1/2"), "x7 >= 8"), Verdict::Refuted);
}

TEST(Unsplit, EndlesslyManyPiecesAreCoveredAtOnce) {
    const Model pulsed = planarModel({{"x' = -x + (t % 0.1 < 0.03), y' = 0", ""}});
    EXPECT_EQ(verdictFor(pulsed, Check::NoStuckStates), Verdict::Proved);
    EXPECT_EQ(keeps(pulsed, "0 <= x <= 1"), Verdict::Proved);
    EXPECT_EQ(keeps(pulsed, "0 <= x <= 0.9"), Verdict::Refuted);
    EXPECT_EQ(verdictFor(planarModel({{"x' = 1 - 2*floor(x), y' = 0", ""}}), Check::NoStuckStates), Verdict::Refuted);
}

TEST(Unsplit, OnlyWholeStepsRefute) {
    // The rate is negative only for steps between 1 and 2, of which there are none.
    EXPECT_NE(keeps(planarModel({{"x' = (floor(y) - 1)*(floor(y) - 2), y' = 1", ""}}), "x >= 0"), Verdict::Refuted);
    EXPECT_NE(keeps(planarModel({{"x' = 1, y' = 0", ""}}), "floor(x) <= 3"), Verdict::Proved);
}

TEST(Unsplit, DomainsWithStepsAreCoveredOrNot) {
    const auto coverage = [](const std::string& off) {
        return verdictFor(planarModel({{"x' = 1, y' = 0", "mod(t, 1) <= 0.3"}, {"x' = -1, y' = 0", off}}),
                          Check::Coverage);
    };
    EXPECT_EQ(coverage("mod(t, 1) >= 0.3"), Verdict::Proved);
    EXPECT_EQ(coverage("mod(t, 1) >= 0.4"), Verdict::Refuted);
}

TEST(Unsplit, AJumpFarFromTheOriginSpoilsGlobalStability) {
    Model model = planarModel({{"x' = -x + 10*(x > 3), y' = -y", ""}});
    model.switching.kind = SwitchingKind::Arbitrary;
    const StabilityResult result = stabilityOfModel(model);
    EXPECT_EQ(result.verdict, Stability::AsymptoticallyStable);
    EXPECT_FALSE(result.isGlobal);
}

} // namespace

} // namespace switchplane
