#pragma once

#include "stability/plant.h"

namespace switchplane {

/// A linear field followed for a constant time.
struct LinearLeg {
    ExactMatrix matrix;
    Term duration;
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

} // namespace switchplane
