// On a few surfaces all pieces around the place are built. On many, the search starts from the usual sides and turns
// over those that the flow leaves, which ends at once if the surfaces do not act on each other. If it goes round in a
// circle, one surface that attracts whatever the others do shows that no piece can go on.

#include "simulate/piece_finder.h"

#include "algebra/calculus.h"
#include "base/collections.h"
#include "simulate/sliding.h"

namespace switchplane {

namespace {

/// Up to 32 pieces are built without asking whether they are needed.
constexpr size_t fewSurfaces = 5;
/// And so many when the search has failed: about a tenth of a second.
constexpr size_t mostPiecesTried = 1024;

/// Wide enough for a jump at exactly 0 to show both of its sides, even that of a product.
Place widened(const Place& place) {
    constexpr double leastWidth = 1e-30;
    return {place.state, mapped(place.uncertainty, [&](double doubt) { return doubt + leastWidth; })};
}

} // namespace

PieceName PieceFinder::nameOf(const PieceWalk& walk, size_t mode) {
    if (!digits_.contains(mode)) {
        PieceWalk usual(store_, nullptr, {});
        usual.flowOf(mode);
        digits_[mode] = static_cast<size_t>(std::ranges::count_if(
            usual.turns(), [](const PieceName::Turn& turn) { return !turn.kink.isCallOf(Function::Floor); }));
    }
    return {walk.turns(), digits_.at(mode)};
}

PieceFinder::Found PieceFinder::pieceWith(const Sides& sides, size_t mode, const Place& place, NearFlows& near) {
    PieceWalk walk(store_, &place, {.sides = sides});
    FlowTerms terms = walk.flowOf(mode);
    if (walk.valueless()) {
        near.valueless = walk.valueless();
        return {nullptr, walk.open()};
    }
    const Flow& flow = store_.flowOf(terms.key, [&] {
        terms.motion.piece = nameOf(walk, mode);
        return terms;
    });
    return {&flow, walk.open()};
}

/// Adds the pieces that share their first `fixed` open sides with `first`. False if they are more than `room`.
bool PieceFinder::addAllAfter(const Found& first, size_t fixed, size_t mode, const Place& place, NearFlows& near,
                              size_t& room) {
    if (room == 0)
        return false;
    --room;
    if (first.flow != nullptr)
        intern(near.flows, first.flow);
    for (Sides sides = first.open; sides.size() > fixed; sides.pop_back()) {
        sides.back().sign = -1;
        if (!addAllAfter(pieceWith(sides, mode, place, near), sides.size(), mode, place, near, room))
            return false;
    }
    return true;
}

/// True if it has settled whether the mode can go on.
bool PieceFinder::search(Found found, size_t mode, const Place& place, NearFlows& near) {
    const Probe probe(place);
    // In a chain of surfaces, each of which acts on the next, one settles in each round.
    const size_t mostRounds = 2 * found.open.size();
    for (size_t round = 0; round < mostRounds && found.flow != nullptr; ++round) {
        const bool isCircle = contains(near.flows, found.flow);
        intern(near.flows, found.flow);
        if (probe.canFollow(*found.flow))
            return true;
        Sides sides = found.open;
        for (PieceWalk::Side& side : sides) {
            if (probe.sideAlong(store_.tapeOf(side.surface), found.flow->field) != signOf(-side.sign))
                continue;
            if (isCircle && blocks(side.surface, mode, place))
                return true;
            side.sign = -side.sign;
        }
        if (isCircle)
            return endsItsDomain(mode, place);
        found = pieceWith(sides, mode, place, near);
    }
    return false;
}

bool PieceFinder::blocks(const Term& surface, size_t mode, const Place& place) {
    const std::vector<std::string>& names = store_.dynamics().names();
    std::vector<Interval> box;
    const Place wide = widened(place);
    fillBox(box, wide.state, &wide.uncertainty);
    return std::ranges::all_of(std::array{1, -1}, [&](int sign) {
        PieceWalk walk(store_, &place, {.sides = {{surface, sign}}, .leavesOthers = true});
        const Term rate = lieDerivative(surface, names, walk.flowOf(mode).rates);
        return Tape({rate}, names).value(box).signs() == signOf(-sign);
    });
}

/// Whether every piece leaves the mode's own domain at once.
bool PieceFinder::endsItsDomain(size_t mode, const Place& place) {
    const Flow& whole = store_.dynamics().flows()[mode];
    const Place wide = widened(place);
    std::vector<Interval> box;
    fillBox(box, wide.state, &wide.uncertainty);
    std::vector<Interval> rates(box.size());
    whole.field.evaluate(box.data(), rates.data());
    std::vector<DualInterval> path(box.size());
    for (size_t i = 0; i < box.size(); ++i)
        path[i].terms = {box[i], rates[i]};
    return !whole.domain.formula.holds([&](size_t guard, Signs allowed) {
        const DualInterval value = whole.domain.guards[guard].tape.value(path);
        const Interval leading = value[0].excludesZero() ? value[0] : value[1];
        return !leading.excludesZero() || overlap(allowed, leading.signs());
    });
}

void PieceFinder::addFlowsOf(size_t mode, const Place& place, NearFlows& near) {
    const Dynamics& dynamics = store_.dynamics();
    const Flow& whole = dynamics.flows()[mode];
    if (!dynamics.isLazy(mode)) {
        near.flows.push_back(&whole);
        return;
    }
    const Found usual = pieceWith({}, mode, place, near);
    if (usual.open.size() > fewSurfaces) {
        const Place wide = widened(place);
        std::vector<Interval> box;
        fillBox(box, wide.state, &wide.uncertainty);
        if (!whole.domain.mayHoldIn(box))
            return;
        if (search(usual, mode, place, near)) {
            near.crowded.push_back(mode);
            return;
        }
    }
    if (size_t room = mostPiecesTried; !addAllAfter(usual, 0, mode, place, near, room)) {
        near.crowded.push_back(mode);
        near.isInDoubt = true;
    }
}

const Flow* PieceFinder::slidingFlowOf(size_t mode, const Place& place) {
    PieceWalk usual(store_, &place, {});
    usual.flowOf(mode);
    const std::vector<Term> surfaces = mapped(usual.open(), &PieceWalk::Side::surface);
    const auto unscaledOf = [&](const Term& surface) { return store_.unscaledOf(surface).term; };
    const std::vector<Term> known = mapped(surfaces, unscaledOf);
    return slideApart(
        store_, place, surfaces, [&](const Cell& cell, const std::vector<size_t>& along) -> std::optional<Occupant> {
            PieceWalk::Wishes wishes{.slidOn = mapped(along, [&](size_t surface) { return surfaces[surface]; })};
            for (size_t i = 0; i < cell.size(); ++i)
                wishes.sides.push_back({surfaces[i], cell[i]});
            PieceWalk walk(store_, &place, wishes);
            Occupant occupant{walk.flowOf(mode)};
            if (walk.valueless())
                return std::nullopt;
            occupant.terms.motion.piece = nameOf(walk, mode);
            for (const std::vector<size_t>& met : walk.openOfRates()) {
                std::vector<size_t>& places = occupant.surfacesOfRates.emplace_back();
                for (const size_t open : met)
                    if (const auto index = indexOf(known, unscaledOf(walk.open()[open].surface)))
                        places.push_back(*index);
            }
            return occupant;
        });
}

bool PieceFinder::holds(const Formula& formula, const Place& place, const Tape* along) {
    const Condition piece = store_.conditionOf(PieceWalk(store_, &place, {.along = along}).read(formula));
    return along != nullptr ? Probe(place).holdsAlong(piece, *along) : Probe(place).holdsHere(piece);
}

} // namespace switchplane
