#include "simulate/run.h"

#include "language/printer.h"

namespace switchplane {

namespace {

Message describeLimit(const Run& run) {
    switch (run.limitCause) {
    case LimitCause::Steps: return say("The run stops at t = %1: it has used up its steps.", run.time);
    case LimitCause::Switches: return say("The run stops at t = %1: it has used up its switches.", run.time);
    case LimitCause::Time: return say("The run stops at t = %1: it has used up its computing time.", run.time);
    case LimitCause::Range:
        return say("The run stops at t = %1: its state or its rates outgrow the range of numbers.", run.time);
    case LimitCause::Underflow:
        return say("The run stops at t = %1: a variable has become too small for the range of numbers, and what "
                   "follows depends on it.",
                   run.time);
    case LimitCause::Precision:
        return say("The run stops at t = %1: the field changes too abruptly there to be followed.", run.time);
    case LimitCause::None: break;
    }
    return say("The run stops at t = %1: it has used up its steps, its time or the range of numbers.", run.time);
}

} // namespace

const char* nameOf(Ending ending) {
    return std::array{"horizon", "stuck", "zeno", "blow-up", "left-region", "undefined", "limit"}.at(
        static_cast<size_t>(ending));
}

const char* nameOf(StuckCause cause) {
    return std::array{"",           "attracting-surface", "open-domain",    "gap",
                      "controller", "no-transition",      "no-time-passes", "signal"}
        .at(static_cast<size_t>(cause));
}

const char* nameOf(Event::Kind kind) {
    return std::array{"switch", "slide-start", "slide-end", "jump"}.at(static_cast<size_t>(kind));
}

Vector Trace::state(size_t point) const {
    return {&states[point * dimension], &states[point * dimension] + dimension};
}

size_t Trace::pointAt(double time) const {
    const auto beyond = times.back() < 0 ? std::ranges::upper_bound(times, time, std::greater())
                                         : std::ranges::upper_bound(times, time);
    return std::max<size_t>(static_cast<size_t>(beyond - times.begin()), 1) - 1;
}

Vector Trace::stateAt(double time) const {
    const size_t point = pointAt(time);
    Vector result = state(point);
    if (point + 1 == size() || times[point + 1] == times[point])
        return result;
    const double fraction = std::clamp((time - times[point]) / (times[point + 1] - times[point]), 0.0, 1.0);
    for (size_t i = 0; i < dimension; ++i)
        result[i] += fraction * (at(point + 1, i) - result[i]);
    return result;
}

Motion Trace::motionOf(size_t point) const {
    return std::prev(std::ranges::upper_bound(stretches, point, {}, &Stretch::first))->motion;
}

std::optional<Motion> Trace::motionAt(double time) const {
    const Stretch& stretch = *std::prev(std::ranges::upper_bound(stretches, pointAt(time), {}, &Stretch::first));
    return stretch.hidesSwitches ? std::nullopt : std::optional(stretch.motion);
}

Message describeEnding(const Run& run) {
    switch (run.ending) {
    case Ending::Horizon: return say("The run reaches its horizon, t = %1.", run.time);
    case Ending::Zeno: return say("The run switches infinitely often as time nears %1 (Zeno behaviour).", run.time);
    case Ending::BlowUp: return say("The state grows without bound as time nears %1.", run.time);
    case Ending::LeftRegion: return say("The run leaves the region at t = %1.", run.time);
    case Ending::Undefined:
        if (run.undefinedTerm && run.undefinedTerm->kind() == Term::Kind::Name)
            return say("The run ends at t = %1: the input %2 cannot go on meeting its assumption.", run.time,
                       run.undefinedTerm->name());
        return run.undefinedTerm ? say("The run ends at t = %1: %2 has no value there or just beyond.", run.time,
                                       toString(*run.undefinedTerm))
                                 : say("The field has no value where the run is at t = %1.", run.time);
    case Ending::Limit: return describeLimit(run);
    case Ending::Stuck: break;
    }
    switch (run.cause) {
    case StuckCause::AttractingSurface:
        return say("The run is stuck at t = %1: the modes on both sides push into the surface.", run.time);
    case StuckCause::OpenDomain:
        return say("The run is stuck at t = %1: a domain is open here, and its edge cannot be crossed.", run.time);
    case StuckCause::Controller:
        return say("The run is stuck at t = %1: no choice of the controller lets it go on.", run.time);
    case StuckCause::NoTransition:
        return say("The run is stuck at t = %1: its mode must end, and no transition lets it go on.", run.time);
    case StuckCause::Instant:
        return say("The run is stuck at t = %1: transitions go round in a loop in which no time passes.", run.time);
    case StuckCause::Signal:
        return say("The run is stuck at t = %1: the graph does not allow what the signal asks for.", run.time);
    case StuckCause::Gap:
    case StuckCause::None: break;
    }
    if (!run.motion)
        return say("The run is stuck at t = %1: no mode that it may start in covers the states ahead.", run.time);
    return say("The run is stuck at t = %1: no mode covers the states ahead.", run.time);
}

} // namespace switchplane
