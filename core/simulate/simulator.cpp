#include "simulate/simulator.h"

#include "base/overloaded.h"
#include "simulate/input_player.h"
#include "simulate/switcher.h"
#include "simulate/zeno.h"

#include <utility>

namespace switchplane {

namespace {

Switcher::Options optionsFor(const RunRequest& request, const System& system) {
    const RunSettings& settings = request.settings;
    return {request.mode.empty() ? std::nullopt : std::optional(modeOrPieceNamed(system, request.mode)),
            request.mode,
            request.signal.empty() ? Signal() : parseSignal(request.signal, system),
            settings.policy.value_or(Policy::Late),
            settings.sliding.value_or(Sliding::Stop),
            settings.seed,
            std::abs(settings.until.value_or(defaultHorizon))};
}

std::unique_ptr<Switcher> switcherFor(const Dynamics& dynamics, const Switcher::Options& options) {
    const auto timed = [&] { return makeTimedSwitcher(dynamics, options); };
    return match(
        dynamics.system().switching, [&](ArbitrarySwitching) { return timed(); },
        [&](const SlowSwitching&) { return timed(); }, [&](const PeriodicSwitching&) { return timed(); },
        [&](StateSwitching) { return makeStateSwitcher(dynamics, options); },
        [&](const ControlledSwitching&) { return makeControlledSwitcher(dynamics, options); });
}

/// Takes turns between the switcher and the follower, and keeps the record.
class Runner {
public:
    Runner(const Dynamics& dynamics, const RunRequest& request, const Recording& recording, const Budget& budget)
        : options_(optionsFor(request, dynamics.system())), switcher_(switcherFor(dynamics, options_)),
          recording_(recording), budget_(budget), direction_(dynamics.direction()),
          recorder_(run_.trace, recording.mostPoints, direction_),
          follower_(
              request.from.size(), dynamics.flows()[0].field.inputCount(),
              {std::max(request.settings.rtol.value_or(Tolerances().relative), 4 * epsilon), request.settings.atol},
              budget, recorder_),
          inputs_(dynamics, request, options_.horizon), firstInput_(request.from.size()) {
        recorder_.showInputs(dynamics.flows()[0].inputs, firstInput_);
        Vector start = request.from;
        start.resize(dynamics.flows()[0].field.inputCount());
        place_ = Place::exactly(start);
    }

    Run finish() {
        run_.ending = proceed();
        const bool isOutOfBudget = run_.ending == Ending::Limit && run_.limitCause != LimitCause::Precision;
        if (run_.ending == Ending::Stuck || run_.ending == Ending::Limit || run_.ending == Ending::Undefined)
            if (const auto limit = zeno_.likelyLimit(place_.time, isOutOfBudget))
                run_.ending = moveTo(*limit);
        if (run_.ending == Ending::Stuck && follower_.leftByError()) {
            run_.ending = Ending::Limit;
            run_.cause = StuckCause::None;
            run_.limitCause = LimitCause::Precision;
        }
        if (run_.trace.stretches.empty())
            recorder_.begin({}, 0, place_.state);
        recorder_.add(now(), place_.state);
        run_.time = now() == 0 ? 0 : direction_ * now();
        run_.state = recorder_.withInputs(place_.state);
        run_.steps = follower_.steps();
        run_.wasStiff = follower_.wasStiff();
        return std::move(run_);
    }

private:
    [[nodiscard]] double now() const { return static_cast<double>(place_.time); }

    Ending moveTo(const ZenoWatch::Limit& limit) {
        // A limit beyond the horizon is not reached.
        constexpr double extrapolationError = 1e-9;
        if (limit.time > options_.horizon * (1 + extrapolationError)) {
            run_.limitCause = run_.limitCause == LimitCause::None ? LimitCause::Precision : run_.limitCause;
            return Ending::Limit;
        }
        place_.time = std::max(place_.time, limit.time);
        place_.state = limit.state;
        run_.cause = StuckCause::None;
        run_.limitCause = LimitCause::None;
        run_.undefinedTerm.reset();
        return Ending::Zeno;
    }

