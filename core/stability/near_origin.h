#pragma once

#include "decide/sos_proof.h"
#include "numeric/matrix.h"
#include "stability/plant.h"

namespace switchplane {

/// The plant whose asymptotic stability shows that of `plant` near the origin: the linear part of each field and each
/// reset, on a cone that holds its domain there. Nothing unless they are smooth and zero at the origin, and free of
/// time and inputs. A reset that may be repeated in no time must be linear there already.
std::optional<Plant> linearised(const Plant& plant);
bool hasLinearFields(const Plant& plant);
/// Whether the formula holds in one neighbourhood of the origin at all times. False also if that cannot be told.
bool holdsAroundOrigin(const Formula& formula, const Plant& plant);
/// Whether each comparison of the formula is of a homogeneous polynomial.
bool isCone(const Formula& formula, const Plant& plant);

/// Constant entries, row after row.
using ExactMatrix = std::vector<std::vector<Term>>;
ExactMatrix matrixOf(const Plant& linear, size_t mode);
/// The derivatives at the origin of one term for each variable, if all are smooth and zero there.
std::optional<ExactMatrix> linearPartOf(const std::vector<Term>& terms, const Plant& plant);
/// Nothing unless the reset is linear, with rational factors.
std::optional<RationalMatrix> matrixOfReset(const Substitution& reset, const Plant& plant);
Matrix approximated(const ExactMatrix& matrix);

} // namespace switchplane
