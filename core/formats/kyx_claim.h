#pragma once

#include "formats/kyx_problem.h"

namespace switchplane {

/// What a problem claims about its program.
struct KyxClaim {
    enum class Kind { Stability, Invariant, Safety };

    /// An entry of ours is named after its model and its claim.
    struct Title {
        std::string model;
        /// Absent for an entry from elsewhere.
        std::optional<Kind> kind;
        std::string claim;
    };

    Kind kind = Kind::Safety;
    Title title;
    /// What is assumed before the program. Its parts about constants are assumptions of the whole model.
    Formula premise;
    /// Assumed as well, but by this claim alone.
    Formula initial;
    Program program;
    /// The safe set or the invariant.
    Formula conclusion;
    size_t offset = 0;

    /// For stability: the variables of the norm, and for attractivity the one that measures time.
    Names norm;
    std::string stopwatch;

    /// The names quantified after an `\exists`, or for an invariant after `init`. None of them may be a parameter.
    Names rebound;
    /// For an invariant: what is assumed of the clock and the flag.
    Formula facts;
};

KyxClaim::Title splitKyxTitle(const std::string& entryName);

/// Throws InputError, with a span, for a problem that is none of the three kinds.
KyxClaim claimOf(const KyxProblem& problem, const std::string& entryName);

/// The signs of `name - value`, if the formula is a comparison of just these two.
std::optional<Signs> signsAgainst(const Formula& formula, const std::string& name, const Term& value);

} // namespace switchplane
