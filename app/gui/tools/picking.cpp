#include "tools/picking.h"

#include "base/collections.h"
#include "canvas/painters.h"
#include "document/drawn_sets.h"
#include "drawing/written_forms.h"
#include "language/parser.h"
#include "model/model_scope.h"
#include "portrait/contour.h"

namespace switchplane {

namespace {

/// True if the curves are nearer than `reach`, which then shrinks to their distance.
bool comeNearer(const std::vector<Polyline>& lines, Xy pixel, double& reach) {
    const double before = reach;
    for (const Polyline& line : lines)
        for (size_t i = 1; i < line.size(); ++i)
            reach = std::min(reach, distanceToSegment(pixel, line[i - 1], line[i]));
    return reach < before;
}

/// The square of `2 * reach` pixels around the pointer, so that only that much is searched.
Plane surroundings(const Pointer& pointer, double reach) {
    Plane near = pointer.plane;
    const Xy low = near.pointAt(pointer.pixel + Xy{-reach, reach});
    const Xy high = near.pointAt(pointer.pixel + Xy{reach, -reach});
    near.x = {low.x, high.x};
    near.y = {low.y, high.y};
    near.width = near.height = 2 * reach;
    return near;
}

} // namespace

std::optional<size_t> runStartNear(const Snapshot& snapshot, const Pointer& pointer, double reach) {
    std::optional<size_t> nearest;
    for (size_t run = 0; run < snapshot.model.runs.size(); ++run) {
        const double distance = (pointer.plane.pixelOf(snapshot.model.runs[run].from) - pointer.pixel).length();
        if (distance <= reach) {
            reach = distance;
            nearest = run;
        }
    }
    return nearest;
}

std::optional<size_t> runNear(const std::vector<RunPointer>& runs, const Pointer& pointer, double reach) {
    const Plane near = surroundings(pointer, reach);
    const Xy centre{reach, reach};
    std::optional<size_t> nearest;
    for (size_t run = 0; run < runs.size(); ++run)
        if (runs[run] &&
            comeNearer(visibleParts(runs[run]->run.trace, 0, runs[run]->run.trace.size(), near), centre, reach))
            nearest = run;
    return nearest;
}

std::string shapeNear(const Snapshot& snapshot, const Pointer& pointer, const Selection& selection, double reach) {
    const Plane near = surroundings(pointer, reach);
    const Xy centre{reach, reach};
    std::string path;
    // A guard often lies on a surface or on the edge of a set, and is shown only because it was asked for.
    for (const DrawnGuard& guard : drawnGuards(snapshot, selection.transition))
        if (comeNearer(outlineOf(Condition(guard.formula, near.names), near), centre, reach))
            path = guard.path;
    if (!path.empty())
        return path;
    for (size_t i = 0; i < snapshot.model.surfaces.size(); ++i)
        if (comeNearer(contours(snapshot.portrait->system().surfaces[i].term, near), centre, reach))
            path = "surfaces." + snapshot.model.surfaces[i].name;
    for (const DrawnSet& set : selection.layers.sets ? drawnSets(snapshot) : std::vector<DrawnSet>())
        if (comeNearer(outlineOf(Condition(set.formula, near.names), near), centre, reach))
            path = set.path;
    return path;
}

DynamicsShape shapeAt(const Snapshot& snapshot, const std::string& path, const Plane& plane,
                      const std::vector<Xy>& knownHandles) {
    const std::string text = fieldText(snapshot.model, path);
    const auto unlessSpoilt = [&](const Shape& shape) {
        const auto loss = lossInRewriting(text, shape.moved({1, 1}), scopeOf(snapshot.model));
        return DynamicsShape{loss ? Shape{.loss = loss} : shape};
    };
    Substitution surfaces;
    for (size_t i = 0; i < snapshot.model.surfaces.size(); ++i) {
        if (path == "surfaces." + snapshot.model.surfaces[i].name)
            return unlessSpoilt(
                shapeOfSurface(substitute(parseTerm(text, scopeOf(snapshot.model)), surfaces), plane, knownHandles));
        surfaces.emplace(snapshot.system.surfaces[i].name, snapshot.system.surfaces[i].term);
    }
    for (size_t mode = 0; mode < snapshot.model.modes.size(); ++mode)
        if (path == fieldPath("mode", mode, "ode"))
            return shapeOfMode(snapshot.model, mode, *snapshot.portrait, plane);
    bool isSet = contains(mapped(drawnSets(snapshot), &DrawnSet::path), path);
    for (size_t i = 0; i < snapshot.model.transitions.size() && !isSet; ++i)
        isSet = path.starts_with(fieldPath("transition", i, "")) &&
                contains(mapped(drawnGuards(snapshot, i), &DrawnGuard::path), path);
    return isSet ? unlessSpoilt(shapeOfSet(substitute(parseFormula(text, scopeOf(snapshot.model)), surfaces), plane,
                                           knownHandles))
                 : DynamicsShape();
}

} // namespace switchplane
