#pragma once

#include "language/scope.h"

namespace switchplane {

struct WrittenReset {
    /// Any name of the scope, which the caller has to judge.
    std::string target;
    Term value;
    /// Of the target.
    Span span;
};

/// Reads `v := -c*v, n := n + 1`, which all take their values from before. Both sides may be columns, as in `x := A*x`.
/// Throws InputError with the span of the fault.
std::vector<WrittenReset> parseResets(std::string_view text, const Scope& scope);
std::string resetsText(const std::vector<WrittenReset>& resets);

} // namespace switchplane
