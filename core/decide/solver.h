#pragma once

#include "algebra/sign_formula.h"
#include "base/deadline.h"
#include "decide/point.h"

namespace switchplane {

struct SolverAnswer {
    enum class Kind { Satisfiable, Unsatisfiable, Unknown };
    Kind kind = Kind::Unknown;
    PointPointer point;
};

/// Asks Z3 for a point where `formula` holds; its quantities index `polynomials`, which is not empty.
/// Each `attempt` orders the variables in another way, which can change the time a thousandfold.
/// Z3 may overrun `seconds` and may exhaust memory, so call this only in a process that can be ended.
SolverAnswer solve(const SignFormula& formula, const std::vector<Polynomial>& polynomials, double seconds,
                   unsigned attempt = 0);

/// A point at which `formula` is checked to hold, although Z3 has said that there is none. Null if none is found.
PointPointer pointAgainstZ3(const SignFormula& formula, const std::vector<Polynomial>& polynomials,
                            const Deadline& deadline);

std::string solverVersion();

} // namespace switchplane
