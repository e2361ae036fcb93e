#pragma once

#include "algebra/piece.h"
#include "model/automaton.h"

namespace switchplane {

/// What a valid Model means. Definitions and surfaces are written out, modes stand as their numbers, and formulas hold
/// no kinks or jumps but `floor`. In a state-dependent system a mode with few pieces is split into them. Any other mode
/// keeps its jumps, and a run or a check builds the pieces that it meets.
struct System {
    struct Parameter {
        std::string name;
        /// In terms of earlier parameters. Absent if none was given and none that meets the assumption was found.
        std::optional<Term> value;
        std::optional<Formula> assumption;
    };
    struct Input {
        std::string name;
        /// May name the state, parameters and other inputs.
        Formula assumption;
        /// What runs use.
        std::optional<Term> value;
    };
    struct Surface {
        std::string name;
        Term term;
    };
    struct Mode {
        std::string name;
        /// One rate for each variable.
        std::vector<Term> field;
        Formula domain;
        std::optional<Term> lyapunov;
        /// Its place in the Model, which it shares with other pieces of a split mode.
        size_t source = 0;
        /// For a piece: where in its mode it applies. This is part of `domain`.
        Formula condition;
        /// Constant, and not negative. This is no part of `domain`.
        std::optional<Term> longestStay;
    };
    struct Invariant {
        std::string name;
        Formula formula;
    };
    struct Safety {
        std::string name;
        Formula initial;
        Formula safe;
        std::optional<Formula> invariant;
    };

    std::vector<std::string> variables;
    /// Part of the state, with rate 0. They may take new values at any time.
    std::vector<Input> inputs;
    /// The time since the start, in a system that uses it and whose clock can be reset. Otherwise empty.
    std::string time;
    /// Has rate 1, and each transition sets it to 0. Empty in an arbitrary or state-dependent system that does not use
    /// time.
    std::string clock;
    /// Holds the number of the mode, from 1. Empty in an arbitrary or state-dependent system.
    std::string flag;
    std::vector<Parameter> parameters;
    std::vector<Surface> surfaces;
    Formula region;
    Automaton automaton;
    std::vector<Mode> modes;
    std::vector<Invariant> invariants;
    std::vector<Safety> safeties;
    std::optional<Term> lyapunov;

    /// Whether a transition leads from each mode to each, with no guard or reset, after `automaton.dwell`.
    [[nodiscard]] bool anyModeMayFollow() const { return automaton.dwell.has_value(); }
    /// Whether a run is told its modes, which then have no domains.
    [[nodiscard]] bool followsSignal() const { return automaton.chooser == Automaton::Chooser::Signal; }
    /// Whether the domains alone say which mode may be followed, so that they must fit together (①–③).
    [[nodiscard]] bool switchesByDomains() const { return automaton.chooser == Automaton::Chooser::Domains; }
    /// Whether the modes come in their order, from the first on, each for exactly its longest stay.
    [[nodiscard]] bool followsSchedule() const { return automaton.chooser == Automaton::Chooser::Schedule; }
    [[nodiscard]] bool hasController() const { return automaton.controller.has_value(); }
    /// Whether the user has listed the transitions, which may then have guards, `when` and resets.
    [[nodiscard]] bool switchesByGuards() const { return automaton.chooser == Automaton::Chooser::Guards; }
    /// Whether no reset and no controller assigns a variable, `init` included.
    [[nodiscard]] bool isStateContinuous() const;
    /// Whether some transition has a `when`.
    [[nodiscard]] bool hasForcedTransitions() const;
    [[nodiscard]] bool canRunBackward() const { return !hasController() && !switchesByGuards(); }

    /// In order, with those to other modes that `automaton.dwell` stands for. None if there is a controller.
    [[nodiscard]] std::vector<Transition> transitionsFrom(size_t mode) const;
    /// The domain of a mode, up to its longest stay.
    [[nodiscard]] Formula stayingIn(size_t mode) const;
    /// The new values of the variables that the transition resets, of the clock and of the flag.
    [[nodiscard]] Substitution effectOf(const Transition& transition) const;
    /// Where the transition is enabled, `when` aside, in terms of the state before. The region must hold after it too.
    [[nodiscard]] Formula enabling(const Transition& transition) const;

    /// The variables, then the inputs, the time, the clock and the flag where they exist.
    [[nodiscard]] std::vector<std::string> stateNames() const;
    /// A rate for each of `stateNames`.
    [[nodiscard]] std::vector<Term> stateRates(size_t mode) const;
    /// The name of the time since the start: `time`, or the clock if there is no flag. May be empty.
    [[nodiscard]] const std::string& timeName() const { return flag.empty() ? clock : time; }
    /// What holds of all inputs together, at all times.
    [[nodiscard]] Formula inputAssumptions() const;
    /// Whether the mode has pieces that are not built yet.
    [[nodiscard]] bool isUnsplit(size_t mode) const;
    /// How its modes are split: switching by state splits kinks too.
    [[nodiscard]] Splitting splitting() const;
    /// What may be assumed of all parameters together.
    [[nodiscard]] Formula assumptions() const;
};

/// In a state-dependent system: each mode without `floor` and with at most `most` pieces is replaced by them.
System withPieces(System system, size_t most);

/// As many as a model may have modes. The command `check` lists ② for each of them.
System withAllPieces(const System& system);

System mapTerms(System system, const std::function<Term(const Term&)>& replacement);

/// Of the parameters without an assumption.
Substitution fixedValues(const System& system);

/// Parameters without an assumption are replaced by their values: the system that verdicts are about.
System withFixedValues(const System& system);

/// The same meaning with every parameter's name kept: those without an assumption are tied to their values.
System withValuesAssumed(System system);

/// The value of every parameter; `chosen` overrides those of assumed ones. Throws InputError if one has none.
Substitution parameterValues(const System& system, const Substitution& chosen = {});

/// No parameters are left: the system that is simulated and drawn.
System withAllValues(const System& system, const Substitution& chosen = {});

} // namespace switchplane
