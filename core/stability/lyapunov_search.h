#pragma once

#include "algebra/polynomial.h"
#include "base/deadline.h"
#include "stability/near_origin.h"

namespace switchplane {

// Guesses, one function for each mode, that lyapunov_check.h then judges.

struct FunctionShape {
    unsigned long degree = 2;
    bool isCommon = true;
};

std::optional<std::vector<Term>> searchLyapunov(const Plant& plant, const FunctionShape& shape,
                                                const Deadline& deadline);

/// A quadratic function that falls along each mode, without regard to transitions, or else the squared norm.
std::vector<Term> functionsOfModesAlone(const Plant& plant, const Deadline& deadline);

std::optional<std::vector<Polynomial>> searchDwellFunctions(const Plant& linear, unsigned long degree,
                                                            const Deadline& deadline);

} // namespace switchplane
