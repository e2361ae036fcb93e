// Any execution that ends unsafe refutes the claim, so the plan is only advice. Each leg is followed until just before
// its planned end. From there on it stops on every surface that could matter, and tries to go on with the next leg.

#include "enclose/enclose_run.h"

#include "enclose/mode_flow.h"

#include <array>

namespace switchplane {

namespace {

/// A simulated run's times are usually better than this share of the time since its start.
constexpr double timingError = 1e-7;
/// The share of a leg by which it may still overrun.
constexpr double longestOverrun = 0.05;
constexpr int mostStopsOfLeg = 2000;

class PlanFollower {
public:
    PlanFollower(ExecutionRules& rules, KnownState start, const Deadline& deadline)
        : rules_(rules), state_(std::move(start)), deadline_(deadline) {}

    Enclosure run(const RunPlan& plan) {
        for (size_t i = 0; i + 1 < plan.size(); ++i) {
            const auto switches = [&] {
                auto next = rules_.switchTo(plan[i + 1], state_);
                if (next)
                    state_ = std::move(*next);
                return next.has_value();
            };
            const Enclosure outcome = follow(plan[i], rules_.passage(plan[i].mode, plan[i + 1].mode), switches);
            if (outcome != Enclosure::Shown)
                return outcome;
        }
        const PlannedLeg& last = plan.back();
        const SignFormula unsafe = rules_.unsafeIn(last.mode);
        return follow(last, unsafe,
                      [&] { return rules_.holds(unsafe, state_) || flowOf(last.mode).leadsInto(unsafe, state_); });
    }

private:
    ModeFlow& flowOf(size_t mode) { return flows_.try_emplace(mode, rules_, mode).first->second; }

    /// `ends` tries to end the leg at the present state, and is expected to succeed where `goal` holds.
    Enclosure follow(const PlannedLeg& leg, const SignFormula& goal, const std::function<bool()>& ends) {
        using Stop = ModeFlow::Stop;
        const double duration = std::max(0.0, leg.end - time_);
        const double slack = std::min(timingError * leg.end, duration / 8);
        const bool isFreeToEnd = rules_.system().is<ArbitrarySwitching>() || rules_.system().is<SlowSwitching>();
        const std::array<double, 3> limits{leg.end - slack, leg.end + slack,
                                           leg.end + slack + longestOverrun * duration};
        size_t phase = 0;
        for (int stops = 0; stops < mostStopsOfLeg; ++stops) {
            const ModeFlow::Errand errand{.until = limits.at(phase),
                                          .watched = phase == 0 ? SignFormula::constant(true) : goal,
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
    const Deadline& deadline_;
    /// On the plan's own scale.
    double time_ = 0;
    std::map<size_t, ModeFlow> flows_;
};

} // namespace

Enclosure encloseRun(ExecutionRules& rules, const RunPlan& plan, const Deadline& deadline) {
    auto start = rules.begin(plan.front());
    return start ? PlanFollower(rules, std::move(*start), deadline).run(plan) : Enclosure::Doubtful;
}

} // namespace switchplane
