// A range of θ is halved until bounds show that the guard has no root in it, is monotone in it, or is flat within its
// tolerance. A change of sign in a monotone range is then one root, and a flat range is a touch.

#include "simulate/guard_roots.h"

#include "numeric/root.h"

#include <utility>

namespace switchplane {

double GuardRoots::search(const Tape& guard, const Step& step, double tolerance) {
    guard_ = &guard;
    step_ = &step;
    tolerance_ = tolerance;
    covered_ = 0;
    visits_ = 0;
    flatUntil_ = -1;
    roots_.clear();
    subdivide({0, 1}, valueAt(0), valueAt(1), 0);
    return covered_;
}

double GuardRoots::valueAt(double theta) {
    step_->fill(point_, theta);
    return guard_->value(point_);
}

double GuardRoots::slopeAt(double theta) {
    DualInterval along = theta;
    along[1] = 1;
    step_->fill(slopes_, along);
    return guard_->value(slopes_)[1].middle();
}

GuardRoots::Root GuardRoots::touchFrom(Interval range) {
    // A value within the tolerance pins a touch down only to its square root; the root of the slope does to all digits.
    const double from = std::max(0.0, range.low - range.width());
    const double first = slopeAt(from);
    double to = from;
    for (int doublings = 0; to < 1 && first != 0 && std::isfinite(first); ++doublings) {
        to = std::min(1.0, range.high + std::ldexp(range.width(), doublings));
        if (const double last = slopeAt(to); math::sign(last) == -math::sign(first))
            return {rootBetween([&](double theta) { return slopeAt(theta); }, from, to, first, last), true, true};
    }
    return {range.middle(), true};
}

Interval GuardRoots::taylorBound(Interval range) {
    const auto expandAt = [&](Interval centre) {
        TaylorModel theta;
        theta[0] = centre;
        theta[1] = 1;
        step_->fill(expansion_, theta);
        return guard_->value(expansion_);
    };
    const TaylorModel atMiddle = expandAt(range.middle());
    const Interval offset = Interval::around(0, range.width() / 2);
    Interval bound = expandAt(range).terms.back();
    for (size_t k = atMiddle.terms.size() - 1; k-- > 0;)
        bound = bound * offset + atMiddle[k];
    return bound;
}

GuardRoots::Shape GuardRoots::shapeOn(Interval range, int depth) {
    DualInterval theta;
    theta[0] = range;
    theta[1] = 1;
    step_->fill(slopes_, theta);
    const DualInterval direct = guard_->value(slopes_);
    if (direct[0].low > tolerance_ || direct[0].high < -tolerance_ || std::isnan(direct[0].high))
        return Shape::NoRoot;
    if (direct[1].excludesZero() && direct[0].isFinite())
        return Shape::Monotone;
    const auto classify = [&](Interval bound) {
        if (bound.low > tolerance_ || bound.high < -tolerance_)
            return Shape::NoRoot;
        return bound.width() <= 2 * tolerance_ ? Shape::Flat : Shape::Unclear;
    };
    const Shape shape = classify(direct[1] * Interval::around(0, range.width() / 2) + valueAt(range.middle()));
    return shape == Shape::Unclear && depth > 0 ? classify(taylorBound(range)) : shape;
}

bool GuardRoots::subdivide(Interval range, double first, double last, int depth) {
    // Beyond these it is cheaper to shorten the step. The depth is that at which θ runs out of digits.
    constexpr size_t mostVisits = 600;
    constexpr size_t mostRoots = 6;
    constexpr int deepest = 50;
    if (++visits_ > mostVisits || roots_.size() >= mostRoots)
        return false;
    const Shape shape = depth < deepest ? shapeOn(range, depth) : Shape::Flat;
    if (shape == Shape::Unclear) {
        const double middle = valueAt(range.middle());
        return subdivide({range.low, range.middle()}, first, middle, depth + 1) &&
               subdivide({range.middle(), range.high}, middle, last, depth + 1);
    }
    covered_ = range.high;
    if (shape == Shape::NoRoot)
        return true;
    if (first != 0 && !std::isnan(first) && signOf(first) != signOf(last))
        roots_.push_back(
            {rootBetween([&](double theta) { return valueAt(theta); }, range.low, range.high, first, last), false});
    else if ((shape == Shape::Flat || (std::abs(last) <= tolerance_ && range.high < 1)) &&
             std::exchange(flatUntil_, range.high) != range.low)
        roots_.push_back(touchFrom(range));
    return true;
}

} // namespace switchplane
