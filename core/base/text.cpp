#include "base/text.h"

#include <boost/locale/utf.hpp>
#include <fmt/format.h>

#include <algorithm>
#include <numeric>
#include <utility>

namespace switchplane {

namespace {

using Utf8 = boost::locale::utf::utf_traits<char>;

size_t editDistance(std::string_view a, std::string_view b) {
    std::vector<size_t> row(b.size() + 1);
    std::iota(row.begin(), row.end(), size_t{0});
    for (const char letter : a) {
        size_t diagonal = row[0]++;
        for (size_t j = 0; j < b.size(); ++j) {
            const size_t best = std::min({row[j] + 1, row[j + 1] + 1, diagonal + (letter == b[j] ? 0 : 1)});
            diagonal = std::exchange(row[j + 1], best);
        }
    }
    return row.back();
}

} // namespace

char32_t nextCharacter(std::string_view text, size_t& offset) {
    const char* position = text.data() + offset;
    const auto character = Utf8::decode(position, text.data() + text.size());
    if (character == boost::locale::utf::illegal || character == boost::locale::utf::incomplete) {
        ++offset;
        return replacementCharacter;
    }
    offset = static_cast<size_t>(position - text.data());
    return character;
}

std::u32string decodeUtf8(std::string_view text) {
    std::u32string characters;
    for (size_t offset = 0; offset < text.size();)
        characters += nextCharacter(text, offset);
    return characters;
}

std::string encodeUtf8(std::u32string_view text) {
    std::string bytes;
    for (const char32_t character : text)
        Utf8::encode(character, std::back_inserter(bytes));
    return bytes;
}

bool isControl(char32_t character) {
    return character < 0x20 || (character >= 0x7F && character < 0xA0);
}

std::string_view trimmed(std::string_view text) {
    const size_t first = text.find_first_not_of(" \t\r\n");
    if (first == std::string_view::npos)
        return {};
    return text.substr(first, text.find_last_not_of(" \t\r\n") + 1 - first);
}

std::string lowerCase(std::string_view text) {
    std::string lower(text);
    for (char& letter : lower)
        if (letter >= 'A' && letter <= 'Z')
            letter = static_cast<char>(letter - 'A' + 'a');
    return lower;
}

std::vector<std::string> split(std::string_view text, char separator) {
    std::vector<std::string> parts(1);
    for (const char letter : text) {
        if (letter == separator)
            parts.emplace_back();
        else
            parts.back() += letter;
    }
    return parts;
}

std::string joined(const std::vector<std::string>& parts, std::string_view separator) {
    return fmt::format("{}", fmt::join(parts, separator));
}

std::string replaceAll(std::string text, std::string_view from, std::string_view to) {
    for (size_t at = text.find(from); at != std::string::npos; at = text.find(from, at + to.size()))
        text.replace(at, from.size(), to);
    return text;
}

std::string exactNumber(double value) {
    return fmt::format("{}", value + 0.0);
}

std::optional<std::string> nearestWord(std::string_view word, const std::vector<std::string>& candidates) {
    constexpr size_t longestWord = 64;
    if (word.size() > longestWord)
        return std::nullopt;
    std::optional<std::string> nearest;
    size_t least = word.size() / 2 + 1;
    for (const std::string& candidate : candidates) {
        // Two letters that changed places are one slip, not two.
        const size_t edits = editDistance(lowerCase(word), lowerCase(candidate));
        const size_t distance = edits == 2 && std::ranges::is_permutation(word, candidate) ? 1 : edits;
        if (distance < least) {
            least = distance;
            nearest = candidate;
        }
    }
    return nearest;
}

} // namespace switchplane
