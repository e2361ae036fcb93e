#include "algebra/piecewise.h"

#include "algebra/unscaled.h"
#include "base/collections.h"
#include "base/input_error.h"
#include "base/limits.h"

#include <unordered_map>

namespace switchplane {

namespace {

bool hasKink(const Term& term) {
    return term.isCallOf(Function::Abs) || term.isCallOf(Function::Sign) || term.isCallOf(Function::Min) ||
           term.isCallOf(Function::Max);
}

Term surfaceOf(const Term& kink) {
    return kink.operands().size() == 1 ? kink.operand() : kink.operand(0) - kink.operand(1);
}

/// The kink where its surface has this sign.
Term onSide(const Term& kink, int sign) {
    if (kink.isCallOf(Function::Sign))
        return sign;
    if (kink.isCallOf(Function::Abs))
        return sign * kink.operand();
    return kink.operand((sign > 0) == kink.isCallOf(Function::Max) ? 0 : 1);
}

/// Whether the two sides of a surface both include it, or it is a case of its own.
enum class Borders { Shared, Apart };

class Splitter {
public:
    Splitter(Splitting splitting, Borders borders, size_t most)
        : splitting_(std::move(splitting)), borders_(borders), most_(most) {}

    std::vector<Piece> split(const std::vector<Term>& terms) {
        collect({Formula(true), terms});
        return pieces_;
    }

private:
    struct Side {
        Term surface;
        int sign;
    };

    [[nodiscard]] bool isSplit(const Term& term) const {
        return splitting_.kinks == Kinks::All ? hasKink(term) : term.isCallOf(Function::Sign);
    }

    [[nodiscard]] std::optional<Term> innermostKink(const std::vector<Term>& terms) const {
        for (const Term& term : terms) {
            if (auto inner = innermostKink(term.operands()))
                return inner;
            if (isSplit(term))
                return term;
        }
        return std::nullopt;
    }

    const ScaledTerm& unscaledSurface(const Term& kink) {
        const Term surface = surfaceOf(kink);
        if (!unscaled_.contains(surface))
            unscaled_.emplace(surface, unscaled(substitute(surface, splitting_.fixed)));
        return unscaled_.at(surface);
    }

    /// Every kink on a surface whose side has been chosen goes, the inner ones first.
    Term onChosenSides(const Term& term) {
        return rewrite(term, [&](const Term& part) -> std::optional<Term> {
            if (!isSplit(part))
                return std::nullopt;
            const Term kink =
                part.withOperands(mapped(part.operands(), [&](const Term& inner) { return onChosenSides(inner); }));
            if (kink.kind() != Term::Kind::Call || !isSplit(kink))
                return kink;
            const ScaledTerm& surface = unscaledSurface(kink);
            const auto side = std::ranges::find(chosen_, surface.term, &Side::surface);
            return side == chosen_.end() ? kink : onSide(kink, side->sign * surface.sign);
        });
    }

    /// No run crosses a surface that is constant, so there the value on the jump counts.
    bool isZeroACase(const Term& kink) {
        const Term& surface = unscaledSurface(kink).term;
        const Names names = namesIn(surface);
        const bool isConstant =
            std::ranges::none_of(splitting_.state, [&](const auto& name) { return names.contains(name); });
        return borders_ == Borders::Apart || (isConstant && !surface.isNumber(1));
    }

    void collect(const Piece& piece) {
        const std::optional<Term> kink = innermostKink(piece.terms);
        if (pieces_.size() == most_ || (kink && chosen_.size() > limits::nesting))
            throw InputError(say("sign, abs, min and max split this into more than %1 cases", most_));
        if (!kink) {
            pieces_.push_back(piece);
            return;
        }
        const ScaledTerm surface = unscaledSurface(*kink);
        const bool isApart =
            isZeroACase(*kink) && (borders_ == Borders::Apart || std::ranges::any_of(piece.terms, holdsJump));
        for (const int side : {1, -1, 0}) {
            if (side == 0 && !isApart)
                continue;
            const Signs signs = isApart ? signOf(side) : signOf(side) | Signs::Zero;
            const Formula condition =
                Formula::compare(kink->operand(), signs, kink->operands().size() == 1 ? 0 : kink->operand(1));
            chosen_.push_back({surface.term, side * surface.sign});
            collect({piece.condition & condition,
                     mapped(piece.terms, [&](const Term& term) { return onChosenSides(term); })});
            chosen_.pop_back();
        }
    }

    Splitting splitting_;
    Borders borders_;
    size_t most_;
    std::unordered_map<Term, ScaledTerm, TermHash> unscaled_;
    std::vector<Side> chosen_;
    std::vector<Piece> pieces_;
};

} // namespace

bool isPiecewise(const Term& term) {
    return hasKink(term) || std::ranges::any_of(term.operands(), isPiecewise);
}

bool holdsJump(const Term& term) {
    return term.isCallOf(Function::Sign) || std::ranges::any_of(term.operands(), holdsJump);
}

std::vector<Piece> splitIntoPieces(const std::vector<Term>& terms, const Splitting& splitting) {
    return Splitter(splitting, Borders::Shared, limits::modes).split(terms);
}

Formula splitIntoCases(const Formula& formula) {
    return mapComparisons(formula, [](const Formula& comparison) {
        const std::vector sides{comparison.left(), comparison.right()};
        if (std::ranges::none_of(sides, isPiecewise))
            return comparison;
        // sign(0) is 0, so its surface is a case of its own.
        const Borders borders = std::ranges::any_of(sides, holdsJump) ? Borders::Apart : Borders::Shared;
        const size_t most = std::min(limits::modes, limits::expandedSize / comparison.size() + 1);
        const std::vector<Piece> pieces = Splitter({}, borders, most).split(sides);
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
