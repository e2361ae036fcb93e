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
/// A declared name as the parser spells it.
std::string plainName(const std::string& written);
/// Of all variables, parameters, inputs, definitions and surfaces, in their plain spelling.
std::vector<std::string> declaredNames(const Model& model);

/// What System's members of these names are if the model uses time.
struct ClockNames {
    std::string time, clock, flag;
};
ClockNames clockNamesOf(const Model& model);

/// A mode's domain as it was typed; true if there is none.
Formula typedDomain(const Model& model, size_t mode);

} // namespace switchplane
