// Jumps whose argument is zero on a whole region, or is held there by an input, a parameter or the flag. The rates are
// piecewise constant, so each answer is a short sum.
#include "algebra/calculus.h"
#include "language/parser.h"
#include "language/printer.h"
#include "stability/stability.h"
#include "support/models.h"

#include <gmock/gmock.h>

namespace switchplane {

namespace {

using Check = CheckId::Kind;

constexpr std::array everyKind{SwitchingKind::State, SwitchingKind::Arbitrary, SwitchingKind::Periodic};

Model ofKind(SwitchingKind kind, const std::string& ode, const std::string& assumption = "") {
    Model model = planarModel({{ode, ""}});
    model.switching.kind = kind;
    model.modes[0].duration = kind == SwitchingKind::Periodic ? "0.7" : "";
    if (!assumption.empty())
        model.inputs = {{"d", assumption, ""}};
    return model;
}

Verdict verdictOf(const Model& model, Check kind) {
    return runCheck(withFixedValues(resolve(model)), {kind}, {Deadline(20)}).verdict;
}

Verdict invarianceOf(const std::string& set, Model model) {
    model.invariants = {{"set", set}};
    return verdictOf(model, Check::Invariant);
}

// NOLINTNEXTLINE(performance-unnecessary-value-param): the model is changed, which version 16 overlooks here.
Verdict safetyFromOrigin(const std::string& safe, Model model, double seconds = 20) {
    model.safeties.push_back({"claim", "x = 0 & y = 0", safe, ""});
    return runCheck(withFixedValues(resolve(model)), {Check::Safety}, {Deadline(seconds)}).verdict;
}

Stability stabilityVerdict(const Model& model) {
    return analyseStability(
               withFixedValues(resolve(model)), {Deadline(3)}, [](const Message&) {}, [](const StabilityResult&) {})
        .verdict;
}

Run runWithSignal(const Model& model, const std::string& signal, double until) {
    return Simulator(resolve(model)).run({.from = {1, 0}, .settings = {.until = until}, .inputs = {{"d", signal}}});
}

TEST(FlatJumps, ARunHasTheUsualValueOnAFlatPart) {
    const std::map<std::string, double> integrals{
        {"sign(deadzone(x, 1))", 1},  {"(x/max(abs(x), 1) = 1)", 2}, {"floor(log10(1000*sat(abs(x) + 1)))", 15},
        {"sign(max(x, 0))", 3},       {"(sat(x) >= 1)", 2},          {"(abs(x) > x)", 2},
        {"(floor(x) = 1)", 1},        {"floor(sat(x))", 0},          {"(sign(x) = 1)", 3},
        {"(mod(floor(x), 2) = 0)", 3}};
    for (const SwitchingKind kind : everyKind)
        for (const auto& [rate, integral] : integrals)
            EXPECT_NEAR(runOf(ofKind(kind, "x' = 1, y' = " + rate), {-2, 0}, 5).state[1], integral, 1e-7) << rate;
}

TEST(FlatJumps, AnInputHeldOnAJumpHasTheUsualValue) {
    for (const SwitchingKind kind : everyKind) {
        for (const std::string rate :
             {"(d > 0)", "(d >= 1)", "(d = 1)", "sign(d)", "floor(d)", "ceil(d)", "sign(d*x)", "sign(sin(d*x))"}) {
            Model model = ofKind(kind, "x' = 0, y' = " + rate, "0 <= d <= 1");
            EXPECT_NEAR(runWithSignal(model, "1:1,0:1,1:1", 3).state[1], 2, 1e-7) << rate;
            model.inputs[0].value = "step(time - 1)";
            EXPECT_NEAR(runOf(model, {1, 0}, 3).state[1], 2, 1e-7) << rate;
        }
        Model model = ofKind(kind, "x' = 0, y' = sign(d)", "abs(d) <= 1");
        model.inputs[0].value = "cos(pi*time)";
        EXPECT_NEAR(runOf(model, {1, 0}, 2.25).state[1], 0.25, 1e-7);
    }
}

TEST(FlatJumps, VerdictsUseTheUsualValueOnAFlatPart) {
    for (const SwitchingKind kind : everyKind) {
        for (const std::string rate : {"(sign(x) = 1)", "(sat(x) = 1)", "(floor(x) = 3)", "(max(x, 2) = x)",
                                       "(x/max(abs(x), 1) = 1)", "(log2(min(x, 2)) = 1)"})
            EXPECT_NE(invarianceOf("x > 2 & y = 0", ofKind(kind, "x' = 0, y' = " + rate)), Verdict::Proved) << rate;
        EXPECT_EQ(invarianceOf("x^2 < 1 & y = 0", ofKind(kind, "x' = 0, y' = sign(deadzone(x, 1))")), Verdict::Proved);
        EXPECT_NE(stabilityVerdict(ofKind(kind, "x' = if round(x) = 0 then x else -x, y' = -y")),
                  Stability::AsymptoticallyStable);
        Model gain = ofKind(kind, "x' = 0, y' = sign(p*x)^2 - 1");
        gain.parameters = {{.name = "p", .value = "1", .assume = "p = 0 | p = 1"}};
        EXPECT_EQ(invarianceOf("y >= 0", gain), Verdict::Refuted);
    }
}

TEST(FlatJumps, VerdictsCoverAnInputOnAJump) {
    for (const SwitchingKind kind : everyKind) {
        const Model faulty = ofKind(kind, "x' = if d = 1 then x else -x, y' = -y", "d = 0 | d = 1");
        EXPECT_EQ(invarianceOf("x <= 1", faulty), Verdict::Refuted);
        EXPECT_NE(stabilityVerdict(faulty), Stability::AsymptoticallyStable);
        const Model falling = ofKind(kind, "x' = if d > 0 then 1 else -1, y' = 0", "-1 <= d <= 0");
        EXPECT_EQ(invarianceOf("x <= 1", falling), Verdict::Proved);
        EXPECT_NE(safetyFromOrigin("x <= 1 | x >= 2 + y", falling, 1), Verdict::Refuted);
        EXPECT_EQ(invarianceOf("x >= 0", ofKind(kind, "x' = floor(d), y' = 0", "0 <= d <= 1")), Verdict::Proved);
    }
}

TEST(FlatJumps, AConditionOnTheFlagIsNoJump) {
    Model model = ofKind(SwitchingKind::Periodic, "x' = 1, y' = 0");
    model.region = "x <= (u = A ? 5 : 0.5)";
    EXPECT_EQ(safetyFromOrigin("x <= 2", model), Verdict::Refuted);
    model.region = "x <= (u = A ? 1 : 5)";
    EXPECT_EQ(safetyFromOrigin("x <= 2", model), Verdict::Proved);
}

TEST(FlatJumps, AConditionOnAStepMayBoundADomain) {
    Model model = planarModel({{"x' = 1, y' = 0", "x <= (if floor(x + 1/2) = 0 then 5 else -1)"}});
    EXPECT_NEAR(runOf(model, {0, 0}, 4).time, 0.5, 1e-7);
    EXPECT_EQ(safetyFromOrigin("x <= 0.3", model), Verdict::Refuted);
    EXPECT_NE(safetyFromOrigin("x <= 0.7", model, 1), Verdict::Refuted);
}

TEST(FlatJumps, ConstantsOnAJumpHaveTheUsualValue) {
    for (const SwitchingKind kind : everyKind) {
        EXPECT_EQ(runOf(ofKind(kind, "x' = sign(sin(pi)), y' = sign(cos(pi/2))"), {0, 0}, 1).state[0], 0);
        Model model = ofKind(kind, "x' = if k != 0 then x/k else 5, y' = 0");
        model.parameters = {{"k", "0"}};
        EXPECT_NEAR(runOf(model, {0, 0}, 1).state[0], 5, 1e-7);
    }
    for (int sixths = -13; sixths <= 13; ++sixths) {
        const Term angle = fraction(sixths, 6) * Term::pi();
        EXPECT_NEAR(approximate(Term::call(Function::Sin, {angle})), std::sin(approximate(angle)), 1e-14);
        EXPECT_NEAR(approximate(Term::call(Function::Cos, {angle})), std::cos(approximate(angle)), 1e-14);
    }
}

TEST(Seams, AnotherSwitchDoesNotCarryARunOverAThresholdThatItTendsTo) {
    for (const SwitchingKind kind : everyKind)
        EXPECT_NEAR(runOf(ofKind(kind, "x' = 1 - x, y' = step(x - 1) + square(2*pi*time)"), {0, 0}, 100).state[1], 0,
                    1e-6);
}

TEST(Seams, TwoSpellingsOfOneSeamLeaveNoGap) {
    const auto endOf = [](const std::string& rate) {
        return runOf(ofKind(SwitchingKind::State, "x' = 1, y' = " + rate), {-3, 0}, 6);
    };
    EXPECT_NEAR(endOf("sat(mod(x - 1, -1))").state[1], -3, 1e-7);
    EXPECT_EQ(endOf("ceil(sawtooth(2*x))").ending, Ending::Horizon);
}

TEST(Seams, ARelayTracksASquareWave) {
    const Model model = ofKind(SwitchingKind::State, "x' = -5*sign(x - square(time)), y' = 0");
    EXPECT_NEAR(runOf(model, {1, 0}, 4, {.sliding = Sliding::Filippov}).state[0], -1, 1e-7);
}

TEST(Seams, AnOddRootBringsARunToRest) {
    const switchplane::Run run = runOf(ofKind(SwitchingKind::State, "x' = y, y' = -x^(1/5) - y^(1/3)"), {1, 0}, 20);
    EXPECT_EQ(run.ending, Ending::Horizon);
    EXPECT_NEAR(norm(run.state), 0, 1e-9);
    const switchplane::Run aside = runOf(ofKind(SwitchingKind::State, "x' = -(x - 1)^(1/3), y' = 0"), {3, 0}, 10);
    EXPECT_EQ(aside.ending, Ending::Horizon);
    EXPECT_NEAR(aside.state[0], 1, 1e-9);
}

TEST(StateBoundInputs, ASignalThatBreaksItsAssumptionEndsTheRun) {
    const Model model = ofKind(SwitchingKind::State, "x' = -d, y' = 0", "0 <= d <= x");
    const switchplane::Run run = runWithSignal(model, "0.5:1", 5);
    EXPECT_EQ(run.ending, Ending::Undefined);
    EXPECT_NEAR(run.time, 1, 1e-7);
}

TEST(StateBoundInputs, ARunIsStuckWhereNoValueCanBeHeld) {
    const auto neverStuck = [](const std::string& assumption) {
        return verdictOf(ofKind(SwitchingKind::State, "x' = d, y' = 0", assumption), Check::NoStuckStates);
    };
    EXPECT_NE(neverStuck("0 <= d <= 1 - x"), Verdict::Proved);
    EXPECT_NE(neverStuck("d = x"), Verdict::Proved);
    EXPECT_EQ(neverStuck("abs(d) <= abs(x)"), Verdict::Proved);
}

TEST(LinearChains, AnOrderBetweenTwoLagsIsKept) {
    Model model = ofKind(SwitchingKind::State, "x' = a - x, y' = b - y");
    model.parameters = {{.name = "a", .value = "1", .assume = "a > 0"},
                        {.name = "b", .value = "2", .assume = "b >= a"}};
    EXPECT_EQ(invarianceOf("x <= y", model), Verdict::Proved);
}

TEST(Spelling, WhatCouldBeMisreadIsMarkedOrRefused) {
    const Scope scope(std::vector<std::string>{"x"});
    EXPECT_EQ(toString(parseTerm("2*3^x", scope), Notation::Latex), "2 \\cdot 3^{x}");
    EXPECT_THROW(parseTerm("e^-2x", scope), InputError);
    EXPECT_NEAR(approximate(parseTerm("[1; 2].'*(1./[2; 4])", scope)), 1, 1e-15);
}

} // namespace

} // namespace switchplane
