#pragma once

#include "algebra/piece.h"
#include "enclose/taylor_tape.h"

namespace switchplane {

/// Writes out `floor` around a small box of states. The box only tells which steps are worth having: each result
/// implies its formula everywhere.
struct NearSteps {
    const std::vector<std::string>& names;
    const BallBox& box;

    /// The values of a call of `floor` whose closed steps meet the box, the usual one first.
    [[nodiscard]] std::vector<Rational> valuesOf(const Term& step) const;
    /// For a test or a claim, in which `floor` has its usual value.
    [[nodiscard]] Formula usualCases(const Formula& formula) const;
    /// For a domain, which holds on a jump if it does on either side.
    [[nodiscard]] Formula closedCases(const Formula& domain, const Splitting& splitting) const;
};

/// The piece on a step or a side of its next kink. Nothing if there is none, or if it divides by zero.
std::optional<Piece> pieceOn(const Piece& piece, const Rational& choice);

} // namespace switchplane
