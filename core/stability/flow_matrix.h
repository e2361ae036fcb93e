#pragma once

#include "base/deadline.h"
#include "stability/near_origin.h"

namespace switchplane {

/// A linear field followed for a constant time.
struct LinearLeg {
    ExactMatrix matrix;
    Term duration;
    /// A linear map after the flow, unless it is empty.
    ExactMatrix reset;
};

enum class Growth { Shrinks, Grows, Undecided };

/// Whether the spectral radius of the legs' flow, one after another, is surely below or above 1.
Growth growthOver(const std::vector<LinearLeg>& legs);

/// A rational matrix, and a bound on how far each entry is from that of the true flow.
struct NearFlow {
    std::vector<std::vector<Rational>> entries;
    Rational error;
};
std::optional<NearFlow> nearFlow(const LinearLeg& leg);

/// Whether the quadratic form with this symmetric matrix surely falls along the linear field, but at the origin.
bool fallsAlong(const ExactMatrix& field, const RationalMatrix& form);

/// A stay in a linear mode, and the symmetric matrices of two quadratic forms: of the state at its start and at its
/// end.
struct FormsOverStay {
    ExactMatrix field;
    RationalMatrix atStart;
    RationalMatrix atEnd;
    /// Its independent columns span the states at the start.
    RationalMatrix entries;
    Term shortest;
    Term longest;
};
/// Whether the second form is surely below the first after each stay of such a length, by a margin that is at least in
/// proportion to the length.
bool fallsOverStay(const FormsOverStay& stay, const Deadline& deadline);

RationalMatrix identityOfRationals(size_t size);
/// The matrix of the quadratic form `form` at the image under `map`.
RationalMatrix pulledBack(const RationalMatrix& form, const RationalMatrix& map);

} // namespace switchplane
