#pragma once

#include "numeric/tape.h"

namespace switchplane {

/// The value of a term, reckoned with hundreds of digits and no bound on exponents. Where it has none but tends to one
/// limit, as sin(x)/x does at 0, that limit. Otherwise NaN. A hundred times slower than a Tape.
double preciseValue(const Term& term, const std::vector<std::string>& inputs, const double* point);

} // namespace switchplane
