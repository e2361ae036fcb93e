#pragma once

#include "decide/encoding.h"
#include "decide/point.h"

namespace switchplane {

/// The point with these free variables, at which the auxiliary ones have the values of the real functions.
PointPointer rationalPoint(const Encoding& encoding, const std::vector<Rational>& values);

/// The same, but with `variable` moved a little, onto a zero of `surface`. Null unless a change of sign proves one.
PointPointer pointOnSurface(const Encoding& encoding, const std::vector<Rational>& values, size_t variable,
                            const Polynomial& surface);

} // namespace switchplane
