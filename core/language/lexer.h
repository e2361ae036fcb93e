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
    /// Written `.*`, `./` or `.^`.
    bool isEntryWise = false;

    [[nodiscard]] bool is(std::string_view symbol) const { return kind == Kind::Symbol && text == symbol; }
    [[nodiscard]] bool isName(std::string_view name) const { return kind == Kind::Name && text == name; }
    /// 1 for an opening bracket, -1 for a closing one.
    [[nodiscard]] int nestingChange() const { return is("(") || is("[") ? 1 : is(")") || is("]") ? -1 : 0; }
};

/// Never fails: what it cannot read becomes an Invalid token. The last token is End.
std::vector<Token> tokenize(std::string_view text);

/// The plain spelling of `text` if it is one name that a model may declare.
std::optional<std::string> asName(std::string_view text);
/// The same, but it may end in primes.
std::optional<std::string> asVariableName(std::string_view text);

struct WrittenDerivative {
    std::string variable;
    size_t order = 1;
    /// In tokens.
    size_t length = 0;
};

/// The `x'`, `x''`, `dx/dt` or `d^2x/dt^2` that starts at this token, by its form alone.
std::optional<WrittenDerivative> derivativeAt(const std::vector<Token>& tokens, size_t index);
/// Whether this token and the next are the `np.` of `np.sin`.
bool isModulePrefix(const std::vector<Token>& tokens, size_t index);

/// Takes the place of `length` tokens.
struct Replacement {
    size_t length = 1;
    std::string text;
};
using Replacer = std::function<std::optional<Replacement>(const std::vector<Token>& tokens, size_t index)>;
/// All that is not replaced stays as it was typed.
std::string withReplacements(std::string_view text, const Replacer& replacementAt);

/// The text with one name, which may end in primes, changed wherever it stands, and all else as it was typed. Where
/// `dt` is a declared name, `keepsQuotients` says that `dx/dt` is a derivative only before `=`.
std::string renamed(std::string_view text, const std::string& from, const std::string& to, bool keepsQuotients = true);
bool mentions(std::string_view text, const std::string& name);

} // namespace switchplane
