#include "model/system.h"

#include "algebra/functions.h"
#include "algebra/piecewise.h"
#include "algebra/unscaled.h"
#include "base/collections.h"
#include "base/input_error.h"
#include "base/limits.h"
#include "base/overloaded.h"

#include <utility>

namespace switchplane {

namespace {

/// A run whose input follows a smooth `value` could not pass from such a piece to the next.
bool isOpenIn(const Piece& piece, const std::vector<std::string>& inputs) {
    return std::ranges::any_of(comparisonsIn(piece.condition()), [&](const Formula& comparison) {
        return isStrict(comparison.signs()) &&
               std::ranges::any_of(namesIn(comparison), [&](const auto& name) { return contains(inputs, name); });
    });
}

/// Comparisons that follow a false one may divide by zero.
bool becomesFalse(const Formula& condition, const std::function<Term(const Term&)>& replacement) {
    return std::ranges::any_of(conjuncts(condition),
                               [&](const Formula& part) { return mapTerms(part, replacement).isFalse(); });
}

} // namespace

std::vector<std::string> System::stateNames() const {
    std::vector<std::string> names = variables;
    append(names, mapped(inputs, &Input::name));
    for (const std::string& extra : {time, clock, flag})
        if (!extra.empty())
            names.push_back(extra);
    return names;
}

std::vector<Term> System::stateRates(size_t mode) const {
    std::vector<Term> rates = modes[mode].field;
    rates.resize(rates.size() + inputs.size());
    if (!time.empty())
        rates.emplace_back(1);
    if (!clock.empty())
        rates.emplace_back(1);
    if (!flag.empty())
        rates.emplace_back(0);
    return rates;
}

bool System::isStateContinuous() const {
    bool jumps = std::ranges::any_of(automaton.transitions, [](const Transition& each) { return !each.reset.empty(); });
    const auto note = [&](const Program& step) {
        jumps = jumps || (step.kind == Program::Kind::Assignment && contains(variables, step.targets[0]));
    };
    if (automaton.controller) {
        forEachStep(automaton.controller->init, note);
        forEachStep(automaton.controller->step, note);
    }
    return !jumps;
}

bool System::hasForcedTransitions() const {
    return std::ranges::any_of(automaton.transitions, [](const Transition& each) { return each.when.has_value(); });
}

std::vector<Transition> System::transitionsFrom(size_t mode) const {
    std::vector<Transition> leaving;
    for (size_t to = 0; automaton.dwell && to < modes.size(); ++to)
        if (to != mode)
            leaving.push_back({.from = mode, .to = to, .shortestStay = *automaton.dwell});
    for (const Transition& transition : automaton.transitions)
        if (transition.from == mode)
            leaving.push_back(transition);
    return leaving;
}

Formula System::stayingIn(size_t mode) const {
    const std::optional<Term>& longest = modes[mode].longestStay;
    return longest ? modes[mode].domain & Formula::compare(Term::named(clock), Signs::NonPositive, *longest)
                   : modes[mode].domain;
}

Substitution System::effectOf(const Transition& transition) const {
    Substitution effect = transition.reset;
    if (!flag.empty())
        effect.insert({{clock, 0}, {flag, Rational(transition.to + 1)}});
    return effect;
}

Formula System::enabling(const Transition& transition) const {
    const Formula isDue = transition.shortestStay.isNumber(0)
                              ? Formula(true)
                              : Formula::compare(Term::named(clock), Signs::NonNegative, transition.shortestStay);
    return transition.guard & isDue &
           splitIntoCases(substitute(modes[transition.to].domain & region, effectOf(transition)));
}

Formula System::assumptions() const {
    Formula all;
    for (const Parameter& parameter : parameters)
        all = all & parameter.assumption.value_or(Formula(true));
    return all;
}

Formula System::inputAssumptions() const {
    return Formula::all(mapped(inputs, &Input::assumption));
}

bool System::isUnsplit(size_t mode) const {
    std::vector<Term> terms = modes[mode].field;
    for (const Formula& comparison : comparisonsIn(modes[mode].domain & region))
        append(terms, {comparison.left(), comparison.right()});
    if (std::ranges::none_of(terms, isPiecewise))
        return false;
    const std::vector<std::string> state = stateNames();
    bool moves = false;
    for (const Term& term : terms) {
        forEachSubterm(term, [&](const Term& part) {
            const Continuity continuity =
                part.kind() == Term::Kind::Call ? rulesOf(part.function()).continuity : Continuity::Smooth;
            if (continuity == Continuity::Jump || (continuity == Continuity::Kink && switchesByDomains()))
                moves = moves || std::ranges::any_of(namesIn(unscaled(surfaceOf(part)).term),
                                                     [&](const std::string& name) { return contains(state, name); });
        });
    }
    return moves;
}

Splitting System::splitting() const {
    Splitting splitting{.held = mapped(inputs, &Input::name),
                        .fixed = fixedValues(*this),
                        .kinks = switchesByDomains() ? Kinks::All : Kinks::Jumps};
    if (!flag.empty())
        splitting.held.push_back(flag);
    for (const std::string& name : stateNames())
        if (!contains(splitting.held, name))
            splitting.moving.push_back(name);
    return splitting;
}

System withPieces(System system, size_t most) {
    if (!system.switchesByDomains())
        return system;
    const Splitting splitting = system.splitting();
    const std::vector<System::Mode> wholes = std::exchange(system.modes, {});
    Names taken;
    for (const System::Mode& mode : wholes)
        taken.insert(mode.name);
    for (size_t i = 0; i < wholes.size(); ++i) {
        const System::Mode& mode = wholes[i];
        const bool isFinite = std::ranges::any_of(mode.field, isPiecewise) &&
                              std::ranges::none_of(mode.field, [](const Term& rate) { return holdsSteps(rate); });
        const size_t room = limits::modes - system.modes.size() - (wholes.size() - i - 1);
        auto pieces = isFinite ? piecesUpTo(std::min(most, room), mode.field, splitting) : std::nullopt;
        if (pieces && std::ranges::any_of(*pieces, [&](const Piece& piece) { return isOpenIn(piece, splitting.held); }))
            pieces.reset();
        if (!pieces)
            system.modes.push_back(mode);
        for (size_t number = 0; pieces && number < pieces->size(); ++number) {
            const Piece& piece = (*pieces)[number];
            std::string name = mode.name + "_" + std::to_string(number + 1);
            while (taken.contains(name))
                name += "_";
            system.modes.push_back(
                {name, piece.terms(), mode.domain & piece.condition(), mode.lyapunov, mode.source, piece.condition()});
        }
    }
    return system;
}

System withAllPieces(const System& system) {
    return withPieces(system, limits::modes);
}

System mapTerms(System system, const std::function<Term(const Term&)>& replacement) {
    const Overloaded replace{[&](Term& term) { term = replacement(term); },
                             [&](Formula& formula) { formula = mapTerms(formula, replacement); },
                             [&](Program& program) { program = mapTerms(program, replacement); }};
    const auto replaceIfAny = [&](auto& optional) {
        if (optional)
            replace(*optional);
    };
    for (System::Parameter& parameter : system.parameters) {
        replaceIfAny(parameter.value);
        replaceIfAny(parameter.assumption);
    }
    for (System::Input& input : system.inputs) {
        replace(input.assumption);
        replaceIfAny(input.value);
    }
    for (System::Surface& surface : system.surfaces)
        replace(surface.term);
    replace(system.region);
    replaceIfAny(system.automaton.dwell);
    for (Transition& transition : system.automaton.transitions) {
        replace(transition.guard);
        replaceIfAny(transition.when);
        replace(transition.shortestStay);
        for (auto& [name, value] : transition.reset)
            replace(value);
    }
    if (auto& controller = system.automaton.controller) {
        replace(controller->init);
        replace(controller->step);
        replaceIfAny(controller->sample);
    }
    for (System::Mode& mode : system.modes) {
        // A branch needs no value where it does not apply, as in `if k != 0 then x/k else 0`.
        if (!mode.condition.isTrue() && becomesFalse(mode.condition, replacement)) {
            mode.field.assign(mode.field.size(), 0);
            mode.domain = mode.condition = Formula(false);
        }
        std::ranges::for_each(mode.field, replace);
        replace(mode.domain);
        replace(mode.condition);
        replaceIfAny(mode.lyapunov);
        replaceIfAny(mode.longestStay);
    }
    for (System::Invariant& invariant : system.invariants)
        replace(invariant.formula);
    for (System::Safety& safety : system.safeties) {
        replace(safety.initial);
        replace(safety.safe);
        replaceIfAny(safety.invariant);
    }
    replaceIfAny(system.lyapunov);
    return system;
}

namespace {

System withValues(System system, const Substitution& values) {
    if (values.empty())
        return system;
    std::erase_if(system.parameters,
                  [&](const System::Parameter& parameter) { return values.contains(parameter.name); });
    return mapTerms(std::move(system), [&](const Term& term) { return substitute(term, values); });
}

} // namespace

Substitution fixedValues(const System& system) {
    Substitution values;
    for (const System::Parameter& parameter : system.parameters)
        if (!parameter.assumption && parameter.value)
            values.emplace(parameter.name, substitute(*parameter.value, values));
    return values;
}

System withFixedValues(const System& system) {
    return withValues(system, fixedValues(system));
}

System withValuesAssumed(System system) {
    for (System::Parameter& parameter : system.parameters)
        if (!parameter.assumption && parameter.value)
            parameter.assumption = Formula::compare(Term::named(parameter.name), Signs::Zero, *parameter.value);
    return system;
}

Substitution parameterValues(const System& system, const Substitution& chosen) {
    Substitution values = chosen;
    for (const System::Parameter& parameter : system.parameters) {
        if (parameter.value) {
            values.emplace(parameter.name, substitute(*parameter.value, values));
        } else if (!values.contains(parameter.name)) {
            InputError error(say("found no value of %1 that meets its assumption; give it one", parameter.name));
            error.field = "parameters." + parameter.name + ".assume";
            throw InputError(error);
        }
    }
    return values;
}

System withAllValues(const System& system, const Substitution& chosen) {
    return withValues(system, parameterValues(system, chosen));
}

} // namespace switchplane
