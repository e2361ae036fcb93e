#include "verify/check.h"

#include "base/collections.h"
#include "base/input_error.h"
#include "decide/second_opinion.h"
#include "model/field_reader.h"
#include "model/hybrid_program.h"
#include "model/selectors.h"
#include "verify/blocked_mode.h"
#include "verify/conditions.h"
#include "verify/invariance.h"
#include "verify/report.h"
#include "verify/safety.h"
#include "verify/unsplit.h"

namespace switchplane {

namespace {

/// A run is also stuck where an input's assumption on the state leaves it no value to hold. 0 is the one tried.
CheckResult ifInputsCanLast(CheckResult noneStuck, const System& system, const Effort& effort) {
    const std::vector<std::string> moving = system.splitting().moving;
    Substitution zeros;
    for (const System::Input& input : system.inputs)
        if (std::ranges::any_of(namesIn(input.assumption), [&](const auto& name) { return contains(moving, name); }))
            zeros.emplace(input.name, 0);
    if (noneStuck.verdict != Verdict::Proved || zeros.empty())
        return noneStuck;
    Formula broken(false);
    Formula others = system.region & system.assumptions() & standingFacts(system);
    for (const System::Input& input : system.inputs) {
        if (std::ranges::any_of(namesIn(input.assumption), [&](const auto& name) { return zeros.contains(name); }))
            broken = broken | !substitute(input.assumption, zeros);
        else
            others = others & input.assumption;
    }
    const Decision decision = decideFormula(broken & others, symbolsOf(system), effort);
    if (!decision.proof)
        return unknownBecause(say("The assumption on %1 depends on the state, and may leave no value that can be held.",
                                  zeros.begin()->first));
    noneStuck.proofs.push_back(*decision.proof);
    return noneStuck;
}

CheckResult dispatch(const System& system, CheckId id, const Effort& effort) {
    const auto noJumps = [&](const System& smooth, const Effort& part) { return checkNoJumps(smooth, id.index, part); };
    switch (id.kind) {
    case CheckId::Kind::Coverage:
        return hasUnsplitModes(system) ? checkCoverageOfPieces(system, effort) : checkCoverage(system, effort);
    case CheckId::Kind::NoJumps:
        return system.isUnsplit(id.index) ? checkEveryPiece(system, noJumps, effort) : noJumps(system, effort);
    case CheckId::Kind::NoStuckStates:
        if (system.switchesByGuards())
            return ifInputsCanLast(checkModeGoesOn(system, id.index, effort), system, effort);
        return ifInputsCanLast(hasUnsplitModes(system) ? checkNoStuckPieces(system, effort)
                                                       : checkNoStuckStates(system, effort),
                               system, effort);
    case CheckId::Kind::Invariant:
        return checkInvariant(system, system.invariants[id.index].formula, standingFacts(system), effort);
    case CheckId::Kind::Safety: break;
    }
    return checkSafety(system, system.safeties[id.index], effort);
}

/// The same refutation at the values that the parameters have now, if it can be had at once.
std::optional<CheckResult> atCurrentValues(const System& system, CheckId id, const Effort& effort) {
    constexpr double seconds = 0.25;
    if (!std::ranges::all_of(system.parameters, [](const System::Parameter& each) { return each.value.has_value(); }))
        return std::nullopt;
    const Effort brief = effort.until(effort.deadline.atMost(seconds));
    // Reading the model checked the values in floating point only.
    const Formula assumed = substitute(system.assumptions(), parameterValues(system));
    if (!decideFormula(assumed, symbolsOf(system), Effort::unseen(brief.deadline)).witness)
        return std::nullopt;
    std::vector<Query> queries;
    Effort apart = brief;
    apart.queries = effort.queries != nullptr ? &queries : nullptr;
    CheckResult result = dispatch(withAllValues(system), id, apart);
    if (result.verdict != Verdict::Refuted || result.run)
        return std::nullopt;
    append(result.witness, assumedValues(system));
    return result;
}

CheckResult decideCheck(const System& system, CheckId id, const Effort& effort) {
    const CheckResult result = dispatch(system, id, effort);
    const bool mayImprove = result.verdict == Verdict::Refuted && !result.run && !system.parameters.empty();
    return mayImprove ? atCurrentValues(system, id, effort).value_or(result) : result;
}

} // namespace

std::optional<Message> requireSatisfiableAssumptions(const System& system, const Effort& effort) {
    Effort doubting = Effort::unseen(effort.deadline);
    doubting.doubtsZ3 = true;
    Formula assumed;
    Verdict nothingSatisfies = Verdict::Refuted;
    const auto assume = [&](const std::string& table, const std::string& name, const Formula& assumption) {
        assumed = assumed & assumption;
        nothingSatisfies = decideFormula(assumed, symbolsOf(system), doubting).verdict();
        if (nothingSatisfies == Verdict::Proved)
            failAt(table + "." + name + ".assume",
                   say("no value of %1 satisfies its assumption, so everything would be proved", name));
    };
    for (const System::Parameter& parameter : system.parameters)
        assume("parameters", parameter.name, parameter.assumption.value_or(Formula(true)));
    for (const System::Input& input : system.inputs)
        assume("inputs", input.name, input.assumption);
    if (nothingSatisfies == Verdict::Unknown)
        return say("No parameter values were found that surely meet the assumptions.");
    return std::nullopt;
}

CheckResult runFirstCheck(const System& system, CheckId id, const Effort& effort) {
    const Stopwatch watch;
    CheckResult result;
    try {
        const auto doubt = requireSatisfiableAssumptions(system, effort);
        result = doubt ? unknownBecause(*doubt) : decideCheck(system, id, effort);
    } catch (const TooLarge&) {
        result = unknownBecause(say("A term is too large to expand."));
    } catch (const InputError& error) {
        if (!error.field.empty())
            throw;
        result = unknownBecause(say("A term cannot be worked with: %1.", error.message));
    }
    result.seconds = watch.seconds();
    result.isConfirmed =
        result.verdict == Verdict::Proved &&
        std::ranges::all_of(result.proofs, [](const Proof& proof) { return proof.premises().empty(); });
    if (result.verdict == Verdict::Proved && result.proofs.empty())
        throw std::logic_error("a claim was called proved without a proof");
    return result;
}

CheckResult runCheck(const System& system, CheckId id, const Effort& effort,
                     const InterimListener<CheckResult>& interim) {
    const Stopwatch watch;
    CheckResult result;
    // After a dispute the check is done again, now with each answer of Z3 doubted, which finds the counterexample.
    for (const bool doubtsZ3 : {false, true}) {
        Effort pass = effort;
        pass.doubtsZ3 = doubtsZ3;
        if (doubtsZ3 && pass.queries != nullptr)
            pass.queries->clear();
        result = runFirstCheck(system, id, pass);
        if (result.verdict != Verdict::Proved || result.isConfirmed)
            break;
        interim(result);
        const Agreement agreement = seekAgreement(result.proofs, effort.deadline.share(0.8));
        result.isConfirmed = agreement == Agreement::Confirmed;
        if (agreement != Agreement::Disputed)
            break;
        result = unknownBecause(solversDisagree());
        interim(result);
    }
    result.seconds = watch.seconds();
    return result;
}

} // namespace switchplane
