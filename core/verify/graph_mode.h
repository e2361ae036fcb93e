#pragma once

#include "verify/check.h"

namespace switchplane {

/// One mode of a graph and the transitions out of it, in the vocabulary of a Problem whose field `mode` is its own.
class GraphMode {
public:
    /// `facts` may be assumed throughout. The problem can speak of `formulas` too.
    GraphMode(const System& system, size_t mode, const Formula& facts, std::vector<Formula> formulas);

    Problem& problem() { return problem_; }
    /// By their places in `Automaton::transitions`.
    [[nodiscard]] const std::vector<size_t>& transitions() const { return transitions_; }

    /// A formula as it reads in this mode.
    SignFormula here(const Formula& formula);
    SignFormula along(const SignFormula& formula, Direction direction);
    /// The states that an execution may have in this mode.
    [[nodiscard]] const SignFormula& within() const { return within_; }

    /// The guard, the shortest stay and the target's domain allow it, whatever its `when` says.
    SignFormula allows(size_t transition);
    /// It is allowed, and the flow that has led here makes its `when` true at this state. False without a `when`.
    SignFormula firesOnArrival(size_t transition);
    /// The same where the `when` is still false, and true at once along the flow, as at the edge of `x > 0`.
    SignFormula firesAtEdge(size_t transition);
    SignFormula isEnabled(size_t transition);

private:
    const System& system_;
    size_t mode_;
    std::vector<size_t> transitions_;
    Problem problem_;
    SignFormula within_;
};

/// The places in `Automaton::transitions` of those that leave the mode.
std::vector<size_t> transitionsLeaving(const System& system, size_t mode);
/// Where the formula holds after the transition, in terms of the state before.
Formula afterTransition(const Formula& formula, const Transition& transition, const System& system);
/// The states in which an execution of a graph may begin, the region and the time aside.
Formula startsOfGraph(const System& system);
/// As `describeState`, for a sentence that names the mode. A stay that has just begun is left out.
Message describeStateInMode(std::vector<Coordinate> witness, const System& system);

} // namespace switchplane
