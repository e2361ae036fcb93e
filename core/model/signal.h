#pragma once

#include "model/system.h"

namespace switchplane {

/// A mode and how long it is followed. The last segment of a signal runs on.
struct SignalSegment {
    size_t mode = 0;
    double duration = 0;

    bool operator==(const SignalSegment&) const = default;
};
using Signal = std::vector<SignalSegment>;

/// Reads `A:1.5,B:2`. Throws InputError, also for a signal that breaks the dwell time.
Signal parseSignal(std::string_view text, const System& system);
std::string signalText(const Signal& signal, const System& system);

/// Throws InputError, with a suggestion, if there is no such mode.
size_t modeNamed(const System& system, const std::string& name);

/// The dwell time at the parameters' values; 0 unless switching is slow.
double dwellTime(const System& system);

} // namespace switchplane
