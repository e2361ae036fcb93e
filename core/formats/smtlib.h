#pragma once

#include "decide/decide.h"

namespace switchplane {

/// A script that asks each query apart from the others, and states the expected answer. Nothing if a query is not
/// polynomial.
std::optional<std::string> smtLibOf(const std::vector<Query>& queries);

/// The text on one line that SMT-LIB ignores.
std::string smtLibComment(const std::string& text);

} // namespace switchplane
