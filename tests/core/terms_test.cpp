#include "algebra/calculus.h"
#include "base/dice.h"
#include "language/notations.h"
#include "language/parser.h"
#include "language/printer.h"
#include "model/model_scope.h"
#include "model/signal.h"
#include "support/models.h"

#include <gmock/gmock.h>

#include <cmath>
#include <numbers>

namespace switchplane {

namespace {

using testing::AllOf;
using testing::HasSubstr;

double valueAt(const Term& term, const Substitution& values) {
    return approximate(substitute(term, values));
}

double termAt(const std::string& text, double x) {
    return valueAt(parseTerm(text, std::vector<std::string>{"x"}), {{"x", Rational(x)}});
}

Model modelWithOde(const std::string& ode, std::vector<Model::Definition> definitions = {}) {
    return {.variables = {"x1", "x2"},
            .parameters = {{"k", "3"}},
            .definitions = std::move(definitions),
            .switching = {.kind = SwitchingKind::Arbitrary},
            .modes = {{.name = "A", .ode = ode}}};
}

/// Where the variables are 2, 5, 8, … and time is 7.
std::vector<double> ratesOf(const Model& model) {
    const System system = withAllValues(resolve(model));
    Substitution state{{system.timeName(), 7}};
    for (size_t i = 0; i < system.variables.size(); ++i)
        state.emplace(system.variables[i], Rational(2 + 3 * i));
    std::vector<double> rates;
    for (const Term& rate : system.modes[0].field)
        rates.push_back(valueAt(rate, state));
    return rates;
}

InputError refusalOf(const Model& model) {
    try {
        resolve(model);
    } catch (const InputError& error) {
        return error;
    }
    return InputError(verbatim("accepted"));
}

TEST(Terms, FunctionsAgreeWithTheStandardLibrary) {
    const std::map<std::string, double (*)(double)> expected{
        {"arcsin(x/4)", [](double x) { return std::asin(x / 4); }},
        {"np.arccos(x/4)", [](double x) { return std::acos(x / 4); }},
        {"SINH(x)", [](double x) { return std::sinh(x); }},
        {"math.cosh(x)", [](double x) { return std::cosh(x); }},
        {"log10(x + 5)", [](double x) { return std::log10(x + 5); }},
        {"cbrt(x)", [](double x) { return std::cbrt(x); }},
        {"hypot(x, 2)", [](double x) { return std::hypot(x, 2); }},
        {"atan2(x, -1)", [](double x) { return std::atan2(x, -1); }},
        {"atan2(-2, x)", [](double x) { return std::atan2(-2, x); }},
        {"e^x*pow(x, 2)", [](double x) { return std::exp(x) * x * x; }},
        {"ceil(x)", [](double x) { return std::ceil(x); }},
        {"round(x)", [](double x) { return std::round(x); }},
        {"x % -3", [](double x) { return x > 0 ? std::fmod(x, 3) - 3 : std::fmod(x, 3); }},
        {"square(3*x)", [](double x) { return std::sin(3 * x) >= 0 ? 1.0 : -1.0; }},
        {"sawtooth(x)", [](double x) { return x / std::numbers::pi + (x < 0 ? 1 : -1); }},
        {"sat(x, 2)", [](double x) { return std::clamp(x, -2.0, 2.0); }},
        {"deadzone(x, 1)", [](double x) { return x - std::clamp(x, -1.0, 1.0); }},
        {"max(x, -x, 1)", [](double x) { return std::max(std::abs(x), 1.0); }}};
    for (const auto& [text, function] : expected)
        for (const double x : {-4.0, -2.75, -0.25, 1e-9, 0.75, 2.25, 4.0})
            EXPECT_NEAR(termAt(text, x), function(x), 1e-13) << text << " at " << x;
    EXPECT_NEAR(termAt("sinh(x)", 1e-20), 1e-20, 1e-35);
    EXPECT_EQ(parseNumber("(-8)^(1/3) + heaviside(0) + sign(0) + log10(1000)"), 2);
}

TEST(Terms, AllSpellingsOfAConditionAgree) {
    for (const char* text : {"if x < 1 then 2 else 5", "x < 1 ? 2 : 5", "2 if x < 1 else 5", "if(x < 1, 2, 5)",
                             "if(x < 1)then(2)else(5)", "ifelse(x < 1, 2, 5)", "np.where(x < 1, 2, 5)", "5 - 3(x < 1)",
                             "if x < 0 then 2 else if x < 1 then 2 else 5"}) {
        EXPECT_EQ(termAt(text, 0.5), 2) << text;
        EXPECT_EQ(termAt(text, 1), 5) << text;
    }
    EXPECT_EQ(termAt("if x != 0 then 1/x else 7", 0), 7);
}

std::string anyText(Dice& dice, int depth) {
    const auto part = [&] { return "(" + anyText(dice, depth - 1) + ")"; };
    const std::vector<std::string> leaves{"x1", "x2", "k", "3", "1/4", "time", "gain", "x'*x"};
    const std::vector<std::string> forms{"# + #",      "# - #",      "-#*#",
                                         "#^2",        "sat(#)",     "np.clip(#, -1, 2)",
                                         "# % 3",      "cosh(sin#)", "# if # > # else #",
                                         "(# <= #)*#", "pull(#, #)", "ceil#",
                                         "[# #]*x",    "heav#"};
    if (depth == 0)
        return leaves[dice.below(leaves.size())];
    std::string text;
    for (const char letter : forms[dice.below(forms.size())])
        text += letter == '#' ? part() : std::string(1, letter);
    return text;
}

TEST(Terms, PrintingKeepsTheValueWithAndWithoutSpellings) {
    const Scope scope = scopeOf(modelWithOde("x' = x", {{"gain", "-k*x1"}, {"pull(z, k)", "-k*sign(z) + gain"}}));
    const Substitution state{{"x1", fraction(5, 7)}, {"x2", fraction(-13, 11)}, {"k", 3}, {"t", fraction(9, 17)}};
    Dice dice(14);
    for (int round = 0; round < 150; ++round) {
        const std::string text = anyText(dice, 1 + round % 3);
        const Term term = parseTerm(text, scope);
        const double value = valueAt(term, state);
        for (const Term& printed : {term, term.withoutSpellings()})
            EXPECT_NEAR(valueAt(parseTerm(toString(printed), scope), state), value, 1e-9 * (1 + std::abs(value)))
                << text;
    }
    EXPECT_EQ(toString(parseTerm("2*sat(x1) - gain + pull(x2, 1)^2", scope)), "2*sat(x1) - gain + pull(x2, 1)^2");
}

TEST(Terms, MatricesMultiplyAndTranspose) {
    const std::vector<Model::Definition> definitions{
        {"A", "[0 1; -2 -k]"}, {"P", "[[1, 2], [3, 4]]"}, {"B", "[0\n 1]"}, {"quad(z)", "z'*P*z"}};
    const std::map<std::string, std::vector<double>> expected{{"x' = A*x + B*k", {5, -16}},
                                                              {"dx/dt = P' @ x", {17, 24}},
                                                              {"x1' = x'*P*x, x2' = quad(B)", {154, 4}},
                                                              {"x' = [1 -2; 4 k]*x", {-8, 23}},
                                                              {"x' = [2 - k; x(1) + x[1]]", {-1, 7}},
                                                              {"x' = P^2*B - x.*x", {6, -3}},
                                                              {"x' = -sat(x, 3)", {-2, -3}},
                                                              {"x' = [x2, -x1]", {5, -2}}};
    for (const auto& [ode, rates] : expected)
        EXPECT_EQ(ratesOf(modelWithOde(ode, definitions)), rates) << ode;
}

TEST(Terms, EquationsAreSolvedForTheirDerivative) {
    const std::map<std::string, std::vector<double>> expected{
        {"2*x1' + k = x2\n 4*dx2/dt = x1", {1, 0.5}},
        {"x2' = x1' + 1, x2 - x1 = k*x1'", {1, 2}},
        {"x1' = u\n  + 1\nx2' = f(u)\nu = -2*x1\nf(z) = z^2", {-3, 16}},
        {"x1' = time; x2' = t;", {7, 7}}};
    for (const auto& [ode, rates] : expected)
        EXPECT_EQ(ratesOf(modelWithOde(ode)), rates) << ode;
    for (const char* ode : {"2*x'' + x' + k*x = 0", "2 d^2x/dt^2 = -dx/dt - k*x"}) {
        Model model = modelWithOde(ode);
        model.variables = {"x", "x'"};
        EXPECT_EQ(ratesOf(model), (std::vector{5, -5.5})) << ode;
    }
}

TEST(Terms, DeclaredNamesWin) {
    Model model = modelWithOde("x1' = 2 then + e*time + step, x2' = dx1/dt + x");
    model.parameters = {{"then", "1"}, {"e", "2"}, {"time", "3"}, {"step", "4"}, {"dx1", "6"}, {"dt", "2"}, {"x", "1"}};
    EXPECT_EQ(ratesOf(model), (std::vector<double>{12, 4}));
}

TEST(Terms, AHelperLineMayTakeTheNameOfTheFlag) {
    Model model = modelWithOde("u = -k*x1, x1' = u, x2' = time");
    model.switching = {.kind = SwitchingKind::Slow, .dwell = "1"};
    EXPECT_EQ(ratesOf(model), (std::vector<double>{-6, 7}));
    EXPECT_EQ(resolve(model).time, "time");
}

TEST(Terms, BadInputNamesItsPlaceAndRepair) {
    const InputError cycle = refusalOf(modelWithOde("x' = x", {{"a", "b + 1"}, {"b", "2*a"}}));
    EXPECT_THAT(cycle.what(), HasSubstr("a → b → a"));
    EXPECT_EQ(cycle.field, "definitions.b");
    EXPECT_EQ(cycle.span.offset, 2);
    const InputError misfit = refusalOf(modelWithOde("x' = f([1 2 3]')", {{"f(z)", "x + z"}}));
    EXPECT_THAT(misfit.what(), AllOf(HasSubstr("2×1"), HasSubstr("3×1")));
    EXPECT_EQ(misfit.field, "mode[0].ode");
    const std::map<std::string, std::string> hints{{"x' = clip(x, 1)", "clip(x, low, high)"},
                                                   {"x' = [1 2; 3]*x", "row"},
                                                   {"x' = satt(x)", "did you mean sat"},
                                                   {"x1'^2 = 1, x2' = 0", "not linear"},
                                                   {"x1' + x2' = 1, x1' - x2' = 0", "both"},
                                                   {"x1'' = 1, x2' = 0", "x1' among the variables"},
                                                   {"x1 = 1, x2' = 0", "x1' = "},
                                                   {"k = 1, x' = x", "taken"},
                                                   {"x1' = (x1*x2)', x2' = 0", "only a variable"},
                                                   {"x1' = 1 if x1 > 0, x2' = 0", "else"},
                                                   {"x1' = t % 2pi, x2' = 0", "ambiguous"}};
    for (const auto& [ode, hint] : hints)
        EXPECT_THAT(refusalOf(modelWithOde(ode)).what(), HasSubstr(hint)) << ode;
}

TEST(Terms, DefinitionsThatDoubleMeetTheLimit) {
    for (const std::string shape : {"sin(#) + cos(#)", "#(z) - #(z/2)*0", "# <-> !#"}) {
        const std::string arguments = shape.find('z') == std::string::npos ? "" : "(z)";
        std::vector<Model::Definition> definitions{{"a0" + arguments, shape.starts_with("# <") ? "x1 > 0" : "x1"}};
        for (int i = 1; i < 80; ++i) {
            std::string text;
            for (const char letter : shape)
                text += letter == '#' ? "a" + std::to_string(i - 1) : std::string(1, letter);
            definitions.push_back({"a" + std::to_string(i) + arguments, text});
        }
        EXPECT_THAT(refusalOf(modelWithOde("x' = x", definitions)).what(), HasSubstr("limit")) << shape;
    }
}

TEST(Terms, InputsStandInOdesAndMeetTheirAssumption) {
    Model model = modelWithOde("x1' = d, x2' = 0");
    model.inputs = {{"d", "abs(d) <= k", "3*sin(time)"}};
    model.runs = {{.from = {0, 0}, .inputs = {{"d", "3:0.5,-1/3:2"}}}};
    EXPECT_EQ(readModel(writeModel(model)), model);
    EXPECT_EQ(parseInputSignal("3:0.5,-1/3:2"), (std::vector<InputSegment>{{3, 0.5}, {fraction(-1, 3), 2}}));
    for (const char* value : {"3.1*sin(time)", "time/100", "4", "x1"})
        EXPECT_EQ(refusalOf(withField(model, "inputs.d.value", value)).field, "inputs.d.value") << value;
    EXPECT_NO_THROW(resolve(withField(withField(model, "inputs.d.value", "x1"), "region", "abs(x1) <= 2")));
    EXPECT_THAT(refusalOf(withField(model, "region", "x1 > d")).what(), HasSubstr("only in ODEs"));
    model.runs[0].inputs["d"] = "1:1,4:1";
    EXPECT_EQ(refusalOf(model).field, "run[0].inputs.d");
}

TEST(Terms, EachFunctionOfferedForCompletionCanBeCalled) {
    for (const NamedFunction& function : namedFunctions()) {
        std::string call = function.names.back() + "(x";
        for (size_t count = 1; count < function.fewest; ++count)
            call += ", 2";
        EXPECT_TRUE(std::isfinite(termAt(call + ")", 0.5))) << call;
    }
}

} // namespace

} // namespace switchplane
