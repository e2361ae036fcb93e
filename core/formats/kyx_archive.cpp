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

bool isSort(const Token& token) {
    return token.isName("Real") || token.isName("Bool") || token.isName("HP");
}

bool isQuantifier(const Token& token) {
    return token.is("\\forall") || token.is("\\exists");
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
        else if (bracketStep(tokens[i]) > 0)
            i = closingBracket(tokens, i);
    }
    std::erase_if(parts, [](const Tokens& part) { return part.empty(); });
    return parts;
}

void readImport(const Tokens& line, KyxEntry& entry) {
    if (line.size() < 6 || !line[1].isName("kyx") || !line[3].isName("math"))
        refuseAt(say("an import from outside kyx.math"), line[0].span.offset);
    for (const Token& token : slice(line, 5, line.size()))
        entry.imports.insert(token.text);
}

/// `parts` is a name, perhaps with arguments, perhaps with a body.
void readDefinition(const std::string& sort, const Tokens& parts, KyxEntry& entry) {
    KyxEntry::Definition definition{sort};
    size_t next = 1;
    if (next < parts.size() && parts[next].is("(")) {
        next = closingBracket(parts, 1) + 1;
        definition.arguments = mapped(splitAt(slice(parts, 2, next - 1), ","),
                                      [](const Tokens& argument) { return argument.back().text; });
    }
    definition.body = slice(parts, next + 1, parts.size());
    const std::string sign = sort == "Real" ? "=" : sort == "Bool" ? "<->" : "::=";
    if (next < parts.size() && (!parts[next].is(sign) || definition.body.empty()))
        throw InputError(say("write the definition as %1 %2 %3 …;", sort, parts[0].text, sign), parts[next].span);
    const auto [known, isNew] = entry.definitions.emplace(parts[0].text, definition);
    if (!isNew && !std::ranges::equal(known->second.body, definition.body, {}, &Token::text, &Token::text))
        throw InputError(say("%1 is defined twice", parts[0].text), parts[0].span);
}

void readDefinitions(const Tokens& block, KyxEntry& entry) {
    for (const Tokens& line : splitAt(block, ";")) {
        if (line[0].isName("import")) {
            readImport(line, entry);
            continue;
        }
        if (line[0].isName("implicit"))
            refuseAt(say("an implicit definition"), line[0].span.offset);
        std::string sort;
        for (Tokens parts : splitAt(line, ",")) {
            const Span start = parts[0].span;
            if (isSort(parts[0])) {
                sort = parts[0].text;
                eraseAt(parts, 0);
            }
            if (sort.empty() || parts.empty() || parts[0].kind != Token::Kind::Name)
                throw InputError(say("a definition starts with Real, Bool or HP and a name"), start);
            readDefinition(sort, parts, entry);
        }
    }
}

void noteNames(const Tokens& tokens, KyxEntry& entry) {
    for (size_t i = 0; i < tokens.size(); ++i) {
        if (tokens[i].kind != Token::Kind::Name)
            continue;
        entry.names.insert(tokens[i].text);
        const bool changes = i + 1 < tokens.size() && (tokens[i + 1].is("'") || tokens[i + 1].is(":="));
        if (!changes && (i == 0 || !isQuantifier(tokens[i - 1])))
            continue;
        entry.variables.insert(tokens[i].text);
        if (const auto found = entry.definitions.find(tokens[i].text);
            found != entry.definitions.end() && !found->second.body.empty())
            throw InputError(say("%1 has a definition, so it cannot be used as a variable", tokens[i].text),
                             tokens[i].span);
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
            } else if (token.kind == Token::Kind::Name && !isKeyword(token) && (i == 0 || !tokens[i - 1].is("@"))) {
                const bool hasEmptyBrackets = isCalled && i + 2 < tokens.size() && tokens[i + 2].is(")");
                if (isCalled && !hasEmptyBrackets && (i == 0 || !isQuantifier(tokens[i - 1])))
                    result.push_back(knownFunction(token));
                else
                    addValue(token, hasEmptyBrackets, result);
                i += hasEmptyBrackets ? 2U : 0U;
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
    /// A name with a `#` is a mark of our own.
    static bool isKeyword(const Token& name) {
        return name.text == "if" || name.text == "else" || name.text == "true" || name.text == "false" ||
               name.text.starts_with('#');
    }

    [[nodiscard]] Token knownFunction(const Token& name) const {
        // Archives of version 4 declare these three, and mean the usual ones. Any other declared function is arbitrary.
        const bool isUsual = contains(std::array{"abs", "min", "max"}, name.text) ||
                             (contains(std::array{"exp", "sin", "cos", "tan", "tanh", "sqrt"}, name.text) &&
                              !entry_.definitions.contains(name.text));
        if (!isUsual)
            refuseAt(say("the undefined function %1", name.text), name.span.offset);
        return name;
    }

    void addValue(const Token& name, bool hasEmptyBrackets, Tokens& result) const {
        const auto add = [&](Token::Kind kind, const std::string& text) { result.push_back({kind, text, name.span}); };
        if (name.text.starts_with("__"))
            refuseAt(say("the blank of an exercise"), name.span.offset);
        if ((name.text != "e" && name.text != "pi") || entry_.variables.contains(name.text) ||
            entry_.definitions.contains(name.text))
            return add(Token::Kind::Name, entry_.nameInModel(name.text));
        if (!hasEmptyBrackets && !entry_.imports.contains(name.text) && !entry_.imports.contains("*"))
            throw InputError(
                say("%1 could be the number or a variable; write 'import kyx.math.%1;' or declare it", name.text),
                name.span);
        if (name.text == "pi")
            return add(Token::Kind::Name, "pi");
        add(Token::Kind::Name, "exp");
        add(Token::Kind::Symbol, "(");
        add(Token::Kind::Number, "1");
        add(Token::Kind::Symbol, ")");
    }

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
        return definition.sort == "HP" ? enclosed(body, "{", "}") : enclosed(body, "(", ")");
    }

    const KyxEntry& entry_;
    size_t work_ = 0;
};

} // namespace

