#pragma once

#include "decide/proof.h"
#include "model/system.h"

namespace switchplane {

/// What stability arguments need of a system of any kind. It allows every execution of the system, and perhaps more,
/// so it supports proofs of stability but no refutation.
struct Plant {
    struct Mode {
        std::string name;
        std::vector<Term> field;
        /// Includes the region, and does not name the clock or the flag.
        Formula domain;
        /// A constant: the most time from one transition to the next.
        std::optional<Term> longest;
    };
    struct Transition {
        size_t from;
        size_t to;
        Formula where;
        /// A constant: the least time since `from` was entered.
        Term dwell;
        /// New values of variables.
        Substitution reset;

        /// Whether it only restarts the clock.
        [[nodiscard]] bool isIdle() const { return from == to && reset.empty(); }
    };
    struct Jump {
        Formula where;
        Substitution reset;
    };

    std::vector<std::string> variables;
    /// The variables, the assumed parameters, the inputs, and whatever else a field or a reset names.
    std::vector<std::string> symbols;
    Formula assumptions;
    std::vector<std::string> parameters;
    /// The model's, and those that select pieces. What is assumed of them is part of each domain.
    std::vector<std::string> inputs;
    bool dependsOnTime = false;
    std::vector<Mode> modes;
    std::vector<Transition> transitions;
    /// What `init`, and the first pass through the controller after it, may do to the variables.
    std::vector<Jump> firstJumps;
    bool isGraph = false;
    /// Absent if any mode may start.
    std::optional<size_t> start;
    /// What the stays and the choice of transitions rest on.
    std::vector<Proof> proofs;

    /// Whether the names are all variables or parameters.
    [[nodiscard]] bool isTimeless(const Names& names) const;
    [[nodiscard]] Term squaredNorm() const;
    [[nodiscard]] Substitution origin() const;
    [[nodiscard]] bool hasDwell() const;
    /// One term for each variable.
    [[nodiscard]] std::vector<Term> stateAfter(const Substitution& reset) const;
    /// Whether it is a graph, or has longest stays or resets: a function may then rise for a while.
    [[nodiscard]] bool isTimedOrJumps() const;
    /// Gives the domain `false` to each mode that no transitions lead to from the start.
    void dropUnreachableModes();
};

/// Has only states and switches that the system has too, so it supports refutations but no proof of stability.
struct NarrowedPlant {
    Plant plant;
};

Plant plantOf(const System& system);
NarrowedPlant narrowedPlantOf(const System& system);

} // namespace switchplane
