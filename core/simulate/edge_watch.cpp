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

/// Where the flow only grazes an edge, the rate across it is mostly error. The sign with which it curves away, if it
/// turns back before it is clear of the edge.
std::optional<Signs> signAfterGraze(const Tape& guard, const Tape& field, const Place& place) {
    std::vector<TaylorModel> path(place.state.size());
    std::vector<TaylorModel> rates(path.size());
    for (size_t i = 0; i < path.size(); ++i)
        path[i][0] = place.state[i];
    for (size_t order = 1; order <= 2; ++order) {
        field.evaluate(path.data(), rates.data());
        for (size_t i = 0; i < path.size(); ++i)
            path[i][order] = rates[i][order - 1] * (1 / static_cast<double>(order));
    }
    const TaylorModel series = guard.value(path);
    const double rate = series[1].middle();
    const double bend = series[2].middle();
    const bool turnsBack = rate * bend < 0 && rate * rate <= 4 * std::abs(bend) * blurOfGuard(guard, place);
    return turnsBack && series[2].excludesZero() ? std::optional(signOf(bend)) : std::nullopt;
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

bool isBounceLost(const Tape& guard, double rate, double elapsed, const Place& place) {
    return std::abs(rate) * elapsed <= leastClearance * blurOfGuard(guard, place);
}

std::optional<Signs> EdgeWatch::knownSign(const Condition::Guard& guard, const Place& place) const {
    for (const KnownSign& known : known_)
        if (known.term == guard.term && known.value == guard.tape.value(place.state))
            return known.sign;
    return std::nullopt;
}

bool EdgeWatch::rebounds(const Condition::Guard& guard, const Tape& field, const Place& place) const {
    const auto impact = std::ranges::find(impacts_, guard.term, &Impact::term);
    return impact != impacts_.end() && impact->rate * rateOfGuard(guard.tape, field, place.state) < 0;
}

Signs EdgeWatch::signAlong(const Condition::Guard& guard, const Place& place, const Tape& field, int direction) const {
    const Probe probe(place);
    if (const Signs here = probe.signHere(guard.tape); here != Signs::Zero)
        return here;
    Signs sign = probe.signAlong(guard.tape, field, direction);
    if (direction > 0 && sign != Signs::Zero && !rebounds(guard, field, place))
        sign = signAfterGraze(guard.tape, field, place).value_or(sign);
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
    const bool bounces =
        isOnEdge && rebounds(guard, flow.field, place) && probe.signAcross(tape, flow.field) != Signs::Zero;
    sides_.push_back({.term = guard.term,
                      .tape = &tape,
                      .sign = signAlong(guard, place, flow.field, 1),
                      .startsOnEdge = isOnEdge,
                      .firstRate = bounces ? rateOfGuard(tape, flow.field, place.state) : 0});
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
    noteRebounds(flow, place);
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

const Tape* EdgeWatch::overshotEdge(const Place& place) const {
    const Probe probe(place);
    for (const Side& side : sides_)
        if (side.sign != Signs::Zero && side.sign != Signs::None && probe.signHere(*side.tape) == mirrored(side.sign))
            return side.tape;
    return nullptr;
}

void EdgeWatch::arrive(const Flow& flow, const Place& place) {
    known_.clear();
    const Probe probe(place);
    std::erase_if(impacts_, [&](const Impact& impact) {
        return impact.reboundRate != 0 ? !isStillLow(impact, place)
                                       : probe.signHere(store_.tapeOf(impact.term)) != Signs::Zero;
    });
    for (const Side& side : sides_) {
        if (side.sign == Signs::Zero || probe.signHere(*side.tape) != Signs::Zero)
            continue;
        // Either the flow only tends to the edge, or it is still on its way from it.
        const Signs ahead = probe.signAlong(*side.tape, flow.field);
        const double value = side.tape->value(place.state);
        if (ahead == Signs::Zero || (side.startsOnEdge && ahead == side.sign)) {
            known_.push_back({side.term, value, side.sign});
            continue;
        }
        std::erase_if(impacts_, [&](const Impact& impact) { return impact.term == side.term; });
        impacts_.push_back({side.term, rateOfGuard(*side.tape, flow.field, place.state)});
    }
}

void EdgeWatch::noteRebounds(const Flow& flow, const Place& place) {
    for (Impact& impact : impacts_) {
        const Tape& guard = store_.tapeOf(impact.term);
        const double rate = rateOfGuard(guard, flow.field, place.state);
        if (impact.reboundRate == 0 && impact.rate * rate < 0 &&
            Probe(place).signAcross(guard, flow.field) != Signs::Zero) {
            impact.reboundRate = rate;
            impact.reboundTime = place.time;
        }
    }
}

bool EdgeWatch::isStillLow(const Impact& impact, const Place& place) const {
    return isBounceLost(store_.tapeOf(impact.term), impact.reboundRate,
                        static_cast<double>(place.time - impact.reboundTime), place);
}

bool EdgeWatch::hasLostRebound(const Flow& flow, const Place& place) const {
    return std::ranges::any_of(impacts_, [&](const Impact& impact) {
        return impact.reboundRate != 0 && place.time > impact.reboundTime && isStillLow(impact, place) &&
               2 * rateOfGuard(store_.tapeOf(impact.term), flow.field, place.state) / impact.reboundRate < 1;
    });
}

bool EdgeWatch::wasLostOnEdge(const Flow& flow, const Place& place) const {
    const auto elapsed = static_cast<double>(place.time - start_);
    return std::ranges::any_of(sides_, [&](const Side& side) {
        if (side.firstRate == 0 || !isBounceLost(*side.tape, side.firstRate, elapsed, place))
            return false;
        const bool hasTurned = 2 * rateOfGuard(*side.tape, flow.field, place.state) / side.firstRate < 1;
        return Probe(place).signHere(*side.tape) == Signs::Zero && (elapsed == 0 || hasTurned);
    });
}

} // namespace switchplane
