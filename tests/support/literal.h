#pragma once

#include "model/system.h"
#include "verify/check.h"

namespace switchplane {

/// A check of a polynomial, state-dependent system by the formulas for local progress taken literally: every Lie
/// derivative up to the rank, in one query. It shares only the arithmetic and Z3 with the fast procedure.
class LiteralCheck {
public:
    LiteralCheck(const System& system, CheckId id);

    [[nodiscard]] Verdict decide(double seconds) const;
    [[nodiscard]] bool isViolatedAt(const std::vector<Rational>& point) const;

private:
    SignFormula atom(const Polynomial& polynomial, Signs signs);
    /// `direction` is 1 for progress, -1 for exit, and 0 for the state itself.
    SignFormula holds(const Formula& formula, size_t mode, int direction);

    const System& system_;
    Ring ring_;
    std::vector<Polynomial> polynomials_;
    SignFormula violation_;
};

} // namespace switchplane
