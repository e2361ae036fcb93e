#include "verify/check.h"

#include "base/input_error.h"
#include "model/hybrid_program.h"
#include "verify/conditions.h"
#include "verify/invariance.h"
#include "verify/report.h"
#include "verify/safety.h"

namespace switchplane {

namespace {

CheckResult dispatch(const System& system, CheckId id, const Effort& effort) {
    switch (id.kind) {
    case CheckId::Kind::Coverage: return checkCoverage(system, effort);
    case CheckId::Kind::NoJumps: return checkNoJumps(system, id.index, effort);
    case CheckId::Kind::NoStuckStates: return checkNoStuckStates(system, effort);
    case CheckId::Kind::Invariant:
        return checkInvariant(system, system.invariants[id.index].formula, standingFacts(system), effort);
    case CheckId::Kind::Safety: break;
    }
    return checkSafety(system, system.safeties[id.index], effort);
}

} // namespace

std::optional<Message> requireSatisfiableAssumptions(const System& system, const Effort& effort) {
    const Effort quiet{effort.deadline, {}, nullptr, false};
    Formula assumed;
    for (const System::Parameter& parameter : system.parameters) {
        assumed = assumed & parameter.assumption.value_or(Formula(true));
        const Decision nothingSatisfies = decideFormula(assumed, symbolsOf(system), quiet);
        if (nothingSatisfies.verdict == Verdict::Proved) {
            InputError error(
                say("no value of %1 satisfies its assumption, so everything would be proved", parameter.name));
            error.field = "parameters." + parameter.name + ".assume";
            throw InputError(error);
        }
        if (nothingSatisfies.verdict == Verdict::Unknown && &parameter == &system.parameters.back())
            return say("No parameter values were found that surely meet the assumptions.");
    }
    return std::nullopt;
}

CheckResult runCheck(const System& system, CheckId id, const Effort& effort) {
    const Stopwatch watch;
    CheckResult result;
    try {
        const auto doubt = requireSatisfiableAssumptions(system, effort);
        result = doubt ? unknownBecause(*doubt) : dispatch(system, id, effort);
    } catch (const TooLarge&) {
        result = unknownBecause(say("A term is too large to expand."));
    } catch (const InputError& error) {
        if (!error.field.empty())
            throw;
        result = unknownBecause(say("A term cannot be worked with: %1.", error.message));
    }
    result.seconds = watch.seconds();
    return result;
}

} // namespace switchplane
