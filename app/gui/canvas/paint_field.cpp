#include "base/collections.h"
#include "canvas/painters.h"
#include "portrait/contour.h"
#include "portrait/streamlines.h"
#include "support/words.h"

namespace switchplane {

namespace {

void paintArrows(const Easel& easel, size_t mode, const Condition& domain, const Polyline& pixels, bool isShared) {
    QList<QLineF> lines;
    for (const Xy pixel : pixels) {
        const Vector state = easel.plane.stateAt(pixel);
        if (!domain.holdsAt(state))
            continue;
        const Xy arrow = easel.plane.velocityOf(easel.scene.portrait().field(mode).values(state)).unit() * 16;
        // Arrows of several modes start at one point, so that they can be compared.
        const Xy tail = isShared ? pixel : pixel - arrow * 0.5;
        addArrow(lines, tail, tail + arrow, 4.5);
    }
    easel.painter.setPen(pen(faded(easel.scene.colours[mode], 0.62), 1));
    easel.painter.drawLines(lines);
}

void paintStreamlines(const Easel& easel, size_t mode, const Condition& domain, bool isShared) {
    const QColor colour = faded(easel.scene.colours[mode], 0.5);
    const std::vector<Polyline> lines =
        streamlines(easel.scene.portrait().field(mode), domain, easel.plane, isShared ? 48 : 30);
    drawCurves(easel.painter, lines, pen(colour, 1));
    for (const Polyline& line : lines)
        walkAlong(line, std::min(90.0, 2.0 * static_cast<double>(line.size())), 220,
                  [&](Xy pixel, Xy heading) { drawArrowhead(easel.painter, pixel, heading, 3.5, colour); });
}

void paintNullclines(const Easel& easel, size_t mode, const Condition& domain) {
    const Plane& plane = easel.plane;
    for (const size_t variable : plane.isAgainstTime ? Members{plane.up} : Members{*plane.across, plane.up}) {
        const Qt::PenStyle style = variable == plane.up ? Qt::DotLine : Qt::DashLine;
        const auto curves = contours(easel.scene.portrait().system().modes[mode].field[variable], plane);
        drawCurves(easel.painter, partsWhere(curves, [&](Xy pixel) { return domain.holdsAt(plane.stateAt(pixel)); }),
                   pen(easel.scene.colours[mode], 1.6, style));
        easel.legend.addLine(qt(plane.names[variable] + "′ = 0"), pen(easel.scene.theme.faint, 1.6, style));
    }
}

/// Filled if it attracts, hollow if it repels, and half of each otherwise.
void drawEquilibrium(QPainter& painter, const Equilibrium& point, Xy at, const QColor& colour, const Theme& theme) {
    using Type = Equilibrium::Type;
    const bool isVirtual = point.place == Equilibrium::Place::Virtual;
    const bool attracts = point.type == Type::StableNode || point.type == Type::StableSpiral;
    const QRectF bounds(qt(at) - QPointF(5, 5), QSizeF(10, 10));
    painter.setPen(pen(colour, 1.6, isVirtual ? Qt::DotLine : Qt::SolidLine));
    painter.setBrush(attracts ? faded(colour, isVirtual ? 0.3 : 1) : theme.paper);
    if (point.place == Equilibrium::Place::Sliding)
        painter.drawRect(bounds);
    else
        painter.drawEllipse(bounds);
    painter.setPen(Qt::NoPen);
    painter.setBrush(faded(colour, isVirtual ? 0.3 : 1));
    if (point.type == Type::Saddle)
        painter.drawPie(bounds, 90 * 16, 180 * 16);
    else if (point.type == Type::Centre || point.type == Type::Degenerate)
        painter.drawEllipse(qt(at), 1.8, 1.8);
}

void paintSeparatrices(const Easel& easel, const Equilibrium& saddle) {
    const QPen line = pen(faded(easel.scene.theme.ink, 0.75), 1.3);
    for (RunRequest request : separatricesOf(saddle, easel.scene.portrait().system(), easel.plane)) {
        request.settings.sliding = easel.scene.snapshot->model.simulation.sliding;
        const Trace trace = easel.scene.portrait()
                                .simulator()
                                .run(request, {.mostPoints = 5000}, {.switches = 2000, .seconds = 0.1})
                                .trace;
        drawCurves(easel.painter, visibleParts(trace, 0, trace.size(), easel.plane), line);
        easel.legend.addLine(words("separatrix"), line);
    }
}

} // namespace

void paintField(const Easel& easel) {
    const Scene& scene = easel.scene;
    const Layers& layers = scene.selection.layers;
    const size_t count = scene.portrait().modeCount();
    const bool hasOwnDomains = scene.snapshot->system.switchesByDomains();
    const bool isAlone = layers.oneMode || (!hasOwnDomains && count > 4);
    const bool isShared = !hasOwnDomains && !isAlone && count > 1;
    const Polyline pixels = lattice(easel.plane, isShared ? 48 : 38);
    for (size_t mode = 0; mode < count; ++mode) {
        if (isAlone && scene.snapshot->system.modes[mode].source != scene.selection.mode)
            continue;
        const bool isWhole =
            layers.oneMode && scene.snapshot->system.modes.size() == scene.snapshot->model.modes.size();
        const Condition& domain = isWhole ? scene.portrait().region() : scene.portrait().domains()[mode];
        if (layers.streamlines)
            paintStreamlines(easel, mode, domain, isShared);
        if (layers.arrows)
            paintArrows(easel, mode, domain, pixels, isShared);
        if (layers.nullclines)
            paintNullclines(easel, mode, domain);
    }
}

void paintEquilibria(const Easel& easel, const std::vector<Equilibrium>& equilibria) {
    const Theme& colours = easel.scene.theme;
    // With very many modes the virtual ones would hide the rest.
    const bool showsVirtual = equilibria.size() <= 30;
    for (const Equilibrium& point : equilibria)
        if (easel.scene.selection.layers.separatrices)
            paintSeparatrices(easel, point);
    for (const bool isVirtual : {true, false}) {
        for (const Equilibrium& point : equilibria) {
            if ((point.place == Equilibrium::Place::Virtual) != isVirtual || (isVirtual && !showsVirtual))
                continue;
            drawEquilibrium(easel.painter, point, easel.plane.pixelOf(point.state, easel.plane.x.at(0.97)),
                            easel.scene.colourOf(point.motion), colours);
            const Message name = point.place != Equilibrium::Place::Real ? describe(point.place)
                                 : point.isShared ? say("%1 (without switching)", describe(point.type))
                                                  : describe(point.type);
            easel.legend.add(words(name), [=](QPainter& painter, Xy left, Xy right) {
                drawEquilibrium(painter, point, (left + right) * 0.5, colours.faint, colours);
            });
        }
    }
}

} // namespace switchplane
