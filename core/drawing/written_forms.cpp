#include "drawing/written_forms.h"

#include "language/parser.h"

namespace switchplane {

std::optional<Message> lossInRewriting(std::string_view before, std::string_view after, const Scope& scope) {
    Names kept{"true", "false", "pi"};
    for (const Token& token : tokenize(after))
        kept.insert(token.text);
    for (const Token& token : tokenize(before)) {
        const bool isDefined = scope.definitions.contains(token.text) || scope.helpers.contains(token.text);
        const bool isForm = token.kind == Token::Kind::Name
                                ? isDefined || !(scope.declares(token.text) || functionNamed(token.text))
                                : token.is("%") || token.is("?") || token.is("[");
        if (isForm && !kept.contains(token.text))
            return say("this formula would lose its '%1'; change it in its field instead", token.text);
    }
    return std::nullopt;
}

Term parseRate(std::string_view text, const Scope& scope) {
    const std::vector<Token> tokens = tokenize(text);
    return asTerm(Parser(tokens, scope).side(0, tokens.size() - 1, Parser::Side::Right));
}

} // namespace switchplane
