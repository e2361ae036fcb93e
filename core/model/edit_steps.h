#pragma once

#include "model/model.h"

namespace switchplane {

// Parts that several edits share.

bool isTaken(const Model& model, const std::string& name);
/// Helper lines and the column `x` have names that the model does not declare.
bool isInOdes(const Model& model, const std::string& name);
void addVariable(Model& model, const std::string& name, const std::string& rate);

} // namespace switchplane
