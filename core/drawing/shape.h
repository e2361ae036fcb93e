#pragma once

#include "base/message.h"
#include "drawing/snap.h"
#include "portrait/portrait.h"

namespace switchplane {

/// The text of a model's field, seen as something in the plane that can be dragged.
/// Handles are derived from the text, so a typed formula has them too, and none is saved.
struct Shape {
    /// In the units of the axes.
    std::vector<Xy> handles;
    /// The text with one handle moved. Nothing if the shape would collapse.
    std::function<std::optional<std::string>(size_t handle, const ExactXy& to)> reshaped;
    /// The text with all of it moved.
    std::function<std::string(const ExactXy& by)> moved;
    /// Why it has neither, if so.
    std::optional<Message> loss;
};

/// `known` are handles to keep, if they still lie on the curve.
Shape shapeOfSurface(const Term& term, const Plane& plane, const std::vector<Xy>& known = {});
Shape shapeOfSet(const Formula& formula, const Plane& plane, const std::vector<Xy>& known = {});

/// The term whose graph is that of `term`, moved.
Term shifted(const Term& term, const Plane& plane, const ExactXy& by);

} // namespace switchplane
