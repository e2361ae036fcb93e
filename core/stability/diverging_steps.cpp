// Near the origin, a cycle of stays of fixed lengths and of steps is a smooth map. If its linear part has a spectral
// radius above 1, the origin is unstable under that map. The cycle must be entered from a whole neighbourhood, so the
// way to it takes only invertible resets, or ends with the very reset that closes the cycle. Floating point picks the
// cycle and the lengths; that they are allowed, and the spectral radius, are then checked.
#include "algebra/calculus.h"
#include "base/collections.h"
#include "base/dice.h"
#include "base/text.h"
#include "stability/flow_matrix.h"
#include "stability/instability.h"
#include "stability/step_timing.h"
#include "stability/unstable_steps.h"

#include <fmt/format.h>

#include <numeric>

namespace switchplane {

namespace {

/// Longer cycles are tried only as far as it takes to pass through every mode.
constexpr size_t shortCycle = 6;
constexpr size_t mostCycles = 400;
constexpr size_t mostWalks = 20'000;

bool isInvertible(const ExactMatrix& matrix) {
    RationalMatrix numbers;
    for (const std::vector<Term>& row : matrix) {
        if (!std::ranges::all_of(row, [](const Term& entry) { return entry.isNumber(); }))
            return false;
        numbers.push_back(mapped(row, [](const Term& entry) { return entry.number(); }));
    }
    return definitenessOf(pulledBack(identityOfRationals(numbers.size()), numbers)) == Definiteness::Definite;
}

class CycleSearch {
public:
    CycleSearch(const System& system, const Plant& plant, const Deadline& deadline)
        : given_(system), system_(withTimersAsStays(system)), plant_(plant), deadline_(deadline),
          timing_(system_, plant, StepTiming::Place::AroundOrigin, deadline) {
        for (size_t mode = 0; mode < system.modes.size(); ++mode)
            fields_.push_back(system.isUnsplit(mode) ? std::nullopt : linearPartOf(system.modes[mode].field, plant));
        for (const DiscreteStep& step : stepsOf(system_))
            addArc(step);
        findEntrances();
    }

    std::optional<StabilityResult> run() {
        for (const Entrance& entrance : entrances_)
            if (auto result = divergingStay(entrance))
                return result;
        for (size_t length = 1; length <= std::max(shortCycle, system_.modes.size()); ++length)
            for (const Entrance& entrance : entrances_)
                if (auto result = closing({}, length, entrance))
                    return result;
        return std::nullopt;
    }

private:
    /// A stay and the step that ends it.
    struct Arc {
        DiscreteStep step;
        StepTiming::Lengths lengths;
        ExactMatrix reset;
        Matrix roughField;
        Matrix roughReset;
        /// The lengths that are searched.
        Range range;
    };
    using Walk = std::vector<const Arc*>;
    struct Entrance {
        size_t mode;
        Walk way;
        /// If the way ends with a reset that is not invertible.
        std::optional<Substitution> lastReset;
    };

    void addArc(const DiscreteStep& step) {
        const auto reset =
            fields_[step.from] && fields_[step.to] ? linearPartOf(plant_.stateAfter(step.reset), plant_) : std::nullopt;
        const auto lengths = reset ? timing_.lengthsBefore(step) : std::nullopt;
        if (!lengths)
            return;
        const Matrix field = approximated(*fields_[step.from]);
        const double least = approximate(lengths->least);
        // About one turn of the mode. After more, nothing new comes.
        const double turn = 7 * paceOf(field);
        arcs_.push_back({step,
                         *lengths,
                         *reset,
                         field,
                         approximated(*reset),
                         {least, lengths->most ? approximate(*lengths->most) : least + turn}});
    }

    static double paceOf(const Matrix& field) {
        const double radius = spectralRadius(field);
        return radius > 1e-9 ? 1 / radius : 1;
    }

    void enter(size_t mode, const Walk& way, const Substitution& reset, const ExactMatrix& linear) {
        const auto lastReset = isInvertible(linear) ? std::nullopt : std::optional(reset);
        if (std::ranges::none_of(
                entrances_, [&](const Entrance& known) { return known.mode == mode && known.lastReset == lastReset; }))
            entrances_.push_back({mode, way, lastReset});
    }

