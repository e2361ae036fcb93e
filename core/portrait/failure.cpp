#include "portrait/failure.h"

#include "algebra/piecewise.h"
#include "base/collections.h"
#include "base/text.h"
#include "portrait/contour.h"
#include "simulate/piece_finder.h"

namespace switchplane {

namespace {

/// The set whose invariance the check is about, if it has one.
std::optional<Formula> claimedSet(const System& system, CheckId id) {
    if (id.kind == CheckId::Kind::Invariant)
        return system.invariants[id.index].formula;
    return id.kind == CheckId::Kind::Safety ? system.safeties[id.index].invariant : std::nullopt;
}

/// Whether the flows at a point of the plane tell that the check fails there. In a mode graph a transition may come to
/// the rescue, and a point has neither a mode nor a length of stay.
bool isSeenInFlows(const System& system, CheckId id, const Formula& claimed) {
    if (!system.switchesByGuards())
        return true;
    const Names names = namesIn(claimed & system.region & Formula::all(mapped(system.modes, &System::Mode::domain)));
    return !id.isCondition() && !system.hasForcedTransitions() && !names.contains(system.clock) &&
           !names.contains(system.flag);
}

bool failsAt(const Portrait& portrait, CheckId id, const Condition& set, const Place& place, FlowStore& store) {
    const Probe probe(place);
    const Dynamics& dynamics = store.dynamics();
    if (!probe.holdsHere(portrait.region()))
        return false;
    if (id.kind == CheckId::Kind::NoJumps) {
        const Flow& flow = dynamics.flows()[id.index];
        return !dynamics.isLazy(id.index) && !probe.holdsHere(flow.domain) &&
               (probe.holdsAlong(flow.domain, flow.field) || probe.holdsAlong(flow.domain, flow.field, -1));
    }
    store.makeRoom({});
    PieceFinder finder(store);
    NearFlows near;
    for (size_t mode = 0; mode < portrait.modeCount(); ++mode)
        finder.addFlowsOf(mode, place, near);
    if (!near.crowded.empty() || near.valueless)
        return false;
    if (id.kind == CheckId::Kind::Coverage)
        return std::ranges::none_of(near.flows, [&](const Flow* flow) { return probe.holdsHere(flow->domain); });
    if (id.kind == CheckId::Kind::NoStuckStates)
        return std::ranges::none_of(near.flows,
                                    [&](const Flow* flow) { return probe.holdsAlong(flow->domain, flow->field); });
    return std::ranges::any_of(near.flows, [&](const Flow* flow) {
        const int direction = probe.holdsHere(set) ? 1 : -1;
        return probe.holdsHere(flow->domain) && probe.holdsAlong(flow->domain, flow->field, direction) &&
               probe.holdsAlong(set, flow->field, direction) == (direction < 0);
    });
}

} // namespace

FailingPart failingPart(const Portrait& portrait, CheckId id, const Plane& plane) {
    FailingPart part;
    const Formula claimed = claimedSet(portrait.system(), id).value_or(Formula(true));
    // No series tells which way a set with steps is crossed.
    if (holdsSteps(claimed) || !isSeenInFlows(portrait.system(), id, claimed))
        return part;
    const Condition set(claimed, plane.names);
    std::vector<Polyline> lines;
    for (const Condition::Guard& guard : set.guards)
        append(lines, contours(guard.term, plane));
    for (size_t surface = 0; surface < portrait.surfaces().size() && id.isCondition(); ++surface)
        append(lines, portrait.curvesOf(surface, plane));
    Vector blur(plane.base.size());
    blur[plane.up] = 1e-10 * plane.y.size();
    if (plane.across)
        blur[*plane.across] = 1e-10 * plane.x.size();
    const Dynamics& dynamics = portrait.simulator().dynamics();
    const Condition assumed(substitute(portrait.system().inputAssumptions(), dynamics.inputValues()), plane.names);
    FlowStore store(dynamics);
    part.curves = partsWhere(lines, [&](Xy pixel) {
        const Place place{plane.stateAt(pixel), blur};
        return assumed.holdsAt(place.state) && failsAt(portrait, id, set, place, store);
    });
    if (id.kind == CheckId::Kind::Coverage || id.kind == CheckId::Kind::NoStuckStates) {
        const System& system = portrait.system();
        const Condition gap(system.region & !Formula::any(mapped(system.modes, &System::Mode::domain)), plane.names);
        part.areas = areasOf({gap}, plane)[{0}];
    }
    return part;
}

Vector witnessState(const CheckResult& result, const System& system) {
    return mapped(system.stateNames(), [&](const std::string& name) {
        const auto index = indexNamed(result.witness, name);
        return index ? result.witness[*index].value : 0.0;
    });
}

RunRequest runIntoWitness(const Portrait& portrait, const CheckResult& result, const Plane& plane) {
    if (result.run)
        return *result.run;
    const System& system = portrait.system();
    const Vector witness = witnessState(result, system);
    const auto variablesOf = [&](Vector state) {
        state.resize(system.variables.size());
        return state;
    };
    std::map<std::string, std::string> inputs;
    for (size_t i = 0; i < system.inputs.size(); ++i)
        if (indexNamed(result.witness, system.inputs[i].name))
            inputs[system.inputs[i].name] = exactNumber(witness[system.variables.size() + i]);
    if (system.switchesByGuards() && result.transition)
        return {.from = variablesOf(witness),
                .mode = system.modes[system.automaton.transitions[*result.transition].from].name,
                .settings = {.policy = Policy::Early},
                .inputs = inputs};
    if (system.switchesByGuards() && !result.modes.empty())
        return {.from = variablesOf(witness), .mode = system.modes[result.modes.front()].name, .inputs = inputs};
    std::vector<size_t> modes = result.modes;
    for (size_t mode = 0; mode < std::min<size_t>(portrait.modeCount(), 16); ++mode)
        intern(modes, mode);
    const bool followsSignal = system.followsSignal();
    for (const size_t mode :
         (followsSignal || system.switchesByDomains()) && inputs.size() == system.inputs.size() ? modes : Members()) {
        // The mode alone is followed backward, for a quarter of the view or for as long as its domain holds.
        const double speed = plane.velocityOf(portrait.field(mode).values(witness)).length();
        const double lead = std::min(plane.height / 4 / speed, defaultHorizon);
        System alone = system;
        alone.automaton = Automaton::bySignal();
        alone.modes = {{system.modes[mode].name, system.modes[mode].field}};
        const Trace back =
            Simulator(alone)
                .run({variablesOf(witness), "", "", {.until = -lead}, inputs}, {.mostPoints = 1000}, {.seconds = 0.1})
                .trace;
        if (back.size() == 0 || back.dimension != witness.size())
            continue;
        double time = 0;
        for (int i = 1; i <= 20 && portrait.domains()[mode].holdsAt(back.stateAt(-lead * i / 20)); ++i)
            time = -lead * i / 20;
        if (time < 0) {
            const std::string& name = system.modes[mode].name;
            return {variablesOf(back.stateAt(time)),
                    followsSignal ? "" : name,
                    followsSignal ? name + ":1" : "",
                    {.until = lead - time},
                    inputs};
        }
    }
    return {.from = variablesOf(witness), .inputs = inputs};
}

} // namespace switchplane