int bracketStep(const Token& token) {
    const char letter = token.kind == Token::Kind::Symbol ? token.text[0] : ' ';
    return letter == '(' || letter == '{' || letter == '['   ? 1
           : letter == ')' || letter == '}' || letter == ']' ? -1
                                                             : 0;
}

size_t closingBracket(const Tokens& tokens, size_t open) {
    int depth = 0;
    for (size_t i = open; i < tokens.size(); ++i) {
        depth += bracketStep(tokens[i]);
        if (depth == 0)
            return i;
    }
    throw InputError(say("this bracket is never closed"), tokens[open].span);
}

Tokens slice(const Tokens& tokens, size_t from, size_t to) {
    return from < to ? Tokens(tokens.begin() + static_cast<std::ptrdiff_t>(from),
                              tokens.begin() + static_cast<std::ptrdiff_t>(to))
                     : Tokens();
}

void refuseAt(const Message& construct, size_t offset) {
    throw InputError(say("%1 is not part of a switched system", construct), {offset, 1});
}

std::string KyxEntry::nameInModel(const std::string& written) const {
    if (asName(written) == written)
        return written;
    std::string other = written + "_";
    while (names.contains(other))
        other += "_";
    return other;
}

Tokens KyxEntry::expanded(const Tokens& tokens) const {
    return Expander(*this).expand(tokens, 0);
}

std::vector<KyxEntry> splitArchive(std::string_view text) {
    const Tokens tokens = tokensOfArchive(text);
    std::vector<KyxEntry> entries;
    KyxEntry shared;
    size_t sharedSize = 1;
    for (size_t i = 0; i < tokens.size(); ++i) {
        const Token& head = tokens[i];
        const auto block = [&] {
            const size_t start = i + 1 < tokens.size() && tokens[i + 1].is(".") ? i + 2 : i + 1;
            for (i = start; i + 1 < tokens.size(); ++i)
                if (tokens[i].isName("End") && tokens[i + 1].is("."))
                    return slice(tokens, start, i);
            throw InputError(say("%1 is never closed by 'End.'", head.text), head.span);
        };
        const auto open = [&](const std::string& name) -> KyxEntry& {
            entries.push_back(shared);
            entries.back().name = name;
            entries.back().span = head.span;
            return entries.back();
        };
        const auto current = [&]() -> KyxEntry& { return entries.empty() ? open("") : entries.back(); };
        if (opensEntry(head)) {
            open(i + 1 < tokens.size() && tokens[i + 1].kind == quoted ? tokens[i + 1].text : "");
        } else if (head.isName("SharedDefinitions")) {
            const Tokens definitions = block();
            sharedSize += definitions.size();
            readDefinitions(definitions, shared);
        } else if (head.isName("Definitions") || head.isName("Functions")) {
            current().definitionBlocks.push_back(block());
        } else if (head.isName("Problem")) {
            if (!current().problem.empty())
                throw InputError(say("this entry has a problem already; start another with ArchiveEntry"), head.span);
            current().problem = block();
        } else if (head.isName("ProgramVariables") || head.isName("Variables")) {
            for (const Token& token : block())
                current().variables.insert(token.text);
        } else if (head.isName("Tactic")) {
            block();
        } else if (isSort(head) || head.isName("import")) {
            throw InputError(say("this stands outside Definitions and ProgramVariables"), head.span);
        }
        if (entries.size() * sharedSize > limits::expandedSize)
            throw InputError(say("this is too large once it is written out"), head.span);
    }
    if (entries.empty())
        throw InputError(say("this is no KeYmaera X archive: it has no ArchiveEntry"));
    return entries;
}

KyxEntry withOwnDefinitions(KyxEntry entry) {
    for (const Tokens& block : entry.definitionBlocks)
        readDefinitions(block, entry);
    noteNames(entry.problem, entry);
    for (const auto& [name, definition] : entry.definitions) {
        entry.names.insert(name);
        noteNames(definition.body, entry);
    }
    return entry;
}

} // namespace switchplane
