#include "simulate/flow.h"

namespace switchplane {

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
    return std::abs(cosine) > 1 - 1e-12 ? static_cast<int>(math::sign(cosine)) : 0;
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
    if (std::abs(value) <= 4 * std::abs(reached) && std::abs(reached) <= 4 * std::abs(value))
        return Signs::Zero;
    thread_local std::vector<Interval> tight;
    fillBox(tight, place_.state, nullptr);
    const bool isApart = guard.value(tight).excludesZero() && !place_.surface->value(tight).excludesZero() &&
                         alignment(guard, *place_.surface, place_.state) != 0;
    return isApart ? signOf(value) : Signs::Zero;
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

Signs Probe::signAlong(const Tape& guard, const Tape& field, int direction) const {
    Signs sign = signHere(guard);
    if (sign == Signs::Zero)
        sign = leadingSign<DualInterval>(guard, field, direction);
    if (sign == Signs::Zero)
        sign = leadingSign<TaylorModel>(guard, field, direction);
    return sign == Signs::Zero ? leadingSign<ContactSeries>(guard, field, direction) : sign;
}

bool Probe::holdsHere(const Condition& condition) const {
    return condition.formula.holds(
        [&](size_t guard, Signs signs) { return overlap(signs, signHere(condition.guards[guard].tape)); });
}

bool Probe::holdsAlong(const Condition& condition, const Tape& field, int direction) const {
    return condition.formula.holds([&](size_t guard, Signs signs) {
        return overlap(signs, signAlong(condition.guards[guard].tape, field, direction));
    });
}

} // namespace switchplane
