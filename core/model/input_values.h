#pragma once

#include "model/system.h"

namespace switchplane {

/// Rational values for all inputs of a system without parameters, each set meeting the assumptions exactly, and as far
/// out as they allow: the corners of a box. None are found where an assumption names the state.
std::vector<Substitution> extremeInputs(const System& system);

/// The system in which each input stays at its value.
System withConstantInputs(System system, const Substitution& values);

} // namespace switchplane
