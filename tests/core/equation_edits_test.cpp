#include "algebra/calculus.h"
#include "base/collections.h"
#include "formats/kyx.h"
#include "formats/latex.h"
#include "language/printer.h"
#include "model/edits.h"
#include "model/hybrid_program.h"
#include "model/pasted_equations.h"
#include "support/models.h"

#include <gmock/gmock.h>

namespace switchplane {

namespace {

using testing::AllOf;
using testing::HasSubstr;
using Texts = std::vector<std::string>;
using Rates = std::vector<double>;

Model springModel() {
    return {.variables = {"x", "x'"},
            .parameters = {{"m", "2"}, {"k", "8"}},
            .inputs = {{"d", "abs(d) <= 1", "1/2"}},
            .definitions = {{"drag(x, c)", "c*x + load"}, {"load", "k/4"}},
            .modes = {{.name = "A", .ode = "u = -k*x\nm*x'' + drag(dx/dt, 3) = u + d"}}};
}

Model matrixModel() {
    return {.variables = {"p", "q"},
            .definitions = {{"A", "[0 1; -2 -3]"}, {"force", "-[1 1]*x"}},
            .modes = {{.name = "A", .ode = "x' = A*x + [0; 1]*force"}}};
}

/// Of the first mode, where the variables are 2, 5, 8, …, inputs are 1 and time is 7.
Rates firstRates(const Model& model) {
    const System system = withAllValues(resolve(model));
    Substitution state{{system.timeName(), 7}};
    for (size_t i = 0; i < system.variables.size(); ++i)
        state.emplace(system.variables[i], Rational(2 + 3 * i));
    for (const System::Input& input : system.inputs)
        state.emplace(input.name, 1);
    return mapped(system.modes[0].field, [&](const Term& rate) { return approximate(substitute(rate, state)); });
}

TEST(EquationEdits, RenamingKeepsTheMeaning) {
    const Model model = springModel();
    ASSERT_EQ(firstRates(model), (Rates{5, -16}));
    for (const auto& [from, to] : std::map<std::string, std::string>{
             {"x", "y"}, {"x'", "v"}, {"d", "w"}, {"load", "e"}, {"drag", "f"}, {"drag(x, c)", "g(c, z)"}, {"k", "n"}})
        EXPECT_EQ(firstRates(withName(model, from, to)), (Rates{5, -16})) << from;
    EXPECT_EQ(withName(model, "x", "y").modes[0].ode, "u = -k*y\nm*y'' + drag(dy/dt, 3) = u + d");
    EXPECT_EQ(withName(model, "x", "y").variables, (Texts{"y", "y'"}));
    EXPECT_THROW(withName(model, "k", "u"), InputError);
    EXPECT_THROW(withName(model, "load", "c"), InputError);
}

TEST(EquationEdits, RemovingWritesOutWhatWasRemoved) {
    const Model model = springModel();
    EXPECT_EQ(firstRates(withoutDefinition(model, 0)), (Rates{5, -16}));
    EXPECT_EQ(firstRates(withoutDefinition(model, 1)), (Rates{5, -16}));
    EXPECT_EQ(firstRates(withoutParameter(model, 1)), (Rates{5, -16}));
    EXPECT_EQ(firstRates(withoutInput(model, 0)), (Rates{5, -16.5}));
    EXPECT_EQ(firstRates(withoutVariable(model, 0)), Rates{-3.5});
    EXPECT_EQ(firstRates(withoutVariable(model, 1)), Rates{0});
    // The argument x must not catch the variable.
    EXPECT_EQ(firstRates(withoutDefinition(withField(model, "definitions.load", "x"), 1)), (Rates{5, -16}));
}

TEST(EquationEdits, MatricesSurviveAChangeOfVariablesOrKind) {
    const Model model = matrixModel();
    EXPECT_EQ(firstRates(withNewVariable(model)), (Rates{5, -26, 0}));
    EXPECT_EQ(firstRates(withoutVariable(model, 0)), Rates{-8});
    for (const SwitchingKind kind : {SwitchingKind::Arbitrary, SwitchingKind::Periodic, SwitchingKind::Controlled}) {
        EXPECT_EQ(firstRates(withKind(withKind(model, kind), SwitchingKind::State)), (Rates{5, -26}));
        EXPECT_EQ(firstRates(withKind(withKind(springModel(), kind), SwitchingKind::State)), (Rates{5, -16}));
    }
    EXPECT_EQ(firstRates(withKind(planarModel({{"x' = sign(t - 1), y' = t", ""}}), SwitchingKind::Slow)),
              (Rates{1, 7}));
}

TEST(EquationEdits, OnlyPlainEquationsAreEditedOneByOne) {
    EXPECT_TRUE(hasPlainEquations(planarModel({{"dy/dt = x > 0 ? 1 : 2; x' = y", ""}}), 0));
    EXPECT_FALSE(hasPlainEquations(springModel(), 0));
    EXPECT_FALSE(hasPlainEquations(matrixModel(), 0));
    for (const Model& model : {springModel(), matrixModel()})
        EXPECT_EQ(firstRates(withRates(model, 0, rateTexts(model, 0))), firstRates(model));
    EXPECT_EQ(firstRates(withoutMode(withNewMode(springModel()), 0)), (Rates{5, 0}));
}

TEST(EquationEdits, SplittingKeepsWhatWasTyped) {
    Model model = planarModel({{"x' = cosh(y) + pull, y' = if x >= 1 then 2 else time", "hot"}});
    model.definitions = {{"pull", "-x/3"}, {"hot", "y > 0 | y < -1"}};
    const Model split = withSplitMode(model, 0);
    ASSERT_EQ(split.modes.size(), 2);
    EXPECT_EQ(split.modes[0].ode, "x' = cosh(y) + pull, y' = 2");
    EXPECT_EQ(split.modes[1].ode, "x' = cosh(y) + pull, y' = time");
    EXPECT_EQ(split.modes[1].domain, "hot & x - 1 <= 0");
}

TEST(EquationEdits, SavingKeepsTextsAndComments) {
    const std::string text = writeModel(springModel()) + "# the end\n";
    Model model = withField(readModel(text), "definitions.drag(x, c)", "c * x");
    model.inputs.push_back({"w", "0 <= w <= d", ""});
    EXPECT_EQ(readModel(writeModel(model, text)), model);
    EXPECT_THAT(writeModel(model, text), AllOf(HasSubstr("# the end"), HasSubstr("\"drag(x, c)\" = \"c * x\"")));
}

TEST(Exports, SayWhatInputsAndJumpsMean) {
    Model model = withField(springModel(), "definitions.load", "sign(time - 1)");
    EXPECT_THAT(latexOf(model),
                AllOf(HasSubstr("x'' = "), HasSubstr("\\text{input } d"), HasSubstr("\\mathit{drag}\\left(x, c")));
    EXPECT_THAT(latexOf(matrixModel()), HasSubstr("\\begin{pmatrix}0 & 1 \\\\ -2 & -3\\end{pmatrix}"));
    EXPECT_THAT(toString(hybridProgram(resolve(model))), AllOf(HasSubstr("d := *;"), HasSubstr("d <= 1")));
    EXPECT_THAT(writeKyx(withKind(model, SwitchingKind::Periodic)),
                AllOf(HasSubstr("d := *;"), HasSubstr("time := 0;"), HasSubstr("time - 1 <= 0"),
                      HasSubstr("values of inputs"), testing::Not(HasSubstr("sign"))));
    EXPECT_THAT([&] { writeKyx(withField(model, "definitions.load", "t % 2")); },
                testing::ThrowsMessage<InputError>(HasSubstr("mod")));
}

TEST(Pasting, TextbooksAndProgramsGiveModels) {
    struct Paste {
        std::string text;
        Texts variables;
        Texts parameters;
        Rates rates;
    };
    const std::vector<Paste> pastes{
        {"m*x'' + c*x' + k*x = 0", {"x", "x'"}, {"m", "c", "k"}, {5, -7}},
        {"mẍ + cẋ + kx = 0\nm = 2", {"x", "x'"}, {"m", "c", "k"}, {5, -3.5}},
        {"dx/dt = σ(y − x),\ndy/dt = x(ρ − z) − y,\ndz/dt = xy − βz.", {"x", "y", "z"}, {"σ", "ρ", "β"}, {3, -19, 2}},
        {"x'(t) = v(t)\nv'(t) = u - |v|v\nu = -2x", {"x", "v"}, {}, {5, -29}},
        {"function dydt = f(t, y)\nmu = 2; % damping\ndydt = zeros(2, 1);\ndydt(1) = y(2);\n"
         "dydt(2) = mu*(1 - y(1)^2)*y(2) - y(1);\nend",
         {"y1", "y2"},
         {"mu"},
         {5, -32}},
        {"f = @(t, y) [y(2); -k*y(1)];", {"y1", "y2"}, {"k"}, {5, -2}},
        {"def f(t, s):\n    x, v = s\n    dx = v  # rate\n    dv = -w**2*x\n    return [dx, dv]",
         {"x", "v"},
         {"w"},
         {5, -2}},
        {"def f(t, y):\n    return [y[1], -np.abs(y[0])*0 - y[0]]", {"y1", "y2"}, {}, {5, -2}},
        {"A = [0 1 0; 0 0 1; -1 -2 -3];\nxdot = A*x", {"x1", "x2", "x3"}, {}, {5, 8, -36}},
        {"y' = (x + e)/(a - b)", {"y"}, {"x", "e", "a", "b"}, {-5}}};
    for (const Paste& paste : pastes) {
        SCOPED_TRACE(paste.text);
        const Model model = modelFromEquations(paste.text);
        EXPECT_EQ(model.variables, paste.variables);
        EXPECT_EQ(mapped(model.parameters, &Model::Parameter::name), paste.parameters);
        EXPECT_EQ(firstRates(model), paste.rates);
        EXPECT_EQ(model.runs.size(), 1);
    }
}

TEST(Pasting, KeepsStartsAndLocatesErrors) {
    const Model model = modelFromEquations("θ'' = -g sin θ\nθ(0) = 3, θ'(0) = -1\ng = 9.81");
    EXPECT_EQ(model.runs.at(0).from, (Rates{3, -1}));
    EXPECT_EQ(model.parameters, (std::vector<Model::Parameter>{{"g", "9.81", "0", "20", ""}}));
    EXPECT_THROW(modelFromEquations("Dear reader, hello"), InputError);
    try {
        modelFromEquations("k = 2\nx' = v\nv' = clip(x)");
        ADD_FAILURE();
    } catch (const InputError& error) {
        EXPECT_EQ(error.line, 3);
    }
}

} // namespace

} // namespace switchplane
