#include "verify/safety.h"

#include "algebra/piecewise.h"
#include "base/collections.h"
#include "language/printer.h"
#include "model/hybrid_program.h"
#include "verify/graph_invariant.h"
#include "verify/graph_mode.h"
#include "verify/invariance.h"
#include "verify/report.h"
#include "verify/unsafe_run.h"

#include <utility>

namespace switchplane {

namespace {

/// The conjuncts, with each equation as its two halves, since often only one of them is kept.
std::vector<Formula> candidateParts(const Formula& formula) {
    std::vector<Formula> parts;
    for (const Formula& part : conjuncts(withoutNegation(formula))) {
        intern(parts, part);
        if (part.kind() == Formula::Kind::Comparison && part.signs() == Signs::Zero)
            for (const Signs half : {Signs::NonNegative, Signs::NonPositive})
                intern(parts, Formula::compare(part.left(), half, part.right()));
    }
    return parts;
}

/// The ways from a state of `initial` to the first state of an execution. In a graph that state is the first, so that
/// `initial` can name its mode.
std::vector<ProgramPath> waysToStart(const System& system) {
    return system.switchesByGuards() ? std::vector{ProgramPath{startsOfGraph(system)}}
                                     : pathsThrough(loopShape(system).init);
}

/// Holds wherever a domain does. On a jump of `floor` a domain is larger than its formula says.
Formula withoutSteps(const Formula& domain) {
    return mapComparisons(withoutNegation(domain), [](const Formula& comparison) {
        return holdsSteps(comparison) ? Formula(true) : comparison;
    });
}

/// An execution of a graph is always in the domain of its mode.
Formula inOwnDomain(const System& system) {
    std::vector<Formula> modes;
    for (size_t mode = 0; mode < system.modes.size(); ++mode)
        modes.push_back(Formula::compare(Term::named(system.flag), Signs::Zero, modeNumber(mode)) &
                        withoutSteps(system.stayingIn(mode)));
    return Formula::any(modes);
}

/// Most false claims fall to one of the first runs, which cost less than the search for an invariant.
constexpr size_t firstRuns = 12;
constexpr size_t laterRuns = 600;
constexpr double laterRunSeconds = 6;
/// A delay that does not show while editing.
constexpr double glanceSeconds = 0.15;

class SafetyCheck {
public:
    SafetyCheck(const System& system, const System::Safety& claim, const Effort& effort)
        : system_(system), claim_(claim), effort_(effort), init_(waysToStart(system)),
          region_(holdsSteps(system.region) ? Formula(true) : system.region), facts_(standingFacts(system)) {
        if (system.switchesByGuards() && holdsSteps(init_.front().condition)) {
            init_.front().condition = withoutSteps(init_.front().condition);
            areStartsExact_ = false;
        }
        // An init that puts something else in the flag must not hide the states that follow from the proof.
        const CheckResult established = holdsAfterInit(facts_, Effort::unseen(effort.deadline));
        proofsOfFacts_ = established.proofs;
        if (established.verdict != Verdict::Proved)
            facts_ = Formula(true);
    }

