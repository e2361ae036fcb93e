#pragma once

#include "model/model.h"
#include "model/system.h"

namespace switchplane {

/// What the window calls each mode of the system. A piece is called by its condition, such as `s > 0`, after the name
/// of its mode if the model has several. Pieces whose conditions are too long for a legend keep names like `A_1`.
std::vector<std::string> shownModeNames(const Model& model, const System& system);

/// The inside of a piece, in the names of the model's surfaces and definitions. Empty for a mode that is no piece.
std::string pieceText(const Model& model, const System& system, size_t mode);

} // namespace switchplane
