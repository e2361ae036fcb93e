#include "formats/toml_table.h"

#include "algebra/rational.h"
#include "base/collections.h"
#include "base/limits.h"
#include "base/text.h"
#include "formats/toml_tokens.h"
#include "model/field_reader.h"

#include <charconv>
#include <cmath>

namespace switchplane {

namespace {

size_t offsetOf(std::string_view text, const toml::source_position& position) {
    size_t offset = 0;
    for (size_t line = 1; line < position.line && offset < text.size(); ++line)
        offset = std::min(text.find('\n', offset), text.size() - 1) + 1;
    for (size_t column = 1; column < position.column && offset < text.size() && text[offset] != '\n'; ++column)
        nextCharacter(text, offset);
    return offset;
}

/// The place in the file of byte `wanted` of the string whose opening quote is at `start`.
size_t offsetInString(std::string_view text, size_t start, size_t wanted) {
    const char quote = text[start];
    size_t at = start + 1;
    if (text.substr(start, 3) == std::string(3, quote))
        at += text.substr(start + 3, 1) == "\n" ? 3U : 2U;
    for (size_t decoded = 0; decoded < wanted && at + 1 < text.size();) {
        const char next = text[at + 1];
        if (quote != '"' || text[at] != '\\') {
            ++at;
            ++decoded;
        } else if (next == 'u' || next == 'U') {
            const size_t digits = next == 'u' ? 4 : 8;
            const auto character =
                static_cast<char32_t>(std::stoul(std::string(text.substr(at + 2, digits)), nullptr, 16));
            decoded += encodeUtf8({&character, 1}).size();
            at += 2 + digits;
        } else if (next == '\n' || next == ' ' || next == '\t') {
            at = std::min(text.find_first_not_of(" \t\n", at + 1), text.size());
        } else {
            at += 2;
            ++decoded;
        }
    }
    return at;
}

/// toml++ limits how deep values nest, but not dotted keys, and would run out of stack.
void refuseDeepKeys(std::string_view text, const std::vector<TomlToken>& tokens) {
    size_t dots = 0;
    for (const TomlToken& token : tokens) {
        if (token.kind == TomlToken::Kind::Mark)
            dots = 0;
        else if (token.kind == TomlToken::Kind::BareKey)
            dots += static_cast<size_t>(std::ranges::count(token.text, '.'));
        if (dots > limits::nesting)
            throw InputError(
                InputError(say("nesting may be at most %1 deep", limits::nesting)).locate(text, token.offset));
    }
}

/// Whether this is a decimal integer or float by TOML's grammar.
bool isTomlDecimal(std::string_view rest) {
    const auto accept = [&](std::string_view letters) {
        const bool found = !rest.empty() && letters.find(rest[0]) != std::string_view::npos;
        rest.remove_prefix(found ? 1 : 0);
        return found;
    };
    const auto digits = [&] {
        bool endsInDigit = accept("0123456789");
        while (endsInDigit && !rest.empty() && std::string_view(".eE").find(rest[0]) == std::string_view::npos) {
            accept("_");
            endsInDigit = accept("0123456789");
        }
        return endsInDigit;
    };
    accept("+-");
    if ((!accept("0") && !digits()) || (accept(".") && !digits()))
        return false;
    if (!accept("eE"))
        return rest.empty();
    accept("+-");
    return digits() && rest.empty();
}

std::string plainDecimal(std::string_view spelt) {
    return replaceAll(std::string(spelt.substr(spelt.starts_with('+') ? 1 : 0)), "_", "");
}

/// Whether toml++ would round the number or refuse it.
bool outgrowsToml(const TomlToken& token) {
    // toml++ has a short buffer for numbers, even if the rest are zeros.
    constexpr size_t surelyRead = 40;
    if (token.kind != TomlToken::Kind::BareValue || !isTomlDecimal(token.text))
        return false;
    const std::string plain = plainDecimal(token.text);
    const char* end = plain.data() + plain.size();
    if (std::int64_t whole = 0; plain.find_first_of(".eE") == std::string::npos)
        return std::from_chars(plain.data(), end, whole).ec != std::errc();
    double nearest = NAN;
    std::from_chars(plain.data(), end, nearest);
    return plain.size() > surelyRead || !(std::isnormal(nearest) || nearest == 0) ||
           parseDecimal(plain.substr(plain.starts_with('-') ? 1 : 0)) != parseDecimal(exactNumber(std::abs(nearest)));
}

template <class Respell>
std::string withLongNumbers(std::string_view text, const std::vector<TomlToken>& tokens, Respell respell) {
    std::string result;
    size_t copied = 0;
    for (const TomlToken& token : tokens) {
        if (!outgrowsToml(token))
            continue;
        result.append(text.substr(copied, token.offset - copied)).append(respell(token.text));
        copied = token.offset + token.text.size();
    }
    return result.append(text.substr(copied));
}

Message syntaxHint(std::string_view text, size_t offset) {
    const std::string_view line = text.substr(text.substr(0, offset).rfind('\n') + 1);
    const std::string_view whole = line.substr(0, line.find('\n'));
    const auto isDigitAt = [&](size_t at) {
        return at < text.size() && std::isdigit(static_cast<unsigned char>(text[at])) != 0;
    };
    if (offset < text.size() && text[offset] == ',' && isDigitAt(offset - 1) && isDigitAt(offset + 1))
        return say("Decimals take a point, as in 0.5.");
    if (text.substr(std::min(offset, text.size())).starts_with("\u00a0"))
        return say("This is a no-break space; type a plain one.");
    if (whole.starts_with("```"))
        return say("Remove the Markdown fence around the file.");
    if (whole.find("“") != std::string_view::npos || whole.find("”") != std::string_view::npos)
        return say("Use straight quotes: \"…\".");
    if (whole.find('=') != std::string_view::npos && whole.find('"') == std::string_view::npos)
        return say("Put text, terms and formulas in double quotes.");
    return {};
}

std::string textOf(const toml::node& node, const std::string& path) {
    if (const auto* string = node.as_string())
        return string->get();
    if (const auto* integer = node.as_integer())
        return std::to_string(integer->get());
    if (const auto* truth = node.as_boolean())
        return truth->get() ? "true" : "false";
    if (const auto* real = node.as_floating_point(); real != nullptr && std::isfinite(real->get()))
        return exactNumber(real->get());
    failAt(path, say("expected a finite number or a text in quotes"));
}

} // namespace

toml::table parseTomlForPlaces(std::string_view text) {
    if (text.size() > limits::fileBytes)
        throw InputError(say("a file may be at most %1 MB in size", limits::fileBytes >> 20));
    const std::vector<TomlToken> tokens = tomlTokens(text);
    refuseDeepKeys(text, tokens);
    try {
        return toml::parse(withLongNumbers(
            text, tokens, [](std::string_view number) { return "0" + std::string(number.size() - 1, ' '); }));
    } catch (const toml::parse_error& error) {
        const size_t offset = offsetOf(text, error.source().begin);
        const std::string cause = encodeUtf8(decodeUtf8(error.description()));
        throw InputError(InputError(sentences({say("this is not valid TOML (%1).", cause), syntaxHint(text, offset)}))
                             .locate(text, offset));
    }
}

toml::table parseToml(std::string_view text) {
    toml::table root = parseTomlForPlaces(text);
    const std::string quoted = withLongNumbers(
        text, tomlTokens(text), [](std::string_view number) { return "\"" + plainDecimal(number) + "\""; });
    if (quoted != text)
        return parseTomlForPlaces(quoted);
    return root;
}

void locateField(InputError& error, std::string_view text) {
    const toml::table root = parseTomlForPlaces(text);
    // A key that is missing is reported at the table that lacks it.
    for (std::string path = error.field; !path.empty();) {
        const size_t cut = path.find_last_of(".[");
        if (const toml::node* node = root.at_path(path).node()) {
            size_t offset = offsetOf(text, node->source().begin);
            const bool isField = path == error.field || path + ".value" == error.field;
            if (isField && node->is_string() && offset < text.size())
                offset = offsetInString(text, offset, error.span.offset);
            error.locate(text, offset);
            return;
        }
        path.resize(cut == std::string::npos ? 0 : cut);
    }
    error.locate(text, 0);
}

void TomlTable::allowOnly(const std::vector<std::string>& allowed) const {
    for (const std::string& key : keys()) {
        if (contains(allowed, key))
            continue;
        const auto nearest = nearestWord(key, allowed);
        failAt(pathOf(key), nearest ? say("unknown key '%1'; did you mean '%2'?", key, *nearest)
                                    : say("unknown key '%1'; the keys here are %2", key, joined(allowed, ", ")));
    }
}

std::vector<std::string> TomlTable::keys() const {
    if (!exists())
        return {};
    std::multimap<toml::source_position, std::string> byPlace;
    for (const auto& [key, node] : *table_)
        byPlace.emplace(key.source().begin, key.str());
    return mapped(byPlace, [](const auto& entry) { return entry.second; });
}

std::string TomlTable::text(const std::string& key) const {
    return has(key) ? textOf(*find(key), pathOf(key)) : "";
}

std::vector<std::string> TomlTable::texts(const std::string& key) const {
    if (!has(key))
        return {};
    if (!find(key)->is_array())
        failAt(pathOf(key), say("'%1' takes a list in square brackets", key));
    return mapped(*find(key)->as_array(), [&](const toml::node& node) { return textOf(node, pathOf(key)); });
}

std::optional<double> TomlTable::number(const std::string& key) const {
    return has(key) ? std::optional(atField(pathOf(key), [&] { return parseNumber(text(key)); })) : std::nullopt;
}

std::vector<double> TomlTable::numbers(const std::string& key) const {
    return atField(pathOf(key), [&] { return mapped(texts(key), parseNumber); });
}

std::optional<std::int64_t> TomlTable::integer(const std::string& key) const {
    if (has(key) && !find(key)->is_integer())
        failAt(pathOf(key), say("'%1' takes a whole number", key));
    return has(key) ? find(key)->value<std::int64_t>() : std::nullopt;
}

std::optional<bool> TomlTable::truth(const std::string& key) const {
    const auto index = choice(key, {"false", "true"});
    return index ? std::optional(*index == 1) : std::nullopt;
}

std::optional<size_t> TomlTable::choice(const std::string& key, const std::vector<std::string>& names) const {
    const auto index = indexOf(names, lowerCase(trimmed(text(key))));
    if (has(key) && !index)
        failAt(pathOf(key), say("'%1' is one of %2, not '%3'", key, joined(names, ", "), text(key)));
    return index;
}

TomlTable TomlTable::table(const std::string& key) const {
    if (has(key) && !hasTable(key))
        failAt(pathOf(key), say("'%1' is a table, written [%1]", key));
    return {has(key) ? find(key)->as_table() : nullptr, pathOf(key)};
}

std::vector<TomlTable> TomlTable::tables(const std::string& key) const {
    if (!has(key))
        return {};
    const toml::array* array = find(key)->as_array();
    if (array == nullptr || (!array->empty() && !array->is_array_of_tables()))
        failAt(pathOf(key), say("each '%1' is a table of its own, written [[%1]]", key));
    std::vector<TomlTable> result;
    for (const toml::node& node : *array)
        result.emplace_back(node.as_table(), fieldPath(pathOf(key), result.size(), ""));
    return result;
}

} // namespace switchplane
