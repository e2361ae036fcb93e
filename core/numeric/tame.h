#pragma once

#include "algebra/term.h"

namespace switchplane {

/// A square root, or a power whose exponent is not whole and that is no odd root. It has no value where its first
/// operand is negative.
bool isRoot(const Term& term);

/// False only if no values of its names make the term negative.
bool mayBeNegative(const Term& term);

/// The term with each root taken as 0 below 0, so that it keeps a value when rounding or a step goes just beyond.
Term withClampedRoots(const Term& term);

/// The term with the constants of each sum added up precisely, so that sqrt(2)^2 - 2 leaves no rounding behind.
Term withSummedConstants(const Term& term);

/// An equal term in which exponentials under a logarithm, or above and below a fraction bar, do not outgrow the result.
Term withTamedExponentials(const Term& term);

} // namespace switchplane
