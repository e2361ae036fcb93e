#include "base/input_error.h"
#include "base/text.h"
#include "formats/kyx.h"
#include "support/models.h"
#include "verify/check.h"

#include <gmock/gmock.h>

namespace switchplane {

namespace {

using testing::HasSubstr;

std::multiset<Verdict> verdictsOf(const Model& model) {
    const System system = withFixedValues(resolve(model));
    std::multiset<Verdict> verdicts;
    for (const CheckId id : checksOf(system))
        verdicts.insert(runCheck(system, id, {Deadline(20)}).verdict);
    return verdicts;
}

TEST(Kyx, AnExportOfEachKindImportsToAnEquivalentModel) {
    for (const char* name :
         {"common-lyapunov", "hysteresis", "spirals-slow", "periodic-fast", "sampled-thermostat", "pendulum"}) {
        SCOPED_TRACE(name);
        const Model model = exampleModel(name);
        const Model again = readKyx(writeKyx(model));
        EXPECT_EQ(again.switching.kind, model.switching.kind);
        ASSERT_EQ(again.modes.size(), model.modes.size());
        EXPECT_EQ(again.invariants.size(), model.invariants.size());
        EXPECT_EQ(verdictsOf(again), verdictsOf(model));
        // An assumed parameter has no value in an archive, so its runs may differ.
        const Vector start = model.runs[0].from;
        if (resolve(model).assumptions().isTrue()) {
            EXPECT_LT(distance(runOf(again, start, 4).state, runOf(model, start, 4).state), 1e-7);
        }
    }
}

std::string archiveOf(const std::string& problem) {
    return "ArchiveEntry \"e\"\nDefinitions Real c; Bool low(Real a) <-> a <= c; End.\n"
           "ProgramVariables Real x; Real y; End.\nProblem\n" +
           problem + "\nEnd.\nEnd.\n";
}

TEST(Kyx, PreconditionsBecomeAssumptionsAndClaims) {
    const Model model = readKyx(archiveOf("c > 0 & x = 0 -> [{x' = c - x, y' = 0}@invariant(x <= c)] low(x)"));
    ASSERT_EQ(model.safeties.size(), 1);
    EXPECT_EQ(model.parameters.at(0).assume, "c > 0");
    EXPECT_EQ(verdictsOf(model).count(Verdict::Proved), verdictsOf(model).size());
}

TEST(Kyx, AJumpOfTheStateIsRefusedWithItsLine) {
    try {
        readKyx(archiveOf("x = 0 -> [{\n{x' = y, y' = -1}\n y := -y;}*] low(x)"));
        FAIL();
    } catch (const InputError& error) {
        EXPECT_EQ(error.line, 7) << error.what();
    }
}

std::string entryOf(const std::string& problem, const std::string& definitions = "") {
    return "ArchiveEntry \"e\"\nDefinitions " + definitions + " End.\nProblem\n" + problem + "\nEnd.\nEnd.\n";
}

void expectRefusal(const std::string& problem, const std::string& cause, const std::string& definitions = "") {
    try {
        readKyx(entryOf(problem, definitions));
        ADD_FAILURE() << "accepted: " << problem;
    } catch (const InputError& error) {
        EXPECT_THAT(error.what(), HasSubstr(cause)) << problem;
        EXPECT_GT(error.line, 0) << problem;
    }
}

std::string odeIn(const std::string& rate, const std::string& definitions) {
    return readKyx(entryOf("[{x' = " + rate + "}] x > 0", definitions)).modes[0].ode;
}

TEST(Kyx, ANameMeansWhatTheArchiveDeclares) {
    EXPECT_EQ(odeIn("e + pi", "import kyx.math.{e, pi};"), "x' = exp(1) + pi");
    EXPECT_EQ(odeIn("e", "import kyx.math.*;"), "x' = exp(1)");
    EXPECT_EQ(odeIn("e() + pi()", ""), "x' = exp(1) + pi");
    EXPECT_EQ(odeIn("e + pi + pi_", "Real e, pi, pi_;"), "x' = e + pi__ + pi_");
    EXPECT_EQ(odeIn("max + sign", ""), "x' = max_ + sign_");
    const Model model = readKyx(entryOf("[{x' = pi*or}] x > 0", "Real a, pi = 3, or = 2;"));
    EXPECT_EQ(model.parameters, (std::vector<Model::Parameter>{{"or_", "2"}, {"pi_", "3"}}));
    expectRefusal("[{x' = e}] x > 0", "import kyx.math.e");
    expectRefusal("[{x' = sin(x)}] x > 0", "undefined function sin", "Real sin(Real a);");
    expectRefusal("[{x' = log(x)}] x > 0", "undefined function log");
    expectRefusal("[{x' = 1e-3}] x > 0", "operator is missing", "Real e;");
    expectRefusal("[{x' = 1, x' = 2}] x > 0", "two equations");
    expectRefusal("\\forall c [{x' = c}] x > 0", "has a definition", "Real c = 1;");
    expectRefusal("[{x' = c}] x > 0", "defined twice", "Real c = 1; Real c = 2;");
    expectRefusal("[{x' = c}] x > 0", "outside Definitions", "End. Real c = 1;");
    expectRefusal("[{x' = 1}] x > 0", "another name", "Bool region_(Real x) <-> x < 1;");
}

TEST(Kyx, NoQuantifierOfASafetyClaimIsPassedOver) {
    EXPECT_EQ(readKyx(entryOf("\\forall y (x = y -> [{x' = -x}] x >= y)")).safeties.at(0).initial, "x = y");
    expectRefusal("x = 1 -> \\exists y [{x' = y}] x >= 0", "\\exists");
    expectRefusal("x > 0 -> \\forall x [{x' = 1}] x > 0", "\\forall x");
    expectRefusal("[x := 1;] \\forall x [{x' = 1}] x > 0", "\\forall x");
    expectRefusal("x > 0 & [{x' = 1}] x > 0", "connective &");
    expectRefusal("[{x' = 1}] \\forall y y > x", "\\forall");
}

TEST(Kyx, TheInitialSetIsWhereTheProgramCanStart) {
    const auto initial = [](const std::string& problem) { return readKyx(entryOf(problem)).safeties.at(0).initial; };
    EXPECT_EQ(initial("x < 5 -> [{x' = 1 & x >= 0}] x >= 0"), "x < 5 & x >= 0");
    EXPECT_EQ(initial("x < 5 -> [{x' = 1 & x >= 0}@invariant(x >= 0)] x >= 0"), "x < 5 & x >= 0");
    EXPECT_EQ(initial("x < 5 -> [{x' = 1 & x >= 0}*] x >= 0"), "x < 5");
    EXPECT_EQ(initial("[x := 1;] (y > x -> [{x' = 1, y' = 0}] x > 0)"), "x = 1 & y > x");
    EXPECT_EQ(initial("pi() > 4 -> [{x' = 1}] x > 0"), "pi > 4");
    expectRefusal("t = 5 & x = t -> [t := 0; {x' = 1, t' = 1}] x < 1", "step before the loop");
}

const std::string twoModes = "{?u = 1; {x' = 1, t' = 1} ++ ?u = 2; {x' = -1, t' = 1}}";

TEST(Kyx, WhatAModelAssumesOfClockAndFlagMustFollowOrNotMatter) {
    const auto claim = [](const std::string& premise, const std::string& controller) {
        return premise + " -> [{" + controller + twoModes + "}*] x >= 0";
    };
    expectRefusal(claim("u = 0", "{u := 1; ++ u := 2;}"), "no mode");
    expectRefusal(claim("x = 0", "if (u != 1 & u != 2) {u := 2;}"), "no mode");
    expectRefusal(claim("u = 1", "if (t < 0) {t := 0; u := 2;}"), "below 0");
    expectRefusal("[u := 1; ?a > 0; a := 0; {" + twoModes + "}*] x >= a", "step before the loop");
    for (const std::string& exact : {claim("x = 0", "t := 0; {u := 1; ++ u := 2;}"),
                                     claim("u = 1 & t = 0", "if (t > 1 & u = 1) {t := 0; u := 2;}")})
        EXPECT_EQ(readKyx(entryOf(exact)).switching.kind, SwitchingKind::Controlled);
}

TEST(Kyx, AConstantThatNamesAModeKeepsItsValueElsewhere) {
    const Model model = readKyx(
        entryOf("[u := off; {{?u = off; {x' = off} ++ ?u = on; {x' = on}}}*] x <= on", "Real off = 0; Real on = 5;"));
    EXPECT_EQ(model.modes.at(1).name, "on");
    EXPECT_EQ(model.modes[1].ode, "x' = 5");
    EXPECT_EQ(model.safeties.at(0).safe, "x <= 5");
}

TEST(Kyx, AControllerThatCannotWaitIsNotSlowSwitching) {
    const std::string restart = "t := 0; {u := 1; ++ u := 2;}";
    const auto kindWith = [&](const std::string& otherwise) {
        return readKyx(entryOf("[" + restart + "{if (t >= 3) {" + restart + "} else {" + otherwise + "}" + twoModes +
                               "}*] x > 0"))
            .switching.kind;
    };
    EXPECT_EQ(kindWith("u := u;"), SwitchingKind::Slow);
    EXPECT_EQ(kindWith("?false;"), SwitchingKind::Controlled);
}

const std::string stable =
    R"(\forall eps (eps > 0 -> \exists del (del > 0 & \forall x (x^2 < del^2 -> [{x' = -k*x}] x^2 < eps^2))))";

TEST(Kyx, StabilityIsReadInItsEquivalentForms) {
    const std::string attractive = R"(\exists del (del > 0 & \forall eps (0 < eps -> \exists T (T >= 0 &
        \forall x (x*x < del -> [t := 0; {x' = -k*x, t' = 1}] (t >= T -> abs(x) <= eps))))))";
    for (const std::string& problem : {stable, attractive, replaceAll(stable, "x^2", "3*x^4")}) {
        const Model model = readKyx(entryOf("\\forall k (k > 0 -> " + problem + ")"));
        EXPECT_EQ(model.modes.at(0).ode, "x' = -k*x");
        EXPECT_EQ(model.parameters, (std::vector<Model::Parameter>{{.name = "k", .assume = "k > 0"}}));
        EXPECT_TRUE(model.safeties.empty());
    }
    const std::string withStillVariable =
        replaceAll(replaceAll(stable, "x^2", "x^2 + k^2"), "\\forall x", "\\forall x \\forall k");
    EXPECT_EQ(readKyx(entryOf(withStillVariable)).modes.at(0).ode, "x' = -k*x, k' = 0");
    expectRefusal(replaceAll(attractive, "t := 0;", ""), "start at 0");
}

