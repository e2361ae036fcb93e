#include "decide/sos_proof.h"

#include "base/collections.h"
#include "decide/problem.h"

namespace switchplane {

namespace {

using IndexedCell = std::map<size_t, Signs>;

/// Multiplies out ands over ors. A part that would make too many cells is left out, which only widens them.
std::vector<IndexedCell> disjunctiveForm(const SignFormula& formula) {
    constexpr size_t mostCells = 64;
    if (formula.kind == SignFormula::Kind::Atom)
        return {{{formula.index, formula.signs}}};
    std::vector<IndexedCell> cells(formula.kind == SignFormula::Kind::All ? 1 : 0);
    for (const SignFormula& part : formula.parts) {
        const std::vector<IndexedCell> options = disjunctiveForm(part);
        if (formula.kind == SignFormula::Kind::Any)
            append(cells, options);
        if (formula.kind == SignFormula::Kind::Any || cells.size() * options.size() > mostCells)
            continue;
        std::vector<IndexedCell> combined;
        for (size_t pair = 0; pair < cells.size() * options.size(); ++pair) {
            IndexedCell cell = cells[pair / options.size()];
            for (const auto& [index, signs] : options[pair % options.size()])
                cell[index] = cell.emplace(index, signs).first->second & signs;
            if (std::ranges::none_of(cell, [](const auto& atom) { return atom.second == Signs::None; }))
                intern(combined, cell);
        }
        cells = combined;
    }
    return cells;
}

std::optional<Polynomial> nonNegativePolynomial(const SumOfSquares& sum, const Ring& ring) {
    if (sum.gram.size() != sum.basis.size() || definitenessOf(sum.gram) == Definiteness::Indefinite)
        return std::nullopt;
    Polynomial total(ring);
    for (size_t i = 0; i < sum.basis.size(); ++i) {
        std::vector<Monomial> row;
        for (size_t j = 0; j < sum.basis.size(); ++j)
            row.push_back({sum.gram[i][j], sum.basis[j]});
        total = total + Polynomial(ring, {{1, sum.basis[i]}}) * Polynomial(ring, row);
    }
    return total;
}

bool vanishesOnlyAtOrigin(const std::vector<Exponents>& basis, size_t variables) {
    for (size_t i = 0; i < variables; ++i)
        if (std::ranges::none_of(basis,
                                 [&](const Exponents& exponents) { return exponents[i] == degreeOf(exponents); }))
            return false;
    return true;
}

} // namespace

Definiteness definitenessOf(RationalMatrix matrix) {
    const size_t size = matrix.size();
    for (size_t i = 0; i < size; ++i)
        for (size_t j = 0; j <= i; ++j)
            if (matrix[i].size() != size || matrix[i][j] != matrix[j][i])
                return Definiteness::Indefinite;
    Definiteness result = Definiteness::Definite;
    for (size_t pivot = 0; pivot < size; ++pivot) {
        if (matrix[pivot][pivot] < 0)
            return Definiteness::Indefinite;
        if (matrix[pivot][pivot] == 0)
            result = Definiteness::Semidefinite;
        for (size_t row = pivot + 1; row < size; ++row) {
            if (matrix[row][pivot] == 0)
                continue;
            if (matrix[pivot][pivot] == 0)
                return Definiteness::Indefinite;
            const Rational ratio = matrix[row][pivot] / matrix[pivot][pivot];
            for (size_t column = pivot + 1; column <= row; ++column)
                matrix[row][column] -= ratio * matrix[column][pivot];
        }
    }
    return result;
}

Cell closureOf(const SignCell& signs) {
    Cell cell;
    for (const auto& [polynomial, allowed] : signs) {
        if (allowed == Signs::Zero)
            cell.zeros.push_back(polynomial);
        else if (allowed != Signs::NonZero)
            cell.weights.push_back(overlap(allowed, Signs::Positive) ? polynomial : -polynomial);
    }
    // A quadratic form learns of a sector only through the product of its two sides.
    const size_t single = cell.weights.size();
    for (size_t i = 0; i < single; ++i)
        for (size_t j = 0; j < i; ++j)
            cell.weights.push_back(cell.weights[i] * cell.weights[j]);
    return cell;
}

std::vector<SignCell> signCellsCovering(const Formula& formula, const Ring& ring) {
    const Formula polynomialPart = mapComparisons(withoutNegation(formula), [&](const Formula& comparison) {
        const auto polynomial = toPolynomial(comparison.difference(), ring);
        return polynomial ? Formula::compare(polynomial->toTerm(), comparison.signs()) : Formula(true);
    });
    Problem problem(ring.names(), {polynomialPart});
    const SignFormula factored = problem.here(polynomialPart);
    const auto polynomials = mapped(
        problem.polynomials(), [&](const Polynomial& polynomial) { return Polynomial(ring, polynomial.monomials()); });
    return mapped(disjunctiveForm(factored), [&](const IndexedCell& cell) {
        return mapped(cell, [&](const auto& atom) { return SignCondition{polynomials[atom.first], atom.second}; });
    });
}

std::vector<Cell> cellsCovering(const Formula& formula, const Ring& ring) {
    return mapped(signCellsCovering(formula, ring), closureOf);
}

Definiteness checkSosProof(const SosProof& proof, const Polynomial& target, const Cell& cell) {
    const Ring& ring = target.ring();
    auto total = nonNegativePolynomial(proof.main, ring);
    if (!total || proof.multipliers.size() != cell.weights.size() || proof.factors.size() != cell.zeros.size())
        return Definiteness::Indefinite;
    for (size_t i = 0; i < cell.weights.size(); ++i) {
        const auto multiplier = nonNegativePolynomial(proof.multipliers[i], ring);
        if (!multiplier)
            return Definiteness::Indefinite;
        total = *total + *multiplier * cell.weights[i];
    }
    for (size_t i = 0; i < cell.zeros.size(); ++i)
        total = *total + proof.factors[i] * cell.zeros[i];
    if (*total != target)
        return Definiteness::Indefinite;
    return vanishesOnlyAtOrigin(proof.main.basis, ring.size()) ? definitenessOf(proof.main.gram)
                                                               : Definiteness::Semidefinite;
}

} // namespace switchplane
