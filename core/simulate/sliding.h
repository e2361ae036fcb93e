#pragma once

#include "simulate/flow_store.h"

namespace switchplane {

/// The Filippov motions between some flows that can be followed from a place: along one attracting surface, along two,
/// or along any number that do not act on each other.
std::vector<const Flow*> slidingFlows(FlowStore& store, const std::vector<const Flow*>& near, const Place& place);

/// For each of the surfaces through a place, the sign of its guard.
using Cell = std::vector<int>;

/// What moves in a cell.
struct Occupant {
    /// Its domain is what is left of it on the surfaces that are slid along.
    FlowTerms terms;
    /// For each rate, the surfaces at which it may jump.
    std::vector<std::vector<size_t>> surfacesOfRates;
};
using Occupancy = std::function<std::optional<Occupant>(const Cell& cell, const std::vector<size_t>& slidAlong)>;

/// The motion along those of the surfaces that attract. Null unless each of them has rates of its own.
const Flow* slideApart(FlowStore& store, const Place& place, const std::vector<Term>& surfaces,
                       const Occupancy& occupantOf);

} // namespace switchplane
