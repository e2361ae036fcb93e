#pragma once

#include "simulate/flow.h"
#include "simulate/step.h"

namespace switchplane {

/// Steps stall within about this share of a state at which the field has no value.
constexpr double stallingDistance = 1024 * epsilon;

std::vector<Interval> stallingBox(const Vector& state, const Vector& uncertainty);
/// Whether a pole is so near that the last digits of the state decide a rate.
bool isAtPole(const SteppedField& field, const Vector& state);
/// Where the step first passes a pole that is too weak to show in its error.
std::optional<double> poleAlong(const SteppedField& field, const Step& step);
/// Whether the flow runs along the place of the pole, so that a run can tend to it and never get there.
bool isOnlyApproached(const Term& pole, const Flow& flow, const Place& place);
/// The arguments of roots that the error of a step has left below zero.
std::vector<const Tape*> rootsOvershot(const SteppedField& field, const Vector& state);
/// The arguments of odd roots that the flow has brought to within its error of zero, and does not take across.
std::vector<const Tape*> cuspsReached(const Flow& flow, const Place& place);

} // namespace switchplane
