#pragma once

#include "language/scope.h"

namespace switchplane {

/// One equation or helper line, as places in a list of tokens.
struct WrittenEquation {
    size_t begin = 0;
    /// Of its `=`. At its end if it has none.
    size_t equals = 0;
    size_t end = 0;
};

/// Cuts at commas and semicolons outside brackets, and before each line that holds another equation.
std::vector<WrittenEquation> cutIntoEquations(const std::vector<Token>& tokens);
/// From the token `begin` to before `end`.
Span spanOf(const std::vector<Token>& tokens, size_t begin, size_t end);
/// Those tokens, and an end.
std::vector<Token> tokensBetween(const std::vector<Token>& tokens, size_t begin, size_t end);
/// What the left side defines, if it has the form of a helper line's.
std::optional<DefinitionHead> headOf(const std::vector<Token>& tokens, const WrittenEquation& equation);

/// What the text of a mode's ODE says.
struct ModeEquations {
    /// One for each variable of the scope.
    std::vector<Term> rates;
    /// Where each rate stands. Empty unless the text is one `x' = …` for each variable and nothing else.
    std::vector<Span> plainRates;
    Definitions helpers;
    std::vector<Span> helperLines;
};

/// Throws InputError with the span of the fault.
ModeEquations parseEquations(std::string_view text, const Scope& scope);

} // namespace switchplane
