#pragma once

#include "algebra/formula.h"
#include "base/deadline.h"

namespace switchplane {

enum class Opinion { None, Satisfiable, Unsatisfiable };

// Two programs that share no code with Z3. Each takes ands and ors of comparisons of polynomials, and has no opinion
// if it is not installed.

/// Quick on linear and nearly linear queries, in any number of variables. Debian's build is incomplete.
Opinion askCvc5(const Formula& query, const Deadline& deadline);
/// Cylindrical algebraic decomposition: complete, but only practical in a few variables.
Opinion askQepcad(const Formula& query, const Deadline& deadline);

} // namespace switchplane
