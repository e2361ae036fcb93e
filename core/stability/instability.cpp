#include "stability/instability.h"

#include "algebra/calculus.h"
#include "base/collections.h"
#include "decide/ball.h"
#include "decide/enclosed_point.h"
#include "model/hybrid_program.h"
#include "stability/claim.h"
#include "stability/flow_matrix.h"
#include "stability/lyapunov_check.h"
#include "stability/lyapunov_search.h"
#include "stability/unstable_steps.h"
#include "verify/conditions.h"
#include "verify/report.h"

namespace switchplane {

namespace {

/// Whether a run may begin in the mode, and stay in it for as long as its domain holds.
bool mayStayIn(size_t mode, const System& system) {
    if (!system.switchesByGuards())
        return system.anyModeMayFollow();
    return system.automaton.start.value_or(mode) == mode && !system.modes[mode].longestStay &&
           std::ranges::none_of(system.transitionsFrom(mode),
                                [](const Transition& each) { return each.when.has_value(); });
}

/// The modes that a run may stay in, anywhere near the origin.
std::vector<size_t> freeModes(const System& system, const Plant& plant) {
    std::vector<size_t> modes;
    for (size_t mode = 0; mode < system.modes.size(); ++mode)
        if (mayStayIn(mode, system) && holdsAroundOrigin(system.modes[mode].domain & system.region, plant))
            modes.push_back(mode);
    return modes;
}

std::optional<StabilityResult> movingOrigin(const System& system) {
    if (namesIn(system.region).contains(system.clock) || (system.followsSchedule() && !system.time.empty()) ||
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
                              RunRequest{Vector(system.variables.size()), system.followsSchedule() ? "" : name});
        }
        // Periodic switching reaches the next mode only if this one can rest at the origin.
        if (system.followsSchedule() &&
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
    const Term dwell = system.automaton.dwell.value_or(0);
    const auto cycle =
        linear
            ? findDivergingCycle(*linear, modes, dwell.isNumber() ? dwell.number() : enclose(dwell).upper(30), deadline)
            : std::nullopt;
    if (!cycle)
        return std::nullopt;
    RunRequest run = divergingRun(*linear, *cycle, hasLinearFields(plant) ? 0.5 : 0.01);
    if (system.switchesByDomains())
        run = {run.from, plant.modes[cycle->modes[0]].name, "", run.settings};
    StabilityResult result =
        unstableBy("diverging-signal",
                   cycle->modes.size() == 1
                       ? say("%1 is unstable by itself, and a run may stay in it.", plant.modes[cycle->modes[0]].name)
                       : say("Runs diverge under the signal %1, repeated.", cycle->text(plant)),
                   run);
    result.signal = cycle->text(plant);
    if (system.switchesByDomains() && cycle->modes.size() > 1)
        result.run.reset();
    return result;
}

/// A linear mode that stretches a ray of its domain.
std::optional<StabilityResult> escapingRay(const System& system, const Plant& plant, size_t mode,
                                           const Deadline& deadline) {
    Plant alone = plant;
    alone.modes = {plant.modes[mode]};
    const Formula domain = system.modes[mode].domain & system.region;
    if (!mayStayIn(mode, system) || system.followsSignal() || !plant.inputs.empty() || !hasLinearFields(alone) ||
        !isCone(domain, plant))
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
        RunRequest{mapped(through, [](const Coordinate& part) { return part.value / 16; }), plant.modes[mode].name});
}

/// Zero at the origin, and positive all along the ray through `start`.
struct ChetaevFunction {
    Term term;
    Vector start;
};

std::vector<ChetaevFunction> simpleChetaevFunctions(const Plant& plant) {
    const size_t size = plant.variables.size();
    std::vector<ChetaevFunction> functions{{plant.squaredNorm(), Vector(size, 0.25)}};
    for (const int sign : {1, -1}) {
        for (size_t i = 0; i < size; ++i) {
            for (size_t j = 0; j <= i; ++j) {
                const Term factor = i == j ? 1 : Term::named(plant.variables[j]);
                functions.push_back({sign * factor * Term::named(plant.variables[i]), Vector(size)});
                functions.back().start[j] = 0.25;
                functions.back().start[i] = sign * 0.25;
            }
        }
    }
    return functions;
}

/// A mode along which such a function grows, however slowly, wherever it is positive near the origin.
std::optional<StabilityResult> repellingMode(const Plant& plant, size_t mode, const Deadline& deadline) {
    const std::string& name = plant.modes[mode].name;
    const std::vector<Term>& field = plant.modes[mode].field;
    if (plant.dependsOnTime || !plant.inputs.empty() ||
        !std::ranges::all_of(field, [](const Term& rate) { return smoothness(elementary(rate)).isTrue(); }))
        return std::nullopt;
    const Formula near = Formula::compare(plant.squaredNorm(), Signs::NonPositive, fraction(1, 10'000));
    for (const auto& [function, start] : simpleChetaevFunctions(plant)) {
        if (deadline.passed())
            break;
        const Claim grows{lieDerivative(function, plant.variables, field),
                          near & Formula::compare(function, Signs::Positive), true};
        Argument argument(plant);
        if (!argument.holds(grows, deadline.share(0.5)))
            continue;
        if (const Agreement agreement = argument.agreement(deadline); agreement != Agreement::Disputed)
            return unstableBy("repelling-mode", say("%1 is unstable by itself, and a run may stay in it.", name),
                              RunRequest{start, name}, agreement);
    }
    return std::nullopt;
}

/// Whether runs near the origin of a plane circle it for ever, in both directions of time. They then cross each of the
/// finitely many rays between domains at an angle, and so can neither get stuck nor be Zeno.
bool runsCircleOrigin(const System& system, const Plant& linear, Argument& argument, const Deadline& deadline) {
    const auto domains = mapped(system.modes, &System::Mode::domain);
    if (!system.switchesByDomains() || linear.variables.size() != 2 || !holdsAroundOrigin(system.region, linear) ||
        !std::ranges::all_of(domains, [&](const Formula& domain) { return isCone(domain, linear); }))
        return false;
    const Formula openEdge =
        Formula::any(mapped(domains, [](const Formula& domain) { return closed(domain) & !domain; }));
    if (!argument.isImpossible(openEdge | !Formula::any(domains), deadline))
        return false;
    const auto allTurn = [&](int sense) {
        return std::ranges::all_of(linear.modes, [&](const Plant::Mode& mode) {
            const Term turn =
                Term::named(linear.variables[0]) * mode.field[1] - Term::named(linear.variables[1]) * mode.field[0];
            return argument.holds({sense * turn, mode.domain, true}, deadline);
        });
    };
    return allTurn(1) || allTurn(-1);
}

/// Runs that circle the origin, and approach it in reversed time.
std::optional<StabilityResult> outwardSpiral(const System& system, const Plant& plant, const Deadline& deadline) {
    auto reversed = linearised(plant);
    Argument circling(plant);
    if (!reversed || !runsCircleOrigin(system, *reversed, circling, deadline))
        return std::nullopt;
    for (Plant::Mode& mode : reversed->modes)
        mode.field = mapped(mode.field, [](const Term& rate) { return -rate; });
    for (const FunctionShape shape : {FunctionShape{2, true}, {2, false}, {4, false}, {6, false}}) {
        const auto functions = searchLyapunov(*reversed, shape, deadline);
        const Shown inward = functions ? checkLyapunov(*reversed, *functions, deadline) : Shown();
        if (inward.strength < Strength::LocallyAsymptotic)
            continue;
        const Agreement agreement =
            std::min(circling.agreement(deadline), inward.isConfirmed ? Agreement::Confirmed : Agreement::Unconfirmed);
        if (agreement != Agreement::Disputed)
            return unstableBy("outward-spiral",
                              say("Runs circle the origin, and each turn takes them farther from it."),
                              RunRequest{Vector(2, hasLinearFields(plant) ? 0.125 : 0.01)}, agreement);
    }
    return std::nullopt;
}

} // namespace

StabilityResult unstableBy(const std::string& method, const Message& explanation, const std::optional<RunRequest>& run,
                           Agreement agreement) {
    StabilityResult result{Stability::Unstable, false, explanation, method};
    result.isConfirmed = agreement == Agreement::Confirmed;
    result.run = run;
    return result;
}

std::optional<StabilityResult> findInstability(const System& system, const NarrowedPlant& narrowed,
                                               const Deadline& deadline) {
    const Plant& plant = narrowed.plant;
    const bool takesSteps = system.switchesByGuards() || system.hasController();
    if (auto result = takesSteps ? stepsFromOrigin(system, plant, deadline.share(0.3)) : movingOrigin(system))
        return result;
    if (auto result = takesSteps ? divergingSteps(system, plant, deadline.share(0.7))
                                 : divergingSignal(system, plant, deadline.share(0.7)))
        return result;
    for (size_t mode = 0; mode < plant.modes.size(); ++mode)
        if (auto result = escapingRay(system, plant, mode, deadline.atMost(0.3)))
            return result;
    for (const size_t mode : freeModes(system, plant))
        if (auto result = repellingMode(plant, mode, deadline.atMost(0.3)))
            return result;
    if (auto result = returningRay(system, plant, deadline.atMost(2)))
        return result;
    return outwardSpiral(system, plant, deadline.atMost(2));
}

std::optional<StabilityResult> decidePeriodic(const System& system, const Plant& plant) {
    const auto linear =
        system.followsSchedule() && holdsAroundOrigin(system.region, plant) ? linearised(plant) : std::nullopt;
    if (!linear)
        return std::nullopt;
    Cycle cycle;
    std::vector<LinearLeg> legs;
    for (size_t mode = 0; mode < plant.modes.size(); ++mode) {
        legs.push_back({matrixOf(*linear, mode), system.modes[mode].longestStay.value()});
        cycle.modes.push_back(mode);
        cycle.durations.push_back(shortestDecimal(approximate(system.modes[mode].longestStay.value())));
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
    result.isConfirmed = true;
    result.signal = cycle.text(plant);
    result.stabilisingPeriods = stabilisingPeriods(*linear, cycle);
    return result;
}

} // namespace switchplane
