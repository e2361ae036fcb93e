#include "simulate/state_policy.h"

#include "base/collections.h"
#include "simulate/piece_walk.h"

namespace switchplane {

namespace {

const Flow* firstOtherFlow(const StatePolicy::Flows& near, const Flow* current, const StatePolicy::Test& isEligible) {
    for (const Flow* flow : near)
        if (flow != current && isEligible(*flow))
            return flow;
    return nullptr;
}

/// Stays for as long as the domain allows.
class LatePolicy final : public StatePolicy {
public:
    const Flow* pick(const Flows& near, const Flow* current, const Test& isEligible) override {
        return firstOtherFlow(near, current, isEligible);
    }

    Switcher::Leg legOf(const Flow& flow, const Place& /*place*/) override { return {&flow}; }
};

/// Stays only until a further mode's domain begins to hold.
class EarlyPolicy final : public StatePolicy {
public:
    explicit EarlyPolicy(FlowStore& store) : store_(store), dynamics_(store.dynamics()) {}

    const Flow* pick(const Flows& near, const Flow* current, const Test& isEligible) override {
        const Flow* other = firstOtherFlow(near, current, [&](const Flow& flow) {
            return (current == nullptr || sourceOf(flow.motion.mode) != sourceOf(current->motion.mode)) &&
                   isEligible(flow);
        });
        return other != nullptr ? other : firstOtherFlow(near, current, isEligible);
    }

    [[nodiscard]] bool wantsToLeave(const Flows& near, const Test& isEligible) const override {
        return std::ranges::any_of(near, [&](const Flow* flow) {
            return !present_.contains(sourceOf(flow->motion.mode)) && isEligible(*flow);
        });
    }

    Switcher::Leg legOf(const Flow& flow, const Place& place) override {
        present_ = {sourceOf(flow.motion.mode)};
        if (flow.motion.slidingAgainst)
            return {&flow};
        std::vector<Absent> absent;
        for (size_t other = 0; other < dynamics_.flows().size(); ++other)
            if (!present_.contains(sourceOf(other)))
                lookAt(other, flow, place, absent);
        std::erase_if(absent, [&](const Absent& other) { return present_.contains(sourceOf(other.mode)); });
        std::string key = "early " + flow.key;
        for (const Absent& other : absent)
            key += " " + std::to_string(other.mode) + "/" + other.key;
        return {&store_.flowOf(key, [&] {
            std::vector<Formula> parts{flow.within};
            for (const Absent& other : absent)
                parts.push_back(other.piece & closed(withoutNegation(!other.domain)));
            FlowTerms terms = flow;
            terms.within = Formula::all(parts);
            return terms;
        })};
    }

private:
    /// A mode whose domain does not hold, as that domain reads where `piece` does.
    struct Absent {
        size_t mode;
        Formula domain;
        Formula piece;
        std::string key;
    };

    [[nodiscard]] size_t sourceOf(size_t mode) const { return dynamics_.system().modes[mode].source; }

    void lookAt(size_t mode, const Flow& flow, const Place& place, std::vector<Absent>& absent) {
        const Formula& domain = dynamics_.system().modes[mode].domain;
        bool holds = false;
        if (dynamics_.isLazy(mode)) {
            PieceWalk walk(store_, &place, {.along = &flow.field});
            const Formula read = walk.read(domain);
            absent.push_back({mode, read, walk.condition(), walk.key()});
            holds = Probe(place).holdsAlong(store_.conditionOf(read), flow.field);
        } else {
            absent.push_back({mode, substitute(domain, dynamics_.inputValues())});
            holds = Probe(place).holdsAlong(dynamics_.flows()[mode].domain, flow.field);
        }
        if (holds)
            present_.insert(sourceOf(mode));
    }

    FlowStore& store_;
    const Dynamics& dynamics_;
    /// The modes of the model whose domains held when the leg began.
    std::set<size_t> present_;
};

/// Picks anew at random times, each eligible mode with the same chance.
class RandomPolicy final : public StatePolicy {
public:
    explicit RandomPolicy(const Switcher::Options& options)
        : dice_(options.seed.value_or(0)), meanStay_(options.horizon / randomChoicesPerRun) {}

    const Flow* pick(const Flows& near, const Flow* /*current*/, const Test& isEligible) override {
        const Flow* chosen = nullptr;
        size_t count = 0;
        for (const Flow* flow : near)
            if (isEligible(*flow) && dice_.below(++count) == 0)
                chosen = flow;
        return chosen;
    }

    Switcher::Leg legOf(const Flow& flow, const Place& place) override {
        return {&flow, place.time + dice_.waitingTime(meanStay_)};
    }

private:
    Dice dice_;
    double meanStay_;
};

} // namespace

std::unique_ptr<StatePolicy> makeStatePolicy(FlowStore& store, Policy policy, const Switcher::Options& options) {
    switch (policy) {
    case Policy::Early: return std::make_unique<EarlyPolicy>(store);
    case Policy::Random: return std::make_unique<RandomPolicy>(options);
    case Policy::Late: break;
    }
    return std::make_unique<LatePolicy>();
}

} // namespace switchplane
