#pragma once

#include "stability/claim.h"

namespace switchplane {

// The only code that concludes stability from functions. docs/stability.md states the theorems.

enum class Strength { None, Stable, LocallyAsymptotic, GloballyAsymptotic };

enum class Theorem { FallingFunctions, RateFunctions, DwellFunctions, StayFunctions };

struct Shown {
    Strength strength = Strength::None;
    /// Whether a second method agrees with Z3 on each step.
    bool isConfirmed = false;
    Theorem theorem = Theorem::FallingFunctions;
};

/// What one function for each mode is proved to show.
Shown checkLyapunov(const Plant& plant, const std::vector<Term>& functions, const Deadline& deadline);

struct FailedCondition {
    /// What goes wrong, without the state.
    Message description;
    std::vector<Coordinate> witness;
};
/// A condition of the functions that fails arbitrarily near the origin.
std::optional<FailedCondition> refuteLyapunov(const NarrowedPlant& narrowed, const std::vector<Term>& functions,
                                              const Deadline& deadline);

/// For linear fields: that homogeneous functions fall along each mode, and across each switch once its dwell time
/// has been followed, shows global asymptotic stability.
Shown checkDwellFunctions(const Plant& linear, const std::vector<Polynomial>& functions, const Deadline& deadline);

/// For linear fields and resets: that quadratic functions fall from each transition to the next, whatever they do in
/// between, shows global asymptotic stability.
Shown checkStayFunctions(const Plant& linear, const std::vector<Polynomial>& functions, const Deadline& deadline);

/// The polynomial at the state that `matrix` maps a state to.
Polynomial after(const Polynomial& polynomial, const std::vector<std::vector<Rational>>& matrix);

} // namespace switchplane
