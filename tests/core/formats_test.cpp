#include "base/input_error.h"
#include "base/text.h"
#include "formats/csv.h"
#include "formats/files.h"
#include "formats/kyx.h"
#include "formats/latex.h"
#include "model/edits.h"
#include "support/models.h"
#include "verify/check.h"

#include <gmock/gmock.h>

namespace switchplane {

namespace {

using testing::HasSubstr;

TEST(ModelFile, TheSampleOfFormat1OpensWhole) {
    const std::string text = readTextFile(sourcePath("tests/samples/format-1.toml"));
    const Model model = readModel(text);
    EXPECT_EQ(model.parameters.at(1).assume, "eps > 0");
    EXPECT_EQ(model.modes.at(0).ode, "dx/dt = −k·y; y' = 2x");
    EXPECT_EQ(model.modes.at(1).colour, "#aa3377");
    EXPECT_EQ(model.safeties.at(0).invariant, "x^2 + y^2 <= 4");
    EXPECT_EQ(model.simulation.sliding, Sliding::Filippov);
    EXPECT_EQ(model.runs.at(1).settings.until, -3);
    EXPECT_EQ(model.view.value().y, (Range{-1, 2.5}));
    EXPECT_EQ(writeModel(model, text), text);
    EXPECT_EQ(readModel(writeModel(model)), model);
}

TEST(ModelFile, AnEditKeepsCommentsAndOrder) {
    const std::string text = readTextFile(sourcePath("tests/samples/format-1.toml"));
    const std::string edited = writeModel(withField(readModel(text), "mode[1].domain", "s < eps"), text);
    EXPECT_EQ(edited, replaceAll(text, "\"s <= eps\"", "\"s < eps\""));
}

TEST(ModelFile, AnErrorHasItsLineAndColumn) {
    try {
        readModel(
            "format = 1\nvariables = [\"x\"]\n[switching]\nkind = \"state\"\n[[mode]]\nname = \"A\"\node = \"x' = z\"\n");
        FAIL();
    } catch (const InputError& error) {
        EXPECT_EQ(error.line, 7);
        EXPECT_EQ(error.column, 13);
        EXPECT_EQ(error.unknownName, "z");
    }
}

TEST(Files, AFailedSaveSaysWhyAndLeavesNothingBehind) {
    const ScratchFolder folder;
    writeFileAtomically(folder / "model.toml", "old");
    EXPECT_THROW(writeFileAtomically(folder / "model.toml/inner", "new"), InputError);
    // A limit on the size of files stands in for a full disk.
    const CommandResult full =
        shell("trap '' XFSZ; ulimit -f 0; switchplane-cli convert " +
              sourcePath("resources/examples/sliding.toml").string() + " -o " + folder / "model.toml");
    EXPECT_EQ(full.status, 2);
    EXPECT_THAT(full.output, HasSubstr("too large"));
    EXPECT_EQ(readTextFile(folder / "model.toml"), "old");
    EXPECT_EQ(shell("ls -A " + folder / "").output, "model.toml\n");
}

TEST(Starts, SpreadsheetHabitsAreUnderstood) {
    const std::vector<Vector> expected{{1.5, -2}, {0, 3}};
    EXPECT_EQ(readStarts("x,y\n1.5,-2\n\n0,3\n", {"x", "y"}), expected);
    EXPECT_EQ(readStarts("My starts;\ny;x\n-2;1,5\n;\n3;0\n", {"x", "y"}), expected);
    EXPECT_EQ(readStarts("\"x\"\t\"y\"\n1.5\t−2\n0\t3", {"x", "y"}), expected);
    for (const char* ambiguous : {"1", "(2),1", "2024-05,1", "n/a,1"})
        EXPECT_THROW(readStarts(std::string("x,y\n") + ambiguous, {"x", "y"}), InputError) << ambiguous;
}

TEST(Csv, ANameNeverBecomesAFormula) {
    Model model = planarModel({{"x' = 1, y' = 0", ""}});
    model.modes[0].name = "=1+1";
    const switchplane::Run run = runOf(model, {0, 0}, 1);
    EXPECT_THAT(runsAsCsv({&run}, resolve(model)), HasSubstr("'=1+1"));
}

TEST(Latex, ANameStaysText) {
    Model model = planarModel({{"x' = x/2, y' = 0", "x >= 0"}});
    model.modes[0].name = "\\input{a}_%";
    EXPECT_THAT(latexOf(model), testing::Not(HasSubstr("\\input")));
    EXPECT_THAT(latexOf(model), HasSubstr("\\ge"));
}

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

} // namespace

} // namespace switchplane
