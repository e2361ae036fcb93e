#include "model/signal.h"

#include "algebra/calculus.h"
#include "base/collections.h"
#include "base/text.h"
#include "language/parser.h"

#include <utility>

namespace switchplane {

namespace {

void requireTransitions(const Signal& signal, const System& system) {
    for (size_t i = 0; i + 1 < signal.size(); ++i)
        if (std::ranges::none_of(system.automaton.transitions, [&](const Transition& transition) {
                return transition.from == signal[i].mode && transition.to == signal[i + 1].mode && !transition.when;
            }))
            throw InputError(say("the signal goes from %1 to %2, and no transition without 'when' does",
                                 system.modes[signal[i].mode].name, system.modes[signal[i + 1].mode].name));
}

} // namespace

size_t modeNamed(const System& system, const std::string& name) {
    if (const auto index = indexNamed(system.modes, name))
        return *index;
    const auto nearest = nearestWord(name, mapped(system.modes, &System::Mode::name));
    throw InputError(nearest ? say("there is no mode '%1'; did you mean %2?", name, *nearest)
                             : say("there is no mode '%1'", name));
}

size_t modeOrPieceNamed(const System& system, const std::string& name) {
    for (size_t end = name.size(); end > 0 && !indexNamed(system.modes, name);) {
        if (std::string_view("_-0123456789").find(name[--end]) == std::string_view::npos)
            break;
        const auto mode = name[end] == '_' ? indexNamed(system.modes, name.substr(0, end)) : std::nullopt;
        if (mode && end + 1 < name.size() && system.isUnsplit(*mode))
            return *mode;
    }
    return modeNamed(system, name);
}

double dwellTime(const System& system) {
    const Term dwell = system.automaton.dwell.value_or(0);
    return dwell.isNumber(0) ? 0 : approximate(substitute(dwell, parameterValues(system)));
}

Signal parseSignal(std::string_view text, const System& system) {
    if (!system.followsSignal() && !system.switchesByGuards())
        throw InputError(say("only arbitrary and slow switching follow a signal, and mode graphs"));
    Signal signal;
    std::string pending;
    for (const std::string& part : split(text, ',')) {
        // A part without a duration is the start of a name that holds a comma.
        const size_t colon = part.rfind(':');
        if (colon == std::string::npos) {
            pending += part + ",";
            continue;
        }
        const size_t mode = modeNamed(system, std::string(trimmed(std::exchange(pending, "") + part.substr(0, colon))));
        const double duration = parseNumber(part.substr(colon + 1));
        if (duration < 0 || (duration == 0 && !system.switchesByGuards()))
            throw InputError(say("each duration of a signal must be positive"));
        if (signal.empty() || signal.back().mode != mode || system.switchesByGuards())
            signal.push_back({mode, 0});
        signal.back().duration += duration;
    }
    if (!trimmed(pending).empty() && pending != ",")
        signal.push_back({modeNamed(system, std::string(trimmed(pending.substr(0, pending.size() - 1)))), 1});
    if (signal.empty())
        throw InputError(say("a signal is written as A:1.5,B:2"));
    if (system.switchesByGuards())
        requireTransitions(signal, system);
    const double dwell = dwellTime(system);
    for (size_t i = 0; i + 1 < signal.size(); ++i)
        if (signal[i].duration < dwell * (1 - 1e-15))
            throw InputError(say("the signal leaves %1 after %2, which is less than the dwell time %3",
                                 system.modes[signal[i].mode].name, signal[i].duration, dwell));
    return signal;
}

std::string signalText(const Signal& signal, const System& system) {
    return joined(mapped(signal,
                         [&](const SignalSegment& segment) {
                             return system.modes[segment.mode].name + ":" + exactNumber(segment.duration);
                         }),
                  ",");
}

std::vector<InputSegment> parseInputSignal(std::string_view text) {
    std::vector<InputSegment> segments;
    const std::vector<std::string> parts = split(text, ',');
    for (const std::string& part : parts) {
        const size_t colon = part.find(':');
        if (trimmed(part).empty() || (colon == std::string::npos && &part != &parts.back()))
            break;
        const Term value = parseTerm(part.substr(0, colon), std::vector<std::string>());
        if (!value.isNumber())
            throw InputError(say("each value of an input's signal must be a decimal or a fraction"));
        segments.push_back({value.number(), colon == std::string::npos ? 1 : parseNumber(part.substr(colon + 1))});
        if (segments.back().duration <= 0)
            throw InputError(say("each duration of a signal must be positive"));
    }
    if (segments.empty() || segments.size() != parts.size())
        throw InputError(say("an input's signal is written as 1:0.5,-1:2, each value with how long it is held"));
    return segments;
}

std::string inputSignalText(const std::vector<InputSegment>& segments) {
    const auto text = [](const InputSegment& held) { return toString(held.value) + ":" + exactNumber(held.duration); };
    return joined(mapped(segments, text), ",");
}

} // namespace switchplane
