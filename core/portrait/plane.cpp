#include "portrait/plane.h"

#include "base/collections.h"
#include "base/input_error.h"
#include "model/input_values.h"
#include "simulate/simulator.h"

namespace switchplane {

namespace {

/// The values at which inputs are drawn, if their assumptions rule out 0: the middle of their range, or else an end.
Substitution usualInputs(const System& system) {
    Substitution middle;
    for (const System::Input& input : system.inputs)
        middle.emplace(input.name, 0);
    if (middle.empty())
        return {};
    try {
        const Formula assumption = substitute(system.inputAssumptions(), parameterValues(system));
        const auto fails = [&] { return withoutNegation(substitute(assumption, middle)).isFalse(); };
        const std::vector<Substitution> extremes =
            fails() ? extremeInputs(withAllValues(system)) : std::vector<Substitution>();
        if (extremes.empty())
            return {};
        for (const Substitution& extreme : extremes)
            for (auto& [name, value] : middle)
                value = value + extreme.at(name) / static_cast<int>(extremes.size());
        return fails() ? extremes.front() : middle;
    } catch (const InputError&) {
        return {};
    }
}

} // namespace

Plane Plane::of(const System& system, const View& view, double width, double height) {
    Plane plane{.names = system.stateNames(), .x = view.x, .y = view.y, .width = width, .height = height};
    plane.base = mapped(plane.names,
                        [&](const std::string& name) { return view.slice.contains(name) ? view.slice.at(name) : 0.0; });
    for (const auto& [name, value] : usualInputs(system))
        if (!view.slice.contains(name))
            plane.base[indexOf(plane.names, name).value()] = toDouble(value.number());
    plane.isAgainstTime = system.variables.size() == 1;
    if (plane.isAgainstTime) {
        plane.across = indexOf(plane.names, system.timeName());
        return plane;
    }
    const auto axis = [&](size_t place) {
        return view.axes.size() == 2 ? indexOf(system.variables, view.axes[place]) : std::nullopt;
    };
    const bool isChosen = axis(0) && axis(1) && axis(0) != axis(1);
    plane.across = isChosen ? *axis(0) : 0;
    plane.up = isChosen ? *axis(1) : 1;
    if (view.equalAxes) {
        const double half = std::max(view.x.size() / width, view.y.size() / height) / 2;
        plane.x = {view.x.centre() - half * width, view.x.centre() + half * width};
        plane.y = {view.y.centre() - half * height, view.y.centre() + half * height};
    }
    return plane;
}

Vector Plane::stateOf(Xy point) const {
    Vector state = base;
    if (across)
        state[*across] = point.x;
    state[up] = point.y;
    return state;
}

std::vector<Interval> Plane::boxAt(Xy pixel, double size) const {
    std::vector<Interval> box(base.begin(), base.end());
    const Xy first = pointAt(pixel);
    const Xy last = pointAt(pixel + Xy{size, size});
    if (across)
        box[*across] = {first.x, last.x};
    box[up] = {last.y, first.y};
    return box;
}

Xy Plane::velocityOf(const Vector& rates) const {
    return {(isAgainstTime ? 1 : rates[*across]) / x.size() * width, -rates[up] / y.size() * height};
}

Xy Plane::slopeOf(const Vector& gradient) const {
    return {across ? gradient[*across] * x.size() / width : 0, -gradient[up] * y.size() / height};
}

Xy Plane::stepToZero(const Tape& function, Xy pixel) const {
    const Vector state = stateAt(pixel);
    const Xy slope = slopeOf(function.jacobian(state));
    return slope * (-function.value(state) / slope.dot(slope));
}

Plane Plane::zoomed(double factor, Xy pixel) const {
    const Xy fixed = pointAt(pixel);
    Plane result = *this;
    result.x = {fixed.x + (x.low - fixed.x) * factor, fixed.x + (x.high - fixed.x) * factor};
    result.y = {fixed.y + (y.low - fixed.y) * factor, fixed.y + (y.high - fixed.y) * factor};
    return result;
}

Plane Plane::panned(Xy pixels) const {
    const Xy shift = pointAt({0, 0}) - pointAt(pixels);
    Plane result = *this;
    result.x = {x.low + shift.x, x.high + shift.x};
    result.y = {y.low + shift.y, y.high + shift.y};
    return result;
}

bool canBeShown(const View& view) {
    return std::ranges::all_of(std::array{view.x, view.y}, [](const Range& range) {
        return range.size() > std::max(1e-100, 1e-8 * std::abs(range.centre())) && range.size() < 1e100;
    });
}

View viewOf(const Model& model) {
    if (model.view && canBeShown(*model.view))
        return *model.view;
    const auto around = [&](size_t variable) {
        Range range;
        for (const RunRequest& run : model.runs)
            if (const double start = run.from[variable]; std::abs(start) > Range().high)
                range = {std::min(range.low, std::floor(1.25 * start)), std::max(range.high, std::ceil(1.25 * start))};
        return range;
    };
    const double horizon = model.simulation.until.value_or(defaultHorizon);
    const View view = model.variables.size() == 1 ? View{{std::min(horizon, 0.0), std::max(horizon, 0.0)}, around(0)}
                                                  : View{around(0), around(1)};
    return canBeShown(view) ? view : View();
}

std::vector<Xy> lattice(const Plane& plane, double spacing) {
    const Xy origin = plane.pixelOf(Xy{});
    const Xy first{std::fmod(origin.x, spacing) - spacing * 1.5, std::fmod(origin.y, spacing) - spacing * 1.5};
    std::vector<Xy> pixels;
    for (int row = 0; first.y + row * spacing < plane.height; ++row)
        for (int column = 0; first.x + column * spacing < plane.width; ++column)
            if (const Xy pixel = first + Xy{column * spacing, row * spacing}; plane.shows(pixel))
                pixels.push_back(pixel);
    return pixels;
}

double distanceToSegment(Xy point, Xy from, Xy to) {
    const Xy along = to - from;
    const double fraction = from == to ? 0 : std::clamp((point - from).dot(along) / along.dot(along), 0.0, 1.0);
    return (from + along * fraction - point).length();
}

} // namespace switchplane
