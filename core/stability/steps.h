#pragma once

#include "decide/proof.h"
#include "model/system.h"

namespace switchplane {

/// A transition of a graph, or one way through a controller from one mode to one mode.
struct DiscreteStep {
    size_t from = 0;
    size_t to = 0;
    /// May name the clock and `chosen`, but not the flag. It leaves out the domains.
    Formula condition;
    Term shortestStay;
    std::optional<Formula> when;
    /// The new values of variables.
    Substitution reset;
    /// What the clock is set to, if it is.
    std::optional<Term> clock;
    /// The names of the values that `a := *` gives.
    std::vector<std::string> chosen;
    /// Its place in `Automaton::transitions`.
    std::optional<size_t> transition;

    [[nodiscard]] bool restartsClock() const { return clock && clock->isNumber(0); }
};

/// Of a graph or a controller. A way through the controller that changes nothing is none.
std::vector<DiscreteStep> stepsOf(const System& system);
/// The ways into the first mode: `init` and then the controller, or the choice of a start mode. `from` means nothing,
/// and the clock and the flag that they name are those from before `init`.
std::vector<DiscreteStep> firstStepsOf(const System& system);

/// The same executions, with each `when` that only waits for the clock turned into a shortest and a longest stay.
System withTimersAsStays(System system);

/// Finds constants that a condition is proved to keep the clock above or below.
class ClockBounds {
public:
    explicit ClockBounds(const System& system) : system_(system) {}

    /// At least 0.
    Term least(const Formula& condition);
    std::optional<Term> most(const Formula& condition);
    /// What the answers so far rest on.
    [[nodiscard]] const std::vector<Proof>& proofs() const { return proofs_; }

private:
    [[nodiscard]] std::vector<Term> constantsIn(const Formula& condition) const;
    bool excludes(const Formula& condition, Signs side, const Term& bound);

    const System& system_;
    std::vector<Proof> proofs_;
};

} // namespace switchplane
