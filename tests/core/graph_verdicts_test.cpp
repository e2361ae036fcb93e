#include "base/collections.h"
#include "base/input_error.h"
#include "jobs/job.h"
#include "support/graph_claims.h"
#include "support/refuting.h"

namespace switchplane {

namespace {

using testing::ElementsAre;
using testing::HasSubstr;

Claimed claimedThermostat(const std::string& offGuard = "x >= 21") {
    return Claimed::graph({"x"}, {{"Off", "x' = -x/10", "x >= 18"}, {"On", "x' = 5 - x/10", "x <= 22"}},
                          {{"Off", "On", "x <= 19"}, {"On", "Off", offGuard}}, "Off");
}

Claimed claimedNeuron(const std::string& when = "v >= 1", const std::string& reset = "v := 0") {
    return Claimed::graph({"v"}, {{"Run", "v' = 1.5 - v"}},
                          {{.from = "Run", .to = "Run", .when = when, .reset = reset}});
}

Claimed claimedBall(const std::string& bounce) {
    return Claimed::graph({"h", "v"}, {{"Fly", "h' = v, v' = -10", "h >= 0"}},
                          {{.from = "Fly", .to = "Fly", .guard = "h = 0 & v < 0", .reset = "v := -" + bounce + "*v"}});
}

double valueIn(const CheckResult& result, const std::string& name) {
    return result.witness.at(indexNamed(result.witness, name).value()).value;
}

void expectEnclosed(const CheckResult& result) {
    EXPECT_EQ(result.verdict, Verdict::Refuted) << render(result.explanation);
    EXPECT_TRUE(result.isEnclosed) << render(result.explanation);
}

/// With a plan that the test dictates, so that no simulator stands between a false plan and the enclosure.
Enclosure enclosureOfPlan(const System& system, const RunPlan& plan) {
    const ExactStart start = firstStart(system);
    ExecutionRules rules(system, system.safeties[0].safe, start);
    return encloseRun(rules, plan, Deadline(60));
}

TEST(BlockedModes, AGraphHasOneCheckForEachModeAndNoOtherCondition) {
    const System system = claimedThermostat().system();
    EXPECT_THAT(checksOf(system),
                ElementsAre(CheckId{CheckId::Kind::NoStuckStates, 0}, CheckId{CheckId::Kind::NoStuckStates, 1}));
    EXPECT_EQ(subjectOf(system, checksOf(system)[1]), "On");
}

TEST(BlockedModes, AGuardOutsideTheDomainBlocksItsModeAlone) {
    const Claimed blocked = claimedThermostat("x >= 23");
    EXPECT_EQ(blocked.goesOn(0).verdict, Verdict::Proved);
    const CheckResult result = blocked.goesOn(1);
    EXPECT_EQ(result.verdict, Verdict::Refuted);
    EXPECT_EQ(valueIn(result, "x"), 22);
    EXPECT_THAT(result.modes, ElementsAre(1));
}

TEST(BlockedModes, AShortestStayBlocksARunThatArrivesEarly) {
    Claimed slow = claimedThermostat();
    slow.model.transitions[1].after = "3";
    const CheckResult result = slow.goesOn(1);
    EXPECT_LT(valueIn(result, "stay"), 3);
    EXPECT_EQ(result.transition, 1);
    EXPECT_THAT(render(result.explanation), HasSubstr("shortest stay"));
}

TEST(BlockedModes, ALongestStayNeedsATransitionByThen) {
    Claimed timed = Claimed::graph({"x"}, {{.name = "A", .ode = "x' = 1", .longest = "2"}},
                                   {{.from = "A", .to = "A", .after = "2"}});
    EXPECT_EQ(timed.goesOn(0).verdict, Verdict::Proved);
    timed.model.transitions[0].after = "2.001";
    EXPECT_EQ(valueIn(timed.goesOn(0), "stay"), 2);
    timed.model.transitions[0] = {.from = "A", .to = "A", .when = "stay >= 2"};
    EXPECT_EQ(timed.goesOn(0).verdict, Verdict::Proved);
}

TEST(BlockedModes, TheTargetsDomainIsTestedAfterTheReset) {
    Claimed saw =
        Claimed::graph({"x"}, {{"A", "x' = 1", "0 <= x <= 1"}}, {{.from = "A", .to = "A", .reset = "x := x - 1"}});
    EXPECT_EQ(saw.goesOn(0).verdict, Verdict::Proved);
    saw.model.transitions[0].reset = "x := x - 2";
    EXPECT_THAT(render(saw.goesOn(0).explanation), HasSubstr("outside that mode's domain"));
}

TEST(BlockedModes, AWhenThatHoldsAlreadyIsNoWayOut) {
    Claimed capped = claimedNeuron();
    capped.model.modes[0].domain = "v <= 1";
    const CheckResult result = capped.goesOn(0);
    EXPECT_EQ(valueIn(result, "v"), 1);
    EXPECT_EQ(valueIn(result, "stay"), 0);
    capped.model.transitions[0].when = "v > 1";
    EXPECT_EQ(capped.goesOn(0).verdict, Verdict::Proved);
}

TEST(BlockedModes, AJumpInAFieldBlocksOnlyWhereItPushesBack) {
    Claimed relay = Claimed::graph({"x"}, {{"A", "x' = 2 + sign(x)"}}, {});
    EXPECT_EQ(relay.goesOn(0).verdict, Verdict::Proved);
    relay.model.modes[0].ode = "x' = -sign(x)";
    EXPECT_EQ(valueIn(relay.goesOn(0), "x"), 0);
    relay.model.transitions = {{.from = "A", .to = "A", .guard = "x = 0", .reset = "x := 1"}};
    EXPECT_EQ(relay.goesOn(0).verdict, Verdict::Proved);
}

TEST(GraphInvariants, ABounceKeepsTheEnergyUnlessItAddsSome) {
    EXPECT_EQ(claimedBall("1").invariant("v^2 + 20*h <= 100").verdict, Verdict::Proved);
    const CheckResult result = claimedBall("1.001").invariant("v^2 + 20*h <= 100");
    EXPECT_EQ(result.transition, 0);
    EXPECT_LT(valueIn(result, "v"), -10 / 1.001);
    EXPECT_THAT(render(result.explanation), HasSubstr("from Fly to Fly"));
    EXPECT_EQ(std::get<CheckResult>(decodeReply(encodeReply(result))).transition, 0);
}

TEST(GraphInvariants, AFailingFlowNamesItsModeAndNoTransition) {
    const CheckResult result = claimedThermostat().invariant("mode = On -> x <= 19");
    EXPECT_THAT(result.modes, ElementsAre(1));
    EXPECT_EQ(result.transition, std::nullopt);
}

TEST(GraphInvariants, ResetsUseTheValuesFromBefore) {
    const Claimed swap =
        Claimed::graph({"x", "y"}, {{"A", "x' = 0, y' = 0"}}, {{.from = "A", .to = "A", .reset = "x := y, y := x"}});
    EXPECT_EQ(swap.invariant("x + y = 1").verdict, Verdict::Proved);
    expectEnclosed(swap.safety("x = 0 & y = 1", "y > 0.5"));
}

TEST(GraphInvariants, StaysBoundWhatAModeCanDo) {
    const Claimed tank =
        Claimed::graph({"x"}, {{.name = "Fill", .ode = "x' = 1", .longest = "2"}, {"Drain", "x' = -1", "x >= 0"}},
                       {{"Fill", "Drain"}, {"Drain", "Fill", "x <= 1"}}, "Fill");
    const std::string bounds = "x <= 3 & (mode = Fill -> x <= 1 + stay)";
    EXPECT_EQ(tank.safety("x = 0", "x <= 3", bounds).verdict, Verdict::Proved);
    expectEnclosed(tank.safety("x = 0", "x <= 2.5", bounds));
}

TEST(GraphInvariants, AnInputIsCoveredAcrossResets) {
    Claimed pushed = Claimed::graph({"x"}, {{.name = "A", .ode = "x' = d", .longest = "1"}},
                                    {{.from = "A", .to = "A", .reset = "x := x/2"}});
    pushed.model.inputs = {{"d", "abs(d) <= 1"}};
    EXPECT_EQ(pushed.invariant("x <= 1 + stay").verdict, Verdict::Proved);
    EXPECT_EQ(pushed.invariant("x <= 0.9 + stay").transition, 0);
    expectEnclosed(pushed.safety("x = 0", "x <= 1.7"));
}

TEST(GraphSafety, AWhenIsForcedButOnlyAsItTurnsTrue) {
    for (const char* when : {"v >= 1", "v > 1", "v = 1"}) {
        SCOPED_TRACE(when);
        EXPECT_EQ(claimedNeuron(when).safety("0 <= v <= 0.5", "v <= 1", "v < 1").verdict, Verdict::Proved);
        expectEnclosed(claimedNeuron(when).safety("v = 1.2", "v <= 1.3"));
    }
    expectEnclosed(claimedNeuron("v >= 1").safety("v = 1", "v <= 1"));
    EXPECT_EQ(claimedNeuron("v > 1").safety("v = 1", "v <= 1").verdict, Verdict::Proved);
}

TEST(GraphSafety, TheInstantOfAWhenMustBeSafe) {
    expectEnclosed(claimedNeuron().safety("v = 0", "v < 1", "v < 1"));
    EXPECT_EQ(claimedNeuron().invariant("v < 1").verdict, Verdict::Refuted);
}

TEST(GraphSafety, AWhenThatIsNotEnabledLetsTheRunPass) {
    Claimed late = claimedNeuron();
    // From 0, the threshold is reached at the time log 3 = 1.0986.
    late.model.transitions[0].after = "1.1";
    expectEnclosed(late.safety("v = 0", "v <= 1.2", "v < 1"));
    late.model.transitions[0].after = "1.09";
    EXPECT_NE(late.briefly().safety("v = 0", "v <= 1.2").verdict, Verdict::Refuted);
}

TEST(GraphSafety, WhensThatFireTogetherAreBothTaken) {
    // Each reset alone gives 1, and one after the other they give 2.
    const Claimed pair = Claimed::graph({"x", "y", "a", "b"}, {{"A", "x' = 1, y' = 1, a' = 0, b' = 0"}},
                                        {{.from = "A", .to = "A", .when = "x >= 1", .reset = "a := 1"},
                                         {.from = "A", .to = "A", .when = "y >= 1", .reset = "b := 1"}})
                             .briefly();
    const std::string start = "x = 0 & y = 0 & a = 0 & b = 0";
    EXPECT_NE(pair.safety(start, "a + b <= 1", "x = y & a + b <= 1 & (x < 1 -> a = 0 & b = 0)").verdict,
              Verdict::Proved);
    EXPECT_EQ(enclosureOfPlan(pair.withSafety(start, "x <= 2 | a = b"), {{.end = 1}, {.end = 3, .transition = 0}}),
              Enclosure::Doubtful);
    EXPECT_EQ(pair.invariant("a <= 1 & b <= 1").verdict, Verdict::Proved);
}

TEST(GraphSafety, ABallThatBouncesByAWhenStaysAboveTheFloor) {
    const Claimed ball = Claimed::graph({"h", "v"}, {{"Fly", "h' = v, v' = -10"}},
                                        {{.from = "Fly", .to = "Fly", .when = "h <= 0", .reset = "v := -v/2"}});
    EXPECT_EQ(ball.safety("h = 5 & v = 0", "h >= 0").verdict, Verdict::Proved);
    expectEnclosed(ball.safety("h = 0 & v = -1", "h >= -1"));
}

TEST(GraphSafety, ARunThroughBouncesIsEnclosed) {
    // The peaks are 5, 5 * 1.1^2 and 5 * 1.1^4 = 7.3205.
    const CheckResult result = claimedBall("1.1").safety("h = 5 & v = 0", "h <= 7.3");
    expectEnclosed(result);
    EXPECT_GT(result.run.value().settings.until.value(), 1 + 2.2 + 1.21 - 0.07);
}

TEST(GraphSafety, TheModelsInvariantsAreTried) {
    Claimed ball = claimedBall("0.5");
    ball.model.invariants = {{"false at the start", "v^2 + 20*h <= 1"}, {"energy", "v^2 + 20*h <= 100"}};
    EXPECT_EQ(ball.safety("h = 5 & v = 0", "h <= 5").verdict, Verdict::Proved);
}

TEST(GraphSafety, TheInitialSetMayNameTheStartMode) {
    const Claimed apart = Claimed::graph({"x"}, {{"Down", "x' = -1"}, {"Up", "x' = 1"}}, {});
    EXPECT_EQ(apart.safety("x = 0 & mode = Down", "x <= 0").verdict, Verdict::Proved);
    EXPECT_EQ(apart.safety("x = 0", "x <= 0").run.value().mode, "Up");
}

TEST(GraphSafety, AnUnsafeStateAfterAResetCountsThoughNoTimePassesThere) {
    const Claimed spike = Claimed::graph(
        {"x"}, {{"A", "x' = 1", "x <= 1"}, {.name = "B", .ode = "x' = 0", .longest = "0"}},
        {{.from = "A", .to = "B", .guard = "x >= 1", .reset = "x := 5"}, {.from = "B", .to = "A", .reset = "x := 0"}},
        "A");
    const CheckResult result = spike.safety("x = 0", "x <= 2");
    expectEnclosed(result);
    EXPECT_EQ(result.transition, 0);
}

TEST(GraphSafety, AResetWithKinksAndStepsIsFollowed) {
    const Claimed wrap =
        Claimed::graph({"x", "y"}, {{"A", "x' = 1, y' = 0"}},
                       {{.from = "A", .to = "A", .when = "x >= 2.5", .reset = "x := mod(x, 1), y := min(y + 1, 3)"}});
    expectEnclosed(wrap.safety("x = 0 & y = 0", "y <= 2.5"));
    EXPECT_EQ(wrap.safety("x = 0 & y = 0", "y <= 3").verdict, Verdict::Proved);
}

TEST(GraphSafety, AStiffRunThroughAWhenPassesTheCautiousTests) {
    const Claimed stiff =
        Claimed::graph({"x", "y", "n"}, {{"A", "x' = 1, y' = 1e7*(x - y), n' = 0"}},
                       {{.from = "A", .to = "A", .when = "x >= 1", .reset = "x := 0, y := 0, n := n + 1"}});
    const System system = stiff.withSafety("x = 0 & y = 0 & n = 0", "n + y <= 2.5");
    const Window window;
    EXPECT_FALSE(UnsafeRunSearch(system, system.safeties[0], window).tryRuns(12, Deadline(120)).value().isEnclosed);
}

TEST(GraphEnclosures, NoPlanGetsPastAWhen) {
    const System system = claimedNeuron().withSafety("v = 0", "v <= 1");
    for (const double end : {std::log(3), 2.0})
        EXPECT_EQ(enclosureOfPlan(system, {{.end = end}}), Enclosure::Doubtful);
}

TEST(GraphEnclosures, NoPlanFiresAWhenThatHasNotTurned) {
    const RunPlan atOnce{{.end = 0}, {.end = 0.1, .transition = 0}};
    const RunPlan later{{.end = std::log(3)}, {.end = 1.2, .transition = 0}};
    const Claimed neuron = claimedNeuron("v >= 1", "v := -5");
    EXPECT_EQ(enclosureOfPlan(neuron.withSafety("v = 0", "v >= -1"), later), Enclosure::Shown);
    EXPECT_EQ(enclosureOfPlan(neuron.withSafety("v = 1", "v >= -1"), atOnce), Enclosure::Doubtful);
    EXPECT_EQ(enclosureOfPlan(neuron.withSafety("v = 1.1", "v >= -1"), later), Enclosure::Doubtful);
}

TEST(GraphEnclosures, NoPlanBreaksAGuardOrAStay) {
    const auto enclosureWith = [](const std::string& guard, const std::string& after, const std::string& longest) {
        const Claimed kick =
            Claimed::graph({"x"}, {{.name = "A", .ode = "x' = 1", .longest = longest}},
                           {{.from = "A", .to = "A", .guard = guard, .after = after, .reset = "x := -5"}});
        return enclosureOfPlan(kick.withSafety("x = 0", "x >= 0"), {{.end = 1}, {.end = 1.1, .transition = 0}});
    };
    EXPECT_EQ(enclosureWith("x >= 1", "1", "1"), Enclosure::Shown);
    EXPECT_EQ(enclosureWith("x > 1", "", "1"), Enclosure::Doubtful);
    EXPECT_EQ(enclosureWith("", "1 + 1e-15", "1"), Enclosure::Doubtful);
    EXPECT_EQ(enclosureWith("x >= 1", "", "1 - 1e-15"), Enclosure::Doubtful);
}

TEST(HeldValues, AnAssignmentCanBreakAnInvariant) {
    const Claimed hold = Claimed::sampled({"x", "a"}, "x' = a, a' = 0", "a := -sat(x);", "1");
    EXPECT_EQ(hold.invariant("abs(a) <= 1").verdict, Verdict::Proved);
    EXPECT_EQ(hold.invariant("abs(a) <= 0.9").verdict, Verdict::Refuted);
}

TEST(HeldValues, SampledFeedbackOvershootsOnlyIfThePeriodIsLong) {
    // One period takes x to (1 - T) x.
    EXPECT_EQ(Claimed::sampled({"x", "a"}, "x' = a, a' = 0", "a := -x;", "1").safety("x = 1", "x >= 0").verdict,
              Verdict::Proved);
    expectEnclosed(Claimed::sampled({"x", "a"}, "x' = a, a' = 0", "a := -x;", "2.5").safety("x = 1", "x <= 2"));
}

TEST(HeldValues, EveryValueThatTheTestsAllowIsCovered) {
    const Claimed any = Claimed::sampled({"x", "a"}, "x' = a, a' = 0", "a := *; ?0 <= a <= 2;", "1");
    EXPECT_EQ(any.invariant("a <= 2").verdict, Verdict::Proved);
    EXPECT_EQ(any.invariant("a <= 1.99").verdict, Verdict::Refuted);
    expectEnclosed(any.safety("x = 0 & a = 0", "a <= 1.99"));
}

TEST(HeldValues, InitMayAssignToo) {
    Claimed still = Claimed::sampled({"x"}, "x' = 0", "", "1");
    still.model.switching.init += " x := *; ?0 <= x <= 1;";
    EXPECT_EQ(still.safety("x = 7", "x <= 1").verdict, Verdict::Proved);
    EXPECT_EQ(still.safety("x = 0", "x < 1").verdict, Verdict::Refuted);
}

TEST(GraphFingerprints, EachPartOfAGraphCounts) {
    const auto printsAfter = [](const std::function<void(Model&)>& edit) {
        Claimed claimed = claimedThermostat();
        claimed.model.invariants = {{"band", "x <= 22"}};
        edit(claimed.model);
        const System system = claimed.withSafety("x = 20", "x <= 22");
        return mapped(checksOf(system), [&](CheckId id) { return fingerprint(system, id); });
    };
    const auto before = printsAfter([](Model&) {});
    // Off, On, the invariant and the safety claim.
    const auto changes = [&](const std::function<void(Model&)>& edit) {
        std::vector<bool> changed;
        std::ranges::transform(before, printsAfter(edit), std::back_inserter(changed), std::not_equal_to());
        return changed;
    };
    for (const auto edit : std::initializer_list<void (*)(Model&)>{
             [](Model& model) { model.transitions[1].guard = "x >= 20"; },
             [](Model& model) { model.transitions[1].when = "x >= 21"; },
             [](Model& model) { model.transitions[1].after = "1"; },
             [](Model& model) { model.transitions[1].reset = "x := 20"; },
             [](Model& model) { model.transitions[1].to = "On"; }, [](Model& model) { model.modes[1].longest = "1"; }})
        EXPECT_THAT(changes(edit), ElementsAre(false, true, true, true));
    EXPECT_THAT(changes([](Model& model) { model.modes[1].domain = "x <= 21"; }), ElementsAre(true, true, true, true));
    EXPECT_THAT(changes([](Model& model) { model.switching.start = "On"; }), ElementsAre(false, false, false, true));
    EXPECT_THAT(changes([](Model& model) { model.invariants[0].formula = "x <= 23"; }),
                ElementsAre(false, false, true, true));
    EXPECT_THAT(changes([](Model& model) { model.modes[0].position = {1, 2}; }), testing::Each(false));
}

TEST(GraphRepairs, AreRefused) {
    EXPECT_THROW(repair(claimedThermostat().model, {.closeDomains = true}, {Deadline(5)}), InputError);
}

} // namespace

} // namespace switchplane
