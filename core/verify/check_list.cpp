// What is known of checks without a solver. Programs that only ask for verdicts link this file alone.
#include "base/collections.h"
#include "base/text.h"
#include "language/printer.h"
#include "model/hybrid_program.h"
#include "verify/check.h"
#include "verify/safety.h"

namespace switchplane {

namespace {

bool isAboutOneMode(const System& system, CheckId id) {
    return id.kind == CheckId::Kind::NoJumps || (id.kind == CheckId::Kind::NoStuckStates && system.switchesByGuards());
}

/// What a check of a graph depends on besides the fields and domains of the modes that it is about.
void addGraphParts(const System& system, CheckId id, std::vector<std::string>& parts) {
    const auto isConcerned = [&](size_t mode) { return !id.isCondition() || mode == id.index; };
    append(parts, {std::to_string(system.modes.size()), system.time});
    for (size_t mode = 0; mode < system.modes.size(); ++mode)
        if (const auto& longest = system.modes[mode].longestStay; isConcerned(mode))
            parts.push_back(longest ? toString(*longest) : "");
    for (size_t i = 0; i < system.automaton.transitions.size(); ++i) {
        const Transition& transition = system.automaton.transitions[i];
        if (!isConcerned(transition.from))
            continue;
        const System::Mode& target = system.modes[transition.to];
        append(parts, {joined({std::to_string(i), std::to_string(transition.from), std::to_string(transition.to)}, ","),
                       target.name, id.isCondition() ? toString(target.domain) : "", toString(transition.guard),
                       transition.when ? toString(*transition.when) : "", toString(transition.shortestStay),
                       joined(mapped(transition.reset,
                                     [](const auto& reset) { return reset.first + ":=" + toString(reset.second); }),
                              ";")});
    }
    if (id.kind == CheckId::Kind::Safety)
        parts.push_back(system.automaton.start ? std::to_string(*system.automaton.start) : "");
}

} // namespace

std::vector<CheckId> checksOf(const System& system) {
    std::vector<CheckId> checks;
    const auto add = [&](CheckId::Kind kind, size_t count) {
        for (size_t i = 0; i < count; ++i)
            checks.push_back({kind, i});
    };
    if (system.switchesByDomains()) {
        add(CheckId::Kind::Coverage, 1);
        add(CheckId::Kind::NoJumps, system.modes.size());
        add(CheckId::Kind::NoStuckStates, 1);
    }
    if (system.switchesByGuards())
        add(CheckId::Kind::NoStuckStates, system.modes.size());
    add(CheckId::Kind::Invariant, system.invariants.size());
    add(CheckId::Kind::Safety, system.safeties.size());
    return checks;
}

std::string subjectOf(const System& system, CheckId id) {
    if (isAboutOneMode(system, id))
        return system.modes[id.index].name;
    if (id.kind == CheckId::Kind::Invariant)
        return system.invariants[id.index].name;
    return id.kind == CheckId::Kind::Safety ? system.safeties[id.index].name : "";
}

std::string fingerprint(const System& system, CheckId id) {
    std::vector<std::string> parts{checkKindNames[static_cast<size_t>(id.kind)], joined(system.stateNames(), ","),
                                   toString(system.region),
                                   system.switchesByGuards() ? "graph" : toString(standingFacts(system))};
    for (const System::Parameter& parameter : system.parameters)
        parts.push_back(parameter.name + ":" + toString(parameter.assumption.value_or(Formula(true))));
    for (const System::Input& input : system.inputs)
        append(parts, {toString(input.assumption), input.value ? toString(*input.value) : ""});
    const auto addMode = [&](const System::Mode& mode) {
        append(parts, {mode.name, toString(mode.domain)});
        if (id.kind != CheckId::Kind::Coverage)
            parts.push_back(equationsText(system.variables, mode.field));
    };
    if (isAboutOneMode(system, id)) {
        parts.push_back(std::to_string(id.index));
        addMode(system.modes[id.index]);
    } else {
        std::ranges::for_each(system.modes, addMode);
    }
    if (id.kind == CheckId::Kind::NoStuckStates)
        for (const System::Surface& surface : system.surfaces)
            parts.push_back(surface.name + "=" + toString(surface.term));
    if (system.switchesByGuards())
        addGraphParts(system, id, parts);
    else if (!id.isCondition())
        parts.push_back(std::to_string(static_cast<int>(system.automaton.chooser)) + toString(hybridProgram(system)));
    if (id.kind == CheckId::Kind::Invariant)
        parts.push_back(toString(system.invariants[id.index].formula));
    if (id.kind == CheckId::Kind::Safety) {
        const System::Safety& claim = system.safeties[id.index];
        append(parts,
               {toString(claim.initial), toString(claim.safe), claim.invariant ? toString(*claim.invariant) : ""});
        append(parts, mapped(invariantsOnOffer(system), [](const Formula& each) { return toString(each); }));
    }
    return joined(mapped(parts, [](const std::string& part) { return std::to_string(part.size()) + ":" + part; }), "");
}

std::vector<Formula> invariantsOnOffer(const System& system) {
    if (!system.switchesByGuards() && system.isStateContinuous())
        return {};
    return mapped(system.invariants, &System::Invariant::formula);
}

std::vector<CheckId::Kind> caveatsAmong(const std::vector<std::pair<CheckId, Verdict>>& results) {
    std::vector<CheckId::Kind> caveats;
    for (const auto& [id, verdict] : results)
        if (id.isCondition() && verdict != Verdict::Proved)
            intern(caveats, id.kind);
    return caveats;
}

Message describeCaveat(CheckId::Kind kind) {
    if (kind == CheckId::Kind::Coverage)
        return say("This may hold only because runs stop in a gap between the domains (①).");
    if (kind == CheckId::Kind::NoJumps)
        return say("This may hold only because runs stop at an open boundary (②).");
    return say("This may hold only because runs get stuck (③).");
}

Message describeConfirmation(bool isConfirmed) {
    return isConfirmed ? say("Confirmed: this does not rest on Z3 alone.")
                       : say("This rests on Z3 alone: no second method could confirm it in the time.");
}

Window windowOf(const Model& model) {
    const View view = model.view.value_or(View());
    const std::vector<std::string>& axes = view.axes.empty() ? model.variables : view.axes;
    if (axes.size() == 1)
        return {{axes[0], view.y}};
    return {{axes[0], view.x}, {axes[1], view.y}};
}

} // namespace switchplane
