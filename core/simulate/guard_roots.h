#pragma once

#include "simulate/step.h"

namespace switchplane {

/// Isolates all roots of a guard along a step, by subdivision with interval bounds.
class GuardRoots {
public:
    struct Root {
        double theta;
        /// The guard comes within its tolerance of zero here, but keeps its sign.
        bool isTouch;
        /// A touch at which the guard is seen to turn back.
        bool turns = false;
    };

    /// Searches from θ = 0 and returns how far it got: less than 1 if the step holds very many roots.
    double search(const Tape& guard, const Step& step, double tolerance);
    [[nodiscard]] const std::vector<Root>& found() const { return roots_; }

private:
    enum class Shape { NoRoot, Monotone, Flat, Unclear };

    double valueAt(double theta);
    double slopeAt(double theta);
    /// The touch that begins in a flat range.
    Root touchFrom(Interval range);
    Shape shapeOn(Interval range, int depth);
    Interval taylorBound(Interval range);
    /// False once the budget is spent.
    bool subdivide(Interval range, double first, double last, int depth);

    const Tape* guard_ = nullptr;
    const Step* step_ = nullptr;
    double tolerance_ = 0;
    double covered_ = 0;
    size_t visits_ = 0;
    /// Where the last flat range ended.
    double flatUntil_ = -1;
    std::vector<Root> roots_;
    Vector point_;
    std::vector<DualInterval> slopes_;
    std::vector<TaylorModel> expansion_;
};

} // namespace switchplane
