#include "verify/conditions.h"

#include "base/collections.h"
#include "language/printer.h"
#include "model/hybrid_program.h"
#include "verify/invariance.h"
#include "verify/report.h"

namespace switchplane {

namespace {

std::vector<Formula> formulasOf(const System& system) {
    std::vector<Formula> formulas = mapped(system.modes, &System::Mode::domain);
    formulas.push_back(stateSpace(system));
    return formulas;
}

template <class Test>
std::vector<size_t> modesWhere(const System& system, Test test) {
    std::vector<size_t> modes;
    for (size_t mode = 0; mode < system.modes.size(); ++mode)
        if (test(mode))
            modes.push_back(mode);
    return modes;
}

void explainGap(Problem& problem, const System& system, const Point& point, CheckResult& result) {
    const Message state = describeState(result.witness, system);
    result.modes = modesWhere(
        system, [&](size_t mode) { return problem.holdsAt(problem.here(closed(system.modes[mode].domain)), point); });
    result.pitfall = result.modes.empty() ? Pitfall::Gap : Pitfall::OpenBoundary;
    result.explanation = result.modes.empty()
                             ? say("No mode applies at %1: the domains leave a gap there.", state)
                             : say("No mode applies at %1: it is on the open boundary of %2, which no domain includes.",
                                   state, listOfModes(result.modes, system));
}

/// A surface through the point that two of the modes cross in opposite directions.
bool explainSliding(Problem& problem, const System& system, const Point& point, const std::vector<size_t>& modes,
                    CheckResult& result) {
    for (const size_t mode : modes) {
        for (const size_t boundary : problem.boundariesOf(problem.here(system.modes[mode].domain))) {
            const Polynomial surface = problem.polynomials()[boundary];
            if (point.signsOf(surface) != Signs::Zero)
                continue;
            const auto leavingFor = [&](Signs side) {
                return std::ranges::find_if(modes, [&](size_t other) {
                    const SignFormula domain = problem.here(closed(system.modes[other].domain));
                    return problem.holdsAt(problem.along(SignFormula::atom(boundary, side), other, Direction::Ahead) &
                                               !domain.given(boundary, side) & domain.given(boundary, mirrored(side)),
                                           point);
                });
            };
            const auto down = leavingFor(Signs::Negative);
            const auto up = leavingFor(Signs::Positive);
            if (down == modes.end() || up == modes.end())
                continue;
            Term name = nameOfSurface(surface, problem.encoding(), system);
            if (namesIn(name).size() == 1 && name.kind() == Term::Kind::Product)
                name = Term::named(*namesIn(name).begin());
            result.modes = {std::min(*down, *up), std::max(*down, *up)};
            result.pitfall = Pitfall::SlidingSurface;
            result.explanation =
                say("Runs get stuck, as at %1. %2 both push into the surface %3 = 0, and no mode slides along it.",
                    describeState(result.witness, system), listOfModes(result.modes, system), toString(name));
            return true;
        }
    }
    return false;
}

void explainStuck(Problem& problem, const System& system, const Point& point, CheckResult& result) {
    const auto near = modesWhere(
        system, [&](size_t mode) { return problem.holdsAt(problem.here(closed(system.modes[mode].domain)), point); });
    if (explainSliding(problem, system, point, near, result))
        return;
    result.modes = modesWhere(
        system, [&](size_t mode) { return problem.holdsAt(problem.here(system.modes[mode].domain), point); });
    if (result.modes.empty()) {
        explainGap(problem, system, point, result);
        return;
    }
    result.pitfall = Pitfall::DeadEnd;
    result.explanation =
        say("Runs get stuck, as at %1. Following %2 leaves the domain at once, and no other mode takes over.",
            describeState(result.witness, system), listOfModes(result.modes, system));
}

} // namespace

Formula stateSpace(const System& system) {
    return system.region & system.assumptions() & system.inputAssumptions() & standingFacts(system);
}

Problem problemOfDomains(const System& system) {
    return {symbolsOf(system), formulasOf(system), fieldsOf(system)};
}

Term nameOfSurface(const Polynomial& polynomial, const Encoding& encoding, const System& system) {
    for (const System::Surface& surface : system.surfaces) {
        const auto named = toPolynomial(surface.term, encoding.ring());
        if (named && !named->isZero() && named->primitive() == polynomial.primitive())
            return Term::named(surface.name);
        if (named && !named->isZero() && named->primitive() == -polynomial.primitive())
            return -Term::named(surface.name);
    }
    return encoding.decode(polynomial);
}

CheckResult checkCoverage(const System& system, const Effort& effort) {
    Problem problem(symbolsOf(system), formulasOf(system));
    const SignFormula uncovered =
        problem.here(stateSpace(system) & !Formula::any(mapped(system.modes, &System::Mode::domain)));
    Decision decision;
    CheckResult result = decideAndReport(problem, {{uncovered, std::nullopt}}, system, effort, decision);
    if (result.verdict == Verdict::Proved)
        result.explanation = say("Every state has a mode.");
    if (result.verdict == Verdict::Refuted)
        explainGap(problem, system, *decision.witness, result);
    return result;
}

CheckResult checkNoJumps(const System& system, size_t mode, const Effort& effort) {
    const std::string& name = system.modes[mode].name;
    std::vector<std::vector<Term>> fields(mode + 1);
    fields[mode] = system.stateRates(mode);
    Problem problem(symbolsOf(system), {system.modes[mode].domain, stateSpace(system)}, fields);
    const SignFormula domain = problem.here(system.modes[mode].domain);
    const SignFormula space = problem.here(stateSpace(system));
    std::vector<Violation> violations = crossings(problem, !domain, mode, Direction::Ahead, space);
    append(violations, crossings(problem, !domain, mode, Direction::Behind, space));
    Decision decision;
    CheckResult result = decideAndReport(problem, violations, system, effort, decision);
    if (result.verdict == Verdict::Proved)
        result.explanation = say("%1 needs no infinitesimal jumps.", name);
    if (result.verdict != Verdict::Refuted)
        return result;
    result.modes = {mode};
    result.pitfall = Pitfall::OpenBoundary;
    const Message state = describeState(result.witness, system);
    result.explanation =
        problem.holdsAt(problem.along(domain, mode, Direction::Ahead), *decision.witness)
            ? say("%1 would enter its domain from %2, but that boundary is open, so a run would have to jump in.", name,
                  state)
            : say("%1 runs up to %2, but that boundary is open, so a run would have to jump out.", name, state);
    return result;
}

SignFormula stuckStates(Problem& problem, const System& system) {
    std::vector<SignFormula> stuck{problem.here(stateSpace(system))};
    for (size_t mode = 0; mode < system.modes.size(); ++mode)
        stuck.push_back(
            !(problem.along(problem.here(system.modes[mode].domain), mode, Direction::Ahead) & problem.flows(mode)));
    SignFormula all = SignFormula::all(stuck);
    problem.differentiateOnce(all);
    return all;
}

CheckResult checkNoStuckStates(const System& system, const Effort& effort) {
    Problem problem = problemOfDomains(system);
    Decision decision;
    CheckResult result =
        decideAndReport(problem, {{stuckStates(problem, system), std::nullopt}}, system, effort, decision);
    if (result.verdict == Verdict::Proved)
        result.explanation = say("From every state, some mode can go on.");
    if (result.verdict == Verdict::Refuted)
        explainStuck(problem, system, *decision.witness, result);
    return result;
}

} // namespace switchplane
