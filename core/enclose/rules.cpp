#include "enclose/rules.h"

#include "algebra/functions.h"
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

/// The path with the values that the simulated run gave to each `a := *`. Nothing if one of them was not kept.
std::optional<ProgramPath> withPlannedChoices(ProgramPath path, const PlannedLeg& leg, const System& system) {
    Substitution choices;
    for (size_t i = 0; i < leg.variables.size(); ++i) {
        const auto value = path.assigned.find(system.variables[i]);
        if (value != path.assigned.end() && value->second.kind() == Term::Kind::Name &&
            contains(path.chosen, value->second.name()) && std::isfinite(leg.variables[i]))
            choices.emplace(value->second.name(), shortestDecimal(leg.variables[i]));
    }
    if (choices.size() != path.chosen.size())
        return std::nullopt;
    path.condition = splitIntoCases(substitute(path.condition, choices));
    for (auto& [name, value] : path.assigned)
        value = substitute(value, choices);
    return path;
}

/// Whether the variables are about those that the simulated run had.
bool areAsPlanned(const std::vector<double>& variables, const PlannedLeg& leg) {
    // Far above a run's error, since this only tells a controller's choices apart.
    constexpr double share = 1e-5;
    double largest = 0;
    for (const double value : leg.variables)
        largest = std::max(largest, std::abs(value));
    for (size_t i = 0; i < leg.variables.size(); ++i)
        if (!(std::abs(variables[i] - leg.variables[i]) <= share * (largest + share)))
            return false;
    return true;
}

} // namespace

