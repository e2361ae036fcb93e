#pragma once

#include "numeric/tape.h"

#include <deque>

namespace switchplane {

/// Recognises switches whose intervals shrink geometrically, and finds where they accumulate.
class ZenoWatch {
public:
    struct Limit {
        long double time;
        Vector state;
    };

    void record(long double time, const Vector& state);
    /// The limit, once the switches have come too close to it to be followed further.
    [[nodiscard]] std::optional<Limit> reachedLimit() const;
    /// The limit of a run that cannot go on, if its last switches contracted steadily.
    [[nodiscard]] std::optional<Limit> likelyLimit(long double now, bool isOutOfBudget) const;
    /// The same from less evidence, for a run that is known to have bounced ever lower.
    [[nodiscard]] std::optional<Limit> limitOfLostBounces(long double now) const;

private:
    [[nodiscard]] std::optional<Limit> limitNear(long double now, long double share) const;
    [[nodiscard]] std::optional<Limit> extrapolate(size_t last, size_t period) const;
    [[nodiscard]] bool hasShrunkBy(long double factor) const;

    std::vector<long double> times_;
    Vector states_;
    long double longest_ = 0;
};

} // namespace switchplane
