#pragma once

#include "numeric/matrix.h"
#include "portrait/stretches.h"

namespace switchplane {

struct Equilibrium {
    /// A virtual one lies outside its mode's domain, or a reset ends each rest there. A sliding one is a rest point of
    /// Filippov's motion.
    enum class Place { Real, Virtual, Sliding };
    enum class Type { StableNode, StableSpiral, UnstableNode, UnstableSpiral, Saddle, Centre, Degenerate };

    Place place = Place::Real;
    Type type = Type::Degenerate;
    Motion motion;
    Vector state;
    /// For a sliding one, the single rate along the surface.
    Matrix jacobian;
    std::vector<Eigenpair> eigenpairs;
    /// Other modes apply around it too, or resets may, so its type says nothing of the switched system.
    bool isShared = false;
};

/// The isolated equilibria in view. Those of the sliding motion are found in two dimensions only.
std::vector<Equilibrium> equilibriaOf(const Portrait& portrait, const Plane& plane,
                                      const std::vector<SurfaceStretch>& stretches);

/// Runs that leave a real saddle along its real eigenvectors, forward or backward in time.
std::vector<RunRequest> separatricesOf(const Equilibrium& saddle, const System& system, const Plane& plane);

Message describe(Equilibrium::Type type);
Message describe(Equilibrium::Place place);

} // namespace switchplane
