#include "canvas/painters.h"
#include "portrait/contour.h"
#include "support/words.h"

namespace switchplane {

namespace {

using Behaviour = SurfaceBehaviour::Kind;

/// An attracting stretch lies in a band, a repelling one has ticks, and a crossing one is a plain line.
void drawStretch(QPainter& painter, const Polyline& line, Behaviour kind, bool isStrict, const Theme& theme) {
    if (kind == Behaviour::Attracting)
        drawCurves(painter, {line}, pen(faded(theme.sliding, 0.25), 9));
    drawCurves(painter, {line},
               pen(kind == Behaviour::Idle ? theme.faint : theme.ink, kind == Behaviour::Idle ? 1 : 1.4,
                   isStrict ? Qt::DashLine : Qt::SolidLine));
    if (kind != Behaviour::Repelling)
        return;
    QList<QLineF> ticks;
    walkAlong(line, 3, 7, [&](Xy pixel, Xy heading) {
        ticks.append({qt(pixel + heading.turned() * 4.5), qt(pixel - heading.turned() * 4.5)});
    });
    painter.setPen(pen(theme.ink, 1));
    painter.drawLines(ticks);
}

void paintMotionAlong(const Easel& easel, const SurfaceStretch& stretch) {
    const Members confined = stretch.behaviour.confined();
    if (confined.empty() && !stretch.behaviour.slides())
        return;
    const QColor colour = confined.empty() ? easel.scene.theme.sliding : easel.scene.colours[confined.front()];
    walkAlong(stretch.pixels, 30, 80, [&](Xy pixel, Xy heading) {
        const Vector state = easel.plane.stateAt(pixel);
        const Vector rates = confined.empty() ? slidingRates(easel.scene.portrait(), stretch, state)
                                              : easel.scene.portrait().field(confined.front()).values(state);
        const Xy velocity = easel.plane.velocityOf(rates);
        if (std::abs(velocity.dot(heading)) > 1e-6)
            drawArrowhead(easel.painter, pixel, heading * velocity.dot(heading), 5, colour);
    });
}

void paintSurfaceNames(const Easel& easel) {
    const auto& surfaces = easel.scene.portrait().system().surfaces;
    for (const System::Surface& surface : surfaces) {
        const bool isSelected = easel.scene.selection.shape == "surfaces." + surface.name;
        if (surfaces.size() > 10 && !isSelected)
            continue;
        const std::vector<Polyline> lines = contours(surface.term, easel.plane);
        if (isSelected)
            drawCurves(easel.painter, lines, pen(faded(easel.scene.theme.accent, 0.45), 5));
        std::optional<Xy> place;
        for (const Polyline& line : lines)
            for (const Xy pixel : line)
                if (easel.plane.shows(pixel, -26) && (!place || pixel.y - pixel.x / 4 < place->y - place->x / 4))
                    place = pixel;
        if (place)
            drawTag(easel.painter, easel.plane, *place + Xy{0, 28}, qt(surface.name + " = 0"), easel.scene.theme.ink,
                    easel.scene.theme);
    }
}

} // namespace

void paintSurfaces(const Easel& easel, const std::vector<SurfaceStretch>& stretches) {
    const Theme& colours = easel.scene.theme;
    const auto explain = [&](const QString& name, Behaviour kind, bool isStrict) {
        easel.legend.add(name, [=](QPainter& painter, Xy left, Xy right) {
            drawStretch(painter, {left, right}, kind, isStrict, colours);
        });
    };
    for (const SurfaceStretch& stretch : stretches) {
        const SurfaceBehaviour& behaviour = stretch.behaviour;
        const Members confined = behaviour.confined();
        if (behaviour.kind == Behaviour::Idle && behaviour.on == behaviour.above &&
            !easel.scene.portrait().isNamed(stretch.surface))
            continue;
        if (!confined.empty())
            drawCurves(easel.painter, {stretch.pixels}, pen(faded(easel.scene.colours[confined.front()], 0.35), 9));
        const Behaviour kind =
            confined.empty() || behaviour.kind != Behaviour::Attracting ? behaviour.kind : Behaviour::Edge;
        drawStretch(easel.painter, stretch.pixels, kind, behaviour.isStrict(), colours);
        paintMotionAlong(easel, stretch);
        if (kind >= Behaviour::Crossing)
            explain(kind == Behaviour::Crossing     ? words("crossing")
                    : kind == Behaviour::Attracting ? words("attracting")
                                                    : words("repelling"),
                    kind, false);
        if (behaviour.isStrict())
            explain(words("strict boundary"), Behaviour::Edge, true);
    }
    for (const SurfaceStretch& stretch : stretches) {
        if (!stretch.startsAtTangency)
            continue;
        drawMark(easel.painter, Mark::Tangency, stretch.pixels.front(), colours.ink, colours);
        easel.legend.addMark(words("tangency"), Mark::Tangency, colours.ink, colours);
    }
    paintSurfaceNames(easel);
}

} // namespace switchplane
