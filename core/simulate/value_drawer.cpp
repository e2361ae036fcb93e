// Values are drawn one at a time, with the others held. The roots of the formula's guards cut that value's line into
// parts on which the formula holds or fails throughout, so a point of each part and each root are all that is tried.

#include "simulate/value_drawer.h"

#include "base/collections.h"

namespace switchplane {

namespace {

/// Rounds over all values. One is enough unless the formula ties several together.
constexpr int mostDrawingRounds = 40;
/// Roots that differ by this share are one.
constexpr double converged = 1e-13;

/// By Newton's method in one part of the state.
std::optional<double> rootFrom(double start, const Tape& guard, const Vector& state, size_t slot) {
    constexpr int mostIterations = 80;
    std::vector<Dual> point(state.begin(), state.end());
    point[slot].terms = {start, 1};
    for (int iteration = 0; iteration < mostIterations; ++iteration) {
        const Dual value = guard.value(point);
        const double step = value[0] == 0 ? 0 : value[0] / value[1];
        if (!std::isfinite(step))
            break;
        point[slot][0] -= step;
        if (std::abs(step) <= converged * std::abs(point[slot][0]))
            return point[slot][0];
    }
    return std::nullopt;
}

} // namespace

ValueDrawer::ValueDrawer(const Formula& wanted, const std::vector<std::string>& names, std::vector<size_t> slots)
    : wanted_(wanted, names),
      parts_(mapped(conjuncts(wanted), [&](const Formula& part) { return Condition(part, names); })),
      slots_(std::move(slots)) {
    for (const size_t slot : slots_) {
        std::vector<Tape>& guards = guardsOf_[slot];
        for (const Condition::Guard& guard : wanted_.guards)
            if (namesIn(guard.term).contains(names[slot]))
                guards.push_back(guard.tape);
    }
}

/// In the order in which they are to be tried.
Vector ValueDrawer::candidatesFor(size_t slot, const Vector& state, Dice& dice, Taste taste) const {
    Vector roots;
    for (const Tape& guard : guardsOf_.at(slot))
        for (const double start : {0.0, 0.3, -0.3, 30.0, -30.0, 3e4, -3e4})
            if (const auto root = rootFrom(start, guard, state, slot))
                if (std::ranges::none_of(
                        roots, [&](double known) { return std::abs(known - *root) <= converged * std::abs(known); }))
                    roots.push_back(*root);
    std::ranges::sort(roots);
    // Where there is no bound, values are of the size of the nearest one, or of 1.
    Vector ends = roots.empty() ? Vector{0} : roots;
    ends.insert(ends.begin(), ends.front() - std::max(1.0, std::abs(ends.front())));
    ends.push_back(ends.back() + std::max(1.0, std::abs(ends.back())));
    Vector candidates;
    for (size_t i = 1; i < ends.size(); ++i) {
        const double share = taste == Taste::Middle ? 0.5 : dice.uniform();
        insertAt(candidates, dice.below(i), ends[i - 1] + share * (ends[i] - ends[i - 1]));
    }
    // Zero meets a bound that shrinks with the state for good.
    if (taste == Taste::Middle)
        candidates.insert(candidates.begin(), 0);
    const size_t inner = taste == Taste::Ends ? 0 : candidates.size();
    for (size_t i = 0; i < roots.size(); ++i)
        insertAt(candidates, inner + dice.below(i + 1), roots[i]);
    return candidates;
}

bool ValueDrawer::draw(Place& place, Dice& dice, Taste taste, const Tape* field) const {
    Place trial{place.state, place.uncertainty};
    const auto failures = [&] {
        const Probe probe(trial);
        return std::ranges::count_if(parts_, [&](const Condition& part) {
            return !probe.holdsHere(part) || (field != nullptr && !probe.holdsAlong(part, *field));
        });
    };
    for (int round = 0; round < mostDrawingRounds; ++round) {
        for (const size_t slot : slots_) {
            const Vector candidates = candidatesFor(slot, trial.state, dice, round == 0 ? taste : Taste::Any);
            trial.state[slot] = std::ranges::min(candidates, {}, [&](double value) {
                trial.state[slot] = value;
                return failures();
            });
        }
        if (failures() == 0) {
            place.state = trial.state;
            return true;
        }
    }
    return false;
}

} // namespace switchplane
