#include "stability/stability.h"

#include "algebra/calculus.h"
#include "base/collections.h"
#include "base/input_error.h"
#include "base/text.h"
#include "language/printer.h"
#include "model/hybrid_program.h"
#include "stability/disturbed.h"
#include "stability/instability.h"
#include "stability/lyapunov_check.h"
#include "stability/lyapunov_search.h"
#include "stability/stay_functions.h"
#include "verify/invariance.h"
#include "verify/report.h"

namespace switchplane {

namespace {

/// The best that has been proved so far.
struct Evidence : Shown {
    std::vector<Term> functions;
    bool isForLinearParts = false;
};

/// What holds of the linear parts carries over only if it is asymptotic, and only near the origin.
Shown carriedOver(const Shown& ofLinearParts) {
    return ofLinearParts.strength >= Strength::LocallyAsymptotic
               ? Shown{Strength::LocallyAsymptotic, ofLinearParts.isConfirmed, ofLinearParts.theorem}
               : Shown();
}

class FunctionSearch {
public:
    FunctionSearch(const Plant& plant, const Deadline& deadline, const ProgressListener& progress,
                   InterimListener<Evidence> onBetter)
        : plant_(plant), deadline_(deadline), progress_(progress), onBetter_(std::move(onBetter)) {}

    void run() {
        consider({checkLyapunov(plant_, std::vector(plant_.modes.size(), plant_.squaredNorm()), deadline_.atMost(0.5)),
                  std::vector(plant_.modes.size(), plant_.squaredNorm())});
        const bool isLinear = hasLinearFields(plant_);
        const auto linear =
            isLinear && !plant_.isTimedOrJumps() &&
                    std::ranges::all_of(plant_.modes,
                                        [&](const Plant::Mode& mode) { return isCone(mode.domain, plant_); })
                ? std::nullopt
                : linearised(plant_);
        for (unsigned long degree = 2; degree <= 16 && best_ != Strength::GloballyAsymptotic && !deadline_.passed();
             degree += 2) {
            progress_(say("Looking for Lyapunov functions of degree %1", degree));
            try {
                if (isLinear || degree <= 8)
                    searchIn(plant_, degree, false);
                if (linear && best_ < Strength::LocallyAsymptotic)
                    searchIn(*linear, degree, true);
                if (degree == 2 && plant_.isTimedOrJumps() && best_ != Strength::GloballyAsymptotic)
                    tryByRates();
            } catch (const TooLarge&) {
                break;
            }
        }
    }

    /// For a plant with inputs: common functions are guessed on `guide`, and checked on the plant.
    void runGuidedBy(const std::optional<Plant>& guide) {
        const auto tryCommon = [&](const Term& function, const Deadline& deadline) {
            const std::vector functions(plant_.modes.size(), function);
            consider({checkLyapunov(plant_, functions, deadline), functions});
        };
        tryCommon(plant_.squaredNorm(), deadline_.share(0.1));
        const auto linear = guide && !hasLinearFields(*guide) ? linearised(*guide) : std::nullopt;
        for (unsigned long degree = 2;
             guide && degree <= 12 && best_ != Strength::GloballyAsymptotic && !deadline_.passed(); degree += 2) {
            progress_(say("Looking for Lyapunov functions of degree %1", degree));
            try {
                auto functions = searchLyapunov(*guide, {degree, true}, deadline_);
                if (!functions && linear && best_ < Strength::LocallyAsymptotic)
                    functions = searchLyapunov(*linear, {degree, true}, deadline_);
                if (functions)
                    tryCommon(functions->front(), deadline_.share(0.5));
            } catch (const TooLarge&) {
                break;
            }
        }
    }

private:
    void consider(const Evidence& evidence) {
        if (evidence.strength <= best_)
            return;
        best_ = evidence.strength;
        bestFunctions_ = evidence.functions;
        onBetter_(evidence);
    }

