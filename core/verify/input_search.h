#pragma once

#include "base/dice.h"
#include "model/system.h"
#include "simulate/run.h"

namespace switchplane {

struct InputTask {
    /// Has inputs, and no parameters.
    const System& system;
    const Formula& unsafe;
    /// Complete but for its inputs.
    const RunRequest& request;
    /// The whole state, with inputs that meet their assumptions.
    const Vector& start;
    /// Each round tries other signals.
    size_t round = 0;
};

/// Makes a run, and returns nothing if the search is to end.
using SignalPlayer = std::function<std::optional<Trace>(const RunRequest&)>;

/// Plays piecewise constant signals for all inputs, which drive the run ever closer to the unsafe set.
void searchInputs(const InputTask& task, const SignalPlayer& play, Dice& dice);

/// How long the system takes to forget an input, going by its linear part at the state. Nothing if it never does.
std::optional<double> memoryOf(const System& system, const Vector& state);

} // namespace switchplane