    void findEntrances() {
        for (const DiscreteStep& step : firstStepsOf(system_))
            if (fields_[step.to] && step.restartsClock() && timing_.holds(step.condition))
                if (const auto linear = linearPartOf(plant_.stateAfter(step.reset), plant_))
                    enter(step.to, {}, step.reset, *linear);
        for (size_t i = 0; i < entrances_.size(); ++i) {
            for (const Arc& arc : arcs_) {
                if (entrances_[i].lastReset || arc.step.from != entrances_[i].mode)
                    continue;
                Walk way = entrances_[i].way;
                way.push_back(&arc);
                enter(arc.step.to, way, arc.step.reset, arc.reset);
            }
        }
    }

    std::optional<StabilityResult> divergingStay(const Entrance& entrance) {
        const ExactMatrix& field = *fields_[entrance.mode];
        const double pace = paceOf(approximated(field));
        if (entrance.lastReset || growthOver({{field, shortestDecimal(pace)}}) != Growth::Grows ||
            !timing_.mayStay(entrance.mode, std::nullopt))
            return std::nullopt;
        const std::string& name = system_.modes[entrance.mode].name;
        return unstableBy("diverging-cycle", say("%1 is unstable by itself, and a run may stay in it.", name),
                          runOf(entrance, {}, "", pace, exponential(approximated(field), pace)));
    }

    /// Tries each cycle of this length that begins with the walk.
    std::optional<StabilityResult> closing(const Walk& walk, size_t length, const Entrance& entrance) {
        const size_t mode = walk.empty() ? entrance.mode : walk.back()->step.to;
        if (++walks_ > mostWalks || cycles_ > mostCycles || deadline_.passed())
            return std::nullopt;
        if (walk.size() == length) {
            const bool closes = mode == entrance.mode &&
                                entrance.lastReset.value_or(walk.back()->step.reset) == walk.back()->step.reset;
            return closes ? divergingCycle(walk, entrance) : std::nullopt;
        }
        for (const Arc& arc : arcs_) {
            if (arc.step.from != mode || (length > shortCycle && contains(walk, &arc)))
                continue;
            Walk longer = walk;
            longer.push_back(&arc);
            if (auto result = closing(longer, length, entrance))
                return result;
        }
        return std::nullopt;
    }

    static Matrix mapOver(const Walk& cycle, const Vector& lengths) {
        Matrix product = Matrix::identity(cycle.front()->roughField.rows);
        for (size_t i = 0; i < cycle.size(); ++i)
            product = cycle[i]->roughReset * (exponential(cycle[i]->roughField, lengths[i]) * product);
        return product;
    }

    /// Random lengths, often at an end of their range, and then a pattern search from the best of them.
    Vector worstLengths(const Walk& cycle) {
        constexpr int guesses = 40;
        constexpr int sweeps = 16;
        Vector best = mapped(cycle, [](const Arc* arc) { return arc->range.low; });
        double largest = spectralRadius(mapOver(cycle, best));
        const auto consider = [&](const Vector& lengths) {
            const double radius = spectralRadius(mapOver(cycle, lengths));
            const bool isBetter = std::isfinite(radius) && !(radius <= largest * (1 + 1e-12));
            if (isBetter)
                std::tie(best, largest) = std::pair(lengths, radius);
            return isBetter;
        };
        for (int i = 0; i < guesses; ++i)
            consider(mapped(cycle, [&](const Arc* arc) {
                return arc->range.low + arc->range.size() * std::clamp(1.5 * dice_.uniform() - 0.25, 0.0, 1.0);
            }));
        double stride = 0.1;
        for (int sweep = 0; sweep < sweeps; ++sweep) {
            bool moved = false;
            for (size_t i = 0; i < 2 * cycle.size(); ++i) {
                const Range& range = cycle[i / 2]->range;
                Vector other = best;
                other[i / 2] = std::min(
                    std::max(other[i / 2] + (i % 2 == 0 ? stride : -stride) * range.size(), range.low), range.high);
                moved = (other != best && consider(other)) || moved;
            }
            stride = moved ? stride : stride / 2;
        }
        return best;
    }

    /// An exact length near a rough one that is shown to be allowed: the end of its range, or else a little inside it.
    [[nodiscard]] std::optional<Term> allowedNear(double length, const Arc& arc, int digits) const {
        const double middle = (arc.range.low + arc.range.high) / 2;
        const auto rounded = [&](double value) {
            return Term(parseDecimal(fmt::format("{:.{}g}", value, digits)).value());
        };
        Term near = rounded(length);
        if (approximate(near) <= arc.range.low)
            near = arc.lengths.least;
        else if (arc.lengths.most && approximate(near) >= arc.range.high)
            near = *arc.lengths.most;
        for (const Term& candidate : {near, rounded(length + (middle - length) * std::pow(10.0, 2 - digits))})
            if (candidate == arc.lengths.possible || timing_.mayTake(arc.step, candidate))
                return candidate;
        return std::nullopt;
    }