    CheckResult run() {
        CheckResult given;
        if (claim_.invariant) {
            given = prove(*claim_.invariant, effort_.share(0.6));
            if (given.verdict == Verdict::Proved)
                return given;
        }
        if (CheckResult start = holdsAfterInit(claim_.safe, effort_.share(0.3));
            start.verdict == Verdict::Refuted && region_ == system_.region && areStartsExact_) {
            std::erase_if(start.witness, [&](const Coordinate& part) { return indexNamed(system_.inputs, part.name); });
            const Message state = describeState(start.witness, system_);
            start.explanation = initAssignsVariables()
                                    ? say("From the initial state %1, init leads to an unsafe one.", state)
                                    : say("The initial state %1 is not safe.", state);
            return start;
        }
        if (auto proof = system_.switchesByGuards() ? proofAtAGlance() : std::nullopt)
            return *proof;
        UnsafeRunSearch search(system_, claim_, effort_.window);
        auto refutation = search.tryRuns(firstRuns, effort_.deadline.share(0.1));
        if (refutation && refutation->isEnclosed)
            return *refutation;
        // A proof outranks a run in floating point.
        if (auto proof = findInvariant(effort_.share(refutation ? 0.2 : 0.7)))
            return *proof;
        if (!refutation)
            refutation = search.tryRuns(laterRuns, effort_.deadline.share(0.8).atMost(laterRunSeconds));
        if (refutation)
            return *refutation;
        given.verdict = Verdict::Unknown;
        given.explanation =
            sentences({claim_.invariant
                           ? given.explanation
                           : say("Neither the safe set, the initial set nor their parts prove it; give an invariant."),
                       say("No run was found that leaves the safe set.")});
        return given;
    }

private:
    [[nodiscard]] bool initAssignsVariables() const {
        return std::ranges::any_of(init_, [&](const ProgramPath& path) {
            return std::ranges::any_of(system_.variables,
                                       [&](const std::string& name) { return path.assigned.contains(name); });
        });
    }

    [[nodiscard]] CheckResult holdsNowhere(const Formula& violation, const Effort& effort) const {
        std::vector<std::string> names = symbolsOf(system_);
        for (const ProgramPath& path : init_)
            for (const std::string& name : path.chosen)
                intern(names, name);
        Problem problem(names, {violation});
        Decision decision;
        return decideAndReport(problem, {{problem.here(violation), std::nullopt}}, system_, effort, decision);
    }

    [[nodiscard]] CheckResult holdsAfterInit(const Formula& formula, const Effort& effort) const {
        const auto failures = mapped(init_, [&](const ProgramPath& path) {
            return splitIntoCases(path.condition & substitute(region_ & !formula, path.assigned));
        });
        // Time is 0 at the start. A clock is part of the state, and has any value until `init` sets it.
        const Formula atStart =
            system_.timeName().empty() ? Formula(true) : Formula::compare(Term::named(system_.timeName()), Signs::Zero);
        return holdsNowhere(
            claim_.initial & atStart & system_.assumptions() & standingFacts(system_) & Formula::any(failures), effort);
    }

    /// A failure is `unknown`, since it refutes the invariant and not the claim.
    [[nodiscard]] CheckResult prove(const Formula& invariant, const Effort& effort) const {
        const auto failed = [](CheckResult result, const Message& ifRefuted) {
            if (result.verdict == Verdict::Refuted)
                result.explanation = ifRefuted;
            result.verdict = Verdict::Unknown;
            return result;
        };
        const CheckResult start = holdsAfterInit(invariant, effort);
        if (start.verdict != Verdict::Proved)
            return failed(start, say("The invariant does not hold at the initial state %1.",
                                     describeState(start.witness, system_)));
        const Formula occupied = system_.switchesByGuards() ? inOwnDomain(system_) : Formula(true);
        const CheckResult end =
            holdsNowhere(invariant & occupied & region_ & system_.assumptions() & facts_ & !claim_.safe, effort);
        if (end.verdict != Verdict::Proved)
            return failed(end, say("The invariant includes the unsafe state %1.", describeState(end.witness, system_)));
        CheckResult kept = checkInvariant(system_, invariant, facts_, effort, claim_.safe);
        if (kept.verdict != Verdict::Proved)
            return failed(kept, sentences({say("The invariant is not kept."), kept.explanation}));
        restOn(kept, start);
        restOn(kept, end);
        append(kept.proofs, proofsOfFacts_);
        kept.explanation = say("Every run stays safe, by the given invariant.");
        return kept;
    }

    /// Those of the formulas that hold at every start. Nothing rests on that: each candidate is proved in full.
    [[nodiscard]] std::vector<Formula> holdingAtStart(std::vector<Formula> formulas, const Effort& effort) const {
        std::erase_if(formulas, [&](const Formula& formula) {
            return holdsAfterInit(formula, Effort::unseen(effort.deadline.share(0.5))).verdict != Verdict::Proved;
        });
        return formulas;
    }

