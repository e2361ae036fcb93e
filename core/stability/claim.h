#pragma once

#include "decide/decide.h"
#include "decide/second_opinion.h"
#include "stability/near_origin.h"

namespace switchplane {

/// At each state of `where` but the origin, `term` is positive, or at least zero if the claim is not strict.
struct Claim {
    Term term;
    Formula where;
    bool isStrict = false;
};

/// The steps toward one conclusion about a plant.
class Argument {
public:
    explicit Argument(const Plant& plant) : plant_(plant), proofs_(plant.proofs) {}

    /// Whether the claim is proved, by Z3 or by an exactly checked sum of squares. If so it becomes a step.
    bool holds(const Claim& claim, const Deadline& deadline);
    /// The same for a formula that is to hold nowhere.
    bool isImpossible(const Formula& formula, const Deadline& deadline);
    /// What other methods say of the steps. The conclusion must not be drawn if they dispute one.
    [[nodiscard]] Agreement agreement(const Deadline& deadline) const;

private:
    bool take(const std::optional<Proof>& proof);

    const Plant& plant_;
    std::vector<Proof> proofs_;
};

/// A state where the claim fails, if it is shown to fail arbitrarily near the origin.
std::optional<std::vector<Coordinate>> failureNearOrigin(const Claim& claim, const NarrowedPlant& narrowed,
                                                         const Deadline& deadline);

} // namespace switchplane
