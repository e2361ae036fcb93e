#pragma once

#include "algebra/piece.h"

namespace switchplane {

/// Whether the term holds a kink, as of `abs`, or a jump.
bool isPiecewise(const Term& term);
/// Whether it holds `sign`, a condition or `floor`.
bool holdsJump(const Term& term);
/// Whether it holds `floor`, which has endlessly many pieces.
bool holdsSteps(const Term& term);
bool holdsSteps(const Formula& formula);

/// All pieces, in the order in which they are numbered. Nothing if they are more than `most`.
std::optional<std::vector<Piece>> piecesUpTo(size_t most, const std::vector<Term>& terms, const Splitting& splitting);
/// Throws InputError if they are more than a model may have modes.
std::vector<Piece> splitIntoPieces(const std::vector<Term>& terms, const Splitting& splitting);

/// An equivalent formula with no kinks, and no jumps but those of `floor`.
Formula splitIntoCases(const Formula& formula);
/// The same for a domain, whose pieces are closed: on a jump it holds if it does on either side.
Formula splitIntoClosedCases(const Formula& formula, const Splitting& splitting);

/// Where the term has a value: no division by zero, and roots and logarithms in their range.
Formula definedness(const Term& term);

} // namespace switchplane
