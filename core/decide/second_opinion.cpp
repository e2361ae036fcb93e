// Z3's nonlinear solver sometimes answers `unsat` to a satisfiable query. No other method is complete and fast, and
// none can tell beforehand whether it will answer, so they take turns, each round with more time.
#include "decide/second_opinion.h"

#include "base/collections.h"
#include "decide/certificate.h"
#include "decide/other_solvers.h"
#include "decide/solver.h"
#include "decide/subdivision.h"

namespace switchplane {

namespace {

/// Nine in ten of cvc5's answers come within this.
constexpr double firstTurnSeconds = 0.05;
constexpr double turnGrowth = 6;
/// Beyond this, more time confirms little more, and a user is waiting.
constexpr int mostRounds = 3;

Opinion bySquares(const Formula& premise, const Deadline& deadline) {
    return isEmptyByCertificate(premise, deadline) ? Opinion::Unsatisfiable : Opinion::None;
}

Problem problemOf(const Formula& premise) {
    const Names names = namesIn(premise);
    return {{names.begin(), names.end()}, {premise}};
}

long degreeOfPremise(const Formula& premise) {
    const Names names = namesIn(premise);
    const Ring ring({names.begin(), names.end()});
    return std::ranges::max(mapped(comparisonsIn(premise), [&](const Formula& comparison) {
        return toPolynomial(comparison.difference(), ring).value().degree();
    }));
}

Opinion bySubdivision(const Formula& premise, const Deadline& deadline) {
    Problem problem = problemOf(premise);
    const SignFormula query = problem.here(premise);
    std::optional<size_t> boundary;
    for (const SignFormula& part : query.parts)
        if (!boundary && query.kind == SignFormula::Kind::All && part.signs == Signs::Zero)
            boundary = part.index;
    const auto proof = excludeBySubdivision(problem, query, boundary, deadline);
    // Z3 may have been asked for the box.
    const auto isConfirmed = [&](const Formula& outside) {
        return std::ranges::any_of(std::array{bySquares, askCvc5, askQepcad}, [&](auto method) {
            return method(outside, Deadline(turnGrowth * firstTurnSeconds)) == Opinion::Unsatisfiable;
        });
    };
    return proof && std::ranges::all_of(proof->premises(), isConfirmed) ? Opinion::Unsatisfiable : Opinion::None;
}

/// This confirms nothing, but Z3's errors depend on the order of the variables, so another order may expose one.
Opinion byZ3Reordered(const Formula& premise, const Deadline& deadline) {
    Problem problem = problemOf(premise);
    const SignFormula query = problem.here(premise);
    const PointPointer point = pointAgainstZ3(query, problem.polynomials(), deadline);
    return point ? Opinion::Satisfiable : Opinion::None;
}

Opinion opinionOn(const Formula& premise, double turnSeconds, const Deadline& deadline) {
    // QEPCAD needs this long to start.
    constexpr double qepcadStart = 0.15;
    // Another order comes early, so that it has been tried even if the time runs out.
    const std::array turns{std::pair(&askCvc5, turnSeconds), std::pair(&byZ3Reordered, turnSeconds / 2),
                           std::pair(&bySquares, turnSeconds), std::pair(&askQepcad, turnSeconds + qepcadStart),
                           std::pair(&bySubdivision, turnSeconds)};
    for (const auto& [method, seconds] : turns)
        if (const Opinion opinion = deadline.passed() ? Opinion::None : method(premise, deadline.atMost(seconds));
            opinion != Opinion::None)
            return opinion;
    return Opinion::None;
}

/// Most of a solver's time on an easy premise goes into getting ready, so the easy ones are asked as one. Removes them
/// if that confirms them.
void confirmEasyOnes(std::vector<Formula>& premises, const Deadline& deadline) {
    if (premises.empty())
        return;
    const Formula all = Formula::any(premises);
    // Conics in the plane, which QEPCAD decomposes in milliseconds and cvc5 often cannot decide.
    constexpr double planarSeconds = 0.5;
    if (namesIn(all).size() <= 2 && degreeOfPremise(all) == 2 &&
        askQepcad(all, deadline.atMost(planarSeconds)) == Opinion::Unsatisfiable)
        premises.clear();
    std::vector<Formula> linear = premises;
    std::erase_if(linear, [](const Formula& premise) { return degreeOfPremise(premise) > 1; });
    if (!linear.empty() && askCvc5(Formula::any(linear), deadline.share(0.5)) == Opinion::Unsatisfiable)
        std::erase_if(premises, [&](const Formula& premise) { return contains(linear, premise); });
}

} // namespace

Agreement seekAgreement(const std::vector<Proof>& proofs, const Deadline& deadline) {
    std::vector<Formula> premises;
    for (const Proof& proof : proofs)
        for (const Formula& premise : proof.premises())
            intern(premises, premise);
    confirmEasyOnes(premises, deadline);
    double turnSeconds = firstTurnSeconds;
    for (int round = 0; round < mostRounds && !premises.empty(); ++round, turnSeconds *= turnGrowth) {
        std::vector<Formula> open;
        for (const Formula& premise : premises) {
            const Opinion opinion = opinionOn(premise, turnSeconds, deadline);
            if (opinion == Opinion::Satisfiable)
                return Agreement::Disputed;
            if (opinion == Opinion::None)
                open.push_back(premise);
        }
        premises = open;
    }
    return premises.empty() ? Agreement::Confirmed : Agreement::Unconfirmed;
}

} // namespace switchplane
