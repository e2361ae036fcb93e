#include "enclose/near_pieces.h"

#include "algebra/piecewise.h"
#include "base/collections.h"
#include "base/input_error.h"

namespace switchplane {

namespace {

/// Cases double with each jump that a state is on. Those beyond this many count as false.
constexpr int mostNearCases = 256;

std::optional<Term> innermostStep(const Formula& formula) {
    std::optional<Term> step;
    for (const Formula& comparison : comparisonsIn(formula))
        for (const Term& side : {comparison.left(), comparison.right()})
            forEachSubterm(side, [&](const Term& part) {
                if (!step && part.isCallOf(Function::Floor))
                    step = part;
            });
    return step;
}

Formula usualCasesOf(const Formula& formula, const NearSteps& near, int& casesLeft) {
    const auto step = innermostStep(formula);
    if (!step)
        return --casesLeft < 0 ? Formula(false) : formula;
    std::vector<Formula> cases;
    for (const Rational& value : casesLeft > 0 ? near.valuesOf(*step) : std::vector<Rational>()) {
        const auto valueOfStep = [&](const Term& part) {
            return part == *step ? std::optional<Term>(value) : std::nullopt;
        };
        try {
            const Formula rest = mapTerms(formula, [&](const Term& term) { return rewrite(term, valueOfStep); });
            cases.push_back(Formula::compare(step->operand(), Signs::NonNegative, value) &
                            Formula::compare(step->operand(), Signs::Negative, Rational(value + 1)) &
                            usualCasesOf(rest, near, casesLeft));
        } catch (const InputError&) {
            // A divisor is zero on this step.
        }
    }
    return Formula::any(cases);
}

Formula closedCasesOf(const Piece& piece, const NearSteps& near, int& casesLeft) {
    const auto step = piece.nextKink();
    if (!step || !step->isCallOf(Function::Floor))
        return --casesLeft < 0 ? Formula(false) : piece.domain() & piece.condition();
    std::vector<Formula> cases;
    for (const Rational& value : near.valuesOf(*step))
        if (const auto narrower = casesLeft > 0 ? pieceOn(piece, value) : std::nullopt)
            cases.push_back(closedCasesOf(*narrower, near, casesLeft));
    return Formula::any(cases);
}

} // namespace

std::vector<Rational> NearSteps::valuesOf(const Term& step) const {
    const Ball argument = TaylorTape({step.operand()}, names).over(box).front();
    if (!argument.isFinite())
        return {};
    const Rational highest = floorOf(argument.upper());
    if (argument.lower() > highest)
        return {highest};
    return {highest, highest - 1};
}

Formula NearSteps::usualCases(const Formula& formula) const {
    if (!holdsSteps(formula))
        return formula;
    return mapComparisons(withoutNegation(formula), [&](const Formula& comparison) {
        int casesLeft = mostNearCases;
        // A step of 0 may cancel a factor that has no value.
        return usualCasesOf(withoutNegation(definedness(comparison.difference())) & comparison, *this, casesLeft);
    });
}

Formula NearSteps::closedCases(const Formula& domain, const Splitting& splitting) const {
    int casesLeft = mostNearCases;
    return holdsSteps(domain) ? closedCasesOf(Piece({}, splitting, domain), *this, casesLeft) : domain;
}

std::optional<Piece> pieceOn(const Piece& piece, const Rational& choice) {
    try {
        return piece.nextKink()->isCallOf(Function::Floor) ? piece.onStep(choice) : piece.onSide(sgn(choice));
    } catch (const InputError&) {
        return std::nullopt;
    }
}

} // namespace switchplane
