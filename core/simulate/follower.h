#pragma once

#include "base/deadline.h"
#include "simulate/field_watch.h"
#include "simulate/growth_watch.h"
#include "simulate/rest_watch.h"
#include "simulate/root_watch.h"
#include "simulate/trace_recorder.h"
#include "simulate/underflow_watch.h"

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
    /// The run has hopped to this state, `interval` after its last hop.
    void afterHop(const Vector& state, double interval);
    [[nodiscard]] size_t steps() const { return steps_; }
    [[nodiscard]] bool wasStiff() const { return implicit_ != nullptr; }
    /// After Stop::LeftDomain: the field points inside there, and no tolerance kept the run from leaving.
    [[nodiscard]] bool leftByError() const { return leftByError_; }
    /// After Stop::Undefined.
    [[nodiscard]] const std::optional<Term>& undefinedTerm() const { return undefinedTerm_; }
    /// After Stop::Limit.
    [[nodiscard]] LimitCause limitCause() const { return limitCause_; }

private:
    std::optional<Stop> beginWatchingField(const Flow& flow, Place& place);
    std::optional<Stop> advance(const Flow& flow, Place& place, double available);
    std::optional<Stop> finishWatchedStep(const Flow& flow, Place& place, const DomainWatch::Finding& finding,
                                          double length);
    std::optional<Stop> finishStep(const Flow& flow, Place& place, const DomainWatch::Finding& finding, double length);
    std::optional<Stop> afterExit(const Flow& flow, Place& place);
    [[nodiscard]] bool hasStalled(const SteppedField& field, const Vector& state) const;
    std::optional<Stop> afterStall(const Flow& flow, Place& place);
    void rescue(const Flow& flow, const Vector& state);
    Stop afterUnboundedGrowth(const Flow& flow, const Vector& state);
    std::optional<Stop> takeStock(const Flow& flow, Place& place);
    void chooseStepper(const Flow& flow, const Vector& state);
    Stop withoutValue(const Term& term);
    Stop atLimit(LimitCause cause);

    size_t variables_;
    const Budget& budget_;
    Deadline deadline_;
    TraceRecorder& recorder_;
    StepControl control_;
    DomainWatch watch_;
    FieldWatch fieldWatch_;
    RootWatch rootWatch_;
    RestWatch restWatch_;
    GrowthWatch growth_;
    UnderflowWatch underflow_;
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
    /// Steps in a row that were too short to add to the time.
    size_t fleetingSteps_ = 0;
    /// A run that stalls again before this much has elapsed ends.
    long double nextRescue_ = 0;
    bool wasCutAtRest_ = false;
    bool leftByError_ = false;
    std::optional<Term> undefinedTerm_;
    LimitCause limitCause_ = LimitCause::None;
};

} // namespace switchplane
