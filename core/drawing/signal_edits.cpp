#include "drawing/signal_edits.h"

#include "base/collections.h"

#include <fmt/format.h>

namespace switchplane {

namespace {

/// Free of the digits that subtracting times leaves behind.
double tidyDuration(double duration, double dwell) {
    return std::max(dwell, toDouble(parseDecimal(fmt::format("{:.10g}", duration)).value_or(0)));
}

Signal joinedSegments(const Signal& signal) {
    Signal result;
    for (const SignalSegment& segment : signal) {
        if (!result.empty() && result.back().mode == segment.mode)
            result.back().duration = tidyDuration(result.back().duration + segment.duration, 0);
        else if (segment.duration > 0)
            result.push_back(segment);
    }
    return result;
}

} // namespace

Signal signalOf(const Trace& trace, double dwell) {
    Signal signal;
    for (size_t i = 0; i < std::min<size_t>(trace.stretches.size(), 1000) && !trace.stretches[i].hidesSwitches; ++i) {
        const double duration = std::abs(trace.times[trace.endOf(i) - 1] - trace.times[trace.stretches[i].first]);
        signal.push_back({trace.stretches[i].motion.mode, tidyDuration(duration, dwell)});
    }
    signal = joinedSegments(signal);
    return signal.empty() ? Signal{{0, std::max(dwell, 1.0)}} : signal;
}

size_t segmentAt(const Signal& signal, double time) {
    size_t segment = 0;
    for (; segment + 1 < signal.size() && time >= signal[segment].duration; ++segment)
        time -= signal[segment].duration;
    return segment;
}

double startOf(const Signal& signal, size_t segment) {
    double start = 0;
    for (size_t i = 0; i < segment; ++i)
        start += signal[i].duration;
    return start;
}

Signal withSwitchMoved(Signal signal, size_t segment, double time, double dwell) {
    signal[segment].duration = tidyDuration(std::max(0.0, time - startOf(signal, segment)), dwell);
    return joinedSegments(signal);
}

Signal withSegmentMode(Signal signal, size_t segment, size_t mode) {
    signal[segment].mode = mode;
    return joinedSegments(signal);
}

Signal withoutSegment(Signal signal, size_t segment) {
    if (signal.size() > 1)
        eraseAt(signal, segment);
    return joinedSegments(signal);
}

Signal withSwitchAdded(Signal signal, double time, size_t mode, double dwell) {
    const size_t segment = segmentAt(signal, time);
    const double whole = signal[segment].duration;
    signal[segment].duration = tidyDuration(std::max(0.0, time - startOf(signal, segment)), dwell);
    const double rest = whole - signal[segment].duration;
    insertAt(signal, segment + 1, {mode, tidyDuration(rest > 0 ? rest : whole, dwell)});
    return joinedSegments(signal);
}

Signal withLastSwitch(Signal signal, double time, size_t mode, double dwell) {
    signal.resize(segmentAt(signal, time) + 1);
    return withSwitchAdded(signal, time, mode, dwell);
}

} // namespace switchplane
