#pragma once

#include "simulate/stepped_field.h"

namespace switchplane {

/// Tells a blow-up from other reasons for which steps shrink to nothing or numbers overflow.
class GrowthWatch {
public:
    void reset() {
        milestones_.clear();
        nextLength_ = infinity;
        lastLength_ = 0;
        earlierRate_ = 0;
    }

    void record(double length, const Vector& state) {
        // Steps shrink by this factor between milestones: far more than they vary by chance.
        constexpr double spacing = 64;
        if (length > spacing * lastLength_)
            milestones_.clear();
        else if (length > nextLength_)
            return;
        milestones_.push_back(state);
        lastLength_ = length;
        nextLength_ = length / spacing;
    }

    /// Each time that the steps shrank by the same factor, some variable grew by no less than the time before.
    /// On the way to a singularity at a finite state it would grow by less and less.
    [[nodiscard]] bool isUnbounded(const SteppedField& field) const {
        // A logarithm grows by the same each time, and a bounded root up to the 18th by less than this share of it.
        constexpr double steady = 0.8;
        const size_t count = milestones_.size();
        const bool mayBeSingular = field.hazards().hasPoles() || !field.hazards().roots().empty();
        for (size_t i = 0; count >= 3 && i < milestones_[0].size(); ++i)
            if (gain(i, count - 2) > 0 && gain(i, count - 1) > steady * gain(i, count - 2) &&
                (!mayBeSingular || keepsPace(field, i)))
                return true;
        return false;
    }

    /// For a huge state: whether its relative rate of growth has itself grown since the first call.
    bool accelerates(double rate) {
        if (earlierRate_ == 0)
            earlierRate_ = rate;
        return rate > 4 * earlierRate_;
    }

private:
    [[nodiscard]] double gain(size_t variable, size_t milestone) const {
        return std::abs(milestones_[milestone][variable]) - std::abs(milestones_[milestone - 1][variable]);
    }

    /// A finer test, over a longer way: for each factor by which its rate grows, the variable gains as much at the end
    /// as halfway there.
    [[nodiscard]] bool keepsPace(const SteppedField& field, size_t variable) const {
        const auto yield = [&](size_t milestone) {
            const double quickening =
                field.values(milestones_[milestone])[variable] / field.values(milestones_[milestone - 1])[variable];
            return gain(variable, milestone) / std::log(std::abs(quickening));
        };
        // Allows for the rounding of the last states, and for parts of the rate that stay bounded.
        constexpr double kept = 0.9;
        const size_t last = milestones_.size() - 1;
        return yield(last) > kept * yield(std::min(last - 1, last / 2 + 1));
    }

    std::vector<Vector> milestones_;
    double lastLength_ = 0;
    double nextLength_ = infinity;
    double earlierRate_ = 0;
};

} // namespace switchplane
