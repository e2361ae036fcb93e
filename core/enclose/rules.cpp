#include "enclose/rules.h"

#include "algebra/piecewise.h"
#include "base/collections.h"
#include "model/hybrid_program.h"

#include <cmath>

namespace switchplane {

namespace {

Substitution rationalParameters(const System& system, const ExactStart& start) {
    Substitution values = start.rationals();
    std::erase_if(values, [&](const auto& value) { return !indexNamed(system.parameters, value.first); });
    return values;
}

std::vector<std::string> enclosedNames(const System& system, const Substitution& fixed) {
    std::vector<std::string> names = system.variables;
    if (!system.clock.empty())
        names.push_back(system.clock);
    for (const System::Parameter& parameter : system.parameters)
        if (!fixed.contains(parameter.name))
            names.push_back(parameter.name);
    return names;
}

Substitution flagValue(const System& system, const KnownState& state) {
    return system.flag.empty() ? Substitution() : Substitution{{system.flag, state.exact.at(system.flag)}};
}

} // namespace

ExecutionRules::ExecutionRules(const System& system, const Formula& safe, const ExactStart& start)
    : start_(start), parameters_(rationalParameters(system, start)),
      system_(mapTerms(system, [&](const Term& term) { return substitute(term, parameters_); })),
      unsafe_(!substitute(safe, parameters_)), names_(enclosedNames(system, parameters_)), surfaces_(names_) {
    const LoopShape shape = loopShape(system_);
    domains_ = shape.domains;
    init_ = pathsThrough(shape.init);
    controller_ = pathsThrough(shape.controller);
}

std::vector<Term> ExecutionRules::ratesOf(size_t mode) const {
    std::vector<Term> rates = system_.modes[mode].field;
    if (!system_.clock.empty())
        rates.emplace_back(1);
    rates.resize(names_.size());
    return rates;
}

SignFormula ExecutionRules::inMode(const Formula& formula, size_t mode) {
    return surfaces_.compile(system_.flag.empty() ? formula : substitute(formula, {{system_.flag, modeNumber(mode)}}));
}

SignFormula ExecutionRules::passage(size_t from, size_t to) {
    const Formula chosen =
        system_.flag.empty() ? Formula(true) : Formula::compare(Term::named(system_.flag), Signs::Zero, modeNumber(to));
    return inMode(Formula::any(mapped(controller_,
                                      [&](const ProgramPath& path) {
                                          return path.condition & substitute(chosen & domains_[to], path.assigned);
                                      })),
                  from);
}

bool ExecutionRules::isZero(const Term& term, const KnownState& state) {
    if (contains(state.zeros, term))
        return true;
    const Term rest = substitute(term, state.exact);
    const auto zeros = mapped(state.zeros, [&](const Term& zero) { return substitute(zero, state.exact); });
    return surfaces_.followsFrom(rest, zeros) || (state.start != nullptr && state.start->isZero(rest));
}

Signs ExecutionRules::signsOf(const Term& term, const KnownState& state) {
    const Ball value = TaylorTape({term}, names_).over(state.set.box()).front();
    return value.isFinite() && !isDefinite(value.signs()) && isZero(term, state) ? Signs::Zero : value.signs();
}

SurfaceSigns ExecutionRules::signsFor(const SignFormula& formula, const KnownState& state) {
    SurfaceSigns signs;
    for (const size_t surface : surfacesIn(formula)) {
        const Signs rough = state.sides.contains(surface)
                                ? state.sides.at(surface)
                                : surfaces_[surface].value.over(state.set.box()).front().signs();
        signs.emplace(surface, isDefinite(rough) ? rough : signsOf(surfaces_[surface].term, state));
    }
    return signs;
}

bool ExecutionRules::holds(const SignFormula& formula, const KnownState& state) {
    return truthFor(formula, signsFor(formula, state)).value_or(false);
}

void ExecutionRules::setClock(const Term& value, KnownState& state) const {
    const size_t clock = system_.variables.size();
    std::vector<Term> terms = mapped(names_, Term::named);
    terms[clock] = value;
    state.set.map(TaylorTape(terms, names_).over(state.set.centre()),
                  TaylorTape(slopesOf(terms, names_), names_).over(state.set.box()));
    const Term exact = substitute(value, state.exact);
    std::erase_if(state.zeros, [&](const Term& zero) { return namesIn(zero).contains(system_.clock); });
    std::erase_if(state.sides,
                  [&](const auto& side) { return namesIn(surfaces_[side.first].term).contains(system_.clock); });
    if (namesIn(exact).empty()) {
        state.exact.insert_or_assign(system_.clock, exact);
        return;
    }
    state.exact.erase(system_.clock);
    state.start = nullptr;
    if (!namesIn(value).contains(system_.clock))
        state.zeros.push_back(Term::named(system_.clock) - value);
}

std::optional<KnownState> ExecutionRules::after(const ProgramPath& path, KnownState state) {
    const Substitution flag = flagValue(system_, state);
    if (!holds(surfaces_.compile(substitute(path.condition, flag)), state))
        return std::nullopt;
    for (const auto& [name, assigned] : path.assigned) {
        const Term value = substitute(assigned, flag);
        if (name == system_.flag && value.isNumber())
            state.exact.insert_or_assign(name, value);
        else if (name == system_.clock && !isPiecewise(value) &&
                 TaylorTape({value}, names_).over(state.set.box()).front().isFinite())
            setClock(value, state);
        else
            return std::nullopt;
    }
    return state;
}

std::optional<size_t> ExecutionRules::modeOf(const KnownState& state) const {
    const Rational& flag = state.exact.at(system_.flag).number();
    const bool isMode = isInteger(flag) && flag >= 1 && flag <= system_.modes.size();
    return isMode ? std::optional(flag.get_num().get_ui() - 1) : std::nullopt;
}

double ExecutionRules::clockOf(const KnownState& state) const {
    return roughValue(state.set.centre()[system_.variables.size()]);
}

std::optional<KnownState> ExecutionRules::control(const PlannedLeg& leg, std::vector<KnownState> states) {
    if (system_.flag.empty())
        return !states.empty() && holds(domainOf(leg.mode), states[0]) ? std::optional(states[0]) : std::nullopt;
    constexpr size_t mostRounds = 64;
    const double clockTolerance = 1e-5 * (std::abs(leg.clock) + leg.end);
    std::ranges::stable_partition(states, [&](const KnownState& state) { return modeOf(state) == leg.mode; });
    // A mode may be followed for no time at all, after which the controller runs again.
    for (size_t i = 0; i < std::min(states.size(), mostRounds); ++i) {
        for (const ProgramPath& path : controller_) {
            auto next = after(path, states[i]);
            const auto mode = next ? modeOf(*next) : std::nullopt;
            if (!mode || !holds(domainOf(*mode), *next))
                continue;
            if (mode == leg.mode && std::abs(clockOf(*next) - leg.clock) <= clockTolerance)
                return next;
            if (std::ranges::none_of(states, [&](const KnownState& seen) {
                    return modeOf(seen) == mode && clockOf(seen) == clockOf(*next);
                }))
                states.push_back(*next);
        }
    }
    return std::nullopt;
}

std::optional<KnownState> ExecutionRules::begin(const PlannedLeg& leg) {
    if (!system_.flag.empty() && !start_.rationals().contains(system_.flag))
        return std::nullopt;
    const KnownState first{.set =
                               StateSet(mapped(names_, [&](const std::string& name) { return start_.valueOf(name); })),
                           .exact = start_.rationals(),
                           .start = &start_};
    std::vector<KnownState> states;
    for (const ProgramPath& path : init_)
        if (auto state = after(path, first))
            states.push_back(*state);
    return control(leg, std::move(states));
}

std::optional<KnownState> ExecutionRules::switchTo(const PlannedLeg& leg, const KnownState& state) {
    return control(leg, {state});
}

} // namespace switchplane
