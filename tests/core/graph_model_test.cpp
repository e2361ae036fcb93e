#include "base/text.h"
#include "formats/files.h"
#include "formats/kyx.h"
#include "formats/latex.h"
#include "language/printer.h"
#include "model/edits.h"
#include "model/graph_edits.h"
#include "model/hybrid_program.h"
#include "support/graphs.h"

#include <gmock/gmock.h>

namespace switchplane {

namespace {

using testing::AllOf;
using testing::HasSubstr;
using testing::Not;
using testing::ThrowsMessage;

std::string graphSampleText() {
    return readTextFile(sourcePath("tests/samples/graph.toml"));
}

Model graphSample() {
    return readModel(graphSampleText());
}

TEST(GraphFile, TheSampleOpensWholeAndRuns) {
    const Model model = graphSample();
    EXPECT_EQ(model.transitions.at(2).after, "0.25");
    EXPECT_EQ(model.modes.at(0).position, (std::array{0.0, -20.5}));
    EXPECT_EQ(writeModel(model, graphSampleText()), graphSampleText());
    EXPECT_EQ(readModel(writeModel(model)), model);
    // It falls for 1, bounces for 1, 1/2 and 1/4, rests for 1/2, and rises for 1.
    const switchplane::Run run = runOf(model, {5, 0, 0}, 4.25);
    EXPECT_NEAR(run.state[0], 5, 1e-9);
    EXPECT_EQ(run.state[2], 3);
}

TEST(GraphFile, ACommentStaysWithItsTransition) {
    for (const Model& edited : {withoutTransition(graphSample(), 0), withMovedTransition(graphSample(), 0, 1)})
        EXPECT_THAT(writeModel(edited, graphSampleText()),
                    HasSubstr("# It lands.\n[[transition]]\nfrom = \"Fly\"\nto = \"Rest\""));
    EXPECT_EQ(writeModel(withField(graphSample(), "transition[1].when", "h < 0"), graphSampleText()),
              replaceAll(graphSampleText(), "h <= 0", "h < 0"));
}

TEST(GraphFile, AFaultIsNamedAndLocated) {
    struct Fault {
        std::string right, wrong, message;
        size_t line, column;
    };
    for (const Fault& fault :
         std::vector<Fault>{{"to = \"Rest\"", "to = \"Rst\"", "did you mean Rest?", 36, 7},
                            {"start = \"Fly\"", "start = \"Walk\"", "no mode 'Walk'", 11, 10},
                            {"n := n + 1", "c := 1", "c is a parameter", 31, 23},
                            {"n := n + 1", "s := 1", "only a variable can be reset, not s", 31, 23},
                            {"n := n + 1", "h' := 1", "h' is reset twice", 31, 23},
                            {"n := n + 1", "n = 1", "a reset is written as", 31, 23},
                            {", n := n + 1", "; n := h'", "separate them with commas", 31, 28},
                            {"after = 0.25", "after = \"h\"", "must be constant", 45, 10},
                            {"after = 0.25", "after = \"-1\"", "cannot be negative", 45, 10}}) {
        try {
            readModel(replaceAll(graphSampleText(), fault.right, fault.wrong));
            ADD_FAILURE() << fault.wrong;
        } catch (const InputError& error) {
            EXPECT_THAT(error.what(), HasSubstr(fault.message));
            EXPECT_EQ(std::pair(error.line, error.column), std::pair(fault.line, fault.column)) << fault.wrong;
        }
    }
}

TEST(GraphFile, ADeclaredNameWinsOverTheWordsOfGraphs) {
    Model model = graphModel({"mode", "stay", "t"}, {{"A", "mode' = 1, stay' = time, t' = -1"}}, {});
    EXPECT_THAT(runOf(model, {0, 0, 0}, 2).state[1], testing::DoubleNear(2, 1e-12));
    model = graphModel({"x"}, {{"A", "x' = A"}}, {});
    model.parameters = {{"A", "2"}};
    EXPECT_NEAR(runOf(model, {0}, 1).state[0], 2, 1e-12);
    model.invariants = {{"in A", "mode = A"}};
    EXPECT_THAT([&] { resolve(model); }, ThrowsMessage<InputError>(HasSubstr("rename one")));
}

TEST(GraphFile, AColumnIsResetAtOnce) {
    Model model = graphModel({"p", "q"}, {{.name = "M", .ode = "p' = 0, q' = 0", .longest = "1"}},
                             {{.from = "M", .to = "M", .reset = "x := J*x"}});
    model.definitions = {{"J", "[0 1; -2 0]"}};
    EXPECT_EQ(runOf(model, {1, 3}, 1.5).state[1], -2);
    EXPECT_EQ(runOf(withNewVariable(model), {1, 3, 0}, 1.5).state[1], -2);
}

TEST(GraphEdits, NamesAndRemovalsFollowThroughTransitions) {
    const Model renamed = withName(withModeName(graphSample(), 0, "Air"), "h", "y");
    EXPECT_EQ(renamed.switching.start, "Air");
    EXPECT_EQ(renamed.transitions[0],
              (Model::Transition{"Air", "Air", "y = 0 & y' < -2", "", "", "y' := -c*y', n := n + 1"}));
    EXPECT_EQ(withoutVariable(graphSample(), 2).transitions[0].reset, "h' := -c*h'");
    EXPECT_EQ(withoutMode(graphSample(), 1).transitions.size(), 1);
    for (size_t i = 0; i < 2; ++i) {
        EXPECT_NO_THROW(resolve(withoutMode(graphSample(), i)));
        EXPECT_NO_THROW(resolve(withoutVariable(graphSample(), i)));
    }
    for (size_t kind = 0; kind < switchingKindNames.size(); ++kind) {
        const Model other = withKind(graphSample(), static_cast<SwitchingKind>(kind));
        EXPECT_NO_THROW(resolve(other)) << switchingKindNames[kind];
        EXPECT_NO_THROW(resolve(withKind(other, SwitchingKind::Graph))) << switchingKindNames[kind];
    }
}

TEST(GraphEdits, ARemovedVariableLeavesTheController) {
    const Model model{.variables = {"x", "a"},
                      .switching = {.kind = SwitchingKind::Controlled, .controller = "a := -x; {x := a} t := 0;"},
                      .modes = {{"Hold", "x' = a, a' = 0"}}};
    EXPECT_EQ(withoutVariable(model, 1).switching.controller, "?true; {x := (0)} t := 0;");
}

TEST(GraphEdits, AControllerThatCannotWaitHasNoGraph) {
    const Model model{
        .variables = {"x"},
        .switching = {.kind = SwitchingKind::Controlled, .init = "t := 0;", .controller = "u := B; t := 0;"},
        .modes = {{"A", "x' = 1"}, {"B", "x' = 0"}}};
    EXPECT_THAT(render(std::get<Message>(asGraph(model))), HasSubstr("need not let it"));
    EXPECT_EQ(graphForDisplay(model).transitions.size(), 2);
}

TEST(GraphEdits, FreeSwitchingAmongManyModesListsNoTransitions) {
    Model model{.variables = {"x"}, .switching = {.kind = SwitchingKind::Slow, .dwell = "1"}};
    for (int i = 0; i < 300; ++i)
        model.modes.push_back({"M" + std::to_string(i), "x' = 1"});
    const System system = resolve(model);
    EXPECT_TRUE(system.automaton.transitions.empty());
    EXPECT_EQ(system.transitionsFrom(7).size(), 299);
    EXPECT_TRUE(graphForDisplay(model).transitions.empty());
}

TEST(GraphExport, ResetsThatSwapValuesUseASpareVariable) {
    const Model model = graphModel({"x", "y"}, {{"A", "x' = 1, y' = 0"}},
                                   {{.from = "A", .to = "A", .after = "1", .reset = "x := y, y := x"}});
    const std::string program = replaceAll(toString(hybridProgram(resolve(model))), " ", "");
    EXPECT_THAT(program, HasSubstr("?mode=1&stay>=1;\nold2:=y;\ny:=x;\nx:=old2;\nstay:=0;"));
    EXPECT_THAT(writeKyx(model), AllOf(HasSubstr("Real old2;"), HasSubstr("x := old2;")));
}

TEST(GraphExport, WhenIsRefusedForKeYmaeraAndWrittenInLatex) {
    EXPECT_THAT([] { writeKyx(graphSample()); }, ThrowsMessage<InputError>(HasSubstr("from Fly to Rest by 'when'")));
    EXPECT_THAT(latexOf(graphSample()),
                AllOf(HasSubstr("\\text{Fly} \\to \\text{Rest}"), HasSubstr("\\text{when }h \\le 0"),
                      HasSubstr("n := n + 1"), HasSubstr("for at most } \\frac{1}{2}")));
}

TEST(GraphExport, AControllersAssignmentsKeepTheirTargets) {
    const Model model{.variables = {"x", "a_max"},
                      .switching = {.kind = SwitchingKind::Controlled, .controller = "a_max := *; ?a_max <= x;"},
                      .modes = {{"Hold", "x' = a_max, a_max' = 0"}}};
    EXPECT_THAT(writeKyx(model), AllOf(HasSubstr("amax := *;"), Not(HasSubstr("u := *"))));
}

} // namespace

} // namespace switchplane
