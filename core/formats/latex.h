#pragma once

#include "model/model.h"

namespace switchplane {

/// The model as a display for a paper. It needs the package amsmath.
std::string latexOf(const Model& model);

} // namespace switchplane
