// The Parser's grammar of formulas and conditional terms.
#include "algebra/functions.h"
#include "language/parser.h"
#include "language/printer.h"

#include <utility>

namespace switchplane {

namespace {

std::optional<Signs> comparisonSigns(const Token& token) {
    for (const Signs signs :
         {Signs::Negative, Signs::NonPositive, Signs::Zero, Signs::NonNegative, Signs::Positive, Signs::NonZero})
        if (token.is(symbolOf(signs)))
            return signs;
    return std::nullopt;
}

/// The simplest guard is a primitive of its own, which is also printed in this way.
Term conditionalTerm(const Formula& condition, const Term& then, const Term& otherwise) {
    if (condition.kind() == Formula::Kind::Comparison && condition.signs() == Signs::NonNegative &&
        otherwise.isNumber(0))
        return Term::call(Function::When, {condition.difference(), then});
    return conditional(condition, then, otherwise);
}

} // namespace

Value Parser::expression() {
    Value first = equivalence();
    if (scope_.isArchive || (!peek().is("?") && !peek().isName("if")))
        return first;
    const Nesting nesting(*this);
    if (accept("?")) {
        const Value then = expression();
        expect(":");
        const Value otherwise = expression();
        return chosen(first, then, otherwise, spanFrom(first.span));
    }
    take();
    const Value condition = equivalence();
    if (!peek().isName("else"))
        failHere(say("'else' and the value where the condition fails"));
    take();
    const Value otherwise = expression();
    return chosen(condition, first, otherwise, spanFrom(first.span));
}

Value Parser::ifThenElse() {
    const Span start = take().span;
    const Nesting nesting(*this);
    const Place outer = std::exchange(place_, {.awaitsThen = true});
    const Value condition = equivalence();
    place_ = outer;
    if (!peek().isName("then"))
        failHere(verbatim("'then'"));
    take();
    const Value then = expression();
    if (!peek().isName("else"))
        failHere(say("'else' and the value where the condition fails"));
    take();
    const Value otherwise = then.formula() != nullptr && !then.isEnclosed ? expression() : sum();
    return chosen(condition, then, otherwise, spanFrom(start));
}

Value Parser::chosen(const Value& condition, const Value& then, const Value& otherwise, Span span) {
    const Formula test = asFormula(condition);
    requireModestSize(condition);
    if (then.formula() != nullptr && otherwise.formula() != nullptr) {
        Value result{(test & *then.formula()) | ((!test) & *otherwise.formula()), span,
                     then.isEnclosed && otherwise.isEnclosed};
        requireModestSize(result);
        return result;
    }
    Value result = entryWise({then, otherwise}, span, [&](const std::vector<Term>& values) {
        const Term term = conditionalTerm(test, values[0], values[1]);
        return spells() && !term.isNumber() ? term.spelled(conditionalSpelling(test, values[0], values[1])) : term;
    });
    requireModestSize(result);
    return result;
}

Value Parser::enclosed(Value inner) const {
    inner.isEnclosed = !scope_.isArchive;
    inner.isSpelled = spells();
    return inner;
}

Value Parser::equivalence() {
    Value left = implication();
    if (!accept("<->"))
        return left;
    const Nesting nesting(*this);
    return {Formula::connect(Formula::Kind::Iff, {asFormula(left), asFormula(equivalence())}), spanFrom(left.span)};
}

Value Parser::implication() {
    Value left = junction(Formula::Kind::Or);
    if (!accept("->"))
        return left;
    const Nesting nesting(*this);
    return {Formula::connect(Formula::Kind::Implies, {asFormula(left), asFormula(implication())}), spanFrom(left.span)};
}

Value Parser::junction(Formula::Kind kind) {
    const bool isOr = kind == Formula::Kind::Or;
    const auto operand = [&] { return isOr ? junction(Formula::Kind::And) : negation(); };
    Value first = operand();
    if (!peek().is(isOr ? "|" : "&"))
        return first;
    std::vector parts{asFormula(first)};
    while (accept(isOr ? "|" : "&"))
        parts.push_back(asFormula(operand()));
    return {Formula::connect(kind, parts), spanFrom(first.span)};
}

Value Parser::negation() {
    const Span start = peek().span;
    if (!accept("!"))
        return comparison();
    const Nesting nesting(*this);
    return {!asFormula(negation()), spanFrom(start)};
}

Value Parser::comparison() {
    Value left = sum();
    const Span start = left.span;
    std::vector<Formula> chain;
    while (const auto signs = comparisonSigns(peek())) {
        take();
        const Value right = sum();
        chain.push_back(Formula::compare(asTerm(left), *signs, asTerm(right)));
        left = right;
    }
    return chain.empty() ? left : Value{Formula::all(chain), spanFrom(start)};
}

} // namespace switchplane
