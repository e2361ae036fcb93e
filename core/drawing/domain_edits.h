#pragma once

#include "drawing/cells.h"

namespace switchplane {

/// Adds a surface under a fresh name. If `splits`, each mode that it cuts in view becomes two, with closed domains.
Model withSurface(Model model, const std::string& term, const Plane& plane, bool splits);

enum class Paint { Give, Overlap, TakeAway };

/// A mode that loses its last cell, and has the same ODE as another, is removed. Throws InputError if a domain would
/// lose a definition or another form.
Model withPaintedCell(Model model, const Cells& cells, const Cells::Cell& cell, size_t mode, Paint paint);

/// The edge of a domain near a pixel, seen from that side.
struct Boundary {
    /// In the model.
    size_t mode = 0;
    /// The term that is zero on it.
    Term edge;
    bool isStrict = false;
    /// The mode's domain, with this edge closed if it was strict and strict if it was closed.
    std::string toggledDomain;
    /// Why the domain must not be replaced by that, if so.
    std::optional<Message> loss;
};

std::optional<Boundary> boundaryNear(const Model& model, const Portrait& portrait, const Plane& plane, Xy pixel,
                                     double reach);

} // namespace switchplane
