#pragma once

#include "base/deadline.h"
#include "stability/plant.h"
#include "stability/steps.h"

namespace switchplane {

/// Which stays and steps are surely possible at the origin, or else from every state near it.
class StepTiming {
public:
    enum class Place { AtOrigin, AroundOrigin };

    StepTiming(const System& system, const Plant& plant, Place place, const Deadline& deadline)
        : system_(system), plant_(plant), place_(place), deadline_(deadline) {}

    /// False also if it names the time or the clock, or has no value.
    [[nodiscard]] bool holds(const Formula& formula) const;
    /// Whether a run may stay in the mode from a restart of the clock on, for so long or else for ever.
    [[nodiscard]] bool mayStay(size_t mode, const std::optional<Term>& length) const;
    /// Whether it may stay for so long and then take the step. The target's domain is not asked for.
    [[nodiscard]] bool mayTake(const DiscreteStep& step, const Term& length) const;

    struct Lengths {
        Term least;
        std::optional<Term> most;
        /// One for which `mayTake` holds.
        Term possible;
    };
    /// Nothing if none is found. The two bounds are only advice.
    [[nodiscard]] std::optional<Lengths> lengthsBefore(const DiscreteStep& step) const;

private:
    [[nodiscard]] bool firesNoWhen(size_t mode) const;

    const System& system_;
    const Plant& plant_;
    Place place_;
    const Deadline& deadline_;
};

} // namespace switchplane
