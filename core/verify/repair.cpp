#include "verify/repair.h"

#include "algebra/piecewise.h"
#include "algebra/unscaled.h"
#include "base/collections.h"
#include "base/input_error.h"
#include "language/parser.h"
#include "language/printer.h"
#include "model/edits.h"
#include "model/model_scope.h"
#include "model/resolve.h"
#include "verify/check.h"
#include "verify/closure.h"
#include "verify/sliding_mode.h"

namespace switchplane {

namespace {

Formula writtenDomain(const Model& model, size_t mode) {
    return withoutNegation(typedDomain(model, mode));
}

bool needsNoJumps(const Model& model, size_t source, const Effort& effort) {
    const System system = withFixedValues(resolve(model));
    for (size_t mode = 0; mode < system.modes.size(); ++mode)
        if (system.modes[mode].source == source &&
            runFirstCheck(system, {CheckId::Kind::NoJumps, mode}, effort.share(0.25)).verdict != Verdict::Proved)
            return false;
    return true;
}

Model withDomain(Model model, size_t mode, const Formula& domain) {
    model.modes[mode].domain = toString(domain);
    return model;
}

/// Closes every strict comparison, which always suffices, and opens again each that no run crosses.
Formula closedWhereCrossed(const Formula& domain, const Model& model, size_t mode, const Effort& effort) {
    std::vector<Formula> closing = comparisonsIn(domain);
    std::erase_if(closing, [](const Formula& comparison) { return !isStrict(comparison.signs()); });
    const auto withClosed = [&](const std::vector<Formula>& chosen) {
        return mapComparisons(domain, [&](const Formula& comparison) {
            return contains(chosen, comparison) ? closed(comparison) : comparison;
        });
    };
    for (size_t i = closing.size(); i-- > 0 && closing.size() > 1;) {
        std::vector<Formula> fewer = closing;
        eraseAt(fewer, i);
        if (needsNoJumps(withDomain(model, mode, withClosed(fewer)), mode, effort))
            closing = fewer;
    }
    return withClosed(closing);
}

/// The most readable domain that closes the crossed boundaries and stays within the closure.
Formula closedDomain(const Model& model, size_t mode, const Effort& effort) {
    const System system = withValuesAssumed(resolve(model));
    const Formula domain = resolveFormula(model, toString(typedDomain(model, mode)));
    for (const Formula& spelling : {writtenDomain(model, mode), inFactors(domain, system)}) {
        Formula candidate = closedWhereCrossed(spelling, model, mode, effort);
        const Formula meaning = resolveFormula(model, toString(candidate));
        if (liesInClosure(meaning, domain, system, effort.deadline.share(0.2)) &&
            needsNoJumps(withDomain(model, mode, candidate), mode, effort))
            return candidate;
    }
    return withCrossings(domain, mode, system);
}

void closeDomain(Repair& repair, size_t mode, const Effort& effort) {
    if (needsNoJumps(repair.model, mode, effort))
        return;
    repair.model = withDomain(repair.model, mode, closedDomain(repair.model, mode, effort));
    repair.changes.push_back(
        say("The domain of %1 becomes %2.", repair.model.modes[mode].name, repair.model.modes[mode].domain));
}

Formula widened(const Formula& comparison, const Term& width) {
    const Term& left = comparison.left();
    const Term& right = comparison.right();
    const Formula notBelow = overlap(comparison.signs(), Signs::Negative)
                                 ? Formula(true)
                                 : Formula::compare(left, Signs::NonNegative, right - width);
    const Formula notAbove = overlap(comparison.signs(), Signs::Positive)
                                 ? Formula(true)
                                 : Formula::compare(left, Signs::NonPositive, right + width);
    return notBelow & notAbove;
}

bool mayBeFlat(const Term& term, const System& system) {
    constexpr size_t mostPiecesSeen = 64;
    const Splitting splitting = system.splitting();
    const auto pieces = piecesUpTo(mostPiecesSeen, {term}, splitting);
    return holdsJump(term) || !pieces ||
           (pieces->size() > 1 && std::ranges::any_of(*pieces, [&](const Piece& piece) {
                return std::ranges::none_of(namesIn(unscaled(piece.terms()[0]).term),
                                            [&](const auto& name) { return contains(splitting.moving, name); });
            }));
}

Formula widenedDomain(const Model& model, size_t mode, const System& system, const Term& width) {
    return mapComparisons(writtenDomain(model, mode), [&](const Formula& comparison) {
        const Term difference = resolveTerm(model, toString(comparison.difference()));
        // A condition on parameters is no boundary.
        if (std::ranges::none_of(system.stateNames(),
                                 [&](const auto& name) { return namesIn(difference).contains(name); }))
            return comparison;
        // A term such as max(x, 0) is flat on one side, which any margin would take in whole.
        const Formula smooth =
            mayBeFlat(difference, system) ? inFactors(resolveFormula(model, toString(comparison)), system) : comparison;
        return mapComparisons(smooth, [&](const Formula& part) { return widened(part, width); });
    });
}

void addHysteresis(Repair& repair, const std::string& width, const Effort& effort) {
    const double value = parseNumber(width);
    if (value <= 0)
        throw InputError(say("the width of the hysteresis must be positive"));
    Model& model = repair.model;
    for (size_t mode = model.modes.size(); mode-- > 0;)
        model = withSplitMode(model, mode, Kinks::Jumps);
    const Model narrow = model;
    const System system = resolve(narrow);
    const std::string name = freshName(model, "eps");
    model.parameters.push_back(
        {name, width, toString(shortestDecimal(value) / 50), toString(4 * shortestDecimal(value)), name + " > 0"});
    for (size_t i = 0; i < model.modes.size(); ++i) {
        Model::Mode& mode = model.modes[i];
        if (mode.domain.empty())
            continue;
        mode.domain = toString(widenedDomain(narrow, i, system, Term::named(name)));
        repair.changes.push_back(say("The domain of %1 becomes %2.", mode.name, mode.domain));
    }
    // A gap is bridged only by widths that are large enough, so the claim for all of them may be too much.
    const bool holdsForAll =
        runCheck(withFixedValues(resolve(model)), {CheckId::Kind::NoStuckStates}, effort.share(0.4)).verdict ==
        Verdict::Proved;
    if (!holdsForAll)
        model.parameters.back().assume.clear();
    repair.changes.push_back(holdsForAll
                                 ? say("The new parameter %1 = %2 is verified for every positive value.", name, width)
                                 : say("The new parameter %1 = %2 sets the width.", name, width));
}

void takeStock(Repair& repair, const RepairRequest& request, const Effort& effort) {
    const System system = withFixedValues(resolve(repair.model));
    repair.succeeded = true;
    for (const CheckId id : checksOf(system)) {
        if (!id.isCondition())
            continue;
        const CheckResult result = runCheck(system, id, effort.share(0.5));
        if (result.verdict == Verdict::Proved)
            continue;
        repair.remaining.push_back(result.verdict == Verdict::Refuted
                                       ? result.explanation
                                       : sentences({say("One condition could not be decided."), result.explanation}));
        const bool wasAimedAt = !request.hysteresis.empty() ||
                                (id.kind == CheckId::Kind::NoJumps && request.closeDomains) ||
                                (id.kind == CheckId::Kind::NoStuckStates && request.addSliding);
        repair.succeeded = repair.succeeded && !wasAimedAt;
    }
}

} // namespace

Repair repair(const Model& model, const RepairRequest& request, const Effort& effort) {
    if (model.switching.kind != SwitchingKind::State)
        throw InputError(say("only a model that switches by state has domains to repair"));
    if (request.addSliding && !model.inputs.empty())
        throw InputError(
            say("a sliding mode cannot be added to a model with inputs, since its domain would depend on them"));
    Repair result{model};
    for (size_t mode = 0; request.closeDomains && mode < model.modes.size(); ++mode)
        closeDomain(result, mode, effort);
    if (request.addSliding) {
        for (Model::Mode mode : slidingModes(resolve(result.model), effort.share(0.6))) {
            mode.name = freshName(result.model, "S");
            result.model.modes.push_back(mode);
            result.changes.push_back(say("The new mode %1 follows %2 where %3.", mode.name, mode.ode, mode.domain));
        }
    }
    if (!request.hysteresis.empty())
        addHysteresis(result, request.hysteresis, effort);
    takeStock(result, request, effort);
    return result;
}

} // namespace switchplane
