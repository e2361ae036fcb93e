#pragma once

#include "formats/kyx_problem.h"

namespace switchplane {

/// A program read as `init; {controller; choice of ODEs}*`.
struct KyxShape {
    struct Branch {
        /// What the flag holds in this branch, as it was written.
        Term flagValue;
        Substitution rates;
        Formula domain;
        size_t offset = 0;
    };

    Program init;
    Program controller;
    std::vector<Branch> branches;
    /// Empty if nothing but the domains chooses a branch.
    std::string flag;
    /// The variables of the ODEs, in the order in which they first appear.
    std::vector<std::string> evolving;
    Formula annotation;
    /// Unlike a loop, one ODE on its own has no execution from outside its domain.
    bool isLoneOde = false;
};

/// Throws InputError, with a span, for any other program.
KyxShape shapeOf(const Program& program, const KyxProblem& problem);

} // namespace switchplane
