#include "formats/latex.h"

#include "base/collections.h"
#include "base/text.h"
#include "language/equations.h"
#include "language/parser.h"
#include "language/printer.h"
#include "language/resets.h"
#include "model/model_scope.h"

namespace switchplane {

namespace {

std::string asText(const std::string& text) {
    static const std::map<char, std::string> commands{
        {'\\', "\\textbackslash{}"}, {'^', "\\textasciicircum{}"}, {'~', "\\textasciitilde{}"}, {'\n', " "}};
    std::string escaped;
    for (const char letter : text) {
        if (commands.contains(letter))
            escaped += commands.at(letter);
        else
            escaped += (std::string_view("{}$&#_%").find(letter) != std::string_view::npos ? "\\" : "") +
                       std::string(1, letter);
    }
    return "\\text{" + escaped + "}";
}

std::string nameText(const std::string& name) {
    return toString(Term::named(plainName(name)), Notation::Latex);
}

std::string rateText(const std::string& variable, const Term& rate, bool usesPrimes) {
    return (usesPrimes ? nameText(variable) + "'" : "\\dot{" + nameText(variable) + "}") + " = " +
           toString(rate, Notation::Latex);
}

std::string modeRow(const Model::Mode& mode, const Scope& scope) {
    const ModeEquations equations = parseEquations(mode.ode, scope);
    const bool usesPrimes =
        std::ranges::any_of(scope.variables, [](const std::string& name) { return name.ends_with('\''); });
    std::vector<std::string> rates;
    for (size_t i = 0; i < scope.variables.size(); ++i)
        if (!contains(scope.variables, scope.variables[i] + "'"))
            rates.push_back(rateText(scope.variables[i], equations.rates[i], usesPrimes));
    std::string row = asText(mode.name) + "\\colon\\quad & " + joined(rates, ",\\quad ");
    if (!trimmed(mode.domain).empty())
        row += " && \\text{where } " +
               toString(parseFormula(mode.domain, withHelpers(scope, equations.helpers)), Notation::Latex);
    if (!mode.duration.empty())
        row += " && \\text{for time } " + toString(parseTerm(mode.duration, scope), Notation::Latex);
    if (!trimmed(mode.longest).empty())
        row += " && \\text{for at most } " + toString(parseTerm(mode.longest, scope), Notation::Latex);
    return row;
}

std::string transitionRow(const Model::Transition& transition, const Scope& scope) {
    std::vector<std::string> parts;
    for (const auto& [word, text] : {std::pair("when ", transition.when), std::pair("if ", transition.guard)})
        if (!trimmed(text).empty())
            parts.push_back(asText(word) + toString(parseFormula(text, scope), Notation::Latex));
    if (!trimmed(transition.after).empty())
        parts.push_back(asText("after ") + toString(parseTerm(transition.after, scope), Notation::Latex));
    for (const WrittenReset& reset : parseResets(transition.reset, scope))
        parts.push_back(nameText(reset.target) + " := " + toString(reset.value, Notation::Latex));
    return asText(transition.from) + " \\to " + asText(transition.to) + "\\colon\\quad & " +
           (parts.empty() ? asText("at any time") : joined(parts, ",\\quad "));
}

/// The arguments stand as names. A function that needs matrices or conditions for them is given as it was typed.
std::string definitionRow(const Model::Definition& definition, Scope scope) {
    const std::string name = nameOf(definition);
    const std::vector<std::string> arguments = scope.definitions.at(name)->arguments;
    for (const std::string& argument : arguments) {
        scope.helpers[argument] =
            std::make_shared<Definition>(Definition{.isHelper = true, .value = Value{Term::named(argument)}});
    }
    const std::string head =
        callSpelling(name, mapped(arguments, [](const std::string& each) { return Value{Term::named(each)}; })).latex;
    try {
        const std::vector<Token> tokens = tokenize(definition.text);
        const Value value = Parser(tokens, scope).side(0, tokens.size() - 1, Parser::Side::None);
        return "& " + head + (value.formula() != nullptr ? " \\iff " : " = ") + toString(value, Notation::Latex);
    } catch (const InputError&) {
        return "& " + head + " = " + asText(definition.text);
    }
}

} // namespace

std::string latexOf(const Model& model) {
    const Scope scope = scopeOf(model);
    const auto termText = [&](const std::string& text) { return toString(parseTerm(text, scope), Notation::Latex); };
    const auto formulaText = [&](const std::string& text) {
        return toString(parseFormula(text, scope), Notation::Latex);
    };
    std::vector<std::string> rows = mapped(model.modes, [&](const Model::Mode& mode) { return modeRow(mode, scope); });
    for (const Model::Transition& transition : model.transitions)
        rows.push_back(transitionRow(transition, scope));
    if (!model.switching.start.empty())
        rows.push_back("\\text{start}\\colon\\quad & " + asText(model.switching.start));
    for (const Model::Definition& definition : model.definitions)
        rows.push_back(definitionRow(definition, scope));
    for (const Model::Surface& surface : model.surfaces)
        rows.push_back("& " + nameText(surface.name) + " = " + termText(surface.term));
    for (const Model::Parameter& parameter : model.parameters)
        rows.push_back("& " + (parameter.assume.empty() ? nameText(parameter.name) + " = " + termText(parameter.value)
                                                        : formulaText(parameter.assume)));
    for (const Model::Input& input : model.inputs) {
        std::string row = "\\text{input } " + nameText(input.name) + "\\colon\\quad & ";
        row += trimmed(input.assume).empty() ? "\\text{any signal}" : formulaText(input.assume);
        if (!trimmed(input.value).empty())
            row += " && \\text{in runs } " + nameText(input.name) + " = " + termText(input.value);
        rows.push_back(row);
    }
    if (!trimmed(model.region).empty())
        rows.push_back("\\text{region}\\colon\\quad & " + formulaText(model.region));
    if (!model.switching.dwell.empty())
        rows.push_back("\\text{dwell time}\\colon\\quad & " + termText(model.switching.dwell));
    for (const auto& [label, program] :
         {std::pair("init", model.switching.init), std::pair("controller", model.switching.controller)})
        if (!program.empty())
            rows.push_back(asText(label) + "\\colon\\quad & " + asText(program));
    return "\\begin{align*}\n  " + joined(rows, " \\\\\n  ") + "\n\\end{align*}\n";
}

} // namespace switchplane