TEST(Kyx, WhatOnlyLooksLikeStabilityIsRefused) {
    const std::vector<std::array<const char*, 3>> changes{{"x^2", "(x - 1)^2", "origin"},
                                                          {"(x^2 < del", "((x - 1)^2 < del", "starts"},
                                                          {"x^2 < eps^2", "x < eps", "no ball"},
                                                          {"x^2 < eps^2", "x^2 > eps^2", "no ball"},
                                                          {"x^2 < del^2", "x > 0 & x^2 < del^2", "precondition x > 0"},
                                                          {"[{", "[?x > 0; {", "precondition x > 0"},
                                                          {"del > 0 &", "del > 0 ->", "del > 0 is missing"},
                                                          {"del > 0", "del > 1", "further demand"},
                                                          {"eps > 0", "eps > 1", "eps"},
                                                          {"\\forall x", "", "quantifiers"},
                                                          {"\\forall eps", "\\exists eps", "quantifiers"},
                                                          {"\\forall x", "\\forall x \\forall k", "\\forall k"},
                                                          {"-k*x", "-eps*x", "used elsewhere"},
                                                          {"-k*x", "-t*x, t' = 1", "start at 0"}};
    for (const auto& [from, to, cause] : changes)
        expectRefusal(replaceAll(stable, from, to), cause);
}