    void searchIn(const Plant& plant, unsigned long degree, bool isLinearParts) {
        const Strength goal = isLinearParts ? Strength::LocallyAsymptotic : Strength::GloballyAsymptotic;
        const auto found = [&](const Shown& shown, const std::vector<Term>& functions) {
            consider({isLinearParts ? carriedOver(shown) : shown, functions, isLinearParts});
        };
        const bool switchesAnywhere =
            !plant.isTimedOrJumps() && std::ranges::all_of(plant.transitions, [](const Plant::Transition& transition) {
                return transition.where.isTrue();
            });
        for (const bool isCommon : {true, false})
            if (best_ < goal && (isCommon || !switchesAnywhere))
                if (const auto functions = searchLyapunov(plant, {degree, isCommon}, deadline_))
                    found(checkLyapunov(plant, *functions, deadline_.share(0.3)), *functions);
        if (best_ < goal && plant.hasDwell() && hasLinearFields(plant))
            if (const auto functions = searchDwellFunctions(plant, degree, deadline_))
                found(checkDwellFunctions(plant, *functions, deadline_.share(0.5)),
                      mapped(*functions, &Polynomial::toTerm));
        if (degree > 2 || !plant.isTimedOrJumps())
            return;
        // Few lengths of stay mostly stand for all, and give the simplest functions.
        for (const size_t lengths : {size_t{6}, size_t{40}})
            if (const auto functions = best_ < goal ? searchStayFunctions(plant, lengths, deadline_) : std::nullopt)
                found(checkStayFunctions(plant, *functions, deadline_.share(0.3)),
                      mapped(*functions, &Polynomial::toTerm));
    }

    /// Rates do without linear fields, so they may make a local result global.
    void tryByRates() {
        std::vector<std::vector<Term>> guesses{std::vector(plant_.modes.size(), plant_.squaredNorm())};
        if (!bestFunctions_.empty())
            intern(guesses, bestFunctions_);
        intern(guesses, functionsOfModesAlone(plant_, deadline_.share(0.1)));
        for (const std::vector<Term>& functions : guesses)
            if (best_ != Strength::GloballyAsymptotic)
                consider({checkLyapunov(plant_, functions, deadline_.share(0.2)), functions});
    }

