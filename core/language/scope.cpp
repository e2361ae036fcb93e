#include "language/scope.h"

#include "base/collections.h"

namespace switchplane {

bool Scope::declares(const std::string& name) const {
    return (names && contains(*names, name)) || definitions.contains(name);
}

Scope withHelpers(Scope scope, const Definitions& helpers) {
    scope.helpers = helpers;
    std::erase_if(scope.helpers, [&](const auto& helper) { return scope.declares(helper.first); });
    return scope;
}

std::optional<DefinitionHead> asDefinitionHead(const std::vector<Token>& tokens) {
    const size_t count = tokens.size() - (!tokens.empty() && tokens.back().kind == Token::Kind::End ? 1 : 0);
    const auto isFree = [&](size_t index) {
        return tokens[index].kind == Token::Kind::Name && asName(tokens[index].text);
    };
    if (count == 0 || !isFree(0) || (count > 1 && (count < 4 || count % 2 == 1 || !tokens[1].is("("))))
        return std::nullopt;
    DefinitionHead head{tokens[0].text, {}};
    for (size_t i = 2; i < count; i += 2) {
        if (!isFree(i) || contains(head.arguments, tokens[i].text) || !tokens[i + 1].is(i + 2 == count ? ")" : ","))
            return std::nullopt;
        head.arguments.push_back(tokens[i].text);
    }
    return head;
}

} // namespace switchplane
