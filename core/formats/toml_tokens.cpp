#include "formats/toml_tokens.h"

#include "base/text.h"

namespace switchplane {

size_t endOfTomlString(std::string_view text, size_t start) {
    const char quote = text[start];
    const std::string closer(text.substr(start, 3) == std::string(3, quote) ? 3 : 1, quote);
    size_t at = start + closer.size();
    while (at < text.size() && text.substr(at, closer.size()) != closer)
        at += quote == '"' && text[at] == '\\' ? 2U : 1U;
    return std::min(closer.size() == 1 ? at + 1 : text.find_first_not_of(quote, at), text.size());
}

std::vector<TomlToken> tomlTokens(std::string_view text) {
    using Kind = TomlToken::Kind;
    std::vector<TomlToken> tokens;
    // For each open bracket, whether it is an array's.
    std::vector<bool> brackets;
    bool followsEquals = false;
    for (size_t at = 0; (at = text.find_first_not_of(" \t\r", at)) < text.size(); at += tokens.back().text.size()) {
        const char first = text[at];
        const bool isValue = followsEquals || (!brackets.empty() && brackets.back());
        const auto add = [&](Kind kind, size_t end) { tokens.push_back({kind, text.substr(at, end - at), at}); };
        if (first == '#')
            add(Kind::Comment, text.find('\n', at));
        else if (first == '"' || first == '\'')
            add(Kind::String, endOfTomlString(text, at));
        else if (const size_t end = text.find_first_of(" \t\r\n#\"'=,[]{}", at); end != at)
            add(isValue ? Kind::BareValue : Kind::BareKey, end);
        else
            add(Kind::Mark, at + 1);
        if (first == '[' || first == '{')
            brackets.push_back(first == '[' && isValue);
        else if ((first == ']' || first == '}') && !brackets.empty())
            brackets.pop_back();
        followsEquals = first == '=';
    }
    return tokens;
}

std::vector<std::string> tomlComments(std::string_view text) {
    std::vector<std::string> comments;
    for (const TomlToken& token : tomlTokens(text))
        if (token.kind == TomlToken::Kind::Comment)
            comments.emplace_back(trimmed(token.text));
    return comments;
}

} // namespace switchplane
