#pragma once

#include <string>
#include <vector>

namespace switchplane {

/// What a TOML parser does not report: comments, and values as they are spelt.
struct TomlToken {
    /// A bare value is a number, a truth value or a date.
    enum class Kind { Comment, String, BareKey, BareValue, Mark };

    Kind kind;
    std::string_view text;
    size_t offset;
};

/// Never fails, so it can be used before the text is known to be valid. Line ends are marks.
std::vector<TomlToken> tomlTokens(std::string_view text);

/// Each from its `#`, without the line's end.
std::vector<std::string> tomlComments(std::string_view text);

/// The place after the string that opens at `start`.
size_t endOfTomlString(std::string_view text, size_t start);

} // namespace switchplane
