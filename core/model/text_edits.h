#pragma once

#include "model/model.h"

namespace switchplane {

// Changes to the texts of a model that keep all else as it was typed. They leave the declarations alone.

/// Whether a field has this word, be it declared or not.
bool isMentioned(const Model& model, const std::string& name);

/// Wherever the name means what the model declares, and not an argument or a helper line.
void replaceEverywhere(Model& model, const std::string& name, const std::string& replacement);
/// In brackets, so that `2k` does not become `23`. The `head` of a function has its arguments.
void inlineEverywhere(Model& model, const std::string& head, const std::string& text);

/// The definition with the name and arguments of `head`. Throws InputError if it would mean something else.
Model::Definition withHead(const Model::Definition& definition, const std::string& head);

/// Writes out the column `x`, which would change its size with the number of variables.
void writeOutColumn(Model& model);

} // namespace switchplane
