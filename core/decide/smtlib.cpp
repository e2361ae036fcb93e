#include "decide/smtlib.h"

#include "base/collections.h"
#include "base/text.h"

#include <fmt/format.h>

namespace switchplane {

namespace {

/// The prefix keeps a model's names apart from SMT-LIB's own.
std::string symbolFor(const std::string& name) {
    std::string symbol = "v.";
    for (const char32_t letter : decodeUtf8(name))
        symbol += letter < 128 && letter != '#' ? std::string(1, static_cast<char>(letter))
                                                : fmt::format("%{:x}", static_cast<unsigned>(letter));
    return symbol;
}

std::string applied(const std::string& operation, const std::vector<std::string>& operands, const char* ifNone) {
    if (operands.size() < 2)
        return operands.empty() ? ifNone : operands[0];
    return "(" + operation + " " + joined(operands, " ") + ")";
}

std::string numberText(const Rational& number) {
    if (number < 0)
        return "(- " + numberText(-number) + ")";
    return isInteger(number) ? number.get_str() + ".0"
                             : "(/ " + number.get_num().get_str() + ".0 " + number.get_den().get_str() + ".0)";
}

std::string polynomialText(const Polynomial& polynomial) {
    return applied("+",
                   mapped(polynomial.monomials(),
                          [&](const Monomial& monomial) {
                              std::vector<std::string> factors;
                              if (monomial.coefficient != 1)
                                  factors.push_back(numberText(monomial.coefficient));
                              for (size_t i = 0; i < monomial.exponents.size(); ++i)
                                  factors.insert(factors.end(), monomial.exponents[i],
                                                 symbolFor(polynomial.ring().names()[i]));
                              return applied("*", factors, "1.0");
                          }),
                   "0.0");
}

/// `formula` has only ands, ors and polynomial comparisons.
std::string formulaText(const Formula& formula, const Ring& ring) {
    if (formula.kind() == Formula::Kind::Comparison) {
        constexpr std::array operations{"", "<", "=", "<=", ">", "distinct", ">=", ""};
        return fmt::format("({} {} 0.0)", operations.at(static_cast<size_t>(formula.signs())),
                           polynomialText(toPolynomial(formula.difference(), ring).value()));
    }
    const auto parts = mapped(formula.parts(), [&](const Formula& part) { return formulaText(part, ring); });
    return formula.kind() == Formula::Kind::And ? applied("and", parts, "true") : applied("or", parts, "false");
}

} // namespace

std::string smtLibComment(const std::string& text) {
    std::u32string letters = decodeUtf8(text);
    std::ranges::replace_if(
        letters, [](char32_t letter) { return letter < ' ' || isControl(letter); }, U' ');
    return "; " + encodeUtf8(letters) + "\n";
}

std::optional<std::string> smtLibQuestion(const Formula& formula) {
    const Names names = namesIn(formula);
    const Ring ring(names.empty() ? std::vector<std::string>{"x"} : std::vector(names.begin(), names.end()));
    if (!std::ranges::all_of(comparisonsIn(formula), [&](const Formula& comparison) {
            return toPolynomial(comparison.difference(), ring).has_value();
        }))
        return std::nullopt;
    std::string script = "(set-logic QF_NRA)\n";
    for (const std::string& name : names)
        script += "(declare-const " + symbolFor(name) + " Real)\n";
    return script + "(assert " + formulaText(withoutNegation(formula), ring) + ")\n(check-sat)\n";
}

std::optional<std::string> smtLibOf(const std::vector<Query>& queries) {
    std::string script;
    for (const Query& query : queries) {
        const auto question = smtLibQuestion(query.formula);
        if (!question)
            return std::nullopt;
        script += fmt::format("(set-info :status {})\n{}(reset)\n", query.isSatisfiable ? "sat" : "unsat", *question);
    }
    return script;
}

} // namespace switchplane
