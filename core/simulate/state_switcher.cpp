// A flow is eligible if its domain holds and it stays in that for some time. Another piece of the run's own mode comes
// first, and otherwise the policy picks. With none the run slides, if it may, or else the domains around the place tell
// why it is stuck.

#include "base/collections.h"
#include "simulate/piece_finder.h"
#include "simulate/sliding.h"
#include "simulate/state_policy.h"

#include <utility>

namespace switchplane {

namespace {

class StateSwitcher final : public PieceSwitcher {
public:
    StateSwitcher(const Dynamics& dynamics, const Options& options, Policy policy)
        : dynamics_(dynamics), options_(options), store_(dynamics), pieces_(store_),
          policy_(makeStatePolicy(store_, policy, options)) {}

    Choice enter(size_t mode, const Place& place) override {
        spent_.clear();
        if (std::exchange(onlyMode_, mode) == mode && current_ != nullptr && Probe(place).canFollow(*current_))
            return Leg{current_};
        current_ = nullptr;
        return chooseAt(place, nullptr);
    }

    void forgetPiece() override { onlyMode_.reset(); }

    Choice choose(Place& place, const Flow* left) override { return chooseAt(place, left); }

private:
    Choice chooseAt(const Place& place, const Flow* left) {
        const Probe probe(place);
        const bool isStart = current_ == nullptr;
        const bool hasMoved = place.time > lastTime_;
        // What ended may be only the part of the current flow that the policy chose to follow.
        const bool mayStay = left == nullptr ? isStart || !place.hasJumped || probe.canFollow(*current_)
                                             : left != current_ && hasMoved && probe.canFollow(*current_);
        if (hasMoved) {
            spent_.clear();
            store_.makeRoom({current_, left});
        }
        lastTime_ = place.time;
        if (!mayStay)
            spent_.push_back(current_);
        findFlows(place);
        // The edge of an open domain is never reached, so the next mode must take over before it.
        const bool mustTakeOverEarly =
            !isStart && !place.hasJumped && !probe.holdsHere(current_->domain) && !current_->motion.slidingAgainst;
        const auto isEligible = [&](const Flow& flow) {
            return !contains(spent_, &flow) && probe.canFollow(flow) &&
                   (!mustTakeOverEarly || probe.holdsAlong(flow.domain, current_->field, -1));
        };

        const Flow* next = nullptr;
        if (isStart)
            next = askedForFlow(place, std::cref(isEligible));
        else if (dynamics_.hasPieces() && (left != nullptr || !mayStay) &&
                 !policy_->wantsToLeave(near_.flows, std::cref(isEligible)))
            next = mayStay ? current_ : nextPiece(std::cref(isEligible));
        if (next == nullptr)
            next = policy_->pick(near_.flows, current_, std::cref(isEligible));
        if (next == nullptr && (mayStay || (hasMoved && isAtSeam(place) && probe.canFollow(*current_))))
            next = current_;
        if (next == nullptr) {
            next = slidingFlow(place);
            if (next == nullptr || options_.sliding == Sliding::Stop || dynamics_.direction() < 0)
                return deadEnd(place, next != nullptr, mustTakeOverEarly);
        }
        current_ = next;
        return policy_->legOf(*next, place);
    }

    [[nodiscard]] size_t sourceOf(size_t mode) const { return dynamics_.system().modes[mode].source; }

    void findFlows(const Place& place) {
        if (!dynamics_.hasLazyModes() && !near_.flows.empty())
            return;
        near_ = {};
        for (size_t mode = 0; mode < dynamics_.flows().size(); ++mode)
            if (onlyMode_.value_or(mode) == mode)
                pieces_.addFlowsOf(mode, place, near_);
    }

    [[nodiscard]] const Flow* firstFlow(const StatePolicy::Test& isWanted) const {
        const auto found = std::ranges::find_if(near_.flows, [&](const Flow* flow) { return isWanted(*flow); });
        return found == near_.flows.end() ? nullptr : *found;
    }

    [[nodiscard]] bool anyFlow(const StatePolicy::Test& isWanted) const { return firstFlow(isWanted) != nullptr; }

    [[nodiscard]] const Flow* askedForFlow(const Place& place, const StatePolicy::Test& isEligible) const {
        if (!options_.firstMode || place.time > 0)
            return nullptr;
        const auto isOfMode = [&](const Flow& flow) {
            return flow.motion.mode == options_.firstMode && isEligible(flow);
        };
        const Flow* named = firstFlow([&](const Flow& flow) {
            return isOfMode(flow) &&
                   nameOf(flow.motion.mode, flow.motion.piece, dynamics_.system()) == options_.firstName;
        });
        return named != nullptr ? named : firstFlow(isOfMode);
    }

    /// Another piece of the model's mode that the run is in.
    [[nodiscard]] const Flow* nextPiece(const StatePolicy::Test& isEligible) const {
        const size_t source = sourceOf(current_->motion.mode);
        if (sourceOf(current_->motion.slidingAgainst.value_or(current_->motion.mode)) != source)
            return nullptr;
        return firstFlow([&](const Flow& flow) { return sourceOf(flow.motion.mode) == source && isEligible(flow); });
    }

