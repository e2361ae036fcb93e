#include "language/lexer.h"

#include "algebra/term.h"
#include "base/collections.h"
#include "base/text.h"

namespace switchplane {

namespace {

using Kind = Token::Kind;

struct Spelling {
    std::string_view written;
    std::string_view plain;
};

// Longer spellings come before their prefixes.
constexpr auto spellings = std::to_array<Spelling>(
    {{"<->", "<->"}, {"<=>", "<->"}, {"::=", "::="}, {"->", "->"}, {"<=", "<="}, {">=", ">="}, {"==", "="},
     {"!=", "!="},   {"~=", "!="},   {"<>", "!="},   {"=>", "=>"}, {"=<", "=<"}, {":=", ":="}, {"++", "++"},
     {"**", "^"},    {".*", "*"},    {"./", "/"},    {".^", "^"},  {"&&", "&"},  {"||", "|"},  {"~", "!"},
     {"−", "-"},     {"–", "-"},     {"‑", "-"},     {"·", "*"},   {"⋅", "*"},   {"∙", "*"},   {"×", "*"},
     {"∗", "*"},     {"÷", "/"},     {"∕", "/"},     {"≤", "<="},  {"⩽", "<="},  {"≥", ">="},  {"⩾", ">="},
     {"≠", "!="},    {"∧", "&"},     {"∨", "|"},     {"¬", "!"},   {"→", "->"},  {"⇒", "->"},  {"↔", "<->"},
     {"⇔", "<->"},   {"∪", "++"},    {"′", "'"},     {"’", "'"},   {"‘", "'"},   {"´", "'"},   {"（", "("},
     {"）", ")"},    {"，", ","},    {"；", ";"}});
constexpr std::string_view plainSymbols = "+-*/^()<>=!&|,;'?{}[]@.:%\\";
constexpr std::u32string_view superscripts = U"⁰¹²³⁴⁵⁶⁷⁸⁹⁻";
constexpr std::u32string_view subscripts = U"₀₁₂₃₄₅₆₇₈₉";
constexpr std::u32string_view variantLetters = U"µϵϕϑ";
constexpr std::u32string_view usualLetters = U"μεφθ";

bool isSpace(char32_t c) {
    return c == ' ' || (c >= '\t' && c <= '\r') || c == 0xA0 || (c >= 0x2000 && c <= 0x200B) || c == 0x202F ||
           c == 0x3000 || c == 0xFEFF;
}

bool isDigit(char32_t c) {
    return c >= '0' && c <= '9';
}

/// Latin, Greek, Cyrillic and CJK letters.
bool isLetter(char32_t c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_' || c == U'µ' ||
           (c >= 0xC0 && c <= 0x24F && c != U'×' && c != U'÷') || (c >= 0x386 && c <= 0x4FF) ||
           (c >= 0x4E00 && c <= 0x9FFF);
}

class Lexer {
public:
    explicit Lexer(std::string_view text) : text_(text) {}

    Token next() {
        bool startsLine = false;
        while (isSpace(peek()))
            startsLine |= take() == '\n';
        const size_t start = offset_;
        Token token = read();
        token.span = {start, offset_ - start};
        token.startsLine = startsLine;
        return token;
    }

private:
    [[nodiscard]] char32_t peek(size_t bytesAhead = 0) const {
        size_t at = offset_ + bytesAhead;
        return at < text_.size() ? nextCharacter(text_, at) : 0;
    }

    char32_t take() { return nextCharacter(text_, offset_); }

    void skipDigits() {
        while (isDigit(peek()))
            ++offset_;
    }

    Token read() {
        if (offset_ >= text_.size())
            return {Kind::End};
        if (isDigit(peek()) || (peek() == '.' && isDigit(peek(1))))
            return number();
        if (isLetter(peek()))
            return name();
        if (superscripts.find(peek()) != std::u32string_view::npos)
            return superscript();
        for (const Spelling& spelling : spellings) {
            if (text_.substr(offset_).starts_with(spelling.written)) {
                offset_ += spelling.written.size();
                return {.kind = Kind::Symbol,
                        .text = std::string(spelling.plain),
                        .isEntryWise = spelling.written[0] == '.'};
            }
        }
        const std::string character = encodeUtf8(std::u32string(1, take()));
        return {plainSymbols.find(character) == std::string_view::npos ? Kind::Invalid : Kind::Symbol, character};
    }

    Token number() {
        const size_t start = offset_;
        skipDigits();
        // In `1./x` the point belongs to the operator.
        if (peek() == '.' && peek(1) != '/' && peek(1) != '*' && peek(1) != '^') {
            ++offset_;
            skipDigits();
        }
        if (peek() == 'e' || peek() == 'E') {
            const size_t signBytes = peek(1) == U'−' ? 3 : (peek(1) == '-' || peek(1) == '+') ? 1 : 0;
            if (isDigit(peek(1 + signBytes))) {
                offset_ += 1 + signBytes;
                skipDigits();
            }
        }
        return {Kind::Number, replaceAll(std::string(text_.substr(start, offset_ - start)), "−", "-")};
    }

    Token name() {
        if (peek() == U'π') {
            take();
            return {Kind::Name, "pi"};
        }
        std::u32string letters;
        for (;; take()) {
            const char32_t c = peek();
            if (const size_t digit = subscripts.find(c); digit != std::u32string_view::npos)
                letters += static_cast<char32_t>(U'0' + digit);
            else if (const size_t variant = variantLetters.find(c); variant != std::u32string_view::npos)
                letters += usualLetters[variant];
            else if (isLetter(c) || isDigit(c))
                letters += c;
            else
                break;
        }
        const std::string word = encodeUtf8(letters);
        const std::string lower = lowerCase(word);
        if (lower == "and" || lower == "or" || lower == "not")
            return {Kind::Symbol, lower == "and" ? "&" : lower == "or" ? "|" : "!"};
        return {Kind::Name, lower == "true" || lower == "false" ? lower : word};
    }

