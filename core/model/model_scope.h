#pragma once

#include "language/scope.h"
#include "model/model.h"

namespace switchplane {

/// For reading a valid model's texts outside `resolve`, as in `parseFormula(text, scopeOf(model))`. Surfaces and
/// parameters stay names. A use of a definition is written out, and printed as it was typed.
Scope scopeOf(const Model& model);
/// With the mode's helper lines too, for its domain and its Lyapunov function.
Scope scopeOf(const Model& model, size_t mode);

/// The name of a definition without its arguments.
std::string nameOf(const Model::Definition& definition);

} // namespace switchplane
