#pragma once

#include "base/deadline.h"
#include "simulate/domain_watch.h"
#include "simulate/growth_watch.h"
#include "simulate/step_control.h"
#include "simulate/trace_recorder.h"

#include <stop_token>

namespace switchplane {

/// What one run may cost.
struct Budget {
    size_t steps = 20'000'000;
    size_t switches = 1'000'000;
    double seconds = 30;
    std::stop_token stop;
};

/// Integrates one flow at a time, until it must end.
class Follower {
public:
    enum class Stop { TimeReached, LeftDomain, BlowUp, Undefined, Limit };

    Follower(size_t variables, size_t dimension, const Tolerances& tolerances, const Budget& budget,
             TraceRecorder& recorder);

    Stop follow(const Flow& flow, Place& place, long double until);
    [[nodiscard]] size_t steps() const { return steps_; }
    [[nodiscard]] bool wasStiff() const { return implicit_ != nullptr; }

private:
    std::optional<Stop> advance(const Flow& flow, Place& place, double available);
    std::optional<Stop> finishStep(const Flow& flow, Place& place, const DomainWatch::Finding& finding, double length);
    std::optional<Stop> afterCollapse(const Flow& flow, Place& place);
    std::optional<Stop> takeStock(const Flow& flow, const Place& place);
    void chooseStepper(const Flow& flow, const Vector& state);

    size_t variables_;
    const Budget& budget_;
    Deadline deadline_;
    TraceRecorder& recorder_;
    StepControl control_;
    DomainWatch watch_;
    GrowthWatch growth_;
    std::unique_ptr<Stepper> explicit_;
    std::unique_ptr<Stepper> implicit_;
    Stepper* stepper_ = nullptr;
    Step step_;
    double length_ = 0;
    /// Counted from the start of the flow, so that late events are located as finely as early ones.
    long double elapsed_ = 0;
    double startTime_ = 0;
    size_t steps_ = 0;
    int stiffSigns_ = 0;
    int refinements_ = 0;
    bool hasSnapped_ = false;
};

} // namespace switchplane
