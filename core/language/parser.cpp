#include "language/parser.h"

#include "algebra/calculus.h"
#include "base/collections.h"
#include "base/limits.h"
#include "language/hints.h"
#include "language/printer.h"

#include <cmath>

namespace switchplane {

namespace {

using Kind = Token::Kind;

std::optional<Signs> comparisonSigns(const Token& token) {
    for (const Signs signs :
         {Signs::Negative, Signs::NonPositive, Signs::Zero, Signs::NonNegative, Signs::Positive, Signs::NonZero})
        if (token.is(symbolOf(signs)))
            return signs;
    return std::nullopt;
}

/// Building a term can fail, as by dividing by zero; this gives such an error its place.
template <class Build>
Term builtAt(Span span, Build build) {
    try {
        return build();
    } catch (InputError& error) {
        error.span = span;
        throw;
    }
}

template <class Result>
Result parseWhole(std::string_view text, const Scope& scope, Result (Parser::*read)()) {
    Parser parser(tokenize(text), scope);
    Result result = (parser.*read)();
    parser.expectEnd();
    return result;
}

} // namespace

Term parseTerm(std::string_view text, const Scope& scope) {
    return parseWhole(text, scope, &Parser::term);
}

Formula parseFormula(std::string_view text, const Scope& scope) {
    return parseWhole(text, scope, &Parser::formula);
}

std::vector<Equation> parseEquations(std::string_view text, const Scope& scope) {
    return parseWhole(text, scope, &Parser::equations);
}

Program parseProgram(std::string_view text, const Scope& scope) {
    return parseWhole(text, scope, &Parser::program);
}

double parseNumber(std::string_view text) {
    const double value = approximate(parseTerm(text, std::vector<std::string>()));
    if (!std::isfinite(value))
        throw InputError(say("'%1' is no finite number", text), {0, text.size()});
    return value;
}

Parser::Nesting::Nesting(Parser& parser) : parser_(parser) {
    if (parser.depth_ == limits::nesting)
        throw InputError(say("nesting may be at most %1 deep", limits::nesting), parser.peek().span);
    ++parser.depth_;
}

const Token& Parser::peek(size_t ahead) const {
    return tokens_[std::min(position_ + ahead, tokens_.size() - 1)];
}

const Token& Parser::take() {
    const Token& token = peek();
    position_ += token.kind == Kind::End ? 0 : 1;
    return token;
}

bool Parser::accept(std::string_view symbol) {
    const bool found = peek().is(symbol);
    position_ += found ? 1 : 0;
    return found;
}

void Parser::expect(std::string_view symbol) {
    if (!accept(symbol))
        failHere(verbatim("'" + std::string(symbol) + "'"));
}

void Parser::expectEnd() const {
    if (peek().kind != Kind::End)
        failHere(say("an operator or the end"));
}

void Parser::failHere(const Message& expectation) const {
    throw unexpectedTokenError(tokens_, position_, expectation);
}

Span Parser::spanFrom(const Span& first) const {
    return {first.offset, std::max(tokens_[position_ - 1].span.end(), first.offset) - first.offset};
}

Term Parser::asTerm(const Value& value) {
    if (const auto* term = std::get_if<Term>(&value.content))
        return *term;
    throw InputError(say("a term is needed here, not a condition"), value.span);
}

Formula Parser::asFormula(const Value& value) {
    if (const auto* formula = std::get_if<Formula>(&value.content))
        return *formula;
    throw InputError(say("a condition is needed here; compare the term with something, as in … >= 0"), value.span);
}

Term Parser::term() {
    const Term result = asTerm(sum());
    if (comparisonSigns(peek()))
        throw InputError(say("a term is needed here, not a comparison; move everything to one side"), peek().span);
    return result;
}

Formula Parser::formula() {
    const Value value = equivalence();
    // A slip such as "x => 0" explains more than the missing comparison does.
    if (std::holds_alternative<Term>(value.content) && peek().kind != Kind::End)
        failHere(say("a comparison"));
    return asFormula(value);
}

Parser::Value Parser::equivalence() {
    Value left = implication();
    if (!accept("<->"))
        return left;
    const Nesting nesting(*this);
    return {Formula::connect(Formula::Kind::Iff, {asFormula(left), asFormula(equivalence())}), spanFrom(left.span)};
}

Parser::Value Parser::implication() {
    Value left = junction(Formula::Kind::Or);
    if (!accept("->"))
        return left;
    const Nesting nesting(*this);
    return {Formula::connect(Formula::Kind::Implies, {asFormula(left), asFormula(implication())}), spanFrom(left.span)};
}

Parser::Value Parser::junction(Formula::Kind kind) {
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

Parser::Value Parser::negation() {
    const Span start = peek().span;
    if (!accept("!"))
        return comparison();
    const Nesting nesting(*this);
    return {!asFormula(negation()), spanFrom(start)};
}

Parser::Value Parser::comparison() {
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

Parser::Value Parser::sum() {
    Value first = product();
    if (!peek().is("+") && !peek().is("-"))
        return first;
    std::vector parts{asTerm(first)};
    while (peek().is("+") || peek().is("-")) {
        const bool subtracts = take().is("-");
        const Term part = asTerm(product());
        parts.push_back(subtracts ? -part : part);
    }
    const Span span = spanFrom(first.span);
    return {builtAt(span, [&] { return Term::sum(parts); }), span};
}

bool Parser::multipliesByPosition() const {
    const Token& before = tokens_[position_ - 1];
    const bool follows = before.kind == Kind::Number || before.kind == Kind::Superscript || before.is(")") ||
                         (before.isName("pi") && before.span.end() == peek().span.offset);
    return follows && (peek().kind == Kind::Name || peek().is("(")) && equationHeadLength() == 0;
}

Parser::Value Parser::product() {
    Value first = signedPower();
    std::vector<Term> factors;
    std::optional<Term> divisor;
    while (peek().is("*") || peek().is("/") || multipliesByPosition()) {
        if (factors.empty())
            factors.push_back(asTerm(first));
        const bool divides = accept("/");
        const bool isWritten = divides || accept("*");
        const Value next = signedPower();
        const Term factor = asTerm(next);
        if (divisor && !isWritten) {
            const std::string top = bracketed(Term::product({factors.begin(), factors.end() - 1}));
            throw InputError(say("%1/%2%3 is ambiguous; write (%1/%2)*%3 or %1/(%2*%3)", top, bracketed(*divisor),
                                 bracketed(factor)),
                             spanFrom(first.span));
        }
        divisor = divides ? std::optional(factor) : std::nullopt;
        factors.push_back(divides ? builtAt(next.span, [&] { return Term::reciprocal(factor); }) : factor);
    }
    if (factors.empty())
        return first;
    const Span span = spanFrom(first.span);
    return {builtAt(span, [&] { return Term::product(factors); }), span};
}

Parser::Value Parser::signedPower() {
    const Span start = peek().span;
    if (peek().is("-") || peek().is("+")) {
        const Nesting nesting(*this);
        const bool negates = take().is("-");
        const Term operand = asTerm(signedPower());
        return {negates ? -operand : operand, spanFrom(start)};
    }
    Value base = primary();
    if (peek().kind != Kind::Superscript && !peek().is("^"))
        return base;
    const Nesting nesting(*this);
    const Term exponent = accept("^") ? asTerm(signedPower()) : number();
    const Term operand = asTerm(base);
    const Span span = spanFrom(start);
    return {builtAt(span, [&] { return Term::power(operand, exponent); }), span};
}

Parser::Value Parser::primary() {
    const Span start = peek().span;
    if (peek().kind == Kind::Number)
        return {number(), start};
    if (peek().isName("true") || peek().isName("false"))
        return {Formula(take().isName("true")), start};
    if (peek().kind == Kind::Name)
        return {name(), spanFrom(start)};
    if (peek().is("|"))
        throw InputError(say("for an absolute value write abs(…)"), start);
    if (!peek().is("("))
        failHere(say("a number, a name or '('"));
    const Nesting nesting(*this);
    take();
    const Value inner = equivalence();
    expect(")");
    return {inner.content, spanFrom(start)};
}

Term Parser::number() {
    const Token& token = take();
    if (const auto value = parseDecimal(token.text))
        return *value;
    throw InputError(say("a constant may have at most %1 digits", limits::digits), token.span);
}

Term Parser::name() {
    const Token& token = take();
    if (token.text == "pi")
        return Term::pi();
    if (const auto function = functionNamed(token.text))
        return call(*function);
    if (scope_.names && !contains(*scope_.names, token.text))
        throw unknownNameError(token, *scope_.names, peek().is("("));
    return Term::named(token.text);
}

Term Parser::call(Function function) {
    const Nesting nesting(*this);
    if (!accept("("))
        throw InputError(say("%1 needs its argument in brackets, as in %1(x)", nameOf(function)), peek().span);
    std::vector arguments{term()};
    if (function == Function::Min || function == Function::Max) {
        expect(",");
        arguments.push_back(term());
    }
    expect(")");
    return Term::call(function, std::move(arguments));
}

/// The number of tokens in an `x' =` or `dx/dt =` that starts here, or 0.
size_t Parser::equationHeadLength() const {
    if (peek().kind != Kind::Name)
        return 0;
    if (peek(1).is("'") && peek(2).is("="))
        return 3;
    return peek().text.size() > 1 && peek().text[0] == 'd' && peek(1).is("/") && peek(2).isName("dt") && peek(3).is("=")
               ? 4
               : 0;
}

std::vector<Equation> Parser::equations() {
    std::vector<Equation> result;
    for (bool more = true; more;) {
        const size_t length = equationHeadLength();
        if (length == 0) {
            position_ += peek(1).is("'") && peek(2).is("'") ? 2U : 0U;
            failHere(say("an equation such as x' = …"));
        }
        const Token& head = peek();
        position_ += length;
        const Span start = peek().span;
        result.push_back({head.text.substr(length == 4 ? 1 : 0), term(), head.span, spanFrom(start)});
        if (equationHeadLength() > 0 && !peek().startsLine)
            throw InputError(say("separate equations with commas, semicolons or lines"), peek().span);
        const bool separated = accept(",") || accept(";") || equationHeadLength() > 0;
        more = separated && peek().kind != Kind::End;
    }
    return result;
}

} // namespace switchplane
