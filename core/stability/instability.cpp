#include "stability/instability.h"

#include "algebra/calculus.h"
#include "base/collections.h"
#include "model/hybrid_program.h"
#include "stability/claim.h"
#include "stability/flow_matrix.h"
#include "verify/ball.h"
#include "verify/conditions.h"
#include "verify/enclosed_point.h"
#include "verify/report.h"

namespace switchplane {

namespace {

StabilityResult unstableBy(const std::string& method, const Message& explanation, const RunRequest& run) {
    StabilityResult result{Stability::Unstable, false, explanation, method};
    result.run = run;
    return result;
}

/// The modes that a run may choose at will, anywhere near the origin.
std::vector<size_t> freeModes(const System& system, const Plant& plant) {
    std::vector<size_t> modes;
    for (size_t mode = 0;
         mode < system.modes.size() && !system.is<PeriodicSwitching>() && !system.is<ControlledSwitching>(); ++mode)
        if (holdsAroundOrigin(system.modes[mode].domain & system.region, plant))
            modes.push_back(mode);
    return modes;
}

std::optional<StabilityResult> movingOrigin(const System& system) {
    if (system.is<ControlledSwitching>() || namesIn(system.region).contains(system.clock) ||
        namesIn(system.region).contains(system.flag))
        return std::nullopt;
    Problem problem = problemOfDomains(system);
    const PointPointer origin = rationalPoint(problem.encoding(), std::vector<Rational>(system.stateNames().size()));
    for (size_t mode = 0; mode < system.modes.size(); ++mode) {
        const SignFormula domain = problem.here(system.modes[mode].domain & system.region);
        const SignFormula away = problem.here(Formula::any(mapped(system.variables, [](const std::string& name) {
            return Formula::compare(Term::named(name), Signs::NonZero);
        })));
        if (problem.holdsAt(domain & problem.flows(mode) & problem.along(domain & away, mode, Direction::Ahead),
                            *origin)) {
            const std::string& name = system.modes[mode].name;
            return unstableBy("moving-origin",
                              say("The origin is no equilibrium: %1 carries a run away from it.", name),
                              {Vector(system.variables.size()), system.is<PeriodicSwitching>() ? "" : name});
        }
        // Periodic switching reaches the next mode only if this one can rest at the origin.
        if (system.is<PeriodicSwitching>() &&
            !problem.holdsAt(domain & problem.flows(mode) & !problem.along(away, mode, Direction::Ahead), *origin))
            break;
    }
    return std::nullopt;
}

std::optional<StabilityResult> divergingSignal(const System& system, const Plant& plant, const Deadline& deadline) {
    Plant usable = plant;
    const std::vector<size_t> modes = freeModes(system, plant);
    for (size_t mode = 0; mode < plant.modes.size(); ++mode)
        usable.modes[mode].domain = Formula(contains(modes, mode));
    const auto linear = linearised(usable);
    const auto* slow = std::get_if<SlowSwitching>(&system.switching);
    const Term dwell = slow != nullptr ? slow->dwell : 0;
    const auto cycle =
        linear
            ? findDivergingCycle(*linear, modes, dwell.isNumber() ? dwell.number() : enclose(dwell).upper(30), deadline)
            : std::nullopt;
    if (!cycle)
        return std::nullopt;
    RunRequest run = divergingRun(*linear, *cycle, hasLinearFields(plant) ? 0.5 : 0.01);
    if (system.is<StateSwitching>())
        run = {run.from, plant.modes[cycle->modes[0]].name, "", run.settings};
    StabilityResult result =
        unstableBy("diverging-signal",
                   cycle->modes.size() == 1
                       ? say("%1 is unstable by itself, and a run may stay in it.", plant.modes[cycle->modes[0]].name)
                       : say("Runs diverge under the signal %1, repeated.", cycle->text(plant)),
                   run);
    result.signal = cycle->text(plant);
    if (system.is<StateSwitching>() && cycle->modes.size() > 1)
        result.run.reset();
    return result;
}

/// A linear mode that stretches a ray of its domain.
std::optional<StabilityResult> escapingRay(const System& system, const Plant& plant, size_t mode,
                                           const Deadline& deadline) {
    Plant alone = plant;
    alone.modes = {plant.modes[mode]};
    const Formula domain = system.modes[mode].domain & system.region;
    if (!system.is<StateSwitching>() || !hasLinearFields(alone) || !isCone(domain, plant))
        return std::nullopt;
    const Term rate = Term::named("#rate");
    Formula ray =
        domain & Formula::compare(plant.squaredNorm(), Signs::Positive) & Formula::compare(rate, Signs::Positive);
    for (size_t i = 0; i < plant.variables.size(); ++i)
        ray = ray & Formula::compare(plant.modes[mode].field[i], Signs::Zero, rate * Term::named(plant.variables[i]));
    std::vector<std::string> names = plant.variables;
    names.push_back(rate.name());
    const PointPointer point = decideFormula(ray, names, {deadline}).witness;
    if (!point)
        return std::nullopt;
    std::vector<Coordinate> through;
    for (size_t i = 0; i < plant.variables.size(); ++i)
        through.push_back(point->coordinate(i));
    return unstableBy(
        "escaping-ray",
        say("%1 carries runs away along the ray through %2.", plant.modes[mode].name, describeState(through, system)),
        {mapped(through, [](const Coordinate& part) { return part.value / 16; }), plant.modes[mode].name});
}

/// A mode along which the distance from the origin grows, however slowly.
std::optional<StabilityResult> repellingMode(const Plant& plant, size_t mode, const Deadline& deadline) {
    const Formula near = Formula::compare(plant.squaredNorm(), Signs::NonPositive, fraction(1, 10'000));
    const Term growth = lieDerivative(plant.squaredNorm(), plant.variables, plant.modes[mode].field);
    const bool isSmooth = std::ranges::all_of(plant.modes[mode].field,
                                              [](const Term& rate) { return smoothness(elementary(rate)).isTrue(); });
    if (plant.dependsOnTime || !isSmooth || decideClaim({growth, near, true}, plant, deadline) != Verdict::Proved)
        return std::nullopt;
    return unstableBy("repelling-mode",
                      say("%1 is unstable by itself, and a run may stay in it.", plant.modes[mode].name),
                      {Vector(plant.variables.size(), 0.25), plant.modes[mode].name});
}

} // namespace

std::optional<StabilityResult> findInstability(const System& system, const Plant& plant, const Deadline& deadline) {
    if (auto result = movingOrigin(system))
        return result;
    if (auto result = divergingSignal(system, plant, deadline.share(0.7)))
        return result;
    for (size_t mode = 0; mode < plant.modes.size(); ++mode)
        if (auto result = escapingRay(system, plant, mode, deadline.atMost(0.3)))
            return result;
    for (const size_t mode : freeModes(system, plant))
        if (auto result = repellingMode(plant, mode, deadline.atMost(0.3)))
            return result;
    return std::nullopt;
}

std::optional<StabilityResult> decidePeriodic(const System& system, const Plant& plant) {
    const auto* periodic = std::get_if<PeriodicSwitching>(&system.switching);
    const auto linear =
        periodic != nullptr && holdsAroundOrigin(system.region, plant) ? linearised(plant) : std::nullopt;
    if (!linear)
        return std::nullopt;
    Cycle cycle;
    std::vector<LinearLeg> legs;
    for (size_t mode = 0; mode < plant.modes.size(); ++mode) {
        legs.push_back({matrixOf(*linear, mode), periodic->durations[mode]});
        cycle.modes.push_back(mode);
        cycle.durations.push_back(shortestDecimal(approximate(periodic->durations[mode])));
    }
    const Growth growth = growthOver(legs);
    if (growth == Growth::Undecided)
        return std::nullopt;
    StabilityResult result{Stability::AsymptoticallyStable, hasLinearFields(plant),
                           say("Each period shrinks every run in the end: its matrix has spectral radius below 1."),
                           "period-matrix"};
    if (growth == Growth::Grows) {
        RunRequest run = divergingRun(*linear, cycle, hasLinearFields(plant) ? 0.5 : 0.01);
        run.signal.clear();
        result = unstableBy("period-matrix",
                            say("Each period stretches some runs: its matrix has spectral radius above 1."), run);
    }
    result.signal = cycle.text(plant);
    result.stabilisingPeriods = stabilisingPeriods(*linear, cycle);
    return result;
}

} // namespace switchplane
