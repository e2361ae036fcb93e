#pragma once

#include "algebra/program.h"
#include "enclose/exact_start.h"
#include "enclose/near_pieces.h"
#include "enclose/plan.h"
#include "enclose/state_set.h"
#include "enclose/surfaces.h"

namespace switchplane {

/// What is known of one state of an execution. No enclosure can show that the state is on a surface, so that is
/// kept beside it.
struct KnownState {
    StateSet set;
    /// The coordinates that are known exactly, and the flag.
    Substitution exact;
    /// Terms that are exactly zero.
    std::vector<Term> zeros;
    /// The signs of surfaces that the state may be too close to for `set` to tell.
    SurfaceSigns sides;
    /// Only while nothing has moved.
    const ExactStart* start = nullptr;
    /// For each trigger of the mode, whether it was false along the flow that has just led here. Empty without a flow.
    std::vector<bool> armed;
};

/// The `when` of a transition.
struct Trigger {
    size_t transition = 0;
    SignFormula formula;
};

/// The tests and assignments of a hybrid program, for known states. Whatever cannot be shown to hold counts as false.
class ExecutionRules {
public:
    ExecutionRules(const System& system, const Formula& safe, const ExactStart& start);

    /// Rational parameters have their values in it.
    [[nodiscard]] const System& system() const { return system_; }
    /// The state without the flag, and the irrational parameters.
    [[nodiscard]] const std::vector<std::string>& names() const { return names_; }
    [[nodiscard]] std::vector<Term> ratesOf(size_t mode) const;
    Surfaces& surfaces() { return surfaces_; }

    /// A formula as it reads while that mode is followed.
    SignFormula inMode(const Formula& formula, size_t mode);
    [[nodiscard]] NearSteps stepsNear(const KnownState& state) const { return {names_, state.set.box()}; }
    /// The rates of a mode, with its domain and the region, ready to be split.
    [[nodiscard]] Piece wholeOf(size_t mode) const;
    /// Where a piece of the mode may be followed with the inputs as they are.
    SignFormula domainOf(const Piece& piece, size_t mode);
    /// These three hold only on the steps of `floor` that the state is on.
    SignFormula domainOf(size_t mode, const KnownState& near);
    SignFormula unsafeIn(size_t mode, const KnownState& near);
    /// Where the leg's transition, or one pass through the controller, leads from a mode into the leg's domain.
    SignFormula passage(size_t from, const PlannedLeg& to, const KnownState& near);
    std::vector<Trigger> triggersOf(size_t mode);
    /// Whether the guard, the shortest stay or the target's domain is shown to forbid a transition.
    bool forbids(size_t transition, const KnownState& state);

    /// By algebra alone, for a term that has a value at the state.
    bool isZero(const Term& term, const KnownState& state);
    Signs signsOf(const Term& term, const KnownState& state);
    SurfaceSigns signsFor(const SignFormula& formula, const KnownState& state);
    bool holds(const SignFormula& formula, const KnownState& state);

    /// The state after `init` and the controller, in the domain of the leg's mode.
    std::optional<KnownState> begin(const PlannedLeg& leg, const Substitution& inputs = {});
    /// The same after the controller alone, or after the leg's transition. Whether a `when` fires depends on the flow,
    /// and is for the caller to show.
    std::optional<KnownState> switchTo(const PlannedLeg& leg, const KnownState& state);
    /// The state with new values of some inputs, if all then meet their assumptions.
    std::optional<KnownState> withInputs(const Substitution& values, KnownState state);

private:
    [[nodiscard]] Formula withFlag(const Formula& formula, size_t mode) const;
    [[nodiscard]] Splitting splitting() const;
    bool passes(const Formula& test, const KnownState& state);
    std::optional<KnownState> after(const ProgramPath& path, KnownState state);
    std::optional<Term> smoothAt(const Term& term, const KnownState& state);
    void assign(const Substitution& values, KnownState& state) const;
    std::optional<KnownState> take(const Transition& transition, const KnownState& state);
    std::optional<KnownState> startOfGraph(const PlannedLeg& leg, KnownState state, const Substitution& inputs);
    [[nodiscard]] std::optional<size_t> modeOf(const KnownState& state) const;
    [[nodiscard]] double clockOf(const KnownState& state) const;
    [[nodiscard]] std::vector<double> variablesOf(const KnownState& state) const;
    std::optional<KnownState> control(const PlannedLeg& leg, std::vector<KnownState> states);

    const ExactStart& start_;
    Substitution parameters_;
    System system_;
    Formula unsafe_;
    /// The part of the inputs' assumptions that can turn false between two changes.
    Formula movingAssumptions_;
    std::vector<std::string> names_;
    Surfaces surfaces_;
    std::vector<Formula> domains_;
    std::vector<ProgramPath> init_;
    std::vector<ProgramPath> controller_;
};

} // namespace switchplane
