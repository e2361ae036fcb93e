// A leg of a mode graph ends where its domain does, at its longest stay, and wherever a formula that matters may change
// its truth: each `when` of the mode, and under the policies that leave early each guard. There a search says which
// transitions are taken. Nothing of another mode is looked at in between.

#include "base/collections.h"
#include "simulate/transition_search.h"

#include <utility>

namespace switchplane {

namespace {

/// A leg that sets out from an edge is looked at again after this share of the run, from when on a touch of that edge
/// is seen. No round number, so that it falls on no event.
constexpr double shareToClearEdge = 1.0 / 997;
/// An open guard has no first moment, so the early policy tries again after this share of the run, and then after
/// ever longer times.
constexpr double firstRetry = 1e-12;
constexpr double retryGrowth = 4;
/// The moment of a graze is hardly known at all, but it must not pass for another.
constexpr double mostDoubtOfStay = 1e-6;
/// As a share of the state: well above the tolerance of the steps.
constexpr double longestMending = 1e-7;

class GraphSwitcher final : public Switcher {
public:
    GraphSwitcher(const Dynamics& dynamics, const Options& options)
        : dynamics_(dynamics), options_(options), dice_(options.seed.value_or(0)), store_(dynamics), finder_(store_),
          edges_(store_), pieces_(dynamics.hasLazyModes() ? makePieceSwitcher(dynamics, options) : nullptr),
          search_(dynamics, options, edges_, dice_, [this](const Station& station) { return flowFrom(station); }) {}

    Choice choose(Place& place, const Flow* left) override {
        hops_.clear();
        ofPieces_.reset();
        if (followed_ == nullptr)
            return start(place);
        mendArrival(place);
        if (left != nullptr && !place.hasJumped &&
            ((hasBounced_ && edges_.wasLostOnEdge(*followed_, place)) || edges_.hasLostRebound(*followed_, place)))
            return DeadEnd{.ending = Ending::Limit, .hasLostBounce = true};
        edges_.arrive(*followed_, place);
        store_.makeRoom({followed_});
        const Arrival arrival = arriveAt(place, left);
        const Station here{
            .place = place, .mode = mode_, .segment = segment_, .flow = continuation(place, left, arrival)};
        if (ofPieces_ && ofPieces_->ending == Ending::Limit)
            return *ofPieces_;
        return goOn(search_.from(here, arrival), here, arrival, place);
    }

private:
    using Station = TransitionSearch::Station;
    using Arrival = TransitionSearch::Arrival;
    using Failure = TransitionSearch::Failure;
    using Found = std::variant<std::vector<Station>, Failure>;
    /// The surface that a leg has bounced off, and how fast.
    struct Floor {
        Tape guard;
        double rate;
    };

    std::vector<size_t> startModes() {
        if (!options_.signal.empty())
            return {options_.signal[0].mode};
        if (const auto only = options_.firstMode ? options_.firstMode : dynamics_.system().automaton.start)
            return {*only};
        std::vector<size_t> modes;
        for (size_t mode = 0; mode < dynamics_.flows().size(); ++mode)
            insertAt(modes, options_.policy == Policy::Random ? dice_.below(mode + 1) : mode, mode);
        return modes;
    }

    Choice start(Place& place) {
        std::optional<std::pair<Station, Found>> chosen;
        for (const size_t mode : startModes()) {
            Station first{.place = place, .mode = mode};
            first.place.state.back() = static_cast<double>(mode + 1);
            if (!isInDomain(mode, first.place))
                continue;
            first.flow = flowFrom(first);
            Found found = search_.from(first, {});
            const bool goesOn = !std::holds_alternative<Failure>(found);
            if (goesOn || !chosen)
                chosen.emplace(first, std::move(found));
            if (goesOn)
                break;
        }
        if (chosen)
            return goOn(chosen->second, chosen->first, {}, place);
        return finder_.holds(dynamics_.system().region, place) ? DeadEnd{Ending::Stuck, StuckCause::Gap}
                                                               : DeadEnd{Ending::LeftRegion};
    }

    bool isInDomain(size_t mode, const Place& place) {
        const Flow& whole = dynamics_.flows()[mode];
        return Probe(place).holdsHere(whole.domain) || (dynamics_.isLazy(mode) && finder_.holds(whole.within, place));
    }

    /// A leg may miss its edge by a last digit of the step, which no equation would forgive.
    void mendArrival(Place& place) const {
        const Tape* edge = place.surface != nullptr ? place.surface : edges_.overshotEdge(place);
        Vector state = place.state;
        if (edge == nullptr || Probe(place).signHere(*edge) == Signs::Zero ||
            !projectOnto({edge}, state, state.size() - 1, 4))
            return;
        // Where the guard changes sign at a pole, the nearest root is somewhere else.
        if (distance(state, place.state) <= longestMending * norm(place.state))
            place.state = state;
    }

