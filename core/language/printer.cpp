#include "language/printer.h"

#include "base/collections.h"
#include "base/text.h"
#include "language/notations.h"

#include <fmt/format.h>

namespace switchplane {

namespace {

bool isSpelled(const Term& term, Notation notation) {
    return term.spelling() != nullptr && notation != Notation::KeYmaera;
}

bool isNegative(const Term& term) {
    if (term.spelling() != nullptr)
        return false;
    const Term& first = term.kind() == Term::Kind::Product ? term.operand() : term;
    return first.isNumber() && first.number() < 0;
}

std::string brackets(const std::string& text, Notation notation) {
    return notation == Notation::Latex ? "\\left(" + text + "\\right)" : "(" + text + ")";
}

std::string operandText(const Term& term, Notation notation) {
    const std::string text = toString(term, notation);
    const bool isAtom = term.isNumber() ? text.find_first_of("-/\\") == std::string::npos
                                        : term.kind() == Term::Kind::Name || term.kind() == Term::Kind::Pi ||
                                              term.kind() == Term::Kind::Call;
    return isAtom || isSpelled(term, notation) ? text : brackets(text, notation);
}

std::string latexName(const std::string& name) {
    static const std::u32string letters = U"αβγδεζηθικλμνξρστυφχψωΓΔΘΛΞΠΣΦΨΩ";
    static const auto commands =
        split("alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi rho sigma tau "
              "upsilon varphi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega",
              ' ');
    if (name.ends_with('\''))
        return latexName(name.substr(0, name.size() - 1)) + "'";
    const size_t stemEnd = name.find_last_not_of("0123456789") + 1;
    const std::string stem = name.substr(0, stemEnd);
    std::string text;
    for (const char32_t letter : decodeUtf8(stem)) {
        const auto greek = indexOf(letters, letter);
        text += greek ? "{\\" + commands[*greek] + "}" : letter == '_' ? "\\_" : encodeUtf8({&letter, 1});
    }
    if (contains(commands, stem))
        text = "{\\" + stem + "}";
    else if (decodeUtf8(stem).size() > 1)
        text = "\\mathit{" + text + "}";
    return stemEnd == name.size() ? text : text + "_{" + name.substr(stemEnd) + "}";
}

std::string productText(const std::vector<Term>& factors, Notation notation) {
    std::vector<std::string> above;
    std::vector<std::string> below;
    std::string sign;
    for (const Term& factor : factors) {
        if (factor.isNumber()) {
            sign = factor.number() < 0 ? "-" : "";
            const std::vector<std::string> parts = split(toString(Rational(abs(factor.number()))), '/');
            if (parts[0] != "1")
                above.push_back(parts[0]);
            if (parts.size() > 1)
                below.push_back(parts[1]);
            continue;
        }
        const bool divides = factor.kind() == Term::Kind::Reciprocal && !isSpelled(factor, notation);
        const Term& shown = divides ? factor.operand() : factor;
        (divides ? below : above)
            .push_back(shown.kind() == Term::Kind::Power ? toString(shown, notation) : operandText(shown, notation));
    }
    const auto multiplied = [&](const std::vector<std::string>& parts) {
        std::string text;
        // In print, digits that follow each other would read as one number.
        for (const std::string& part : parts)
            text += (text.empty()                                             ? ""
                     : notation != Notation::Latex                            ? "*"
                     : std::isdigit(static_cast<unsigned char>(part[0])) != 0 ? " \\cdot "
                                                                              : " \\, ") +
                    part;
        return text;
    };
    const std::string top = above.empty() ? "1" : multiplied(above);
    if (notation == Notation::KeYmaera && !sign.empty())
        return "(" + sign + top + (below.empty() ? "" : "/" + joined(below, "/")) + ")";
    if (below.empty())
        return sign + top;
    return sign + (notation == Notation::Latex ? "\\frac{" + top + "}{" + multiplied(below) + "}"
                                               : top + "/" + joined(below, "/"));
}

std::string sumText(const std::vector<Term>& parts, Notation notation) {
    std::string text = toString(parts[0], notation);
    for (size_t i = 1; i < parts.size(); ++i) {
        const Term shown = isNegative(parts[i]) ? -parts[i] : parts[i];
        text += (isNegative(parts[i]) ? " - " : " + ") +
                (shown.kind() == Term::Kind::Sum ? operandText(shown, notation) : toString(shown, notation));
    }
    return text;
}

std::string conditionalText(const Formula& condition, const Term& then, const Term& otherwise, Notation notation) {
    const std::string test = toString(condition, notation);
    if (then.isNumber(1) && otherwise.isNumber(0))
        return notation == Notation::Latex ? "\\mathbf{1}_{" + test + "}" : "(" + test + ")";
    const std::string first = toString(then, notation);
    const std::string second = toString(otherwise, notation);
    if (notation != Notation::Latex)
        return "if(" + test + ", " + first + ", " + second + ")";
    return "\\left.\\begin{cases}" + first + " & " + test + " \\\\ " + second +
           " & \\text{otherwise}\\end{cases}\\right\\}";
}

std::string callText(const Term& call, Notation notation) {
    if (call.isCallOf(Function::When))
        return conditionalText(Formula::compare(call.operand(), Signs::NonNegative), call.operand(1), 0, notation);
    const std::string name = nameOf(call.function());
    const std::string arguments =
        joined(mapped(call.operands(), [&](const Term& term) { return toString(term, notation); }), ", ");
    if (notation != Notation::Latex)
        return name + "(" + arguments + ")";
    if (call.isCallOf(Function::Floor))
        return "\\left\\lfloor " + arguments + "\\right\\rfloor";
    return call.isCallOf(Function::Sqrt) ? "\\sqrt{" + arguments + "}"
                                         : "\\operatorname{" + name + "}" + brackets(arguments, notation);
}

std::string comparisonText(const Formula& comparison, Notation notation) {
    static const std::map<Signs, const char*> latex{
        {Signs::NonPositive, "\\le"}, {Signs::NonNegative, "\\ge"}, {Signs::NonZero, "\\ne"}};
    const bool isCommand = notation == Notation::Latex && latex.contains(comparison.signs());
    return fmt::format("{} {} {}", toString(comparison.left(), notation),
                       isCommand ? latex.at(comparison.signs()) : symbolOf(comparison.signs()),
                       toString(comparison.right(), notation));
}

std::string indented(const std::string& lines) {
    return "  " + replaceAll(lines, "\n", "\n  ");
}

std::string braced(const Program& program, Notation notation) {
    constexpr size_t shortLine = 48;
    const std::string text = toString(program, notation);
    const std::string oneLine = replaceAll(text, "\n", " ");
    return oneLine.size() <= shortLine && text.find('{') == std::string::npos ? "{ " + oneLine + " }"
                                                                              : "{\n" + indented(text) + "\n}";
}

} // namespace

const char* symbolOf(Signs comparison) {
    constexpr std::array symbols{"", "<", "=", "<=", ">", "!=", ">=", ""};
    return symbols.at(static_cast<size_t>(comparison));
}

std::string toString(const Term& term, Notation notation) {
    if (isSpelled(term, notation))
        return notation == Notation::Latex ? term.spelling()->latex : term.spelling()->plain;
    switch (term.kind()) {
    case Term::Kind::Name: return notation == Notation::Latex ? latexName(term.name()) : term.name();
    case Term::Kind::Pi: return notation == Notation::Latex ? "\\pi" : (notation == Notation::KeYmaera ? "pi()" : "pi");
    case Term::Kind::Sum: return sumText(term.operands(), notation);
    case Term::Kind::Product: return productText(term.operands(), notation);
    case Term::Kind::Number:
    case Term::Kind::Reciprocal: return productText({term}, notation);
    case Term::Kind::Call: return callText(term, notation);
    case Term::Kind::Power: break;
    }
    return operandText(term.operand(0), notation) + "^" +
           (notation == Notation::Latex ? "{" + toString(term.operand(1), notation) + "}"
                                        : operandText(term.operand(1), notation));
}

std::string toString(const Value& value, Notation notation) {
    if (value.formula() != nullptr)
        return toString(*value.formula(), notation);
    const TermMatrix matrix = asMatrix(value);
    if (value.matrix() == nullptr)
        return toString(matrix.entries[0], notation);
    const bool latex = notation == Notation::Latex;
    std::string text;
    for (size_t i = 0; i < matrix.entries.size(); ++i) {
        if (i > 0)
            text += i % matrix.columns == 0 ? (latex ? " \\\\ " : "; ") : (latex ? " & " : ", ");
        text += toString(matrix.entries[i], notation);
    }
    return latex ? "\\begin{pmatrix}" + text + "\\end{pmatrix}" : "[" + text + "]";
}

TermSpelling callSpelling(const std::string& name, const std::vector<Value>& arguments) {
    if (arguments.empty())
        return {name, latexName(name)};
    const auto listed = [&](Notation notation) {
        return brackets(joined(mapped(arguments, [&](const Value& each) { return toString(each, notation); }), ", "),
                        notation);
    };
    const bool isBuiltIn = findFunction(name) != nullptr;
    return {name + listed(Notation::Plain),
            (isBuiltIn ? "\\operatorname{" + name + "}" : latexName(name)) + listed(Notation::Latex)};
}

TermSpelling conditionalSpelling(const Formula& condition, const Term& then, const Term& otherwise) {
    return {conditionalText(condition, then, otherwise, Notation::Plain),
            conditionalText(condition, then, otherwise, Notation::Latex)};
}

std::string bracketed(const Term& term) {
    return operandText(term, Notation::Plain);
}

std::string toString(const Formula& formula, Notation notation) {
    const bool latex = notation == Notation::Latex;
    if (formula.isTrue() || formula.isFalse())
        return fmt::format(fmt::runtime(latex ? "\\mathrm{{{}}}" : "{}"), formula.isTrue());
    if (formula.kind() == Formula::Kind::Comparison)
        return comparisonText(formula, notation);
    if (formula.kind() == Formula::Kind::Not)
        return (latex ? "\\lnot " : "!") + brackets(toString(formula.parts()[0], notation), notation);
    static const std::map<Formula::Kind, std::pair<const char*, const char*>> connectives{
        {Formula::Kind::And, {" & ", " \\land "}},
        {Formula::Kind::Or, {" | ", " \\lor "}},
        {Formula::Kind::Implies, {" -> ", " \\rightarrow "}},
        {Formula::Kind::Iff, {" <-> ", " \\leftrightarrow "}}};
    const auto parts = mapped(formula.parts(), [&](const Formula& part) {
        // Kinds are declared from the tightest to the loosest.
        const bool isLooser = part.kind() >= formula.kind() && !part.parts().empty();
        return isLooser ? brackets(toString(part, notation), notation) : toString(part, notation);
    });
    return joined(parts, latex ? connectives.at(formula.kind()).second : connectives.at(formula.kind()).first);
}

std::string equationsText(const std::vector<std::string>& variables, const std::vector<Term>& rates,
                          Notation notation) {
    std::vector<std::string> equations;
    equations.reserve(variables.size());
    for (size_t i = 0; i < variables.size(); ++i)
        equations.push_back(toString(Term::named(variables[i]), notation) + "' = " + toString(rates[i], notation));
    return joined(equations, notation == Notation::Latex ? ",\\ " : ", ");
}

std::string toString(const Program& program, Notation notation) {
    const std::string formula = toString(program.formula, notation);
    const auto part = [&](const Program& inner) {
        const bool needsBraces = inner.kind == Program::Kind::Choice;
        return needsBraces ? braced(inner, notation) : toString(inner, notation);
    };
    switch (program.kind) {
    case Program::Kind::Assignment:
        return program.targets[0] + " := " + (program.terms.empty() ? "*" : toString(program.terms[0], notation)) + ";";
    case Program::Kind::Test: return "?" + formula + ";";
    case Program::Kind::Choice: return joined(mapped(program.parts, part), "\n++\n");
    case Program::Kind::Ode:
        return "{" + equationsText(program.targets, program.terms, notation) +
               (program.formula.isTrue() ? "" : " & " + formula) + "}";
    case Program::Kind::Loop:
        return braced(program.parts[0], notation) + "*" +
               (program.formula.isTrue() ? "" : "@invariant(" + formula + ")");
    case Program::Kind::If:
        return "if (" + formula + ") " + braced(program.parts[0], notation) +
               (program.parts[1].isSkip() ? "" : " else " + braced(program.parts[1], notation));
    case Program::Kind::Sequence: break;
    }
    const bool guardsOde = program.parts.size() == 2 && program.parts[0].kind == Program::Kind::Test &&
                           program.parts[1].kind == Program::Kind::Ode;
    return program.isSkip() ? "?true;" : joined(mapped(program.parts, part), guardsOde ? " " : "\n");
}

} // namespace switchplane
