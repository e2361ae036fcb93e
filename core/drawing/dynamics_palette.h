#pragma once

#include "drawing/shape.h"

namespace switchplane {

enum class Pattern { ConstantFlow, Node, Saddle, Spiral, Centre };

/// Gives a mode the pattern in the plane's two variables. `at` is the velocity of a constant flow, or else the
/// equilibrium. Throws InputError unless the equations are plain.
Model withPattern(const Model& model, size_t mode, const Plane& plane, Pattern pattern, const ExactXy& at);

/// The handle of a mode's ODE: the tip of a constant flow's arrow, or an affine field's equilibrium.
struct DynamicsShape {
    Shape shape;
    /// Where the arrow starts.
    std::optional<Xy> tail;
};

DynamicsShape shapeOfMode(const Model& model, size_t mode, const Portrait& portrait, const Plane& plane);

} // namespace switchplane
