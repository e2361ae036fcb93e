#pragma once

#include "simulate/switcher.h"

namespace switchplane {

/// How a run that switches by state uses the freedom that overlapping domains give it.
class StatePolicy {
public:
    using Test = std::function<bool(const Flow&)>;

    virtual ~StatePolicy() = default;
    /// One of the modes that pass the test, or null. `current` is null at the start.
    virtual const Flow* pick(const Flow* current, const Test& isEligible) = 0;
    /// What to follow of the picked flow before picking again.
    virtual Switcher::Leg legOf(const Flow& flow, const Probe& probe, long double now) = 0;
};

std::unique_ptr<StatePolicy> makeStatePolicy(const Dynamics& dynamics, const Switcher::Options& options);

} // namespace switchplane
