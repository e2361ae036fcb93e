#pragma once

#include "model/signal.h"
#include "simulate/run.h"

namespace switchplane {

// Each of these keeps the dwell time: a segment that would be too short is lengthened, or is not made.

/// The signal that a run followed, or as much of it as can be edited.
Signal signalOf(const Trace& trace, double dwell);

/// The segment that is followed at `time`.
size_t segmentAt(const Signal& signal, double time);
double startOf(const Signal& signal, size_t segment);

/// Moves the switch at the end of a segment. Later segments keep their lengths.
Signal withSwitchMoved(Signal signal, size_t segment, double time, double dwell);
Signal withSegmentMode(Signal signal, size_t segment, size_t mode);
Signal withoutSegment(Signal signal, size_t segment);
/// Switches to `mode` at `time`, or as soon after as the dwell time allows, for the rest of that segment.
Signal withSwitchAdded(Signal signal, double time, size_t mode, double dwell);
/// The same, with nothing after it.
Signal withLastSwitch(Signal signal, double time, size_t mode, double dwell);

} // namespace switchplane
