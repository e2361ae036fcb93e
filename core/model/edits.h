#pragma once

#include "algebra/piecewise.h"
#include "model/model.h"
#include "model/system.h"

namespace switchplane {

// Each edit takes a valid model and returns another. Those that take a user's text leave its validation to `resolve`.

/// Two variables and one mode: what File > New gives.
Model blankModel();

/// `stem`, or else `stem` with a number, so that it differs from every name in the model.
std::string freshName(const Model& model, const std::string& stem);
/// The first free letter from A on.
std::string freshModeName(const Model& model);
/// `stem`, or else `stem` with a number, so that no invariant or safety claim has it.
std::string freshClaimName(const Model& model, const std::string& stem);

/// Renames a variable, parameter, input, definition, surface, clock or flag, in every formula too. The variable `x'`
/// follows `x`. A function may be given with its arguments, as `f(a, b)`, which are then renamed in its text.
Model withName(Model model, const std::string& from, const std::string& to);

Model withNewVariable(Model model);
/// What used the variable reads 0 in its place.
Model withoutVariable(Model model, size_t index);

/// Fixes a parameter at one value, without its assumption. Throws InputError if there is no such parameter.
Model withFixedParameter(Model model, const std::string& name, const std::string& value);
/// What used the parameter or surface reads its value or term in its place.
Model withoutParameter(Model model, size_t index);
Model withoutSurface(Model model, size_t index);
/// What used the definition reads its text in its place.
Model withoutDefinition(Model model, size_t index);
/// What used the input reads 0 in its place.
Model withoutInput(Model model, size_t index);

/// Whether a mode's text is one `x' = …` for each variable and nothing else. If not, it is best edited as a block.
bool hasPlainEquations(const Model& model, size_t mode);
/// The right-hand sides of a mode's equations, in the order of the variables: as typed, or else solved for.
std::vector<std::string> rateTexts(const Model& model, size_t mode);
/// Equations that are not plain are written anew.
Model withRates(Model model, size_t mode, const std::vector<std::string>& rates);

Model withNewMode(Model model);
/// The copy follows the original.
Model withCopiedMode(Model model, size_t index);
Model withoutMode(Model model, size_t index);
Model withMovedMode(Model model, size_t from, size_t to);
Model withModeName(Model model, size_t index, const std::string& name);
/// Writes out the modes that the kinks and jumps of a mode's ODE stand for, but for the endless ones of `floor`.
Model withSplitMode(Model model, size_t index, Kinks kinks = Kinks::All);

/// Fills in what the new kind needs and drops what it has no place for. A mode graph is that of `asGraph`, and has
/// no transitions where there is none.
Model withKind(Model model, SwitchingKind kind);

/// Saved runs lose a first mode, a signal or inputs that the model no longer allows.
Model withRunsMended(Model model);

} // namespace switchplane
