#include "base/collections.h"
#include "canvas/painters.h"
#include "portrait/failure.h"
#include "support/words.h"

namespace switchplane {

namespace {

/// The fractions of a segment between which it is in view, with a margin for its width.
std::optional<Interval> partInView(Xy from, Xy to, const Plane& plane) {
    constexpr double margin = 4;
    Interval part{0, 1};
    for (const auto& [start, step, size] :
         {std::tuple(from.x, to.x - from.x, plane.width), {from.y, to.y - from.y, plane.height}}) {
        const Interval within = Interval::between((-margin - start) / step, (size + margin - start) / step);
        part = {std::max(part.low, within.low), std::min(part.high, within.high)};
    }
    return part.low <= part.high && (to - from).isFinite() ? std::optional(part) : std::nullopt;
}

struct RunPiece {
    Motion motion;
    Polyline pixels;
};

std::vector<RunPiece> piecesOf(const Trace& trace, const Plane& plane) {
    std::vector<RunPiece> pieces;
    for (size_t i = 0; i < trace.stretches.size(); ++i)
        for (Polyline& pixels : visibleParts(trace, trace.stretches[i].first, trace.endOf(i), plane))
            pieces.push_back({trace.stretches[i].motion, std::move(pixels)});
    return pieces;
}

/// Drops what would only paint over the same pixels again, as the later laps of a cycle do.
void dropRepeats(std::vector<RunPiece>& pieces, const Plane& plane) {
    const auto columns = static_cast<size_t>(plane.width) + 16;
    std::vector<std::uint8_t> visits(columns * (static_cast<size_t>(plane.height) + 16));
    const auto isWorn = [&](Xy pixel) {
        std::uint8_t& count = visits.at(static_cast<size_t>(pixel.y + 8) * columns + static_cast<size_t>(pixel.x + 8));
        count = count < 4 ? static_cast<std::uint8_t>(count + 1) : count;
        return count == 4;
    };
    std::vector<RunPiece> kept;
    for (const RunPiece& piece : pieces) {
        bool isOpen = false;
        for (size_t i = 1; i < piece.pixels.size(); ++i) {
            const bool isNew = !isWorn((piece.pixels[i - 1] + piece.pixels[i]) * 0.5);
            if (isNew && !isOpen)
                kept.push_back({piece.motion, {piece.pixels[i - 1]}});
            if (isNew)
                kept.back().pixels.push_back(piece.pixels[i]);
            isOpen = isNew;
        }
    }
    pieces = std::move(kept);
}

void paintDirection(const Easel& easel, const Run& run, const std::vector<RunPiece>& pieces, int most, double size) {
    double next = 45;
    double spacing = 150;
    for (const RunPiece& piece : pieces) {
        for (size_t i = 1; i < piece.pixels.size() && most > 0; ++i) {
            const Xy step = piece.pixels[i] - piece.pixels[i - 1];
            for (; next < step.length() && most > 0; next += spacing *= 1.25, --most)
                drawArrowhead(easel.painter, piece.pixels[i - 1] + step.unit() * next, step * (run.time < 0 ? -1 : 1),
                              size, easel.scene.colourOf(piece.motion));
            next -= step.length();
        }
    }
}

/// Between these points the trace has lost its switches, so a line would show a way that the run does not take.
void paintLonePoints(const Easel& easel, const Trace& trace) {
    std::map<QRgb, QPolygonF> byColour;
    for (const Trace::Stretch& stretch : trace.stretches) {
        if (!stretch.hidesSwitches)
            continue;
        const double* state = &trace.states[stretch.first * trace.dimension];
        const Xy pixel = easel.plane.pixelOf(easel.plane.pointOf(state, trace.times[stretch.first]));
        if (easel.plane.shows(pixel))
            byColour[easel.scene.colourOf(stretch.motion).rgba()].append(qt(pixel));
    }
    for (const auto& [colour, pixels] : byColour) {
        easel.painter.setPen(pen(QColor::fromRgba(colour), 1));
        easel.painter.drawPoints(pixels);
    }
    if (!byColour.empty())
        easel.legend.addLine(words("points of a run with many switches"), pen(easel.scene.theme.ink, 1.5, Qt::DotLine));
}

/// A jump often runs along a surface, which would hide a straight line.
Polyline bowed(Xy from, Xy to) {
    constexpr int segments = 16;
    const Xy step = to - from;
    const Xy bow = step.turned() * -std::min(0.12, 14 / step.length());
    Polyline arc;
    for (int i = 0; i <= segments; ++i) {
        const double share = static_cast<double>(i) / segments;
        arc.push_back(from + step * share + bow * (4 * share * (1 - share)));
    }
    return arc;
}

/// Dashed, since the run passes through none of the states between.
void paintJumps(const Easel& easel, const Trace& trace, bool isPlain) {
    // More would only paint over each other, and dashes are slow.
    constexpr size_t mostJumps = 400;
    size_t count = 0;
    for (const Trace::Stretch& stretch : trace.stretches) {
        if (!stretch.beginsWithJump || stretch.first == 0)
            continue;
        const QPen dashes = pen(easel.scene.colourOf(stretch.motion), isPlain ? 1 : 1.3, Qt::DashLine);
        for (const Polyline& part : visibleParts(trace, stretch.first - 1, stretch.first + 1, easel.plane)) {
            const Xy step = part.back() - part.front();
            if (step.length() < 3)
                continue;
            // Against time, a bow would look as if the jump took some.
            const Polyline way = easel.plane.isAgainstTime
                                     ? Polyline{part.front(), part.front() + step * 0.5, part.back()}
                                     : bowed(part.front(), part.back());
            drawCurves(easel.painter, {way}, dashes);
            if (!isPlain && count < 3 && step.length() > 30)
                drawArrowhead(easel.painter, way[way.size() / 2], step, 4.5, dashes.color());
            easel.legend.addLine(words("reset"), pen(easel.scene.theme.ink, 1.3, Qt::DashLine));
            if (++count == mostJumps)
                return;
        }
    }
}

void paintSwitches(const Easel& easel, const Run& run, size_t most) {
    Xy last{-100, -100};
    for (size_t i = 0; i < run.events.size() && run.events.size() <= most; ++i) {
        const Xy pixel = easel.plane.pixelOf(run.events[i].state, run.events[i].time);
        if (run.events[i].kind == Event::Kind::Jump || !easel.plane.shows(pixel) ||
            (pixel - std::exchange(last, pixel)).length() < 9)
            continue;
        drawMark(easel.painter, Mark::Switch, pixel, easel.scene.theme.ink, easel.scene.theme);
        easel.legend.addMark(words("switch"), Mark::Switch, easel.scene.theme.ink, easel.scene.theme);
    }
}

void paintEnding(const Easel& easel, const Run& run, const std::vector<RunPiece>& pieces) {
    if (run.ending == Ending::Horizon || (run.ending == Ending::BlowUp && pieces.empty()))
        return;
    const auto [mark, name] = run.ending == Ending::Stuck    ? std::pair(Mark::Stuck, words("stuck"))
                              : run.ending == Ending::Zeno   ? std::pair(Mark::Zeno, words("Zeno point"))
                              : run.ending == Ending::BlowUp ? std::pair(Mark::BlowUp, words("blow-up"))
                                                             : std::pair(Mark::Halted, words("ends early"));
    Xy pixel = easel.plane.pixelOf(run.state, run.time);
    if (run.ending == Ending::BlowUp) {
        const Xy exit = pieces.back().pixels.back();
        pixel = {std::max(10.0, std::min(exit.x, easel.plane.width - 10)),
                 std::max(12.0, std::min(exit.y, easel.plane.height - 10))};
    }
    if (!easel.plane.shows(pixel))
        return;
    drawMark(easel.painter, mark, pixel, easel.scene.theme.bad, easel.scene.theme);
    easel.legend.addMark(name, mark, easel.scene.theme.bad, easel.scene.theme);
}

bool passesThrough(const Polyline& line, Xy pixel) {
    return std::ranges::adjacent_find(line, [&](Xy from, Xy to) { return distanceToSegment(pixel, from, to) < 1; }) !=
           line.end();
}

/// Ghosts share their surface, and dashes drawn over dashes would close the gaps.
void paintGhosts(const Easel& easel, const std::vector<RunPointer>& runs) {
    std::vector<Polyline> parts;
    for (const RunPointer& shown : runs) {
        if (!shown->ghost || shown->ghost->trace.size() == 0)
            continue;
        const Trace& trace = shown->ghost->trace;
        append(parts, visibleParts(trace, trace.pointAt(shown->run.time), trace.size(), easel.plane));
    }
    std::ranges::stable_sort(parts, std::greater(), &Polyline::size);
    std::vector<Polyline> drawn;
    for (const Polyline& part : parts) {
        const auto covers = [&](const Polyline& other) {
            return std::ranges::all_of(std::array{part.front(), part[part.size() / 2], part.back()},
                                       [&](Xy pixel) { return passesThrough(other, pixel); });
        };
        if (std::ranges::none_of(drawn, covers))
            drawn.push_back(part);
    }
    const QPen dashes = pen(easel.scene.theme.sliding, 2.2, Qt::DashLine);
    for (const Polyline& part : drawn) {
        drawCurves(easel.painter, {part}, pen(faded(easel.scene.theme.paper, 0.85), 3));
        drawCurves(easel.painter, {part}, dashes);
        easel.legend.addLine(words("Filippov motion, not in the model"), dashes);
    }
}

void paintFan(const Easel& easel, const ShownRun& shown) {
    RunRequest request{shown.request.from, "", "", shown.request.settings};
    for (int seed = 1; seed <= 40; ++seed) {
        request.settings.seed = seed;
        const Run run =
            shown.portrait->simulator().run(request, {.mostEvents = 0, .mostPoints = 2000}, {.seconds = 0.02});
        for (const RunPiece& piece : piecesOf(run.trace, easel.plane))
            drawCurves(easel.painter, {piece.pixels}, pen(faded(easel.scene.colourOf(piece.motion), 0.35), 1));
    }
}

void paintHighlights(const Easel& easel) {
    const Scene& scene = easel.scene;
    if (const auto& orbit = scene.selection.orbit) {
        const QPen line = pen(scene.theme.ink, 3);
        drawCurves(easel.painter, visibleParts(orbit->lap.trace, 0, orbit->lap.trace.size(), easel.plane), line);
        easel.legend.addLine(words("periodic orbit"), line);
    }
    if (scene.failure && !scene.failure->witness.empty()) {
        const Xy pixel =
            easel.plane.pixelOf(witnessState(*scene.failure, scene.snapshot->system), easel.plane.x.centre());
        if (easel.plane.shows(pixel) && !easel.plane.isAgainstTime) {
            drawMark(easel.painter, Mark::Witness, pixel, scene.theme.bad, scene.theme);
            drawTag(easel.painter, easel.plane, pixel + Xy{6, -4}, words("witness"), scene.theme.bad, scene.theme);
        }
    }
}

} // namespace

std::vector<Polyline> visibleParts(const Trace& trace, size_t first, size_t end, const Plane& plane) {
    std::vector<Polyline> parts;
    bool isOpen = false;
    Xy last;
    for (size_t i = first; i < end; ++i) {
        const Xy pixel = plane.pixelOf(plane.pointOf(&trace.states[i * trace.dimension], trace.times[i]));
        const Xy step = pixel - last;
        if (i > first && i + 1 < end && step.dot(step) < 9)
            continue;
        const Xy from = std::exchange(last, pixel);
        const auto part = i == first                                ? std::nullopt
                          : plane.shows(from) && plane.shows(pixel) ? Interval(0, 1)
                                                                    : partInView(from, pixel, plane);
        if (part && !isOpen)
            parts.push_back({from + step * part->low});
        if (part)
            parts.back().push_back(from + step * part->high);
        isOpen = part && part->high == 1;
    }
    return parts;
}

void paintRuns(const Easel& easel) {
    const Scene& scene = easel.scene;
    std::vector<RunPointer> runs = scene.runs;
    const RunPointer selected =
        scene.selection.run && *scene.selection.run < runs.size() ? runs[*scene.selection.run] : nullptr;
    std::erase(runs, nullptr);
    if (selected && scene.selection.layers.fan && scene.snapshot->drawsSignals())
        paintFan(easel, *selected);
    const auto pieces = mapped(runs, [&](const RunPointer& shown) {
        std::vector<RunPiece> ofRun = piecesOf(shown->run.trace, easel.plane);
        if (shown->run.trace.size() > 20'000)
            dropRepeats(ofRun, easel.plane);
        return ofRun;
    });
    size_t points = 0;
    for (const auto& ofRun : pieces)
        for (const RunPiece& piece : ofRun)
            points += piece.pixels.size();
    // Qt draws a pen of width 1 twenty times as fast as any other.
    const bool isCrowded = points > 6000 || runs.size() > 20;
    if (runs.size() <= 200)
        paintGhosts(easel, runs);
    for (size_t i = 0; i < runs.size(); ++i) {
        const bool isSelected = runs[i] == selected && runs.size() > 1 && selected->run.trace.size() < 20'000;
        paintLonePoints(easel, runs[i]->run.trace);
        paintJumps(easel, runs[i]->run.trace, isCrowded);
        for (const RunPiece& piece : pieces[i]) {
            const double width = isSelected ? 2.8 : isCrowded ? 1 : 1.9;
            easel.painter.setPen(pen(scene.colourOf(piece.motion), piece.motion.slidingAgainst ? 1.5 * width : width));
            drawCurve(easel.painter, piece.pixels);
            if (piece.motion.slidingAgainst)
                easel.legend.addLine(words("Filippov sliding"), pen(scene.theme.sliding, 3));
        }
    }
    for (size_t i = 0; i < runs.size(); ++i) {
        const Run& run = runs[i]->run;
        const bool isPlain = runs.size() > 20 && runs[i] != selected;
        if (!isPlain || runs.size() <= 200)
            paintDirection(easel, run, pieces[i], isPlain ? 1 : 8, isPlain ? 4 : 5.5);
        paintSwitches(easel, run, isPlain ? 0 : 200);
        const Vector& from = runs[i]->request.from;
        if (const Xy start = easel.plane.pixelOf(from); easel.plane.shows(start, 2) && (!isPlain || runs.size() <= 200))
            drawMark(easel.painter, Mark::Start, start, runs[i] == selected ? scene.theme.accent : scene.theme.faint,
                     scene.theme);
        paintEnding(easel, run, pieces[i]);
    }
    paintHighlights(easel);
}

} // namespace switchplane
