#include "simulate/input_player.h"

#include "base/collections.h"

namespace switchplane {

namespace {

/// Enough changes to look like a disturbance, and few enough to see each.
constexpr double drawsPerRun = 40;
constexpr size_t mostWatchedFlows = 64;
/// Keeps the signal of the inputs apart from that of the modes.
constexpr std::int64_t seedOfInputs = 0x1f3d5b79;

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
    drawer_ = ValueDrawer(assumed_, dynamics.names(), drawn_);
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
    nextGiven_ = std::numeric_limits<long double>::infinity();
    for (Given& given : given_) {
        for (; given.end <= place.time; ++given.next) {
            place.state[given.slot] = toDouble(given.segments[given.next].value);
            given.end += given.next + 1 < given.segments.size() ? given.segments[given.next].duration : infinity;
        }
        nextGiven_ = std::min(nextGiven_, given.end);
    }
    if (!dice_ || (nextDraw_ > place.time && Probe(place).holdsHere(drawer_.wanted())))
        return true;
    nextDraw_ = std::numeric_limits<long double>::infinity();
    if (meanHold_ > 0 && !drawn_.empty())
        nextDraw_ = place.time + dice_->waitingTime(meanHold_);
    return draw(place, nullptr);
}

bool InputPlayer::draw(Place& place, const Tape* field) {
    place.hasJumped = true;
    return drawer_.draw(place, dice_.value(), field != nullptr ? ValueDrawer::Taste::Middle : ValueDrawer::Taste::Any,
                        field);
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
    return probe.holdsHere(drawer_.wanted()) && probe.holdsAlong(drawer_.wanted(), flow.field);
}

} // namespace switchplane
