#pragma once

#include "enclose/surfaces.h"

namespace switchplane {

/// A surface's term along one step.
struct SurfaceCourse {
    /// From `TaylorStep::seriesOf`, or empty if the term has the sign `lasting` all along.
    BallSeries series;
    /// How many of the first coefficients are known to be zero.
    size_t zeroOrders = 0;
    Signs lasting = Signs::Any;
};

struct ScanResult {
    enum class Kind { Calm, Crossing, Unclear };
    Kind kind = Kind::Calm;
    /// For a crossing: the surface, and a range that holds the one time at which it is met. All is calm before it.
    size_t surface = 0;
    Ball times;
};

struct ScanQuestions {
    std::function<bool(const SurfaceSigns&)> isCalm;
    /// Whether the state is surely on the second surface when it is on the first.
    std::function<bool(size_t, size_t)> meetTogether;
};

/// Finds how far after the start of a step the signs of the surfaces are shown to be calm.
ScanResult scanStep(const std::map<size_t, SurfaceCourse>& courses, double length, const ScanQuestions& questions);

} // namespace switchplane
