#pragma once

#include "algebra/formula.h"
#include "algebra/sign_formula.h"
#include "numeric/tape.h"

namespace switchplane {

/// A formula compiled for floating point. It is false where one of its comparisons has no value.
struct Condition {
    /// A term whose sign the formula tests.
    struct Guard {
        Term term;
        Tape tape;
    };
    std::vector<Guard> guards;
    SignFormula formula;

    Condition() = default;
    Condition(const Formula& source, const std::vector<std::string>& inputs);
    /// For a caller that remembers the tapes of guards.
    Condition(const Formula& source, const std::function<Tape(const Term&)>& compile);

    [[nodiscard]] bool holdsAt(const Vector& point) const {
        return formula.holds(
            [&](size_t guard, Signs signs) { return overlap(signs, signOf(guards[guard].tape.value(point))); });
    }
    [[nodiscard]] bool mayHoldIn(const std::vector<Interval>& box) const {
        return formula.holds(
            [&](size_t guard, Signs signs) { return overlap(signs, guards[guard].tape.value(box).signs()); });
    }
    [[nodiscard]] bool mustHoldIn(const std::vector<Interval>& box) const {
        return formula.holds(
            [&](size_t guard, Signs signs) { return !overlap(~signs, guards[guard].tape.value(box).signs()); });
    }
};

/// Newton's method with the least move, toward where all `surfaces` are zero. False if it does not get there.
bool projectOnto(const std::vector<const Tape*>& surfaces, Vector& point, size_t movable, int iterations);

} // namespace switchplane
