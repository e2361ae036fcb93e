#include "stability/divergence.h"

#include "base/collections.h"
#include "base/dice.h"
#include "base/text.h"
#include "numeric/root.h"
#include "stability/flow_matrix.h"

#include <fmt/format.h>

#include <numeric>

namespace switchplane {

namespace {

class CycleFlows {
public:
    explicit CycleFlows(const Plant& linear) {
        for (size_t mode = 0; mode < linear.modes.size(); ++mode)
            matrices_.push_back(approximated(matrixOf(linear, mode)));
    }

    [[nodiscard]] Matrix flow(const std::vector<size_t>& modes, const Vector& durations) const {
        Matrix product = Matrix::identity(matrices_.front().rows);
        for (size_t i = 0; i < modes.size(); ++i)
            product = exponential(matrices_[modes[i]], durations[i]) * product;
        return product;
    }

    /// The exponential rate of growth. A flow that overflows is of no use, and counts as the worst.
    [[nodiscard]] double rate(const std::vector<size_t>& modes, const Vector& durations) const {
        const double growth =
            std::log(spectralRadius(flow(modes, durations))) / std::reduce(durations.begin(), durations.end());
        return std::isfinite(growth) ? growth : -infinity;
    }

    /// About the time in which the mode turns a state by one radian.
    [[nodiscard]] double pace(size_t mode) const {
        const double radius = spectralRadius(matrices_[mode]);
        return radius > 1e-9 ? 1 / radius : 1;
    }

private:
    std::vector<Matrix> matrices_;
};

/// Random durations, and then a pattern search from the best of them.
Vector worstDurations(const CycleFlows& flows, const std::vector<size_t>& modes, double dwell, Dice& dice) {
    const Vector paces = mapped(modes, [&](size_t mode) { return flows.pace(mode); });
    Vector best;
    double bestRate = -infinity;
    const auto consider = [&](const Vector& durations) {
        const double rate = flows.rate(modes, durations);
        const bool isBetter = best.empty() || rate > bestRate + 1e-13;
        if (isBetter)
            std::tie(best, bestRate) = std::pair(durations, rate);
        return isBetter;
    };
    for (int i = 0; i < (modes.size() == 1 ? 1 : 200); ++i)
        consider(mapped(paces, [&](double pace) {
            return dwell + pace * (dwell > 0 && dice.below(3) == 0 ? 0 : 0.01 + 7 * std::pow(dice.uniform(), 2));
        }));
    double stride = 0.2;
    for (int sweep = 0; sweep < 200 && stride > 1e-4 && modes.size() > 1; ++sweep) {
        bool moved = false;
        for (size_t i = 0; i < 2 * modes.size(); ++i) {
            Vector other = best;
            other[i / 2] =
                std::max({dwell, paces[i / 2] / 100, other[i / 2] + (i % 2 == 0 ? stride : -stride) * paces[i / 2]});
            moved = consider(other) || moved;
        }
        stride = moved ? stride : stride / 2;
    }
    return modes.size() == 1 ? Vector{std::max(dwell, paces[0])} : best;
}

std::vector<std::vector<size_t>> sequencesOf(const std::vector<size_t>& usable, Dice& dice) {
    std::vector<std::vector<size_t>> sequences = mapped(usable, [](size_t mode) { return std::vector{mode}; });
    for (size_t i = 0; i < usable.size(); ++i)
        for (size_t j = 0; j < i; ++j)
            sequences.push_back({usable[j], usable[i]});
    for (int attempt = 0; attempt < 30 && usable.size() > 1; ++attempt) {
        std::vector<size_t> sequence(3 + dice.below(3));
        for (size_t& mode : sequence)
            mode = usable[dice.below(usable.size())];
        if (std::ranges::adjacent_find(sequence) == sequence.end() && sequence.front() != sequence.back())
            intern(sequences, sequence);
    }
    return sequences;
}

} // namespace

std::string Cycle::text(const Plant& plant) const {
    std::vector<std::string> parts;
    for (size_t i = 0; i < modes.size(); ++i)
        parts.push_back(plant.modes[modes[i]].name + ":" + exactNumber(toDouble(durations[i])));
    return joined(parts, ",");
}

std::optional<Cycle> findDivergingCycle(const Plant& linear, const std::vector<size_t>& usable, const Rational& dwell,
                                        const Deadline& deadline) {
    const CycleFlows flows(linear);
    Dice dice(1);
    for (const std::vector<size_t>& modes : sequencesOf(usable, dice)) {
        if (deadline.passed())
            break;
        const Vector durations = worstDurations(flows, modes, toDouble(dwell), dice);
        if (!(flows.rate(modes, durations) * durations[0] > 1e-12))
            continue;
        for (const int digits : {3, 7}) {
            Cycle cycle{modes, mapped(durations, [&](double time) {
                            return std::max(dwell, parseDecimal(fmt::format("{:.{}g}", time, digits)).value());
                        })};
            std::vector<LinearLeg> legs;
            for (size_t i = 0; i < modes.size(); ++i)
                legs.push_back({matrixOf(linear, modes[i]), cycle.durations[i]});
            if (growthOver(legs) == Growth::Grows)
                return cycle;
        }
    }
    return std::nullopt;
}

RunRequest divergingRun(const Plant& linear, const Cycle& cycle, double size) {
    const Vector durations = mapped(cycle.durations, toDouble);
    const auto pairs = eigenpairs(CycleFlows(linear).flow(cycle.modes, durations));
    RunRequest run{Vector(linear.variables.size(), size)};
    double periods = 3;
    if (!pairs.empty()) {
        const Eigenpair strongest =
            std::ranges::max(pairs, {}, [](const Eigenpair& pair) { return std::abs(pair.value); });
        run.from = mapped(strongest.direction, [&](double part) { return size * std::round(1000 * part) / 1000; });
        periods = std::clamp(std::ceil(std::log(20) / std::log(std::abs(strongest.value))), 2.0, 200.0);
    }
    run.signal = joined(std::vector(static_cast<size_t>(periods), cycle.text(linear)), ",");
    run.settings.until = periods * std::reduce(durations.begin(), durations.end());
    return run;
}

std::vector<Range> stabilisingPeriods(const Plant& linear, const Cycle& cycle) {
    const CycleFlows flows(linear);
    const Vector durations = mapped(cycle.durations, toDouble);
    const double given = std::reduce(durations.begin(), durations.end());
    const auto excess = [&](double period) {
        return spectralRadius(
                   flows.flow(cycle.modes, mapped(durations, [&](double time) { return time * period / given; }))) -
               (1 - 1e-12);
    };
    const double pace = std::ranges::max(mapped(cycle.modes, [&](size_t mode) { return flows.pace(mode); }));
    std::vector<Range> ranges;
    double previous = std::min(pace, given) / 1000;
    if (excess(previous) < 0)
        ranges.push_back({0, infinity});
    while (previous < 30 * std::max(pace, given)) {
        const double period = previous * 1.01;
        if ((excess(period) < 0) != (excess(previous) < 0)) {
            const double edge = rootBetween(excess, previous, period, excess(previous), excess(period));
            if (excess(period) < 0)
                ranges.push_back({edge, infinity});
            else
                ranges.back().high = edge;
        }
        previous = period;
    }
    return ranges;
}

} // namespace switchplane
