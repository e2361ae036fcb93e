// Any execution that ends unsafe refutes the claim, so the plan is only advice. Each leg is followed until just before
// its planned end. From there on it stops on every surface that could matter, and tries to go on with the next leg.
// An input may change at any time, so the times of its changes are advice too.

#include "enclose/enclose_run.h"

#include "enclose/mode_flow.h"

#include <array>
#include <cmath>

namespace switchplane {

namespace {

/// A simulated run's times are usually better than this share of the time since its start.
constexpr double timingError = 1e-7;
/// The share of a leg by which it may still overrun.
constexpr double longestOverrun = 0.05;
constexpr int mostStopsOfLeg = 20'000;

class PlanFollower {
public:
    PlanFollower(ExecutionRules& rules, KnownState start, const InputPlan& inputs, const Deadline& deadline)
        : rules_(rules), state_(std::move(start)), inputs_(inputs), deadline_(deadline) {}

    Enclosure run(const RunPlan& plan) {
        for (size_t i = 0; i + 1 < plan.size(); ++i) {
            const auto passage = [&] { return rules_.passage(plan[i].mode, plan[i + 1], state_); };
            const Enclosure outcome = follow(plan[i], passage, [&] { return switchTo(plan[i + 1], plan[i]); });
            if (outcome != Enclosure::Shown)
                return outcome;
        }
        const PlannedLeg& last = plan.back();
        const auto unsafe = [&] { return rules_.unsafeIn(last.mode, state_); };
        return follow(last, unsafe, [&] {
            const SignFormula goal = unsafe();
            return rules_.holds(goal, state_) || flowOf(last.mode).leadsInto(goal, state_);
        });
    }

private:
    ModeFlow& flowOf(size_t mode) { return flows_.try_emplace(mode, rules_, mode).first->second; }

    [[nodiscard]] double nextChange() const { return change_ < inputs_.size() ? inputs_[change_].time : HUGE_VAL; }

    /// A change of the inputs at the same time comes first, since it may be the cause of the switch.
    bool switchTo(const PlannedLeg& leg, const PlannedLeg& last) {
        const bool changes = nextChange() <= last.end * (1 + timingError);
        auto next = changes ? rules_.withInputs(inputs_[change_].values, state_) : state_;
        if (next && leg.transition && !flowOf(last.mode).mayEndBy(*leg.transition, *next))
            return false;
        if (next)
            next = rules_.switchTo(leg, *next);
        if (!next)
            return false;
        state_ = std::move(*next);
        change_ += changes ? 1 : 0;
        return true;
    }

    /// Makes the changes of the inputs that are due before that time.
    Enclosure followInputs(size_t mode, double until) {
        using Stop = ModeFlow::Stop;
        while (nextChange() < until) {
            const Stop stop = flowOf(mode).follow(state_, time_, {.until = nextChange()}, deadline_);
            if (stop == Stop::OnSurface)
                continue;
            if (stop != Stop::OnTime)
                return stop == Stop::Stalled ? Enclosure::Unfinished : Enclosure::Doubtful;
            auto changed = rules_.withInputs(inputs_[change_++].values, state_);
            if (!changed)
                return Enclosure::Doubtful;
            state_ = std::move(*changed);
        }
        return Enclosure::Shown;
    }

    /// `ends` tries to end the leg at the present state, and is expected to succeed where `goal` holds.
    Enclosure follow(const PlannedLeg& leg, const std::function<SignFormula()>& goal,
                     const std::function<bool()>& ends) {
        if (const Enclosure outcome = followInputs(leg.mode, leg.end * (1 - timingError)); outcome != Enclosure::Shown)
            return outcome;
        using Stop = ModeFlow::Stop;
        const double duration = std::max(0.0, leg.end - time_);
        const double slack = std::min(timingError * leg.end, duration / 8);
        const bool isFreeToEnd = rules_.system().followsSignal();
        const std::array<double, 3> limits{leg.end - slack, leg.end + slack,
                                           leg.end + slack + longestOverrun * duration};
        size_t phase = 0;
        for (int stops = 0; stops < mostStopsOfLeg; ++stops) {
            const ModeFlow::Errand errand{.until = limits.at(phase),
                                          .watched = phase == 0 ? SignFormula::constant(true) : goal(),
                                          .caution = slack};
            const Stop stop = flowOf(leg.mode).follow(state_, time_, errand, deadline_);
            if (stop == Stop::Stalled)
                return Enclosure::Unfinished;
            // A leg that ends on a surface must not end just short of it, where the next may not get on.
            const bool isDue = phase > 0 || stop == Stop::Blocked || (stop == Stop::OnTime && isFreeToEnd);
            if (isDue && ends()) {
                if (stop != Stop::OnTime)
                    time_ = leg.end;
                return Enclosure::Shown;
            }
            if (stop == Stop::Blocked || (stop == Stop::OnTime && ++phase == limits.size()))
                return Enclosure::Doubtful;
        }
        return Enclosure::Unfinished;
    }

    ExecutionRules& rules_;
    KnownState state_;
    const InputPlan& inputs_;
    /// The next of them.
    size_t change_ = 1;
    const Deadline& deadline_;
    /// On the plan's own scale.
    double time_ = 0;
    std::map<size_t, ModeFlow> flows_;
};

} // namespace

Enclosure encloseRun(ExecutionRules& rules, const RunPlan& plan, const Deadline& deadline, const InputPlan& inputs) {
    auto start = rules.begin(plan.front(), inputs.empty() ? Substitution() : inputs.front().values);
    return start ? PlanFollower(rules, std::move(*start), inputs, deadline).run(plan) : Enclosure::Doubtful;
}

} // namespace switchplane
