#include "formats/kyx_archive.h"

#include "algebra/term.h"
#include "base/collections.h"
#include "base/limits.h"
#include "base/text.h"

#include <utility>

namespace switchplane {

namespace {

bool isWordLetter(char letter) {
    return std::isalnum(static_cast<unsigned char>(letter)) != 0 || letter == '_';
}

bool opensEntry(const Token& token) {
    return token.isName("ArchiveEntry") || token.isName("Theorem") || token.isName("Lemma") || token.isName("Exercise");
}

constexpr Token::Kind quoted = Token::Kind::Quotation;

Token tokenAt(std::string_view text, size_t start) {
    const std::string_view rest = text.substr(start);
    const auto made = [&](Token::Kind kind, size_t length) {
        return Token{kind, std::string(rest.substr(0, length)), {start, length}};
    };
    const auto runOf = [&](size_t from, auto belongs) {
        return static_cast<size_t>(std::find_if_not(rest.begin() + from, rest.end(), belongs) - rest.begin());
    };
    const auto isDigit = [](char letter) { return letter >= '0' && letter <= '9'; };
    if (rest[0] == '"') {
        size_t end = 1;
        while (end < rest.size() && rest[end] != '"')
            end += rest[end] == '\\' ? 2U : 1U;
        if (end >= rest.size())
            throw InputError(say("this quotation is never closed"), {start, 1});
        return {quoted, std::string(rest.substr(1, end - 1)), {start, end + 1}};
    }
    if (isDigit(rest[0])) {
        const size_t whole = runOf(0, isDigit);
        return made(Token::Kind::Number, whole + 1 < rest.size() && rest[whole] == '.' && isDigit(rest[whole + 1])
                                             ? runOf(whole + 1, isDigit)
                                             : whole);
    }
    if (isWordLetter(rest[0]))
        return made(Token::Kind::Name, runOf(0, isWordLetter));
    if (rest[0] == '\\')
        return made(Token::Kind::Symbol, runOf(1, isWordLetter));
    for (const std::string_view symbol : {"<->", "::=", "->", "<-", ":=", "++", "<=", ">=", "!="})
        if (rest.starts_with(symbol))
            return made(Token::Kind::Symbol, symbol.size());
    size_t length = 0;
    const char32_t letter = nextCharacter(rest, length);
    return made(letter < 128 ? Token::Kind::Symbol : Token::Kind::Invalid, length);
}

Tokens tokensOfArchive(std::string_view text) {
    Tokens tokens;
    for (size_t at = 0; at < text.size();) {
        if (text.substr(at, 2) == "/*") {
            const size_t end = text.find("*/", at + 2);
            if (end == std::string_view::npos)
                throw InputError(say("this comment is never closed"), {at, 2});
            at = end + 2;
        } else if (std::isspace(static_cast<unsigned char>(text[at])) != 0 || text.substr(at, 3) == "\xEF\xBB\xBF") {
            at += text[at] == '\xEF' ? 3U : 1U;
        } else {
            tokens.push_back(tokenAt(text, at));
            at = tokens.back().span.end();
        }
    }
    return tokens;
}

/// The parts between separators that lie outside all brackets.
std::vector<Tokens> splitAt(const Tokens& tokens, std::string_view separator) {
    std::vector<Tokens> parts;
    for (size_t start = 0, i = 0; i <= tokens.size(); ++i) {
        if (i == tokens.size() || tokens[i].is(separator))
            parts.push_back(slice(tokens, std::exchange(start, i + 1), i));
        else if (tokens[i].is("(") || tokens[i].is("{") || tokens[i].is("["))
            i = closingBracket(tokens, i);
    }
    std::erase_if(parts, [](const Tokens& part) { return part.empty(); });
    return parts;
}

void readDefinitions(const Tokens& block, std::map<std::string, KyxEntry::Definition>& definitions) {
    for (const Tokens& line : splitAt(block, ";")) {
        if (line[0].isName("import"))
            continue;
        if (line[0].isName("implicit"))
            throw InputError(say("%1 is not part of a switched system", say("an implicit definition")), line[0].span);
        if (line.size() < 2 || line[1].kind != Token::Kind::Name ||
            !contains(std::array{"Real", "Bool", "HP"}, line[0].text))
            throw InputError(say("a definition starts with Real, Bool or HP and a name"), line[0].span);
        KyxEntry::Definition definition{line[0].text};
        size_t next = 2;
        if (next < line.size() && line[next].is("(")) {
            next = closingBracket(line, 2) + 1;
            definition.arguments = mapped(splitAt(slice(line, 3, next - 1), ","),
                                          [](const Tokens& argument) { return argument.back().text; });
        }
        if (next < line.size() && !line[next].is(","))
            definition.body = slice(line, next + 1, line.size());
        definitions.insert_or_assign(line[1].text, definition);
    }
}

class Expander {
public:
    explicit Expander(const KyxEntry& entry) : entry_(entry) {}

