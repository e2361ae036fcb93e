#include "simulate/flow_store.h"

#include "base/collections.h"
#include "numeric/tame.h"

namespace switchplane {

namespace {

/// Flows times the length of the state. They take a few megabytes, and hold any cycle that is worth remembering.
constexpr size_t roomForRates = 2048;
constexpr size_t roomForGuards = 4096;

} // namespace

const Flow& FlowStore::flowOf(const std::string& key, const std::function<FlowTerms()>& make) {
    const auto compile = [&] {
        FlowTerms terms = make();
        terms.key = key;
        Condition domain = conditionOf(terms.within);
        return dynamics_.compile(std::move(terms), std::move(domain));
    };
    if (!dynamics_.hasLazyModes())
        return dynamics_.derivedFlow(key, compile);
    const auto known = flows_.find(key);
    return known != flows_.end() ? known->second : flows_.emplace(key, compile()).first->second;
}

const Tape& FlowStore::tapeOf(const Term& guard) {
    const auto known = tapes_.find(guard);
    return known != tapes_.end()
               ? known->second
               : tapes_.emplace(guard, Tape({withClampedRoots(guard)}, dynamics_.names())).first->second;
}

Condition FlowStore::conditionOf(const Formula& formula) {
    return {formula, [&](const Term& guard) { return tapeOf(guard); }};
}

const ScaledTerm& FlowStore::unscaledOf(const Term& surface) {
    const auto known = unscaled_.find(surface);
    return known != unscaled_.end() ? known->second : unscaled_.emplace(surface, unscaled(surface)).first->second;
}

Formula FlowStore::whereFlat(const Term& surface) {
    return switchplane::whereFlat(unscaledOf(surface).term, dynamics_.movingNames());
}

void FlowStore::makeRoom(std::initializer_list<const Flow*> kept) {
    if (flows_.size() * dynamics_.names().size() > roomForRates)
        std::erase_if(flows_, [&](const auto& entry) { return !contains(kept, &entry.second); });
    if (tapes_.size() > roomForGuards) {
        tapes_.clear();
        unscaled_.clear();
    }
}

} // namespace switchplane
