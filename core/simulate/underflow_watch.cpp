// Most variables that decay out of range stay there, and nothing depends on them. One matters again if it grows back of
// its own accord, which the Jacobian tells even where the computed value is 0, or if a rate divides by it. One that
// other terms drive back into range has lost nothing.

#include "simulate/underflow_watch.h"

#include "base/collections.h"

namespace switchplane {

namespace {

/// Far enough above the loss that no jitter gets here. A variable that falls from above this in one step has not
/// decayed, but run into zero.
constexpr double backInRange = 1e-250;

} // namespace

void UnderflowWatch::note(size_t variable, const Step::Path& path) {
    if (std::abs(path.start) < backInRange && std::ranges::find(lost_, variable, &Lost::variable) == lost_.end())
        lost_.push_back({variable});
}

void UnderflowWatch::afterReset(const Vector& state) {
    // No factor that a model would have takes a lost value this far.
    constexpr double newValue = 1e-100;
    std::erase_if(lost_, [&](const Lost& lost) { return std::abs(state[lost.variable]) > newValue; });
}

Vector UnderflowWatch::withLostAt(const Step& step, double size) const {
    Vector state = mapped(step.paths, &Step::Path::end);
    for (const Lost& lost : lost_)
        state[lost.variable] = size;
    return state;
}

bool UnderflowWatch::staysNegligible(const SteppedField& field, const Step& step, double length) {
    const auto isBack = [&](const Lost& lost) { return std::abs(step.paths[lost.variable].end) > backInRange; };
    // No growth is that fast. It is rounding, which an implicit step has spread from the other variables.
    const auto hasLeapt = [&](const Lost& lost) {
        return isBack(lost) && std::abs(step.paths[lost.variable].start) < lostBelow;
    };
    if (std::ranges::any_of(lost_, isBack)) {
        const Vector drive = field.values(withLostAt(step, 0));
        if (std::ranges::all_of(lost_, [&](const Lost& lost) { return drive[lost.variable] == 0 && !hasLeapt(lost); }))
            return false;
        std::erase_if(lost_, isBack);
    }
    return !regrows(field, step, length) && !decidesRate(field, step, length);
}

bool UnderflowWatch::regrows(const SteppedField& field, const Step& step, double length) {
    const size_t dimension = step.paths.size();
    const Vector& rows = field.tape().affineRows();
    step.fill(middle_, 0.5);
    direction_.resize(dimension);
    ownRates_.clear();
    for (const Lost& lost : lost_) {
        if (rows.empty()) {
            direction_[lost.variable] = 1;
            field.slopeAlong(middle_, direction_, slope_);
            direction_[lost.variable] = 0;
        }
        ownRates_.push_back(rows.empty() ? slope_[lost.variable] : rows[lost.variable * (dimension + 2)]);
    }
    for (Lost& lost : lost_) {
        // Variables that drive each other grow at least at the mean of their own rates.
        double sum = 0;
        double count = 0;
        for (size_t k = 0; k < lost_.size(); ++k) {
            if (lost_[k].variable == lost.variable || field.driveEachOther(lost_[k].variable, lost.variable)) {
                sum += ownRates_[k];
                ++count;
            }
        }
        lost.growth += length * sum / count;
    }
    return std::ranges::any_of(lost_, [](const Lost& lost) { return lost.growth > std::log(backInRange / lostBelow); });
}

bool UnderflowWatch::decidesRate(const SteppedField& field, const Step& step, double length) const {
    if (!field.hazards().hasPoles())
        return false;
    const Vector larger = field.values(withLostAt(step, lostBelow));
    // Each is made smaller by a factor of its own, since their ratios are lost too.
    Vector state = withLostAt(step, lostBelow);
    for (size_t k = 0; k < lost_.size(); ++k)
        state[lost_[k].variable] /= static_cast<double>(k + 2);
    const Vector smaller = field.values(state);
    for (size_t i = 0; i < state.size(); ++i)
        if (std::abs(larger[i] - smaller[i]) * length > std::sqrt(epsilon) * std::abs(state[i]) + backInRange)
            return true;
    return false;
}

} // namespace switchplane
