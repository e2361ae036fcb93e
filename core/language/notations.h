#pragma once

#include "algebra/term.h"

namespace switchplane {

/// A function that a text may call, and what it is in the algebra's few primitive ones.
struct NamedFunction {
    /// In lower case, the usual one first.
    std::vector<std::string> names;
    /// Its arguments as a hint shows them: `x, low, high`.
    std::string arguments;
    size_t fewest = 1;
    size_t most = 1;
    Term (*meaning)(const std::vector<Term>& arguments) = nullptr;

    /// Such as `clip(x, low, high)`.
    [[nodiscard]] std::string form() const { return names[0] + "(" + arguments + ")"; }
};

const std::vector<NamedFunction>& namedFunctions();
/// In any letter case. Null if there is none.
const NamedFunction* findFunction(std::string_view name);
/// `if`, `ifelse` and `where`, whose first argument is a condition.
bool isConditionalFunction(std::string_view name);

/// For completion: the usual name of each function, and the words of terms, such as `if` and `time`.
const std::vector<std::string>& wordsOfTerms();
/// How a function or `if` is used, such as `clip(x, low, high)`. Empty for any other word.
std::string formOf(std::string_view word);

} // namespace switchplane
