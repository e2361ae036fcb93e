#include "support/refuting.h"

namespace switchplane {

namespace {

SafetyText fromOrigin(const std::string& kind, const std::string& ode, const std::string& safe = "") {
    return {.kind = kind, .modes = {{ode}}, .initial = "x = 0 & y = 0", .safe = safe};
}

/// The plan ends with x at `value`, to nine digits.
void expectEndAt(SafetyText text, const std::string& value, const RunPlan& plan, const InputPlan& inputs = {}) {
    const std::string early = fmt::format("time < {} | ", plan.back().end);
    text.safe = early + fmt::format("abs(x - ({})) > 1e-9", value);
    EXPECT_EQ(enclosureOf(text, plan, inputs), Enclosure::Shown) << text.toml();
    text.safe = fmt::format("time != {} | abs(x - ({})) <= 1e-9", plan.back().end, value);
    EXPECT_EQ(enclosureOf(text, plan, inputs), Enclosure::Doubtful) << text.toml();
}

TEST(EncloseJumps, PiecesFollowTheirClosedForms) {
    for (const std::string kind : {"arbitrary", "state"}) {
        expectEndAt(fromOrigin(kind, "x' = 1 + floor(x), y' = 0"), "3 + 4*(2 - 11/6)", {{.end = 2}});
        expectEndAt(fromOrigin(kind, "x' = (mod(time, 0.1) < 0.03), y' = 0"), "0.62", {{.end = 2.02}});
    }
    expectEndAt(fromOrigin("arbitrary", "x' = -x + step(time - 1), y' = 0"), "1 - exp(-2)", {{.end = 3}});
    // A relay makes parabolas, each of which lasts 2.
    SafetyText relay = fromOrigin("arbitrary", "x' = y, y' = -sign(x)");
    relay.initial = "x = 0 & y = 1";
    expectEndAt(relay, "-1/2", {{.end = 7}});
    expectEndAt(fromOrigin("arbitrary", "x' = if time > 1 then log(time - 0.5) else 0, y' = 0"),
                "1.5*log(1.5) - 0.5*log(0.5) - 1", {{.end = 2}});
}

TEST(EncloseJumps, TimeRunsOnWhereTheClockIsReset) {
    SafetyText text = fromOrigin("periodic", "");
    text.modes = {{"x' = step(time - 2), y' = 0", "", "1"}, {"x' = time, y' = 0", "", "1"}};
    expectEndAt(text, "1.5 + 1 + 1.625", {{0, 0, 1}, {1, 0, 2}, {0, 0, 3}, {1, 0, 3.5}});
}

TEST(EncloseJumps, NoPlanPassesAJumpThatPushesBack) {
    for (const std::string rate : {"sign(1 - x)", "if abs(x - 1) < 1e-20 then -1 else 1", "0.5 + floor(1 - x)",
                                   "1 - 2*(mod(x + 8, 9) < 1e-20)", "1/floor(2 - x)"})
        for (const double end : {1.0, 2.0, 4.0})
            EXPECT_NE(enclosureOf(fromOrigin("arbitrary", "x' = " + rate + ", y' = 0", "x <= 1.01"), {{.end = end}}),
                      Enclosure::Shown)
                << rate;
}

TEST(EncloseJumps, AParameterOnAJumpHasTheUsualValue) {
    SafetyText text = fromOrigin("arbitrary", "x' = sign(k^2 - 2), y' = 0", "abs(x) <= 0.5");
    text.parameters = "k = { assume = 'k^2 = 2 & k > 0', value = 'sqrt(2)' }";
    EXPECT_NE(enclosureOf(text, {{.end = 1}}), Enclosure::Shown);
}

TEST(EncloseJumps, StepsAreClosedInADomainAndUsualInAClaim) {
    SafetyText text = fromOrigin("state", "x' = 1, y' = 0", "x < 2");
    text.modes[0].domain = "floor(x) <= 1";
    EXPECT_EQ(enclosureOf(text, {{.end = 2}}), Enclosure::Shown);
    text.safe = "floor(x) <= 1";
    EXPECT_EQ(enclosureOf(text, {{.end = 2}}), Enclosure::Shown);
    for (const std::string safe : {"x <= 2", "ceil(x) <= 2", "mod(x, 1) < 1"}) {
        text.safe = safe;
        EXPECT_NE(enclosureOf(text, {{.end = 2}}), Enclosure::Shown) << safe;
        EXPECT_NE(enclosureOf(text, {{.end = 2.5}}), Enclosure::Shown) << safe;
    }
    text.modes = {{"x' = 1, y' = 0", "mod(x, 2) <= 1"}, {"x' = 1, y' = 1", "mod(x, 2) >= 1"}};
    text.safe = "y <= 2.5";
    expectEnclosedRefutation(text);
}

TEST(EncloseJumps, OrdinaryModelsComeOutEnclosed) {
    expectEnclosedRefutation(fromOrigin("state", "x' = -x + (mod(time, 0.1) < 0.03), y' = 0", "x <= 0.305"));
    expectEnclosedRefutation(fromOrigin("arbitrary", "x' = y, y' = step(time - 1) - x - y", "x <= 1.16"));
    expectEnclosedRefutation(fromOrigin("arbitrary", "x' = y, y' = square(time) - x - y/5", "x <= 5"));
    SafetyText text = fromOrigin("periodic", "", "x <= 3");
    text.modes = {{"x' = y, y' = y/4 - sign(x)", "", "1"}, {"x' = y, y' = -2*sign(x)", "", "0.3"}};
    text.initial = "x = 0 & y = 1";
    expectEnclosedRefutation(text);
}

TEST(EncloseJumps, ACautiousRunMeetsEachJumpAndCrossesItClearly) {
    const auto isClear = [](const std::string& rate, const std::vector<Vector>& points) {
        return isClearRun(fromOrigin("arbitrary", "x' = " + rate + ", y' = 0", "true"), {{0, points}});
    };
    EXPECT_TRUE(isClear("1 + step(x - 1)", {{0, 0}, {1, 0}, {3, 0}}));
    EXPECT_TRUE(isClear("1 + floor(x/2 + 1/2)", {{0, 0}, {1, 0}, {2.9, 0}}));
    EXPECT_FALSE(isClear("1 + step(x - 1)", {{0, 0}, {0.9, 0}, {3, 0}}));
    EXPECT_FALSE(isClear("sign(1 - x)", {{0, 0}, {1, 0}, {3, 0}}));
    EXPECT_FALSE(isClear("if abs(x - 1) < 1e-20 then -1 else 1", {{0, 0}, {1, 0}, {2, 0}}));
    EXPECT_FALSE(isClear("1 - 2*(mod(x + 8, 9) < 1e-20)", {{0, 0}, {1, 0}, {2, 0}}));
}

TEST(EncloseJumps, AStiffRunWithAStepOrAnInputRefutesWithoutAnEnclosure) {
    SafetyText text = fromOrigin("arbitrary", "x' = y - x, y' = 1e7*(step(time - 1) - y)", "x <= 0.5");
    const auto stepped = refutationOf(text);
    ASSERT_TRUE(stepped);
    EXPECT_FALSE(stepped->isEnclosed);
    text.inputs = "d = { assume = 'abs(d) <= 1' }";
    text.modes[0].ode = "x' = y - x, y' = 1e7*(d - y)";
    EXPECT_TRUE(refutationOf(text));
}

TEST(EncloseInputs, ASignalIsFollowedOnlyWhileItMeetsTheAssumption) {
    SafetyText text = fromOrigin("arbitrary", "x' = d, y' = 0", "x <= 1.5");
    const auto held = [](double time, const Rational& value) { return InputChange{time, {{"d", value}}}; };
    text.inputs = "d = { assume = 'abs(d) <= 1', value = '0' }";
    expectEndAt(text, "1 - 1/3", {{.end = 2}}, {held(0, 1), held(1, fraction(-1, 3))});
    EXPECT_NE(enclosureOf(text, {{.end = 2}}), Enclosure::Shown);
    const Rational tooMuch = 1 + fraction(1, 1'000'000'000'000'000'000);
    EXPECT_NE(enclosureOf(text, {{.end = 2}}, {held(0, tooMuch)}), Enclosure::Shown);
    EXPECT_NE(enclosureOf(text, {{.end = 2}}, {held(0, 1), held(1, tooMuch)}), Enclosure::Shown);
    for (const std::string bound : {"2 - x", "2 - time", "1 - floor(x)/2", "1e12*abs(x - 1.2)"}) {
        text.inputs = "d = { assume = '0 <= d & d <= " + bound + "' }";
        EXPECT_NE(enclosureOf(text, {{.end = 2}}, {held(0, 1)}), Enclosure::Shown) << bound;
    }
    text.inputs = "d = { assume = '0 <= d & d <= 2 - x' }";
    EXPECT_EQ(enclosureOf(text, {{.end = 4}}, {held(0, 1), held(0.9, fraction(1, 4))}), Enclosure::Shown);
}

} // namespace

} // namespace switchplane
