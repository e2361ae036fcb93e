#pragma once

#include "model/model.h"

namespace switchplane {

/// A valid model from a few lines as a textbook, MATLAB or Python has them. The left sides give the variables, lines
/// such as `k = 2` and unknown names give parameters with sliders, other lines give definitions, and there is a first
/// run. Throws InputError, with a line and an excerpt where one is at fault.
Model modelFromEquations(std::string_view text);

} // namespace switchplane
