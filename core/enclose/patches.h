#pragma once

#include "enclose/rules.h"
#include "enclose/taylor_step.h"

namespace switchplane {

/// A closed piece of a mode, in which no term has a kink or a jump.
struct Patch {
    /// With the region, and what is assumed of the inputs.
    SignFormula domain;
    std::vector<Term> rates;
    std::optional<SmoothField> field;
};

/// The patches of one mode. They may be endlessly many, so only those that a state is in get built.
class Patches {
public:
    using Test = std::function<bool(const Patch&)>;

    Patches(ExecutionRules& rules, size_t mode);

    /// The first that is shown to hold the state and passes the test, with the usual values of the terms first.
    Patch* find(const KnownState& state, const Test& isWanted);

private:
    struct Branch {
        Piece piece;
        SignFormula condition;
        /// By the side or the step of the next kink. Null where there is no such piece.
        std::map<Rational, std::unique_ptr<Branch>> narrower;
        std::optional<Patch> patch;
    };

    Branch* branchOn(const Rational& choice, Branch& branch);
    Patch* findIn(Branch& branch, const KnownState& state, const Test& isWanted);

    ExecutionRules& rules_;
    size_t mode_;
    Branch whole_;
    int triesLeft_ = 0;
};

} // namespace switchplane
