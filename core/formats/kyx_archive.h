#pragma once

#include "language/lexer.h"

#include <map>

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

    /// With functions, predicates and programs written out. Constants keep their names. Throws InputError.
    [[nodiscard]] Tokens expanded(const Tokens& tokens) const;
};

/// Throws InputError with a span.
std::vector<KyxEntry> splitArchive(std::string_view text);
KyxEntry withOwnDefinitions(KyxEntry entry);

/// The place of the bracket that closes the one at `open`. Throws InputError if there is none.
size_t closingBracket(const Tokens& tokens, size_t open);
Tokens slice(const Tokens& tokens, size_t from, size_t to);

} // namespace switchplane
