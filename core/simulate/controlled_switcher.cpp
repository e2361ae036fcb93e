#include "algebra/calculus.h"
#include "base/collections.h"
#include "simulate/piece_finder.h"
#include "simulate/switcher.h"

#include <utility>

namespace switchplane {

namespace {

/// How many values of `a := *` are tried before the next choice is: one may pass the tests and still not let the run go
/// on.
constexpr size_t drawsOfChoice = 8;

class ControlledSwitcher final : public Switcher {
public:
    ControlledSwitcher(const Dynamics& dynamics, const Options& options)
        : dynamics_(dynamics), options_(options), dice_(options.seed.value_or(0)), store_(dynamics), finder_(store_),
          pieces_(dynamics.hasLazyModes() ? makePieceSwitcher(dynamics, options) : nullptr) {
        if (const auto& sample = dynamics.system().automaton.controller.value().sample)
            sample_ = approximate(*sample);
    }

    Choice choose(Place& place, const Flow* left) override {
        store_.makeRoom({});
        hops_.clear();
        failure_ = {Ending::Stuck, StuckCause::Controller};
        // A seam between pieces does not call the controller.
        if (left != nullptr && dynamics_.isLazy(left->motion.mode)) {
            if (isAllButAt(place.time, until_)) {
                left = nullptr;
                place.surface = nullptr;
            } else if (const Flow* piece = flowOf(pieces_->choose(place, left))) {
                return Leg{piece, until_};
            }
        }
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
                if (!mode || !isInDomain(*mode, after))
                    continue;
                const bool jumps = variablesDiffer(place.state, after.state, dynamics_.system().variables.size());
                // A piece that was tried after a jump is none to keep either.
                if (pieces_ && (std::exchange(hasTriedJump_, jumps) || jumps))
                    pieces_->forgetPiece();
                if (const Flow* flow = contains(spent_, after.state) ? nullptr : flowFrom(after, *mode)) {
                    if (jumps)
                        hops_.push_back({.from = modeOf(place).value_or(*mode),
                                         .to = *mode,
                                         .before = place.state,
                                         .after = after.state});
                    place = after;
                    return legOf(*flow, place);
                }
                if (!contains(mapped(before, &Place::state), after.state))
                    before.push_back(after);
            }
        }
        if (pieces_ && std::exchange(hasTriedJump_, false))
            pieces_->forgetPiece();
        // A sample at which the controller has no choice changes nothing.
        if (const auto mode = modeOf(place); mode && left == nullptr && !isStart)
            if (const Flow* flow = dynamics_.isLazy(*mode) ? flowFrom(place, *mode) : &dynamics_.flows()[*mode])
                return legOf(*flow, place);
        const Formula& region = dynamics_.system().region;
        if (!finder_.holds(region, place) || (left != nullptr && !finder_.holds(region, place, &left->field)))
            return DeadEnd{Ending::LeftRegion};
        return failure_;
    }

private:
    /// Null if no piece can go on. Unless the mode's domain has ended, the controller is not to blame for that.
    const Flow* flowOf(const Choice& choice) {
        const auto* deadEnd = std::get_if<DeadEnd>(&choice);
        if (deadEnd == nullptr)
            return std::get<Leg>(choice).flow;
        if (deadEnd->cause != StuckCause::Gap && deadEnd->cause != StuckCause::OpenDomain)
            failure_ = *deadEnd;
        return nullptr;
    }

    /// Null if the mode cannot be followed from there.
    const Flow* flowFrom(const Place& place, size_t mode) {
        if (dynamics_.isLazy(mode))
            return flowOf(pieces_->enter(mode, place));
        return Probe(place).canFollow(dynamics_.flows()[mode]) ? &dynamics_.flows()[mode] : nullptr;
    }

    bool isInDomain(size_t mode, const Place& place) {
        const Flow& whole = dynamics_.flows()[mode];
        return Probe(place).holdsHere(whole.domain) || (dynamics_.isLazy(mode) && finder_.holds(whole.within, place));
    }

    Leg legOf(const Flow& flow, const Place& place) {
        Leg leg{&flow};
        // A time that rounding has put just before a sample counts as that sample.
        constexpr long double nearSample = 1e-9L;
        if (sample_)
            leg.until = (std::floor(place.time / *sample_ + nearSample) + 1) * *sample_;
        if (options_.policy == Policy::Random)
            leg.until = std::min(leg.until, place.time + dice_.waitingTime(options_.horizon / randomChoicesPerRun));
        until_ = leg.until;
        return leg;
    }

    [[nodiscard]] std::optional<size_t> modeOf(const Place& place) const {
        const double flag = place.state.back();
        const bool isMode =
            flag >= 1 && flag <= static_cast<double>(dynamics_.flows().size()) && flag == std::floor(flag);
        return isMode ? std::optional(static_cast<size_t>(flag) - 1) : std::nullopt;
    }

    /// Nothing if no values were found for `a := *`, or if an assigned term has none.
    std::optional<Place> outcome(const Dynamics::Decision& decision, const Place& before, bool isFirstDraw) {
        const size_t size = before.state.size();
        Place extended = before;
        extended.state.resize(size + decision.chosen);
        extended.uncertainty.resize(size + decision.chosen);
        // The ends of a range are what breaks a claim, and chance would never hit them.
        const bool takesEnds = options_.seed.value_or(0) % 2 != 0 && isFirstDraw;
        if (decision.chosen > 0 &&
            !decision.drawer.draw(extended, dice_, takesEnds ? ValueDrawer::Taste::Ends : ValueDrawer::Taste::Any))
            return std::nullopt;
        auto result = decision.effect.appliedTo(extended);
        if (const auto* term = std::get_if<Term>(&result)) {
            failure_ = {.ending = Ending::Undefined, .undefinedTerm = *term};
            return std::nullopt;
        }
        Place after = std::get<Place>(std::move(result));
        after.state.resize(size);
        after.uncertainty.resize(size);
        return after;
    }

    std::vector<Place> outcomes(const std::vector<Dynamics::Decision>& decisions, const Place& before) {
        const Probe probe(before);
        std::vector<Place> places;
        for (const Dynamics::Decision& decision : decisions) {
            const Dynamics::Test& test = decision.test;
            if (!(test.stepped ? finder_.holds(*test.stepped, before) : probe.holdsHere(test.condition)))
                continue;
            for (size_t draws = 0; draws < (decision.chosen > 0 ? drawsOfChoice : 1); ++draws) {
                const std::optional<Place> after = outcome(decision, before, draws == 0);
                if (!after)
                    break;
                insertAt(places, options_.policy == Policy::Random ? dice_.below(places.size() + 1) : places.size(),
                         *after);
            }
        }
        return places;
    }

    const Dynamics& dynamics_;
    const Options& options_;
    Dice dice_;
    FlowStore store_;
    PieceFinder finder_;
    std::unique_ptr<PieceSwitcher> pieces_;
    /// How the run ends if no choice lets it go on.
    DeadEnd failure_{Ending::Stuck};
    long double until_ = std::numeric_limits<long double>::infinity();
    std::optional<double> sample_;
    bool hasStarted_ = false;
    bool hasTriedJump_ = false;
    /// The states from which the mode has ended at this very time.
    std::vector<Vector> spent_;
    long double lastTime_ = 0;
};

} // namespace

std::unique_ptr<Switcher> makeControlledSwitcher(const Dynamics& dynamics, const Switcher::Options& options) {
    return std::make_unique<ControlledSwitcher>(dynamics, options);
}

} // namespace switchplane
