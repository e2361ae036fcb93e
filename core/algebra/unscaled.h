#pragma once

#include "algebra/formula.h"

namespace switchplane {

/// A term is `term` times a constant of the sign `sign`, which is 1 or -1.
struct ScaledTerm {
    Term term;
    int sign = 1;
};

struct TermHash {
    size_t operator()(const Term& term) const { return term.hash(); }
};

/// One spelling for the terms that are constant multiples of each other, as far as multiplying out shows it.
/// That of a constant is 1 if it is known not to be zero.
ScaledTerm unscaled(const Term& term);

/// What the other names must be for the surface to be zero whatever the `moving` ones are, as far as multiplying out
/// shows it. No run crosses such a surface, so a jump on it has its usual value. For most surfaces this is false.
Formula whereFlat(const Term& surface, const std::vector<std::string>& moving);

} // namespace switchplane