    [[nodiscard]] std::vector<Formula> offeredAtStart(const Effort& effort) const {
        return holdingAtStart(invariantsOnOffer(system_), effort);
    }

    /// The model's invariants, alone and with the safe set, and the likeliest candidates with each `when` still ahead.
    [[nodiscard]] std::vector<Formula> combinationsOf(const std::vector<Formula>& offered, const Effort& effort) const {
        std::vector<Formula> candidates = offered;
        std::vector bases{claim_.safe};
        if (!offered.empty()) {
            intern(candidates, Formula::all(offered));
            candidates.push_back(Formula::all(offered) & claim_.safe);
            bases.push_back(Formula::all(offered));
        }
        if (claim_.invariant)
            insertAt(bases, 0, *claim_.invariant);
        for (const Formula& armed : holdingAtStart(armedStates(system_), effort)) {
            candidates.push_back(armed);
            for (const Formula& base : bases)
                intern(candidates, base & armed);
        }
        return candidates;
    }

    [[nodiscard]] std::optional<CheckResult> proofBy(const Formula& candidate, const Effort& effort) const {
        CheckResult result = prove(candidate, effort);
        const auto byName = namingModes(mapped(system_.modes, &System::Mode::name));
        result.explanation =
            say("Every run stays safe, by the invariant %1.",
                toString(system_.switchesByGuards() ? mapFlagValues(candidate, system_.flag, byName) : candidate));
        return result.verdict == Verdict::Proved ? std::optional(result) : std::nullopt;
    }

    /// Runs of a graph may take thousands of transitions, while its domains and `when`s often keep the safe set itself.
    [[nodiscard]] std::optional<CheckResult> proofAtAGlance() const {
        const Effort glance = effort_.until(effort_.deadline.atMost(glanceSeconds));
        auto proof = proofBy(claim_.safe, glance);
        for (const Formula& armed : armedStates(system_))
            if (!proof && !glance.deadline.passed())
                proof = proofBy(claim_.safe & armed, glance);
        return proof;
    }

    [[nodiscard]] std::optional<CheckResult> findInvariant(const Effort& effort) const {
        const auto attempt = [&](const Formula& candidate) { return proofBy(candidate, effort.share(0.5)); };
        for (const Formula& candidate : {claim_.safe, claim_.initial})
            if (auto proof = attempt(candidate))
                return proof;
        const std::vector<Formula> offered = offeredAtStart(effort.share(0.3));
        for (const Formula& candidate : combinationsOf(offered, effort.share(0.3)))
            if (auto proof = attempt(candidate))
                return proof;
        // Each part that is kept may help to keep another, so the rest are tried again.
        std::vector<Formula> parts = candidateParts(claim_.safe & claim_.initial & Formula::all(offered));
        Formula kept;
        for (size_t i = 0; i < parts.size() && !effort.deadline.passed();) {
            if (auto proof = attempt(kept & parts[i] & claim_.safe))
                return proof;
            if (checkInvariant(system_, kept & parts[i], facts_, Effort::unseen(effort.deadline.share(0.3)),
                               Formula(true))
                    .verdict != Verdict::Proved) {
                ++i;
                continue;
            }
            kept = kept & parts[i];
            if (auto proof = attempt(kept))
                return proof;
            eraseAt(parts, std::exchange(i, 0));
        }
        return std::nullopt;
    }

    const System& system_;
    const System::Safety& claim_;
    const Effort& effort_;
    std::vector<ProgramPath> init_;
    /// Otherwise `init_` allows more, and refutes nothing.
    bool areStartsExact_ = true;
    /// Holds at least in the region. On a jump of `floor` the region is larger than its formula says.
    Formula region_;
    Formula facts_;
    std::vector<Proof> proofsOfFacts_;
};

} // namespace

CheckResult checkSafety(const System& system, const System::Safety& claim, const Effort& effort) {
    return SafetyCheck(system, claim, effort).run();
}

} // namespace switchplane
