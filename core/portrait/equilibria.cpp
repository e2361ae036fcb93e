#include "portrait/equilibria.h"

#include "base/collections.h"

namespace switchplane {

namespace {

using RestType = Equilibrium::Type;

Matrix jacobianOf(const Tape& field, const Vector& state, size_t variables) {
    const Vector full = field.jacobian(state);
    Matrix jacobian = Matrix::zero(variables, variables);
    for (size_t row = 0; row < variables; ++row)
        for (size_t column = 0; column < variables; ++column)
            jacobian.at(row, column) = full[row * state.size() + column];
    return jacobian;
}

/// Newton's method. `scale` is the size of the view, by which closeness is judged.
std::optional<Vector> restPointFrom(const Tape& field, Vector state, size_t variables, double scale) {
    for (int round = 0; round < 60; ++round) {
        Vector rates = field.values(state);
        rates.resize(variables);
        const Matrix jacobian = jacobianOf(field, state, variables);
        if (!allFinite(rates) || !allFinite(jacobian.entries))
            return std::nullopt;
        const Vector step = leastSquares(jacobian, rates);
        for (size_t i = 0; i < variables; ++i)
            state[i] -= step[i];
        if (norm(step) > 1e-12 * (scale + norm(state)))
            continue;
        // The step is also short where the rates are least without being zero.
        if (norm(rates) > 1e-9 * norm(jacobian.entries) * scale)
            return std::nullopt;
        return mapped(state, [&](double value) { return std::abs(value) < 1e-10 * scale ? 0 : value; });
    }
    return std::nullopt;
}

RestType typeOf(const std::vector<Eigenpair>& pairs) {
    double largest = 0;
    for (const Eigenpair& pair : pairs)
        largest = std::max(largest, std::abs(pair.value));
    Signs growth = Signs::None;
    bool turns = false;
    for (const Eigenpair& pair : pairs) {
        if (std::abs(pair.value) <= 1e-7 * largest)
            return RestType::Degenerate;
        growth = growth | (std::abs(pair.value.real()) <= 1e-10 * largest ? Signs::Zero : signOf(pair.value.real()));
        turns |= std::abs(pair.value.imag()) > 1e-7 * largest;
    }
    switch (growth) {
    case Signs::Negative: return turns ? RestType::StableSpiral : RestType::StableNode;
    case Signs::Positive: return turns ? RestType::UnstableSpiral : RestType::UnstableNode;
    case Signs::NonZero: return RestType::Saddle;
    case Signs::Zero: return RestType::Centre;
    default: return RestType::Degenerate;
    }
}

/// Whether the mode lasts only for a time, and every way out of it takes the state elsewhere.
bool isKickedAway(const Dynamics& dynamics, size_t mode, Vector state, double scale) {
    const System& system = dynamics.system();
    if (system.isStateContinuous() || !namesIn(system.stayingIn(mode)).contains(system.clock))
        return false;
    state.back() = static_cast<double>(mode + 1);
    const auto moves = [&](const Assignment& effect) {
        constexpr double unseen = 1e-9;
        const auto outcome = effect.appliedTo(Place::exactly(state));
        const auto* after = std::get_if<Place>(&outcome);
        for (size_t i = 0; after != nullptr && i < system.variables.size(); ++i)
            if (std::abs(after->state[i] - state[i]) > unseen * scale)
                return true;
        return after == nullptr;
    };
    return std::ranges::all_of(dynamics.arrowsFrom(mode), moves, &Dynamics::Arrow::effect) &&
           std::ranges::all_of(dynamics.controller(), [&](const Dynamics::Decision& decision) {
               return decision.chosen > 0 || moves(decision.effect);
           });
}

std::vector<Equilibrium> restPointsOf(const Portrait& portrait, size_t mode, const Plane& plane) {
    const System& system = portrait.system();
    const Tape& field = portrait.field(mode);
    const size_t variables = system.variables.size();
    const Dynamics& dynamics = portrait.simulator().dynamics();
    // Nothing rests in a field that time or an input moves.
    for (size_t i = 0; i < variables; ++i)
        for (const std::string& name : namesIn(dynamics.flows()[mode].rates[i]))
            if (!contains(system.variables, name) && name != system.flag)
                return {};
    const double longer = std::max(plane.width, plane.height);
    const auto starts = field.affineRows().empty() ? lattice(plane, longer / (variables > 6 ? 3 : 10))
                                                   : Polyline{{plane.width / 2, plane.height / 2}};
    std::vector<Equilibrium> found;
    for (const Xy start : starts) {
        const auto state = restPointFrom(field, plane.stateAt(start), variables, plane.y.size());
        const auto pixelOf = [&](const Vector& at) { return plane.pixelOf(at, plane.x.centre()); };
        if (!state || !plane.shows(pixelOf(*state)) || std::ranges::any_of(found, [&](const Equilibrium& known) {
                return (pixelOf(known.state) - pixelOf(*state)).length() < 0.5;
            }))
            continue;
        const Matrix jacobian = jacobianOf(field, *state, variables);
        std::vector<Interval> around =
            mapped(*state, [&](double value) { return Interval::around(value, 1e-9 * plane.y.size()); });
        // On a seam the term's value belongs to no piece, and no one Jacobian tells the type.
        bool isOnSeam = false;
        for (size_t surface = 0; surface < portrait.surfaces().size() && dynamics.isLazy(mode); ++surface)
            isOnSeam |= portrait.cuts(surface, mode) && !portrait.surfaces()[surface].value(around).excludesZero();
        if (isOnSeam)
            continue;
        const auto applies = [&](const Condition& domain) { return domain.mayHoldIn(around); };
        const bool isReal = applies(portrait.domains()[mode]) && !isKickedAway(dynamics, mode, *state, plane.y.size());
        found.push_back({isReal ? Equilibrium::Place::Real : Equilibrium::Place::Virtual,
                         typeOf(eigenpairs(jacobian)),
                         {mode},
                         *state,
                         jacobian,
                         eigenpairs(jacobian),
                         std::ranges::count_if(portrait.domains(), applies) > 1 || !system.isStateContinuous()});
    }
    // Newton's method lands anywhere on a curve of equilibria; none of those points is special.
    const auto isDegenerate = [](const Equilibrium& point) { return point.type == RestType::Degenerate; };
    if (starts.size() == 1 || std::ranges::count_if(found, isDegenerate) > 3)
        std::erase_if(found, isDegenerate);
    return found;
}

void addSlidingRestPoints(std::vector<Equilibrium>& found, const Portrait& portrait, const Plane& plane,
                          const SurfaceStretch& stretch) {
    const Tape& surface = portrait.surfaces()[stretch.surface];
    const auto tangentAt = [&](Xy pixel) {
        return plane.slopeOf(surface.jacobian(plane.stateAt(pixel))).turned().unit();
    };
    const auto speedAt = [&](Xy pixel) {
        return plane.velocityOf(slidingRates(portrait, stretch, plane.stateAt(pixel))).dot(tangentAt(pixel));
    };
    const Vector speeds = mapped(stretch.pixels, speedAt);
    for (size_t i = 1; i < speeds.size(); ++i) {
        const double ownSpeed =
            plane.velocityOf(portrait.field(stretch.behaviour.above.front()).values(plane.stateAt(stretch.pixels[i])))
                .length();
        if (!(speeds[i - 1] * speeds[i] < 0) || std::abs(speeds[i] - speeds[i - 1]) < 1e-9 * ownSpeed)
            continue;
        const Xy pixel = bisectAlong(surface, plane, stretch.pixels[i - 1], stretch.pixels[i],
                                     [&](Xy at) { return speedAt(at) * speeds[i] < 0; });
        const Xy step = tangentAt(pixel) * 0.01;
        const double rate = (speedAt(pixel + step) - speedAt(pixel - step)) / 0.02;
        const bool attracts = stretch.behaviour.kind == SurfaceBehaviour::Kind::Attracting;
        const RestType type = attracts != (rate < 0) ? RestType::Saddle
                              : attracts             ? RestType::StableNode
                                                     : RestType::UnstableNode;
        const Vector state = mapped(plane.stateAt(pixel),
                                    [&](double value) { return std::abs(value) < 1e-8 * plane.y.size() ? 0 : value; });
        found.push_back({Equilibrium::Place::Sliding,
                         type,
                         {stretch.behaviour.above.front(), stretch.behaviour.below.front()},
                         state,
                         {1, 1, {rate}},
                         {{rate}}});
    }
}

} // namespace

std::vector<Equilibrium> equilibriaOf(const Portrait& portrait, const Plane& plane,
                                      const std::vector<SurfaceStretch>& stretches) {
    std::vector<Equilibrium> found;
    for (size_t mode = 0; mode < portrait.modeCount(); ++mode)
        append(found, restPointsOf(portrait, mode, plane));
    for (const SurfaceStretch& stretch : stretches)
        if (stretch.behaviour.slides() && plane.names.size() == 2 && !plane.isAgainstTime)
            addSlidingRestPoints(found, portrait, plane, stretch);
    return found;
}

std::vector<RunRequest> separatricesOf(const Equilibrium& saddle, const System& system, const Plane& plane) {
    std::vector<RunRequest> runs;
    const bool followsSignal = system.followsSignal();
    if (saddle.type != RestType::Saddle || saddle.place != Equilibrium::Place::Real ||
        !(followsSignal || system.switchesByDomains()))
        return runs;
    for (const Eigenpair& pair : saddle.eigenpairs) {
        if (pair.value.imag() != 0)
            continue;
        for (const double side : {-1e-5, 1e-5}) {
            // It takes 11.5 time constants to get from this near to the size of the view.
            RunRequest run{.from = pair.direction, .settings = {.until = 24 / pair.value.real()}};
            for (size_t i = 0; i < run.from.size(); ++i)
                run.from[i] = saddle.state[i] + side * plane.y.size() * pair.direction[i];
            run.signal = followsSignal ? system.modes[saddle.motion.mode].name + ":1" : "";
            runs.push_back(run);
        }
    }
    return runs;
}

Message describe(Equilibrium::Type type) {
    return std::array{say("stable node"), say("stable spiral"), say("unstable node"), say("unstable spiral"),
                      say("saddle"),      say("centre"),        say("degenerate")}
        .at(static_cast<size_t>(type));
}

Message describe(Equilibrium::Place place) {
    return std::array{say("equilibrium"), say("virtual equilibrium"), say("sliding equilibrium")}.at(
        static_cast<size_t>(place));
}

} // namespace switchplane
