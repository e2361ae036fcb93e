#pragma once

#include "simulate/run.h"
#include "simulate/stepped_field.h"

namespace switchplane {

/// One smooth motion, and where it may be followed.
struct FlowTerms {
    Motion motion;
    /// One for each part of the state, negated if the run goes backward. If some input follows its `value`, the values
    /// of all inputs come after them.
    std::vector<Term> rates;
    Formula within;
    std::vector<Term> slidGuards;
    /// Tells it from the other flows of its Dynamics.
    std::string key;
};

/// The same, compiled.
struct Flow : FlowTerms {
    Tape field;
    Condition domain;
    /// The guards that a sliding field keeps at zero by its construction, so that no series need show it.
    std::vector<Tape> slidOn;
    /// The same rates as `field`, for taking steps.
    SteppedField stepped;
    /// The values of all inputs. It has no outputs if the state holds them.
    Tape inputs;
};

/// A surface that a run tends to without reaching it, and the sign that its guard keeps.
struct Asymptote {
    Tape guard;
    Signs side;
};

/// Where a run is, as far as that is known.
struct Place {
    Vector state;
    /// How far each part of the state may be off through the error of recent steps.
    Vector uncertainty;
    /// From 0 upward, also in a backward run.
    long double time = 0;
    /// The guard whose root the run has just reached.
    const Tape* surface = nullptr;
    /// An input has taken a new value at this very time.
    bool hasJumped = false;
    /// Those that the state can no longer be told from.
    std::vector<Asymptote> asymptotes;

    static Place exactly(const Vector& state) { return {state, Vector(state.size())}; }
};

/// The states that cannot be told from `state` through rounding, or through `uncertainty` if that is given.
void fillBox(std::vector<Interval>& box, const Vector& state, const Vector* uncertainty);

/// +1 or -1 if the two guards' surfaces face the same or the opposite way at the state, and otherwise 0.
int alignment(const Tape& a, const Tape& b, const Vector& state);

/// The numerical counterpart of local progress: the signs of guards at a place, and just after or before it.
class Probe {
public:
    explicit Probe(const Place& place);

    /// Zero for any value that the place's uncertainty cannot tell from it.
    [[nodiscard]] Signs signHere(const Tape& guard) const;
    /// `direction` is +1 for just after and -1 for just before. Any if the field is not smooth enough to tell.
    [[nodiscard]] Signs signAlong(const Tape& guard, const Tape& field, int direction = 1) const;
    /// The same, but along one of the place's asymptotes it is the side that the run has come from.
    [[nodiscard]] Signs sideAlong(const Tape& guard, const Tape& field, int direction = 1) const;
    /// Which way the field crosses the guard's surface beside the place. Zero if it may run along it.
    [[nodiscard]] Signs signAcross(const Tape& guard, const Tape& field) const;
    /// Whether the guard's gradient cannot be told from zero.
    [[nodiscard]] bool mayBeFlat(const Tape& guard) const;
    [[nodiscard]] bool holdsHere(const Condition& condition) const;
    [[nodiscard]] bool holdsAlong(const Condition& condition, const Tape& field, int direction = 1) const;
    /// The domain holds here, and the flow stays in it for some time.
    [[nodiscard]] bool canFollow(const Flow& flow) const {
        return holdsHere(flow.domain) && holdsAlong(flow.domain, flow.field);
    }

private:
    template <class Expansion>
    [[nodiscard]] Signs leadingSign(const Tape& guard, const Tape& field, int direction) const;

    const Place& place_;
    std::vector<Interval> box_;
};

} // namespace switchplane
