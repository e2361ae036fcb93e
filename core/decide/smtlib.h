#pragma once

#include "decide/decide.h"

namespace switchplane {

/// The commands that ask whether the formula can hold. Nothing if it is not polynomial.
std::optional<std::string> smtLibQuestion(const Formula& formula);

/// A script that asks each query apart from the others, and states the expected answer. Nothing if a query is not
/// polynomial.
std::optional<std::string> smtLibOf(const std::vector<Query>& queries);

/// The text on one line that SMT-LIB ignores.
std::string smtLibComment(const std::string& text);

} // namespace switchplane
