#pragma once

#include "simulate/flow_store.h"
#include "simulate/switcher.h"

namespace switchplane {

/// How a run that switches by state uses the freedom that overlapping domains give it.
class StatePolicy {
public:
    using Flows = std::vector<const Flow*>;
    using Test = std::function<bool(const Flow&)>;

    virtual ~StatePolicy() = default;
    /// One of the flows that pass the test, or null. `current` is null at the start.
    virtual const Flow* pick(const Flows& near, const Flow* current, const Test& isEligible) = 0;
    /// Where a leg has ended: whether to change the mode even if another of its pieces can go on.
    [[nodiscard]] virtual bool wantsToLeave(const Flows& /*near*/, const Test& /*isEligible*/) const { return false; }
    /// What to follow of the picked flow before picking again.
    virtual Switcher::Leg legOf(const Flow& flow, const Place& place) = 0;
};

std::unique_ptr<StatePolicy> makeStatePolicy(FlowStore& store, Policy policy, const Switcher::Options& options);

} // namespace switchplane
