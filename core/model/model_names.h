#pragma once

#include "model/model.h"

namespace switchplane {

/// Throws InputError, which names the field at fault, if a name is missing, ill formed or taken twice, or if there are
/// too few or too many variables or modes.
void validateNames(const Model& model);

} // namespace switchplane
