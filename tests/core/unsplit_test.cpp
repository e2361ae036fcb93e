#include "base/collections.h"
#include "base/text.h"
#include "formats/csv.h"
#include "language/printer.h"
#include "numeric/hazards.h"
#include "numeric/precise.h"
#include "portrait/equilibria.h"
#include "support/models.h"

#include <fmt/format.h>
#include <gmock/gmock.h>

namespace switchplane {

namespace {

const RunSettings slidingOn{.sliding = Sliding::Filippov};

/// `rest` follows the line that opens `[switching]`.
Model modelInXy(const std::string& rest) {
    return readModel("format = 1\nvariables = ['x', 'y']\n[switching]\n" + rest);
}

std::string modeTable(const std::string& name, const std::string& ode, const std::string& more = "") {
    return fmt::format("\n[[mode]]\nname = '{}'\node = \"{}\"\n{}\n", name, ode, more);
}

Model singleMode(const std::string& ode, const std::string& more = "") {
    return modelInXy("kind = 'state'" + modeTable("A", ode, more));
}

/// `{0}` in the rate is the variable, `{1}` its number, and `{2}` the variable before it.
Model manyRelays(int count, const std::string& rate) {
    Model model;
    std::vector<std::string> equations;
    for (int i = 1; i <= count; ++i) {
        model.variables.push_back(fmt::format("x{}", i));
        equations.push_back(fmt::format(fmt::runtime("{0}' = " + rate), model.variables.back(), i,
                                        i == 1 ? "(-1)" : fmt::format("x{}", i - 1)));
    }
    model.modes.push_back({.name = "A", .ode = joined(equations, ", ")});
    return model;
}

std::vector<std::string> namesEntered(const Model& model, const Run& run) {
    const System system = resolve(model);
    return mapped(run.events, [&](const Event& event) { return nameOf(event.to, event.toPiece, system); });
}

TEST(Pieces, NewFunctionsHaveTheirValuesInEveryKindOfNumber) {
    const Term x = Term::named("x");
    const Term guarded = Term::call(Function::When, {x, Term::call(Function::Log, {x})});
    const Term term = Term::power(x, fraction(1, 3)) + Term::power(x, fraction(2, 3)) +
                      Term::call(Function::Atan, {x}) + Term::call(Function::Floor, {x / 3}) + guarded;
    const Tape tape({term}, {"x"});
    const double at = -8;
    const double expected = -2 + 4 + std::atan(at) - 3;
    EXPECT_NEAR(tape.value(Vector{at}), expected, 1e-14);
    EXPECT_NEAR(preciseValue(term, {"x"}, &at), expected, 1e-14);
    EXPECT_NEAR(tape.jacobian({at})[0], 1.0 / 12 - 1.0 / 3 + 1.0 / 65, 1e-14);
    const Interval range = tape.value(std::vector{Interval(-8.001, -7.999)});
    EXPECT_TRUE(range.low < expected && expected < range.high && range.width() < 0.01);
    EXPECT_FALSE(Hazards({term}, {"x"}).poleIn({Interval(-2, -1)}));
    EXPECT_TRUE(Hazards({term}, {"x"}).poleIn({Interval(-1, 1)}));
}

TEST(Pieces, StepsOfAStaircaseAreLocatedAndNamed) {
    const Model model = singleMode("x' = 1 + floor(x), y' = sign(y)");
    const auto run = runOf(model, {0, -1}, 2);
    EXPECT_THAT(namesEntered(model, run), testing::ElementsAre("A_2_1", "A_2_2", "A_2_3"));
    EXPECT_NEAR(run.events.at(2).time, 11.0 / 6, 1e-12);
    EXPECT_EQ(toString(run.motion.value().piece.condition()), "x >= 3 & x <= 4 & y <= 0");
}

TEST(Pieces, TheUsualValueComesFirstUnlessAPieceIsAskedFor) {
    const Model model =
        modelInXy("kind = 'arbitrary'" + modeTable("A", "x' = 2*heaviside(x) - 1, y' = 1 - 2*heaviside(-y)"));
    EXPECT_THAT(runOf(model, {0, 0}, 1).state, testing::Pointwise(testing::DoubleNear(1e-12), Vector{1, -1}));
    const RunRequest request{.from = {0, 0}, .mode = "A_4", .settings = {.until = 1}};
    validateRun(request, resolve(model));
    EXPECT_THAT(Simulator(resolve(model)).run(request).state,
                testing::Pointwise(testing::DoubleNear(1e-12), Vector{-1, 1}));
}

TEST(Pieces, JumpsAreCrossedAndSlidAlongInEveryKind) {
    const std::string ode = "x' = -sign(x) + 1/2, y' = heaviside(y - 1) + 1";
    const std::vector<std::string> kinds{"kind = 'state'" + modeTable("A", ode + " + floor(y/100)"),
                                         "kind = 'arbitrary'" + modeTable("A", ode) + modeTable("B", ode),
                                         "kind = 'slow'\ndwell = 0.3" + modeTable("A", ode) + modeTable("B", ode),
                                         "kind = 'periodic'" + modeTable("A", ode, "duration = 0.25") +
                                             modeTable("B", ode, "duration = 0.75"),
                                         "kind = 'controlled'\ninit = 'u := A;'\ncontroller = 't := 0;'\nsample = 0.2" +
                                             modeTable("A", ode, "domain = 't <= 0.15'")};
    for (const std::string& kind : kinds) {
        SCOPED_TRACE(kind);
        const auto stopped = runOf(modelInXy(kind), {0.85, 0}, 3);
        EXPECT_EQ(stopped.cause, StuckCause::AttractingSurface);
        EXPECT_NEAR(stopped.time, 1.7, 1e-9);
        const auto slid = runOf(modelInXy(kind), {0.85, 0}, 3, slidingOn);
        EXPECT_EQ(slid.ending, Ending::Horizon);
        EXPECT_NEAR(slid.state[0], 0, 1e-9);
        EXPECT_NEAR(slid.state[1], 5, 1e-9);
    }
}

TEST(Pieces, AControllerReadsFloorWithItsUsualValue) {
    const Model model = modelInXy("kind = 'controlled'\ninit = 'u := A;'\nsample = 0.1\n"
                                  "controller = 'if (mod(time, 1) < 0.25) { u := A; } else { u := B; }'" +
                                  modeTable("A", "x' = 1, y' = 0") + modeTable("B", "x' = 0, y' = 1"));
    EXPECT_NEAR(runOf(model, {0, 0}, 20).state[0], 6, 1e-9);
}

TEST(Pieces, ASeamDoesNotChangeTheMode) {
    for (const char* rate : {"1 + heaviside(x - 1)", "1 + floor(x/2 + 1/2)"}) {
        const Model model = modelInXy("kind = 'state'" + modeTable("B", "x' = -1, y' = 0") +
                                      modeTable("A", fmt::format("x' = {}, y' = 0", rate)));
        const System system = resolve(model);
        for (const Policy policy : {Policy::Late, Policy::Early}) {
            const auto run =
                Simulator(system).run({{0, 0}, system.modes.back().name, "", {.until = 1.5, .policy = policy}});
            EXPECT_NEAR(run.state[0], 2, 1e-9) << rate;
        }
    }
}

TEST(Pieces, ASplitOfTheDomainIsNoSwitch) {
    const auto run = runOf(singleMode("x' = 1, y' = 0", "domain = 'y <= floor(x)'"), {0, 0}, 5.5);
    EXPECT_EQ(run.ending, Ending::Horizon);
    EXPECT_EQ(run.switches, 0);
    Model bounded = singleMode("x' = 1, y' = 0");
    bounded.region = "floor(x) <= 2";
    const auto left = runOf(bounded, {0, 0}, 5);
    EXPECT_EQ(left.ending, Ending::LeftRegion);
    EXPECT_NEAR(left.time, 3, 1e-9);
}

TEST(Pieces, TheEarlyPolicyFindsADomainWithSteps) {
    const Model model = modelInXy("kind = 'state'" + modeTable("A", "x' = 1, y' = 0") +
                                  modeTable("B", "x' = 1, y' = 1", "domain = 'floor(x) >= 3'"));
    EXPECT_NEAR(runOf(model, {0, 0}, 5.5, {.policy = Policy::Early}).state[1], 2.5, 1e-9);
}

TEST(Pieces, APieceWithoutAValueEndsTheRun) {
    const auto run = runOf(singleMode("x' = -1, y' = 1/floor(x)"), {2.5, 0}, 5);
    EXPECT_EQ(run.ending, Ending::Undefined);
    EXPECT_NEAR(run.state[1], 1.25, 1e-9);
}

TEST(Pieces, ManySurfacesAreLeftAtOnce) {
    const Vector origin(20);
    EXPECT_NEAR(runOf(manyRelays(20, "sign({0}) + 2*(-1)^{1}"), origin, 1).state[18], -3, 1e-9);
    EXPECT_NEAR(runOf(manyRelays(20, "sign({0}) + 2*sign({2})"), origin, 1).state[19], -3, 1e-9);
}

TEST(Pieces, ManyRelaysSlideAtOnce) {
    for (const int count : {3, 6, 20}) {
        const Model model = manyRelays(count, "-sign({0}) + t/4");
        const Vector origin(static_cast<size_t>(count));
        EXPECT_EQ(runOf(model, origin, 6).cause, StuckCause::AttractingSurface);
        const auto run = runOf(model, origin, 6, slidingOn);
        EXPECT_EQ(run.ending, Ending::Horizon) << count;
        EXPECT_NEAR(run.state[2], 0.5, 1e-8);
    }
}

TEST(Pieces, ThousandsOfPiecesArePassedInBothDirections) {
    for (const double until : {1500.25, -1500.25})
        EXPECT_NEAR(runOf(singleMode("x' = mod(t, 1), y' = 0"), {0, 0}, until).state[0],
                    until > 0 ? 750.03125 : -750.21875, 1e-6);
}

Simulator drivenBy(const std::string& inputs, const std::string& ode = "x' = d, y' = 1") {
    return Simulator(resolve(singleMode(ode, "[inputs]\n" + inputs)));
}

TEST(Inputs, AGivenSignalComesBeforeTheValue) {
    const Simulator simulator = drivenBy("d = { assume = 'abs(d) <= 2', value = 'square(pi*time)' }");
    const auto own = simulator.run({.from = {0, 0}, .settings = {.until = 1.25}}, {.mostPoints = 1000});
    EXPECT_NEAR(own.state[0], 0.75, 1e-9);
    EXPECT_EQ(own.switches, 0);
    EXPECT_EQ(own.trace.stateAt(0.999)[2], 1);
    EXPECT_EQ(own.trace.stateAt(1.001)[2], -1);
    EXPECT_THAT(runsAsCsv({&own}, simulator.system()), testing::StartsWith("time,x,y,d,mode\n0,0,0,1,A\n"));
    EXPECT_NEAR(simulator.run({.from = {0, 0}, .settings = {.until = 3}, .inputs = {{"d", "2:0.5,-1:1"}}}).state[0],
                -1.5, 1e-9);
}

TEST(Inputs, AnInputMayCarryTheRunOverASurface) {
    for (const char* ode : {"x' = sign(d - y), y' = 1", "x' = sign(d - y) + floor(y/9), y' = 1"}) {
        const auto run = drivenBy("d = { assume = 'abs(d) <= 5' }", ode)
                             .run({.from = {0, 0}, .settings = {.until = 4}, .inputs = {{"d", "5:1,-1:1,2.5"}}});
        EXPECT_NEAR(run.state[0], -1, 1e-9) << ode;
        EXPECT_EQ(run.switches, 3);
    }
}

TEST(Inputs, RandomSignalsAreSeededAndMeetTheirAssumptions) {
    using Test = std::function<bool(double y, double d, double w)>;
    const std::vector<std::pair<std::string, Test>> cases{
        {"100 <= d <= 101", [](double, double d, double) { return d >= 100 && d <= 101; }},
        {"d = 1 | d = -3", [](double, double d, double) { return d == 1 || d == -3; }},
        {"d^2 + w^2 <= 0.01", [](double, double d, double w) { return std::hypot(d, w) <= 0.1 + 1e-12; }},
        {"abs(d) <= abs(y - 5)", [](double y, double d, double) { return std::abs(d) <= std::abs(y - 5) + 1e-9; }},
        {"y <= d <= y + 0.1", [](double y, double d, double) { return std::abs(d - y - 0.05) <= 0.05 + 1e-9; }}};
    for (const auto& [assumption, isMet] : cases) {
        SCOPED_TRACE(assumption);
        const Simulator simulator =
            drivenBy(fmt::format("d = {{ assume = '{}' }}\nw = {{ assume = 'abs(w) <= 1' }}", assumption));
        const auto runWith = [&](int seed) {
            return simulator.run({.from = {0, 0}, .settings = {.seed = seed}}, {.mostPoints = 10'000});
        };
        const auto run = runWith(1);
        EXPECT_EQ(run.ending, Ending::Horizon);
        EXPECT_EQ(run.state, runWith(1).state);
        EXPECT_NE(run.state, runWith(2).state);
        double integral = 0;
        for (size_t i = 1; i < run.trace.size(); ++i) {
            ASSERT_TRUE(isMet(run.trace.at(i, 1), run.trace.at(i, 2), run.trace.at(i, 3))) << run.trace.times[i];
            integral += run.trace.at(i, 2) * (run.trace.times[i] - run.trace.times[i - 1]);
        }
        EXPECT_NEAR(run.state[0], integral, 1e-8);
    }
}

TEST(Inputs, ThePlaneShowsAValueThatIsAllowedAndNoEquilibria) {
    const System system = drivenBy("d = { assume = '1 <= d <= 3' }", "x' = d - x, y' = -y").system();
    const Plane plane = Plane::of(system, {}, 800, 800);
    EXPECT_EQ(plane.base.at(2), 2);
    EXPECT_TRUE(equilibriaOf(Portrait(system), plane, {}).empty());
}

TEST(Pieces, AJumpOfAnUnsplitModeIsDrawnWithItsAttractingStretch) {
    const System system = resolve(modelInXy("kind = 'arbitrary'" + modeTable("A", "x' = y, y' = -x - sign(y)")));
    const Portrait portrait(system);
    const Plane plane = Plane::of(system, {}, 800, 800);
    std::vector<SurfaceStretch> stretches = stretchesOf(portrait, plane);
    ASSERT_EQ(stretches.size(), 3);
    EXPECT_EQ(stretches[1].behaviour.kind, SurfaceBehaviour::Kind::Attracting);
    EXPECT_NEAR(std::abs(plane.pointAt(stretches[1].pixels.front()).x), 1, 1e-4);
    EXPECT_NEAR(slidingRates(portrait, stretches[1], {0.5, 0})[1], 0, 1e-9);
    EXPECT_TRUE(equilibriaOf(portrait, plane, {}).empty());
}

TEST(Pieces, StepsAreDrawnUnlessTheyAreTooDense) {
    const System system = resolve(singleMode("x' = 1 + floor(x + 1/2)^2, y' = -abs(y)*y - y"));
    const Portrait portrait(system);
    const Plane plane = Plane::of(system, {}, 800, 800);
    const std::vector<SurfaceStretch> stretches = stretchesOf(portrait, plane);
    EXPECT_EQ(stretches.size(), 9);
    for (const SurfaceStretch& stretch : stretches)
        EXPECT_EQ(stretch.behaviour.kind, SurfaceBehaviour::Kind::Crossing);
    EXPECT_EQ(stretchesOf(portrait, plane.zoomed(100, {400, 400})).size(), 1);
}

} // namespace

} // namespace switchplane
