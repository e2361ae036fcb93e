#pragma once

#include "algebra/program.h"

namespace switchplane {

/// Enabled where the guard holds, the shortest stay has passed, and the target's domain holds after the reset.
/// Taking it sets the clock to 0 and the flag to the target.
struct Transition {
    size_t from = 0;
    size_t to = 0;
    Formula guard;
    /// With this it is enabled only as the flow turns the formula from false to true, and must then be taken.
    std::optional<Formula> when;
    /// Constant, and not negative.
    Term shortestStay;
    /// New values of variables, all in terms of the state before.
    Substitution reset;
};

/// Loop-free programs that assign the clock, the flag and variables.
struct Controller {
    Program init;
    Program step;
    /// For runs only.
    std::optional<Term> sample;
};

/// How the modes of a System follow each other, whatever kind of switching the model has.
struct Automaton {
    /// What picks one of the executions for a run.
    enum class Chooser { Signal, Domains, Schedule, Controller, Guards };

    Chooser chooser = Chooser::Domains;
    /// If set, any mode may follow any other once it has lasted so long. This stands for all those transitions.
    std::optional<Term> dwell = Term(0);
    /// Those that are listed. In a mode graph they have the places that they have in the Model.
    std::vector<Transition> transitions;
    /// Absent if any mode whose domain holds may start, or if the controller says which.
    std::optional<size_t> start;
    /// Takes the place of transitions.
    std::optional<Controller> controller;

    /// Any mode whose domain holds, at any time.
    static Automaton byDomains() { return {}; }
    /// Any mode, each for at least the dwell time. Unless that is 0, the system needs a clock and a flag.
    static Automaton bySignal(const Term& dwell = 0) { return {.chooser = Chooser::Signal, .dwell = dwell}; }
};

} // namespace switchplane
