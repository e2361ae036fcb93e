#include "model/field_reader.h"

#include "algebra/piecewise.h"
#include "base/collections.h"
#include "base/limits.h"
#include "base/text.h"

namespace switchplane {

namespace {

void refuseIfTooLarge(size_t size, size_t depth) {
    if (size > limits::expandedSize || depth > limits::expandedDepth)
        throw InputError(say("this is too large once it is written out"));
}

} // namespace

void failAt(const std::string& path, const Message& message, Span span) {
    InputError error(message, span);
    error.field = path;
    throw InputError(error);
}

std::string FieldReader::declare(const std::string& path, const std::string& written) {
    const auto name = asName(written);
    if (!name)
        failAt(path,
               say("'%1' cannot be a name: use letters, digits and _, starting with a letter, and no function's name",
                   written));
    if (isDeclared(*name))
        failAt(path, say("the name '%1' is already taken", *name));
    scope_.names->push_back(*name);
    return *name;
}

bool FieldReader::isDeclared(const std::string& name) const {
    return contains(*scope_.names, name);
}

Term FieldReader::writtenOut(const Term& term) {
    Term result = substitute(term, abbreviations_);
    refuseIfTooLarge(result.size(), result.depth());
    used_.merge(namesIn(result));
    const Term withValues = substitute(result, values_);
    refuseIfTooLarge(withValues.size(), withValues.depth());
    return result;
}

Formula FieldReader::writtenOut(const Formula& formula) {
    size_t total = 0;
    const Formula whole = mapComparisons(formula, [&](const Formula& comparison) {
        Formula cases = splitIntoCases(mapTerms(comparison, [&](const Term& term) { return writtenOut(term); }));
        refuseIfTooLarge(total += cases.size(), 0);
        return cases;
    });
    refuseIfTooLarge(whole.size(), 0);
    return whole;
}

Term FieldReader::term(const std::string& path, const std::string& text) {
    return atField(path, [&] { return writtenOut(parseTerm(text, scope_)); });
}

Formula FieldReader::formula(const std::string& path, const std::string& text) {
    return trimmed(text).empty() ? Formula(true)
                                 : atField(path, [&] { return writtenOut(parseFormula(text, scope_)); });
}

Formula FieldReader::domain(const std::string& path, const std::string& text, Splitting splitting) {
    if (trimmed(text).empty())
        return Formula(true);
    splitting.kinks = Kinks::All;
    return atField(path, [&] {
        const Formula whole = mapTerms(parseFormula(text, scope_), [&](const Term& term) { return writtenOut(term); });
        refuseIfTooLarge(whole.size(), 0);
        Formula cases = splitIntoClosedCases(whole, splitting);
        refuseIfTooLarge(cases.size(), 0);
        return cases;
    });
}

Program FieldReader::program(const std::string& path, const std::string& text) {
    const std::function<void(Program&)> writeOut = [&](Program& step) {
        step.formula = writtenOut(step.formula);
        for (Term& term : step.terms)
            term = writtenOut(term);
        std::ranges::for_each(step.parts, writeOut);
    };
    return atField(path, [&] {
        Program result = parseProgram(text, scope_);
        writeOut(result);
        return result;
    });
}

std::vector<Term> FieldReader::field(const std::string& path, const std::string& text,
                                     const std::vector<std::string>& variables) {
    return atField(path, [&] {
        Substitution rates;
        for (const Equation& equation : parseEquations(text, scope_)) {
            if (!contains(variables, equation.variable))
                throw InputError(
                    say("'%1' is no variable; the variables are %2", equation.variable, joined(variables, ", ")),
                    equation.variableSpan);
            if (!rates.emplace(equation.variable, writtenOut(equation.rate)).second)
                throw InputError(say("there are two equations for %1'", equation.variable), equation.variableSpan);
        }
        return mapped(variables, [&](const std::string& variable) {
            if (!rates.contains(variable))
                throw InputError(say("the equation for %1' is missing; write %1' = 0 if it stands still", variable),
                                 {text.size(), 0});
            return rates.at(variable);
        });
    });
}

} // namespace switchplane
