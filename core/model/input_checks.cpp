#include "model/input_checks.h"

#include "algebra/calculus.h"
#include "base/collections.h"
#include "base/dice.h"
#include "base/text.h"
#include "model/field_reader.h"
#include "model/signal.h"

#include <cmath>

namespace switchplane {

namespace {

/// Enough to find a breach that lasts a twentieth of the time, and quick enough for each move of a slider.
constexpr int valueSamples = 160;
/// Far above rounding, relative to the sides of a comparison.
constexpr double clearMargin = 1e-9;

/// What has no value, for lack of a name's or by a division by zero, decides nothing: it counts as `whenOpen`.
bool holdsAt(const Formula& formula, const Substitution& values, bool whenOpen) {
    const auto truth = [&](const Formula& comparison) {
        const double left = approximate(substitute(comparison.left(), values));
        const double right = approximate(substitute(comparison.right(), values));
        const bool isClear =
            std::abs(left - right) > clearMargin * (std::abs(left) + std::abs(right) + clearMargin * 1000);
        return Formula(isClear ? overlap(comparison.signs(), signOf(left - right)) : whenOpen);
    };
    try {
        return mapComparisons(withoutNegation(formula), truth).isTrue();
    } catch (const InputError&) {
        return whenOpen;
    }
}

Rational heldAt(const std::vector<InputSegment>& signal, double time) {
    for (const InputSegment& segment : signal) {
        time -= segment.duration;
        if (time < 0)
            return segment.value;
    }
    return signal.back().value;
}

} // namespace

void refuseBreachingValue(const System& system, size_t input, const Substitution& parameters) {
    const System::Input& checked = system.inputs[input];
    if (!checked.value)
        return;
    // An assumption about several inputs is the fault of the last.
    Substitution signals;
    for (size_t i = 0; i <= input; ++i)
        if (system.inputs[i].value)
            signals.emplace(system.inputs[i].name, *system.inputs[i].value);
    Formula assumed;
    for (const System::Input& each : system.inputs)
        if (namesIn(each.assumption).contains(checked.name))
            assumed = assumed & each.assumption;
    try {
        assumed = substitute(substitute(assumed, signals), parameters);
    } catch (const InputError&) {
        return;
    }
    const Formula region = substitute(system.region, parameters);
    Names moving = namesIn(assumed);
    const bool isConstant = moving.empty();
    const bool needsState =
        std::ranges::any_of(system.variables, [&](const std::string& name) { return moving.contains(name); });
    Dice dice(0);
    for (int sample = 0; sample < (isConstant ? 1 : valueSamples); ++sample) {
        // Half are in the usual length of a run, and half spread over many magnitudes.
        const double time = sample == 0       ? 0
                            : sample % 2 == 0 ? 20 * dice.uniform()
                                              : std::pow(10, 7 * dice.uniform() - 4);
        Substitution state{{system.timeName(), Rational(time)}};
        for (size_t i = 0; i < system.variables.size() && needsState; ++i)
            state.emplace(system.variables[i], Rational((2 * dice.uniform() - 1) * std::pow(10, sample % 3 - 1)));
        if (holdsAt(assumed, state, true) || !holdsAt(region, state, !needsState))
            continue;
        const double value = approximate(substitute(substitute(*checked.value, parameters), state));
        throw InputError(
            needsState ? say("%1 is %2 at some state, which breaks its assumption; limit the value, as with sat(…)",
                             checked.name, value)
                       : say("%1 is %2 at time %3, which breaks its assumption", checked.name, value, time));
    }
}

void validateInputSignals(const std::map<std::string, std::string>& signals, const System& system,
                          const std::string& path) {
    std::map<std::string, std::vector<InputSegment>> parsed;
    std::set<double> changes{0};
    for (const auto& [name, text] : signals) {
        const std::string field = (path + ".").append(name);
        if (!indexNamed(system.inputs, name)) {
            const auto nearest = nearestWord(name, mapped(system.inputs, &System::Input::name));
            failAt(field, nearest ? say("there is no input '%1'; did you mean %2?", name, *nearest)
                                  : say("there is no input '%1'", name));
        }
        double time = 0;
        parsed[name] = atField(field, [written = text] { return parseInputSignal(written); });
        for (const InputSegment& segment : parsed[name])
            changes.insert(time += segment.duration);
    }
    // A run may have been found with other values of the assumed parameters, so those stay open.
    Substitution values = signals.empty() ? Substitution() : fixedValues(system);
    for (auto next = std::next(changes.begin()); next != changes.end(); ++next) {
        const double begin = *std::prev(next);
        if (*next - begin <= clearMargin * *next)
            continue;
        for (const auto& [name, signal] : parsed)
            values.insert_or_assign(name, heldAt(signal, (begin + *next) / 2));
        for (const System::Input& input : system.inputs)
            if (!holdsAt(input.assumption, values, true))
                failAt(path + "." + input.name,
                       say("from time %1 on, the signal breaks the assumption on %2", begin, input.name));
    }
}

} // namespace switchplane