    Tokens expand(const Tokens& tokens, size_t depth) {
        Tokens result;
        for (size_t i = 0; i < tokens.size(); ++i) {
            const Token& token = tokens[i];
            if (depth > limits::nesting || ++work_ > limits::expandedSize)
                throw InputError(say("this is too large once it is written out"), token.span);
            const bool isCalled = i + 1 < tokens.size() && tokens[i + 1].is("(");
            const auto found =
                token.kind == Token::Kind::Name ? entry_.definitions.find(token.text) : entry_.definitions.end();
            const bool isMacro = found != entry_.definitions.end() && !found->second.body.empty() &&
                                 (found->second.sort != "Real" || !found->second.arguments.empty());
            if (isMacro) {
                const size_t end = isCalled ? closingBracket(tokens, i + 1) : i;
                append(result,
                       expand(instance(token, found->second, splitAt(slice(tokens, i + 2, end), ",")), depth + 1));
                i = end;
            } else if (token.kind == Token::Kind::Name && isCalled && i + 2 < tokens.size() && tokens[i + 2].is(")")) {
                result.push_back(token);
                i += 2;
            } else if (token.kind == Token::Kind::Name && isCalled && !functionNamed(token.text) &&
                       !token.isName("if") &&
                       (i == 0 || !(tokens[i - 1].is("@") || tokens[i - 1].text.starts_with('\\')))) {
                throw InputError(
                    say("%1 is not part of a switched system", say("the undefined function %1", token.text)),
                    token.span);
            } else if (token.is("@") && i + 2 < tokens.size() && tokens[i + 2].is("(") &&
                       isUnreadable(slice(tokens, i + 1, closingBracket(tokens, i + 2)))) {
                i = closingBracket(tokens, i + 2);
            } else {
                result.push_back(token);
            }
        }
        return result;
    }

private:
    /// Annotations are hints, so one that speaks of old values or of derivatives can be left out.
    static bool isUnreadable(const Tokens& annotation) {
        return !annotation[0].isName("invariant") || std::ranges::any_of(annotation, [](const Token& token) {
            return token.isName("old") || token.is("'") || token.text.starts_with('\\');
        });
    }

    Tokens instance(const Token& use, const KyxEntry::Definition& definition, const std::vector<Tokens>& values) {
        if (values.size() != definition.arguments.size())
            throw InputError(say("%1 takes %2 arguments", use.text, definition.arguments.size()), use.span);
        const auto enclosed = [&](Tokens inner, const char* open, const char* close) {
            insertAt(inner, 0, {Token::Kind::Symbol, open, use.span});
            inner.push_back({Token::Kind::Symbol, close, use.span});
            return inner;
        };
        Tokens body;
        for (const Token& token : definition.body) {
            const auto argument =
                token.kind == Token::Kind::Name ? indexOf(definition.arguments, token.text) : std::nullopt;
            append(body, argument ? enclosed(values[*argument], "(", ")") : Tokens{token});
            if (body.size() + work_ > limits::expandedSize)
                throw InputError(say("this is too large once it is written out"), use.span);
        }
        return definition.sort == "HP" ? body : enclosed(body, "(", ")");
    }

    const KyxEntry& entry_;
    size_t work_ = 0;
};

} // namespace

size_t closingBracket(const Tokens& tokens, size_t open) {
    for (size_t i = open, depth = 0; i < tokens.size(); ++i) {
        if (tokens[i].is("(") || tokens[i].is("{") || tokens[i].is("["))
            ++depth;
        else if ((tokens[i].is(")") || tokens[i].is("}") || tokens[i].is("]")) && --depth == 0)
            return i;
    }
    throw InputError(say("this bracket is never closed"), tokens[open].span);
}

Tokens slice(const Tokens& tokens, size_t from, size_t to) {
    return from < to ? Tokens(tokens.begin() + static_cast<std::ptrdiff_t>(from),
                              tokens.begin() + static_cast<std::ptrdiff_t>(to))
                     : Tokens();
}

Tokens KyxEntry::expanded(const Tokens& tokens) const {
    Tokens result = Expander(*this).expand(tokens, 0);
    for (Token& token : result) {
        // Words that mean something in a model, and nothing special in an archive.
        const bool isKeyword =
            token.kind == Token::Kind::Name && contains(std::array{"and", "or", "not", "ln"}, lowerCase(token.text));
        if (isKeyword)
            token.text += "_";
    }
    return result;
}

std::vector<KyxEntry> splitArchive(std::string_view text) {
    const Tokens tokens = tokensOfArchive(text);
    std::vector<KyxEntry> entries;
    std::map<std::string, KyxEntry::Definition> shared;
    for (size_t i = 0; i < tokens.size(); ++i) {
        const Token& head = tokens[i];
        const auto block = [&] {
            const size_t start = i + 1 < tokens.size() && tokens[i + 1].is(".") ? i + 2 : i + 1;
            for (i = start; i + 1 < tokens.size(); ++i)
                if (tokens[i].isName("End") && tokens[i + 1].is("."))
                    return slice(tokens, start, i);
            throw InputError(say("%1 is never closed by 'End.'", head.text), head.span);
        };
        const auto current = [&]() -> KyxEntry& {
            return entries.empty() ? entries.emplace_back(KyxEntry{"", head.span, shared}) : entries.back();
        };
        if (opensEntry(head))
            entries.push_back(
                {i + 1 < tokens.size() && tokens[i + 1].kind == quoted ? tokens[i + 1].text : "", head.span, shared});
        else if (head.isName("SharedDefinitions"))
            readDefinitions(block(), shared);
        else if (head.isName("Definitions") || head.isName("Functions"))
            current().definitionBlocks.push_back(block());
        else if (head.isName("Problem"))
            current().problem = block();
        else if (head.isName("ProgramVariables") || head.isName("Tactic"))
            block();
        if (entries.size() * (shared.size() + 1) > limits::expandedSize / 10)
            throw InputError(say("this is too large once it is written out"), head.span);
    }
    if (entries.empty())
        throw InputError(say("this is no KeYmaera X archive: it has no ArchiveEntry"));
    return entries;
}

KyxEntry withOwnDefinitions(KyxEntry entry) {
    for (const Tokens& block : entry.definitionBlocks)
        readDefinitions(block, entry.definitions);
    return entry;
}

} // namespace switchplane
