#pragma once

#include "model/field_reader.h"
#include "model/system.h"

namespace switchplane {

/// Throws InputError if the model has a key that its kind of switching has no use for.
void refuseKeysOfOtherKinds(const Model& model);

/// Gives a system that has its modes their longest stays, and the automaton that the model's kind stands for. Throws
/// InputError, which names the field at fault.
void lowerSwitching(const Model& model, FieldReader& reader, System& system);

/// Throws InputError if the text is empty.
void requireField(const std::string& path, const std::string& text);

} // namespace switchplane
