#include "document/drawn_sets.h"

#include "base/collections.h"
#include "model/edits.h"
#include "model/hybrid_program.h"

namespace switchplane {

std::vector<DrawnSet> drawnSets(const Snapshot& snapshot) {
    std::vector<DrawnSet> sets;
    if (!snapshot.portrait)
        return sets;
    const System& system = snapshot.portrait->system();
    for (size_t i = 0; i < system.invariants.size(); ++i)
        sets.push_back({fieldPath("invariant", i, "formula"), system.invariants[i].name, SetRole::Invariant,
                        system.invariants[i].formula});
    for (size_t i = 0; i < system.safeties.size(); ++i) {
        const System::Safety& claim = system.safeties[i];
        sets.push_back({fieldPath("safety", i, "initial"), claim.name, SetRole::Initial, claim.initial});
        sets.push_back({fieldPath("safety", i, "safe"), claim.name, SetRole::Safe, claim.safe});
        if (claim.invariant)
            sets.push_back({fieldPath("safety", i, "invariant"), claim.name, SetRole::Invariant, *claim.invariant});
    }
    // A set that depends on the mode has no one picture.
    std::erase_if(sets, [&](const DrawnSet& set) {
        return set.formula.isTrue() || set.formula.isFalse() || namesIn(set.formula).contains(system.flag);
    });
    return sets;
}

std::vector<DrawnGuard> drawnGuards(const Snapshot& snapshot, std::optional<size_t> transition) {
    if (!snapshot.portrait || !transition || *transition >= snapshot.model.transitions.size())
        return {};
    const System& system = snapshot.portrait->system();
    const Transition& chosen = system.automaton.transitions[*transition];
    std::vector<DrawnGuard> guards;
    for (const bool isForced : {false, true}) {
        const Formula whole = isForced ? chosen.when.value_or(Formula(true)) : chosen.guard;
        std::vector<Formula> parts = conjuncts(substitute(whole, {{system.flag, modeNumber(chosen.from)}}));
        std::erase_if(parts, [&](const Formula& part) { return namesIn(part) == Names{system.clock}; });
        const Formula drawn = Formula::all(parts);
        if (!namesIn(drawn).empty() && !namesIn(drawn).contains(system.clock))
            guards.push_back({fieldPath("transition", *transition, isForced ? "when" : "guard"), isForced, drawn});
    }
    return guards;
}

std::string addSet(Model& model, SetRole role, const std::string& formula) {
    if (role == SetRole::Invariant) {
        model.invariants.push_back({freshClaimName(model, "set"), formula});
        return fieldPath("invariant", model.invariants.size() - 1, "formula");
    }
    const Model::Safety open{freshClaimName(model, "claim"), "false", "true"};
    const auto place = role == SetRole::Initial ? &Model::Safety::initial : &Model::Safety::safe;
    if (model.safeties.empty() || model.safeties.back().*place != open.*place)
        model.safeties.push_back(open);
    model.safeties.back().*place = formula;
    return fieldPath("safety", model.safeties.size() - 1, role == SetRole::Initial ? "initial" : "safe");
}

Model withoutShape(Model model, const std::string& path) {
    for (size_t i = 0; i < model.surfaces.size(); ++i)
        if (path == "surfaces." + model.surfaces[i].name)
            return withoutSurface(model, i);
    for (size_t i = 0; i < model.invariants.size(); ++i)
        if (path.starts_with(fieldPath("invariant", i, "")))
            eraseAt(model.invariants, i);
    for (size_t i = 0; i < model.safeties.size(); ++i)
        if (path.starts_with(fieldPath("safety", i, "")))
            eraseAt(model.safeties, i);
    return model;
}

} // namespace switchplane
