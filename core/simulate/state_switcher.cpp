#include "base/collections.h"
#include "simulate/sliding.h"
#include "simulate/switcher.h"

namespace switchplane {

namespace {

class StateSwitcher final : public Switcher {
public:
    StateSwitcher(const Dynamics& dynamics, const Options& options) : dynamics_(dynamics), options_(options) {
        if (options.policy == Policy::Random)
            dice_.emplace(options.seed.value_or(0));
    }

    Choice choose(Place& place, const Flow* left) override {
        const Probe probe(place);
        const bool isStart = current_ == nullptr;
        // With the early policy, what ended is only the stretch without a rival.
        const bool mayStay =
            left == nullptr || (left != current_ && place.time > lastTime_ && probe.canFollow(*current_));
        if (place.time > lastTime_)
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

        const Flow* next = nullptr;
        if (isStart && options_.firstMode && isEligible(dynamics_.flows()[*options_.firstMode]))
            next = &dynamics_.flows()[*options_.firstMode];
        size_t eligible = 0;
        for (const Flow& flow : dynamics_.flows()) {
            if (next != nullptr && (!dice_ || (isStart && eligible == 0)))
                break;
            if ((dice_ || &flow != current_) && isEligible(flow) && (!dice_ || dice_->below(++eligible) == 0))
                next = &flow;
        }
        if (next == nullptr && mayStay)
            next = current_;
        if (next == nullptr) {
            std::vector<const Flow*> sliding = slidingFlows(dynamics_, place);
            std::erase_if(sliding, [&](const Flow* flow) { return contains(spent_, flow); });
            if (sliding.empty() || options_.sliding == Sliding::Stop || dynamics_.direction() < 0)
                return deadEnd(probe, !sliding.empty(), mustTakeOverEarly);
            next = sliding.front();
        }
        current_ = next;
        if (dice_)
            return Leg{next, place.time + dice_->waitingTime(options_.horizon / 40)};
        return Leg{options_.policy == Policy::Early && !next->motion.slidingAgainst ? &untilRival(probe) : next};
    }

private:
    /// The current flow, for as long as no further mode's domain begins to hold.
    [[nodiscard]] const Flow& untilRival(const Probe& probe) const {
        const System& system = dynamics_.system();
        const size_t mode = current_->motion.mode;
        std::string key = "early " + std::to_string(mode);
        std::vector<Formula> parts{system.modes[mode].domain, system.region};
        for (size_t other = 0; other < system.modes.size(); ++other) {
            if (other == mode || probe.holdsAlong(dynamics_.flows()[other].domain, current_->field))
                continue;
            key += " " + std::to_string(other);
            parts.push_back(closed(withoutNegation(!system.modes[other].domain)));
        }
        return dynamics_.derivedFlow(
            key, [&] { return dynamics_.compile({mode}, dynamics_.rates(mode), Formula::all(parts)); });
    }

    [[nodiscard]] DeadEnd deadEnd(const Probe& probe, bool attracts, bool atOpenEdge) const {
        const auto leavesRegion = [&](const Flow& flow) {
            return probe.holdsHere(flow.domain) && !probe.holdsAlong(dynamics_.region(), flow.field);
        };
        if (!probe.holdsHere(dynamics_.region()) ||
            (current_ != nullptr ? leavesRegion(*current_) : std::ranges::any_of(dynamics_.flows(), leavesRegion)))
            return {Ending::LeftRegion};
        if (attracts)
            return {Ending::Stuck, StuckCause::AttractingSurface};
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
    std::optional<Dice> dice_;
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
