#include "base/collections.h"
#include "language/printer.h"
#include "stability/divergence.h"
#include "stability/lyapunov_check.h"
#include "stability/lyapunov_search.h"
#include "stability/stability.h"
#include "verify/report.h"

#include <fmt/format.h>

#include <numeric>

namespace switchplane {

namespace {

/// Bisection stops when the bounds are this close, in proportion.
constexpr double resolution = 3e-4;

Rational shortened(double time) {
    return parseDecimal(fmt::format("{:.5g}", time)).value();
}

class DwellSearch {
public:
    DwellSearch(Plant plant, bool mayDiverge, const Deadline& deadline, const ProgressListener& progress,
                InterimListener<DwellResult> interim)
        : plant_(std::move(plant)), modes_(mayDiverge ? plant_.modes.size() : 0), deadline_(deadline),
          progress_(progress), interim_(std::move(interim)) {
        std::iota(modes_.begin(), modes_.end(), 0);
    }

    DwellResult run() {
        progress_(say("Looking for a diverging run"));
        findLowerBound(deadline_.share(0.3));
        interim_(result_);
        for (unsigned long degree = 2; degree <= 12 && !isTight() && !deadline_.passed(); degree += 2) {
            progress_(say("Looking for Lyapunov functions of degree %1", degree));
            try {
                lowerUpperBound(degree);
            } catch (const TooLarge&) {
                break;
            }
        }
        return result_;
    }

private:
    [[nodiscard]] bool isTight() const {
        return result_.hasUnstableMode ||
               (result_.stableAbove &&
                *result_.stableAbove <= result_.unstableBelow.value_or(0) * (1 + 4 * resolution));
    }

    bool diverges(double dwell, const Deadline& deadline) {
        const auto cycle = findDivergingCycle(plant_, modes_, shortened(dwell), deadline);
        if (!cycle)
            return false;
        result_.hasUnstableMode = cycle->modes.size() == 1;
        if (!result_.hasUnstableMode)
            result_.unstableBelow = toDouble(std::ranges::min(cycle->durations));
        result_.signal = cycle->text(plant_);
        result_.run = divergingRun(plant_, *cycle, 0.5);
        return true;
    }

    void findLowerBound(const Deadline& deadline) {
        if (!diverges(0, deadline) || result_.hasUnstableMode)
            return;
        const auto reached = [&] { return result_.unstableBelow.value_or(0); };
        double high = 2 * reached();
        while (diverges(high, deadline))
            high = 2 * reached();
        while (high > reached() * (1 + resolution))
            if (const double middle = (reached() + high) / 2; !diverges(middle, deadline))
                high = middle;
    }

    bool isStableAbove(double dwell, unsigned long degree) {
        for (Plant::Transition& transition : plant_.transitions)
            transition.dwell = shortened(dwell);
        const auto functions = searchDwellFunctions(plant_, degree, deadline_);
        const Shown shown = functions ? checkDwellFunctions(plant_, *functions, deadline_.share(0.3)) : Shown();
        if (shown.strength == Strength::None)
            return false;
        result_.isConfirmed = shown.isConfirmed;
        result_.stableAbove = toDouble(shortened(dwell));
        result_.functions = mapped(*functions, [](const Polynomial& function) { return toString(function.toTerm()); });
        interim_(result_);
        return true;
    }

    bool isStableAtAnyPace(unsigned long degree) {
        const auto functions = searchLyapunov(plant_, {degree, true}, deadline_);
        const Shown shown = functions ? checkLyapunov(plant_, *functions, deadline_.share(0.3)) : Shown();
        if (shown.strength == Strength::None)
            return false;
        result_.isConfirmed = shown.isConfirmed;
        result_.stableAbove = 0;
        result_.functions = mapped(*functions, [](const Term& function) { return toString(function); });
        return true;
    }

    void lowerUpperBound(unsigned long degree) {
        if (!result_.unstableBelow && isStableAtAnyPace(degree))
            return;
        double low = result_.unstableBelow.value_or(0);
        double guess = low > 0 ? 1.5 * low : 1;
        for (int i = 0; i < 12 && !result_.stableAbove && !isStableAbove(guess, degree); ++i)
            guess *= 3;
        for (int i = 0;
             i < 14 && result_.stableAbove && *result_.stableAbove > low * (1 + 2 * resolution) && !deadline_.passed();
             ++i)
            if (const double middle = (low + *result_.stableAbove) / 2; !isStableAbove(middle, degree))
                low = middle;
    }

    Plant plant_;
    std::vector<size_t> modes_;
    Deadline deadline_;
    const ProgressListener& progress_;
    InterimListener<DwellResult> interim_;
    DwellResult result_;
};

/// A graph may forbid the signal that diverges. Its shortest stays are what is being asked about.
bool allowsEverySignal(const System& system) {
    if (!system.switchesByGuards())
        return true;
    std::set<std::pair<size_t, size_t>> joined;
    for (const Transition& transition : system.automaton.transitions)
        if (transition.guard.isTrue() && transition.from != transition.to)
            joined.emplace(transition.from, transition.to);
    const size_t count = system.modes.size();
    return joined.size() == count * (count - 1) && !system.hasForcedTransitions() &&
           std::ranges::all_of(system.modes,
                               [](const System::Mode& mode) { return mode.domain.isTrue() && !mode.longestStay; });
}

DwellResult explained(DwellResult result, const System& system) {
    result.onlyAt = assumedValues(system);
    std::vector<Message> parts;
    if (result.hasUnstableMode)
        parts.push_back(say("One mode is unstable by itself, so no dwell time helps."));
    if (result.stableAbove)
        parts.push_back(*result.stableAbove == 0 ? say("Stable with any dwell time.")
                                                 : say("Stable with a dwell time of %1 or more.", *result.stableAbove));
    if (result.unstableBelow)
        parts.push_back(say("Unstable with %1 or less, by the signal %2.", *result.unstableBelow, result.signal));
    result.explanation = parts.empty() ? say("No bound was found.") : sentences(parts);
    return result;
}

} // namespace

DwellResult boundDwellTime(const System& system, const Deadline& deadline, const ProgressListener& progress,
                           const InterimListener<DwellResult>& interim) {
    // The question is about the modes alone, whatever way of switching the model has.
    System slow = withAllValues(system);
    slow.automaton = Automaton::bySignal(1);
    for (System::Mode& mode : slow.modes) {
        mode.domain = Formula(true);
        mode.longestStay.reset();
    }
    DwellResult result;
    if (!system.isStateContinuous()) {
        result.explanation =
            say("Dwell times are bounded only where the state never jumps. Analyse stability instead.");
        return result;
    }
    constexpr size_t mostModes = 64;
    if (slow.modes.size() > mostModes) {
        result.explanation = say("Stability is analysed for at most %1 modes.", mostModes);
        return result;
    }
    const Plant plant = plantOf(slow);
    if (!plant.inputs.empty() || !hasLinearFields(plant)) {
        result.explanation = say("Dwell times are bounded for linear modes only.");
        return result;
    }
    DwellSearch search(plant, holdsAroundOrigin(slow.region, plant) && allowsEverySignal(system), deadline, progress,
                       [&](const DwellResult& soFar) { interim(explained(soFar, system)); });
    return explained(search.run(), system);
}

} // namespace switchplane
