#pragma once

#include "algebra/formula.h"
#include "algebra/polynomial.h"

namespace switchplane {

using RationalMatrix = std::vector<std::vector<Rational>>;

enum class Definiteness { Indefinite, Semidefinite, Definite };
/// Of a symmetric matrix, by exact elimination.
Definiteness definitenessOf(RationalMatrix matrix);

/// zᵀGz, for the monomials z of `basis`.
struct SumOfSquares {
    std::vector<Exponents> basis;
    RationalMatrix gram;
};

/// A closed set on which each of `weights` is at least zero, and each of `zeros` is zero.
struct Cell {
    std::vector<Polynomial> weights;
    std::vector<Polynomial> zeros;
};

struct SignCondition {
    Polynomial polynomial;
    Signs signs;
};
/// Where all of its conditions hold.
using SignCell = std::vector<SignCondition>;

Cell closureOf(const SignCell& signs);

/// Cells that together hold the formula's set, and perhaps more.
std::vector<SignCell> signCellsCovering(const Formula& formula, const Ring& ring);
std::vector<Cell> cellsCovering(const Formula& formula, const Ring& ring);

/// target = main + Σ weight × its multiplier + Σ zero × its factor.
struct SosProof {
    SumOfSquares main;
    std::vector<SumOfSquares> multipliers;
    std::vector<Polynomial> factors;
};

/// What the proof shows of the target on the cell, in exact arithmetic. Definite means positive but at the origin.
Definiteness checkSosProof(const SosProof& proof, const Polynomial& target, const Cell& cell);

} // namespace switchplane
