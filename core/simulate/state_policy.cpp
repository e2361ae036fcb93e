#include "simulate/state_policy.h"

namespace switchplane {

namespace {

const Flow* firstOtherFlow(const Dynamics& dynamics, const Flow* current, const StatePolicy::Test& isEligible) {
    for (const Flow& flow : dynamics.flows())
        if (&flow != current && isEligible(flow))
            return &flow;
    return nullptr;
}

/// Stays for as long as the domain allows.
class LatePolicy final : public StatePolicy {
public:
    explicit LatePolicy(const Dynamics& dynamics) : dynamics_(dynamics) {}

    const Flow* pick(const Flow* current, const Test& isEligible) override {
        return firstOtherFlow(dynamics_, current, isEligible);
    }

    Switcher::Leg legOf(const Flow& flow, const Probe& /*probe*/, long double /*now*/) override { return {&flow}; }

private:
    const Dynamics& dynamics_;
};

/// Stays only until a further mode's domain begins to hold.
class EarlyPolicy final : public StatePolicy {
public:
    explicit EarlyPolicy(const Dynamics& dynamics) : dynamics_(dynamics) {}

    const Flow* pick(const Flow* current, const Test& isEligible) override {
        return firstOtherFlow(dynamics_, current, isEligible);
    }

    Switcher::Leg legOf(const Flow& flow, const Probe& probe, long double /*now*/) override {
        if (flow.motion.slidingAgainst)
            return {&flow};
        const System& system = dynamics_.system();
        const size_t mode = flow.motion.mode;
        std::string key = "early " + std::to_string(mode);
        std::vector<Formula> parts{system.modes[mode].domain, system.region};
        for (size_t other = 0; other < system.modes.size(); ++other) {
            if (other == mode || probe.holdsAlong(dynamics_.flows()[other].domain, flow.field))
                continue;
            key += " " + std::to_string(other);
            parts.push_back(closed(withoutNegation(!system.modes[other].domain)));
        }
        return {&dynamics_.derivedFlow(
            key, [&] { return dynamics_.compile({mode}, dynamics_.rates(mode), Formula::all(parts)); })};
    }

private:
    const Dynamics& dynamics_;
};

/// Picks anew at random times, each eligible mode with the same chance.
class RandomPolicy final : public StatePolicy {
public:
    RandomPolicy(const Dynamics& dynamics, const Switcher::Options& options)
        : dynamics_(dynamics), dice_(options.seed.value_or(0)), meanStay_(options.horizon / randomChoicesPerRun) {}

    const Flow* pick(const Flow* /*current*/, const Test& isEligible) override {
        const Flow* chosen = nullptr;
        size_t count = 0;
        for (const Flow& flow : dynamics_.flows())
            if (isEligible(flow) && dice_.below(++count) == 0)
                chosen = &flow;
        return chosen;
    }

    Switcher::Leg legOf(const Flow& flow, const Probe& /*probe*/, long double now) override {
        return {&flow, now + dice_.waitingTime(meanStay_)};
    }

private:
    const Dynamics& dynamics_;
    Dice dice_;
    double meanStay_;
};

} // namespace

std::unique_ptr<StatePolicy> makeStatePolicy(const Dynamics& dynamics, const Switcher::Options& options) {
    switch (options.policy) {
    case Policy::Early: return std::make_unique<EarlyPolicy>(dynamics);
    case Policy::Random: return std::make_unique<RandomPolicy>(dynamics, options);
    case Policy::Late: break;
    }
    return std::make_unique<LatePolicy>(dynamics);
}

} // namespace switchplane
