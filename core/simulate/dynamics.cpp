#include "simulate/dynamics.h"

#include "base/collections.h"
#include "numeric/tame.h"

namespace switchplane {

Dynamics::Dynamics(System system, int direction)
    : system_(std::move(system)), direction_(direction), region_(system_.region, system_.stateNames()) {
    for (size_t mode = 0; mode < system_.modes.size(); ++mode)
        flows_.push_back(compile({mode}, rates(mode), system_.modes[mode].domain & system_.region));
    const auto* controlled = std::get_if<ControlledSwitching>(&system_.switching);
    if (controlled == nullptr)
        return;
    const auto decision = [&](const ProgramPath& path) {
        const auto after = [&](const std::string& name) { return substitute(Term::named(name), path.assigned); };
        return Decision{Condition(path.condition, system_.stateNames()),
                        Tape({after(system_.clock), after(system_.flag)}, system_.stateNames())};
    };
    init_ = mapped(pathsThrough(controlled->init), decision);
    controller_ = mapped(pathsThrough(controlled->controller), decision);
}

std::vector<Term> Dynamics::rates(size_t mode) const {
    return mapped(system_.stateRates(mode), [&](const Term& rate) { return direction_ * rate; });
}

Flow Dynamics::compile(const Motion& motion, const std::vector<Term>& rates, const Formula& domain) const {
    const std::vector<std::string> names = system_.stateNames();
    const std::vector<Term> summed = mapped(rates, withSummedConstants);
    Flow flow{.motion = motion, .field = Tape(summed, names), .domain = Condition(domain, names)};
    flow.stepped = SteppedField(summed, names, flow.field);
    return flow;
}

const Flow& Dynamics::derivedFlow(const std::string& key, const std::function<Flow()>& make) const {
    const std::lock_guard lock(mutex_);
    const auto known = derived_.find(key);
    return known != derived_.end() ? known->second : derived_.emplace(key, make()).first->second;
}

} // namespace switchplane
