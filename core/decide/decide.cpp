#include "decide/decide.h"

#include "base/collections.h"
#include "decide/solver.h"
#include "decide/subdivision.h"
#include "decide/witness_search.h"

namespace switchplane {

namespace {

/// Most queries take a few milliseconds. The rest get their turn after every other violation has had its own.
constexpr double firstSeconds = 0.05;

class Attempt {
public:
    Attempt(Problem& problem, const Violation& violation, const Effort& effort)
        : problem_(&problem), violation_(&violation), effort_(&effort) {}

    /// Each round tries harder. Nothing is returned while a later round may still decide.
    std::optional<Decision> run(unsigned round) {
        if (round == 1 || round == 4) {
            const double seconds = round == 1 ? 0.2 : effort_->deadline.remaining() / 2;
            if (const auto guess = guessWitness(*problem_, *violation_, effort_->window,
                                                effort_->deadline.atMost(std::min(seconds / 6, 0.5)), round))
                return refutedAt(guess);
            // Enclosures cannot tell which derivatives a corner needs, and are cheap, so they get all the first ones.
            problem_->differentiateOnce(violation_->formula);
            if (const SignFormula query = possible();
                isEmptyBySubdivision(*problem_, query, violation_->boundary, effort_->deadline.atMost(seconds)))
                return proved(query);
        }
        if (!obstacle_.empty())
            return round < 4 ? std::nullopt : std::optional(Decision{Verdict::Unknown, nullptr, {}, obstacle_});
        return askSolver(firstSeconds * std::pow(1.6, round), round);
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
            const SolverAnswer answer = ask(query, seconds, round);
            if (answer.kind == SolverAnswer::Kind::Unsatisfiable)
                return proved(query);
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
            return Decision{Verdict::Unknown, nullptr, {}, obstacle_};
        return std::nullopt;
    }

    [[nodiscard]] Decision proved(const SignFormula& query) const {
        if (effort_->queries != nullptr && !query.isFalse())
            effort_->queries->push_back({problem_->asFormula(query), false});
        return {};
    }

    Decision refutedAt(PointPointer point) {
        if (effort_->wantsSimpleWitness)
            point =
                simplerWitness(*problem_, violation_->formula, point, effort_->window, effort_->deadline.atMost(0.04));
        if (effort_->queries != nullptr)
            effort_->queries->push_back(
                {problem_->asFormula(problem_->surely(violation_->formula) & problem_->facts(false)), true});
        return {Verdict::Refuted, point, *violation_, {}};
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
    Decision overall;
    for (unsigned round = 0; !open.empty(); ++round) {
        std::vector<Attempt> stillOpen;
        for (Attempt& attempt : open) {
            if (effort.deadline.passed())
                return {Verdict::Unknown, nullptr, {}, say("The solver ran out of time.")};
            const auto decision = attempt.run(round);
            if (!decision)
                stillOpen.push_back(attempt);
            else if (decision->verdict == Verdict::Refuted)
                return *decision;
            else if (decision->verdict == Verdict::Unknown)
                overall = *decision;
        }
        open = stillOpen;
    }
    return overall;
}

Decision decideFormula(const Formula& violation, const std::vector<std::string>& names, const Effort& effort) {
    Problem problem(names, {violation});
    return decide(problem, {{problem.here(violation), std::nullopt}}, effort);
}

} // namespace switchplane
