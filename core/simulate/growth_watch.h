#pragma once

#include "numeric/tape.h"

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
        if (milestones_.size() == 3)
            milestones_.erase(milestones_.begin());
        milestones_.push_back(state);
        lastLength_ = length;
        nextLength_ = length / spacing;
    }

    /// Each time that the steps shrank by the same factor, some variable grew by no less than the time before.
    /// On the way to a singularity at a finite state it would grow by less and less.
    [[nodiscard]] bool isUnbounded() const {
        // A logarithm grows by the same each time, and a bounded root up to the 18th by less than this share of it.
        constexpr double steady = 0.8;
        for (size_t i = 0; milestones_.size() == 3 && i < milestones_[0].size(); ++i) {
            const double earlier = std::abs(milestones_[1][i]) - std::abs(milestones_[0][i]);
            const double later = std::abs(milestones_[2][i]) - std::abs(milestones_[1][i]);
            if (earlier > 0 && later > steady * earlier)
                return true;
        }
        return false;
    }

    /// For a huge state: whether its relative rate of growth has itself grown since the first call.
    bool accelerates(double rate) {
        if (earlierRate_ == 0)
            earlierRate_ = rate;
        return rate > 4 * earlierRate_;
    }

private:
    std::vector<Vector> milestones_;
    double lastLength_ = 0;
    double nextLength_ = infinity;
    double earlierRate_ = 0;
};

} // namespace switchplane