    const Plant& plant_;
    Deadline deadline_;
    const ProgressListener& progress_;
    InterimListener<Evidence> onBetter_;
    Strength best_ = Strength::None;
    std::vector<Term> bestFunctions_;
};

std::string methodOf(Theorem theorem) {
    switch (theorem) {
    case Theorem::FallingFunctions: return "lyapunov-functions";
    case Theorem::RateFunctions: return "rate-functions";
    case Theorem::DwellFunctions: return "dwell-functions";
    case Theorem::StayFunctions: break;
    }
    return "stay-functions";
}

StabilityResult resultOf(const Evidence& evidence) {
    if (evidence.strength == Strength::None)
        return {Stability::Unknown, false, say("No Lyapunov function and no diverging run was found.")};
    const bool isCommon =
        std::ranges::count(evidence.functions, evidence.functions.front()) == std::ssize(evidence.functions);
    StabilityResult result{evidence.strength == Strength::Stable ? Stability::Stable : Stability::AsymptoticallyStable,
                           evidence.strength == Strength::GloballyAsymptotic};
    result.isConfirmed = evidence.isConfirmed;
    result.method = methodOf(evidence.theorem);
    result.functions = mapped(evidence.functions, [](const Term& function) { return toString(function); });
    result.explanation = isCommon ? say("All modes share a Lyapunov function.")
                                  : say("Each mode has a Lyapunov function, and switching does not undo their fall.");
    if (evidence.theorem == Theorem::RateFunctions)
        result.explanation = say(
            "Each mode has a function, and around every cycle its decay outweighs what stays and transitions can add.");
    if (evidence.theorem == Theorem::StayFunctions)
        result.explanation = say("Each mode has a function, which is lower at each transition than at the one before.");
    if (evidence.isForLinearParts) {
        result.method += "-linearised";
        result.explanation =
            sentences({result.explanation, say("This is shown for the linear parts, so it holds near the origin.")});
    }
    return result;
}

/// The model's own functions: one set for the common function and one for those of the modes, as far as it has them.
std::vector<std::vector<Term>> candidatesOf(const System& system) {
    std::vector<std::vector<Term>> candidates;
    if (system.lyapunov)
        candidates.emplace_back(system.modes.size(), *system.lyapunov);
    if (std::ranges::any_of(system.modes, [](const System::Mode& mode) { return mode.lyapunov.has_value(); }))
        candidates.push_back(mapped(system.modes, [&](const System::Mode& mode) {
            return mode.lyapunov.value_or(system.lyapunov.value_or(Term::named("#missing")));
        }));
    return candidates;
}

/// Whether the linear parts have all the modes and transitions of the plant, and are no approximation of them.
bool isWhollyLinear(const Plant& plant, const Plant& linear) {
    const auto isEmpty = [](const Plant::Mode& mode) { return mode.domain.isFalse(); };
    return hasLinearFields(plant) && linear.transitions.size() == plant.transitions.size() &&
           std::ranges::count_if(linear.modes, isEmpty) == std::ranges::count_if(plant.modes, isEmpty) &&
           std::ranges::all_of(plant.transitions, [&](const Plant::Transition& transition) {
               return matrixOfReset(transition.reset, plant).has_value();
           });
}

CheckResult checkCandidate(const System& system, const Plant& plant, const std::vector<Term>& functions,
                           const Deadline& deadline, Evidence& best) {
    if (contains(functions, Term::named("#missing")))
        return unknownBecause(say("Some modes have no function."));
    Evidence evidence{checkLyapunov(plant, functions, deadline.share(0.6)), functions};
    // Functions that the search found and the user kept may rest on the other theorems.
    const auto linear = linearised(plant);
    const Ring ring(plant.variables);
    std::vector<Polynomial> forms;
    for (const Term& function : functions)
        if (const auto form = toPolynomial(function, ring))
            forms.push_back(*form);
    if (evidence.strength == Strength::None && linear && plant.hasDwell() && forms.size() == functions.size()) {
        const Shown shown = checkDwellFunctions(*linear, forms, deadline.share(0.5));
        const bool isWhole = isWhollyLinear(plant, *linear);
        evidence = {isWhole ? shown : carriedOver(shown), functions,
                    !hasLinearFields(plant) || (!isWhole && plant.isTimedOrJumps())};
    }
    if (evidence.strength < Strength::LocallyAsymptotic && plant.isTimedOrJumps() && forms.size() == functions.size()) {
        Evidence byStays{checkStayFunctions(plant, forms, deadline.share(0.3)), functions};
        if (byStays.strength == Strength::None && linear)
            byStays = {carriedOver(checkStayFunctions(*linear, forms, deadline.share(0.3))), functions, true};
        if (byStays.strength > evidence.strength)
            evidence = byStays;
    }
    if (evidence.strength > best.strength)
        best = evidence;
    if (evidence.strength != Strength::None)
        return {.verdict = Verdict::Proved,
                .explanation = say("The model's own functions show stability."),
                .isConfirmed = evidence.isConfirmed};
    const auto failure = refuteLyapunov(narrowedPlantOf(system), functions, deadline);
    if (!failure)
        return unknownBecause(say("The model's own functions could be neither proved nor refuted."));
    const Message where = failure->witness.empty() ? Message()
                                                   : say("That happens arbitrarily near the origin, and at %1.",
                                                         describeState(failure->witness, system));
    return {Verdict::Refuted,
            sentences({failure->description, where, say("This refutes the function, not stability.")}),
            failure->witness};
}

/// What evidence for one choice of the parameters shows for all of them.
Shown forAllValues(const Evidence& evidence, const Plant& plant, const Deadline& deadline) {
    if (evidence.strength == Strength::None || evidence.theorem == Theorem::DwellFunctions ||
        evidence.theorem == Theorem::StayFunctions)
        return {};
    if (!evidence.isForLinearParts)
        return checkLyapunov(plant, evidence.functions, deadline);
    const auto linear = linearised(plant);
    return linear ? carriedOver(checkLyapunov(*linear, evidence.functions, deadline)) : Shown();
}

std::string invariantSublevelSet(const System& system, const Evidence& evidence, const Effort& effort) {
    if (evidence.strength == Strength::None || effort.window.empty())
        return "";
    Substitution probe = parameterValues(system);
    for (const std::string& name : system.variables)
        probe.emplace(name, effort.window.contains(name) ? Rational(effort.window.at(name).size() / 5) : 0);
    double level = std::abs(approximate(substitute(evidence.functions.front(), probe)));
    const bool isCommon =
        std::ranges::count(evidence.functions, evidence.functions.front()) == std::ssize(evidence.functions);
    for (int attempt = 0; attempt < 5 && level > 0 && std::isfinite(level) && (isCommon || system.switchesByDomains());
         ++attempt, level /= 5) {
        std::vector<Formula> pieces;
        for (size_t mode = 0; mode < (isCommon ? 1 : system.modes.size()); ++mode)
            pieces.push_back(
                (isCommon ? Formula(true) : system.modes[mode].domain) &
                Formula::compare(evidence.functions[mode], Signs::NonPositive, simplestNear(level, level / 4)));
        const Deadline brief = effort.deadline.atMost(0.3);
        const CheckResult kept =
            checkInvariant(system, Formula::any(pieces), standingFacts(system), Effort::unseen(brief));
        if (kept.verdict == Verdict::Proved && seekAgreement(kept.proofs, brief) != Agreement::Disputed)
            return toString(Formula::any(pieces));
    }
    return "";
}

StabilityResult analyse(const System& system, const Effort& effort, const ProgressListener& progress,
                        const InterimListener<StabilityResult>& interim) {
    const Plant plant = plantOf(system);
    Evidence best;
    std::optional<CheckResult> candidate;
    for (const std::vector<Term>& functions : candidatesOf(system)) {
        progress(say("Checking the model's own functions"));
        if (!candidate || candidate->verdict != Verdict::Proved)
            candidate = checkCandidate(system, plant, functions, effort.deadline.share(0.3), best);
    }
    StabilityResult result;
    const auto adopt = [&](const StabilityResult& better, bool coversAllValues) {
        result = better;
        result.candidate = candidate;
        if (coversAllValues)
            result.sublevelSet = invariantSublevelSet(system, best, effort);
        else
            result.onlyAt = assumedValues(system);
        interim(result);
    };
    adopt(resultOf(best), true);
    if (best.strength == Strength::GloballyAsymptotic)
        return result;

    const System fixed = withAllValues(system);
    const Plant fixedPlant = system.parameters.empty() ? plant : plantOf(fixed);
    if (best.strength == Strength::None) {
        progress(say("Looking for a diverging run"));
        auto decided = fixed.inputs.empty() ? decidePeriodic(fixed, fixedPlant)
                                            : findInstabilityByInputs(fixed, effort.deadline.share(0.3));
        if (!decided && fixed.inputs.empty())
            decided = findInstability(fixed, narrowedPlantOf(fixed), effort.deadline.share(0.3));
        if (decided) {
            adopt(*decided, false);
            return result;
        }
    }
    FunctionSearch search(fixedPlant, effort.deadline.share(0.8), progress, [&](const Evidence& found) {
        const Evidence general{system.parameters.empty() ? Shown(found)
                                                         : forAllValues(found, plant, effort.deadline.share(0.3)),
                               found.functions, found.isForLinearParts};
        if (general.strength > best.strength)
            best = general;
        // Attraction at the given values says more than bare stability at all.
        const bool suffices = best.strength >= std::min(found.strength, Strength::LocallyAsymptotic);
        adopt(resultOf(suffices ? best : found), suffices);
    });
    if (fixedPlant.inputs.empty())
        search.run();
    else
        search.runGuidedBy(guideFor(fixed));
    return result;
}

} // namespace

StabilityResult analyseStability(const System& system, const Effort& effort, const ProgressListener& progress,
                                 const InterimListener<StabilityResult>& interim) {
    constexpr size_t mostModes = 256;
    if (system.modes.size() > mostModes)
        return {Stability::Unknown, false, say("Stability is analysed for at most %1 modes.", mostModes)};
    try {
        if (const auto doubt = requireSatisfiableAssumptions(system, effort))
            return {Stability::Unknown, false, *doubt};
        return analyse(system, effort, progress, interim);
    } catch (const TooLarge&) {
        return {Stability::Unknown, false, say("A term is too large to expand.")};
    } catch (const InputError& error) {
        if (!error.field.empty())
            throw;
        return {Stability::Unknown, false, say("A term cannot be worked with: %1.", error.message)};
    }
}

} // namespace switchplane
