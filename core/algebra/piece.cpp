#include "algebra/piece.h"

#include "algebra/functions.h"
#include "algebra/piecewise.h"
#include "algebra/unscaled.h"
#include "base/collections.h"

#include <unordered_map>

namespace switchplane {

struct Piece::Shared {
    Splitting splitting;
    std::unordered_map<Term, ScaledTerm, TermHash> known;

    const ScaledTerm& unscaledOf(const Term& surface) {
        if (!known.contains(surface))
            known.emplace(surface, unscaled(substitute(surface, splitting.fixed)));
        return known.at(surface);
    }

    Formula whereFlat(const Term& surface) {
        return switchplane::whereFlat(unscaledOf(surface).term, splitting.moving);
    }

    static bool namesAny(const Term& term, const std::vector<std::string>& names) {
        return std::ranges::any_of(namesIn(term), [&](const std::string& name) { return contains(names, name); });
    }
};

Term surfaceOf(const Term& kink) {
    return kink.isCallOf(Function::Min) || kink.isCallOf(Function::Max) ? kink.operand(0) - kink.operand(1)
                                                                        : kink.operand();
}

Piece::Piece(std::vector<Term> terms, const Splitting& splitting, Formula domain)
    : shared_(std::make_shared<Shared>(Shared{splitting, {}})), terms_(std::move(terms)), domain_(std::move(domain)) {}

bool Piece::isSplit(const Term& term, Kinks kinks) const {
    if (term.kind() != Term::Kind::Call)
        return false;
    const Splitting& splitting = shared_->splitting;
    if (term.isCallOf(Function::Floor))
        return splitting.splitsSteps &&
               (Shared::namesAny(term, splitting.moving) || Shared::namesAny(term, splitting.held));
    const Continuity continuity = rulesOf(term.function()).continuity;
    return continuity == Continuity::Jump || (continuity == Continuity::Kink && kinks == Kinks::All);
}

std::optional<Term> Piece::firstKinkIn(const std::vector<Term>& terms, Kinks kinks) const {
    for (const Term& term : terms) {
        // What a condition guards may have no value unless it holds, so the condition is split first.
        if (auto inner = isSplit(term, Kinks::Jumps) ? firstKinkIn({term.operand()}, Kinks::All)
                                                     : firstKinkIn(term.operands(), kinks))
            return inner;
        if (isSplit(term, kinks))
            return term;
    }
    return std::nullopt;
}

std::optional<Term> Piece::nextKink() const {
    const Kinks kinks = shared_->splitting.kinks;
    std::optional<Term> kink = firstKinkIn(terms_, kinks);
    for (const Formula& comparison : kink ? std::vector<Formula>() : comparisonsIn(domain_))
        if (!kink)
            kink = firstKinkIn({comparison.left(), comparison.right()}, kinks);
    return kink;
}

std::vector<int> Piece::sides() const {
    if (shared_->splitting.borders == Borders::Apart ||
        (!shared_->whereFlat(surfaceOf(nextKink().value())).isFalse() && std::ranges::any_of(terms_, holdsJump)))
        return {1, -1, 0};
    return {1, -1};
}

std::optional<int> Piece::chosenSignOf(const Term& surface) const {
    const ScaledTerm& scaled = shared_->unscaledOf(surface);
    const auto side = std::ranges::find(chosen_, scaled.term, &Side::surface);
    return side == chosen_.end() ? std::nullopt : std::optional(side->sign * scaled.sign);
}

void Piece::choose(const Term& surface, int sign) {
    const ScaledTerm& scaled = shared_->unscaledOf(surface);
    chosen_.push_back({scaled.term, sign * scaled.sign});
}

Term Piece::simplified(const Term& term) const {
    return rewrite(term, [&](const Term& part) -> std::optional<Term> {
        if (!isSplit(part, Kinks::All))
            return std::nullopt;
        std::vector<Term> operands = part.operands();
        operands[0] = simplified(operands[0]);
        if (part.isCallOf(Function::When) &&
            (operands[0].isNumber() ? operands[0].number() < 0 : chosenSignOf(operands[0]) == -1))
            return 0;
        if (operands.size() > 1)
            operands[1] = simplified(operands[1]);
        const Term kink = operands == part.operands() ? part : part.withOperands(operands);
        if (!kink.isCallOf(part.function()))
            return kink;
        if (kink.isCallOf(Function::Floor)) {
            const auto step = std::ranges::find(steps_, kink, &std::pair<Term, Term>::first);
            return step == steps_.end() ? kink : step->second;
        }
        const auto sign = chosenSignOf(surfaceOf(kink));
        return sign ? rulesOf(kink.function()).onSide(kink, *sign) : kink;
    });
}

void Piece::simplify() {
    for (Term& term : terms_)
        term = simplified(term);
    domain_ = mapTerms(domain_, [&](const Term& term) { return simplified(term); });
}

Piece Piece::onSide(int sign) const {
    const Term kink = nextKink().value();
    const Term surface = surfaceOf(kink);
    const auto having = [&](Signs signs) {
        return Formula::compare(kink.operand(), signs, surface != kink.operand() ? kink.operand(1) : 0);
    };
    Formula side = having(signOf(sign) | Signs::Zero);
    if (contains(sides(), 0)) {
        const bool isCrossed = shared_->splitting.borders == Borders::Shared &&
                               Shared::namesAny(shared_->unscaledOf(surface).term, shared_->splitting.moving);
        if (isCrossed)
            side = sign == 0 ? shared_->whereFlat(surface) : side & withoutNegation(!shared_->whereFlat(surface));
        else
            side = having(signOf(sign));
    }
    Piece piece = *this;
    piece.condition_ = condition_ & side;
    piece.choose(surfaceOf(kink), sign);
    piece.simplify();
    return piece;
}

std::optional<Piece> Piece::onStep(const Term& value) const {
    const Term kink = nextKink().value();
    const Term& argument = kink.operand();
    const Term above = argument - value - 1;
    const Formula flatAbove = shared_->whereFlat(above);
    if (chosenSignOf(argument - value) == -1 || chosenSignOf(above).value_or(-1) >= 0 || flatAbove.isTrue())
        return std::nullopt;
    Piece piece = *this;
    piece.condition_ = condition_ & Formula::compare(argument, Signs::NonNegative, value) &
                       Formula::compare(argument, Signs::NonPositive, value + 1) & withoutNegation(!flatAbove);
    // On a lower edge that is flat, a jump has its usual value and not that of the positive side.
    if (shared_->whereFlat(argument - value).isFalse())
        piece.choose(argument - value, 1);
    piece.choose(above, -1);
    piece.steps_.emplace_back(kink, value);
    piece.simplify();
    return piece;
}

} // namespace switchplane
