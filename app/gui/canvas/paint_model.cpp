#include "base/collections.h"
#include "canvas/painters.h"
#include "document/drawn_sets.h"
#include "portrait/contour.h"
#include "portrait/failure.h"
#include "support/words.h"

namespace switchplane {

namespace {

void paintLevelSets(const Easel& easel) {
    const Scene& scene = easel.scene;
    const Plane& plane = easel.plane;
    const bool isCommon = std::ranges::count(scene.functions, scene.functions.front()) == std::ssize(scene.functions);
    const Tape first({scene.functions.front()}, plane.names);
    for (size_t mode = 0; mode < (isCommon ? 1 : scene.functions.size()); ++mode) {
        const QPen line = pen(faded(isCommon ? scene.theme.faint : scene.colours[mode], 0.45), 1);
        for (int ring = 1; ring <= 6; ++ring) {
            const double level = first.value(plane.stateOf({0, plane.y.size() * ring / 12}));
            if (!std::isfinite(level))
                continue;
            const auto curves = signChanges(Tape({scene.functions[mode] - Rational(level)}, plane.names), plane);
            drawCurves(easel.painter,
                       partsWhere(curves,
                                  [&](Xy pixel) {
                                      return isCommon || scene.portrait().domains()[mode].holdsAt(plane.stateAt(pixel));
                                  }),
                       line);
        }
        easel.legend.addLine(words("level set"), line);
    }
}

void paintFailure(const Easel& easel) {
    const Theme& colours = easel.scene.theme;
    const FailingPart part = failingPart(easel.scene.portrait(), *easel.scene.selection.failure, easel.plane);
    const QPen glow = pen(faded(colours.bad, 0.4), 12);
    fillPolygons(easel.painter, part.areas, faded(colours.bad, 0.22));
    drawCurves(easel.painter, part.curves, glow);
    if (!part.areas.empty() || !part.curves.empty())
        easel.legend.addLine(words("fails here"), glow);
}

/// The pixel in view that is furthest toward `side`.
std::optional<Xy> outermost(const std::vector<Polyline>& lines, const Plane& plane, Xy side) {
    std::optional<Xy> place;
    for (const Polyline& line : lines)
        for (const Xy pixel : line)
            if (plane.shows(pixel, -4) && (!place || pixel.dot(side) > place->dot(side)))
                place = pixel;
    return place;
}

void paintGuards(const Easel& easel) {
    const Scene& scene = easel.scene;
    const QColor& colour = scene.theme.accent;
    for (const DrawnGuard& guard : drawnGuards(*scene.snapshot, scene.selection.transition)) {
        const Condition condition(guard.formula, easel.plane.names);
        const std::vector<Polyline> area = areasOf({condition}, easel.plane)[{0}];
        const std::vector<Polyline> outline = outlineOf(condition, easel.plane);
        if (!guard.isForced)
            hatchPolygons(easel.painter, area, faded(colour, 0.3), 1);
        fillPolygons(easel.painter, area, faded(colour, 0.08));
        drawCurves(easel.painter, outline, pen(faded(colour, 0.3), 8));
        drawCurves(easel.painter, outline, pen(colour, 2.2));
        const Xy side{-0.6, guard.isForced ? -1.0 : 1.0};
        if (const auto place = outermost(outline, easel.plane, side))
            drawTag(easel.painter, easel.plane, *place - Xy{4, 0}, guard.isForced ? words("when") : words("guard"),
                    colour, scene.theme, side);
    }
}

QString tagOf(const DrawnSet& set) {
    if (set.role == SetRole::Invariant)
        return qt(set.name);
    return set.role == SetRole::Initial ? words("%1: initial", set.name) : words("%1: safe", set.name);
}

} // namespace

void paintDomains(const Easel& easel) {
    const Scene& scene = easel.scene;
    const System& system = scene.portrait().system();
    const auto hatched = [](const QColor& fill, const QColor& lines, bool isCrossed) {
        return [=](QPainter& painter, const std::vector<Polyline>& polygons) {
            fillPolygons(painter, polygons, fill);
            hatchPolygons(painter, polygons, lines, -1);
            if (isCrossed)
                hatchPolygons(painter, polygons, lines, 1);
        };
    };
    const auto paintNamed = [&](const QString& name, const auto& style, const std::vector<Polyline>& polygons) {
        style(easel.painter, polygons);
        easel.legend.add(name, [style](QPainter& painter, Xy left, Xy right) {
            style(painter, {{left - Xy{0, 6}, right - Xy{0, 6}, right + Xy{0, 6}, left + Xy{0, 6}}});
        });
    };
    const bool showsDomains = system.switchesByDomains() || system.switchesByGuards();
    std::vector<Condition> conditions = showsDomains ? scene.portrait().domains() : std::vector<Condition>();
    conditions.push_back(scene.portrait().region());
    const double tint = scene.theme.isDark ? 0.13 : 0.11;
    for (const auto& [members, polygons] : areasOf(conditions, easel.plane)) {
        if (members.empty())
            paintNamed(words("outside the region"), hatched(faded(scene.theme.faint, 0.3), Qt::transparent, false),
                       polygons);
        else if (members.size() == 1 && showsDomains)
            paintNamed(words("no mode"), hatched(Qt::transparent, faded(scene.theme.bad, 0.35), true), polygons);
        else if (members.size() == 2)
            fillPolygons(easel.painter, polygons, faded(scene.colours[members[0]], tint));
        // In a graph, domains overlap as a matter of course.
        else if (members.size() > 2 && system.switchesByDomains())
            paintNamed(words("overlap"),
                       hatched(faded(scene.colours[members[0]], tint), faded(scene.colours[members[1]], 0.33), false),
                       polygons);
    }
}

void paintSets(const Easel& easel) {
    const Theme& colours = easel.scene.theme;
    // Each name goes to another side of its set, so that those of nested sets stay apart.
    Xy side{-0.6, -1};
    for (const DrawnSet& set : drawnSets(*easel.scene.snapshot)) {
        const Condition condition(set.formula, easel.plane.names);
        const bool isSelected = set.path == easel.scene.selection.shape;
        const QColor colour = set.role == SetRole::Safe ? colours.good : colours.set;
        if (isSelected || set.role == SetRole::Initial)
            fillPolygons(easel.painter, areasOf({condition}, easel.plane)[{0}], faded(colour, 0.16));
        const std::vector<Polyline> outline = outlineOf(condition, easel.plane);
        drawCurves(easel.painter, outline,
                   pen(colour, isSelected ? 2.2 : 1.5, set.role == SetRole::Initial ? Qt::DotLine : Qt::DashDotLine));
        const std::optional<Xy> place = outermost(outline, easel.plane, side);
        side = side.turned();
        if (place)
            drawTag(easel.painter, easel.plane, *place, tagOf(set), colour, colours, side.turned() * -1);
    }
}

void paintModel(const Easel& easel) {
    const Scene& scene = easel.scene;
    const Layers& layers = scene.selection.layers;
    for (size_t mode = 0; mode < scene.colours.size() && scene.colours.size() <= 10; ++mode)
        easel.legend.addLine(qt(scene.snapshot->modeNames[mode]), pen(scene.colours[mode], 3));
    paintDomains(easel);
    paintField(easel);
    if (!scene.functions.empty())
        paintLevelSets(easel);
    if (scene.failure)
        paintFailure(easel);
    if (layers.sets)
        paintSets(easel);
    const std::vector<SurfaceStretch> stretches = stretchesOf(scene.portrait(), easel.plane);
    paintSurfaces(easel, stretches);
    paintGuards(easel);
    if (layers.equilibria || layers.separatrices)
        paintEquilibria(easel, equilibriaOf(scene.portrait(), easel.plane, stretches));
}

} // namespace switchplane
