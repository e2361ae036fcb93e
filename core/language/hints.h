#pragma once

#include "language/lexer.h"

namespace switchplane {

/// The error for a name that is not declared, with the likely repair.
InputError unknownNameError(const Token& name, const std::vector<std::string>& known, bool isCalled);

/// The error for the token at `position`, which does not fit. Common slips get their own repair.
InputError unexpectedTokenError(const std::vector<Token>& tokens, size_t position, const Message& expectation);

} // namespace switchplane
