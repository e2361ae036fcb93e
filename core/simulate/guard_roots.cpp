#include "simulate/guard_roots.h"

#include "numeric/root.h"

namespace switchplane {

double GuardRoots::search(const Tape& guard, const Step& step, double tolerance) {
    guard_ = &guard;
    step_ = &step;
    tolerance_ = tolerance;
    covered_ = 0;
    visits_ = 0;
    roots_.clear();
    subdivide({0, 1}, valueAt(0), valueAt(1), 0);
    return covered_;
}

double GuardRoots::valueAt(double theta) {
    step_->fill(point_, theta);
    return guard_->value(point_);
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
    else if (shape == Shape::Flat && std::abs(last) <= tolerance_ && (roots_.empty() || !roots_.back().isTouch))
        roots_.push_back({range.middle(), true});
    return true;
}

} // namespace switchplane
