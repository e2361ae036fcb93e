#include "algebra/calculus.h"
#include "base/collections.h"
#include "simulate/switcher.h"

#include <utility>

namespace switchplane {

namespace {

class ControlledSwitcher final : public Switcher {
public:
    ControlledSwitcher(const Dynamics& dynamics, const Options& options)
        : dynamics_(dynamics), options_(options), dice_(options.seed.value_or(0)) {
        if (const auto& sample = std::get<ControlledSwitching>(dynamics.system().switching).sample)
            sample_ = approximate(*sample);
    }

    Choice choose(Place& place, const Flow* left) override {
        if (place.time > lastTime_)
            spent_.clear();
        lastTime_ = place.time;
        if (left != nullptr)
            spent_.push_back(place.state);
        const bool isStart = !std::exchange(hasStarted_, true);
        std::vector<Place> before{place};
        if (isStart) {
            before[0].state.back() = static_cast<double>(options_.firstMode.value_or(0) + 1);
            before = outcomes(dynamics_.init(), before[0]);
            std::ranges::stable_partition(before,
                                          [&](const Place& start) { return modeOf(start) == options_.firstMode; });
        }
        // A mode may be followed for no time at all, after which the controller runs again.
        constexpr size_t mostRounds = 64;
        for (size_t i = 0; i < std::min(before.size(), mostRounds); ++i) {
            for (const Place& after : outcomes(dynamics_.controller(), before[i])) {
                const auto mode = modeOf(after);
                if (!mode || !Probe(after).holdsHere(dynamics_.flows()[*mode].domain))
                    continue;
                if (!contains(spent_, after.state) && Probe(after).canFollow(dynamics_.flows()[*mode])) {
                    place = after;
                    return legIn(*mode, place);
                }
                if (!contains(mapped(before, &Place::state), after.state))
                    before.push_back(after);
            }
        }
        // A sample at which the controller has no choice changes nothing.
        if (const auto mode = modeOf(place); mode && left == nullptr && !isStart)
            return legIn(*mode, place);
        const Probe probe(place);
        if (!probe.holdsHere(dynamics_.region()) ||
            (left != nullptr && !probe.holdsAlong(dynamics_.region(), left->field)))
            return DeadEnd{Ending::LeftRegion};
        return DeadEnd{Ending::Stuck, StuckCause::Controller};
    }

private:
    Leg legIn(size_t mode, const Place& place) {
        Leg leg{&dynamics_.flows()[mode]};
        // A time that rounding has put just before a sample counts as that sample.
        constexpr long double nearSample = 1e-9L;
        if (sample_)
            leg.until = (std::floor(place.time / *sample_ + nearSample) + 1) * *sample_;
        if (options_.policy == Policy::Random)
            leg.until = std::min(leg.until, place.time + dice_.waitingTime(options_.horizon / randomChoicesPerRun));
        return leg;
    }

    [[nodiscard]] std::optional<size_t> modeOf(const Place& place) const {
        const double flag = place.state.back();
        const bool isMode =
            flag >= 1 && flag <= static_cast<double>(dynamics_.flows().size()) && flag == std::floor(flag);
        return isMode ? std::optional(static_cast<size_t>(flag) - 1) : std::nullopt;
    }

    std::vector<Place> outcomes(const std::vector<Dynamics::Decision>& decisions, const Place& before) {
        const Probe probe(before);
        const size_t clock = before.state.size() - 2;
        std::vector<Place> places;
        for (const Dynamics::Decision& decision : decisions) {
            if (!probe.holdsHere(decision.condition))
                continue;
            Place after = before;
            decision.assigned.evaluate(before.state.data(), &after.state[clock]);
            if (after.state[clock] != before.state[clock]) {
                after.uncertainty[clock] = 0;
                after.surface = nullptr;
            }
            insertAt(places, options_.policy == Policy::Random ? dice_.below(places.size() + 1) : places.size(), after);
        }
        return places;
    }

    const Dynamics& dynamics_;
    const Options& options_;
    Dice dice_;
    std::optional<double> sample_;
    bool hasStarted_ = false;
    /// The states from which the mode has ended at this very time.
    std::vector<Vector> spent_;
    long double lastTime_ = 0;
};

} // namespace

std::unique_ptr<Switcher> makeControlledSwitcher(const Dynamics& dynamics, const Switcher::Options& options) {
    return std::make_unique<ControlledSwitcher>(dynamics, options);
}

} // namespace switchplane