ExecutionRules::ExecutionRules(const System& system, const Formula& safe, const ExactStart& start)
    : start_(start), parameters_(rationalParameters(system, start)),
      system_(mapTerms(system, [&](const Term& term) { return substitute(term, parameters_); })),
      unsafe_(!substitute(safe, parameters_)), names_(enclosedNames(system, parameters_)), surfaces_(names_) {
    const LoopShape shape = loopShape(system_);
    domains_ = shape.domains;
    if (!system_.switchesByGuards()) {
        init_ = pathsThrough(shape.init);
        controller_ = pathsThrough(shape.controller);
    }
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

SignFormula ExecutionRules::passage(size_t from, const PlannedLeg& to, const KnownState& near) {
    const Formula chosen = system_.flag.empty()
                               ? Formula(true)
                               : Formula::compare(Term::named(system_.flag), Signs::Zero, modeNumber(to.mode));
    std::vector<Formula> ways;
    if (to.transition)
        ways.push_back(system_.enabling(system_.automaton.transitions[*to.transition]));
    for (const ProgramPath& path : controller_)
        if (const auto planned = withPlannedChoices(path, to, system_))
            ways.push_back(planned->condition &
                           splitIntoCases(substitute(chosen & domains_[to.mode], planned->assigned)));
    return surfaces_.compile(stepsNear(near).usualCases(withFlag(Formula::any(ways), from)));
}

std::vector<Trigger> ExecutionRules::triggersOf(size_t mode) {
    std::vector<Trigger> triggers;
    for (size_t i = 0; i < system_.automaton.transitions.size(); ++i)
        if (const Transition& transition = system_.automaton.transitions[i]; transition.from == mode && transition.when)
            triggers.push_back({i, inMode(*transition.when, mode)});
    return triggers;
}

bool ExecutionRules::forbids(size_t transition, const KnownState& state) {
    // A reset that leaves the region ends the run, and does not let it flow on.
    System unbounded = system_;
    unbounded.region = Formula(true);
    const Transition& asked = system_.automaton.transitions[transition];
    // On a jump of `floor` a domain is larger than its formula says.
    if (holdsSteps(unbounded.modes[asked.to].domain))
        unbounded.modes[asked.to].domain = Formula(true);
    return passes(!unbounded.enabling(asked), state);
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

/// The term with each kink and jump replaced by the piece that the state is shown to be on.
std::optional<Term> ExecutionRules::smoothAt(const Term& term, const KnownState& state) {
    if (!isPiecewise(term))
        return term;
    std::vector<Term> operands;
    for (const Term& operand : term.operands()) {
        const auto smooth = smoothAt(operand, state);
        if (!smooth)
            return std::nullopt;
        operands.push_back(*smooth);
    }
    const Term outer = term.withOperands(operands);
    if (!isPiecewise(outer))
        return outer;
    if (outer.isCallOf(Function::Floor)) {
        for (const Rational& step : stepsNear(state).valuesOf(outer))
            if (passes(Formula::compare(outer.operand(), Signs::NonNegative, step) &
                           Formula::compare(outer.operand(), Signs::Negative, Rational(step + 1)),
                       state))
                return step;
        return std::nullopt;
    }
    const Signs side = signsOf(surfaceOf(outer), state);
    if (side == Signs::Zero && outer.isCallOf(Function::Sign))
        return 0;
    if (side != Signs::Zero && !isDefinite(side))
        return std::nullopt;
    return rulesOf(outer.function()).onSide(outer, side == Signs::Negative ? -1 : 1);
}

/// All values are in terms of the state before.
void ExecutionRules::assign(const Substitution& values, KnownState& state) const {
    if (values.empty())
        return;
    const auto terms = mapped(names_, [&](const std::string& name) { return substitute(Term::named(name), values); });
    state.set.map(TaylorTape(terms, names_).over(state.set.centre()),
                  TaylorTape(slopesOf(terms, names_), names_).over(state.set.box()));
    const auto isTouched = [&](const Term& term) {
        return std::ranges::any_of(namesIn(term), [&](const std::string& name) { return values.contains(name); });
    };
    std::erase_if(state.zeros, isTouched);
    std::erase_if(state.sides, [&](const auto& side) { return isTouched(surfaces_[side.first].term); });
    const Substitution before = state.exact;
    for (const auto& [name, value] : values) {
        if (const Term exact = substitute(value, before); namesIn(exact).empty()) {
            state.exact.insert_or_assign(name, exact);
            continue;
        }
        state.exact.erase(name);
        state.start = nullptr;
        if (!isTouched(value))
            state.zeros.push_back(Term::named(name) - value);
    }
}

std::optional<KnownState> ExecutionRules::withInputs(const Substitution& values, KnownState state) {
    assign(values, state);
    return passes(system_.inputAssumptions(), state) ? std::optional(std::move(state)) : std::nullopt;
}

std::optional<KnownState> ExecutionRules::after(const ProgramPath& path, KnownState state) {
    const Substitution flag = flagValue(system_, state);
    if (!passes(path.condition, state))
        return std::nullopt;
    Substitution values;
    for (const auto& [name, assigned] : path.assigned) {
        const auto value = smoothAt(substitute(assigned, flag), state);
        if (!value || !TaylorTape({*value}, names_).over(state.set.box()).front().isFinite())
            return std::nullopt;
        values.emplace(name, *value);
    }
    const auto mode = values.extract(system_.flag);
    if (mode && !mode.mapped().isNumber())
        return std::nullopt;
    assign(values, state);
    if (mode)
        state.exact.insert_or_assign(system_.flag, mode.mapped());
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

std::vector<double> ExecutionRules::variablesOf(const KnownState& state) const {
    std::vector<double> values = mapped(state.set.centre(), roughValue);
    values.resize(system_.variables.size());
    return values;
}

std::optional<KnownState> ExecutionRules::take(const Transition& transition, const KnownState& state) {
    const Formula isDue = Formula::compare(Term::named(system_.clock), Signs::NonNegative, transition.shortestStay);
    if (modeOf(state) != transition.from)
        return std::nullopt;
    auto next = after({transition.guard & (transition.shortestStay.isNumber(0) ? Formula(true) : isDue),
                       system_.effectOf(transition)},
                      state);
    if (!next || !holds(domainOf(transition.to, *next), *next))
        return std::nullopt;
    next->armed.clear();
    return next;
}

std::optional<KnownState> ExecutionRules::startOfGraph(const PlannedLeg& leg, KnownState state,
                                                       const Substitution& inputs) {
    // A step of `floor` could turn a `when` with no surface to watch.
    const auto hasSteps = [](const Transition& transition) { return transition.when && holdsSteps(*transition.when); };
    if (modeOf(state) != leg.mode || system_.automaton.start.value_or(leg.mode) != leg.mode ||
        !start_.isZero(Term::named(system_.clock)) || std::ranges::any_of(system_.automaton.transitions, hasSteps))
        return std::nullopt;
    return holds(domainOf(leg.mode, state), state) ? withInputs(inputs, std::move(state)) : std::nullopt;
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
            const auto planned = withPlannedChoices(path, leg, system_);
            auto next = planned ? after(*planned, states[i]) : std::nullopt;
            const auto mode = next ? modeOf(*next) : std::nullopt;
            if (!mode || !holds(domainOf(*mode, *next), *next))
                continue;
            if (mode == leg.mode && std::abs(clockOf(*next) - leg.clock) <= clockTolerance &&
                areAsPlanned(variablesOf(*next), leg))
                return next;
            if (std::ranges::none_of(states, [&](const KnownState& seen) {
                    return modeOf(seen) == mode && clockOf(seen) == clockOf(*next) &&
                           (leg.variables.empty() || variablesOf(seen) == variablesOf(*next));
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
    if (system_.switchesByGuards())
        return startOfGraph(leg, first, inputs);
    std::vector<KnownState> states;
    for (const ProgramPath& path : init_)
        if (const auto planned = withPlannedChoices(path, leg, system_))
            if (auto state = after(*planned, first))
                states.push_back(*state);
    // An assumption may name the clock and the flag, which `init` sets. The domain of a piece may name an input.
    for (KnownState& state : states)
        assign(inputs, state);
    auto state = control(leg, std::move(states));
    return state && passes(system_.inputAssumptions(), *state) ? state : std::nullopt;
}

std::optional<KnownState> ExecutionRules::switchTo(const PlannedLeg& leg, const KnownState& state) {
    if (!system_.switchesByGuards())
        return control(leg, {state});
    return leg.transition ? take(system_.automaton.transitions[*leg.transition], state) : std::nullopt;
}

} // namespace switchplane