    std::optional<StabilityResult> divergingCycle(const Walk& cycle, const Entrance& entrance) {
        ++cycles_;
        const Vector rough = worstLengths(cycle);
        if (!(spectralRadius(mapOver(cycle, rough)) > 1 + 1e-10))
            return std::nullopt;
        for (const int digits : {3, 7}) {
            std::vector<LinearLeg> legs;
            for (size_t i = 0; i < cycle.size(); ++i)
                if (const auto length = allowedNear(rough[i], *cycle[i], digits))
                    legs.push_back({*fields_[cycle[i]->step.from], *length, cycle[i]->reset});
            if (legs.size() == cycle.size() && growthOver(legs) == Growth::Grows)
                return described(cycle, mapped(legs, [](const LinearLeg& leg) { return approximate(leg.duration); }),
                                 entrance);
        }
        return std::nullopt;
    }

    [[nodiscard]] std::string signalOf(const Walk& walk, const Vector& lengths) const {
        std::vector<std::string> parts;
        for (size_t i = 0; i < walk.size(); ++i)
            parts.push_back(system_.modes[walk[i]->step.from].name + ":" + exactNumber(lengths[i]));
        return joined(parts, ",");
    }

    [[nodiscard]] StabilityResult described(const Walk& cycle, const Vector& lengths, const Entrance& entrance) const {
        const std::string signal = signalOf(cycle, lengths);
        const Matrix map = mapOver(cycle, lengths);
        StabilityResult result =
            unstableBy("diverging-cycle",
                       say("Runs diverge along the cycle %1, repeated: each round stretches some by the factor %2.",
                           signal, spectralRadius(map)),
                       runOf(entrance, cycle, signal, std::reduce(lengths.begin(), lengths.end()), map));
        result.signal = signal;
        for (const Arc* arc : cycle)
            if (arc->step.transition)
                result.cycle.push_back(*arc->step.transition);
        return result;
    }

    /// A signal names modes, and takes the first transition between them. A controller follows none.
    [[nodiscard]] bool followsSignal(const Walk& walk) const {
        const std::vector<Transition>& all = given_.automaton.transitions;
        return given_.switchesByGuards() && std::ranges::all_of(walk, [&](const Arc* arc) {
                   const auto first = std::ranges::find_if(all, [&](const Transition& other) {
                       return other.from == arc->step.from && other.to == arc->step.to && !other.when;
                   });
                   return first != all.end() && arc->step.transition == first - all.begin();
               });
    }

    /// Long enough for the state to grow twenty times.
    [[nodiscard]] std::optional<RunRequest> runOf(const Entrance& entrance, const Walk& cycle,
                                                  const std::string& signal, double period, const Matrix& map) const {
        const auto pairs = eigenpairs(map);
        if (pairs.empty() || period == 0 || !followsSignal(entrance.way) || !followsSignal(cycle))
            return std::nullopt;
        const Eigenpair strongest =
            std::ranges::max(pairs, {}, [](const Eigenpair& pair) { return std::abs(pair.value); });
        const double size = hasLinearFields(plant_) ? 0.5 : 0.01;
        const double rounds = std::clamp(std::ceil(std::log(20) / std::log(std::abs(strongest.value))), 2.0, 200.0);
        const Vector waits = mapped(entrance.way, [](const Arc* arc) { return approximate(arc->lengths.possible); });
        std::vector<std::string> parts(static_cast<size_t>(rounds), signal);
        insertAt(parts, 0, signalOf(entrance.way, waits));
        parts.push_back(system_.modes[entrance.mode].name + ":" + exactNumber(period));
        std::erase(parts, "");
        RunRequest run{mapped(strongest.direction, [&](double part) { return size * std::round(1000 * part) / 1000; })};
        run.signal = joined(parts, ",");
        run.settings.until = std::reduce(waits.begin(), waits.end()) + rounds * period;
        return run;
    }

    const System& given_;
    System system_;
    const Plant& plant_;
    const Deadline& deadline_;
    StepTiming timing_;
    /// The linear part of each mode that has one.
    std::vector<std::optional<ExactMatrix>> fields_;
    std::vector<Arc> arcs_;
    std::vector<Entrance> entrances_;
    Dice dice_{1};
    size_t walks_ = 0;
    size_t cycles_ = 0;
};

} // namespace

std::optional<StabilityResult> divergingSteps(const System& system, const Plant& plant, const Deadline& deadline) {
    return CycleSearch(system, plant, deadline).run();
}

} // namespace switchplane
