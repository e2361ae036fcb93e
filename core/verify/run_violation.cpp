// A deep violation at a point of the trace is the easiest to confirm. Without one, the run between each two points is
// taken as the cubic with the field's rates at both, and is halved wherever its bounds may be unsafe.

#include "verify/run_violation.h"

#include "base/collections.h"
#include "model/signal.h"

#include <array>

namespace switchplane {

namespace {

/// A run between two points of its trace, in Bézier's form.
struct CubicArc {
    std::array<Vector, 4> controls;
    double from = 0;
    double to = 0;

    [[nodiscard]] Interval bounds(size_t i) const {
        const auto [low, high] = std::minmax({controls[0][i], controls[1][i], controls[2][i], controls[3][i]});
        return {low, high};
    }

    [[nodiscard]] std::pair<CubicArc, CubicArc> splitAt(double time) const {
        const double share = (time - from) / (to - from);
        CubicArc early{controls, from, time};
        CubicArc late{controls, time, to};
        for (size_t round = 1; round < 4; ++round) {
            for (size_t k = 0; k + round < 4; ++k)
                for (size_t i = 0; i < controls[0].size(); ++i)
                    late.controls.at(k)[i] += share * (late.controls.at(k + 1)[i] - late.controls.at(k)[i]);
            early.controls.at(round) = late.controls[0];
        }
        return {early, late};
    }

    [[nodiscard]] Vector at(double time) const { return splitAt(time).second.controls[0]; }
};

class ArcSearch {
public:
    ArcSearch(const Trace& trace, const System& system, const Condition& unsafe)
        : trace_(trace), system_(system), unsafe_(unsafe) {}

    /// The first of each stretch of the run that is near the unsafe set.
    std::vector<SeenViolation> violations() {
        constexpr size_t mostViolations = 3;
        std::vector<SeenViolation> found;
        bool isReported = false;
        for (size_t point = 1; point < trace_.size() && found.size() < mostViolations; ++point) {
            if (!(trace_.times[point] > trace_.times[point - 1]))
                continue;
            const CubicArc& arc = arcTo(point);
            const bool isNear = mayBeUnsafe(arc);
            isReported = isReported && isNear;
            if (isReported)
                continue;
            halvingsOfArc_ = 0;
            auto time = isNear ? timeIn(arc, 0) : std::nullopt;
            if (time)
                time = middleOfViolation(arc, *time);
            else if (endsAtUnsafeEdge(point))
                time = arc.to;
            if (time)
                found.push_back({point, *time, arc.at(*time)});
            isReported = time.has_value();
        }
        return found;
    }

private:
    /// Halvings reach about the rounding error. The budgets end the search along a run that hugs the unsafe set.
    static constexpr int deepestHalving = 44;
    static constexpr size_t mostHalvingsOfArc = 300;
    static constexpr size_t mostHalvingsOfRun = 6000;

    /// Most runs are safe and long, so this and the next function allocate nothing.
    const CubicArc& arcTo(size_t point) {
        const size_t mode = trace_.motionOf(point).mode;
        auto field = fields_.find(mode);
        if (field == fields_.end())
            field = fields_.emplace(mode, Tape(system_.stateRates(mode), system_.stateNames())).first;
        arc_.from = trace_.times[point - 1];
        arc_.to = trace_.times[point];
        const auto setEnd = [&](size_t at, Vector& end, Vector& handle, double reach) {
            const double* state = &trace_.states[at * trace_.dimension];
            end.assign(state, state + trace_.dimension);
            handle.resize(end.size());
            field->second.evaluate(state, handle.data());
            for (size_t i = 0; i < end.size(); ++i)
                handle[i] = end[i] + (std::isfinite(handle[i]) ? reach * handle[i] : 0);
        };
        setEnd(point - 1, arc_.controls[0], arc_.controls[1], (arc_.to - arc_.from) / 3);
        setEnd(point, arc_.controls[3], arc_.controls[2], (arc_.from - arc_.to) / 3);
        return arc_;
    }

    bool mayBeUnsafe(const CubicArc& arc) {
        box_.resize(trace_.dimension);
        for (size_t i = 0; i < box_.size(); ++i)
            box_[i] = arc.bounds(i);
        return unsafe_.mayHoldIn(box_);
    }

