#pragma once

#include "portrait/portrait.h"

namespace switchplane {

/// What the modes do at a point of a surface.
struct SurfaceBehaviour {
    /// Idle: the same modes are on both sides, without a kink or a jump. Edge: there is no mode on one side.
    enum class Kind { Idle, Edge, Crossing, Attracting, Repelling };

    Kind kind = Kind::Idle;
    /// The modes that hold on the positive side, on the negative side, and on the surface.
    Members above, below, on;

    /// Some domain ends here without holding the surface.
    [[nodiscard]] bool isStrict() const;
    /// The modes that hold on the surface alone.
    [[nodiscard]] Members confined() const;
    [[nodiscard]] bool slides() const { return kind == Kind::Attracting || kind == Kind::Repelling; }
    bool operator==(const SurfaceBehaviour&) const = default;
};

/// A part of a surface along which the modes behave alike.
struct SurfaceStretch {
    /// Its place in Portrait::surfaces.
    size_t surface = 0;
    SurfaceBehaviour behaviour;
    Polyline pixels;
    /// A field is tangent to the surface at the first pixel.
    bool startsAtTangency = false;
    /// For each part of the state, how far beside the surface a field that jumps there is read.
    Vector sideReach;
};

std::vector<SurfaceStretch> stretchesOf(const Portrait& portrait, const Plane& plane);

/// Filippov's rates at a state of a stretch that attracts or repels.
Vector slidingRates(const Portrait& portrait, const SurfaceStretch& stretch, const Vector& state);

/// The pixel between two neighbours on a surface at which `isBefore` turns false.
Xy bisectAlong(const Tape& surface, const Plane& plane, Xy before, Xy after, const std::function<bool(Xy)>& isBefore);

} // namespace switchplane
