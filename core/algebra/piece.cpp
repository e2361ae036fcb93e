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

    [[nodiscard]] bool isConstant(const Term& term) const {
        const Names names = namesIn(term);
        return std::ranges::none_of(splitting.state, [&](const std::string& name) { return names.contains(name); });
    }
};

Term surfaceOf(const Term& kink) {
    return kink.isCallOf(Function::Min) || kink.isCallOf(Function::Max) ? kink.operand(0) - kink.operand(1)
                                                                        : kink.operand();
}

Piece::Piece(std::vector<Term> terms, const Splitting& splitting, Formula domain)
    : shared_(std::make_shared<Shared>(Shared{splitting, {}})), terms_(std::move(terms)), domain_(std::move(domain)) {}

bool Piece::isSplit(const Term& term) const {
    if (term.kind() != Term::Kind::Call)
        return false;
    if (term.isCallOf(Function::Floor))
        return shared_->splitting.splitsSteps && !shared_->isConstant(term);
    const Continuity continuity = rulesOf(term.function()).continuity;
    return continuity == Continuity::Jump || (continuity == Continuity::Kink && shared_->splitting.kinks == Kinks::All);
}

std::optional<Term> Piece::firstKinkIn(const std::vector<Term>& terms) const {
    for (const Term& term : terms) {
        // What a condition guards may have no value unless it holds, so the condition is split first.
        if (auto inner = firstKinkIn(term.isCallOf(Function::When) ? std::vector{term.operand()} : term.operands()))
            return inner;
        if (isSplit(term))
            return term;
    }
    return std::nullopt;
}

std::optional<Term> Piece::nextKink() const {
    std::optional<Term> kink = firstKinkIn(terms_);
    for (const Formula& comparison : kink ? std::vector<Formula>() : comparisonsIn(domain_))
        if (!kink)
            kink = firstKinkIn({comparison.left(), comparison.right()});
    return kink;
}

std::vector<int> Piece::sides() const {
    const Term surface = shared_->unscaledOf(surfaceOf(nextKink().value())).term;
    // No run crosses a surface that is constant, so there the value on the jump counts.
    const bool mayRestOnJump =
        shared_->isConstant(surface) && !surface.isNumber(1) && std::ranges::any_of(terms_, holdsJump);
    if (shared_->splitting.borders == Borders::Apart || mayRestOnJump)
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
        if (!isSplit(part))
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
    const Signs signs = contains(sides(), 0) ? signOf(sign) : signOf(sign) | Signs::Zero;
    const bool hasTwoSides = surfaceOf(kink) != kink.operand();
    Piece piece = *this;
    piece.condition_ = condition_ & Formula::compare(kink.operand(), signs, hasTwoSides ? kink.operand(1) : 0);
    piece.choose(surfaceOf(kink), sign);
    piece.simplify();
    return piece;
}

std::optional<Piece> Piece::onStep(const Term& value) const {
    const Term kink = nextKink().value();
    const Term argument = kink.operand();
    if (chosenSignOf(argument - value) == -1 || chosenSignOf(argument - value - 1) == 1)
        return std::nullopt;
    Piece piece = *this;
    piece.condition_ = condition_ & Formula::compare(argument, Signs::NonNegative, value) &
                       Formula::compare(argument, Signs::NonPositive, value + 1);
    piece.choose(argument - value, 1);
    piece.choose(argument - value - 1, -1);
    piece.steps_.emplace_back(kink, value);
    piece.simplify();
    return piece;
}

} // namespace switchplane
