#pragma once

#include "simulate/step.h"

namespace switchplane {

/// Looks after variables that are so near a rest that a step may err by as much as it moves them. The tolerance allows
/// that, but it must not carry them past the rest, or turn them back toward one that repels.
class RestWatch {
public:
    /// A quick test, which the other two need first: whether the step has such variables.
    bool concerns(const SteppedField& field, const Step& step);
    /// A shorter length, if the step is too long for the pace at which they leave a rest.
    [[nodiscard]] std::optional<double> lengthForGrowth(const SteppedField& field, const Step& step, double length,
                                                        bool isImplicit) const;
    /// Ends their paths at a rest that the step has passed. True if there was one.
    bool stopAtRest(const SteppedField& field, Step& step, const Vector& uncertainty) const;

private:
    /// The state at the step's end, but with these variables only `share` of their way.
    [[nodiscard]] Vector partWay(const Step& step, double share) const;
    [[nodiscard]] std::optional<double> restOf(size_t variable, const SteppedField& field, const Step& step,
                                               const Vector& uncertainty) const;

    std::vector<size_t> creeping_;
};

} // namespace switchplane
