#pragma once

#include "algebra/formula.h"

namespace switchplane {

/// Some terms as they read where `condition` holds.
struct Piece {
    Formula condition;
    std::vector<Term> terms;
};

bool holdsJump(const Term& term);
/// Whether the term holds `sign`, `abs`, `min` or `max`.
bool isPiecewise(const Term& term);

enum class Kinks { All, Jumps };

struct Splitting {
    /// The names that change along a run. A term without them has its usual value, as in sign(0) = 0.
    std::vector<std::string> state;
    /// Values that count in telling whether two surfaces are one.
    Substitution fixed;
    Kinks kinks = Kinks::All;
};

/// Pieces on closed conditions that cover everything. Terms whose surfaces are constant multiples of each other are
/// split together. Throws InputError if the pieces are more than a model may have modes.
std::vector<Piece> splitIntoPieces(const std::vector<Term>& terms, const Splitting& splitting);

/// An equivalent formula without `sign`, `abs`, `min` and `max`.
Formula splitIntoCases(const Formula& formula);

/// Where the term has a value: no division by zero, and roots and logarithms in their range.
Formula definedness(const Term& term);

} // namespace switchplane
