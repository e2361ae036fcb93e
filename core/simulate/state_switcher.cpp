// A mode is eligible if its domain holds and its flow stays in it for some time. The policy picks among those. With
// none the run slides, if it may, or else the domains around the place tell why it is stuck.

#include "base/collections.h"
#include "simulate/sliding.h"
#include "simulate/state_policy.h"

namespace switchplane {

namespace {

class StateSwitcher final : public Switcher {
public:
    StateSwitcher(const Dynamics& dynamics, const Options& options)
        : dynamics_(dynamics), options_(options), policy_(makeStatePolicy(dynamics, options)) {}

    Choice choose(Place& place, const Flow* left) override {
        const Probe probe(place);
        const bool isStart = current_ == nullptr;
        // What ended may be only the part of the current flow that the policy chose to follow.
        const bool mayStay =
            left == nullptr || (left != current_ && place.time > lastTime_ && probe.canFollow(*current_));
        const bool hasMoved = place.time > lastTime_;
        if (hasMoved)
            spent_.clear();
        lastTime_ = place.time;
        if (!mayStay)
            spent_.push_back(current_);
        // The edge of an open domain is never reached, so the next mode must take over before it.
        const bool mustTakeOverEarly =
            !isStart && !probe.holdsHere(current_->domain) && !current_->motion.slidingAgainst;
        const auto isEligible = [&](const Flow& flow) {
            return !contains(spent_, &flow) && probe.canFollow(flow) &&
                   (!mustTakeOverEarly || probe.holdsAlong(flow.domain, current_->field, -1));
        };

        const Flow* next = isStart && options_.firstMode ? &dynamics_.flows()[*options_.firstMode] : nullptr;
        if (next == nullptr || !isEligible(*next))
            next = policy_->pick(current_, std::cref(isEligible));
        if (next == nullptr && (mayStay || (hasMoved && isAtSeam(place) && probe.canFollow(*current_))))
            next = current_;
        if (next == nullptr) {
            std::vector<const Flow*> sliding = slidingFlows(dynamics_, place);
            std::erase_if(sliding, [&](const Flow* flow) { return contains(spent_, flow); });
            if (sliding.empty() || options_.sliding == Sliding::Stop || dynamics_.direction() < 0)
                return deadEnd(place, !sliding.empty(), mustTakeOverEarly);
            next = sliding.front();
        }
        current_ = next;
        return policy_->legOf(*next, probe, place.time);
    }

private:
    /// A piece of a split mode ends where the term that it was split on loses its value, but that is no gap in the
    /// model.
    [[nodiscard]] std::optional<Term> valuelessTermOf(const Flow& flow, const Place& place) const {
        const System& system = dynamics_.system();
        if (std::ranges::count(system.modes, system.modes[flow.motion.mode].source, &System::Mode::source) < 2)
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
        if (current_ != nullptr)
            return valuelessTermOf(*current_, place);
        const auto hasOne = [&](const Flow& flow) { return valuelessTermOf(flow, place).has_value(); };
        return std::ranges::all_of(dynamics_.flows(), hasOne) ? valuelessTermOf(dynamics_.flows()[0], place)
                                                              : std::nullopt;
    }

    /// Whether the current piece of a split mode meets another with the same rates, and one of them can go on. No run
    /// is stuck at such a seam: if it seems so, the steps have failed.
    [[nodiscard]] bool isAtSeam(const Place& place) const {
        const auto sourceOf = [&](const Flow& flow) { return dynamics_.system().modes[flow.motion.mode].source; };
        const auto ratesOf = [&](const Flow& flow) {
            std::vector<Interval> box;
            fillBox(box, place.state, &place.uncertainty);
            std::vector<Interval> rates(box.size());
            flow.field.evaluate(box.data(), rates.data());
            return rates;
        };
        const auto agree = [](Interval a, Interval b) { return !(a - b).excludesZero(); };
        const Probe probe(place);
        return current_ != nullptr && std::ranges::any_of(dynamics_.flows(), [&](const Flow& flow) {
                   return &flow != current_ && sourceOf(flow) == sourceOf(*current_) && probe.holdsHere(flow.domain) &&
                          (probe.canFollow(flow) || probe.canFollow(*current_)) &&
                          std::ranges::equal(ratesOf(flow), ratesOf(*current_), agree);
               });
    }

    [[nodiscard]] DeadEnd deadEnd(const Place& place, bool attracts, bool atOpenEdge) const {
        const Probe probe(place);
        const auto leavesRegion = [&](const Flow& flow) {
            return probe.holdsHere(flow.domain) && !probe.holdsAlong(dynamics_.region(), flow.field);
        };
        if (!probe.holdsHere(dynamics_.region()) ||
            (current_ != nullptr ? leavesRegion(*current_) : std::ranges::any_of(dynamics_.flows(), leavesRegion)))
            return {Ending::LeftRegion};
        if (isAtSeam(place))
            return {.ending = Ending::Limit};
        if (attracts)
            return {Ending::Stuck, StuckCause::AttractingSurface};
        if (const auto term = valuelessTerm(place))
            return {.ending = Ending::Undefined, .undefinedTerm = term};
        const auto enters = [&](const Flow& flow) { return probe.holdsAlong(flow.domain, flow.field); };
        if (std::ranges::any_of(dynamics_.flows(), [&](const Flow& flow) {
                return enters(flow) && (atOpenEdge || !probe.holdsHere(flow.domain));
            }))
            return {Ending::Stuck, StuckCause::OpenDomain};
        const bool isCovered = current_ != nullptr && std::ranges::any_of(dynamics_.flows(), [&](const Flow& flow) {
                                   return probe.holdsAlong(flow.domain, current_->field);
                               });
        return {Ending::Stuck, isCovered ? StuckCause::AttractingSurface : StuckCause::Gap};
    }

    const Dynamics& dynamics_;
    const Options& options_;
    std::unique_ptr<StatePolicy> policy_;
    const Flow* current_ = nullptr;
    /// The flows that have ended at this very time, and so are not tried again.
    std::vector<const Flow*> spent_;
    long double lastTime_ = 0;
};

} // namespace

std::unique_ptr<Switcher> makeStateSwitcher(const Dynamics& dynamics, const Switcher::Options& options) {
    return std::make_unique<StateSwitcher>(dynamics, options);
}

} // namespace switchplane
