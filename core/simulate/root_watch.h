#pragma once

#include "simulate/domain_watch.h"
#include "simulate/step_control.h"

namespace switchplane {

/// Finds where the argument of a root in the field turns negative, and whether the flow or only an error took it there.
class RootWatch {
public:
    explicit RootWatch(const StepControl& control) : control_(control) {}

    /// Returns a root that has no value at the place, if there is one.
    std::optional<Term> begin(const Flow& flow, const Place& place);
    DomainWatch::Finding examine(const Step& step, const Vector& uncertainty);
    /// At the edge that `examine` found: the root that the flow leaves without a value. If there is none, as in a tank
    /// that runs empty, the place is put back on the edge.
    std::optional<Term> settle(const Flow& flow, Place& place, size_t variables);

private:
    const StepControl& control_;
    DomainWatch watch_;
    bool hasRoots_ = false;
    /// The run's uncertainty, and the error that a step is allowed.
    Vector doubt_;
};

} // namespace switchplane
