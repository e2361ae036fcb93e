#pragma once

#include "base/message.h"
#include "model/model.h"

#include <variant>

namespace switchplane {

// Edits of mode graphs. The texts of transitions and longest stays are set by `withField`. The edits of edits.h follow
// through transitions.

/// The new transition is the last, and may be taken at any time.
Model withNewTransition(Model model, size_t from, size_t to);
Model withoutTransition(Model model, size_t index);
/// Of several transitions that are enabled, a run takes the first.
Model withMovedTransition(Model model, size_t from, size_t to);
Model withTransitionEnds(Model model, size_t index, size_t from, size_t to);
/// With none, any mode whose domain holds may start.
Model withStartMode(Model model, std::optional<size_t> mode);

/// Where any mode may follow any other, more modes than this give too many arrows to write out.
constexpr size_t mostFullyJoinedModes = 16;

/// The mode graph that has the same executions as a valid model of any kind, or why there is none.
std::variant<Model, Message> asGraph(const Model& model);

/// A valid model of any kind as circles and arrows, with its modes in their places. It is only to be looked at, and
/// need not be valid: a controller's arrows show what it assigns to the clock. Too many arrows are left out altogether.
Model graphForDisplay(const Model& model);

} // namespace switchplane
