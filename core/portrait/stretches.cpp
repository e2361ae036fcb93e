#include "portrait/stretches.h"

#include "algebra/piecewise.h"
#include "base/collections.h"
#include "portrait/contour.h"

namespace switchplane {

namespace {

using Behaves = SurfaceBehaviour::Kind;

/// Far below a pixel, and far above the error of a contour's points.
constexpr double sideStep = 1e-4;

/// The side of a surface toward which a field points; Zero if it is tangent to within rounding.
Signs pushOf(const Tape& field, const Vector& state, const Vector& gradient) {
    const Vector rates = field.values(state);
    double push = 0;
    double noise = 0;
    for (size_t i = 0; i < rates.size(); ++i) {
        push += rates[i] * gradient[i];
        noise += 1e-10 * std::abs(rates[i] * gradient[i]);
    }
    return std::abs(push) <= noise ? Signs::Zero : signOf(push);
}

/// The same for a field that jumps at the surface, from two states on one side, of which `far` is twice as far.
Signs pushBeside(const Tape& field, const Vector& near, const Vector& far, const Vector& gradient) {
    // A push that fades toward the surface, even as slowly as a cube root, is none.
    constexpr double fading = 4;
    const double push = dot(field.values(near), gradient);
    return std::abs(push) <= fading * std::abs(dot(field.values(far), gradient) - push) ? Signs::Zero
                                                                                        : pushOf(field, near, gradient);
}

SurfaceBehaviour behaviourAt(const Portrait& portrait, size_t index, const Plane& plane, const Members& near,
                             Xy pixel) {
    const Tape& surface = portrait.surfaces()[index];
    const Vector state = plane.stateAt(pixel);
    const Vector gradient = surface.jacobian(state);
    const Xy step = plane.slopeOf(gradient).unit() * sideStep;
    const Vector above = plane.stateAt(pixel + step);
    const Vector below = plane.stateAt(pixel - step);
    SurfaceBehaviour result;
    // A term with a jump in it also changes sign there, which is another surface.
    if (portrait.simulator().dynamics().hasLazyModes() && !(plane.stepToZero(surface, pixel).length() < sideStep))
        return result;
    for (const size_t mode : near) {
        const Condition& domain = portrait.domains()[mode];
        if (domain.holdsAt(above))
            result.above.push_back(mode);
        if (domain.holdsAt(below))
            result.below.push_back(mode);
        if (domain.formula.holds([&](size_t each, Signs signs) {
                const Tape& guard = domain.guards[each].tape;
                const double value = guard.value(state);
                return overlap(signs, std::abs(value) < std::abs(guard.value(above)) / 4 ? Signs::Zero : signOf(value));
            }))
            result.on.push_back(mode);
    }
    const auto isCut = [&](size_t mode) { return portrait.cuts(index, mode); };
    // The pieces on both sides of a jump hold it.
    for (const Members* side : {&result.above, &result.below})
        for (const size_t mode : *side)
            if (isCut(mode) && portrait.simulator().dynamics().isLazy(mode) && !contains(result.on, mode) &&
                holdsSteps(portrait.system().modes[mode].domain & portrait.system().region))
                result.on.insert(std::ranges::upper_bound(result.on, mode), mode);
    const bool isWithinModes = result.above == result.below;
    if (isWithinModes && std::ranges::none_of(result.above, isCut))
        return result;
    const auto canLeave = [&](const Members& modes, Signs away) {
        const double side = overlap(away, Signs::Positive) ? 1 : -1;
        return std::ranges::any_of(modes, [&](size_t mode) {
            const Tape& field = portrait.field(mode);
            return overlap(away, isCut(mode) ? pushBeside(field, side > 0 ? above : below,
                                                          plane.stateAt(pixel + step * (2 * side)), gradient)
                                             : pushOf(field, state, gradient));
        });
    };
    const bool isOneMode = isWithinModes && result.above.size() == 1;
    const bool isOverlap = !isOneMode && std::ranges::find_first_of(result.above, result.below) != result.above.end();
    if (result.above.empty() || result.below.empty() || !(isWithinModes || portrait.system().switchesByDomains()))
        result.kind = Behaves::Edge;
    else if (!canLeave(result.above, Signs::NonNegative) && !canLeave(result.below, Signs::NonPositive))
        result.kind = Behaves::Attracting;
    else if (!isOverlap && canLeave(result.above, Signs::Positive) && canLeave(result.below, Signs::Negative))
        result.kind = Behaves::Repelling;
    else
        result.kind = Behaves::Crossing;
    return result;
}

/// The modes that may hold within `reach` of a pixel.
Members modesNear(const Portrait& portrait, const Plane& plane, Xy pixel, double reach) {
    const std::vector<Interval> box = plane.boxAt(pixel - Xy{reach, reach}, 2 * reach);
    Members near;
    for (size_t mode = 0; mode < portrait.modeCount(); ++mode)
        if (portrait.domains()[mode].mayHoldIn(box))
            near.push_back(mode);
    return near;
}

void addStretches(std::vector<SurfaceStretch>& stretches, const Portrait& portrait, size_t surface, const Plane& plane,
                  const Polyline& line) {
    const Tape& tape = portrait.surfaces()[surface];
    constexpr double reach = 40;
    Xy centre = line.front();
    Members near = modesNear(portrait, plane, centre, reach);
    const auto at = [&](Xy pixel) { return behaviourAt(portrait, surface, plane, near, pixel); };
    stretches.push_back({surface, at(line.front()), {line.front()}});
    for (size_t i = 1; i < line.size(); ++i) {
        if ((line[i] - centre).length() > reach - 1) {
            centre = line[i];
            near = modesNear(portrait, plane, centre, reach);
        }
        const SurfaceBehaviour before = stretches.back().behaviour;
        if (const SurfaceBehaviour now = at(line[i]); now != before) {
            const Xy change =
                bisectAlong(tape, plane, line[i - 1], line[i], [&](Xy pixel) { return at(pixel) == before; });
            stretches.back().pixels.push_back(change);
            stretches.push_back({surface,
                                 now,
                                 {change},
                                 now.above == before.above && now.below == before.below && now.kind != before.kind});
        }
        stretches.back().pixels.push_back(line[i]);
    }
}

/// Those of the first mode on the side of this sign.
Vector ratesBeside(const Portrait& portrait, const SurfaceStretch& stretch, Vector state, int side) {
    const size_t mode = (side > 0 ? stretch.behaviour.above : stretch.behaviour.below).front();
    if (portrait.cuts(stretch.surface, mode)) {
        Vector normal = portrait.surfaces()[stretch.surface].jacobian(state);
        std::ranges::transform(normal, stretch.sideReach, normal.begin(), std::multiplies());
        const double length = norm(normal);
        for (size_t i = 0; i < state.size(); ++i)
            state[i] += side * stretch.sideReach[i] * normal[i] / length;
    }
    return portrait.field(mode).values(state);
}

} // namespace

bool SurfaceBehaviour::isStrict() const {
    const auto isMissing = [&](size_t mode) { return !contains(on, mode); };
    return std::ranges::any_of(above, isMissing) || std::ranges::any_of(below, isMissing);
}

Members SurfaceBehaviour::confined() const {
    Members modes = on;
    std::erase_if(modes, [&](size_t mode) { return contains(above, mode) || contains(below, mode); });
    return modes;
}

std::vector<SurfaceStretch> stretchesOf(const Portrait& portrait, const Plane& plane) {
    std::vector<SurfaceStretch> stretches;
    for (size_t surface = 0; surface < portrait.surfaces().size(); ++surface)
        for (const Polyline& line : portrait.curvesOf(surface, plane))
            addStretches(stretches, portrait, surface, plane, line);
    Vector reach(plane.base.size());
    reach[plane.up] = sideStep * plane.y.size() / plane.height;
    if (plane.across)
        reach[*plane.across] = sideStep * plane.x.size() / plane.width;
    for (SurfaceStretch& stretch : stretches)
        stretch.sideReach = reach;
    return stretches;
}

Vector slidingRates(const Portrait& portrait, const SurfaceStretch& stretch, const Vector& state) {
    const Vector gradient = portrait.surfaces()[stretch.surface].jacobian(state);
    Vector rates = ratesBeside(portrait, stretch, state, 1);
    const Vector other = ratesBeside(portrait, stretch, state, -1);
    const double share = dot(gradient, rates) / (dot(gradient, rates) - dot(gradient, other));
    for (size_t i = 0; i < rates.size(); ++i)
        rates[i] += share * (other[i] - rates[i]);
    return rates;
}

Xy bisectAlong(const Tape& surface, const Plane& plane, Xy before, Xy after, const std::function<bool(Xy)>& isBefore) {
    for (int round = 0; round < 24; ++round) {
        Xy middle = (before + after) * 0.5;
        for (int correction = 0; correction < 2; ++correction)
            if (const Xy step = plane.stepToZero(surface, middle); step.length() < 2)
                middle = middle + step;
        (isBefore(middle) ? before : after) = middle;
    }
    return before;
}

} // namespace switchplane
