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
    std::vector<std::string> names = system.stateNames();
    std::erase(names, system.flag);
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
    const auto isSteady = [&](const std::string& name) {
        return indexNamed(system_.inputs, name) || indexNamed(system_.parameters, name);
    };
    for (const Formula& part : conjuncts(system_.inputAssumptions()))
        if (!std::ranges::all_of(namesIn(part), isSteady))
            movingAssumptions_ = movingAssumptions_ & part;
}

std::vector<Term> ExecutionRules::ratesOf(size_t mode) const {
    // The flag's rate is 0, like those of the parameters that take its place.
    std::vector<Term> rates = system_.stateRates(mode);
    rates.resize(names_.size());
    return rates;
}

Formula ExecutionRules::withFlag(const Formula& formula, size_t mode) const {
    return system_.flag.empty() ? formula : substitute(formula, {{system_.flag, modeNumber(mode)}});
}

SignFormula ExecutionRules::inMode(const Formula& formula, size_t mode) {
    return surfaces_.compile(withFlag(formula, mode));
}

/// An irrational parameter is not of the state: a run cannot choose a side of a jump that the parameter rests on.
Splitting ExecutionRules::splitting() const {
    const Splitting usual = system_.splitting();
    return {.moving = usual.moving, .held = usual.held, .splitsSteps = true};
}

Piece ExecutionRules::wholeOf(size_t mode) const {
    return {ratesOf(mode), splitting(), withFlag(domains_[mode] & system_.region, mode)};
}

SignFormula ExecutionRules::domainOf(const Piece& piece, size_t mode) {
    return inMode(piece.domain() & piece.condition() & movingAssumptions_, mode);
}

SignFormula ExecutionRules::domainOf(size_t mode, const KnownState& near) {
    return surfaces_.compile(stepsNear(near).closedCases(withFlag(domains_[mode] & system_.region, mode), splitting()));
}

SignFormula ExecutionRules::unsafeIn(size_t mode, const KnownState& near) {
    return surfaces_.compile(stepsNear(near).usualCases(withFlag(unsafe_, mode)));
}

SignFormula ExecutionRules::passage(size_t from, size_t to, const KnownState& near) {
    const Formula chosen =
        system_.flag.empty() ? Formula(true) : Formula::compare(Term::named(system_.flag), Signs::Zero, modeNumber(to));
    const Formula ways = Formula::any(mapped(controller_, [&](const ProgramPath& path) {
        return path.condition & substitute(chosen & domains_[to], path.assigned);
    }));
    return surfaces_.compile(stepsNear(near).usualCases(withFlag(ways, from)));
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

bool ExecutionRules::passes(const Formula& test, const KnownState& state) {
    return holds(surfaces_.compile(stepsNear(state).usualCases(substitute(test, flagValue(system_, state)))), state);
}

void ExecutionRules::assign(const std::string& name, const Term& value, KnownState& state) const {
    std::vector<Term> terms = mapped(names_, Term::named);
    terms[indexOf(names_, name).value()] = value;
    state.set.map(TaylorTape(terms, names_).over(state.set.centre()),
                  TaylorTape(slopesOf(terms, names_), names_).over(state.set.box()));
    const Term exact = substitute(value, state.exact);
    std::erase_if(state.zeros, [&](const Term& zero) { return namesIn(zero).contains(name); });
    std::erase_if(state.sides, [&](const auto& side) { return namesIn(surfaces_[side.first].term).contains(name); });
    if (namesIn(exact).empty()) {
        state.exact.insert_or_assign(name, exact);
        return;
    }
    state.exact.erase(name);
    state.start = nullptr;
    if (!namesIn(value).contains(name))
        state.zeros.push_back(Term::named(name) - value);
}

std::optional<KnownState> ExecutionRules::withInputs(const Substitution& values, KnownState state) {
    for (const auto& [name, value] : values)
        assign(name, value, state);
    return passes(system_.inputAssumptions(), state) ? std::optional(std::move(state)) : std::nullopt;
}

std::optional<KnownState> ExecutionRules::after(const ProgramPath& path, KnownState state) {
    const Substitution flag = flagValue(system_, state);
    if (!passes(path.condition, state))
        return std::nullopt;
    for (const auto& [name, assigned] : path.assigned) {
        const Term value = substitute(assigned, flag);
        if (name == system_.flag && value.isNumber())
            state.exact.insert_or_assign(name, value);
        else if (name == system_.clock && !isPiecewise(value) &&
                 TaylorTape({value}, names_).over(state.set.box()).front().isFinite())
            assign(name, value, state);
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
    return roughValue(state.set.centre()[indexOf(names_, system_.clock).value()]);
}

std::optional<KnownState> ExecutionRules::control(const PlannedLeg& leg, std::vector<KnownState> states) {
    if (system_.flag.empty())
        return !states.empty() && holds(domainOf(leg.mode, states[0]), states[0]) ? std::optional(states[0])
                                                                                  : std::nullopt;
    constexpr size_t mostRounds = 64;
    const double clockTolerance = 1e-5 * (std::abs(leg.clock) + leg.end);
    std::ranges::stable_partition(states, [&](const KnownState& state) { return modeOf(state) == leg.mode; });
    // A mode may be followed for no time at all, after which the controller runs again.
    for (size_t i = 0; i < std::min(states.size(), mostRounds); ++i) {
        for (const ProgramPath& path : controller_) {
            auto next = after(path, states[i]);
            const auto mode = next ? modeOf(*next) : std::nullopt;
            if (!mode || !holds(domainOf(*mode, *next), *next))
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

std::optional<KnownState> ExecutionRules::begin(const PlannedLeg& leg, const Substitution& inputs) {
    if (!system_.flag.empty() && !start_.rationals().contains(system_.flag))
        return std::nullopt;
    if (inputs.size() != system_.inputs.size() || (!system_.time.empty() && !start_.isZero(Term::named(system_.time))))
        return std::nullopt;
    const KnownState first{.set =
                               StateSet(mapped(names_, [&](const std::string& name) { return start_.valueOf(name); })),
                           .exact = start_.rationals(),
                           .start = &start_};
    std::vector<KnownState> states;
    for (const ProgramPath& path : init_)
        if (auto state = after(path, first))
            states.push_back(*state);
    // An assumption may name the clock and the flag, which `init` sets. The domain of a piece may name an input.
    for (KnownState& state : states)
        for (const auto& [name, value] : inputs)
            assign(name, value, state);
    auto state = control(leg, std::move(states));
    return state && passes(system_.inputAssumptions(), *state) ? state : std::nullopt;
}

std::optional<KnownState> ExecutionRules::switchTo(const PlannedLeg& leg, const KnownState& state) {
    return control(leg, {state});
}

} // namespace switchplane
