#include "model/field_reader.h"

#include "algebra/piecewise.h"
#include "base/collections.h"
#include "base/limits.h"
#include "base/text.h"
#include "language/equations.h"
#include "model/model_scope.h"

#include <utility>

namespace switchplane {

namespace {

void refuseIfTooLarge(size_t size, size_t depth) {
    if (size > limits::expandedSize || depth > limits::expandedDepth)
        throw SizeError();
}

} // namespace

void failAt(const std::string& path, const Message& message, Span span) {
    InputError error(message, span);
    error.field = path;
    throw InputError(error);
}

Span placeOfName(std::string_view text, const std::string& name) {
    for (const Token& token : tokenize(text))
        if (token.isName(name))
            return token.span;
    return {};
}

FieldReader::FieldReader(const Model& model) : scope_(scopeOf(model)) {
    scope_.keepsSpellings = false;
    for (const Model::Surface& surface : model.surfaces) {
        std::erase(*scope_.names, plainName(surface.name));
        scope_.definitions[plainName(surface.name)] = std::make_shared<Definition>(
            Definition{.body = tokenize(surface.term), .field = "surfaces." + surface.name});
    }
    for (const Model::Input& input : model.inputs)
        inputs_.insert(plainName(input.name));
}

void FieldReader::checkDefinition(const Model::Definition& definition) {
    atField("definitions." + definition.name, [&] { Parser(tokenize(""), scope_).meaningOf(nameOf(definition)); });
}

Term FieldReader::writtenOut(const Term& term) {
    refuseIfTooLarge(term.size(), term.depth());
    Term result = substitute(term, abbreviations_);
    Names names = namesIn(result);
    for (const std::string& input : inputs_)
        if (!allowsInputs_ && names.contains(input))
            throw InputError(say(
                "the input %1 may stand only in ODEs; a quantity that is unknown but constant is a parameter with an assumption",
                input));
    used_.merge(names);
    const Term withValues = substitute(result, values_);
    refuseIfTooLarge(withValues.size(), withValues.depth());
    return result;
}

Formula FieldReader::writtenOut(const Formula& formula) {
    refuseIfTooLarge(formula.size(), 0);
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
        const Formula typed = parseFormula(text, scope_);
        refuseIfTooLarge(typed.size(), 0);
        const Formula whole = mapTerms(typed, [&](const Term& term) { return writtenOut(term); });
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

std::vector<WrittenReset> FieldReader::resets(const std::string& path, const std::string& text) {
    return atField(path, [&] {
        std::vector<WrittenReset> all = parseResets(text, scope_);
        for (WrittenReset& reset : all)
            reset.value = writtenOut(reset.value);
        return all;
    });
}

std::vector<Term> FieldReader::enterMode(const std::string& path, const std::string& text) {
    return atField(path, [&] {
        const ModeEquations equations = parseEquations(text, scope_);
        scope_ = withHelpers(std::move(scope_), equations.helpers);
        const bool allowed = std::exchange(allowsInputs_, true);
        auto rates = mapped(equations.rates, [&](const Term& rate) { return writtenOut(rate); });
        allowsInputs_ = allowed;
        return rates;
    });
}

} // namespace switchplane
