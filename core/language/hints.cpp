#include "language/hints.h"

#include "algebra/term.h"
#include "base/collections.h"
#include "base/text.h"
#include "language/notations.h"

namespace switchplane {

namespace {

using Kind = Token::Kind;

/// `xy` as `x*y`, if it is made of declared names.
std::optional<std::string> asProduct(const std::string& word, const std::vector<std::string>& known) {
    constexpr size_t longest = 16;
    if (contains(known, word))
        return word;
    for (size_t cut = 1; cut < word.size() && word.size() <= longest; ++cut)
        if (contains(known, word.substr(0, cut)))
            if (const auto rest = asProduct(word.substr(cut), known))
                return word.substr(0, cut) + "*" + *rest;
    return std::nullopt;
}

bool isDecimalComma(const std::vector<Token>& tokens, size_t comma) {
    return comma > 0 && tokens[comma].is(",") && tokens[comma - 1].kind == Kind::Number &&
           tokens[comma + 1].kind == Kind::Number && tokens[comma + 1].span.offset == tokens[comma].span.end();
}

Message describeSlip(const std::vector<Token>& tokens, size_t position) {
    const Token& token = tokens[position];
    const Token& before = tokens[position - std::min<size_t>(position, 1)];
    for (size_t comma = position - std::min<size_t>(position, 1); comma <= position; ++comma)
        if (isDecimalComma(tokens, comma))
            return say("decimals take a point: write %1.%2, not %1,%2", tokens[comma - 1].text, tokens[comma + 1].text);
    if (token.is("=>") || token.is("=<"))
        return token.is("=>") ? say("write >= for 'at least' or -> for 'implies', not =>") : say("write <=, not =<");
    if (token.is("[") || token.is("{"))
        return say("use round brackets to group terms, and * to multiply");
    if (token.is("'"))
        return say("only a variable has a derivative, and only a matrix can be transposed");
    if (token.isName("if") || token.isName("then") || token.isName("else"))
        return {};
    if (token.kind == Kind::Invalid)
        return isControl(decodeUtf8(token.text).front()) ? say("a control character cannot be used here")
                                                         : say("the character '%1' cannot be used here", token.text);
    if (position > 0 && before.kind == Kind::Name && token.is("("))
        return say("'%1' is no function; to multiply, write %1*(…)", before.text);
    if (position > 0 && (before.kind == Kind::Name || before.is(")")) &&
        (token.kind == Kind::Name || token.kind == Kind::Number))
        return say("an operator is missing; did you mean %1*%2?", before.text, token.text);
    return {};
}

} // namespace

InputError unknownNameError(const Token& name, const std::vector<std::string>& known, bool isCalled) {
    const std::string& word = name.text;
    const auto error = [&](const Message& message) {
        InputError result(message, name.span);
        result.unknownName = isCalled ? "" : word;
        return result;
    };
    if (isCalled) {
        const auto functions =
            mapped(namedFunctions(), [](const NamedFunction& function) { return function.names[0]; });
        std::vector<std::string> candidates = functions;
        append(candidates, known);
        const auto nearest = nearestWord(word, candidates);
        return error(nearest ? say("unknown function '%1'; did you mean %2?", word, *nearest)
                             : say("unknown function '%1'; there are %2", word, joined(functions, ", ")));
    }
    std::optional<std::string> repair = asProduct(word, known);
    if (!repair)
        repair = nearestWord(word, known);
    return error(repair ? say("unknown name '%1'; did you mean %2?", word, *repair) : say("unknown name '%1'", word));
}

InputError unexpectedTokenError(const std::vector<Token>& tokens, size_t position, const Message& expectation) {
    const Token& token = tokens[position];
    if (token.kind == Kind::End)
        return InputError(say("expected %1, but the text ends", expectation), token.span);
    const Message slip = describeSlip(tokens, position);
    return InputError(slip.empty() ? say("expected %1, but found '%2'", expectation, token.text) : slip, token.span);
}

} // namespace switchplane
