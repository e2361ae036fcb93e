#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace switchplane {

constexpr char32_t replacementCharacter = 0xFFFD;

/// Reads one character and moves `offset` past it. A malformed byte reads as the replacement character.
char32_t nextCharacter(std::string_view text, size_t& offset);
std::u32string decodeUtf8(std::string_view text);
std::string encodeUtf8(std::u32string_view text);
bool isControl(char32_t character);

std::string_view trimmed(std::string_view text);
std::string lowerCase(std::string_view text);
std::vector<std::string> split(std::string_view text, char separator);
std::string joined(const std::vector<std::string>& parts, std::string_view separator);
std::string replaceAll(std::string text, std::string_view from, std::string_view to);

/// The shortest decimal that reads back as `value`.
std::string exactNumber(double value);

/// The candidate that `word` is likely a misspelling of.
std::optional<std::string> nearestWord(std::string_view word, const std::vector<std::string>& candidates);

} // namespace switchplane
