#pragma once

#include "language/lexer.h"

#include <map>
#include <set>

namespace switchplane {

using Tokens = std::vector<Token>;

/// One entry of an archive, as tokens whose spans lie in the archive's text.
struct KyxEntry {
    struct Definition {
        /// `Real`, `Bool` or `HP`.
        std::string sort;
        std::vector<std::string> arguments;
        /// Empty for what is declared and not defined.
        Tokens body;
    };

    std::string name;
    Span span;
    std::map<std::string, Definition> definitions;
    /// The entry's own, left unread so that a fault in them does not spoil the other entries.
    std::vector<Tokens> definitionBlocks;
    Tokens problem;
    /// The words of `ProgramVariables`, and the names that the entry assigns, evolves or quantifies.
    std::set<std::string> variables;
    /// What is taken from `kyx.math`, which may be `*`.
    std::set<std::string> imports;
    /// Every name in the problem and the definitions.
    std::set<std::string> names;

    /// The name itself, or a new one if it would mean something else in a model, as `pi` and `or` do.
    [[nodiscard]] std::string nameInModel(const std::string& written) const;
    /// With functions, predicates and programs written out. Constants keep their names. Throws InputError.
    [[nodiscard]] Tokens expanded(const Tokens& tokens) const;
};

/// Throws InputError with a span.
std::vector<KyxEntry> splitArchive(std::string_view text);
/// Reads the entry's own definitions, and completes its `variables` and `names`.
KyxEntry withOwnDefinitions(KyxEntry entry);

[[noreturn]] void refuseAt(const Message& construct, size_t offset);

/// 1 for an opening bracket of any kind, -1 for a closing one, and otherwise 0.
int bracketStep(const Token& token);
/// The place of the bracket that closes the one at `open`. Throws InputError if there is none.
size_t closingBracket(const Tokens& tokens, size_t open);
Tokens slice(const Tokens& tokens, size_t from, size_t to);

} // namespace switchplane
