#include "enclose/patches.h"

#include "base/collections.h"

namespace switchplane {

Patches::Patches(ExecutionRules& rules, size_t mode)
    : rules_(rules), mode_(mode), whole_{.piece = rules.wholeOf(mode)} {}

Patch* Patches::find(const KnownState& state, const Test& isWanted) {
    // The patches around a state double with each surface that it is on.
    constexpr int mostTries = 256;
    triesLeft_ = mostTries;
    return findIn(whole_, state, isWanted);
}

Patches::Branch* Patches::branchOn(const Rational& choice, Branch& branch) {
    const auto [place, isNew] = branch.narrower.try_emplace(choice);
    if (const auto piece = isNew ? pieceOn(branch.piece, choice) : std::nullopt)
        place->second =
            std::make_unique<Branch>(Branch{.piece = *piece, .condition = rules_.inMode(piece->condition(), mode_)});
    return place->second.get();
}

Patch* Patches::findIn(Branch& branch, const KnownState& state, const Test& isWanted) {
    if (triesLeft_ <= 0 || !rules_.holds(branch.condition, state))
        return nullptr;
    const auto kink = branch.piece.nextKink();
    if (!kink) {
        --triesLeft_;
        if (!branch.patch)
            branch.patch = Patch{.domain = rules_.domainOf(branch.piece, mode_), .rates = branch.piece.terms()};
        return rules_.holds(branch.patch->domain, state) && isWanted(*branch.patch) ? &*branch.patch : nullptr;
    }
    const std::vector<Rational> choices = kink->isCallOf(Function::Floor)
                                              ? rules_.stepsNear(state).valuesOf(*kink)
                                              : mapped(branch.piece.sides(), [](int side) { return Rational(side); });
    for (const Rational& choice : choices) {
        Branch* narrower = branchOn(choice, branch);
        if (Patch* patch = narrower != nullptr ? findIn(*narrower, state, isWanted) : nullptr)
            return patch;
    }
    return nullptr;
}

} // namespace switchplane
