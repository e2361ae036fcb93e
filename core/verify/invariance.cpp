#include "verify/invariance.h"

#include "algebra/piecewise.h"
#include "base/collections.h"
#include "model/selectors.h"
#include "verify/graph_invariant.h"
#include "verify/loop_invariant.h"
#include "verify/report.h"
#include "verify/unsplit.h"

namespace switchplane {

std::vector<Violation> crossings(Problem& problem, const SignFormula& set, size_t field, Direction direction,
                                 const SignFormula& context) {
    std::map<size_t, Signs> falsifying;
    set.forEachAtom([&](size_t quantity, Signs signs) {
        if (!isStrict(signs))
            falsifying[quantity] = falsifying[quantity] | ~signs;
    });
    if (falsifying.empty())
        return {};
    const SignFormula leaves = context & set & problem.along(!set, field, direction) & problem.flows(field);
    std::vector<Violation> violations;
    for (const size_t boundary : problem.boundariesOf(set)) {
        if (!falsifying.contains(boundary))
            continue;
        const SignFormula turns = problem.along(SignFormula::atom(boundary, falsifying[boundary]), field, direction);
        problem.differentiateOnce(turns);
        violations.push_back(
            {SignFormula::atom(boundary, Signs::Zero) & turns & leaves.given(boundary, Signs::Zero), boundary, field});
    }
    return violations;
}

std::vector<Violation> exits(Problem& problem, const SignFormula& set, const SignFormula& domain, size_t field,
                             const SignFormula& start) {
    const auto within = [&](Direction direction) { return domain & problem.along(domain, field, direction); };
    std::vector<Violation> violations =
        crossings(problem, set, field, Direction::Ahead, within(Direction::Ahead) & start);
    append(violations, crossings(problem, !set, field, Direction::Behind,
                                 within(Direction::Behind) & problem.along(start, field, Direction::Behind)));
    return violations;
}

CheckResult checkInvariant(const System& system, const Formula& invariant, const Formula& facts, const Effort& effort,
                           const std::optional<Formula>& safe) {
    // A run could leave such a set at a jump, with no boundary to cross.
    if (holdsSteps(invariant))
        return unknownBecause(say("A set that is written with floor, mod or the like cannot be shown invariant."));
    if (holdsSteps(system.inputAssumptions()))
        return unknownBecause(say("An input's assumption that is written with floor, mod or the like cannot be used."));
    if (hasUnsplitModes(system))
        return checkEveryPiece(
            system,
            [&](const System& smooth, const Effort& part) {
                return checkInvariant(smooth, invariant, facts, part, safe);
            },
            effort);
    if (system.switchesByGuards())
        return checkGraphInvariant(system, invariant, facts, safe, effort);
    const Names names = namesIn(invariant & system.region);
    const bool namesClockOrFlag = names.contains(system.clock) || names.contains(system.flag);
    if (!system.anyModeMayFollow() || (!system.flag.empty() && namesClockOrFlag))
        return checkLoopInvariant(system, invariant, facts, effort);

    const auto domains = mapped(system.modes, [&](const System::Mode& mode) {
        return mode.domain & system.region & system.assumptions() & system.inputAssumptions() & facts;
    });
    std::vector<Formula> formulas = domains;
    formulas.push_back(invariant);
    Problem problem(symbolsOf(system), formulas, fieldsOf(system));
    const SignFormula set = problem.here(invariant);
    std::vector<Violation> violations;
    for (size_t mode = 0; mode < domains.size(); ++mode)
        append(violations, exits(problem, set, problem.here(domains[mode]), mode));

    Decision decision;
    CheckResult result = decideAndReport(problem, violations, system, effort, decision);
    if (result.verdict == Verdict::Proved)
        result.explanation = say("No run leaves the set.");
    if (result.verdict != Verdict::Refuted)
        return result;
    // Neither the set nor the fields depend on the clock and the flag of slow switching.
    if (!system.flag.empty())
        std::erase_if(result.witness, [&](const Coordinate& coordinate) {
            return coordinate.name == system.clock || coordinate.name == system.flag;
        });
    result.modes = {decision.violation.field};
    result.explanation =
        say("%1 leaves the set at %2.", listOfModes(result.modes, system), describeState(result.witness, system));
    return result;
}

} // namespace switchplane
