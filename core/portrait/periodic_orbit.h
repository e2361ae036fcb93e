#pragma once

#include "simulate/simulator.h"

#include <complex>
#include <variant>

namespace switchplane {

/// Found in floating point: evidence, and no verdict.
struct PeriodicOrbit {
    /// Once around.
    Run lap;
    double period = 0;
    /// Floquet's, without the one that is always 1, by falling size.
    std::vector<std::complex<double>> multipliers;
};

/// The orbit that a run approaches, or why none was found.
std::variant<PeriodicOrbit, Message> periodicOrbitFrom(const Simulator& simulator, RunRequest request,
                                                       const Budget& budget = {});

Message describe(const PeriodicOrbit& orbit);

} // namespace switchplane
