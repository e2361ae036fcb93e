#include "simulate/dynamics.h"

#include "algebra/functions.h"
#include "algebra/piecewise.h"
#include "base/collections.h"
#include "numeric/tame.h"

namespace switchplane {

namespace {

/// A value may name other inputs.
Substitution valuesOfInputs(const System& system, const Names& replayed) {
    Substitution values;
    for (const System::Input& input : system.inputs) {
        if (!input.value || replayed.contains(input.name))
            continue;
        const Substitution added{{input.name, substitute(*input.value, values)}};
        for (auto& [name, value] : values)
            value = substitute(value, added);
        values.insert(*added.begin());
    }
    return values;
}

} // namespace

Dynamics::Dynamics(System system, int direction, const Names& replayed)
    : system_(std::move(system)), direction_(direction), names_(system_.stateNames()),
      movingNames_(system_.splitting().moving), inputValues_(valuesOfInputs(system_, replayed)),
      region_(system_.region, names_) {
    const bool inputsHavePieces = std::ranges::any_of(inputValues_, [&](const auto& input) {
        return system_.is<StateSwitching>() ? isPiecewise(input.second) : holdsJump(input.second);
    });
    for (size_t mode = 0; mode < system_.modes.size(); ++mode) {
        std::vector<Term>& rates =
            rates_.emplace_back(mapped(system_.stateRates(mode), [&](const Term& rate) { return direction_ * rate; }));
        if (!inputValues_.empty())
            append(rates, mapped(system_.inputs, [](const System::Input& input) { return Term::named(input.name); }));
        const Formula within = substitute(system_.modes[mode].domain & system_.region, inputValues_);
        flows_.push_back(
            compile({.motion = {mode},
                     .rates = mapped(rates, [&](const Term& rate) { return substitute(rate, inputValues_); }),
                     .within = within,
                     .key = std::to_string(mode)},
                    Condition(within, names_)));
        isLazy_.push_back(inputsHavePieces || system_.isUnsplit(mode));
        hasLazyModes_ = hasLazyModes_ || isLazy_.back();
        hasPieces_ = hasPieces_ || isLazy_.back() || !system_.modes[mode].condition.isTrue();
    }
    const auto* controlled = std::get_if<ControlledSwitching>(&system_.switching);
    if (controlled == nullptr)
        return;
    const auto decision = [&](const ProgramPath& path) {
        const auto after = [&](const std::string& name) { return substitute(Term::named(name), path.assigned); };
        return Decision{Condition(path.condition, names_), Tape({after(system_.clock), after(system_.flag)}, names_),
                        holdsSteps(path.condition) ? std::optional(path.condition) : std::nullopt};
    };
    init_ = mapped(pathsThrough(controlled->init), decision);
    controller_ = mapped(pathsThrough(controlled->controller), decision);
}

bool Dynamics::splits(Function function) const {
    const Continuity continuity = rulesOf(function).continuity;
    return continuity == Continuity::Jump || (continuity == Continuity::Kink && system_.is<StateSwitching>());
}

Flow Dynamics::compile(FlowTerms terms, Condition domain) const {
    Flow flow{std::move(terms)};
    const std::span<const Term> rates(flow.rates);
    const std::vector<Term> summed = mapped(rates.first(names_.size()), withSummedConstants);
    flow.field = Tape(summed, names_);
    flow.domain = std::move(domain);
    flow.slidOn = mapped(flow.slidGuards, [&](const Term& guard) { return Tape({guard}, names_); });
    flow.stepped = SteppedField(summed, names_, flow.field);
    if (rates.size() > names_.size())
        flow.inputs = Tape(mapped(rates.subspan(names_.size()), withClampedRoots), names_);
    return flow;
}

const Flow& Dynamics::derivedFlow(const std::string& key, const std::function<Flow()>& make) const {
    const std::lock_guard lock(mutex_);
    const auto known = derived_.find(key);
    return known != derived_.end() ? known->second : derived_.emplace(key, make()).first->second;
}

} // namespace switchplane
