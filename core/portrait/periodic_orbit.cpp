#include "portrait/periodic_orbit.h"

#include "base/collections.h"
#include "numeric/matrix.h"

#include <utility>

namespace switchplane {

namespace {

const Recording orbitDetail{.mostEvents = 1000, .mostPoints = 200'000};

/// A point in the later part of a run, as far from any switch as can be, so that the return map is smooth there.
std::optional<size_t> quietPoint(const Trace& trace) {
    std::optional<size_t> best;
    double longest = 0;
    const double late = trace.times.back() / 2;
    for (size_t i = 0; i < trace.stretches.size(); ++i) {
        const double from = trace.times[trace.stretches[i].first];
        const double to = trace.times[trace.endOf(i) - 1];
        if (!trace.stretches[i].motion.slidingAgainst && std::abs(to) > std::abs(late) &&
            std::abs(to - from) > longest) {
            longest = std::abs(to - from);
            best = trace.pointAt(from + 0.6 * (to - from));
        }
    }
    return best;
}

struct Return {
    double time;
    /// The greatest distance from the start on the way.
    double reach;
};

/// When a run first passes its start again, in the same mode and the same direction.
std::optional<Return> firstReturn(const Trace& trace, const Vector& heading) {
    const Vector start = trace.state(0);
    double reach = 0;
    double side = 0;
    for (size_t i = 1; i < trace.size(); ++i) {
        const Vector state = trace.state(i);
        reach = std::max(reach, distance(state, start));
        const double before = std::exchange(side, dot(state, heading) - dot(start, heading));
        if (before >= 0 || side < 0 || trace.motionOf(i) != trace.motionOf(0))
            continue;
        const double time = trace.times[i - 1] + (trace.times[i] - trace.times[i - 1]) * before / (before - side);
        if (distance(trace.stateAt(time), start) < reach / 5)
            return Return{time, reach};
    }
    return std::nullopt;
}

/// Newton's method on the start and the period together, with the start kept on a section across the flow.
std::optional<PeriodicOrbit> shoot(const Simulator& simulator, RunRequest lap, const Tape& field, double reach,
                                   const Budget& budget) {
    const size_t size = lap.from.size();
    for (int round = 0; round < 20; ++round) {
        const Run run = simulator.run(lap, orbitDetail, budget);
        const Vector heading = field.values(lap.from);
        if (run.ending != Ending::Horizon || !(norm(heading) * std::abs(run.time) > reach / 100))
            return std::nullopt;
        Matrix monodromy = Matrix::zero(size, size);
        Matrix slopes = Matrix::zero(size + 1, size + 1);
        Vector miss(size + 1);
        for (size_t column = 0; column < size; ++column) {
            RunRequest nudged = lap;
            nudged.from[column] += 1e-6 * reach;
            const Vector end = simulator.run(nudged, {}, budget).state;
            for (size_t row = 0; row < size; ++row) {
                monodromy.at(row, column) = (end[row] - run.state[row]) / (1e-6 * reach);
                slopes.at(row, column) = monodromy.at(row, column) - (row == column ? 1 : 0);
            }
            slopes.at(column, size) = slopes.at(size, column) = heading[column] / norm(heading);
            miss[column] = lap.from[column] - run.state[column];
        }
        if (norm(miss) < 1e-8 * reach) {
            auto multipliers = mapped(eigenpairs(monodromy), [&](const Eigenpair& pair) {
                return run.time < 0 ? 1.0 / pair.value : pair.value;
            });
            multipliers.erase(
                std::ranges::min_element(multipliers, {}, [](auto value) { return std::abs(value - 1.0); }));
            std::ranges::sort(multipliers, std::greater(), [](auto value) { return std::abs(value); });
            return PeriodicOrbit{run, std::abs(run.time), multipliers};
        }
        const Vector step = leastSquares(slopes, miss);
        if (!allFinite(step))
            return std::nullopt;
        for (size_t i = 0; i < size; ++i)
            lap.from[i] += step[i];
        lap.settings.until = run.time + step[size] / norm(heading);
        if (!(*lap.settings.until / run.time > 0.5))
            return std::nullopt;
    }
    return std::nullopt;
}

} // namespace

std::variant<PeriodicOrbit, Message> periodicOrbitFrom(const Simulator& simulator, RunRequest request,
                                                       const Budget& budget) {
    const System& system = simulator.system();
    if (!system.clock.empty() || (!system.switchesByDomains() && system.modes.size() > 1))
        return say("Periodic orbits are found for models that switch by state and do not use time.");
    if (!system.inputs.empty())
        return say("Periodic orbits are found for models without inputs.");
    request.settings.policy = request.settings.policy == Policy::Random ? Policy::Late : request.settings.policy;
    request.settings.rtol = 1e-12;
    request.settings.atol.reset();
    const double horizon = request.settings.until.value_or(defaultHorizon);
    for (const double longer : {4, 40}) {
        request.settings.until = horizon * longer;
        const Run run = simulator.run(request, orbitDetail, budget);
        if (run.ending != Ending::Horizon)
            return sentences({say("No periodic orbit was found."), describeEnding(run)});
        const auto point = quietPoint(run.trace);
        if (!point)
            continue;
        const size_t mode = run.trace.motionOf(*point).mode;
        const Tape& field = simulator.dynamics().flows()[mode].field;
        RunRequest lap{run.trace.state(*point), system.modes[mode].name, "", request.settings};
        const Vector heading = mapped(field.values(lap.from), [&](double rate) { return rate * horizon; });
        const auto back = firstReturn(simulator.run(lap, orbitDetail, budget).trace, heading);
        if (!back || back->reach < 1e-7 * (norm(lap.from) + norm(request.from)))
            continue;
        lap.settings.until = back->time;
        if (auto orbit = shoot(simulator, lap, field, back->reach, budget))
            return std::move(*orbit);
    }
    return say("No periodic orbit was found.");
}

Message describe(const PeriodicOrbit& orbit) {
    const double largest = orbit.multipliers.empty() ? 0 : std::abs(orbit.multipliers.front());
    // The multipliers come from differences, which are good to about four places.
    const double shown = std::round(largest * 1e4) / 1e4;
    if (std::abs(largest - 1) < 1e-3)
        return say("A neutral periodic orbit with period %1: its largest multiplier is %2.", orbit.period, shown);
    return largest < 1
               ? say("A stable periodic orbit with period %1: its largest multiplier is %2.", orbit.period, shown)
               : say("An unstable periodic orbit with period %1: its largest multiplier is %2.", orbit.period, shown);
}

} // namespace switchplane
