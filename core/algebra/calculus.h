#pragma once

#include "algebra/term.h"

namespace switchplane {

/// The partial derivative. That of `abs`, `min` and `max` holds away from their kinks.
Term derivative(const Term& term, const std::string& name);

/// The rate of change of `term` where each of `variables` changes at its rate in `field`.
Term lieDerivative(const Term& term, const std::vector<std::string>& variables, const std::vector<Term>& field);

/// The value of a term without names, in floating point.
double approximate(const Term& constant);

} // namespace switchplane
