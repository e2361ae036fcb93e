#pragma once

#include "base/message.h"
#include "language/scope.h"

namespace switchplane {

/// A tool prints anew the formula that it changes, and so writes out definitions, matrices and derived functions. This
/// says which of them `before` has and `after` would lack, in a sentence for the user. Nothing if all are kept.
std::optional<Message> lossInRewriting(std::string_view before, std::string_view after, const Scope& scope);

/// The right side of one equation, which unlike other terms may name the rates of variables. Throws InputError.
Term parseRate(std::string_view text, const Scope& scope);

} // namespace switchplane
