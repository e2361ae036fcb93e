#pragma once

#include "model/system.h"

namespace switchplane {

/// Whether a formula without names holds. Exact for rational terms, and to rounding for others.
bool holdsApproximately(const Formula& constant);

/// Gives a value to each assumed parameter that lacks one, where a short search finds values that meet all assumptions.
void chooseMissingValues(std::vector<System::Parameter>& parameters);

/// Values of one name to try. Those between the places where the assumption changes its truth come first, since they
/// are typical; the places themselves are among the rest.
std::vector<Rational> candidatesFor(const std::string& name, const Formula& assumption);

} // namespace switchplane
