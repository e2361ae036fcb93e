#pragma once

#include "language/lexer.h"
#include "language/value.h"

namespace switchplane {

/// A name that stands for a text.
struct Definition {
    std::vector<std::string> arguments;
    std::vector<Token> body;
    /// The path of the model's field that holds the body. Empty for a helper line, which is in the text being read.
    std::string field;
    /// A helper line sees the other helper lines of its mode, and a definition of the model does not.
    bool isHelper = false;
    /// Of one without arguments, once it has been read.
    std::optional<Value> value;
};

using Definitions = std::map<std::string, std::shared_ptr<Definition>>;

/// What the names in a text mean. A scope and its copies belong to one thread.
struct Scope {
    /// Any name goes.
    Scope() = default;
    Scope(std::vector<std::string> declared) : names(std::move(declared)) {} // NOLINT(google-explicit-constructor)

    [[nodiscard]] bool declares(const std::string& name) const;

    /// Those that stand for themselves.
    std::optional<std::vector<std::string>> names;
    /// Those of `names` that have derivatives, and make up the column `x`.
    std::vector<std::string> variables;
    Definitions definitions;
    Definitions helpers;
    /// Names that an ODE has no use for, such as the flag's, so that a helper line may take them.
    std::vector<std::string> freeInOdes;
    /// Whether derived functions and uses of definitions are printed as they were typed.
    bool keepsSpellings = true;
    /// A KeYmaera X archive has no conditional terms, matrices or derived functions.
    bool isArchive = false;
};

/// For the other fields of a mode, where a declared name wins over a helper line.
Scope withHelpers(Scope scope, const Definitions& helpers);

/// `f(a, b)` or a bare name.
struct DefinitionHead {
    std::string name;
    std::vector<std::string> arguments;
};

/// Nothing if the text is not of that form.
std::optional<DefinitionHead> asDefinitionHead(const std::vector<Token>& tokens);

} // namespace switchplane
