#pragma once

#include "model/model.h"
#include "simulate/run.h"

namespace switchplane {

/// What the window calls each mode of the system. A piece is called by its condition, such as `s > 0`, after the name
/// of its mode if the model has several. Pieces whose conditions are too long for a legend keep names like `A_1`.
std::vector<std::string> shownModeNames(const Model& model, const System& system);

/// The same for a piece of an unsplit mode, which a run has met.
std::string shownPieceName(const Model& model, const System& system, size_t mode, const PieceName& piece);

/// The two names of an event. Of two long conditions in one mode, only the parts that change are given.
std::string shownSwitch(const Model& model, const System& system, const Event& event);

/// The inside of a piece, however long, in the model's own names. Empty for a whole mode.
std::string pieceText(const Model& model, const System& system, size_t mode, const PieceName& piece);

} // namespace switchplane
