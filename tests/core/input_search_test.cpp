#include "support/refuting.h"

#include <numbers>

namespace switchplane {

namespace {

SafetyText driven(const std::string& ode, const std::string& inputs = "d = { assume = 'abs(d) <= 1', value = '0' }") {
    return {.kind = "arbitrary", .inputs = inputs, .modes = {{ode}}, .initial = "x = 0 & y = 0"};
}

/// The claim that x stays below a share of its worst is refuted by a run that can be played again.
void expectReaches(SafetyText text, double worst, double share = 0.98) {
    text.safe = fmt::format("x <= {:.6g}", share * worst);
    const auto result = refutationOf(text);
    ASSERT_TRUE(result) << text.toml();
    EXPECT_TRUE(result->isEnclosed) << text.toml();
    const double end = Simulator(text.system()).run(result->run.value()).state[0];
    EXPECT_GT(end, share * worst * (1 - 1e-5)) << text.toml();
    EXPECT_LT(end, worst) << text.toml();
}

/// The integral of the size of the impulse response of x'' + 2 damping x' + x.
double worstSwing(double damping) {
    return 1 / std::tanh(std::numbers::pi * damping / (2 * std::sqrt(1 - damping * damping)));
}

TEST(InputSearch, ResonanceIsFoundAtAnyPace) {
    expectReaches(driven("x' = y, y' = -x - y/5 + d"), worstSwing(0.1));
    expectReaches(driven("x' = 5000*y, y' = 5000*(-x - y + d)"), worstSwing(0.5));
    expectReaches(driven("x' = y/300, y' = (-x - y/10 + d)/300"), worstSwing(0.05));
}

TEST(InputSearch, AResponseThatChangesSignOnceNeedsOneWellTimedChange) {
    // The impulse response exp(-t) - 2 exp(-2t) has the area 1/4 on each side of its zero.
    expectReaches(driven("x' = -x + y - d, y' = -2*y + 2*d"), 0.5);
}

TEST(InputSearch, AConstantIsPreferred) {
    SafetyText text = driven("x' = -x + d, y' = 0", "d = { assume = '-1/3 <= d & d <= 2' }");
    text.safe = "x >= -0.33";
    const auto result = refutationOf(text);
    ASSERT_TRUE(result);
    EXPECT_THAT(result->run->inputs.at("d"), testing::MatchesRegex("-1/3:[0-9.]+"));
    EXPECT_EQ(result->witness.size(), 2U);
}

TEST(InputSearch, TheValueOfAnInputPlaysNoPart) {
    SafetyText text = driven("x' = y, y' = -x - y/5 + d", "d = { assume = 'abs(d) <= 1', value = 'sin(time)' }");
    expectReaches(text, worstSwing(0.1));
    text.safe = fmt::format("abs(x) <= {:.6g}", 1.001 * worstSwing(0.1));
    EXPECT_FALSE(refutationOf(text));
}

TEST(InputSearch, SeveralInputsFillTheirSet) {
    const std::string spiral = "x' = -x + 3*y + a, y' = -3*x - y + b";
    expectReaches(driven(spiral, "a = { assume = 'a^2 + b^2 <= 1' }\nb = { assume = 'abs(b) <= 1' }"), 1, 0.97);
    // The integral of exp(-t) (|cos 3t| + |sin 3t|).
    const double quarter = std::numbers::pi / 6;
    const double worst = (1 + 3 / std::sinh(quarter) + 3 / std::tanh(quarter)) / 10;
    expectReaches(driven(spiral, "a = { assume = 'abs(a) <= 1' }\nb = { assume = 'abs(b) <= 1' }"), worst);
}

TEST(InputSearch, AGainPumps) {
    SafetyText text = driven("x' = y, y' = -(2 + k)*x - y", "k = { assume = '0 <= k & k <= 12' }");
    text.initial = "x = 1 & y = 0";
    text.safe = "abs(x) <= 1.5";
    expectEnclosedRefutation(text);
}

TEST(InputSearch, ABoundMayMoveWithTheState) {
    expectReaches(driven("x' = -x + d, y' = 0", "d = { assume = 'abs(d) <= 1 + x/2' }"), 2, 0.96);
    // At worst this is a negative damping.
    SafetyText text = driven("x' = y, y' = -x - y/5 + d", "d = { assume = 'abs(d) <= abs(y)/2' }");
    text.initial = "x = 1 & y = 0";
    text.safe = "abs(x) <= 3";
    expectEnclosedRefutation(text);
}

TEST(InputSearch, InputsWorkInEveryKindOfSwitching) {
    const std::string ode = "x' = y, y' = -x - y/5 + d";
    SafetyText text = driven(ode);
    text.kind = "periodic";
    text.modes = {{ode, "", "1"}, {ode, "", "0.5"}};
    expectReaches(text, worstSwing(0.1), 0.95);
    text.kind = "state";
    text.modes = {{ode, "x >= 1"}, {ode, "x <= 1"}};
    expectReaches(text, worstSwing(0.1), 0.95);
    text.modes = {{"x' = y, y' = -x - y/5 + sign(d)"}};
    expectReaches(text, worstSwing(0.1), 0.95);
    text.kind = "controlled";
    text.switching = "init = 't := 0; u := A;'\ncontroller = 't := 0; if (x > 0) { u := B; } else { u := A; }'";
    text.modes = {{ode, "t <= 0.5"}, {ode, "t <= 0.5"}};
    expectReaches(text, worstSwing(0.1), 0.95);
}

} // namespace

} // namespace switchplane
