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

/// Reads `A:1.5,B:2`. Throws InputError, also for a signal that breaks the dwell time. In a mode graph each comma is a
/// transition, so a mode may follow itself and may last no time.
Signal parseSignal(std::string_view text, const System& system);
std::string signalText(const Signal& signal, const System& system);

/// A value of an input and how long it is held. The last segment runs on.
struct InputSegment {
    Rational value;
    double duration = 0;

    bool operator==(const InputSegment&) const = default;
};

/// Reads `1:0.5,-1/3:2`, where the last duration may be left out. Throws InputError.
std::vector<InputSegment> parseInputSignal(std::string_view text);
std::string inputSignalText(const std::vector<InputSegment>& segments);

/// Throws InputError, with a suggestion, if there is no such mode.
size_t modeNamed(const System& system, const std::string& name);
/// Also takes the name of a piece of an unsplit mode, as `A_2`, and gives that mode.
size_t modeOrPieceNamed(const System& system, const std::string& name);

/// The dwell time at the parameters' values; 0 unless switching is slow.
double dwellTime(const System& system);

} // namespace switchplane
