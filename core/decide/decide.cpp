// Each violation is attacked in rounds of growing time, by sampling, subdivision and Z3 in turn, so that a hard one
// does not keep an easy counterexample waiting. Z3 sees a formula that holds wherever the violation does; a point of it
// that is no violation takes further Lie derivatives, which narrow the formula.
#include "decide/decide.h"

#include "base/collections.h"
#include "decide/proof_maker.h"
#include "decide/second_opinion.h"
#include "decide/solver.h"
#include "decide/subdivision.h"
#include "decide/witness_search.h"

#include <cmath>

namespace switchplane {

namespace {

/// Most queries take a few milliseconds. The rest get their turn after every other violation has had its own.
constexpr double firstSeconds = 0.05;
constexpr double roundGrowth = 1.6;
/// Sampling and subdivision get a short turn once Z3 has failed to be quick, and half the time left once it has failed
/// with several orders of the variables.
constexpr unsigned shortSearchRound = 1;
constexpr unsigned longSearchRound = 4;
constexpr double shortSearchSeconds = 0.2;
/// Samples that find nothing in this time rarely find anything later.
constexpr double mostSamplingSeconds = 0.5;
/// A prettier witness is not worth a delay that shows while dragging.
constexpr double simplifyingSeconds = 0.04;

Decision undecided(const Message& reason) {
    return {.reason = reason};
}

class Attempt {
public:
    Attempt(Problem& problem, const Violation& violation, const Effort& effort)
        : problem_(&problem), violation_(&violation), effort_(&effort) {}

    /// Each round tries harder. Nothing is returned while a later round may still decide.
    std::optional<Decision> run(unsigned round) {
        if (round == shortSearchRound || round == longSearchRound) {
            const double seconds = round == shortSearchRound ? shortSearchSeconds : effort_->deadline.remaining() / 2;
            if (const auto guess =
                    guessWitness(*problem_, *violation_, effort_->window,
                                 effort_->deadline.atMost(std::min(seconds / 6, mostSamplingSeconds)), round))
                return refutedAt(guess);
            // Enclosures cannot tell which derivatives a corner needs, and are cheap, so they get all the first ones.
            problem_->differentiateOnce(violation_->formula);
            const SignFormula query = possible();
            if (const auto proof =
                    excludeBySubdivision(*problem_, query, violation_->boundary, effort_->deadline.atMost(seconds)))
                return proved(query, *proof);
        }
        if (!obstacle_.empty())
            return round < longSearchRound ? std::nullopt : std::optional(undecided(obstacle_));
        return askSolver(firstSeconds * std::pow(roundGrowth, round), round);
    }

private:
    SignFormula possible() {
        const SignFormula query = problem_->possibly(violation_->formula) & problem_->facts(usesSharpFacts_);
        const std::optional<size_t> boundary = violation_->boundary;
        return boundary ? SignFormula::atom(*boundary, Signs::Zero) & query.given(*boundary, Signs::Zero) : query;
    }

    SolverAnswer ask(const SignFormula& query, double seconds, unsigned round) const {
        // Z3's own order of variables is often the best, so every third round returns to it.
        return solve(query, problem_->polynomials(), effort_->deadline.atMost(seconds).remaining(),
                     round % 3 == 0 ? 0 : round);
    }

