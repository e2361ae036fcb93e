#include "tabs/time_plot.h"

#include "base/collections.h"
#include "canvas/plot.h"
#include "drawing/piece_names.h"
#include "model/resolve.h"
#include "portrait/mode_spans.h"
#include "support/words.h"

namespace switchplane {

namespace {

/// Few enough to be told apart in a plot.
bool hasFewJumps(const Trace& trace) {
    const auto jumps = std::ranges::count_if(trace.stretches, &Trace::Stretch::beginsWithJump);
    return jumps > 0 && jumps <= 500;
}

/// The least and the greatest value in each of some thousand slots of time, and both ends of each jump.
Polyline reduced(const Trace& trace, const std::function<double(size_t point, size_t mode)>& valueAt) {
    const size_t slot = trace.size() / 2000 + 1;
    Polyline points;
    Polyline waiting;
    const auto endSlot = [&] {
        if (waiting.empty())
            return;
        const auto [least, most] = std::ranges::minmax_element(waiting, {}, &Xy::y);
        points.push_back(*std::min(least, most));
        if (least != most)
            points.push_back(*std::max(least, most));
        waiting.clear();
    };
    const bool keepsJumps = hasFewJumps(trace);
    const auto beginsWithJump = [&](size_t stretch) {
        return keepsJumps && stretch < trace.stretches.size() && trace.stretches[stretch].beginsWithJump;
    };
    for (size_t stretch = 0; stretch < trace.stretches.size(); ++stretch) {
        for (size_t i = trace.stretches[stretch].first; i < trace.endOf(stretch); ++i) {
            const bool isEndOfJump = (i == trace.stretches[stretch].first && beginsWithJump(stretch)) ||
                                     (i + 1 == trace.endOf(stretch) && beginsWithJump(stretch + 1));
            if (isEndOfJump)
                endSlot();
            if (const double value = valueAt(i, trace.stretches[stretch].motion.mode); std::isfinite(value))
                waiting.push_back({trace.times[i], value});
            if (isEndOfJump || waiting.size() == slot)
                endSlot();
        }
    }
    endSlot();
    return points;
}

/// A jump is a thin dashed line, since the run takes none of the values between.
void drawWithJumps(QPainter& painter, const Polyline& pixels, const QPen& line) {
    std::vector<Polyline> flows(1);
    std::vector<Polyline> jumps;
    for (size_t k = 0; k < pixels.size(); ++k) {
        if (k > 0 && pixels[k].x == pixels[k - 1].x && std::abs(pixels[k].y - pixels[k - 1].y) > 1) {
            jumps.push_back({pixels[k - 1], pixels[k]});
            flows.emplace_back();
        }
        flows.back().push_back(pixels[k]);
    }
    drawCurves(painter, flows, line);
    drawCurves(painter, jumps, pen(faded(line.color(), 0.6), 1, Qt::DashLine));
}

/// Colours belong to modes, so curves differ by their dashes.
QPen curvePen(size_t curve, const Theme& theme) {
    const std::array styles{Qt::SolidLine, Qt::DashLine, Qt::DotLine, Qt::DashDotLine};
    const std::array colours{theme.ink, theme.set, theme.sliding, theme.bad, theme.faint};
    return pen(colours.at(curve % colours.size()), 1.5, styles.at(curve % styles.size()));
}

QString stripLabel(const Snapshot& snapshot, const Motion& motion, double room) {
    // In pixels. No condition fits into less, and it takes a while to word one.
    constexpr double leastRoom = 30;
    if (motion.piece == PieceName())
        return qt(snapshot.modeNames[motion.mode]).simplified();
    return room < leastRoom
               ? QString()
               : qt(shownPieceName(snapshot.model, snapshot.system, motion.mode, motion.piece)).simplified();
}

} // namespace

Range TimeSeries::valuesWithin(double height) const {
    constexpr double line = 15;
    const double below = run && run->run.ending != Ending::Horizon ? line : 0;
    const double pixel = values.size() / std::max(20.0, height - line - below);
    return {values.low - below * pixel, values.high + line * pixel};
}

TimeRequest timeRequestOf(const Workspace& workspace) {
    const Snapshot& shown = *workspace.document.shown();
    TimeRequest request{workspace.runs.at(workspace.focus->run), workspace.focus->term, std::nullopt,
                        workspace.stability.functions()};
    try {
        if (!request.termText.empty() && shown.portrait)
            request.term = shown.portrait->valued(resolveTerm(shown.model, request.termText));
    } catch (const InputError&) {
        // A name in it has gone from the model since it was typed, so it is left out.
    }
    return request;
}

TimeSeries timeSeriesOf(const TimeRequest& request) {
    TimeSeries series{request.run};
    if (!request.run || request.run->run.trace.size() == 0)
        return series;
    const Run& run = request.run->run;
    const Trace& trace = run.trace;
    const System& system = request.run->portrait->system();
    series.showsJumps = hasFewJumps(trace);
    for (size_t variable = 0; variable < std::min<size_t>(system.variables.size(), 12); ++variable)
        series.curves.push_back({qt(system.variables[variable]),
                                 reduced(trace, [&](size_t point, size_t) { return trace.at(point, variable); })});
    for (size_t input = 0; input < std::min<size_t>(system.inputs.size(), 6); ++input)
        series.curves.push_back({qt(system.inputs[input].name), reduced(trace, [&](size_t point, size_t) {
                                     return trace.at(point, system.variables.size() + input);
                                 })});
    const auto addTerms = [&](const std::string& name, const std::vector<Term>& terms) {
        std::vector<std::string> inputs = system.stateNames();
        for (const std::string time : {"t", "time"})
            intern(inputs, time);
        const auto tapes = mapped(terms, [&](const Term& term) { return Tape({term}, inputs); });
        series.curves.push_back({qt(name), reduced(trace, [&](size_t point, size_t mode) {
                                     Vector state = trace.state(point);
                                     state.resize(inputs.size(), trace.times[point]);
                                     return tapes[mode % tapes.size()].value(state);
                                 })});
    };
    if (request.term)
        addTerms(request.termText, {*request.term});
    if (!request.functions.empty())
        addTerms("V", request.functions);

    const double end = run.time != 0 ? run.time : 1;
    series.time = {std::min(end, 0.0), std::max(end, 0.0)};
    Range values{infinity, -infinity};
    for (const TimeSeries::Curve& curve : series.curves)
        for (const Xy point : curve.points)
            if (run.ending != Ending::BlowUp || std::abs(point.x) <= 0.95 * std::abs(end))
                values = {std::min(values.low, point.y), std::max(values.high, point.y)};
    const double margin =
        values.size() > 1e-9 * std::abs(values.high) ? values.size() / 10 : std::max(1.0, std::abs(values.high) / 10);

    if (std::isfinite(values.size()))
        series.values = {values.low - margin / 2, values.high + margin / 2};
    return series;
}

void paintCurves(QPainter& painter, const TimeSeries& series, QSizeF size, const Theme& theme) {
    const Plane frame{
        .x = series.time, .y = series.valuesWithin(size.height()), .width = size.width(), .height = size.height()};
    Legend legend;
    for (size_t i = 0; i < series.curves.size(); ++i) {
        Polyline pixels = mapped(series.curves[i].points, [&](Xy point) { return frame.pixelOf(point); });
        double length = 0;
        for (size_t k = 0; k < pixels.size(); ++k) {
            pixels[k].y = std::clamp(pixels[k].y, -frame.height, 2 * frame.height);
            length += k > 0 ? std::abs(pixels[k].y - pixels[k - 1].y) : 0;
        }
        // A curve that fills the plot is slow to dash, and shows no dashes anyway.
        const QPen line = length > 10 * frame.width ? pen(curvePen(i, theme).color(), 1) : curvePen(i, theme);
        series.showsJumps ? drawWithJumps(painter, pixels, line) : drawCurves(painter, {pixels}, line);
        legend.addLine(series.curves[i].name, line);
    }
    const QSizeF room = legend.size(QFontMetricsF(painter.font()), frame.width);
    const QPointF corner(frame.width - room.width(), -1);
    painter.fillRect(QRectF(corner, room).adjusted(-5, 0, 0, 0), faded(theme.paper, 0.8));
    legend.paint(painter, corner, frame.width, theme);
}

void paintModeStrip(QPainter& painter, const TimeSeries& series, const QRectF& strip, const Scene& scene) {
    if (!series.run || series.run->portrait->modeCount() != scene.colours.size())
        return;
    const Trace& trace = series.run->run.trace;
    const auto placeOf = [&](double time) {
        return strip.left() + (time - series.time.low) / series.time.size() * strip.width();
    };
    for (const auto& [from, to, motion] : modeSpansOf(trace, series.time.size() / strip.width())) {
        const Interval span = Interval::between(placeOf(from), placeOf(to));
        const QRectF block(span.low, strip.top(), std::max(span.width(), 0.5), strip.height());
        painter.fillRect(block, motion ? scene.colourOf(*motion) : scene.theme.faint);
        if (block.width() < painter.fontMetrics().averageCharWidth())
            continue;
        // The pieces of an unsplit mode share its colour, and so do the stays on both sides of a loop.
        if (motion && (motion->piece != PieceName() || scene.snapshot->system.switchesByGuards()))
            painter.fillRect(QRectF(block.topLeft(), QSizeF(1, block.height())), scene.theme.paper);
        const QString name = !motion                  ? words("switches too close to show")
                             : motion->slidingAgainst ? words("sliding")
                                                      : stripLabel(*scene.snapshot, *motion, block.width());
        painter.setPen(scene.theme.paper);
        if (painter.fontMetrics().horizontalAdvance(name) + 4 < block.width())
            painter.drawText(block, Qt::AlignCenter, name);
    }
}

Picture timePicture(const TimeSeries& series, const Scene& scene) {
    return [=](QCPPainter& painter, QSize size) {
        constexpr int stripHeight = 18;
        const QMargins margins = Plot::planeMargins + QMargins(0, stripHeight + 2, 4, 0);
        const QSize inner = size.shrunkBy(margins);
        Plot plot(scene.theme, margins);
        plot.xAxis->setRange(series.time.low, series.time.high);
        plot.xAxis->setLabel(words("time"));
        plot.yAxis->setRange(series.valuesWithin(inner.height()).low, series.valuesWithin(inner.height()).high);
        plot.addDrawing("main", [&](QPainter& within) { paintCurves(within, series, inner, scene.theme); });
        plot.toPainter(&painter, size.width(), size.height());
        painter.setFont(plot.xAxis->tickLabelFont());
        paintModeStrip(painter, series, QRectF(margins.left(), Plot::planeMargins.top(), inner.width(), stripHeight),
                       scene);
    };
}

} // namespace switchplane