Model modelWithAwkwardClaims() {
    return {.variables = {"x"},
            .parameters = {{.name = "k", .assume = "k > 0"}, {.name = "free", .assume = "true"}},
            .switching = {.kind = SwitchingKind::Controlled,
                          .init = "u := A;",
                          .controller = "if (x > 1) { u := B; } else { u := A; }"},
            .modes = {{.name = "A", .ode = "x' = 1"}, {.name = "B", .ode = "x' = -1"}},
            .invariants = {{"α", "x <= 2"}, {"β", "x <= free"}},
            .safeties = {{"narrow", "k > 5 & x = 0", "k > 4"}, {"empty", "false", "x > 0"}},
            .lyapunov = "x^2"};
}

TEST(Kyx, EveryClaimComesBackWithItsVerdict) {
    const Model model = modelWithAwkwardClaims();
    const std::string archive = writeKyx(model);
    const Model again = readKyx(archive);
    EXPECT_EQ(again.invariants.size(), 2);
    EXPECT_EQ(again.safeties, model.safeties);
    EXPECT_EQ(verdictsOf(again), verdictsOf(model));
    EXPECT_THAT(archive, HasSubstr("Lyapunov functions"));
}

TEST(Kyx, AClaimThatNoLongerFitsTheSystemIsNotDroppedInSilence) {
    std::string archive = writeKyx(modelWithAwkwardClaims());
    archive.replace(archive.rfind("x' = 1"), 6, "x' = 2");
    EXPECT_THAT([&] { readKyx(archive); }, testing::ThrowsMessage<InputError>(HasSubstr("another system")));
    EXPECT_EQ(readKyx(archive, 5).modes.at(0).ode, "x' = 2");
}

} // namespace

} // namespace switchplane
