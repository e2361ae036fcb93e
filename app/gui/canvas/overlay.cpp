#include "canvas/overlay.h"

#include "base/collections.h"
#include "base/text.h"
#include "drawing/snap.h"
#include "support/words.h"

#include <fmt/format.h>

namespace switchplane {

void paintSliceNote(QPainter& painter, const Scene& scene, const Plane& plane) {
    std::vector<std::string> fixed;
    for (size_t i = 0; i < scene.snapshot->system.variables.size(); ++i)
        if (i != plane.up && i != plane.across)
            fixed.push_back(plane.names[i] + " = " + shortNumber(plane.base[i]));
    const bool isSlice = !fixed.empty();
    const System& system = scene.snapshot->system;
    std::vector<std::string> changing = mapped(system.inputs, &System::Input::name);
    changing.push_back(system.timeName());
    for (const std::string& name : changing)
        if (const auto place = indexOf(plane.names, name); place && place != plane.across)
            fixed.push_back(name + " = " + shortNumber(plane.base[*place]));
    if (!fixed.empty())
        drawTag(painter, plane, {-2, 28},
                isSlice ? words("Slice at %1; runs are projected", joined(fixed, ", "))
                        : words("The field at %1", joined(fixed, ", ")),
                scene.theme.ink, scene.theme);
}

void paintCaptions(QPainter& painter, const Scene& scene, const Plane& plane, const Legend& legend) {
    if (!scene.snapshot->portrait) {
        painter.setPen(scene.theme.bad);
        painter.drawText(QRectF(20, 0, plane.width - 40, plane.height), Qt::AlignCenter | Qt::TextWordWrap,
                         words("Nothing can be drawn: %1", scene.snapshot->whyNoPortrait));
        return;
    }
    paintSliceNote(painter, scene, plane);
    const QString axis = painter.fontMetrics().elidedText(plane.isAgainstTime ? words("time") : qt(plane.acrossName()),
                                                          Qt::ElideRight, 120);
    const double axisWidth = painter.fontMetrics().horizontalAdvance(axis) + 16;
    if (scene.selection.layers.legend)
        legend.paint(painter, {-40, plane.height + 19}, plane.width + 40 - axisWidth, scene.theme);
    QFont italic = painter.font();
    italic.setItalic(true);
    painter.setFont(italic);
    painter.setPen(scene.theme.ink);
    painter.drawText(QRectF(0, plane.height + 19, plane.width, 18), Qt::AlignRight | Qt::AlignVCenter, axis);
}

void paintCursor(QPainter& painter, const Scene& scene, const Plane& plane, const Playback& playback) {
    for (size_t i = 0; i < scene.runs.size() && playback.elapsed(); ++i) {
        const bool isSelected = i == scene.selection.run;
        if (!scene.runs[i] || scene.runs[i]->run.trace.size() == 0 || (i > 300 && !isSelected))
            continue;
        const Run& run = scene.runs[i]->run;
        const double time = playback.timeIn(run);
        const Xy pixel = plane.pixelOf(run.trace.stateAt(time), time);
        if (!plane.shows(pixel))
            continue;
        painter.setPen(pen(scene.theme.ink, isSelected ? 2 : 1));
        const std::optional<Motion> motion = run.trace.motionAt(time);
        painter.setBrush(motion ? scene.colourOf(*motion) : scene.theme.faint);
        painter.drawEllipse(qt(pixel), isSelected ? 7 : 4, isSelected ? 7 : 4);
    }
}

void paintCrosshair(QPainter& painter, Xy pixel, bool isHeld) {
    painter.setPen(pen(theme().accent, isHeld ? 3 : 1.5));
    for (const Xy arm : {Xy{1, 0}, Xy{-1, 0}, Xy{0, 1}, Xy{0, -1}})
        painter.drawLine(qt(pixel + arm * 3), qt(pixel + arm * 13));
}

QString readOut(const Snapshot& snapshot, const Plane& plane, Xy pixel) {
    const Portrait& portrait = *snapshot.portrait;
    const Xy point = snapped(plane, pixel, false).rough();
    const Vector state = plane.stateOf(point);
    std::string text = fmt::format("{} = {}, {} = {}", plane.isAgainstTime ? "t" : plane.acrossName(),
                                   exactNumber(point.x), plane.upName(), exactNumber(point.y));
    const Members modes = membersAt(portrait.domains(), state);
    for (size_t i = 0; i < std::min<size_t>(modes.size(), 2); ++i) {
        const Vector rates = portrait.field(modes[i]).values(state);
        text += fmt::format("   {}: ({}{:.3g})", qt(snapshot.modeNames[modes[i]]).left(40).toStdString(),
                            plane.isAgainstTime ? "" : fmt::format("{:.3g}, ", rates[*plane.across]), rates[plane.up]);
    }
    return qt(text) + (modes.empty() ? "   " + words("no mode") : modes.size() > 2 ? " …" : "");
}

} // namespace switchplane
