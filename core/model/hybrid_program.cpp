#include "model/hybrid_program.h"

#include "algebra/piecewise.h"
#include "base/collections.h"
#include "base/overloaded.h"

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
    if (system.is<ControlledSwitching>() && (splits || !system.inputs.empty()))
        return Program::sequence({Program::test(flagIs(system, mode) & domain),
                                  {Program::Kind::Loop, {Program::sequence({inputChoice(system), flow})}}});
    return Program::sequence({Program::test(flagIs(system, mode)), flow});
}

} // namespace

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
    const std::vector<Formula> domains = mapped(system.modes, &System::Mode::domain);
    const Term clock = Term::named(system.clock);
    const Program resetClock = Program::assign(system.clock, 0);
    const auto choose = [&](size_t mode) { return Program::assign(system.flag, modeNumber(mode)); };
    const auto untimed = [&] { return LoopShape{system.clock.empty() ? Program() : resetClock, {}, domains}; };
    return match(
        system.switching, [&](ArbitrarySwitching) { return untimed(); }, [&](StateSwitching) { return untimed(); },
        [&](const SlowSwitching& slow) {
            const Program restart = Program::sequence({resetClock, Program::choice(forEachMode(system, choose))});
            return LoopShape{
                restart, Program::when(Formula::compare(clock, Signs::NonNegative, slow.dwell), restart, {}), domains};
        },
        [&](const PeriodicSwitching& periodic) {
            const auto advance = [&](size_t mode) {
                return Program::when(flagIs(system, mode) &
                                         Formula::compare(clock, Signs::Zero, periodic.durations[mode]),
                                     Program::sequence({resetClock, choose((mode + 1) % domains.size())}), {});
            };
            const auto inTime = [&](size_t mode) {
                return Formula::compare(clock, Signs::NonPositive, periodic.durations[mode]);
            };
            return LoopShape{Program::sequence({resetClock, choose(0)}), Program::choice(forEachMode(system, advance)),
                             forEachMode(system, inTime)};
        },
        [&](const ControlledSwitching& controlled) {
            return LoopShape{controlled.init, controlled.controller, domains};
        });
}

Program hybridProgram(const System& system, const Formula& loopInvariant, Jumps jumps) {
    const LoopShape shape = loopShape(system);
    const Program plant =
        Program::choice(forEachMode(system, [&](size_t mode) { return modeBranch(system, shape, mode, jumps); }));
    const Program body = Program::sequence(
        {shape.controller, system.is<ControlledSwitching>() ? Program() : inputChoice(system), plant});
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
