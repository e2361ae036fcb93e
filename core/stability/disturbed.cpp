#include "stability/disturbed.h"

#include "algebra/piecewise.h"
#include "base/collections.h"
#include "base/text.h"
#include "language/printer.h"
#include "model/input_values.h"
#include "model/signal.h"
#include "stability/instability.h"

namespace switchplane {

namespace {

constexpr size_t mostModes = 256;

std::string valuesText(const Substitution& values) {
    return joined(mapped(values, [](const auto& value) { return value.first + " = " + toString(value.second); }),
                  " & ");
}

/// Each mode comes once for each of the extremes, in their order.
System withModeForEach(const System& system, const std::vector<Substitution>& extremes) {
    System all = withConstantInputs(system, extremes.front());
    all.modes.clear();
    for (const Substitution& values : extremes) {
        for (System::Mode mode : withConstantInputs(system, values).modes) {
            mode.name += values.empty() ? "" : " (" + valuesText(values) + ")";
            all.modes.push_back(mode);
        }
    }
    return all;
}

/// A run of the system with a mode for each extreme, as one of the system itself.
RunRequest inOwnTerms(RunRequest run, const System& system, const System& all,
                      const std::vector<Substitution>& extremes) {
    const size_t count = system.modes.size();
    const Signal mixed = run.signal.empty() ? Signal{{modeNamed(all, run.mode), 1}} : parseSignal(run.signal, all);
    for (const SignalSegment& segment : mixed) {
        for (const auto& [name, value] : extremes[segment.mode / count]) {
            std::string& text = run.inputs[name];
            text += (text.empty() ? "" : ",") + toString(value) + ":" + exactNumber(segment.duration);
        }
    }
    const Signal own = mapped(mixed, [&](const SignalSegment& segment) {
        return SignalSegment{segment.mode % count, segment.duration};
    });
    if (run.signal.empty())
        run.mode = system.modes[own.front().mode].name;
    else
        run.signal = signalText(own, system);
    return run;
}

} // namespace

std::optional<Plant> guideFor(const System& system) {
    std::vector<Substitution> extremes = extremeInputs(system);
    if (extremes.empty()) {
        extremes.emplace_back();
        for (const System::Input& input : system.inputs)
            extremes.back().emplace(input.name, 0);
    }
    System all = withModeForEach(system, extremes);
    all.automaton = Automaton::byDomains();
    all.flag.clear();
    const auto isPlain = [&](const Formula& formula) {
        return !holdsSteps(formula) && !namesIn(formula).contains(system.flag);
    };
    all.region = isPlain(all.region) ? all.region : Formula(true);
    for (System::Mode& mode : all.modes) {
        mode.domain = isPlain(mode.domain) ? mode.domain : Formula(true);
        mode.longestStay.reset();
    }
    all = withPieces(all, mostModes);
    const Plant guide = all.modes.size() > mostModes ? Plant() : plantOf(all);
    return guide.modes.empty() || !guide.inputs.empty() ? std::nullopt : std::optional(guide);
}

std::optional<StabilityResult> findInstabilityByInputs(const System& system, const Deadline& deadline) {
    const std::vector<Substitution> extremes = extremeInputs(system);
    for (const Substitution& values : extremes) {
        const System steady = withConstantInputs(system, values);
        auto found = decidePeriodic(steady, plantOf(steady));
        if (!found)
            found = findInstability(steady, narrowedPlantOf(steady),
                                    deadline.share(0.5 / static_cast<double>(extremes.size())));
        if (!found || found->verdict != Stability::Unstable)
            continue;
        found->stabilisingPeriods.clear();
        found->explanation = sentences({found->explanation, say("This is with %1 throughout.", valuesText(values))});
        for (const auto& [name, value] : values)
            if (found->run)
                found->run->inputs[name] = toString(value) + ":1";
        return found;
    }
    if (extremes.empty() || !system.flag.empty() || extremes.size() * system.modes.size() > mostModes)
        return std::nullopt;
    const System all = withModeForEach(system, extremes);
    auto found = findInstability(all, narrowedPlantOf(all), deadline);
    if (found && found->run && found->run->mode.empty() && found->run->signal.empty())
        found->run.reset();
    if (found && found->run)
        found->run = inOwnTerms(*found->run, system, all, extremes);
    return found;
}

} // namespace switchplane
