// Inputs are drawn one at a time, with the others held. The roots of the assumption's guards cut that input's line into
// parts on which the assumption holds or fails throughout, so a point of each part and each root are all that is tried.

#include "simulate/input_player.h"

#include "base/collections.h"

namespace switchplane {

namespace {

/// Enough changes to look like a disturbance, and few enough to see each.
constexpr double drawsPerRun = 40;
/// Rounds over all inputs. One is enough unless an assumption ties several together.
constexpr int mostDrawingRounds = 40;
constexpr size_t mostWatchedFlows = 64;
/// Roots that differ by this share are one.
constexpr double converged = 1e-13;
/// Keeps the signal of the inputs apart from that of the modes.
constexpr std::int64_t seedOfInputs = 0x1f3d5b79;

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

InputPlayer::InputPlayer(const Dynamics& dynamics, const RunRequest& request, double horizon)
    : dynamics_(dynamics), meanHold_(horizon / drawsPerRun) {
    const System& system = dynamics.system();
    std::vector<std::string> drawnNames;
    std::vector<std::string> givenNames;
    for (size_t i = 0; i < system.inputs.size(); ++i) {
        const std::string& name = system.inputs[i].name;
        if (const auto signal = request.inputs.find(name); signal != request.inputs.end()) {
            given_.push_back({system.variables.size() + i, parseInputSignal(signal->second)});
            givenNames.push_back(name);
            nextGiven_ = 0;
        } else if (!dynamics.inputValues().contains(name)) {
            drawn_.push_back(system.variables.size() + i);
            drawnNames.push_back(name);
        }
    }
    for (const Formula& part : conjuncts(system.inputAssumptions())) {
        const auto namesOneOf = [&](const std::vector<std::string>& names) {
            return std::ranges::any_of(namesIn(part), [&](const std::string& name) { return contains(names, name); });
        };
        // What concerns only a given signal was checked before the run.
        if (namesOneOf(drawnNames) || (namesOneOf(givenNames) && namesOneOf(dynamics.movingNames())))
            assumed_ = assumed_ & substitute(part, dynamics.inputValues());
    }
    if (drawn_.empty() && assumed_.isTrue())
        return;
    assumption_ = Condition(assumed_, dynamics.names());
    parts_ = mapped(conjuncts(assumed_), [&](const Formula& part) { return Condition(part, dynamics.names()); });
    namesState_ = std::ranges::any_of(namesIn(assumed_),
                                      [&](const std::string& name) { return !indexNamed(system.inputs, name); });
    dice_.emplace(request.settings.seed.value_or(0) ^ seedOfInputs);
    nextDraw_ = 0;
}

Term InputPlayer::inputAtFault() const {
    for (const Given& given : given_)
        if (drawn_.empty() && namesIn(assumed_).contains(dynamics_.names()[given.slot]))
            return Term::named(dynamics_.names()[given.slot]);
    return Term::named(dynamics_.names()[drawn_.empty() ? given_.front().slot : drawn_.front()]);
}

bool InputPlayer::play(Place& place) {
    place.hasJumped = true;
    nextGiven_ = infinity;
    for (Given& given : given_) {
        for (; given.end <= place.time; ++given.next) {
            place.state[given.slot] = toDouble(given.segments[given.next].value);
            given.end += given.next + 1 < given.segments.size() ? given.segments[given.next].duration : infinity;
        }
        nextGiven_ = std::min(nextGiven_, given.end);
    }
    if (!dice_ || (nextDraw_ > place.time && Probe(place).holdsHere(assumption_)))
        return true;
    nextDraw_ = meanHold_ > 0 && !drawn_.empty() ? place.time + dice_->waitingTime(meanHold_) : infinity;
    return draw(place, nullptr);
}

/// In the order in which they are to be tried.
Vector InputPlayer::candidatesFor(size_t slot, const Vector& state, bool prefersMiddle) {
    Vector roots;
    for (const Condition::Guard& guard : assumption_.guards)
        for (const double start : {0.0, 0.3, -0.3, 30.0, -30.0, 3e4, -3e4})
            if (const auto root = rootFrom(start, guard.tape, state, slot))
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
        const double share = prefersMiddle ? 0.5 : dice_.value().uniform();
        insertAt(candidates, dice_.value().below(i), ends[i - 1] + share * (ends[i] - ends[i - 1]));
    }
    // Zero meets a bound that shrinks with the state for good.
    if (prefersMiddle)
        candidates.insert(candidates.begin(), 0);
    const size_t inner = candidates.size();
    for (size_t i = 0; i < roots.size(); ++i)
        insertAt(candidates, inner + dice_.value().below(i + 1), roots[i]);
    return candidates;
}

bool InputPlayer::draw(Place& place, const Tape* field) {
    place.hasJumped = true;
    Place trial{place.state, place.uncertainty};
    const auto failures = [&] {
        const Probe probe(trial);
        return std::ranges::count_if(parts_, [&](const Condition& part) {
            return !probe.holdsHere(part) || (field != nullptr && !probe.holdsAlong(part, *field));
        });
    };
    for (int round = 0; round < mostDrawingRounds; ++round) {
        for (const size_t slot : drawn_) {
            const Vector candidates = candidatesFor(slot, trial.state, field != nullptr && round == 0);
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

const Flow& InputPlayer::watched(const Flow& flow, Place& place) {
    if (!namesState_)
        return flow;
    if (!watched_.contains(flow.key)) {
        if (watched_.size() == mostWatchedFlows) {
            watched_.clear();
            place.surface = nullptr;
        }
        FlowTerms terms = flow;
        terms.within = terms.within & assumed_;
        watched_.emplace(flow.key, dynamics_.compile(terms, Condition(terms.within, dynamics_.names())));
    }
    return watched_.at(flow.key);
}

bool InputPlayer::lasts(const Flow& flow, const Place& place) const {
    if (!namesState_)
        return true;
    const Probe probe(place);
    return probe.holdsHere(assumption_) && probe.holdsAlong(assumption_, flow.field);
}

} // namespace switchplane
