#pragma once

#include "base/deadline.h"
#include "enclose/patches.h"
#include "enclose/step_scan.h"

namespace switchplane {

/// Follows one mode rigorously, within its domain and the region, and never past a `when` that fires.
class ModeFlow {
public:
    enum class Stop {
        /// At the time that was asked for.
        OnTime,
        /// Exactly on a surface, from which it may or may not go on.
        OnSurface,
        /// It is not shown to stay in the domain any longer.
        Blocked,
        /// Taylor steps make no headway: the field is stiff or not smooth, or time is up.
        Stalled
    };
    struct Errand {
        double until = 0;
        /// It stops where the truth of this changes.
        SignFormula watched;
        /// How long before the edge of an open domain it stops.
        double caution = 0;
    };

    ModeFlow(ExecutionRules& rules, size_t mode);

    /// Moves the state on, and `time` roughly with it. Whatever the stop, an execution gets to the new state.
    Stop follow(KnownState& state, double& time, const Errand& errand, const Deadline& deadline);
    /// Whether the mode can be followed from the state into states where the formula holds.
    bool leadsInto(const SignFormula& formula, const KnownState& state);
    /// Whether the `when`s let the mode end by this transition at the state: its own fires, or else none does.
    bool mayEndBy(size_t transition, const KnownState& state);

private:
    /// How a state leaves a surface.
    struct Departure {
        /// Just after the state.
        Signs signs;
        /// The surface's term and its first Lie derivatives, for as long as they are zero.
        std::vector<Term> zeros;
        /// The sign stays for as long as the field is followed.
        bool lasts = false;
    };
    using Departures = std::map<size_t, Departure>;
    struct Landing {
        const TaylorStep& step;
        const ScanResult& scan;
        const SignFormula& domain;
        double caution;
        const std::vector<bool>& armed;
    };

    Stop land(KnownState& state, double& time, const Landing& landing);
    Departure departureFrom(size_t surface, const Patch& patch, const KnownState& state);
    Departures departuresFor(const SignFormula& formula, const Patch& patch, const KnownState& state);
    Patch* patchInto(const SignFormula& formula, const KnownState& state);
    std::map<size_t, SurfaceCourse> coursesOver(const TaylorStep& step, const Departures& departures, bool isFirst);
    bool isSmoothAt(const SignFormula& formula, Patch& patch, const KnownState& state);
    std::optional<bool> truthAhead(const SignFormula& formula, const Patch& patch, const KnownState& state);
    std::optional<bool> turnsTrue(size_t trigger, const KnownState& state);
    bool isUndisturbed(const KnownState& state, std::optional<size_t> except = std::nullopt);
    KnownState lastingPartOf(KnownState state, const Patch& patch);
    void recogniseValues(KnownState& state);

    ExecutionRules& rules_;
    Patches patches_;
    std::vector<Trigger> triggers_;
    /// Otherwise the field beyond the domain is known only where a patch goes on.
    bool hasOnePatch_;
};

} // namespace switchplane
