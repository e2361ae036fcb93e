// A full trace loses every second point within its stretches. Where the switches alone would fill it, time is cut into
// slots, and a slot that is crowded with switches keeps a few points, each with its true motion and a mark that says
// so.

#include "simulate/trace_recorder.h"

#include "base/collections.h"

namespace switchplane {

namespace {

/// A slot of time keeps about ten points at most, so this many leave half of the trace free.
constexpr size_t pointsPerSlot = 24;
/// The first stretches, one for this many points, are never blurred: the start of a run is what is looked at most.
constexpr size_t pointsPerSparedStretch = 16;
/// The variables whose least and greatest values in a slot are kept, so that a ripple keeps its width.
constexpr size_t variablesWithEnvelope = 2;

double relativeBulge(const Step::Path& path) {
    return path.bulge() > 0 ? path.bulge() / (path.range().magnitude() + 8 * path.range().width()) : 0;
}

/// As a parabola. A step may reach so far beyond an event that a whole bounce looks flat beside the rest of it.
Step::Path startOfPath(const Step::Path& path, double theta) {
    const double end = path.at(theta);
    return {.start = path.start, .end = end, .bend = {4 * (path.at(theta / 2) - (path.start + end) / 2)}};
}

void copyPoint(const Trace& from, size_t point, Trace& to) {
    to.times.push_back(from.times[point]);
    append(to.states, from.state(point));
}

void copyStretch(const Trace& from, size_t stretch, Trace& to) {
    to.stretches.push_back(from.stretches[stretch]);
    to.stretches.back().first = to.size();
    for (size_t point = from.stretches[stretch].first; point < from.endOf(stretch); ++point)
        copyPoint(from, point, to);
}

/// A few of the points from `first` to before `end`, each as a stretch of its own.
void copyBlurred(const Trace& from, size_t first, size_t end, Trace& to) {
    std::set<size_t> kept{first};
    for (size_t variable = 0; variable < std::min(from.dimension, variablesWithEnvelope); ++variable) {
        size_t least = first;
        size_t most = first;
        for (size_t point = first; point < end; ++point) {
            least = from.at(point, variable) < from.at(least, variable) ? point : least;
            most = from.at(point, variable) > from.at(most, variable) ? point : most;
        }
        kept.insert({least, most});
    }
    for (const size_t point : kept) {
        to.stretches.push_back({.motion = from.motionOf(point), .first = to.size(), .hidesSwitches = true});
        copyPoint(from, point, to);
    }
}

} // namespace

void TraceRecorder::showInputs(const Tape& values, size_t first) {
    if (values.outputCount() > 0)
        inputs_ = values;
    firstInput_ = first;
}

Vector TraceRecorder::withInputs(Vector state) const {
    // A tape reads all its inputs before it writes.
    if (inputs_.outputCount() > 0)
        inputs_.evaluate(state.data(), &state[firstInput_]);
    return state;
}

void TraceRecorder::begin(const Motion& motion, double time, const Vector& state) {
    if (!isOn())
        return;
    trace_.dimension = state.size();
    if (trace_.stretches.empty() || trace_.stretches.back().motion != motion)
        trace_.stretches.push_back({motion, trace_.size()});
    add(time, state);
}

void TraceRecorder::begin(Trace::Stretch stretch, double time, const Vector& state) {
    if (!isOn())
        return;
    trace_.dimension = state.size();
    stretch.first = trace_.size();
    trace_.stretches.push_back(std::move(stretch));
    add(time, state);
}

void TraceRecorder::add(double time, const Vector& state) {
    if (!isOn() || trace_.stretches.empty())
        return;
    if (inputs_.outputCount() > 0)
        addPoint(time, withInputs(state));
    else
        addPoint(time, state);
}

void TraceRecorder::addPoint(double time, const Vector& state) {
    const bool repeats = trace_.size() > trace_.stretches.back().first && trace_.times.back() == direction_ * time &&
                         std::equal(state.rbegin(), state.rend(), trace_.states.rbegin());
    if (repeats)
        return;
    trace_.times.push_back(direction_ * time);
    append(trace_.states, state);
    if (trace_.size() > mostPoints_)
        thinOut();
}

void TraceRecorder::add(const Step& step, double theta, double startTime, double length) {
    // A chord may miss the curve by this share of the variable's size: under a pixel in a full window.
    constexpr double sag = 5e-4;
    double worst = 0;
    for (const Step::Path& path : step.paths)
        worst = std::max(
            {worst, theta * theta * relativeBulge(path), theta < 1 ? relativeBulge(startOfPath(path, theta)) : 0});
    const int parts = stride_ > 1 ? 1 : 1 + static_cast<int>(3 * std::sqrt(worst / sag));
    for (int part = 1; part <= parts; ++part) {
        if (++offered_ % stride_ != 0 || (part == parts && theta < 1))
            continue;
        const double fraction = theta * part / parts;
        step.fill(point_, fraction);
        add(startTime + fraction * length, point_);
    }
}

void TraceRecorder::thinOut() {
    // Past this many stretches their ends alone would fill half of the trace.
    const bool isCrowded = trace_.stretches.size() > mostPoints_ / 4;
    if (isCrowded)
        blurCrowdedSwitches();
    if (trace_.size() > mostPoints_ * 3 / 4)
        dropEverySecondPoint();
}

void TraceRecorder::blurCrowdedSwitches() {
    // A power of 2, so that the slots of a later round are unions of these.
    const auto slots = static_cast<double>(std::max<size_t>(mostPoints_ / pointsPerSlot, 1));
    const double slot =
        std::exp2(std::ceil(std::log2(std::abs(trace_.times.back()) / slots + std::numeric_limits<double>::min())));
    const auto startOf = [&](size_t stretch) { return std::abs(trace_.times[trace_.stretches[stretch].first]); };
    const auto isShort = [&](size_t stretch) {
        return stretch >= mostPoints_ / pointsPerSparedStretch && stretch + 1 < trace_.stretches.size() &&
               (trace_.stretches[stretch].hidesSwitches || startOf(stretch + 1) - startOf(stretch) < slot);
    };
    Trace thinner{trace_.dimension};
    for (size_t first = 0; first < trace_.stretches.size();) {
        size_t end = first;
        while (isShort(end) && std::floor(startOf(end) / slot) == std::floor(startOf(first) / slot))
            ++end;
        if (end > first + 2) {
            copyBlurred(trace_, trace_.stretches[first].first, trace_.stretches[end].first, thinner);
            first = end;
        } else {
            copyStretch(trace_, first++, thinner);
        }
    }
    trace_ = std::move(thinner);
}

void TraceRecorder::dropEverySecondPoint() {
    Trace thinner{trace_.dimension};
    for (size_t s = 0; s < trace_.stretches.size(); ++s) {
        thinner.stretches.push_back(trace_.stretches[s]);
        thinner.stretches.back().first = thinner.size();
        for (size_t point = trace_.stretches[s].first; point < trace_.endOf(s); ++point) {
            if ((point - trace_.stretches[s].first) % 2 != 0 && point + 1 != trace_.endOf(s))
                continue;
            copyPoint(trace_, point, thinner);
        }
    }
    trace_ = std::move(thinner);
    stride_ = std::min(2 * stride_, size_t{1} << 40U);
}

} // namespace switchplane
