#pragma once

#include "decide/decide.h"
#include "model/model.h"
#include "model/system.h"

namespace switchplane {

/// Filippov's motion, as a mode without a name, for each pair of modes that get runs stuck on an attracting surface.
/// Parameters stay as names, so that the new modes follow their sliders.
std::vector<Model::Mode> slidingModes(const System& system, const Effort& effort);

} // namespace switchplane
