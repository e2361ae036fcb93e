#pragma once

#include "model/model.h"
#include "model/system.h"
#include "numeric/interval.h"
#include "numeric/tape.h"

namespace switchplane {

/// A point or a step, in pixels or in the units of the axes.
struct Xy {
    double x = 0;
    double y = 0;

    Xy operator+(Xy other) const { return {x + other.x, y + other.y}; }
    Xy operator-(Xy other) const { return {x - other.x, y - other.y}; }
    Xy operator*(double factor) const { return {x * factor, y * factor}; }
    bool operator==(const Xy&) const = default;
    [[nodiscard]] double length() const { return std::sqrt(x * x + y * y); }
    [[nodiscard]] Xy unit() const { return *this * (1 / length()); }
    [[nodiscard]] Xy turned() const { return {-y, x}; }
    [[nodiscard]] double dot(Xy other) const { return x * other.x + y * other.y; }
    [[nodiscard]] bool isFinite() const { return std::isfinite(x) && std::isfinite(y); }
};

using Polyline = std::vector<Xy>;

/// The rectangle of states that is shown, and its pixels. Pixels count from the top left corner.
struct Plane {
    /// As System::stateNames.
    std::vector<std::string> names;
    /// The values of whatever is not on an axis.
    Vector base;
    /// Places in `names`. A single variable is drawn against time, which need not be part of the state.
    std::optional<size_t> across;
    size_t up = 0;
    bool isAgainstTime = false;
    Range x;
    Range y;
    double width = 1;
    double height = 1;

    /// Shows all of `view`, and more along one axis if the axes are to be equal.
    static Plane of(const System& system, const View& view, double width, double height);

    [[nodiscard]] std::string acrossName() const { return isAgainstTime ? "" : names[*across]; }
    [[nodiscard]] const std::string& upName() const { return names[up]; }

    [[nodiscard]] Xy pixelOf(Xy point) const {
        return {(point.x - x.low) / x.size() * width, (y.high - point.y) / y.size() * height};
    }
    [[nodiscard]] Xy pointAt(Xy pixel) const { return {x.at(pixel.x / width), y.at(1 - pixel.y / height)}; }
    [[nodiscard]] Xy pointOf(const double* state, double time) const {
        return {isAgainstTime ? time : state[*across], state[up]};
    }
    [[nodiscard]] Xy pixelOf(const Vector& state, double time = 0) const {
        return pixelOf(pointOf(state.data(), time));
    }
    [[nodiscard]] Vector stateOf(Xy point) const;
    [[nodiscard]] Vector stateAt(Xy pixel) const { return stateOf(pointAt(pixel)); }
    /// The states in the square with its top left corner at `pixel`.
    [[nodiscard]] std::vector<Interval> boxAt(Xy pixel, double size) const;
    /// In pixels for each unit of time.
    [[nodiscard]] Xy velocityOf(const Vector& rates) const;
    /// The change of a function for each pixel, from its gradient.
    [[nodiscard]] Xy slopeOf(const Vector& gradient) const;
    /// To first order, the step from `pixel` to the nearest zero of `function`.
    [[nodiscard]] Xy stepToZero(const Tape& function, Xy pixel) const;
    [[nodiscard]] bool shows(Xy pixel, double margin = 0) const {
        return pixel.x >= -margin && pixel.x <= width + margin && pixel.y >= -margin && pixel.y <= height + margin;
    }
    /// `factor` times as much of the plane, with `pixel` staying where it is.
    [[nodiscard]] Plane zoomed(double factor, Xy pixel) const;
    /// With every state moved by so many pixels.
    [[nodiscard]] Plane panned(Xy pixels) const;
    bool operator==(const Plane&) const = default;
};

/// False where a pixel would be less than the rounding of its coordinates, or their squares would overflow.
bool canBeShown(const View& view);

/// The model's own view if it can be shown, and otherwise one that holds the starts of its runs.
View viewOf(const Model& model);

/// Pixels spread evenly over the plane. They keep their states while the view is panned.
std::vector<Xy> lattice(const Plane& plane, double spacing);

double distanceToSegment(Xy point, Xy from, Xy to);

} // namespace switchplane
