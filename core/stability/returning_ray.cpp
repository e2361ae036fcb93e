// If fields and resets are linear, and guards and domains are cones, a positive multiple of an execution is one too. So
// an execution that enters a start mode on the ray on which it began, but farther out, can go round again and again. In
// one or two variables the rays worth trying are few: those on the edges of the cones. A simulated run suggests the
// round, and an enclosure shows it.
#include "base/collections.h"
#include "decide/enclosed_point.h"
#include "enclose/enclose_run.h"
#include "model/hybrid_program.h"
#include "simulate/simulator.h"
#include "stability/instability.h"
#include "stability/unstable_steps.h"
#include "verify/report.h"
#include "verify/run_violation.h"

namespace switchplane {

namespace {

using Ray = std::vector<Rational>;

std::vector<Formula> comparisonsOfGraph(const System& system) {
    std::vector<Formula> comparisons = comparisonsIn(system.region);
    for (const System::Mode& mode : system.modes)
        append(comparisons, comparisonsIn(mode.domain));
    for (const Transition& transition : system.automaton.transitions) {
        append(comparisons, comparisonsIn(transition.guard));
        append(comparisons, comparisonsIn(transition.when.value_or(Formula(true))));
    }
    std::erase_if(comparisons, [&](const Formula& comparison) {
        return std::ranges::all_of(
            namesIn(comparison), [&](const std::string& name) { return name == system.clock || name == system.flag; });
    });
    return comparisons;
}

bool isAlikeAtAllScales(const System& system, const Plant& plant) {
    const auto hasLinearField = [&](const System::Mode& mode) {
        Substitution rates;
        for (size_t i = 0; i < mode.field.size(); ++i)
            rates.emplace(system.variables[i], mode.field[i]);
        return matrixOfReset(rates, plant).has_value();
    };
    const auto hasLinearReset = [&](const Transition& each) { return matrixOfReset(each.reset, plant).has_value(); };
    return std::ranges::all_of(system.modes, hasLinearField) &&
           std::ranges::all_of(system.automaton.transitions, hasLinearReset) &&
           isCone(Formula::all(comparisonsOfGraph(system)), plant);
}

/// Both halves of each straight edge, and their images under the resets.
std::vector<Ray> edgeRays(const System& system, const Plant& plant) {
    if (system.variables.size() == 1)
        return {{1}, {-1}};
    const Ring ring(system.variables);
    std::vector<Ray> rays;
    const auto addLine = [&](const Rational& x, const Rational& y) {
        const Rational size = std::max<Rational>(abs(x), abs(y));
        for (const int sign : {1, -1})
            if (size != 0)
                intern(rays, Ray{sign * x / size, sign * y / size});
    };
    for (const Formula& comparison : comparisonsOfGraph(system))
        if (const Polynomial edge = toPolynomial(comparison.difference(), ring).value(); !edge.isConstant())
            for (const auto& factor : edge.factorised().factors)
                if (factor.base.degree() == 1)
                    addLine(factor.base.coefficient({0, 1}), -factor.base.coefficient({1, 0}));
    const std::vector<Ray> edges = rays;
    for (const Transition& transition : system.automaton.transitions) {
        const RationalMatrix reset = matrixOfReset(transition.reset, plant).value();
        for (const Ray& ray : edges)
            addLine(reset[0][0] * ray[0] + reset[0][1] * ray[1], reset[1][0] * ray[0] + reset[1][1] * ray[1]);
    }
    return rays;
}

class ReturnSearch {
public:
    ReturnSearch(const System& system, const Deadline& deadline)
        : system_(system), simulator_(system), deadline_(deadline) {}

