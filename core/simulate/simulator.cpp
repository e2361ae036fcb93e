#include "simulate/simulator.h"

#include "simulate/input_player.h"
#include "simulate/run_log.h"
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
    switch (dynamics.system().automaton.chooser) {
    case Automaton::Chooser::Domains: return makeStateSwitcher(dynamics, options);
    case Automaton::Chooser::Controller: return makeControlledSwitcher(dynamics, options);
    case Automaton::Chooser::Guards: return makeGraphSwitcher(dynamics, options);
    case Automaton::Chooser::Signal:
    case Automaton::Chooser::Schedule: break;
    }
    return makeTimedSwitcher(dynamics, options);
}

/// Takes turns between the switcher and the follower, and keeps the record.
class Runner {
public:
    Runner(const Dynamics& dynamics, const RunRequest& request, const Recording& recording, const Budget& budget)
        : options_(optionsFor(request, dynamics.system())), switcher_(switcherFor(dynamics, options_)), budget_(budget),
          direction_(dynamics.direction()), watchesGuards_(dynamics.system().switchesByGuards()),
          recorder_(run_.trace, recording.mostPoints, direction_),
          log_(run_, recorder_, recording, request.from.size(), direction_),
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
            recorder_.begin(Motion(), 0, place_.state);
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
            if (const auto* deadEnd = std::get_if<Switcher::DeadEnd>(&choice))
                return endAt(*deadEnd);
            const auto& leg = std::get<Switcher::Leg>(choice);
            recorder_.showInputs(leg.flow->inputs, firstInput_);
            if (const auto limit = enter(leg.flow->motion))
                return moveTo(*limit);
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
            if (left == nullptr || place_.hasJumped || watchesGuards_)
                continue;
            zeno_.record(place_.time, place_.state);
            if (const auto limit = zeno_.reachedLimit())
                return moveTo(*limit);
        }
        run_.limitCause = LimitCause::Switches;
        return Ending::Limit;
    }

    Ending endAt(const Switcher::DeadEnd& deadEnd) {
        const std::vector<Switcher::Hop>& hops = switcher_->hops();
        if (const auto mode = hops.empty() ? deadEnd.firstMode : hops.back().to)
            log_.enter({*mode}, hops, now(), place_.state);
        run_.cause = deadEnd.cause;
        run_.limitCause = deadEnd.ending == Ending::Limit ? LimitCause::Precision : LimitCause::None;
        run_.undefinedTerm = deadEnd.undefinedTerm;
        const auto limit = deadEnd.hasLostBounce ? zeno_.limitOfLostBounces(place_.time) : std::nullopt;
        return limit ? moveTo(*limit) : deadEnd.ending;
    }

    /// The limit of the switches of a mode graph, if they have reached one.
    std::optional<ZenoWatch::Limit> enter(const Motion& motion) {
        const std::vector<Switcher::Hop>& hops = switcher_->hops();
        const bool isSwitch = watchesGuards_ && (!hops.empty() || (run_.motion && *run_.motion != motion));
        log_.enter(motion, hops, now(), place_.state);
        if (!hops.empty()) {
            follower_.afterHop(place_.state, static_cast<double>(place_.time - lastHop_));
            lastHop_ = place_.time;
        }
        if (!isSwitch || place_.hasJumped)
            return std::nullopt;
        zeno_.record(place_.time, place_.state);
        return zeno_.reachedLimit();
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
            // The edge of a `when` counts as reached, even if the new value leads away from it.
            const bool isOnEdge = watchesGuards_ && !couldGoOn && !Probe(place_).holdsHere(flow.domain);
            if (!(isDue ? inputs_.play(place_) : inputs_.drawFor(flow, place_)))
                return std::nullopt;
            recorder_.add(now(), place_.state);
            if (place_.time >= leg.until || legs >= budget_.switches)
                return Follower::Stop::TimeReached;
            if (isOnEdge || ((couldGoOn || isForced) && !Probe(place_).canFollow(flow)))
                return Follower::Stop::LeftDomain;
        }
    }

    Ending withoutInputs() {
        run_.undefinedTerm = inputs_.inputAtFault();
        return Ending::Undefined;
    }

    Switcher::Options options_;
    std::unique_ptr<Switcher> switcher_;
    const Budget& budget_;
    double direction_;
    /// If so, not every end of a leg is a switch.
    bool watchesGuards_;
    Run run_;
    TraceRecorder recorder_;
    RunLog log_;
    Follower follower_;
    InputPlayer inputs_;
    size_t firstInput_;
    ZenoWatch zeno_;
    Place place_;
    long double lastHop_ = 0;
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