    Token superscript() {
        std::string digits;
        for (size_t digit = 0; (digit = superscripts.find(peek())) != std::u32string_view::npos; take())
            digits += "0123456789-"[digit];
        const bool wellFormed = digits != "-" && digits.find('-', 1) == std::string::npos;
        return {wellFormed ? Kind::Superscript : Kind::Invalid, digits};
    }

    std::string_view text_;
    size_t offset_ = 0;
};

/// The order that `^2`, `²` or nothing stands for here. Moves past it.
size_t takeOrder(const std::vector<Token>& tokens, size_t& index) {
    const size_t digit = index + (tokens[index].is("^") ? 1 : 0);
    const Token& token = tokens[digit];
    if (token.kind != (digit == index ? Kind::Superscript : Kind::Number) || token.text.size() != 1)
        return 1;
    index = digit + 1;
    return static_cast<size_t>(token.text[0] - '0');
}

} // namespace

std::vector<Token> tokenize(std::string_view text) {
    Lexer lexer(text);
    std::vector<Token> tokens{lexer.next()};
    while (tokens.back().kind != Kind::End)
        tokens.push_back(lexer.next());
    return tokens;
}

std::optional<std::string> asName(std::string_view text) {
    static const std::vector<std::string> keywords{"pi", "true", "false", "if", "else"};
    const std::vector<Token> tokens = tokenize(text);
    const std::string& name = tokens[0].text;
    if (tokens.size() != 2 || tokens[0].kind != Kind::Name || functionNamed(name) || contains(keywords, name))
        return std::nullopt;
    return name;
}

std::optional<std::string> asVariableName(std::string_view text) {
    const std::vector<Token> tokens = tokenize(text);
    const auto name = asName(text.substr(0, tokens[0].span.end()));
    if (!name || !std::all_of(tokens.begin() + 1, tokens.end() - 1, [](const Token& token) { return token.is("'"); }))
        return std::nullopt;
    return *name + std::string(tokens.size() - 2, '\'');
}

std::optional<WrittenDerivative> derivativeAt(const std::vector<Token>& tokens, size_t index) {
    const Token& first = tokens[index];
    if (first.kind != Kind::Name)
        return std::nullopt;
    size_t next = index + 1;
    while (tokens[next].is("'"))
        ++next;
    if (next > index + 1)
        return WrittenDerivative{first.text, next - index - 1, next - index};
    if (!first.text.starts_with('d'))
        return std::nullopt;
    WrittenDerivative found{first.text.substr(1)};
    if (first.text == "d") {
        found.order = takeOrder(tokens, next);
        if (tokens[next].kind != Kind::Name)
            return std::nullopt;
        found.variable = tokens[next++].text;
    }
    if (!tokens[next].is("/") || !tokens[next + 1].isName("dt"))
        return std::nullopt;
    next += 2;
    if (found.order == 0 || takeOrder(tokens, next) != found.order)
        return std::nullopt;
    found.length = next - index;
    return found;
}

bool isModulePrefix(const std::vector<Token>& tokens, size_t index) {
    const Token& token = tokens[index];
    return (token.isName("np") || token.isName("numpy") || token.isName("math")) && tokens[index + 1].is(".") &&
           tokens[index + 2].kind == Kind::Name;
}

std::string withReplacements(std::string_view text, const Replacer& replacementAt) {
    const std::vector<Token> tokens = tokenize(text);
    std::string result;
    size_t copied = 0;
    for (size_t i = 0; tokens[i].kind != Kind::End; ++i) {
        // What stands in `np.sin` or `A.T` is no name of the model.
        if (isModulePrefix(tokens, i) || (i > 0 && tokens[i - 1].is(".")))
            continue;
        const auto replacement = replacementAt(tokens, i);
        if (!replacement)
            continue;
        result += text.substr(copied, tokens[i].span.offset - copied);
        // Without the star, 2x would become the number 2e1.
        const bool followsNumber =
            i > 0 && tokens[i - 1].kind == Kind::Number && tokens[i - 1].span.end() == tokens[i].span.offset;
        if (followsNumber && (lowerCase(replacement->text).starts_with('e') || replacement->text.starts_with('[')))
            result += '*';
        result += replacement->text;
        i += replacement->length - 1;
        copied = tokens[i].span.end();
    }
    return result.append(text.substr(copied));
}

std::string renamed(std::string_view text, const std::string& from, const std::string& to, bool keepsQuotients) {
    const std::string stem = from.substr(0, from.find('\''));
    const size_t order = from.size() - stem.size();
    return withReplacements(text, [&](const std::vector<Token>& tokens, size_t i) -> std::optional<Replacement> {
        const auto found = derivativeAt(tokens, i);
        const bool hasPrimes = tokens[i + 1].is("'");
        if (!found || (!hasPrimes && keepsQuotients && !tokens[i + found->length].is("=")))
            return tokens[i].isName(from) ? std::optional(Replacement{1, to}) : std::nullopt;
        if (found->variable != stem || found->order < order) {
            const size_t offset = tokens[i].span.offset;
            return Replacement{found->length,
                               std::string(text.substr(offset, tokens[i + found->length - 1].span.end() - offset))};
        }
        if (tokens[i + 1].is("/") && order == 0 && asName(to))
            return Replacement{found->length, "d" + to + "/dt"};
        return Replacement{found->length, to + std::string(found->order - order, '\'')};
    });
}

bool mentions(std::string_view text, const std::string& name) {
    return std::ranges::any_of(tokenize(text), [&](const Token& token) { return token.isName(name); });
}

} // namespace switchplane
