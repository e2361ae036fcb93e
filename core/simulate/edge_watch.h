#pragma once

#include "simulate/piece_finder.h"

namespace switchplane {

/// Ends a leg wherever one of some formulas may change its truth, and reads them there.
class EdgeWatch {
public:
    struct Watched {
        const Flow* flow;
        /// The leg sets out from an edge, and would not notice if it only touched that edge again.
        bool leavesEdge = false;
    };

    explicit EdgeWatch(FlowStore& store) : store_(store) {}

    /// The part of the flow along which the formulas keep the truth that they have just ahead.
    Watched watch(const Flow& flow, const std::vector<const Dynamics::Test*>& formulas, const Place& place);
    /// A guard that the leg has passed, by the tolerance of its steps. May be null.
    [[nodiscard]] const Tape* overshotEdge(const Place& place) const;
    /// To be told where that leg has ended, before anything is asked there and before the store makes room.
    void arrive(const Flow& flow, const Place& place);
    /// Whether the leg has left an edge and turned back without ever being clear of it, as a ball's last bounces do.
    [[nodiscard]] bool wasLostOnEdge(const Flow& flow, const Place& place) const;
    /// The same for an edge that this leg has not watched, as in a mode that only rises.
    [[nodiscard]] bool hasLostRebound(const Flow& flow, const Place& place) const;

    bool holdsHere(const Dynamics::Test& formula, const Place& place);
    /// Just after the place, or with `direction` -1 just before it.
    bool holdsAlong(const Dynamics::Test& formula, const Place& place, const Tape& field, int direction = 1);

private:
    /// The sign that a guard has along the leg.
    struct Side {
        Term term;
        const Tape* tape;
        Signs sign;
        bool startsOnEdge;
        /// Across the edge, if it starts by bouncing off it. Otherwise 0.
        double firstRate;
    };
    /// A guard whose sign at this value the last leg has shown better than the value does.
    struct KnownSign {
        Term term;
        double value;
        Signs sign;
    };
    /// A guard whose edge a leg has reached, until the run is clear of it again. That may take several modes.
    struct Impact {
        Term term;
        double rate;
        /// With which, and when, the run has set out from the edge again. 0 until it has.
        double reboundRate = 0;
        long double reboundTime = 0;
    };

    void noteRebounds(const Flow& flow, const Place& place);
    [[nodiscard]] bool isStillLow(const Impact& impact, const Place& place) const;
    [[nodiscard]] bool rebounds(const Condition::Guard& guard, const Tape& field, const Place& place) const;
    [[nodiscard]] std::optional<Signs> knownSign(const Condition::Guard& guard, const Place& place) const;
    [[nodiscard]] Signs signAlong(const Condition::Guard& guard, const Place& place, const Tape& field,
                                  int direction) const;
    void addSide(const Condition::Guard& guard, const Tape& tape, const Flow& flow, const Place& place);
    [[nodiscard]] Formula sidesAsFormula(const Flow& flow, const Place& place) const;

    FlowStore& store_;
    std::vector<Side> sides_;
    std::vector<KnownSign> known_;
    std::vector<Impact> impacts_;
    long double start_ = 0;
};

/// Whether a bounce that has left the guard's surface at this rate, so long ago, was too low to be told from rounding.
bool isBounceLost(const Tape& guard, double rate, double elapsed, const Place& place);
/// How fast the field changes the guard.
double rateOfGuard(const Tape& guard, const Tape& field, const Vector& state);
/// The width of the values that the guard may have at the place.
double blurOfGuard(const Tape& guard, const Place& place);

} // namespace switchplane
