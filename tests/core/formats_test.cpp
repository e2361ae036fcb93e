#include "base/input_error.h"
#include "base/text.h"
#include "formats/csv.h"
#include "formats/files.h"
#include "formats/latex.h"
#include "formats/toml_tokens.h"
#include "language/parser.h"
#include "model/edits.h"
#include "support/models.h"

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

const std::string oneMode = "[switching]\nkind = \"state\"\n[[mode]]\nname = \"A\"\node = \"x' = k\"\n";

std::string withParameters(const std::string& lines) {
    return "format = 1\nvariables = [\"x\"]\n[parameters]\n" + lines + "\n" + oneMode;
}

TEST(ModelFile, ABareNumberKeepsAllItsDigits) {
    for (const std::string& number : std::vector<std::string>{
             "1.00000000000000000001", "-0.30000000000000001", "9007199254740993", "123456789012345678901234567890",
             "1e400", "1e-400", "4.9e-324", "0.1", "1." + std::string(300, '0') + "7"}) {
        for (const std::string& line : {"k = " + number, "k = { value = " + number + " }", "k.value = " + number}) {
            Model model = readModel(withParameters(line));
            EXPECT_EQ(parseTerm(model.parameters[0].value), parseTerm(number)) << line;
            EXPECT_EQ(readModel(writeModel(model)), model) << line;
            model.name = "edited";
            EXPECT_EQ(readModel(writeModel(model, withParameters(line))), model) << line;
        }
    }
    EXPECT_EQ(readModel(withParameters("k = +1.000_000_000_000_000_000_1")).parameters[0].value,
              "1.0000000000000000001");
}

TEST(ModelFile, ALongNumberDoesNotMoveTheErrorsBehindIt) {
    try {
        readModel(withParameters("k = { value = 1.00000000000000000001, assume = \"z > 0\" }"));
        FAIL();
    } catch (const InputError& error) {
        EXPECT_EQ(error.line, 4);
        EXPECT_EQ(error.column, 49);
    }
}

TEST(ModelFile, OnlyKeysNestByDots) {
    const std::string dots(210, '.');
    EXPECT_EQ(readModel("# " + dots + "\nname = '" + dots + "'\n" + withParameters("k = 1")).name, dots);
    EXPECT_THAT([&] { readModel(replaceAll(dots, ".", "a.") + "a = 1"); },
                testing::ThrowsMessage<InputError>(HasSubstr("nesting")));
}

const std::vector<std::string> commentedLayouts{
    withParameters("# a\nk = 1 # b\n# c\nm.value = 2 # d\n# e\nm.min = 0 # f\nm.max = 5 # g") + "# h",
    withParameters("k = 1 # a\n[parameters.m] # b\n# c\nvalue = 2 # d\nassume = 'm > 0' # '#' e"),
    R"(format = 1 # a
variables = [ # b
  "x", # c
]
parameters = { k = 1, m = 2 } # d
switching.kind = "state" # e
mode = [
  # f
  { name = "A", ode = "x' = k" }, # g
]
run = [ # same
  { from = [1] }, # same
  { from = [ # h
    2] },
]
)"};

TEST(ModelFile, ANewValueChangesNothingElse) {
    for (const std::string& text : commentedLayouts)
        EXPECT_EQ(writeModel(withFixedParameter(readModel(text), "k", "3"), text), replaceAll(text, "k = 1", "k = 3"));
}

TEST(ModelFile, NoEditLosesAComment) {
    for (const std::string& text : commentedLayouts) {
        const Model model = readModel(text);
        for (const Model& edited :
             {withFixedParameter(model, "m", "7"), withoutParameter(model, 0), withoutParameter(model, 1),
              withNewVariable(model), withNewMode(model), withoutMode(withNewMode(model), 0),
              withKind(model, SwitchingKind::Periodic), withName(model, "k", "gain"), blankModel()}) {
            const std::string saved = writeModel(edited, text);
            EXPECT_EQ(readModel(saved), edited);
            EXPECT_THAT(tomlComments(saved), testing::UnorderedElementsAreArray(tomlComments(text))) << saved;
        }
    }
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
    EXPECT_EQ(readStarts("```csv\nx,y\n1.5,-2\n0,3\n```\n", {"x", "y"}), expected);
    for (const char* ambiguous : {"1", "(2),1", "2024-05,1", "n/a,1"})
        EXPECT_THROW(readStarts(std::string("x,y\n") + ambiguous, {"x", "y"}), InputError) << ambiguous;
}

TEST(Starts, WhatCouldBeReadTwoWaysIsRefusedWithItsLine) {
    const std::vector<std::tuple<const char*, const char*, size_t>> tables{
        {"x,y\n0,1\n\"1,250\",0.5\n", "thousands", 3},
        {"x;y\n1,250;1\n2;0.5\n", "thousands", 2},
        {"x;y\n1.250;0,5\n", "thousands", 2},
        {"x\ty\n1,250\t2\n", "thousands", 2},
        {"x;y\n1 250,5;2\n", "thousands", 2},
        {"x;y\n1.250.000;2\n", "thousands", 2},
        {"x,y,note\n1,2,\"a\n3,4,b\n", "never closed", 2},
        {"x,y,note\n1,2,\"a\n3,4,b\n5,6,\"c\"\n", "never closed", 2},
        {"name,x,y\na,1,2\nb,3,4\nTotal,4,6\n", "summary", 4},
        {"x,y,name\n1,2,a\n3,4,b\n4,6,Sum of all:\n", "summary", 4}};
    for (const auto& [table, cause, line] : tables) {
        try {
            readStarts(table, {"x", "y"});
            ADD_FAILURE() << table;
        } catch (const InputError& error) {
            EXPECT_THAT(error.what(), HasSubstr(cause)) << table;
            EXPECT_EQ(error.line, line) << table;
        }
    }
}

TEST(Starts, OtherNumbersSettleWhatAMarkMeans) {
    const std::vector<Vector> expected{{1.25, 0.5}};
    for (const char* table :
         {"x,y\n1.250,0.5", "x;y\n1,250;0,5", "x;y\n1.250;0.5", "x,y,note\n1.25,.5,\"two\nlines\"\n"})
        EXPECT_EQ(readStarts(table, {"x", "y"}), expected) << table;
}

TEST(Csv, AVariableNamedLikeOurColumnsKeepsItsName) {
    const Model model{.variables = {"time", "mode"}, .modes = {{.name = "A", .ode = "time' = 2, mode' = 0"}}};
    const switchplane::Run run = runOf(model, {5, 7}, 1);
    const std::string table = runsAsCsv({&run}, resolve(model));
    EXPECT_THAT(table, testing::StartsWith("time_,time,mode,mode_\n"));
    EXPECT_EQ(readStarts(table, model.variables).front(), (Vector{5, 7}));
    EXPECT_THAT(eventsAsCsv({&run}, resolve(model)), testing::StartsWith("time_,event,from,to,time,mode\n"));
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

} // namespace

} // namespace switchplane