    std::optional<StabilityResult> from(const Ray& ray, size_t mode, Policy policy) {
        // A round of more transitions would rarely be the only one that grows.
        constexpr size_t mostTransitions = 24;
        constexpr double horizon = 200;
        RunRequest request{mapped(ray, toDouble), system_.modes[mode].name};
        request.settings = {.until = horizon, .policy = policy};
        const Run run = simulator_.run(request, {mostTransitions, 100},
                                       {.steps = 5'000, .switches = mostTransitions, .seconds = deadline_.remaining()});
        for (size_t i = 0; i < run.events.size() && run.trace.size() > 0; ++i) {
            const Event& event = run.events[i];
            const double factor = factorAlong(request.from, event.state);
            if (!event.transition || event.to != mode || !(factor > 1 + 1e-6))
                continue;
            const RunPlan plan = planFor({.time = event.time, .event = i}, run.trace, run.events, system_).legs;
            if (!isEnclosed(plan, ray))
                return std::nullopt;
            if (event.time > 0)
                request.settings.until =
                    event.time * std::clamp(std::ceil(std::log(20) / std::log(factor)), 2.0, 200.0);
            return described(plan, request, factor);
        }
        return std::nullopt;
    }

private:
    /// Zero unless the state is all but on the line through the ray.
    static double factorAlong(const Vector& ray, const Vector& state) {
        if (ray.size() == 1)
            return state[0] / ray[0];
        const double along = ray[0] * state[0] + ray[1] * state[1];
        const bool isOnLine = std::abs(ray[0] * state[1] - ray[1] * state[0]) <= 1e-6 * std::abs(along);
        return isOnLine ? along / (ray[0] * ray[0] + ray[1] * ray[1]) : 0;
    }

    [[nodiscard]] bool isEnclosed(const RunPlan& plan, const Ray& ray) const {
        const std::vector<Term> state = mapped(system_.variables, Term::named);
        Term beyond;
        for (size_t i = 0; i < ray.size(); ++i)
            beyond = beyond + ray[i] * (state[i] - ray[i]);
        const Formula isBack =
            Formula::compare(beyond, Signs::Positive) & Formula::compare(Term::named(system_.clock), Signs::Zero) &
            Formula::compare(Term::named(system_.flag), Signs::Zero, modeNumber(plan.front().mode)) &
            (ray.size() == 1 ? Formula(true) : Formula::compare(ray[0] * state[1], Signs::Zero, ray[1] * state[0]));
        const std::vector<std::string> names = system_.stateNames();
        std::vector<Rational> values = ray;
        values.resize(names.size());
        values.back() = modeNumber(plan.front().mode).number();
        const Encoding encoding(names, {});
        const ExactStart start(rationalPoint(encoding, values), encoding.ring(), names.size());
        ExecutionRules rules(system_, !isBack, start);
        return encloseRun(rules, plan, deadline_) == Enclosure::Shown;
    }

    [[nodiscard]] StabilityResult described(const RunPlan& plan, const RunRequest& request, double factor) const {
        std::vector<Coordinate> through;
        for (size_t i = 0; i < request.from.size(); ++i)
            through.push_back({system_.variables[i], request.from[i]});
        StabilityResult result = unstableBy(
            "returning-ray",
            say("A run from %1 comes back into %2 on the same ray, %3 times as far out, and can do so again and again.",
                describeState(through, system_), request.mode, factor),
            request);
        for (const PlannedLeg& leg : plan)
            if (leg.transition)
                result.cycle.push_back(*leg.transition);
        return result;
    }

    const System& system_;
    Simulator simulator_;
    const Deadline& deadline_;
};

} // namespace

std::optional<StabilityResult> returningRay(const System& system, const Plant& plant, const Deadline& deadline) {
    if (!system.switchesByGuards() || system.variables.size() > 2 || !isAlikeAtAllScales(system, plant))
        return std::nullopt;
    ReturnSearch search(system, deadline);
    const std::vector<Ray> rays = edgeRays(system, plant);
    for (const Policy policy : {Policy::Late, Policy::Early})
        for (size_t mode = 0; mode < system.modes.size(); ++mode)
            for (const Ray& ray : rays)
                if (system.automaton.start.value_or(mode) == mode && !deadline.passed())
                    if (auto result = search.from(ray, mode, policy))
                        return result;
    return std::nullopt;
}

} // namespace switchplane
