#pragma once

#include "base/deadline.h"
#include "decide/proof.h"
#include "decide/sos_proof.h"

namespace switchplane {

/// True only if exactly checked sums of squares show that `query`, which is about polynomials, holds nowhere.
bool isEmptyByCertificate(const Formula& query, const Deadline& deadline);

/// Proves that `target` is at least that definite wherever `where` holds.
std::optional<Proof> proveBySquares(const Polynomial& target, const Formula& where, Definiteness least,
                                    const Deadline& deadline);

} // namespace switchplane