    const Flow* slidingFlow(const Place& place) {
        for (const size_t mode : near_.crowded)
            if (const Flow* flow = pieces_.slidingFlowOf(mode, place); flow != nullptr && !contains(spent_, flow))
                return flow;
        for (const Flow* flow : slidingFlows(store_, near_.flows, place))
            if (!contains(spent_, flow))
                return flow;
        return nullptr;
    }

    /// A piece of a split mode ends where the term that it was split on loses its value, but that is no gap in the
    /// model.
    [[nodiscard]] std::optional<Term> valuelessTermOf(const Flow& flow, const Place& place) const {
        const System& system = dynamics_.system();
        if (!dynamics_.isLazy(flow.motion.mode) &&
            std::ranges::count(system.modes, sourceOf(flow.motion.mode), &System::Mode::source) < 2)
            return std::nullopt;
        const Hazards hazards(mapped(flow.domain.guards, &Condition::Guard::term), system.stateNames());
        for (const Hazards::Part& root : hazards.roots())
            if (Probe(place).signAlong(root.argument, flow.field) == Signs::Negative)
                return root.term;
        std::vector<Interval> box;
        fillBox(box, place.state, &place.uncertainty);
        return hazards.poleIn(box);
    }

    [[nodiscard]] std::optional<Term> valuelessTerm(const Place& place) const {
        if (near_.valueless)
            return near_.valueless;
        if (current_ != nullptr)
            return valuelessTermOf(*current_, place);
        const auto hasOne = [&](const Flow* flow) { return valuelessTermOf(*flow, place).has_value(); };
        return !near_.flows.empty() && std::ranges::all_of(near_.flows, hasOne)
                   ? valuelessTermOf(*near_.flows[0], place)
                   : std::nullopt;
    }

    /// Whether the current piece of a split mode meets another with the same rates, and one of them can go on. No run
    /// is stuck at such a seam: if it seems so, the steps have failed.
    [[nodiscard]] bool isAtSeam(const Place& place) const {
        const auto ratesOf = [&](const Flow& flow) {
            std::vector<Interval> box;
            fillBox(box, place.state, &place.uncertainty);
            std::vector<Interval> rates(box.size());
            flow.field.evaluate(box.data(), rates.data());
            return rates;
        };
        const auto agree = [](Interval a, Interval b) { return !(a - b).excludesZero(); };
        const Probe probe(place);
        return current_ != nullptr && anyFlow([&](const Flow& flow) {
                   return &flow != current_ && sourceOf(flow.motion.mode) == sourceOf(current_->motion.mode) &&
                          probe.holdsHere(flow.domain) && (probe.canFollow(flow) || probe.canFollow(*current_)) &&
                          std::ranges::equal(ratesOf(flow), ratesOf(*current_), agree);
               });
    }

    /// A slide has come to a point where its guard has no slope, so that nothing tells which way the surface faces.
    [[nodiscard]] bool hasLostItsSurface(const Place& place) const {
        return current_ != nullptr &&
               std::ranges::any_of(current_->slidOn, [&](const Tape& guard) { return Probe(place).mayBeFlat(guard); });
    }

    DeadEnd deadEnd(const Place& place, bool attracts, bool atOpenEdge) {
        const Probe probe(place);
        const Formula& region = dynamics_.system().region;
        const auto leavesRegion = [&](const Flow& flow) {
            return probe.holdsHere(flow.domain) && !pieces_.holds(region, place, &flow.field);
        };
        if (!pieces_.holds(region, place) || (current_ != nullptr ? leavesRegion(*current_) : anyFlow(leavesRegion)))
            return {Ending::LeftRegion};
        if (near_.isInDoubt || isAtSeam(place) || hasLostItsSurface(place))
            return {.ending = Ending::Limit};
        if (attracts)
            return {Ending::Stuck, StuckCause::AttractingSurface};
        if (const auto term = valuelessTerm(place))
            return {.ending = Ending::Undefined, .undefinedTerm = term};
        const auto enters = [&](const Flow& flow) { return probe.holdsAlong(flow.domain, flow.field); };
        if (anyFlow([&](const Flow& flow) { return enters(flow) && (atOpenEdge || !probe.holdsHere(flow.domain)); }))
            return {Ending::Stuck, StuckCause::OpenDomain};
        const bool isCovered = current_ != nullptr && anyFlow([&](const Flow& flow) {
                                   return probe.holdsAlong(flow.domain, current_->field);
                               });
        return {Ending::Stuck, isCovered ? StuckCause::AttractingSurface : StuckCause::Gap};
    }

    const Dynamics& dynamics_;
    const Options& options_;
    FlowStore store_;
    PieceFinder pieces_;
    std::unique_ptr<StatePolicy> policy_;
    std::optional<size_t> onlyMode_;
    NearFlows near_;
    const Flow* current_ = nullptr;
    /// The flows that have ended at this very time, and so are not tried again.
    std::vector<const Flow*> spent_;
    long double lastTime_ = 0;
};

} // namespace

std::unique_ptr<Switcher> makeStateSwitcher(const Dynamics& dynamics, const Switcher::Options& options) {
    return std::make_unique<StateSwitcher>(dynamics, options, options.policy);
}

std::unique_ptr<PieceSwitcher> makePieceSwitcher(const Dynamics& dynamics, const Switcher::Options& options) {
    return std::make_unique<StateSwitcher>(dynamics, options, Policy::Late);
}

} // namespace switchplane
