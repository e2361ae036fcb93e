#include "portrait/mode_spans.h"

namespace switchplane {

std::vector<ModeSpan> modeSpansOf(const Trace& trace, double resolution) {
    std::vector<ModeSpan> spans;
    bool followsBrief = false;
    for (size_t i = 0; i < trace.stretches.size(); ++i) {
        const Trace::Stretch& stretch = trace.stretches[i];
        const double from = trace.times[stretch.first];
        const double to = trace.times[std::min(trace.endOf(i), trace.size() - 1)];
        const bool isBrief = stretch.hidesSwitches || std::abs(to - from) < resolution;
        if (isBrief && followsBrief)
            spans.back() = {.from = spans.back().from, .to = to};
        else
            spans.push_back({from, to, stretch.hidesSwitches ? std::nullopt : std::optional(stretch.motion)});
        followsBrief = isBrief;
    }
    return spans;
}

} // namespace switchplane
