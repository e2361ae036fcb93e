// The corners of a box come exactly from `extremeInputs`. A round set, or one that moves with the state, is felt out
// along rays from a point inside it.

#include "verify/input_choices.h"

#include "base/collections.h"
#include "base/dice.h"
#include "model/input_values.h"

#include <numbers>

namespace switchplane {

namespace {

/// Where the state moves the bounds, a signal keeps this share of the way to them, for the error of its forecast.
constexpr double shareOfMovingBound = 0.99;
constexpr double shareOfSteadyBound = 0.999;

Vector movedAlong(Vector point, const Vector& direction, double length) {
    for (size_t i = 0; i < point.size(); ++i)
        point[i] += length * direction[i];
    return point;
}

/// With 24 of them, a disc loses less than a percent.
std::vector<Vector> raysIn(size_t dimension) {
    if (dimension == 1)
        return {{1}, {-1}};
    constexpr size_t raysOfPlane = 24;
    Dice dice(1);
    std::vector<Vector> rays;
    for (size_t i = 0; i < raysOfPlane * (dimension == 2 ? 1 : 4); ++i) {
        const double angle = 2 * std::numbers::pi * static_cast<double>(i) / raysOfPlane;
        Vector ray{std::cos(angle), std::sin(angle)};
        ray.resize(dimension);
        if (dimension > 2)
            std::ranges::generate(ray, [&] { return 2 * dice.uniform() - 1; });
        rays.push_back(ray);
    }
    return rays;
}

} // namespace

double roundedFor(double value, double size, int digits) {
    const double places = digits - 1 - std::floor(std::log10(size));
    const double scale = std::pow(10.0, std::abs(places));
    if (!std::isfinite(scale))
        return value;
    return places >= 0 ? std::round(value * scale) / scale : std::round(value / scale) * scale;
}

InputChoices::InputChoices(const System& system, const Vector& start)
    : first_(system.variables.size()), count_(system.inputs.size()),
      assumption_(system.inputAssumptions(), system.stateNames()), states_{start}, centre_(inputsOf(start)) {
    const auto isInput = [&](const std::string& name) { return indexNamed(system.inputs, name).has_value(); };
    dependOnState_ = !std::ranges::all_of(namesIn(system.inputAssumptions()), isInput);
    std::vector<Term> landmarks = mapped(system.variables, Term::named);
    for (const Condition::Guard& guard : assumption_.guards)
        if (std::ranges::none_of(namesIn(guard.term), isInput))
            intern(landmarks, guard.term);
    landmarks_ = Tape(landmarks, system.stateNames());
    if (dependOnState_) {
        corners_ = raysIn(count_);
        return;
    }
    Vector mean(count_);
    const std::vector<Substitution> extremes = extremeInputs(system);
    for (const Substitution& values : extremes) {
        corners_.push_back(mapped(system.inputs, [&](const System::Input& input) {
            const Rational& value = values.at(input.name).number();
            return exact_.emplace(toDouble(value), value).first->first;
        }));
        mean = movedAlong(mean, corners_.back(), 1 / static_cast<double>(extremes.size()));
    }
    if (allows(mean))
        centre_ = mean;
    steady_ = corners_;
    for (const Vector& values : aroundCentre(shareOfSteadyBound))
        intern(steady_, values);
    if (corners_.empty())
        corners_ = steady_;
}

Vector InputChoices::inputsOf(const Vector& state) const {
    const auto first = state.begin() + static_cast<long>(first_);
    return {first, first + static_cast<long>(count_)};
}

Vector InputChoices::withInputs(Vector state, const Vector& inputs) const {
    std::ranges::copy(inputs, state.begin() + static_cast<long>(first_));
    return state;
}

Rational InputChoices::exactly(double value) const {
    const auto known = exact_.find(value);
    return known == exact_.end() ? shortestDecimal(value) : known->second;
}

bool InputChoices::allows(const Vector& inputs) const {
    return std::ranges::all_of(states_, [&](Vector& state) {
        std::ranges::copy(inputs, state.begin() + static_cast<long>(first_));
        return assumption_.holdsAt(state);
    });
}

/// Halves the exponent, from about 1e-9 to 1e9, until the length is known to a thousandth.
double InputChoices::reachAlong(const Vector& direction) const {
    constexpr double widestExponent = 30;
    constexpr int halvings = 16;
    double low = -widestExponent;
    double high = widestExponent;
    for (int i = 0; i < halvings; ++i) {
        const double middle = (low + high) / 2;
        (allows(movedAlong(centre_, direction, std::exp2(middle))) ? low : high) = middle;
    }
    // An input without a bound gets a large value that can still be simulated.
    constexpr double unboundedReach = 1000;
    if (high == widestExponent)
        return unboundedReach;
    return low == -widestExponent ? 0 : std::exp2(low);
}

std::vector<Vector> InputChoices::aroundCentre(double share) {
    constexpr int digits = 4;
    if (!allows(centre_))
        return {};
    Vector widths(count_);
    for (size_t i = 0; i < count_; ++i) {
        Vector axis(count_);
        axis[i] = 1;
        const double up = reachAlong(axis);
        axis[i] = -1;
        const double down = reachAlong(axis);
        widths[i] = (up + down) / 2;
        if (const Vector middle = movedAlong(centre_, axis, (down - up) / 2); allows(middle))
            centre_ = middle;
    }
    std::vector<Vector> found;
    for (Vector ray : raysIn(count_)) {
        for (size_t i = 0; i < count_; ++i)
            ray[i] *= widths[i];
        const double reach = count_ == 1 ? 1 : reachAlong(ray);
        // The field need not be greatest at a bound.
        for (const double part : {1.0, 0.75, 0.5, 0.25, 0.0}) {
            Vector values = movedAlong(centre_, ray, share * part * reach);
            for (size_t i = 0; i < count_; ++i)
                values[i] = roundedFor(values[i], widths[i], digits);
            if ((part == 1 || count_ == 1) && allows(values))
                intern(found, values);
        }
    }
    return found;
}

std::vector<Vector> InputChoices::between(const Vector& from, const Vector& to) {
    // The way is taken a little too long, for the error of its forecast.
    constexpr double stretch = 1.05;
    const Vector way = movedAlong(to, from, -1);
    states_ = {from, movedAlong(from, way, 0.5), movedAlong(from, way, stretch)};
    const Vector before = landmarks_.values(from);
    const Vector after = landmarks_.values(states_.back());
    for (size_t i = 0; i < before.size(); ++i)
        if (before[i] * after[i] < 0)
            states_.push_back(movedAlong(from, way, stretch * before[i] / (before[i] - after[i])));
    for (const Vector& centre : {Vector(count_), Vector(centre_), inputsOf(from)}) {
        if (allows(centre)) {
            centre_ = centre;
            return aroundCentre(shareOfMovingBound);
        }
    }
    return {};
}

Vector InputChoices::best(const std::vector<Vector>& choices, const std::function<double(const Vector&)>& score) const {
    Vector best = choices.front();
    double highest = score(best);
    const auto consider = [&](const Vector& values) {
        if (const double value = score(values); value > highest) {
            highest = value;
            best = values;
        }
    };
    std::ranges::for_each(choices, consider);
    // A box of many inputs has more corners than are listed.
    for (size_t i = 0; i < count_ && count_ > 2 && !dependOnState_; ++i) {
        for (const Vector& corner : corners_) {
            Vector mixed = best;
            mixed[i] = corner[i];
            if (mixed != best && allows(mixed))
                consider(mixed);
        }
    }
    return best;
}

} // namespace switchplane