    Ending proceed() {
        if (inputs_.nextChange() == 0 && !inputs_.play(place_))
            return withoutInputs();
        const Flow* left = nullptr;
        for (size_t legs = 0; legs < budget_.switches; ++legs) {
            const Switcher::Choice choice = switcher_->choose(place_, left);
            if (const auto* deadEnd = std::get_if<Switcher::DeadEnd>(&choice)) {
                run_.cause = deadEnd->cause;
                run_.limitCause = deadEnd->ending == Ending::Limit ? LimitCause::Precision : LimitCause::None;
                run_.undefinedTerm = deadEnd->undefinedTerm;
                return deadEnd->ending;
            }
            const auto& leg = std::get<Switcher::Leg>(choice);
            recorder_.showInputs(leg.flow->inputs, firstInput_);
            enter(leg.flow->motion);
            const std::optional<Follower::Stop> stop = follow(leg, legs);
            if (!stop)
                return withoutInputs();
            switch (*stop) {
            case Follower::Stop::BlowUp: return Ending::BlowUp;
            case Follower::Stop::Undefined: run_.undefinedTerm = follower_.undefinedTerm(); return Ending::Undefined;
            case Follower::Stop::Limit: run_.limitCause = follower_.limitCause(); return Ending::Limit;
            case Follower::Stop::TimeReached:
            case Follower::Stop::LeftDomain: break;
            }
            if (place_.time >= lastSwitch()) {
                place_.time = options_.horizon;
                return Ending::Horizon;
            }
            recorder_.add(now(), place_.state);
            left = stop == Follower::Stop::LeftDomain ? leg.flow : nullptr;
            if (left == nullptr || place_.hasJumped)
                continue;
            zeno_.record(place_.time, place_.state);
            if (const auto limit = zeno_.reachedLimit())
                return moveTo(*limit);
        }
        run_.limitCause = LimitCause::Switches;
        return Ending::Limit;
    }

    /// A switch that falls on the horizon but for rounding is not made.
    [[nodiscard]] long double lastSwitch() const { return options_.horizon * (1 - 2 * epsilon); }

    /// Through the changes of the inputs, each of which counts in `legs`. Nothing if no values meet their assumptions.
    std::optional<Follower::Stop> follow(const Switcher::Leg& leg, size_t& legs) {
        const Flow& flow = *leg.flow;
        for (;; ++legs) {
            const long double start = place_.time;
            const long double until = std::min(leg.until, inputs_.nextChange());
            const Follower::Stop stop = follower_.follow(inputs_.watched(flow, place_), place_,
                                                         until < lastSwitch() ? until : options_.horizon);
            place_.hasJumped = place_.hasJumped && place_.time == start;
            const bool isDue = stop == Follower::Stop::TimeReached && inputs_.nextChange() <= place_.time;
            const bool isForced = stop == Follower::Stop::LeftDomain && !inputs_.lasts(flow, place_);
            if (!(isDue || isForced) || place_.time >= lastSwitch())
                return stop;
            recorder_.add(now(), place_.state);
            const bool couldGoOn = Probe(place_).canFollow(flow);
            if (!(isDue ? inputs_.play(place_) : inputs_.drawFor(flow, place_)))
                return std::nullopt;
            recorder_.add(now(), place_.state);
            if (place_.time >= leg.until || legs >= budget_.switches)
                return Follower::Stop::TimeReached;
            if ((couldGoOn || isForced) && !Probe(place_).canFollow(flow))
                return Follower::Stop::LeftDomain;
        }
    }

    Ending withoutInputs() {
        run_.undefinedTerm = inputs_.inputAtFault();
        return Ending::Undefined;
    }

    void enter(const Motion& motion) {
        recorder_.begin(motion, now(), place_.state);
        const std::optional<Motion> before = std::exchange(run_.motion, motion);
        const bool wasSliding = before && before->slidingAgainst;
        Event::Kind kind = wasSliding ? Event::Kind::SlideEnd : Event::Kind::SlideStart;
        if (wasSliding == motion.slidingAgainst.has_value()) {
            if (wasSliding || !before || *before == motion)
                return;
            kind = Event::Kind::Switch;
            ++run_.switches;
        }
        if (run_.events.size() >= recording_.mostEvents) {
            ++run_.omittedEvents;
            return;
        }
        const Motion& from = before ? *before : motion;
        const bool namesOtherSide = motion.slidingAgainst && from.mode == motion.mode && from.piece == motion.piece;
        run_.events.push_back({.kind = kind,
                               .time = direction_ * now(),
                               .from = from.mode,
                               .to = namesOtherSide ? *motion.slidingAgainst : motion.mode,
                               .state = recorder_.withInputs(place_.state),
                               .fromPiece = from.piece,
                               .toPiece = namesOtherSide ? motion.pieceAgainst : motion.piece});
    }

    Switcher::Options options_;
    std::unique_ptr<Switcher> switcher_;
    const Recording& recording_;
    const Budget& budget_;
    double direction_;
    Run run_;
    TraceRecorder recorder_;
    Follower follower_;
    InputPlayer inputs_;
    size_t firstInput_;
    ZenoWatch zeno_;
    Place place_;
};

} // namespace

Simulator::Simulator(const System& system) : forward_(withAllValues(system), 1) {}

Run Simulator::run(const RunRequest& request, const Recording& recording, const Budget& budget) const {
    const int direction = request.settings.until.value_or(0) >= 0 ? 1 : -1;
    Names replayed;
    for (const auto& [name, signal] : request.inputs)
        if (forward_.inputValues().contains(name))
            replayed.insert(name);
    if (direction > 0 && replayed.empty())
        return Runner(forward_, request, recording, budget).finish();
    std::unique_lock lock(mutex_);
    const Dynamics& other = others_.try_emplace({direction, replayed}, system(), direction, replayed).first->second;
    lock.unlock();
    return Runner(other, request, recording, budget).finish();
}

} // namespace switchplane
