#pragma once

#include "algebra/formula.h"

namespace switchplane {

/// Some terms as they read where `condition` holds.
struct Piece {
    Formula condition;
    std::vector<Term> terms;
};

/// Whether the term holds `sign`, `abs`, `min` or `max`.
bool isPiecewise(const Term& term);

/// Smooth pieces on closed conditions that cover everything. Throws InputError beyond `most` pieces.
std::vector<Piece> splitIntoPieces(const std::vector<Term>& terms, size_t most);

/// An equivalent formula without `sign`, `abs`, `min` and `max`.
Formula splitIntoCases(const Formula& formula);

/// Where the term has a value: no division by zero, and roots and logarithms in their range.
Formula definedness(const Term& term);

} // namespace switchplane
