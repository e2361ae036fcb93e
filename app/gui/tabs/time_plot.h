#pragma once

#include "canvas/figure.h"
#include "canvas/legend.h"

namespace switchplane {

/// One run against time, reduced to what a plot can show.
struct TimeSeries {
    struct Curve {
        QString name;
        /// Time and value.
        Polyline points;
    };

    RunPointer run;
    Range time{0, 1};
    Range values{-1, 1};
    std::vector<Curve> curves;
    /// Whether two points at one time are the ends of a jump.
    bool showsJumps = false;

    /// The values to show in so many pixels, with room for the legend above and for an early ending below.
    [[nodiscard]] Range valuesWithin(double height) const;
};

/// What is plotted: the variables, the inputs, the typed term, and the Lyapunov function of the mode in use.
struct TimeRequest {
    RunPointer run;
    std::string termText;
    std::optional<Term> term;
    std::vector<Term> functions;

    bool operator==(const TimeRequest&) const = default;
};

TimeRequest timeRequestOf(const Workspace& workspace);
TimeSeries timeSeriesOf(const TimeRequest& request);

/// Paints the curves and their names into a rectangle of `size` at the origin.
void paintCurves(QPainter& painter, const TimeSeries& series, QSizeF size, const Theme& theme);
/// The modes of the run as a strip of colours.
void paintModeStrip(QPainter& painter, const TimeSeries& series, const QRectF& strip, const Scene& scene);

Picture timePicture(const TimeSeries& series, const Scene& scene);

} // namespace switchplane
