#pragma once

#include "model/model.h"
#include "model/system.h"

namespace switchplane {

/// Validates the model and gives its meaning. Throws InputError, which names the field at fault.
System resolve(const Model& model);

/// A term over the model's names, such as one to plot.
Term resolveTerm(const Model& model, const std::string& text);
Formula resolveFormula(const Model& model, const std::string& text);

/// Throws InputError, which names the key at fault below `path`, if the run cannot be made.
void validateRun(const RunRequest& run, const System& system, const std::string& path = "");

} // namespace switchplane