    Arrival arriveAt(Place& place, const Flow* left) {
        Arrival arrival{.field = &followed_->field, .stay = static_cast<double>(place.time - entered_)};
        if (left == nullptr && isAllButAt(place.time, entered_ + dueStay_))
            place.state[place.state.size() - 2] = arrival.stay = dueStay_;
        arrival.doubt = epsilon * static_cast<double>(place.time);
        if (place.surface != nullptr) {
            const double rate = std::abs(rateOfGuard(*place.surface, followed_->field, place.state));
            arrival.doubt += std::fmin(blurOfGuard(*place.surface, place) / rate, mostDoubtOfStay * arrival.stay);
        }
        if (place.time > legStart_) {
            arrival.armed = armed_;
            spent_.clear();
        }
        arrival.isAtOpenEdge = left != nullptr && !place.hasJumped && !isInDomain(mode_, place) &&
                               !Probe(place).holdsHere(unwatched_->domain) && !unwatched_->motion.slidingAgainst;
        return arrival;
    }

    /// Null if the mode cannot go on.
    const Flow* continuation(Place& place, const Flow* left, const Arrival& arrival) {
        // Where a watched formula has ended the leg, the flow itself may well go on.
        const bool mayGoOn = left == nullptr || (left != unwatched_ && (place.time > legStart_ || place.hasJumped));
        const Flow* flow = mayGoOn && Probe(place).canFollow(*unwatched_) ? unwatched_ : nullptr;
        if (flow == nullptr && dynamics_.isLazy(mode_))
            flow = flowOf(pieces_->choose(place, unwatched_));
        if (flow == nullptr)
            spent_.push_back(place.state);
        return hasLasted(arrival, dynamics_.longestStay(mode_)) ? nullptr : flow;
    }

    const Flow* flowOf(const Choice& choice) {
        const auto* deadEnd = std::get_if<DeadEnd>(&choice);
        if (deadEnd == nullptr)
            return std::get<Leg>(choice).flow;
        if (deadEnd->cause != StuckCause::Gap && deadEnd->cause != StuckCause::OpenDomain)
            ofPieces_ = *deadEnd;
        return nullptr;
    }

    const Flow* flowFrom(const Station& station) {
        if (dynamics_.longestStay(station.mode) <= 0 || contains(spent_, station.place.state))
            return nullptr;
        if (dynamics_.isLazy(station.mode)) {
            pieces_->forgetPiece();
            return flowOf(pieces_->enter(station.mode, station.place));
        }
        const Flow& flow = dynamics_.flows()[station.mode];
        return Probe(station.place).canFollow(flow) ? &flow : nullptr;
    }

    void hop(const Station& from, const Station& to) {
        hops_.push_back({.from = from.mode,
                         .to = to.mode,
                         .transition = to.via->index,
                         .before = from.place.state,
                         .after = to.place.state});
    }

    Choice goOn(const Found& found, const Station& first, const Arrival& arrival, Place& place) {
        if (const auto* failure = std::get_if<Failure>(&found))
            return deadEnd(*failure, first, arrival, place);
        const auto& stations = std::get<std::vector<Station>>(found);
        for (size_t i = 1; i < stations.size(); ++i)
            hop(stations[i - 1], stations[i]);
        const Station& last = stations.back();
        hasBounced_ = variablesDiffer(place.state, last.place.state, dynamics_.system().variables.size());
        place = last.place;
        mode_ = last.mode;
        segment_ = last.segment;
        unwatched_ = last.flow;
        if (!hops_.empty())
            entered_ = place.time;
        const Leg leg = legFrom(place, hops_.empty() ? arrival : Arrival());
        floor_.reset();
        if (hasBounced_ && place.surface != nullptr) {
            settleOnSurface(place);
            if (Probe(place).signAcross(*place.surface, followed_->field) != Signs::Zero)
                floor_ = Floor{*place.surface, rateOfGuard(*place.surface, followed_->field, place.state)};
        }
        return leg;
    }

