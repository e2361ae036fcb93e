#pragma once

#include "base/input_error.h"
#include "model/model.h"

namespace switchplane {

constexpr int modelFormatVersion = 1;

/// The valid model that a file's text holds. Throws InputError with its line and column.
Model readModel(std::string_view text);

/// The text of a model. What it shares with the model in `original` keeps its spelling, order and comments.
std::string writeModel(const Model& model, const std::string& original = "");

/// Gives an error about a model's field its line and column in the model's text.
void locateInModelText(InputError& error, std::string_view text);

} // namespace switchplane