    std::optional<double> timeIn(const CubicArc& arc, int depth) {
        if (unsafe_.holdsAt(arc.controls[3]))
            return arc.to;
        const double middle = (arc.from + arc.to) / 2;
        if (depth == deepestHalving || middle == arc.from || middle == arc.to)
            return crossesGuard(arc) ? std::optional(middle) : std::nullopt;
        if (++halvingsOfArc_ > mostHalvingsOfArc || ++halvingsOfRun_ > mostHalvingsOfRun)
            return std::nullopt;
        const auto [early, late] = arc.splitAt(middle);
        for (const CubicArc* half : {&early, &late})
            if (const auto time = mayBeUnsafe(*half) ? timeIn(*half, depth + 1) : std::nullopt)
                return time;
        return std::nullopt;
    }

    /// An unsafe set without an inside is only ever crossed.
    [[nodiscard]] bool crossesGuard(const CubicArc& arc) const {
        return std::ranges::any_of(unsafe_.guards, [&](const Condition::Guard& guard) {
            return signOf(guard.tape.value(arc.controls[0])) != signOf(guard.tape.value(arc.controls[3]));
        });
    }

    /// A run may turn or end exactly on the edge of a closed unsafe set, which rounding hides.
    [[nodiscard]] bool endsAtUnsafeEdge(size_t point) const {
        const auto isAtEdge = [&](size_t at) {
            std::vector<Interval> box;
            for (size_t i = 0; i < trace_.dimension; ++i)
                box.push_back(Interval::around(
                    trace_.at(at, i), 1e-12 * (std::abs(trace_.at(point, i)) + std::abs(trace_.at(point - 1, i)))));
            if (!system_.flag.empty())
                box.back() = trace_.at(at, trace_.dimension - 1);
            return unsafe_.mayHoldIn(box);
        };
        const bool endsLeg = point + 1 == trace_.size() || trace_.times[point + 1] == trace_.times[point];
        return endsLeg && isAtEdge(point) && !isAtEdge(point - 1);
    }

    /// So that a replay, whose steps differ, ends in the unsafe set too.
    [[nodiscard]] double middleOfViolation(const CubicArc& arc, double unsafeTime) const {
        const auto edgeToward = [&](double far) {
            double near = unsafeTime;
            for (int i = 0; i < deepestHalving; ++i) {
                const double middle = (near + far) / 2;
                (unsafe_.holdsAt(arc.at(middle)) ? near : far) = middle;
            }
            return near;
        };
        const double middle = (edgeToward(arc.from) + edgeToward(arc.to)) / 2;
        return unsafe_.holdsAt(arc.at(middle)) ? middle : unsafeTime;
    }

