#pragma once

#include "canvas/legend.h"
#include "canvas/scene.h"
#include "portrait/equilibria.h"

namespace switchplane {

/// One picture being painted. The scene has a portrait.
struct Easel {
    QPainter& painter;
    const Scene& scene;
    const Plane& plane;
    Legend& legend;
};

/// All that does not depend on the runs.
void paintModel(const Easel& easel);
void paintRuns(const Easel& easel);

// The parts of `paintModel`, from back to front.
void paintDomains(const Easel& easel);
void paintField(const Easel& easel);
void paintSets(const Easel& easel);
void paintSurfaces(const Easel& easel, const std::vector<SurfaceStretch>& stretches);
void paintEquilibria(const Easel& easel, const std::vector<Equilibrium>& equilibria);

/// The parts of a run's points `first` to `end` that are in view, without those too close to tell apart.
std::vector<Polyline> visibleParts(const Trace& trace, size_t first, size_t end, const Plane& plane);

} // namespace switchplane
