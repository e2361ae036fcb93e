#pragma once

#include "canvas/legend.h"
#include "canvas/scene.h"

namespace switchplane {

// What is cheap enough to be painted over the plane on the window's thread.

/// Below the plane: the name of its horizontal axis, and the legend.
void paintCaptions(QPainter& painter, const Scene& scene, const Plane& plane, const Legend& legend);
/// Says that the plane is a slice, if it is.
void paintSliceNote(QPainter& painter, const Scene& scene, const Plane& plane);
/// Where the runs are at the playback's time.
void paintCursor(QPainter& painter, const Scene& scene, const Plane& plane, const Playback& playback);
void paintCrosshair(QPainter& painter, Xy pixel, bool isHeld);

/// The state at a pixel, with the modes that hold there and their velocities.
QString readOut(const Snapshot& snapshot, const Plane& plane, Xy pixel);

} // namespace switchplane