    const Trace& trace_;
    const System& system_;
    const Condition& unsafe_;
    std::map<size_t, Tape> fields_;
    CubicArc arc_;
    std::vector<Interval> box_;
    size_t halvingsOfArc_ = 0;
    size_t halvingsOfRun_ = 0;
};

/// `margin` is a share of each coordinate's largest size so far.
std::optional<SeenViolation> deepViolation(const Trace& trace, const System& system, const Condition& unsafe,
                                           double margin) {
    Vector radius(trace.dimension);
    for (size_t point = 0; point < trace.size(); ++point) {
        const Vector state = trace.state(point);
        for (size_t i = 0; i < radius.size(); ++i)
            radius[i] = std::max(radius[i], margin * std::abs(state[i]));
        // A replay that ends at the time of a switch does not make it.
        if (point > 0 && trace.times[point] > trace.times[point - 1] && isUnsafeAround(unsafe, system, state, radius))
            return SeenViolation{point, trace.times[point], state};
    }
    return std::nullopt;
}

TracedPlan planOfGraph(const SeenViolation& violation, const Trace& trace, std::span<const Event> events) {
    const auto first = std::ranges::find_if(events, [](const Event& event) { return event.transition.has_value(); });
    TracedPlan plan{{{.mode = first != events.end() ? first->from : trace.motionOf(0).mode}}, {0}};
    const size_t count = violation.event ? *violation.event + 1 : events.size();
    for (const Event& event : events.first(count)) {
        if (!violation.event && event.time >= violation.time)
            break;
        if (!event.transition)
            continue;
        plan.legs.back().end = event.time;
        plan.legs.push_back({.mode = event.to, .transition = event.transition});
        plan.firstPoints.push_back(trace.pointAt(event.time));
    }
    plan.legs.back().end = violation.time;
    return plan;
}

} // namespace

bool isUnsafeAround(const Condition& unsafe, const System& system, const Vector& state, const Vector& radius) {
    std::vector<Interval> box;
    box.reserve(state.size());
    for (size_t i = 0; i < state.size(); ++i)
        box.push_back(Interval::around(state[i], radius[i]));
    if (!system.flag.empty())
        box.back() = state.back();
    return allFinite(state) && unsafe.mustHoldIn(box);
}

std::vector<SeenViolation> violationsAlong(const Trace& trace, const System& system, const Condition& unsafe) {
    std::vector<SeenViolation> found = ArcSearch(trace, system, unsafe).violations();
    if (found.empty())
        return found;
    for (const double margin : {1e-2, 1e-4, 1e-6}) {
        if (const auto deep = deepViolation(trace, system, unsafe, margin)) {
            insertAt(found, 0, *deep);
            break;
        }
    }
    return found;
}

Vector peaksBefore(const SeenViolation& violation, const Trace& trace) {
    Vector peaks = mapped(violation.state, [](double value) { return std::abs(value); });
    for (size_t point = 0; point < violation.point; ++point)
        for (size_t i = 0; i < peaks.size(); ++i)
            peaks[i] = std::max(peaks[i], std::abs(trace.at(point, i)));
    return peaks;
}

std::optional<SeenViolation> violationAfterTransition(const Run& run, const Condition& unsafe) {
    for (size_t i = 0; i < run.events.size() && run.trace.size() > 0; ++i)
        if (const Event& event = run.events[i]; event.transition && unsafe.holdsAt(event.state))
            return SeenViolation{run.trace.pointAt(event.time), event.time, event.state, i};
    return std::nullopt;
}

TracedPlan planFor(const SeenViolation& violation, const Trace& trace, std::span<const Event> events,
                   const System& system) {
    if (system.switchesByGuards())
        return planOfGraph(violation, trace, events);
    const bool jumps = !system.isStateContinuous();
    const auto clockAt = [&](size_t point) { return system.flag.empty() ? 0 : trace.at(point, trace.dimension - 2); };
    const auto variablesAt = [&](size_t point) {
        Vector state = jumps ? trace.state(point) : Vector();
        state.resize(jumps ? system.variables.size() : 0);
        return state;
    };
    // The points before this one are from before `init` and the controller.
    size_t first = 0;
    while (jumps && first < violation.point && trace.times[first + 1] == trace.times[0])
        ++first;
    TracedPlan plan;
    for (size_t point = first; point <= violation.point; ++point) {
        const size_t mode = trace.motionOf(point).mode;
        const bool isSameInstant = point > first && trace.times[point] == trace.times[point - 1];
        const bool assigns =
            isSameInstant && (std::abs(clockAt(point) - clockAt(point - 1)) > 1e-12 * trace.times[point] ||
                              variablesAt(point) != variablesAt(point - 1));
        if (point == first || mode != plan.legs.back().mode || assigns) {
            plan.legs.push_back({.mode = mode, .clock = clockAt(point), .variables = variablesAt(point)});
            plan.firstPoints.push_back(point);
        }
        plan.legs.back().end = std::min(trace.times[point], violation.time);
    }
    return plan;
}

InputPlan inputPlanOf(const RunRequest& request) {
    // Exact sums, so that inputs that are meant to change together do.
    std::map<Rational, Substitution> changes;
    for (const auto& [name, text] : request.inputs) {
        Rational time;
        for (const InputSegment& segment : parseInputSignal(text)) {
            changes[time].emplace(name, segment.value);
            time += shortestDecimal(segment.duration);
        }
    }
    return mapped(changes, [](const auto& change) { return InputChange{toDouble(change.first), change.second}; });
}

} // namespace switchplane
