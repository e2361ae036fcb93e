#include "algebra/piecewise.h"

#include "base/collections.h"
#include "base/input_error.h"
#include "base/limits.h"

namespace switchplane {

namespace {

bool hasKink(const Term& term) {
    return term.isCallOf(Function::Abs) || term.isCallOf(Function::Sign) || term.isCallOf(Function::Min) ||
           term.isCallOf(Function::Max);
}

std::optional<Term> innermostKink(const std::vector<Term>& terms) {
    for (const Term& term : terms) {
        if (auto inner = innermostKink(term.operands()))
            return inner;
        if (hasKink(term))
            return term;
    }
    return std::nullopt;
}

Term surfaceOf(const Term& kink) {
    return kink.operands().size() == 1 ? kink.operand() : kink.operand(0) - kink.operand(1);
}

/// The term where `surface` has the sign `side`. All kinks along that surface go at once.
Term onSide(const Term& term, const Term& surface, int side) {
    return rewrite(term, [&](const Term& part) -> std::optional<Term> {
        if (!hasKink(part) || (surfaceOf(part) != surface && surfaceOf(part) != -surface))
            return std::nullopt;
        const int sign = surfaceOf(part) == surface ? side : -side;
        switch (part.function()) {
        case Function::Sign: return sign;
        case Function::Abs: return sign * part.operand();
        case Function::Max: return part.operand(sign > 0 ? 0 : 1);
        default: return part.operand(sign > 0 ? 1 : 0);
        }
    });
}

bool holdsSign(const Term& term) {
    return term.isCallOf(Function::Sign) || std::ranges::any_of(term.operands(), holdsSign);
}

enum class Borders { Shared, Apart };

void collectPieces(const Piece& piece, Borders borders, size_t most, std::vector<Piece>& pieces) {
    const std::optional<Term> kink = innermostKink(piece.terms);
    if (!kink) {
        if (pieces.size() == most)
            throw InputError(say("sign, abs, min and max split this into more than %1 cases", most));
        pieces.push_back(piece);
        return;
    }
    if (piece.condition.parts().size() > limits::nesting)
        throw InputError(say("sign, abs, min and max split this into more than %1 cases", most));
    const Term surface = surfaceOf(*kink);
    for (const int side : {1, -1, 0}) {
        if (side == 0 && borders == Borders::Shared)
            continue;
        const Signs signs = borders == Borders::Shared ? signOf(side) | Signs::Zero : signOf(side);
        const Formula condition =
            Formula::compare(kink->operand(), signs, kink->operands().size() == 1 ? 0 : kink->operand(1));
        collectPieces({piece.condition & condition,
                       mapped(piece.terms, [&](const Term& term) { return onSide(term, surface, side); })},
                      borders, most, pieces);
    }
}

} // namespace

bool isPiecewise(const Term& term) {
    return hasKink(term) || std::ranges::any_of(term.operands(), isPiecewise);
}

std::vector<Piece> splitIntoPieces(const std::vector<Term>& terms, size_t most) {
    std::vector<Piece> pieces;
    collectPieces({Formula(true), terms}, Borders::Shared, most, pieces);
    return pieces;
}

Formula splitIntoCases(const Formula& formula) {
    return mapComparisons(formula, [](const Formula& comparison) {
        const std::vector sides{comparison.left(), comparison.right()};
        if (std::ranges::none_of(sides, isPiecewise))
            return comparison;
        // sign(0) is 0, so its surface is a case of its own.
        const Borders borders = std::ranges::any_of(sides, holdsSign) ? Borders::Apart : Borders::Shared;
        std::vector<Piece> pieces;
        collectPieces({Formula(true), sides}, borders,
                      std::min(limits::modes, limits::expandedSize / comparison.size() + 1), pieces);
        return Formula::any(mapped(pieces, [&](const Piece& piece) {
            return piece.condition & Formula::compare(piece.terms[0], comparison.signs(), piece.terms[1]);
        }));
    });
}

Formula definedness(const Term& term) {
    std::vector<Formula> conditions;
    forEachSubterm(term, [&](const Term& part) {
        if (part.kind() == Term::Kind::Reciprocal)
            intern(conditions, Formula::compare(part.operand(), Signs::NonZero));
        else if (part.isCallOf(Function::Log))
            intern(conditions, Formula::compare(part.operand(), Signs::Positive));
        else if (part.isCallOf(Function::Sqrt) || (part.kind() == Term::Kind::Power && !part.wholeExponent()))
            intern(conditions, Formula::compare(part.operand(), Signs::NonNegative));
        else if (part.isCallOf(Function::Tan))
            intern(conditions, Formula::compare(Term::call(Function::Cos, {part.operand()}), Signs::NonZero));
    });
    return Formula::all(conditions);
}

} // namespace switchplane
