#pragma once

#include "base/input_error.h"

#include <optional>
#include <vector>

namespace switchplane {

struct Token {
    /// Only a KeYmaera X archive has quotations.
    enum class Kind { Number, Name, Symbol, Superscript, Invalid, End, Quotation };

    Kind kind;
    /// In one plain spelling: `**` is `^`, `≤` is `<=`, `AND` is `&`, `x₁` is `x1`.
    std::string text;
    Span span;
    bool startsLine = false;

    [[nodiscard]] bool is(std::string_view symbol) const { return kind == Kind::Symbol && text == symbol; }
    [[nodiscard]] bool isName(std::string_view name) const { return kind == Kind::Name && text == name; }
};

/// Never fails: what it cannot read becomes an Invalid token. The last token is End.
std::vector<Token> tokenize(std::string_view text);

/// The plain spelling of `text` if it is one name that a model may declare.
std::optional<std::string> asName(std::string_view text);

/// The text with one name changed wherever it stands, and all else as it was typed.
std::string renamed(std::string_view text, const std::string& from, const std::string& to);
bool mentions(std::string_view text, const std::string& name);

} // namespace switchplane
