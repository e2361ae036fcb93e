#pragma once

#include "model/system.h"

namespace switchplane {

/// Tries an input's value at some times and states of the region, and throws InputError if it clearly breaks an
/// assumption there. `parameters` are their values.
void refuseBreachingValue(const System& system, size_t input, const Substitution& parameters);

/// Throws InputError, which names the key below `path`, if a run's signals are ill formed or break an assumption.
void validateInputSignals(const std::map<std::string, std::string>& signals, const System& system,
                          const std::string& path);

} // namespace switchplane
