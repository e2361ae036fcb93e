// The Parser's entry points and its hold on the tokens.
#include "language/parser.h"

#include "algebra/calculus.h"
#include "base/limits.h"
#include "language/hints.h"

#include <cmath>

namespace switchplane {

namespace {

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

Program parseProgram(std::string_view text, const Scope& scope) {
    return parseWhole(text, scope, &Parser::program);
}

double parseNumber(std::string_view text) {
    const double value = approximate(parseTerm(text, std::vector<std::string>()));
    if (!std::isfinite(value))
        throw InputError(say("'%1' is no finite number", text), {0, text.size()});
    return value;
}

Parser::Parser(std::vector<Token> tokens, const Scope& scope, const Definitions* helpers)
    : tokens_(std::move(tokens)), scope_(scope), helpers_(helpers != nullptr ? helpers : &scope.helpers),
      end_(tokens_.size() - 1) {}

Parser::Nesting::Nesting(Parser& parser) : parser_(parser), outer_(parser.place_) {
    if (parser.progress_->depth == limits::nesting)
        throw InputError(say("nesting may be at most %1 deep", limits::nesting), parser.peek().span);
    ++parser.progress_->depth;
}

Parser::Nesting::~Nesting() {
    --parser_.progress_->depth;
    parser_.place_ = outer_;
}

const Token& Parser::peek(size_t ahead) const {
    return position_ + ahead < end_ ? tokens_[position_ + ahead] : tokens_.back();
}

const Token& Parser::take() {
    const Token& token = peek();
    position_ += token.kind == Token::Kind::End ? 0 : 1;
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
    if (peek().kind != Token::Kind::End)
        failHere(say("an operator or the end"));
}

void Parser::failHere(const Message& expectation) const {
    throw unexpectedTokenError(tokens_, position_, expectation);
}

Span Parser::spanFrom(const Span& first) const {
    return {first.offset, std::max(tokens_[position_ - 1].span.end(), first.offset) - first.offset};
}

bool Parser::isAttached(size_t ahead) const {
    const size_t index = position_ + ahead;
    return index > 0 && index < end_ && tokens_[index - 1].span.end() == tokens_[index].span.offset;
}

std::string Parser::textBetween(size_t begin, size_t end) const {
    std::string text;
    for (size_t i = begin; i < end; ++i) {
        text += i > begin && tokens_[i - 1].span.end() < tokens_[i].span.offset ? " " : "";
        text += (tokens_[i].kind == Token::Kind::Superscript ? "^" : "") + tokens_[i].text;
    }
    return text;
}

void Parser::spend(size_t work, Span span) {
    progress_->work += work;
    if (progress_->work > limits::expandedSize)
        throw SizeError(span);
}

size_t Parser::equationHeadLength() const {
    if (peek().kind != Token::Kind::Name)
        return 0;
    if (peek(1).is("'") && peek(2).is("="))
        return 3;
    const bool isDifferential = peek().text.size() > 1 && peek().text[0] == 'd';
    return isDifferential && peek(1).is("/") && peek(2).isName("dt") && peek(3).is("=") ? 4 : 0;
}

Term Parser::term() {
    const Value value = scope_.isArchive ? sum() : expression();
    if (value.formula() != nullptr && !value.isEnclosed)
        throw InputError(say("a term is needed here, not a comparison; move everything to one side"), value.span);
    return asTerm(value);
}

Formula Parser::formula() {
    const Value value = expression();
    // A slip such as "x => 0" explains more than the missing comparison does.
    if (value.formula() == nullptr && peek().kind != Token::Kind::End)
        failHere(say("a comparison"));
    return asFormula(value);
}

Value Parser::side(size_t begin, size_t end, Side which) {
    position_ = begin;
    end_ = end;
    side_ = which;
    Value value = expression();
    if (equationHeadLength() > 0)
        throw InputError(say("separate equations with commas, semicolons or lines"), peek().span);
    expectEnd();
    requireModestSize(value);
    return value;
}

} // namespace switchplane
