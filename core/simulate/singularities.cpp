// What a run meets at the poles and roots of its field.
#include "simulate/singularities.h"

#include "algebra/piecewise.h"
#include "base/collections.h"
#include "numeric/root.h"

namespace switchplane {

std::vector<Interval> stallingBox(const Vector& state, const Vector& uncertainty) {
    std::vector<Interval> box;
    for (size_t i = 0; i < state.size(); ++i)
        box.push_back(Interval::around(state[i], stallingDistance * std::abs(state[i]) + uncertainty[i]));
    return box;
}

bool isAtPole(const SteppedField& field, const Vector& state) {
    if (!field.hazards().hasPoles() || !field.hazards().poleIn(stallingBox(state, Vector(state.size()))))
        return false;
    const Vector rates = field.values(state);
    const auto ratesBefore = [&](double distance) {
        Vector before = state;
        for (size_t i = 0; i < state.size(); ++i)
            before[i] -= math::sign(rates[i]) * distance * std::abs(state[i]);
        return field.values(before);
    };
    // Toward a pole a rate changes ever faster. Toward a limit, as in sin(x)/x, the nearer half of the way adds no
    // more.
    const Vector near = ratesBefore(stallingDistance);
    const Vector far = ratesBefore(2 * stallingDistance);
    constexpr double clearChange = 1e-3;
    constexpr double quickening = 1.5;
    for (size_t i = 0; i < rates.size(); ++i)
        if (std::abs(rates[i]) > (1 + clearChange) * std::abs(near[i]) &&
            std::abs(rates[i] - near[i]) > quickening * std::abs(near[i] - far[i]))
            return true;
    return !allFinite(rates);
}

std::optional<double> poleAlong(const SteppedField& field, const Step& step) {
    std::optional<double> first;
    Vector state;
    for (const Hazards::Part& pole : field.hazards().poles()) {
        const auto argumentAt = [&](double theta) {
            step.fill(state, theta);
            return pole.argument.value(state);
        };
        const double atStart = argumentAt(0);
        const double atEnd = argumentAt(1);
        if (!(atStart / atEnd < 0))
            continue;
        const double theta = rootBetween(argumentAt, 0.0, 1.0, atStart, atEnd);
        step.fill(state, theta);
        if (theta < first.value_or(1) && isAtPole(field, state))
            first = theta;
    }
    return first;
}

bool isOnlyApproached(const Term& pole, const Flow& flow, const Place& place) {
    const auto part = std::ranges::find(flow.stepped.hazards().poles(), pole, &Hazards::Part::term);
    const Place doubted{place.state, mapped(stallingBox(place.state, place.uncertainty), &Interval::width)};
    // At a kink, as in 1/abs(x), no series tells.
    return !isPiecewise(pole) && Probe(doubted).signAlong(part->argument, flow.field) == Signs::Zero;
}

std::vector<const Tape*> rootsOvershot(const SteppedField& field, const Vector& state) {
    std::vector<const Tape*> arguments;
    for (const Hazards::Part& root : field.hazards().roots())
        if (root.argument.value(state) < 0)
            arguments.push_back(&root.argument);
    return arguments;
}

std::vector<const Tape*> cuspsReached(const Flow& flow, const Place& place) {
    std::vector<const Tape*> arguments;
    for (const Hazards::Part& cusp : flow.stepped.hazards().cusps()) {
        const Tape& argument = cusp.argument;
        const Probe probe(place);
        if (probe.signHere(argument) == Signs::Zero &&
            math::sign(argument.value(place.state)) *
                    dot(argument.jacobian(place.state), flow.stepped.values(place.state)) <
                0 &&
            probe.signAcross(argument, flow.field) == Signs::Zero)
            arguments.push_back(&argument);
    }
    return arguments;
}

} // namespace switchplane
