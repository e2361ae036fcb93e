// A guard's sign just after a place is that of the first Taylor coefficient along the flow that is clearly not zero.
// The coefficients are intervals over all states that the place cannot be told from, and longer series are tried only
// when the shorter ones say nothing.

#include "simulate/flow.h"

namespace switchplane {

namespace {

/// If the guard and the surface are parallel planes, the guard's sign on the surface. Zero if rounding leaves a doubt.
Signs signOnParallelPlane(const Tape& guard, const Tape& surface, const Vector& state) {
    if (guard.affineRows().empty() || surface.affineRows().empty())
        return Signs::Zero;
    const Vector own(guard.affineRows().begin(), guard.affineRows().end() - 1);
    const Vector other(surface.affineRows().begin(), surface.affineRows().end() - 1);
    const double ratio = dot(own, other) / dot(other, other);
    for (size_t i = 0; i < own.size(); ++i)
        if (!(std::abs(own[i] - ratio * other[i]) <= 4 * epsilon * std::abs(own[i])))
            return Signs::Zero;
    // The error of the state is the same in both, and drops out. The width allows for sums; as much again for factors.
    const std::vector<Interval> point(state.begin(), state.end());
    const Interval offset = guard.value(point) - surface.value(point) * ratio;
    return std::abs(offset.middle()) > offset.width() ? offset.signs() : Signs::Zero;
}

/// The guard's rate at the point of its surface that is nearest to `state`.
Interval rateOnSurface(const Tape& guard, const Tape& field, Vector state) {
    constexpr int newtonRounds = 3;
    if (!projectOnto({&guard}, state, state.size(), newtonRounds))
        return {-infinity, infinity};
    std::vector<Interval> box;
    fillBox(box, state, nullptr);
    std::vector<Interval> rates(box.size());
    field.evaluate(box.data(), rates.data());
    std::vector<DualInterval> path(box.size());
    for (size_t i = 0; i < box.size(); ++i)
        path[i].terms = {box[i], rates[i]};
    return guard.value(path)[1];
}

} // namespace

void fillBox(std::vector<Interval>& box, const Vector& state, const Vector* uncertainty) {
    // A located root and the terms around it each cost a few last digits.
    constexpr double rounding = 16 * epsilon;
    box.resize(state.size());
    for (size_t i = 0; i < state.size(); ++i)
        box[i] = Interval::around(state[i],
                                  rounding * std::abs(state[i]) + (uncertainty != nullptr ? (*uncertainty)[i] : 0));
}

int alignment(const Tape& a, const Tape& b, const Vector& state) {
    const Vector first = a.jacobian(state);
    const Vector second = b.jacobian(state);
    const double cosine = dot(first, second) / norm(first) / norm(second);
    // An angle of about a millionth, well above what the error of a state does to a normal.
    constexpr double parallel = 1 - 1e-12;
    return std::abs(cosine) > parallel ? static_cast<int>(math::sign(cosine)) : 0;
}

Probe::Probe(const Place& place) : place_(place) {
    fillBox(box_, place.state, &place.uncertainty);
}

Signs Probe::signHere(const Tape& guard) const {
    const Interval range = guard.value(box_);
    if (range.excludesZero())
        return range.signs();
    if (std::isnan(range.high))
        return Signs::None;
    if (place_.surface == nullptr)
        return Signs::Zero;
    // On a located surface the error lies along it, so a parallel surface is told apart however near it is.
    const double value = guard.value(place_.state);
    const double reached = place_.surface->value(place_.state);
    if (std::abs(value) == std::abs(reached))
        return Signs::Zero;
    if (const Signs sign = signOnParallelPlane(guard, *place_.surface, place_.state); sign != Signs::Zero)
        return sign;
    // Two spellings of one surface miss zero by about as much.
    constexpr double alike = 4;
    if (std::abs(value) <= alike * std::abs(reached) && std::abs(reached) <= alike * std::abs(value))
        return Signs::Zero;
    thread_local std::vector<Interval> tight;
    fillBox(tight, place_.state, nullptr);
    const Interval onSurface = place_.surface->value(tight);
    if (!guard.value(tight).excludesZero() || onSurface.excludesZero() ||
        alignment(guard, *place_.surface, place_.state) == 0)
        return Signs::Zero;
    // The surface's own rounding blurs where it lies, as that of 1 - x - 1 does beside x.
    const double blur = onSurface.width() / 2 / norm(place_.surface->jacobian(place_.state));
    return std::abs(value) > blur * norm(guard.jacobian(place_.state)) ? signOf(value) : Signs::Zero;
}

template <class Expansion>
Signs Probe::leadingSign(const Tape& guard, const Tape& field, int direction) const {
    thread_local std::vector<Expansion> path;
    thread_local std::vector<Expansion> rates;
    path.assign(box_.size(), Expansion());
    rates.resize(box_.size());
    for (size_t i = 0; i < box_.size(); ++i)
        path[i][0] = box_[i];
    for (size_t order = 1; order < Expansion().terms.size(); ++order) {
        field.evaluate(path.data(), rates.data());
        for (size_t i = 0; i < path.size(); ++i)
            path[i][order] = rates[i][order - 1] * (direction / static_cast<double>(order));
        const Interval coefficient = guard.value(path)[order];
        if (coefficient.excludesZero())
            return coefficient.signs();
        // Overflow in late terms of an expansion that was zero so far changes nothing.
        if (!coefficient.isFinite())
            return order > TaylorModel().terms.size() ? Signs::Zero : Signs::Any;
    }
    return Signs::Zero;
}

Signs Probe::signAcross(const Tape& guard, const Tape& field) const {
    // Only the error along the surface counts. Off it, a stiff field may point anywhere.
    const Interval central = rateOnSurface(guard, field, place_.state);
    double spread = 0;
    for (size_t i = 0; i < box_.size() && central.excludesZero(); ++i) {
        Vector moved = place_.state;
        moved[i] += place_.uncertainty[i];
        spread += std::abs(rateOnSurface(guard, field, moved).middle() - central.middle());
    }
    const Interval rate = central + Interval::around(0, 2 * spread);
    return rate.excludesZero() ? rate.signs() : Signs::Zero;
}

Signs Probe::signAlong(const Tape& guard, const Tape& field, int direction) const {
    Signs sign = signHere(guard);
    if (sign != Signs::Zero)
        return sign;
    sign = leadingSign<DualInterval>(guard, field, direction);
    if (sign == Signs::Zero || sign == Signs::Any)
        if (const Signs across = signAcross(guard, field); across != Signs::Zero)
            return signOf(across == Signs::Positive ? direction : -direction);
    if (sign == Signs::Zero)
        sign = leadingSign<TaylorModel>(guard, field, direction);
    return sign == Signs::Zero ? leadingSign<ContactSeries>(guard, field, direction) : sign;
}

Signs Probe::sideAlong(const Tape& guard, const Tape& field, int direction) const {
    const Signs sign = signAlong(guard, field, direction);
    for (const Asymptote& asymptote : place_.asymptotes)
        if (sign == Signs::Zero && signHere(asymptote.guard) == Signs::Zero)
            if (const int facing = alignment(guard, asymptote.guard, place_.state); facing != 0)
                return facing > 0 ? asymptote.side : mirrored(asymptote.side);
    return sign;
}

bool Probe::mayBeFlat(const Tape& guard) const {
    std::vector<DualInterval> point(box_.size());
    for (size_t along = 0; along < box_.size(); ++along) {
        for (size_t i = 0; i < box_.size(); ++i)
            point[i].terms = {box_[i], i == along ? 1.0 : 0.0};
        if (guard.value(point)[1].excludesZero())
            return false;
    }
    return true;
}

bool Probe::holdsHere(const Condition& condition) const {
    return condition.formula.holds(
        [&](size_t guard, Signs signs) { return overlap(signs, signHere(condition.guards[guard].tape)); });
}

bool Probe::holdsAlong(const Condition& condition, const Tape& field, int direction) const {
    return condition.formula.holds([&](size_t guard, Signs signs) {
        return overlap(signs, sideAlong(condition.guards[guard].tape, field, direction));
    });
}

} // namespace switchplane
