// Each guard of the formulas must keep its sign, and that becomes part of the flow's domain. So an edge is located as
// the end of a domain is: thin strips and touches are found, and a threshold that is only approached is not reached.

#include "simulate/edge_watch.h"

#include "algebra/piecewise.h"
#include "base/collections.h"

namespace switchplane {

namespace {

/// A bounce that rises fewer times its blur than this lands with a speed that is mostly error.
constexpr double leastClearance = 256;

/// Where a kink or a root keeps a series from telling, the rate a little further on does. If that is wrong, the leg
/// ends at once.
Signs signAfterNudge(const Tape& guard, const Tape& field, Vector state, int direction) {
    constexpr double nudge = 1e-9;
    const Vector rates = field.values(state);
    for (size_t i = 0; i < state.size(); ++i)
        state[i] += direction * nudge * rates[i];
    const double rate = direction * rateOfGuard(guard, field, state);
    return std::isnan(rate) ? Signs::Zero : signOf(rate);
}

} // namespace

double rateOfGuard(const Tape& guard, const Tape& field, const Vector& state) {
    const Vector rates = field.values(state);
    std::vector<Dual> path(state.size());
    for (size_t i = 0; i < state.size(); ++i)
        path[i].terms = {state[i], rates[i]};
    return guard.value(path)[1];
}

double blurOfGuard(const Tape& guard, const Place& place) {
    std::vector<Interval> box;
    fillBox(box, place.state, &place.uncertainty);
    return guard.value(box).width();
}

std::optional<Signs> EdgeWatch::knownSign(const Condition::Guard& guard, const Place& place) const {
    for (const Shortfall& known : shortfalls_)
        if (known.term == guard.term && known.value == guard.tape.value(place.state))
            return known.sign;
    return std::nullopt;
}

Signs EdgeWatch::signAlong(const Condition::Guard& guard, const Place& place, const Tape& field, int direction) const {
    Signs sign = Probe(place).signAlong(guard.tape, field, direction);
    if (sign == Signs::Any)
        sign = signAfterNudge(guard.tape, field, place.state, direction);
    return sign == Signs::Zero ? knownSign(guard, place).value_or(sign) : sign;
}

bool EdgeWatch::holdsHere(const Dynamics::Test& formula, const Place& place) {
    if (formula.stepped)
        return holdsHere({store_.conditionOf(PieceWalk(store_, &place, {}).read(*formula.stepped))}, place);
    const Probe probe(place);
    return formula.condition.formula.holds([&](size_t index, Signs signs) {
        const Condition::Guard& guard = formula.condition.guards[index];
        return overlap(signs, knownSign(guard, place).value_or(probe.signHere(guard.tape)));
    });
}

bool EdgeWatch::holdsAlong(const Dynamics::Test& formula, const Place& place, const Tape& field, int direction) {
    if (formula.stepped) {
        PieceWalk walk(store_, &place, {.along = &field, .direction = direction});
        return holdsAlong({store_.conditionOf(walk.read(*formula.stepped))}, place, field, direction);
    }
    return formula.condition.formula.holds([&](size_t index, Signs signs) {
        return overlap(signs, signAlong(formula.condition.guards[index], place, field, direction));
    });
}

void EdgeWatch::addSide(const Condition::Guard& guard, const Tape& tape, const Flow& flow, const Place& place) {
    if (std::ranges::any_of(sides_, [&](const Side& side) { return side.term == guard.term; }))
        return;
    const Probe probe(place);
    const bool isOnEdge = probe.signHere(tape) == Signs::Zero;
    const bool crosses = isOnEdge && probe.signAcross(tape, flow.field) != Signs::Zero;
    sides_.push_back({.term = guard.term,
                      .tape = &tape,
                      .sign = signAlong(guard, place, flow.field, 1),
                      .startsOnEdge = isOnEdge,
                      .firstRate = crosses ? rateOfGuard(tape, flow.field, place.state) : 0});
}

Formula EdgeWatch::sidesAsFormula(const Flow& flow, const Place& place) const {
    std::vector<Formula> parts;
    // A guard without a value is watched through those that say where it has one.
    for (const Side& side : sides_)
        if (side.sign != Signs::None && Probe(place).holdsAlong(store_.conditionOf(definedness(side.term)), flow.field))
            parts.push_back(Formula::compare(side.term, side.startsOnEdge ? side.sign | Signs::Zero : side.sign));
    return Formula::all(parts);
}

EdgeWatch::Watched EdgeWatch::watch(const Flow& flow, const std::vector<const Dynamics::Test*>& formulas,
                                    const Place& place) {
    sides_.clear();
    start_ = place.time;
    std::string key;
    Formula steps;
    for (const Dynamics::Test* formula : formulas) {
        key += " " + std::to_string(formula->number);
        if (!formula->stepped) {
            for (const Condition::Guard& guard : formula->condition.guards)
                addSide(guard, guard.tape, flow, place);
            continue;
        }
        PieceWalk walk(store_, &place, {.along = &flow.field});
        const Condition piece = store_.conditionOf(walk.read(*formula->stepped));
        for (const Condition::Guard& guard : piece.guards)
            addSide(guard, store_.tapeOf(guard.term), flow, place);
        steps = steps & walk.condition();
        key += "/" + walk.key();
    }
    if (sides_.empty() && steps.isTrue())
        return {&flow};
    Watched watched{};
    key += ":";
    for (const Side& side : sides_) {
        key += std::to_string(static_cast<int>(side.sign)) + (side.startsOnEdge ? "=" : "");
        watched.leavesEdge = watched.leavesEdge || (side.startsOnEdge && side.sign != Signs::Zero);
    }
    watched.flow = &store_.flowOf("edges " + flow.key + key, [&] {
        FlowTerms terms = flow;
        terms.within = flow.within & steps & sidesAsFormula(flow, place);
        return terms;
    });
    return watched;
}

void EdgeWatch::arrive(const Flow& flow, const Place& place) {
    shortfalls_.clear();
    const Probe probe(place);
    for (const Side& side : sides_) {
        if (side.sign == Signs::Zero || probe.signHere(*side.tape) != Signs::Zero)
            continue;
        // Either the flow only tends to the edge, or it is still on its way from it.
        const Signs ahead = probe.signAlong(*side.tape, flow.field);
        if (ahead == Signs::Zero || (side.startsOnEdge && ahead == side.sign))
            shortfalls_.push_back({side.term, side.tape->value(place.state), side.sign});
    }
}

bool EdgeWatch::wasLostOnEdge(const Flow& flow, const Place& place) const {
    const auto elapsed = static_cast<double>(place.time - start_);
    return std::ranges::any_of(sides_, [&](const Side& side) {
        if (side.firstRate == 0 || std::abs(side.firstRate) * elapsed > leastClearance * blurOfGuard(*side.tape, place))
            return false;
        const bool hasTurned = 2 * rateOfGuard(*side.tape, flow.field, place.state) / side.firstRate < 1;
        return Probe(place).signHere(*side.tape) == Signs::Zero && (elapsed == 0 || hasTurned);
    });
}

} // namespace switchplane
