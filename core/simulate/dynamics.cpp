#include "simulate/dynamics.h"

#include "algebra/calculus.h"
#include "algebra/functions.h"
#include "algebra/piecewise.h"
#include "base/collections.h"
#include "model/hybrid_program.h"
#include "numeric/tame.h"

#include <span>
#include <utility>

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

/// h^3 <= 0 becomes h <= 0. A power has no slope on its edge, by which a rebound could be told.
Formula withoutPower(const Formula& comparison) {
    const Term term = comparison.difference();
    if (term.wholeExponent().value_or(0) < 2)
        return comparison;
    const bool isOdd = term.wholeExponent().value() % 2 == 1;
    const Signs aside = overlap(comparison.signs(), Signs::Positive) ? Signs::NonZero : Signs::None;
    return Formula::compare(term.operand(), isOdd ? comparison.signs() : (comparison.signs() & Signs::Zero) | aside);
}

} // namespace

Dynamics::Dynamics(System system, int direction, const Names& replayed)
    : system_(std::move(system)), direction_(direction), names_(system_.stateNames()),
      movingNames_(system_.splitting().moving), inputValues_(valuesOfInputs(system_, replayed)),
      region_(system_.region, names_) {
    const bool inputsHavePieces = std::ranges::any_of(inputValues_, [&](const auto& input) {
        return system_.switchesByDomains() ? isPiecewise(input.second) : holdsJump(input.second);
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
        const std::optional<Term>& longest = system_.modes[mode].longestStay;
        longestStays_.push_back(longest ? approximate(*longest) : infinity);
    }
    arrows_.resize(system_.modes.size());
    for (size_t i = 0; system_.switchesByGuards() && i < system_.automaton.transitions.size(); ++i)
        addArrow(i);
    if (const auto& controller = system_.automaton.controller) {
        init_ =
            mapped(pathsThrough(controller->init), [&](const ProgramPath& path) { return decisionOf(path, false); });
        controller_ =
            mapped(pathsThrough(controller->step), [&](const ProgramPath& path) { return decisionOf(path, true); });
    }
}

Dynamics::Test Dynamics::testOf(const Formula& formula, size_t number) const {
    return {Condition(mapComparisons(formula, withoutPower), names_),
            holdsSteps(formula) ? std::optional(formula) : std::nullopt, number};
}

Dynamics::Decision Dynamics::decisionOf(const ProgramPath& path, bool entersMode) const {
    if (path.chosen.empty())
        return {.test = testOf(path.condition), .effect = Assignment(path.assigned, names_)};
    std::vector<std::string> names = names_;
    const std::vector<size_t> slots = mapped(path.chosen, [&](const std::string& name) { return intern(names, name); });
    Formula fixed;
    Formula wanted;
    for (const Formula& part : conjuncts(path.condition)) {
        const bool isOpen =
            std::ranges::any_of(namesIn(part), [&](const std::string& name) { return contains(path.chosen, name); });
        (isOpen ? wanted : fixed) = (isOpen ? wanted : fixed) & part;
    }
    // The domain of the chosen mode is one more test.
    std::vector<Formula> entries;
    for (size_t mode = 0; entersMode && mode < flows_.size(); ++mode)
        entries.push_back(Formula::compare(Term::named(system_.flag), Signs::Zero, modeNumber(mode)) &
                          flows_[mode].within);
    if (entersMode)
        wanted = wanted & substitute(Formula::any(entries), path.assigned);
    return {.test = testOf(fixed),
            .chosen = slots.size(),
            .drawer = ValueDrawer(wanted, names, slots),
            .effect = Assignment(path.assigned, names)};
}

void Dynamics::addArrow(size_t index) {
    Transition transition = system_.automaton.transitions[index];
    // A stay is measured by the time of the run, which is more exact than the clock.
    const double shortestStay = approximate(std::exchange(transition.shortestStay, 0));
    Arrow arrow{.index = index,
                .to = transition.to,
                .shortestStay = shortestStay,
                .enabled = testOf(system_.enabling(transition), 2 * index),
                .effect = Assignment(system_.effectOf(transition), names_)};
    if (transition.when)
        arrow.when = testOf(*transition.when, 2 * index + 1);
    hasLazyModes_ = hasLazyModes_ || arrow.enabled.stepped || (arrow.when && arrow.when->stepped);
    arrows_[transition.from].push_back(std::move(arrow));
}

bool Dynamics::splits(Function function) const {
    const Continuity continuity = rulesOf(function).continuity;
    return continuity == Continuity::Jump || (continuity == Continuity::Kink && system_.switchesByDomains());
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
