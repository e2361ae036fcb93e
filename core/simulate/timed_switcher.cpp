#include "simulate/switcher.h"

namespace switchplane {

namespace {

class TimedSwitcher final : public Switcher {
public:
    TimedSwitcher(const Dynamics& dynamics, const Options& options)
        : dynamics_(dynamics), options_(options), dice_(options.seed.value_or(0)), dwell_(dwellTime(dynamics.system())),
          pieces_(dynamics.hasLazyModes() ? makePieceSwitcher(dynamics, options) : nullptr) {
        for (size_t mode = 0; dynamics.system().followsSchedule() && mode < dynamics.flows().size(); ++mode)
            durations_.push_back(dynamics.longestStay(mode));
    }

    Choice choose(Place& place, const Flow* left) override {
        if (left != nullptr && !dynamics_.isLazy(mode_))
            return DeadEnd{Ending::LeftRegion};
        if (left != nullptr && !isAllButAt(place.time, end_))
            return untilEnd(pieces_->choose(place, left));
        place.time = std::max(place.time, end_);
        place.surface = nullptr;
        const SignalSegment segment = durations_.empty() ? nextOfSignal() : nextOfPeriod();
        mode_ = segment.mode;
        ++count_;
        // A compensated sum, so that the schedule does not drift.
        const long double addend = segment.duration - lost_;
        const long double sum = end_ + addend;
        lost_ = std::isfinite(sum) ? (sum - end_) - addend : 0;
        end_ = sum;
        if (!dynamics_.system().flag.empty()) {
            place.state[place.state.size() - 2] =
                dynamics_.direction() < 0 && std::isfinite(segment.duration) ? segment.duration : 0;
            place.state.back() = static_cast<double>(mode_ + 1);
        }
        if (dynamics_.isLazy(mode_))
            return untilEnd(pieces_->enter(mode_, place));
        const Flow& flow = dynamics_.flows()[mode_];
        if (!Probe(place).holdsHere(flow.domain))
            return DeadEnd{Ending::LeftRegion};
        return Leg{&flow, end_};
    }

private:
    [[nodiscard]] Choice untilEnd(Choice choice) const {
        if (auto* leg = std::get_if<Leg>(&choice))
            leg->until = end_;
        return choice;
    }

    [[nodiscard]] SignalSegment nextOfPeriod() const {
        const size_t modes = durations_.size();
        const size_t first = options_.firstMode.value_or(0);
        const size_t mode =
            dynamics_.direction() > 0 ? (first + count_) % modes : (first + modes - 1 - count_ % modes) % modes;
        return {mode, durations_[mode]};
    }

    SignalSegment nextOfSignal() {
        const size_t modes = dynamics_.flows().size();
        if (!options_.signal.empty()) {
            const SignalSegment& segment = options_.signal[count_];
            return {segment.mode,
                    count_ + 1 < options_.signal.size() ? segment.duration : std::numeric_limits<double>::infinity()};
        }
        if (modes == 1 || (options_.firstMode && !options_.seed))
            return {options_.firstMode.value_or(0), infinity};
        const size_t mode = count_ == 0 ? options_.firstMode.value_or(dice_.below(modes))
                                        : (mode_ + 1 + dice_.below(modes - 1)) % modes;
        // Few enough to see each of them.
        constexpr double switchesPerRun = 12;
        return {mode, dwell_ + dice_.waitingTime(dwell_ > 0 ? dwell_ / 2 : options_.horizon / switchesPerRun)};
    }

    const Dynamics& dynamics_;
    const Options& options_;
    Dice dice_;
    double dwell_;
    std::unique_ptr<PieceSwitcher> pieces_;
    Vector durations_;
    size_t count_ = 0;
    size_t mode_ = 0;
    long double end_ = 0;
    long double lost_ = 0;
};

} // namespace

std::unique_ptr<Switcher> makeTimedSwitcher(const Dynamics& dynamics, const Switcher::Options& options) {
    return std::make_unique<TimedSwitcher>(dynamics, options);
}

} // namespace switchplane
