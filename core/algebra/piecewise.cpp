#include "algebra/piecewise.h"

#include "algebra/functions.h"
#include "base/collections.h"
#include "base/input_error.h"
#include "base/limits.h"

namespace switchplane {

namespace {

bool holdsCall(const Term& term, bool (*isWanted)(const FunctionRules&)) {
    return (term.kind() == Term::Kind::Call && isWanted(rulesOf(term.function()))) ||
           std::ranges::any_of(term.operands(), [&](const Term& operand) { return holdsCall(operand, isWanted); });
}

bool collectPieces(const Piece& piece, size_t depth, size_t most, std::vector<Piece>& pieces) {
    if (pieces.size() == most || depth > limits::nesting)
        return false;
    if (!piece.nextKink()) {
        pieces.push_back(piece);
        return true;
    }
    return std::ranges::all_of(piece.sides(),
                               [&](int side) { return collectPieces(piece.onSide(side), depth + 1, most, pieces); });
}

std::vector<Piece> requirePieces(size_t most, const std::vector<Term>& terms, const Splitting& splitting) {
    if (auto pieces = piecesUpTo(most, terms, splitting))
        return *pieces;
    throw InputError(say("the kinks and jumps of its terms split this into more than %1 cases", most));
}

Formula casesOf(const Formula& comparison, const Splitting& splitting) {
    const std::vector sides{comparison.left(), comparison.right()};
    if (std::ranges::none_of(sides, isPiecewise))
        return comparison;
    const size_t most = std::min(limits::modes, limits::expandedSize / comparison.size() + 1);
    return Formula::any(mapped(requirePieces(most, sides, splitting), [&](const Piece& piece) {
        return piece.condition() & Formula::compare(piece.terms()[0], comparison.signs(), piece.terms()[1]);
    }));
}

void collectConditions(const Term& term, std::vector<Formula>& conditions) {
    if (term.isCallOf(Function::When)) {
        collectConditions(term.operand(), conditions);
        intern(conditions, Formula::compare(term.operand(), Signs::Negative) | definedness(term.operand(1)));
        return;
    }
    for (const Term& operand : term.operands())
        collectConditions(operand, conditions);
    if (term.kind() == Term::Kind::Reciprocal)
        intern(conditions, Formula::compare(term.operand(), Signs::NonZero));
    else if (term.kind() == Term::Kind::Call)
        intern(conditions, rulesOf(term.function()).domain(term.operand()));
    else if (term.kind() == Term::Kind::Power && !term.wholeExponent() && !term.isOddRoot())
        intern(conditions, Formula::compare(term.operand(), Signs::NonNegative));
}

} // namespace

bool isPiecewise(const Term& term) {
    return holdsCall(term, [](const FunctionRules& rules) { return rules.continuity != Continuity::Smooth; });
}

bool holdsJump(const Term& term) {
    return holdsCall(term, [](const FunctionRules& rules) { return rules.continuity == Continuity::Jump; });
}

bool holdsSteps(const Term& term) {
    return holdsCall(term, [](const FunctionRules& rules) { return rules.function == Function::Floor; });
}

bool holdsSteps(const Formula& formula) {
    return std::ranges::any_of(comparisonsIn(formula), [](const Formula& comparison) {
        return holdsSteps(comparison.left()) || holdsSteps(comparison.right());
    });
}

std::optional<std::vector<Piece>> piecesUpTo(size_t most, const std::vector<Term>& terms, const Splitting& splitting) {
    std::vector<Piece> pieces;
    return collectPieces(Piece(terms, splitting), 0, most, pieces) ? std::optional(pieces) : std::nullopt;
}

std::vector<Piece> splitIntoPieces(const std::vector<Term>& terms, const Splitting& splitting) {
    return requirePieces(limits::modes, terms, splitting);
}

Formula splitIntoCases(const Formula& formula) {
    return mapComparisons(formula, [](const Formula& comparison) {
        // sign(0) is 0, so its surface is a case of its own.
        const bool jumps = holdsJump(comparison.left()) || holdsJump(comparison.right());
        return casesOf(comparison, {.borders = jumps ? Borders::Apart : Borders::Shared});
    });
}

Formula splitIntoClosedCases(const Formula& formula, const Splitting& splitting) {
    // Negating closed cases would give open ones.
    const bool jumps = std::ranges::any_of(
        comparisonsIn(formula), [](const Formula& comparison) { return holdsJump(comparison.difference()); });
    return mapComparisons(jumps ? withoutNegation(formula) : formula,
                          [&](const Formula& comparison) { return casesOf(comparison, splitting); });
}

Formula definedness(const Term& term) {
    std::vector<Formula> conditions;
    collectConditions(term, conditions);
    return Formula::all(conditions);
}

} // namespace switchplane
