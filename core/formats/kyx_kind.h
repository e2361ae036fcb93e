#pragma once

#include "model/model.h"
#include "model/system.h"

namespace switchplane {

/// A controlled model as a slow or periodic one, if that kind has the very same executions. `system` is its meaning.
Model withSimplestKind(const Model& model, const System& system);

} // namespace switchplane
