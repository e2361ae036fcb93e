#pragma once

#include "algebra/program.h"

#include <variant>

namespace switchplane {

struct ArbitrarySwitching {};
struct StateSwitching {};
struct SlowSwitching {
    Term dwell;
};
struct PeriodicSwitching {
    std::vector<Term> durations;
};
struct ControlledSwitching {
    Program init;
    Program controller;
    std::optional<Term> sample;
};
using Switching =
    std::variant<ArbitrarySwitching, StateSwitching, SlowSwitching, PeriodicSwitching, ControlledSwitching>;

/// What a valid Model means. Surfaces are written out, modes stand as their numbers, formulas hold no `abs`,
/// `min`, `max` or `sign`, and in a state-dependent system neither do the ODEs.
struct System {
    struct Parameter {
        std::string name;
        /// In terms of earlier parameters. Absent if none was given and none that meets the assumption was found.
        std::optional<Term> value;
        std::optional<Formula> assumption;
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
    /// Has rate 1. Empty in an arbitrary or state-dependent system that does not use time.
    std::string clock;
    /// Holds the number of the mode, from 1. Empty in an arbitrary or state-dependent system.
    std::string flag;
    std::vector<Parameter> parameters;
    std::vector<Surface> surfaces;
    Formula region;
    Switching switching;
    std::vector<Mode> modes;
    std::vector<Invariant> invariants;
    std::vector<Safety> safeties;
    std::optional<Term> lyapunov;

    template <class Kind>
    [[nodiscard]] bool is() const {
        return std::holds_alternative<Kind>(switching);
    }

    /// The variables, then the clock and the flag where they exist.
    [[nodiscard]] std::vector<std::string> stateNames() const;
    /// A rate for each of `stateNames`.
    [[nodiscard]] std::vector<Term> stateRates(size_t mode) const;
    /// What may be assumed of all parameters together.
    [[nodiscard]] Formula assumptions() const;
};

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