    std::optional<Decision> askSolver(double seconds, unsigned round) {
        const bool pointsAreReal = problem_->encoding().isAlgebraic();
        for (;;) {
            const SignFormula query = possible();
            SolverAnswer answer = ask(query, seconds, round);
            if (answer.kind == SolverAnswer::Kind::Unsatisfiable) {
                const Proof proof = ProofMaker::from(query.isFalse() ? std::vector<Formula>()
                                                                     : std::vector{problem_->asPremise(query)});
                if (!effort_->doubtsZ3 || seekAgreement({proof}, effort_->deadline.share(0.3)) != Agreement::Disputed)
                    return proved(query, proof);
                answer = {SolverAnswer::Kind::Satisfiable,
                          pointAgainstZ3(query, problem_->polynomials(), effort_->deadline.share(0.5))};
                if (!answer.point)
                    return undecided(solversDisagree());
            }
            if (answer.kind == SolverAnswer::Kind::Unknown)
                return std::nullopt;
            const size_t refinements = problem_->refinements();
            const bool holds = problem_->holdsAt(violation_->formula, *answer.point);
            if (holds && pointsAreReal)
                return refutedAt(answer.point);
            if (!holds && problem_->refinements() > refinements)
                continue;
            if (pointsAreReal)
                return afterDoubt(seconds, round);
            if (usesSharpFacts_) {
                obstacle_ = say(
                    "The known facts about functions such as sin and exp do not prove it, and no counterexample was confirmed for the real functions.");
                return std::nullopt;
            }
            if (const auto guess = guessWitness(*problem_, *violation_, effort_->window,
                                                effort_->deadline.atMost(firstSeconds), round))
                return refutedAt(guess);
            usesSharpFacts_ = true;
        }
    }

    /// No proof is possible now, but there may be a witness away from the doubtful states.
    std::optional<Decision> afterDoubt(double seconds, unsigned round) {
        const SolverAnswer answer = ask(problem_->surely(violation_->formula) & problem_->facts(false), seconds, round);
        if (answer.point && problem_->holdsAt(violation_->formula, *answer.point))
            return refutedAt(answer.point);
        obstacle_ =
            say("It depends on a state where a term has no value or no derivative, as where a denominator is zero.");
        if (answer.kind == SolverAnswer::Kind::Unsatisfiable)
            return undecided(obstacle_);
        return std::nullopt;
    }

    [[nodiscard]] Decision proved(const SignFormula& query, const Proof& proof) const {
        if (effort_->queries != nullptr && !query.isFalse())
            effort_->queries->push_back({problem_->asFormula(query), false});
        return {.proof = proof};
    }

    Decision refutedAt(PointPointer point) {
        if (effort_->wantsSimpleWitness)
            point = simplerWitness(*problem_, violation_->formula, point, effort_->window,
                                   effort_->deadline.atMost(simplifyingSeconds));
        if (effort_->queries != nullptr)
            effort_->queries->push_back(
                {problem_->asFormula(problem_->surely(violation_->formula) & problem_->facts(false)), true});
        return {.witness = point, .violation = *violation_};
    }

    Problem* problem_;
    const Violation* violation_;
    const Effort* effort_;
    bool usesSharpFacts_ = false;
    /// Why the solver cannot help any further.
    Message obstacle_;
};

} // namespace

Decision decide(Problem& problem, const std::vector<Violation>& violations, const Effort& effort) {
    std::vector<Attempt> open =
        mapped(violations, [&](const Violation& violation) { return Attempt(problem, violation, effort); });
    std::vector<Formula> premises;
    std::optional<Decision> unknown;
    for (unsigned round = 0; !open.empty(); ++round) {
        std::vector<Attempt> stillOpen;
        for (Attempt& attempt : open) {
            if (effort.deadline.passed())
                return undecided(say("The solver ran out of time."));
            const auto decision = attempt.run(round);
            if (!decision)
                stillOpen.push_back(attempt);
            else if (decision->witness)
                return *decision;
            else if (decision->proof)
                append(premises, decision->proof->premises());
            else
                unknown = decision;
        }
        open = stillOpen;
    }
    return unknown.value_or(Decision{.proof = ProofMaker::from(premises)});
}

Decision decideFormula(const Formula& violation, const std::vector<std::string>& names, const Effort& effort) {
    Problem problem(names, {violation});
    return decide(problem, {{problem.here(violation), std::nullopt}}, effort);
}

bool isSurelyImpossible(const Formula& formula, const std::vector<std::string>& names, const Deadline& deadline) {
    const auto proof = decideFormula(formula, names, Effort::unseen(deadline)).proof;
    return proof && seekAgreement({*proof}, deadline) == Agreement::Confirmed;
}

} // namespace switchplane
