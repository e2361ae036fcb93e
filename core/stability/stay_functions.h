#pragma once

#include "base/deadline.h"
#include "stability/near_origin.h"

namespace switchplane {

/// A guess at quadratic functions that fall from each transition to the next, for so many lengths of each stay.
std::optional<std::vector<Polynomial>> searchStayFunctions(const Plant& linear, size_t lengths,
                                                           const Deadline& deadline);

/// Whether they are proved to, for all lengths. False unless the fields and the resets are linear.
bool fallFromStayToStay(const Plant& linear, const std::vector<Polynomial>& functions, const Deadline& deadline);

} // namespace switchplane
