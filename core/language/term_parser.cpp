// The Parser's grammar of arithmetic.
#include "base/limits.h"
#include "language/notations.h"
#include "language/parser.h"
#include "language/printer.h"

namespace switchplane {

namespace {

Value negated(const Value& value, Span span) {
    return entryWise({value}, span, [](const std::vector<Term>& terms) { return -terms[0]; });
}

Term raised(const std::vector<Term>& terms) {
    const bool isExponential = terms[0].isCallOf(Function::Exp) && terms[0].operand().isNumber(1);
    return isExponential ? Term::call(Function::Exp, {terms[1]}) : Term::power(terms[0], terms[1]);
}

Value reciprocalOf(const Value& divisor, bool isEntryWise) {
    if (!isSingle(divisor) && !isEntryWise)
        throw ShapeError(say("a %1 matrix cannot divide; for each entry write ./", sizeText(*divisor.matrix())),
                         divisor.span);
    return entryWise({divisor}, divisor.span,
                     [](const std::vector<Term>& terms) { return Term::reciprocal(terms[0]); });
}

Term remainderOf(const std::vector<Term>& terms, bool isSpelled) {
    const Term term = findFunction("mod")->meaning(terms);
    if (!isSpelled || term.isNumber())
        return term;
    return term.spelled({"(" + bracketed(terms[0]) + " % " + bracketed(terms[1]) + ")",
                         callSpelling("mod", {{terms[0]}, {terms[1]}}).latex});
}

} // namespace

Value Parser::sum() {
    std::vector parts{product()};
    while ((peek().is("+") || peek().is("-")) && !startsEntry()) {
        const bool subtracts = take().is("-");
        const Value part = product();
        parts.push_back(subtracts ? negated(part, part.span) : part);
    }
    return parts.size() == 1 ? parts[0] : sumOf(parts, spanFrom(parts[0].span));
}

bool Parser::multipliesByPosition() const {
    const Token& before = tokens_[position_ - 1];
    const bool follows = before.kind == Token::Kind::Number || before.kind == Token::Kind::Superscript ||
                         before.is(")") || (before.isName("pi") && isAttached());
    if (!follows || (peek().kind != Token::Kind::Name && !peek().is("(")) || startsEntry())
        return false;
    if (peek().isName("if") || peek().isName("else") || (peek().isName("then") && place_.awaitsThen))
        return false;
    return (side_ == Side::None && !scope_.isArchive) || equationHeadLength() == 0;
}

Value Parser::product() {
    const size_t begin = position_;
    std::vector factors{signedPower()};
    const Span start = factors[0].span;
    std::optional<size_t> lastDivision;
    const auto isOperator = [&] {
        return peek().is("*") || peek().is("/") || (!scope_.isArchive && (peek().is("%") || peek().is("@")));
    };
    while (isOperator() || multipliesByPosition()) {
        const size_t at = position_;
        const Token sign = isOperator() ? take() : Token{Token::Kind::Symbol};
        const Value next = signedPower();
        const Span span = spanFrom(start);
        if (lastDivision && sign.text.empty())
            throw InputError(say("%1%2%3%4 is ambiguous; write (%1%2%3)*%4 or %1%2(%3*%4)",
                                 textBetween(begin, *lastDivision), tokens_[*lastDivision].text,
                                 textBetween(*lastDivision + 1, at), textBetween(at, position_)),
                             span);
        lastDivision = sign.is("/") || sign.is("%") ? std::optional(at) : std::nullopt;
        const Value factor = sign.is("/") ? reciprocalOf(next, sign.isEntryWise) : next;
        if (sign.is("%"))
            factors = {entryWise({multiplied(factors, span), factor}, span,
                                 [&](const std::vector<Term>& terms) { return remainderOf(terms, spells()); })};
        else if (sign.isEntryWise)
            factors = {entryWise({multiplied(factors, span), factor}, span, Term::product)};
        else
            factors.push_back(factor);
        if (sign.is("%"))
            requireModestSize(factors[0]);
    }
    return multiplied(factors, spanFrom(start));
}

Value Parser::multiplied(const std::vector<Value>& factors, Span span) {
    if (factors.size() > 1 && std::ranges::all_of(factors, isSingle))
        return entryWise(factors, span, Term::product);
    Value result = factors[0];
    for (size_t i = 1; i < factors.size(); ++i) {
        spend(asMatrix(result).rows * asMatrix(factors[i]).entries.size(), span);
        result = productOf(result, factors[i], span);
    }
    return result;
}

Value Parser::signedPower() {
    const Span start = peek().span;
    if (peek().is("-") || peek().is("+")) {
        const Nesting nesting(*this);
        const bool negates = take().is("-");
        const Value operand = signedPower();
        return negates ? negated(operand, spanFrom(start)) : sumOf({operand}, spanFrom(start));
    }
    Value base = suffixed();
    if (peek().kind != Token::Kind::Superscript && !peek().is("^"))
        return base;
    const Nesting nesting(*this);
    const bool isEntryWise = peek().isEntryWise;
    const size_t caret = position_;
    const Value exponent = accept("^") ? signedPower() : Value{number(), start};
    // In x^2y the exponent plainly ends, but a book's e^-2t goes on.
    if (tokens_[caret].is("^") && tokens_[caret - 1].isName("e") && !scope_.declares("e") && isAttached() &&
        multipliesByPosition())
        throw InputError(say("%1%2%3%4 is ambiguous; write (%1%2%3)*%4 or %1%2(%3*%4)", "e", "^",
                             textBetween(caret + 1, position_), peek().is("(") ? "(…)" : peek().text),
                         spanFrom(start));
    if (isEntryWise || (isSingle(base) && isSingle(exponent)))
        return entryWise({base, exponent}, spanFrom(start), raised);
    return matrixPower(base, exponent, spanFrom(start));
}

Value Parser::matrixPower(const Value& base, const Value& exponent, Span span) {
    const Term count = asTerm(exponent);
    const TermMatrix matrix = asMatrix(base);
    if (matrix.rows != matrix.columns || !count.isNumber() || !isInteger(count.number()) || count.number() < 1 ||
        count.number() > limits::exponent)
        throw ShapeError(say("only a square matrix has powers, and only whole ones from 1 to %1; this is %2. For each "
                             "entry write .^",
                             limits::exponent, sizeText(matrix)),
                         span);
    return multiplied(std::vector(count.number().get_num().get_ui(), base), span);
}

Value Parser::suffixed() {
    const Span start = peek().span;
    Value value = primary();
    while (value.matrix() != nullptr) {
        const Token& before = tokens_[position_ - 1];
        if ((before.kind == Token::Kind::Name || before.is("]")) && isAttached() && (peek().is("(") || peek().is("[")))
            return entryOf(*value.matrix(), start);
        if (peek().is(".") && (peek(1).isName("T") || peek(1).is("'")))
            take();
        else if (!peek().is("'") || side_ == Side::Left)
            break;
        take();
        value = {transposed(*value.matrix()), spanFrom(start)};
    }
    // In a function's text, the argument may yet be a matrix.
    if (peek().is("'") && !bound_.empty())
        throw ShapeError(say("only a matrix can be transposed"), peek().span);
    return value;
}

Value Parser::primary() {
    const Span start = peek().span;
    if (peek().kind == Token::Kind::Number)
        return {number(), start};
    if (peek().isName("true") || peek().isName("false"))
        return {Formula(take().isName("true")), start};
    if (peek().kind == Token::Kind::Name)
        return name();
    if (peek().is("[") && !scope_.isArchive)
        return matrix();
    if (peek().is("|"))
        throw InputError(say("for an absolute value write abs(…)"), start);
    if (!peek().is("("))
        failHere(say("a number, a name or '('"));
    const Nesting nesting(*this, {});
    take();
    const Value inner = expression();
    expect(")");
    return enclosed({inner.content, spanFrom(start)});
}

Term Parser::number() {
    const Token& token = take();
    if (const auto value = parseDecimal(token.text))
        return *value;
    throw InputError(say("a constant may have at most %1 digits", limits::digits), token.span);
}

} // namespace switchplane
