// Kinks are met in the order in which a Piece splits them, so that pieces get the same numbers. But a Piece rewrites
// all terms for each surface, and a run needs a new piece at each switch. So here all are settled in one pass.

#include "simulate/piece_walk.h"

#include "algebra/functions.h"
#include "algebra/piecewise.h"
#include "base/collections.h"
#include "base/input_error.h"
#include "numeric/precise.h"

#include <utility>

namespace switchplane {

PieceWalk::PieceWalk(FlowStore& store, const Place* place, Wishes wishes)
    : store_(store), place_(place), wishes_(std::move(wishes)) {
    if (place != nullptr)
        probe_.emplace(*place);
    for (const auto& [name, value] : store.dynamics().inputValues()) {
        met_.clear();
        const Term piece = read(value);
        inputs_.emplace(name, InputPiece{piece, met_});
    }
}

FlowTerms PieceWalk::flowOf(size_t mode) {
    const System& system = store_.dynamics().system();
    FlowTerms flow{.motion = {mode}};
    isInField_ = true;
    for (const Term& rate : store_.dynamics().ratesOf(mode)) {
        met_.clear();
        flow.rates.push_back(read(rate));
        openOfRates_.push_back(met_);
    }
    isInField_ = false;
    const Formula domain = read(system.modes[mode].domain & system.region);
    flow.within = condition() & domain;
    flow.key = std::to_string(mode) + "/" + key_;
    return flow;
}

Formula PieceWalk::read(const Formula& formula) {
    return mapTerms(formula, [&](const Term& term) { return read(term); });
}

Term PieceWalk::read(const Term& term) {
    if (term.kind() == Term::Kind::Name) {
        const auto input = inputs_.find(term.name());
        if (input == inputs_.end())
            return term;
        for (const size_t open : input->second.open)
            noteMet(open);
        return isInSurface_ && isPiecewise(input->second.value) ? read(input->second.value) : input->second.value;
    }
    if (term.operands().empty())
        return term;
    try {
        if (term.isCallOf(Function::When)) {
            // What a condition guards may have no value unless it holds, so the condition comes first.
            const Term margin = readSurface(term.operand());
            const std::optional<int> sign = turnAt(margin == term.operand() ? term
                                                   : margin.isNumber()      ? margin
                                                                            : term.withOperands({margin, 1}));
            if (!sign)
                return term.withOperands({margin, read(term.operand(1))});
            return *sign < 0 ? 0 : read(term.operand(1));
        }
        const bool jumps = term.kind() == Term::Kind::Call && rulesOf(term.function()).continuity == Continuity::Jump;
        std::vector<Term> operands =
            mapped(term.operands(), [&](const Term& operand) { return jumps ? readSurface(operand) : read(operand); });
        const Term result = operands == term.operands() ? term : term.withOperands(std::move(operands));
        return term.kind() == Term::Kind::Call && result.isCallOf(term.function()) ? readKink(result) : result;
    } catch (const InputError&) {
        valueless_ = valueless_.value_or(term);
        return 1;
    }
}

Term PieceWalk::readSurface(const Term& term) {
    const bool wasInSurface = std::exchange(isInSurface_, true);
    Term surface = read(term);
    isInSurface_ = wasInSurface;
    return surface;
}

bool PieceWalk::isFlat(const Term& surface) {
    const Formula flat = store_.whereFlat(surface);
    if (flat.isFalse() || flat.isTrue())
        return flat.isTrue();
    const bool holds = probe_ && probe_->holdsHere(store_.conditionOf(flat));
    intern(conditions_, holds ? flat : withoutNegation(!flat));
    key_ += holds ? '=' : '~';
    return holds;
}

Term PieceWalk::readKink(const Term& call) {
    if (call.isCallOf(Function::Floor))
        return readStep(call);
    const bool isKinkInSurface = isInSurface_ && rulesOf(call.function()).continuity == Continuity::Kink;
    const std::optional<int> sign =
        isKinkInSurface || store_.dynamics().splits(call.function()) ? turnAt(call) : std::nullopt;
    return sign ? rulesOf(call.function()).onSide(call, *sign) : call;
}

Term PieceWalk::readStep(const Term& step) {
    const Term& argument = step.operand();
    if (!stairs_.contains(step)) {
        if (namesIn(argument).empty() || (wishes_.leavesOthers && holdsJump(argument)))
            return step;
        const double here = place_ != nullptr ? store_.tapeOf(argument).value(place_->state) : 1;
        Stair stair{.value = std::isfinite(here) ? std::round(here) : 0};
        const Term nearestEdge = argument - Rational(stair.value);
        const Signs side = probe_ ? probe_->signHere(store_.tapeOf(nearestEdge)) : Signs::Positive;
        bool isBelow = side == Signs::Negative;
        if (side == Signs::Zero && !isFlat(nearestEdge)) {
            const Decided& edge = decide(nearestEdge);
            if (edge.sign == 0)
                return step;
            isBelow = edge.sign != store_.unscaledOf(nearestEdge).sign;
            stair.open = edge.open;
        }
        stair.value -= isBelow ? 1 : 0;
        require(argument - Rational(stair.value), 1);
        require(argument - Rational(stair.value + 1), -1);
        intern(conditions_, withoutNegation(!store_.whereFlat(argument - Rational(stair.value + 1))));
        key_ += "(" + Rational(stair.value).get_str() + ")";
        stairs_.emplace(step, stair);
    }
    Stair& stair = stairs_.at(step);
    noteMet(stair.open);
    if (isInField_ && !std::exchange(stair.isInTurns, true))
        turns_.push_back({step, stair.value});
    return Rational(stair.value);
}

std::optional<int> PieceWalk::turnAt(const Term& kink) {
    if (kink.isNumber())
        return sgn(kink.number());
    const Term surface = surfaceOf(kink);
    if (wishes_.leavesOthers && holdsJump(surface))
        return std::nullopt;
    const ScaledTerm& scaled = store_.unscaledOf(surface);
    if (namesIn(scaled.term).empty()) {
        const double value = preciseValue(scaled.term, {}, nullptr);
        return std::isnan(value) ? std::nullopt : std::optional(scaled.sign * static_cast<int>(math::sign(value)));
    }
    if (rulesOf(kink.function()).continuity == Continuity::Jump && isFlat(surface))
        return 0;
    Decided& decided = decide(surface);
    if (decided.sign == 0)
        return std::nullopt;
    const int sign = decided.sign * scaled.sign;
    noteMet(decided.open);
    if (!std::exchange(decided.isInKey, true)) {
        key_ += sign > 0 ? '+' : '-';
        require(surface, sign);
    }
    if (isInField_ && !std::exchange(decided.isInTurns, true))
        turns_.push_back({kink, static_cast<double>(sign)});
    return sign;
}

PieceWalk::Decided& PieceWalk::decide(const Term& surface) {
    const ScaledTerm& scaled = store_.unscaledOf(surface);
    const auto [entry, isNew] = decided_.try_emplace(scaled.term);
    Decided& decided = entry->second;
    if (!isNew)
        return decided;
    const Signs here = probe_ ? probe_->signHere(store_.tapeOf(surface)) : Signs::Positive;
    int sign = here == Signs::Negative ? -1 : 1;
    if (here == Signs::Zero) {
        sign = signOfOpen(surface);
        decided.open = open_.size();
        open_.push_back({surface, sign});
    }
    decided.sign = sign * scaled.sign;
    return decided;
}

int PieceWalk::signOfOpen(const Term& surface) const {
    const ScaledTerm& scaled = store_.unscaledOf(surface);
    for (const Side& wish : wishes_.sides)
        if (const ScaledTerm& wished = store_.unscaledOf(wish.surface); wished.term == scaled.term)
            return wish.sign * wished.sign * scaled.sign;
    if (wishes_.along != nullptr && probe_)
        return probe_->sideAlong(store_.tapeOf(surface), *wishes_.along, wishes_.direction) == Signs::Negative ? -1 : 1;
    return wishes_.leavesOthers ? 0 : 1;
}

void PieceWalk::require(const Term& surface, int sign) {
    const auto isThis = [&](const Term& other) {
        return store_.unscaledOf(other).term == store_.unscaledOf(surface).term;
    };
    if (std::ranges::none_of(wishes_.slidOn, isThis))
        conditions_.push_back(Formula::compare(surface, signOf(sign) | Signs::Zero));
}

void PieceWalk::noteMet(std::optional<size_t> open) {
    if (open)
        intern(met_, *open);
}

} // namespace switchplane
