// The Parser's grammar of names and calls. A name means the first of these that has it: an argument of the function
// being read, a helper line, the model, the language. A function's text is read anew for each call, with its arguments
// bound, so that they may be matrices or conditions.
#include "base/collections.h"
#include "base/text.h"
#include "language/hints.h"
#include "language/notations.h"
#include "language/parser.h"
#include "language/printer.h"

namespace switchplane {

namespace {

/// Reading a token again costs about as much as this many operations on entries of matrices.
constexpr size_t workPerToken = 4;

void requireArgumentCount(const std::string& form, size_t fewest, size_t most, size_t given, Span span) {
    if (given < fewest || given > most)
        throw InputError(say("this is written %1, but the number of arguments here is %2", form, given), span);
}

Term eulersNumber(bool isSpelled) {
    const Term number = Term::call(Function::Exp, {1});
    return isSpelled ? number.spelled({"e", "e"}) : number;
}

/// Whether a comma stands directly in the bracket that opens at `ahead`.
bool holdsArguments(const Parser& parser, size_t ahead) {
    for (int depth = 0; parser.peek(ahead).kind != Token::Kind::End; ++ahead) {
        depth += parser.peek(ahead).nestingChange();
        if (depth <= 0 || (depth == 1 && parser.peek(ahead).is(",")))
            return depth == 1;
    }
    return false;
}

} // namespace

Definition* Parser::definitionNamed(const std::string& name) const {
    if (helpers_ != nullptr && helpers_->contains(name))
        return helpers_->at(name).get();
    const auto found = scope_.definitions.find(name);
    return found == scope_.definitions.end() ? nullptr : found->second.get();
}

bool Parser::isDeclared(const std::string& name) const {
    return bound_.contains(name) || definitionNamed(name) != nullptr || scope_.declares(name);
}

Value Parser::name() {
    if (!scope_.isArchive) {
        if (peek().isName("if") && !holdsArguments(*this, 1))
            return ifThenElse();
        if (isModulePrefix(tokens_, position_))
            return prefixedName();
        if (auto rate = derivative())
            return *rate;
    }
    const Token& token = take();
    const std::string& word = token.text;
    if (const auto bound = bound_.find(word); bound != bound_.end())
        return enclosed({bound->second.content, token.span});
    if (Definition* definition = definitionNamed(word))
        return use(word, *definition, token.span);
    if (word == "pi")
        return {Term::pi(), token.span};
    const bool isKnown = !scope_.isArchive && (findFunction(word) != nullptr || isConditionalFunction(word));
    if (functionNamed(word) || (isKnown && peek().is("(") && !scope_.declares(word)))
        return call(word, word, token.span);
    if (!scope_.names || scope_.declares(word))
        return {Term::named(word), token.span};
    if (word == "e")
        return {eulersNumber(spells()), token.span};
    if (word == "x" && !scope_.variables.empty())
        return column(token);
    std::vector<std::string> known = *scope_.names;
    for (const Definitions* table : {&scope_.definitions, helpers_})
        if (table != nullptr)
            append(known, mapped(*table, [](const auto& entry) { return entry.first; }));
    if (peek().is("'") && side_ != Side::None)
        throw InputError(say("'%1' is no variable; the variables are %2", word, joined(scope_.variables, ", ")),
                         token.span);
    throw unknownNameError(token, known, peek().is("("));
}

Value Parser::prefixedName() {
    const Span start = peek().span;
    const std::string written = textBetween(position_, position_ + 3);
    position_ += 2;
    const Token& token = take();
    if (token.isName("pi") || token.isName("e"))
        return {token.isName("pi") ? Term::pi() : eulersNumber(false), spanFrom(start)};
    if (token.isName("array") || token.isName("matrix"))
        return primary();
    if (token.isName("square"))
        throw InputError(say("NumPy's square(x) is written x^2; the square wave is square(t), with no prefix"),
                         spanFrom(start));
    if (findFunction(token.text) == nullptr && !isConditionalFunction(token.text))
        throw unknownNameError(token, {}, true);
    return call(isDeclared(token.text) ? written : token.text, token.text, start);
}

/// `x'`, `x''` or `dx/dt`, as a name with primes.
std::optional<Value> Parser::derivative() {
    const auto found = derivativeAt(tokens_, position_);
    if (!found || position_ + found->length > end_ || bound_.contains(found->variable))
        return std::nullopt;
    const bool isQuotient = !peek(1).is("'");
    const bool isWholeSide = side_ == Side::Left && position_ + found->length == end_ &&
                             (position_ == 0 || peek().startsLine || !tokens_[position_ - 1].is("*"));
    // With `dx` and `dt` declared, `dx/dt` is their quotient.
    if (isQuotient && !isWholeSide && (!scope_.names || (isDeclared(peek().text) && isDeclared("dt"))))
        return std::nullopt;
    const Span start = peek().span;
    const std::string primes(found->order, '\'');
    const std::string whole = found->variable + primes;
    if (side_ == Side::Left && found->variable == "x" && !isDeclared("x") && found->order == 1) {
        position_ += found->length;
        const auto rates =
            mapped(scope_.variables, [](const std::string& variable) { return Term::named(variable + "'"); });
        return Value{TermMatrix{rates.size(), 1, rates}, spanFrom(start)};
    }
    if (scope_.names && !scope_.declares(whole) && !contains(scope_.variables, found->variable)) {
        if (side_ == Side::Left && (isQuotient || scope_.declares(found->variable)))
            throw InputError(
                say("'%1' is no variable; the variables are %2", found->variable, joined(scope_.variables, ", ")),
                start);
        return std::nullopt;
    }
    position_ += found->length;
    const std::string lower = whole.substr(0, whole.size() - 1);
    if (scope_.names && !scope_.declares(whole)) {
        if (!contains(scope_.variables, lower))
            throw InputError(
                say("%1 needs %2 among the variables; add it, or name the rate, as in x' = v, v' = -x", whole, lower),
                spanFrom(start));
        if (side_ == Side::None)
            throw InputError(
                say("%1 is no variable, so it can stand only in an ODE, not in a helper line or elsewhere", whole),
                spanFrom(start));
    }
    return Value{Term::named(whole), spanFrom(start)};
}

Value Parser::column(const Token& token) {
    return {TermMatrix{scope_.variables.size(), 1, mapped(scope_.variables, Term::named)}, token.span};
}

std::vector<Value> Parser::arguments(const std::string& form) {
    const Nesting nesting(*this, {});
    if (!accept("("))
        throw InputError(say("this needs its arguments in brackets, as in %1", form), tokens_[position_ - 1].span);
    std::vector<Value> values;
    for (bool more = !peek().is(")"); more; more = accept(",")) {
        values.push_back(enclosed(expression()));
        requireModestSize(values.back());
    }
    expect(")");
    return values;
}

Value Parser::call(const std::string& written, const std::string& name, Span start) {
    const std::string form = name == "if" ? "if(condition, a, b)" : formOf(name);
    std::vector<Value> given = arguments(form);
    const Span span = spanFrom(start);
    if (isConditionalFunction(name)) {
        requireArgumentCount(form, 3, 3, given.size(), span);
        return chosen(given[0], given[1], given[2], span);
    }
    const NamedFunction& function = *findFunction(name);
    if (given.size() == 1 && function.most > 3 && !isSingle(given[0]))
        given = mapped(given[0].matrix()->entries, [&](const Term& entry) { return Value{entry, span}; });
    requireArgumentCount(form, function.fewest, function.most, given.size(), span);
    Value result = entryWise(given, span, [&](const std::vector<Term>& terms) {
        const Term term = function.meaning(terms);
        const bool isPrimitive =
            term.kind() == Term::Kind::Call && nameOf(term.function()) == function.names[0] && term.operands() == terms;
        if (!spells() || isPrimitive || term.isNumber())
            return term;
        return term.spelled(callSpelling(written, mapped(terms, [](const Term& argument) { return Value{argument}; })));
    });
    requireModestSize(result);
    return result;
}

Value Parser::use(const std::string& name, Definition& definition, Span start) {
    std::vector<Value> given;
    if (const size_t count = definition.arguments.size(); count > 0) {
        const std::string form = name + "(" + joined(definition.arguments, ", ") + ")";
        given = arguments(form);
        requireArgumentCount(form, count, count, given.size(), spanFrom(start));
    }
    Value value = enclosed({expansion(name, definition, given, spanFrom(start)).content, spanFrom(start)});
    // A helper line is known to its own mode only, so what it stands for is printed.
    if (!spells() || definition.isHelper || value.formula() != nullptr || !isSingle(value))
        return value;
    return entryWise({value}, value.span,
                     [&](const std::vector<Term>& terms) { return terms[0].spelled(callSpelling(name, given)); });
}

Value Parser::expansion(const std::string& name, Definition& definition, const std::vector<Value>& given, Span span) {
    if (definition.value)
        return *definition.value;
    auto& open = progress_->open;
    if (const auto first = indexOf(open, std::pair<std::string, const Definition*>(name, &definition))) {
        auto circle = mapped(open, [](const auto& entry) { return entry.first; });
        circle.erase(circle.begin(), circle.begin() + static_cast<std::ptrdiff_t>(*first));
        throw InputError(
            say("%1 is defined in terms of itself (%2 → %1); a quantity that changes is a variable with an "
                "equation such as %1' = …",
                name, joined(circle, " → ")),
            span);
    }
    const Nesting nesting(*this);
    spend(given.empty() ? 0 : workPerToken * definition.body.size(), span);
    Parser inner(definition.body, scope_);
    inner.progress_ = progress_;
    inner.helpers_ = definition.isHelper ? helpers_ : nullptr;
    for (size_t i = 0; i < given.size(); ++i)
        inner.bound_.emplace(definition.arguments[i], given[i]);
    open.emplace_back(name, &definition);
    const auto inDefinition = [&](InputError error) {
        error.field = error.field.empty() ? definition.field : error.field;
        return error;
    };
    // What the arguments may have caused is reported at the call.
    try {
        Value value = inner.expression();
        inner.expectEnd();
        requireModestSize(value);
        open.pop_back();
        if (given.empty())
            definition.value = value;
        return value;
    } catch (const ShapeError& error) {
        open.pop_back();
        if (given.empty())
            throw inDefinition(error);
        throw ShapeError(bound_.empty() ? say("in %1: %2", name, error.message) : error.message, span);
    } catch (const SizeError& error) {
        if (given.empty())
            throw inDefinition(error);
        throw SizeError(span);
    } catch (const InputError& error) {
        throw inDefinition(error);
    }
}

std::optional<Value> Parser::meaningOf(const std::string& name) {
    Definition& definition = *definitionNamed(name);
    const auto given =
        mapped(definition.arguments, [](const std::string& argument) { return Value{Term::named(argument)}; });
    try {
        return expansion(name, definition, given, definition.body[0].span);
    } catch (const ShapeError&) {
        return std::nullopt;
    }
}

} // namespace switchplane