    DeadEnd deadEnd(const Failure& failure, const Station& first, const Arrival& arrival, Place& place) {
        const bool isForced = failure.forced && !failure.metLoop;
        const Station& last = isForced ? *failure.forced : first;
        if (isForced)
            hop(first, last);
        place = last.place;
        const Formula& region = dynamics_.system().region;
        DeadEnd end{.ending = Ending::Stuck, .cause = StuckCause::NoTransition};
        if (failure.valueless)
            end = {.ending = Ending::Undefined, .undefinedTerm = failure.valueless};
        else if (!finder_.holds(region, place) || !finder_.holds(region, place, &dynamics_.flows()[last.mode].field))
            end = {.ending = Ending::LeftRegion};
        else if (failure.metLoop)
            end.cause = StuckCause::Instant;
        else if (ofPieces_)
            end = *ofPieces_;
        else if (std::isfinite(search_.endOfSegment(last.segment)))
            end.cause = StuckCause::Signal;
        else if (arrival.isAtOpenEdge)
            end.cause = StuckCause::OpenDomain;
        end.hasLostBounce = floor_ && isBounceLost(floor_->guard, floor_->rate, arrival.stay, first.place);
        if (followed_ == nullptr && !isForced)
            end.firstMode = first.mode;
        return end;
    }

    Leg legFrom(const Place& place, const Arrival& arrival) {
        const bool leavesEarly = options_.policy != Policy::Late;
        std::vector<const Dynamics::Test*> watched;
        bool isOverdue = false;
        dueStay_ = dynamics_.longestStay(mode_);
        armed_.clear();
        for (const Dynamics::Arrow& arrow : dynamics_.arrowsFrom(mode_)) {
            if (arrow.when) {
                watched.push_back(&*arrow.when);
                if (!edges_.holdsAlong(*arrow.when, place, unwatched_->field))
                    armed_.push_back(&arrow);
            } else if (leavesEarly && !hasLasted(arrival, arrow.shortestStay)) {
                dueStay_ = std::min(dueStay_, arrow.shortestStay);
            } else if (leavesEarly) {
                watched.push_back(&arrow.enabled);
                isOverdue = isOverdue || edges_.holdsAlong(arrow.enabled, place, unwatched_->field);
            }
        }
        const auto [flow, leavesEdge] = edges_.watch(*unwatched_, watched, place);
        followed_ = flow;
        legStart_ = place.time;
        retry_ = isOverdue ? std::clamp(retry_ * retryGrowth, firstRetry, shareToClearEdge) : 0;
        double share = infinity;
        if (leavesEdge)
            share = shareToClearEdge;
        if (isOverdue && options_.policy == Policy::Early)
            share = retry_;
        if (options_.policy == Policy::Random)
            share = std::min(share, dice_.waitingTime(1 / randomChoicesPerRun));
        const long double nextLook = std::isfinite(share) ? place.time + share * options_.horizon : share;
        return {flow, std::min({entered_ + dueStay_, search_.endOfSegment(segment_), nextLook})};
    }

    /// A bounce starts from the floor itself, and not from within the error of the fall, which would soon be higher
    /// than the bounce. Unless some guard would then read differently.
    void settleOnSurface(Place& place) const {
        Place settled = place;
        projectOnto({place.surface}, settled.state, dynamics_.system().variables.size(), 2);
        const Vector normal = place.surface->jacobian(settled.state);
        for (size_t i = 0; i < normal.size(); ++i)
            settled.uncertainty[i] = normal[i] == 0 ? settled.uncertainty[i] : 0;
        const Probe before(place);
        const Probe after(settled);
        if (std::ranges::all_of(followed_->domain.guards, [&](const Condition::Guard& guard) {
                return before.signHere(guard.tape) == after.signHere(guard.tape) &&
                       before.signAlong(guard.tape, followed_->field) == after.signAlong(guard.tape, followed_->field);
            }))
            place = settled;
    }

    const Dynamics& dynamics_;
    const Options& options_;
    Dice dice_;
    FlowStore store_;
    PieceFinder finder_;
    EdgeWatch edges_;
    std::unique_ptr<PieceSwitcher> pieces_;
    TransitionSearch search_;
    /// Why no piece of a mode could go on at this instant, unless its domain had ended.
    std::optional<DeadEnd> ofPieces_;
    /// The states from which the mode has ended at this very time.
    std::vector<Vector> spent_;

    size_t mode_ = 0;
    size_t segment_ = 0;
    long double entered_ = 0;

    // The present leg.
    const Flow* unwatched_ = nullptr;
    const Flow* followed_ = nullptr;
    long double legStart_ = 0;
    /// The length of stay at which it ends.
    double dueStay_ = infinity;
    double retry_ = 0;
    /// It began with a reset that changed a variable.
    bool hasBounced_ = false;
    std::optional<Floor> floor_;
    TransitionSearch::Arrows armed_;
};

} // namespace

std::unique_ptr<Switcher> makeGraphSwitcher(const Dynamics& dynamics, const Switcher::Options& options) {
    return std::make_unique<GraphSwitcher>(dynamics, options);
}

} // namespace switchplane
