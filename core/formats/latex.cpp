#include "formats/latex.h"

#include "base/collections.h"
#include "base/text.h"
#include "language/parser.h"
#include "language/printer.h"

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

std::string termText(const std::string& text) {
    return toString(parseTerm(text), Notation::Latex);
}

std::string formulaText(const std::string& text) {
    return toString(parseFormula(text), Notation::Latex);
}

} // namespace

std::string latexOf(const Model& model) {
    std::vector<std::string> rows;
    for (const Model::Mode& mode : model.modes) {
        const auto equations = mapped(parseEquations(mode.ode), [](const Equation& equation) {
            return "\\dot{" + termText(equation.variable) + "} = " + toString(equation.rate, Notation::Latex);
        });
        std::string row = asText(mode.name) + "\\colon\\quad & " + joined(equations, ",\\quad ");
        if (!mode.domain.empty())
            row += " && \\text{where } " + formulaText(mode.domain);
        if (!mode.duration.empty())
            row += " && \\text{for time } " + termText(mode.duration);
        rows.push_back(row);
    }
    for (const Model::Surface& surface : model.surfaces)
        rows.push_back("& " + termText(surface.name) + " = " + termText(surface.term));
    for (const Model::Parameter& parameter : model.parameters)
        rows.push_back("& " + (parameter.assume.empty() ? termText(parameter.name) + " = " + termText(parameter.value)
                                                        : formulaText(parameter.assume)));
    if (!model.region.empty())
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
