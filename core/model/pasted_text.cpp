// A model's texts refuse what is ambiguous. Pasted text is guessed at instead, one habit of writing at a time, and the
// user sees the outcome in the model.
#include "model/pasted_text.h"

#include "base/collections.h"
#include "base/text.h"
#include "language/equations.h"
#include "language/notations.h"
#include "language/printer.h"

namespace switchplane {

namespace {

using Tokens = std::vector<Token>;
using Found = std::optional<Replacement>;

bool isWord(const Token& token) {
    return token.kind == Token::Kind::Name;
}

bool isKeyword(const Token& token) {
    return token.isName("if") || token.isName("then") || token.isName("else");
}

/// Python's remainder stands between operands, and MATLAB's comment after the end of a statement or before words.
size_t commentIn(const std::string& line) {
    const size_t comment = std::min(line.find('#'), line.find("//"));
    const Tokens tokens = tokenize(line);
    for (size_t i = 0; tokens[i].kind != Token::Kind::End; ++i) {
        if (!tokens[i].is("%"))
            continue;
        const bool followsEnd = i == 0 || tokens[i - 1].is(";") || tokens[i - 1].is(",");
        const bool followsValue =
            i == 3 && tokens[2].kind == Token::Kind::Number && tokens[i + 1].kind != Token::Kind::Number;
        const bool startsWords = isWord(tokens[i + 1]) && isWord(tokens[i + 2]) && !isKeyword(tokens[i + 2]);
        if (followsEnd || followsValue || startsWords)
            return std::min(comment, tokens[i].span.offset);
    }
    return comment;
}

/// `x, v = state` gives its names to `unpacked`.
bool unpacks(const Tokens& tokens, std::vector<std::string>& unpacked) {
    size_t i = 0;
    std::vector<std::string> names;
    for (; isWord(tokens[i]) && (tokens[i + 1].is(",") || tokens[i + 1].is("=")); i += 2)
        names.push_back(tokens[i].text);
    if (names.size() < 2 || !tokens[i - 1].is("=") || !isWord(tokens[i]) || tokens[i + 1].kind != Token::Kind::End)
        return false;
    unpacked = names;
    return true;
}

std::string withoutFrame(std::string_view text) {
    static const auto frameWords = split("def function end endfunction import from global clear clc close", ' ');
    std::vector<std::string> lines = split(text, '\n');
    std::vector<std::string> unpacked;
    std::string state = "y";
    bool hasRates = false;
    for (std::string& line : lines) {
        line = replaceAll(line.substr(0, commentIn(line)), "...", "");
        if (trimmed(line).ends_with('.'))
            line.resize(line.rfind('.'));
        const Tokens tokens = tokenize(line);
        const auto has = [&](const char* word) {
            return std::ranges::any_of(tokens, [&](const Token& token) { return token.isName(word); });
        };
        const auto handle = std::ranges::find_if(tokens, [](const Token& token) { return token.is("@"); });
        const auto close = std::find_if(handle, tokens.end(), [](const Token& token) { return token.is(")"); });
        const bool isFrame = isWord(tokens[0]) && contains(frameWords, tokens[0].text) && !tokens[1].is("=");
        if (isFrame || has("zeros") || has("zeros_like") || unpacks(tokens, unpacked)) {
            line.clear();
        } else if (handle - tokens.begin() == 2 && close != tokens.end()) {
            // MATLAB's `f = @(t, y) […]` is the system, and any other handle a function.
            const std::string body = line.substr(close->span.end());
            const size_t open = handle->span.end();
            line = close[1].is("[") ? close[-1].text + "' ="
                                    : tokens[0].text + line.substr(open, close->span.end() - open) + " =";
            line += body;
        } else if (tokens[0].isName("return")) {
            const std::string rates = unpacked.empty() ? state + "'" : "[" + joined(unpacked, "'; ") + "']";
            const bool isList = tokens[1].is("[") || isModulePrefix(tokens, 1);
            const std::string listed = line.substr(tokens[0].span.end());
            line = hasRates ? "" : (rates + " = ").append(isList ? "" : "[").append(listed).append(isList ? "" : "]");
        }
        for (size_t i = 0; tokens[i].kind != Token::Kind::End; ++i)
            if (isWord(tokens[i]) && tokens[i + 1].is("[") && !tokens[i].isName("return") && i > 0)
                state = tokens[i].text;
        hasRates = hasRates || (!line.empty() && isWord(tokens[0]) &&
                                (tokens[0].text.ends_with("dt") || tokens[0].text.ends_with("dot") ||
                                 (tokens[0].text.starts_with('d') && contains(unpacked, tokens[0].text.substr(1)))));
    }
    return joined(lines, "\n");
}

std::string withPrimes(std::string text) {
    constexpr auto marks = std::to_array<std::pair<const char*, const char*>>({{"″", "''"},
                                                                               {"\"", "''"},
                                                                               {"\u0307", "'"},
                                                                               {"\u0308", "''"},
                                                                               {"ẋ", "x'"},
                                                                               {"ẍ", "x''"},
                                                                               {"ẏ", "y'"},
                                                                               {"ÿ", "y''"},
                                                                               {"ż", "z'"},
                                                                               {"ẇ", "w'"},
                                                                               {"ṙ", "r'"},
                                                                               {"ṗ", "p'"},
                                                                               {"ṡ", "s'"},
                                                                               {"ḣ", "h'"},
                                                                               {"İ", "I'"},
                                                                               {"Ṡ", "S'"},
                                                                               {"Ṙ", "R'"}});
    for (const auto& [mark, primes] : marks)
        text = replaceAll(text, mark, primes);
    return text;
}

/// What the left sides of a text say.
struct LeftSides {
    Names assigned;
    Names functions;
    Names indexed;
    Names differentiated;
};

bool isIndex(const Tokens& tokens, size_t i) {
    return tokens[i].nestingChange() > 0 && tokens[i + 1].kind == Token::Kind::Number &&
           tokens[i + 2].nestingChange() < 0;
}

LeftSides leftSidesOf(const std::string& text) {
    const Tokens tokens = tokenize(text);
    LeftSides sides;
    for (const WrittenEquation& equation : cutIntoEquations(tokens)) {
        if (const auto head = headOf(tokens, equation))
            (head->arguments.empty() ? sides.assigned : sides.functions).insert(head->name);
        else if (isWord(tokens[equation.begin]) && isIndex(tokens, equation.begin + 1))
            sides.indexed.insert(tokens[equation.begin].text);
    }
    for (size_t i = 0; tokens[i].kind != Token::Kind::End; ++i)
        if (const auto rate = derivativeAt(tokens, i))
            sides.differentiated.insert(rate->variable);
    return sides;
}

/// `x'` for `dxdt`, `x_dot` and, if `x` is used and no rate is written otherwise, `dx`.
std::optional<std::string> rateNamed(const std::string& name, const std::string& text, bool isOnlySpelling) {
    for (const std::string_view ending : {"_ddot", "ddot", "_dot", "dot"})
        if (name.size() > ending.size() && name.ends_with(ending))
            return name.substr(0, name.size() - ending.size()) + (ending.ends_with("ddot") ? "''" : "'");
    for (const std::string_view ending : {"_dt", "dt"})
        if (name.size() > ending.size() + 1 && name.starts_with('d') && name.ends_with(ending))
            return name.substr(1, name.size() - ending.size() - 1) + "'";
    if (isOnlySpelling && name.starts_with('d') && name != "dt" && mentions(text, name.substr(1)))
        return name.substr(1) + "'";
    return std::nullopt;
}

/// `dydt(1) = y(2)` and `dydt[0] = y[1]` become `y1' = y2`.
std::string withNamedRates(const std::string& text) {
    const LeftSides sides = leftSidesOf(text);
    std::map<std::string, std::string> rates;
    Names states = sides.differentiated;
    for (const bool isLastResort : {false, true}) {
        const bool isOnlySpelling = isLastResort && states.empty();
        for (const Names& names : {sides.assigned, sides.indexed}) {
            for (const std::string& name : names) {
                if (const auto rate = rateNamed(name, text, isOnlySpelling)) {
                    rates.emplace(name, *rate);
                    states.insert(rate->substr(0, rate->find('\'')));
                }
            }
        }
    }
    return withReplacements(text, [&](const Tokens& tokens, size_t i) -> Found {
        if (!isWord(tokens[i]) || !rates.contains(tokens[i].text))
            return std::nullopt;
        const std::string& rate = rates.at(tokens[i].text);
        if (!isIndex(tokens, i + 1) || tokens[i + 2].text.size() > 2 ||
            tokens[i + 2].text.find('.') != std::string::npos)
            return Replacement{1, rate};
        const int number = std::stoi(tokens[i + 2].text) + (tokens[i + 1].is("[") ? 1 : 0);
        return Replacement{4, std::string(rate).insert(rate.find('\''), std::to_string(number))};
    });
}

/// `x(t)` is `x`, and `y(2)` is `y2` where that is a variable.
std::string withoutArguments(const std::string& text) {
    const LeftSides sides = leftSidesOf(text);
    return withReplacements(text, [&](const Tokens& tokens, size_t i) -> Found {
        if (!isWord(tokens[i]))
            return std::nullopt;
        size_t next = i + 1;
        while (tokens[next].is("'"))
            ++next;
        const std::string& name = tokens[i].text;
        const bool isVariable = sides.differentiated.contains(name);
        const bool isSignal = !sides.functions.contains(name) && findFunction(name) == nullptr;
        if (tokens[next].is("(") && tokens[next + 1].isName("t") && tokens[next + 2].is(")") &&
            (isVariable || isSignal))
            return Replacement{next + 3 - i, name + std::string(next - i - 1, '\'')};
        if (!isIndex(tokens, i + 1) || tokens[i + 2].text.size() > 2 ||
            tokens[i + 2].text.find('.') != std::string::npos)
            return std::nullopt;
        const std::string entry =
            name + std::to_string(std::stoi(tokens[i + 2].text) + (tokens[i + 1].is("[") ? 1 : 0));
        return sides.differentiated.contains(entry) ? Found({4, entry}) : std::nullopt;
    });
}

/// `mx''` beside `kx` is a mass times `x''`.
std::string withCoefficientsParted(const std::string& text) {
    const Tokens all = tokenize(text);
    const auto lettersOf = [](const Token& token) { return isWord(token) ? decodeUtf8(token.text) : std::u32string(); };
    std::set<char32_t> variables;
    for (size_t i = 0; all[i].kind != Token::Kind::End; ++i) {
        const std::u32string letters = lettersOf(all[i]);
        if (letters.size() != 2 || !all[i + 1].is("'") || !asName(encodeUtf8(letters.substr(1))))
            continue;
        const bool standsAlone =
            (i == 0 || all[i].startsLine || all[i - 1].is(",") || all[i - 1].is(";")) && all[i + 2].is("=");
        const auto sharesLetter = [&](const Token& other) {
            return other.text != all[i].text && lettersOf(other).size() <= 2 && lettersOf(other).ends_with(letters[1]);
        };
        if (!standsAlone && std::ranges::any_of(all, sharesLetter))
            variables.insert(letters[1]);
    }
    return withReplacements(text, [&](const Tokens& tokens, size_t i) -> Found {
        const std::u32string letters = lettersOf(tokens[i]);
        if (letters.size() != 2 || !tokens[i + 1].is("'") || !variables.contains(letters[1]))
            return std::nullopt;
        return Replacement{1, encodeUtf8(letters.substr(0, 1)) + "*" + encodeUtf8(letters.substr(1))};
    });
}

/// `βxy` as `β*x*y`: known names, after at most one letter that is not.
std::optional<std::string> asFactors(const std::string& word, const Names& known, bool allowsNewLetter) {
    constexpr size_t longestProduct = 16;
    if (known.contains(word))
        return word;
    size_t firstLetter = 0;
    nextCharacter(word, firstLetter);
    for (size_t cut = 1; cut < word.size() && word.size() <= longestProduct; ++cut)
        if (known.contains(word.substr(0, cut)) || (allowsNewLetter && cut == firstLetter))
            if (const auto rest = asFactors(word.substr(cut), known, false))
                return word.substr(0, cut) + "*" + *rest;
    return std::nullopt;
}

std::string withNamesParted(const std::string& text, bool omitsStars) {
    const LeftSides sides = leftSidesOf(text);
    Names known = sides.differentiated;
    if (omitsStars) {
        known.insert(sides.assigned.begin(), sides.assigned.end());
        known.insert("t");
    }
    return withReplacements(text, [&](const Tokens& tokens, size_t i) -> Found {
        const std::string& word = tokens[i].text;
        if (const auto rate = derivativeAt(tokens, i)) {
            const Span span = spanOf(tokens, i, i + rate->length);
            return Replacement{rate->length, text.substr(span.offset, span.length)};
        }
        const bool isGreek = toString(Term::named(word), Notation::Latex) == "{\\" + word + "}";
        if (!isWord(tokens[i]) || isGreek || !asName(word) || findFunction(word) != nullptr ||
            sides.assigned.contains(word) || sides.functions.contains(word) || contains(wordsOfTerms(), word))
            return std::nullopt;
        const auto factors = asFactors(word, known, omitsStars);
        return factors ? Found({1, *factors}) : std::nullopt;
    });
}

/// `|v|` is `abs(v)` on a line that has no condition.
std::string withAbsoluteValues(const std::string& text) {
    std::vector<std::string> lines = split(text, '\n');
    for (std::string& line : lines) {
        if (line.find_first_of("<>") != std::string::npos || line.find("||") != std::string::npos ||
            std::ranges::count(line, '|') % 2 != 0)
            continue;
        for (bool opens = true; line.find('|') != std::string::npos; opens = !opens) {
            const size_t bar = line.find('|');
            const bool followsName =
                bar > 0 && std::string_view(" (+-*/=").find(line[bar - 1]) == std::string_view::npos;
            line.replace(bar, 1, !opens ? ")" : followsName ? " abs(" : "abs(");
        }
    }
    return joined(lines, "\n");
}

/// `σ(y − x)`, `k x` and `sin θ`.
std::string withStars(const std::string& text) {
    const LeftSides sides = leftSidesOf(text);
    const Tokens tokens = tokenize(text);
    std::string result;
    size_t copied = 0;
    const auto insert = [&](size_t offset, const char* symbol) {
        result += text.substr(copied, offset - copied) + symbol;
        copied = offset;
    };
    int matrices = 0;
    for (size_t i = 0; tokens[i].kind != Token::Kind::End; ++i) {
        const Token& token = tokens[i];
        const Token& next = tokens[i + 1];
        matrices += token.is("[") ? 1 : token.is("]") ? -1 : 0;
        const bool isFactor = (isWord(next) && !isKeyword(next)) || next.is("(");
        if (matrices > 0 || next.startsLine || !isFactor || !((isWord(token) && !isKeyword(token)) || token.is("'")))
            continue;
        const bool isOwn = sides.assigned.contains(token.text) || sides.differentiated.contains(token.text);
        const bool isFunction = isWord(token) && !isOwn &&
                                (findFunction(token.text) != nullptr || isConditionalFunction(token.text) ||
                                 sides.functions.contains(token.text) || (i > 0 && tokens[i - 1].is(".")));
        // A long unknown name before a bracket is more likely a misspelt function than a factor.
        const bool isFactorName = isOwn || token.is("'") || decodeUtf8(token.text).size() <= 2 ||
                                  toString(Term::named(token.text), Notation::Latex).starts_with("{\\") ||
                                  token.isName("eps") || token.isName("epsilon");
        if (isFunction && isWord(next)) {
            result += text.substr(copied, token.span.end() - copied) + "(";
            copied = next.span.offset;
            insert(next.span.end(), ")");
            ++i;
        } else if (!isFunction && !isIndex(tokens, i + 1) && (isWord(next) || isFactorName)) {
            result += text.substr(copied, token.span.end() - copied) + "*";
            copied = next.span.offset;
        }
    }
    return result + text.substr(copied);
}

} // namespace

std::string inModelSpelling(std::string_view pasted) {
    std::string text = withoutArguments(withNamedRates(withAbsoluteValues(withPrimes(withoutFrame(pasted)))));
    // One who writes a single star means `kx` as a name.
    const bool omitsStars = std::ranges::none_of(tokenize(text), [](const Token& token) { return token.is("*"); });
    if (omitsStars)
        text = withCoefficientsParted(text);
    return withStars(withNamesParted(text, omitsStars));
}

} // namespace switchplane
