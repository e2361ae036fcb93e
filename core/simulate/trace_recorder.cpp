#include "simulate/trace_recorder.h"

#include "base/collections.h"

namespace switchplane {

void TraceRecorder::begin(const Motion& motion, double time, const Vector& state) {
    if (!isOn())
        return;
    trace_.dimension = state.size();
    // Past this many stretches their ends alone would fill the trace.
    if (trace_.stretches.size() > mostPoints_ / 3)
        return;
    if (trace_.stretches.empty() || trace_.stretches.back().motion != motion)
        trace_.stretches.push_back({motion, trace_.size()});
    add(time, state);
}

void TraceRecorder::add(double time, const Vector& state) {
    if (!isOn() || trace_.stretches.empty())
        return;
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
        if (path.bulge() > 0)
            worst = std::max(worst, path.bulge() / (path.range().magnitude() + 8 * path.range().width()));
    const int parts = stride_ > 1 ? 1 : 1 + static_cast<int>(3 * theta * std::sqrt(worst / sag));
    for (int part = 1; part <= parts; ++part) {
        if (++offered_ % stride_ != 0 || (part == parts && theta < 1))
            continue;
        const double fraction = theta * part / parts;
        step.fill(point_, fraction);
        add(startTime + fraction * length, point_);
    }
}

void TraceRecorder::thinOut() {
    Trace thinner{trace_.dimension};
    for (size_t s = 0; s < trace_.stretches.size(); ++s) {
        thinner.stretches.push_back({trace_.stretches[s].motion, thinner.size()});
        for (size_t point = trace_.stretches[s].first; point < trace_.endOf(s); ++point) {
            if ((point - trace_.stretches[s].first) % 2 != 0 && point + 1 != trace_.endOf(s))
                continue;
            thinner.times.push_back(trace_.times[point]);
            append(thinner.states, trace_.state(point));
        }
    }
    trace_ = std::move(thinner);
    stride_ = std::min(2 * stride_, size_t{1} << 40U);
}

} // namespace switchplane
