#include "model/hybrid_program.h"

#include "algebra/piecewise.h"
#include "base/collections.h"

namespace switchplane {

namespace {

Formula flagIs(const System& system, size_t mode) {
    return Formula::compare(Term::named(system.flag), Signs::Zero, modeNumber(mode));
}

template <class Make>
auto forEachMode(const System& system, Make make) {
    std::vector<decltype(make(0))> results;
    results.reserve(system.modes.size());
    for (size_t mode = 0; mode < system.modes.size(); ++mode)
        results.push_back(make(mode));
    return results;
}

Program inputChoice(const System& system) {
    return Program::sequence(mapped(system.inputs, [](const System::Input& input) {
        return Program{.kind = Program::Kind::Assignment, .targets = {input.name}};
    }));
}

/// The branch of the loop's choice that follows one mode within the region.
Program modeBranch(const System& system, const LoopShape& shape, size_t mode, Jumps jumps) {
    const Formula domain = shape.domains[mode] & system.region;
    const auto ode = [&](std::vector<Term> rates, const Formula& condition) {
        std::vector<std::string> names = system.stateNames();
        names.resize(names.size() - (system.flag.empty() ? 0 : 1));
        rates.resize(names.size());
        return Program{Program::Kind::Ode, {}, domain & condition & system.inputAssumptions(), names, rates};
    };
    const std::vector<Term> rates = system.stateRates(mode);
    const bool splits = jumps == Jumps::WrittenOut && (system.isUnsplit(mode) || std::ranges::any_of(rates, holdsJump));
    const Program flow =
        !splits ? ode(rates, Formula(true))
                : Program::choice(mapped(splitIntoPieces(rates, system.splitting()),
                                         [&](const Piece& piece) { return ode(piece.terms(), piece.condition()); }));
    if (system.flag.empty())
        return flow;
    // Inputs and pieces may change where a controller would not run, or would choose another mode.
    if (system.hasController() && (splits || !system.inputs.empty()))
        return Program::sequence({Program::test(flagIs(system, mode) & domain),
                                  {Program::Kind::Loop, {Program::sequence({inputChoice(system), flow})}}});
    return Program::sequence({Program::test(flagIs(system, mode)), flow});
}

/// The target's domain is tested by the ODE that follows.
Program taking(const Transition& transition, const System& system) {
    Formula condition = flagIs(system, transition.from) & transition.guard;
    if (!transition.shortestStay.isNumber(0))
        condition =
            condition & Formula::compare(Term::named(system.clock), Signs::NonNegative, transition.shortestStay);
    if (transition.when)
        condition = condition & edgeOf(*transition.when);
    Program reset;
    for (const auto& [name, value] : transition.reset) {
        reset.kind = Program::Kind::Assignment;
        reset.targets.push_back(name);
        reset.terms.push_back(value);
    }
    const Program enter =
        transition.to == transition.from ? Program() : Program::assign(system.flag, modeNumber(transition.to));
    return Program::sequence({Program::test(condition), reset, Program::assign(system.clock, 0), enter});
}

std::string spareNameFor(const std::string& variable, const System& system) {
    std::string name = "old" + std::to_string(indexOf(system.variables, variable).value() + 1);
    while (contains(system.stateNames(), name) || indexNamed(system.parameters, name) || indexNamed(system.modes, name))
        name.insert(0, "o");
    return name;
}

/// Assignments that are made together become a sequence. Where they use each other in a circle, a value is put by.
Program oneAtATime(Program program, const System& system) {
    for (Program& part : program.parts)
        part = oneAtATime(part, system);
    if (program.kind == Program::Kind::Sequence)
        return Program::sequence(program.parts);
    if (program.kind != Program::Kind::Assignment || program.targets.size() == 1)
        return program;
    std::vector<Program> steps;
    const auto isNeeded = [&](size_t index) {
        for (size_t other = 0; other < program.terms.size(); ++other)
            if (other != index && namesIn(program.terms[other]).contains(program.targets[index]))
                return true;
        return false;
    };
    while (!program.targets.empty()) {
        size_t next = 0;
        while (next + 1 < program.targets.size() && isNeeded(next))
            ++next;
        const std::string target = program.targets[next];
        const Term value = program.terms[next];
        if (isNeeded(next)) {
            const std::string spare = spareNameFor(target, system);
            steps.push_back(Program::assign(spare, Term::named(target)));
            for (Term& term : program.terms)
                term = substitute(term, {{target, Term::named(spare)}});
        }
        steps.push_back(Program::assign(target, value));
        eraseAt(program.targets, next);
        eraseAt(program.terms, next);
    }
    return Program::sequence(steps);
}

} // namespace

Formula edgeOf(const Formula& formula) {
    if (holdsSteps(formula))
        return Formula(true);
    const Formula plain = withoutNegation(formula);
    return plain.kind() == Formula::Kind::Comparison ? Formula::compare(plain.left(), Signs::Zero, plain.right())
                                                     : closed(plain) & closed(withoutNegation(!plain));
}

Term modeNumber(size_t mode) {
    return Rational(mode + 1);
}

Formula mapFlagValues(const Formula& formula, const std::string& flag,
                      const std::function<Term(const Term&)>& replacement) {
    const Term flagTerm = Term::named(flag);
    return mapComparisons(formula, [&](const Formula& comparison) {
        if (comparison.left() == flagTerm)
            return Formula::compare(flagTerm, comparison.signs(), replacement(comparison.right()));
        return comparison.right() == flagTerm
                   ? Formula::compare(flagTerm, mirrored(comparison.signs()), replacement(comparison.left()))
                   : comparison;
    });
}

Program mapFlagValues(Program program, const std::string& flag, const std::function<Term(const Term&)>& replacement) {
    program.formula = mapFlagValues(program.formula, flag, replacement);
    if (program.kind == Program::Kind::Assignment && program.targets[0] == flag)
        program.terms[0] = replacement(program.terms[0]);
    for (Program& part : program.parts)
        part = mapFlagValues(part, flag, replacement);
    return program;
}

std::function<Term(const Term&)> namingModes(std::vector<std::string> names) {
    return [names = std::move(names)](const Term& value) {
        const bool isMode =
            value.isNumber() && isInteger(value.number()) && value.number() >= 1 && value.number() <= names.size();
        return isMode ? Term::named(names[value.number().get_num().get_ui() - 1]) : value;
    };
}

LoopShape loopShape(const System& system) {
    const std::vector<Formula> domains = forEachMode(system, [&](size_t mode) { return system.stayingIn(mode); });
    const Automaton& automaton = system.automaton;
    const Term clock = Term::named(system.clock);
    const Program resetClock = Program::assign(system.clock, 0);
    const auto choose = [&](size_t mode) { return Program::assign(system.flag, modeNumber(mode)); };
    if (automaton.controller)
        return {automaton.controller->init, automaton.controller->step, domains};
    if (system.flag.empty())
        return {system.clock.empty() ? Program() : resetClock, {}, domains};
    if (automaton.dwell) {
        const Program restart = Program::sequence({resetClock, Program::choice(forEachMode(system, choose))});
        return {restart, Program::when(Formula::compare(clock, Signs::NonNegative, *automaton.dwell), restart, {}),
                domains};
    }
    if (system.followsSchedule()) {
        const auto advance = [&](const Transition& next) {
            return Program::when(flagIs(system, next.from) & Formula::compare(clock, Signs::Zero, next.shortestStay),
                                 Program::sequence({resetClock, choose(next.to)}), {});
        };
        return {Program::sequence({resetClock, choose(0)}), Program::choice(mapped(automaton.transitions, advance)),
                domains};
    }
    const auto startIn = [&](size_t mode) {
        const Formula domain = system.modes[mode].domain & system.region;
        return Program::sequence({choose(mode), domain.isTrue() ? Program() : Program::test(domain)});
    };
    std::vector<Program> choices =
        mapped(automaton.transitions, [&](const Transition& transition) { return taking(transition, system); });
    choices.emplace_back();
    return {Program::sequence({resetClock, automaton.start ? startIn(*automaton.start)
                                                           : Program::choice(forEachMode(system, startIn))}),
            Program::choice(choices), domains};
}

Program hybridProgram(const System& system, const Formula& loopInvariant, Jumps jumps) {
    const LoopShape shape = loopShape(system);
    const Program plant =
        Program::choice(forEachMode(system, [&](size_t mode) { return modeBranch(system, shape, mode, jumps); }));
    const Program body = Program::sequence(
        {oneAtATime(shape.controller, system), system.hasController() ? Program() : inputChoice(system), plant});
    return Program::sequence({startOf(system), {Program::Kind::Loop, {body}, loopInvariant}});
}

Program startOf(const System& system) {
    return Program::sequence(
        {system.time.empty() ? Program() : Program::assign(system.time, 0), loopShape(system).init});
}

Formula standingFacts(const System& system) {
    if (system.clock.empty())
        return Formula(true);
    const LoopShape shape = loopShape(system);
    bool onlyReset = true;
    forEachStep(Program::sequence({shape.init, shape.controller}), [&](const Program& step) {
        if (step.kind == Program::Kind::Assignment && step.targets[0] == system.clock)
            onlyReset &= step.terms[0].isNumber(0);
    });
    const Formula clockFact =
        (onlyReset ? Formula::compare(Term::named(system.clock), Signs::NonNegative) : Formula(true)) &
        (system.time.empty() ? Formula(true) : Formula::compare(Term::named(system.time), Signs::NonNegative));
    if (system.flag.empty())
        return clockFact;
    return clockFact & Formula::any(forEachMode(system, [&](size_t mode) { return flagIs(system, mode); }));
}

} // namespace switchplane
