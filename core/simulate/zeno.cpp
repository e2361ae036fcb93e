// If each round of switches lasts the same share of the one before, their times are a geometric series with a finite
// sum. Rounds of every length up to a dozen switches are tried.

#include "simulate/zeno.h"

#include "base/collections.h"

namespace switchplane {

namespace {

/// The most switches in one round of a contraction.
constexpr size_t longestPeriod = 12;
/// Three ratios, which chance hardly makes equal.
constexpr size_t roundsCompared = 4;
/// How far the ratios may differ, as a share of their distance from 0 and from 1.
constexpr long double ratioSpread = 0.02L;
/// Intervals that have shrunk by this much have used up the digits of the state.
constexpr long double fullShrinkage = 1e12L;
/// A smaller shrinkage will do once the intervals are lost in the last digits of the time.
constexpr long double clearShrinkage = 1e3L;
constexpr long double timeResolution = 1e-15L;
/// For a run that cannot go on: how much the intervals must have shrunk, and how near the limit must be, as a share of
/// the longest interval.
constexpr long double likelyShrinkage = 1e5L;
constexpr long double nearLimit = 1e-4L;
/// Bounces that lose little are lost in rounding while thousands of them are still to come.
constexpr long double nearLimitOfBounces = 0.1L;
/// Those that lose much are lost after a few.
constexpr long double shrinkageOfBounces = 100;

} // namespace

void ZenoWatch::record(long double time, const Vector& state) {
    if (!times_.empty() && time == times_.back())
        return;
    if (!times_.empty())
        longest_ = std::max(longest_, time - times_.back());
    times_.push_back(time);
    append(states_, state);
}

bool ZenoWatch::hasShrunkBy(long double factor) const {
    return times_.size() > roundsCompared && times_.back() - times_[times_.size() - 3] < longest_ / factor;
}

std::optional<ZenoWatch::Limit> ZenoWatch::extrapolate(size_t last, size_t period) const {
    if (period == 0 || last < roundsCompared * period)
        return std::nullopt;
    const auto length = [&](size_t round) {
        return times_[last - round * period] - times_[last - (round + 1) * period];
    };
    const long double ratio = length(0) / length(1);
    for (size_t round = 1; round + 1 < roundsCompared; ++round)
        if (!(std::abs(length(round) / length(round + 1) - ratio) < ratioSpread * std::min(ratio, 1 - ratio)))
            return std::nullopt;
    const long double remaining = ratio / (1 - ratio);
    Limit limit{times_[last] + length(0) * remaining};
    // Aitken's method for each variable, since some shrink as the square of the interval.
    const size_t dimension = states_.size() / times_.size();
    for (size_t i = 0; i < dimension; ++i) {
        const auto at = [&](size_t round) { return states_[(last - round * period) * dimension + i]; };
        const double own = (at(0) - at(1)) / (at(1) - at(2));
        limit.state.push_back(at(0) + (own > 0 && own < std::sqrt(ratio) ? (at(0) - at(1)) * own / (1 - own) : 0));
    }
    return limit;
}

std::optional<ZenoWatch::Limit> ZenoWatch::reachedLimit() const {
    if (!hasShrunkBy(fullShrinkage) &&
        !(hasShrunkBy(clearShrinkage) && times_.back() - times_[times_.size() - 3] < timeResolution * times_.back()))
        return std::nullopt;
    for (size_t period = 1; period <= longestPeriod; ++period)
        if (auto limit = extrapolate(times_.size() - 1, period))
            return limit;
    return std::nullopt;
}

std::optional<ZenoWatch::Limit> ZenoWatch::likelyLimit(long double now, bool isOutOfBudget) const {
    if (times_.empty())
        return std::nullopt;
    // Long rounds, in which a slow geometric series differs from a harmonic one, whose sum has no limit.
    const size_t longPeriod = (times_.size() - 1) / (roundsCompared + 1) / longestPeriod * longestPeriod;
    if (isOutOfBudget)
        return hasShrunkBy(2) ? extrapolate(times_.size() - 1, longPeriod) : std::nullopt;
    return hasShrunkBy(likelyShrinkage) ? limitNear(now, nearLimit) : std::nullopt;
}

std::optional<ZenoWatch::Limit> ZenoWatch::limitOfLostBounces(long double now) const {
    return hasShrunkBy(shrinkageOfBounces) ? limitNear(now, nearLimitOfBounces) : std::nullopt;
}

std::optional<ZenoWatch::Limit> ZenoWatch::limitNear(long double now, long double share) const {
    // The last switches were already blurred by the limits of precision.
    for (size_t skipped = 0; skipped < times_.size(); skipped += 1 + skipped / 4)
        for (size_t period = 1; period <= longestPeriod; ++period)
            if (auto limit = extrapolate(times_.size() - 1 - skipped, period);
                limit && std::abs(limit->time - now) < share * longest_)
                return limit;
    return std::nullopt;
}

} // namespace switchplane
