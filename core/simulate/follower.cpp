#include "simulate/follower.h"

#include <utility>

namespace switchplane {

Follower::Follower(size_t variables, size_t dimension, const Tolerances& tolerances, const Budget& budget,
                   TraceRecorder& recorder)
    : variables_(variables), budget_(budget), deadline_(budget.seconds), recorder_(recorder),
      control_(tolerances, dimension), explicit_(makeExplicitStepper(dimension)) {
    step_.paths.resize(dimension);
}

Follower::Stop Follower::follow(const Flow& flow, Place& place, long double until) {
    const long double start = place.time;
    const long double span = until - start;
    watch_.begin(flow, place);
    growth_.reset();
    control_.forgetNoise();
    stepper_ = explicit_.get();
    stepper_->restart(flow.field, place.state);
    if (!(length_ > 0))
        length_ = StepControl::firstLength(flow.field, place.state, static_cast<double>(span));
    startTime_ = static_cast<double>(start);
    elapsed_ = 0;
    stiffSigns_ = refinements_ = 0;
    hasSnapped_ = false;
    std::optional<Stop> stop;
    while (!stop)
        stop = elapsed_ < span * (1 - epsilon) ? advance(flow, place, static_cast<double>(span - elapsed_))
                                               : Stop::TimeReached;
    place.time = stop == Stop::TimeReached ? until : start + elapsed_;
    if (stop == Stop::TimeReached)
        place.surface = nullptr;
    return *stop;
}

std::optional<Follower::Stop> Follower::advance(const Flow& flow, Place& place, double available) {
    constexpr size_t stepsBetweenStocktaking = 64;
    if (++steps_ % stepsBetweenStocktaking == 0)
        if (const auto stop = takeStock(flow, place))
            return stop;
    const double length = std::min(length_, available);
    double next = length;
    stepper_->attempt(length, step_);
    const bool isAccurate = control_.judge(flow.field, step_, next);
    if (!isAccurate || length == length_)
        length_ = next;
    if (!(length_ > 4 * epsilon * static_cast<double>(elapsed_) + 1e-300))
        return afterCollapse(flow, place);
    if (!isAccurate)
        return std::nullopt;

    // The estimate is of the embedded, less exact solution, so a few of them cover the error that has built up.
    for (size_t i = 0; i < step_.paths.size(); ++i) {
        const Step::Path& path = step_.paths[i];
        place.uncertainty[i] =
            place.uncertainty[i] * (15.0 / 16) + path.error + 2 * epsilon * std::abs(path.end - path.start);
    }
    const DomainWatch::Finding finding = watch_.examine(step_, place.uncertainty);
    // A stiff step is exact at its end but not in between, so the edge is approached in shorter ones.
    if (finding.leaves && finding.theta > 0 && stepper_ == implicit_.get() && refinements_ < 6) {
        ++refinements_;
        length_ = length * finding.theta * 0.95;
        return std::nullopt;
    }
    return finishStep(flow, place, finding, length);
}

std::optional<Follower::Stop> Follower::finishStep(const Flow& flow, Place& place, const DomainWatch::Finding& finding,
                                                   double length) {
    if (recorder_.isOn())
        recorder_.add(step_, finding.theta, startTime_ + static_cast<double>(elapsed_), length);
    elapsed_ += finding.theta * length;
    if (finding.theta < 1) {
        step_.fill(place.state, finding.theta);
        length_ = std::min(length_, std::max(4 * finding.theta, finding.leaves ? 1.0 : 0.0) * length);
    } else {
        for (size_t i = 0; i < place.state.size(); ++i)
            place.state[i] = step_.paths[i].end;
    }
    const bool wasProjected = watch_.keepOnSurfaces(place.state, variables_);
    if (finding.leaves) {
        place.surface = finding.surface;
        return Stop::LeftDomain;
    }
    if (wasProjected || finding.theta < 1)
        stepper_->restart(flow.field, place.state);
    else
        stepper_->accept();
    growth_.record(length, place.state);
    return std::nullopt;
}

std::optional<Follower::Stop> Follower::afterCollapse(const Flow& flow, Place& place) {
    if (growth_.isUnbounded())
        return Stop::BlowUp;
    // The field may have no value beyond an edge that the run has all but reached.
    const Vector rates = flow.field.values(place.state);
    const double reach = 1024 * epsilon * static_cast<double>(elapsed_);
    bool snapped = false;
    for (size_t i = 0; i < rates.size() && allFinite(rates); ++i) {
        place.uncertainty[i] += reach * std::abs(rates[i]);
        if (place.state[i] != 0 && std::abs(place.state[i]) <= place.uncertainty[i]) {
            place.state[i] = 0;
            snapped = true;
        }
    }
    place.surface = nullptr;
    length_ = 0;
    if (!Probe(place).canFollow(flow))
        return Stop::LeftDomain;
    if (!snapped || std::exchange(hasSnapped_, true))
        return Stop::Undefined;
    length_ = static_cast<double>(elapsed_) / 1000;
    stepper_->restart(flow.field, place.state);
    return std::nullopt;
}

std::optional<Follower::Stop> Follower::takeStock(const Flow& flow, const Place& place) {
    // Beyond `huge`, a square would overflow.
    constexpr double large = 1e75;
    constexpr double huge = 1e150;
    if (steps_ >= budget_.steps || budget_.stop.stop_requested() || deadline_.passed())
        return Stop::Limit;
    const double size = norm(place.state);
    if (size > large) {
        const bool accelerates = growth_.accelerates(norm(flow.field.values(place.state)) / size);
        if (size > huge && (accelerates || size > huge * large * 1e50))
            return accelerates ? Stop::BlowUp : Stop::Limit;
    }
    if (static_cast<double>(elapsed_) > 32 * length_ || stepper_ == implicit_.get())
        chooseStepper(flow, place.state);
    return std::nullopt;
}

void Follower::chooseStepper(const Flow& flow, const Vector& state) {
    // The explicit method is stable up to about 3.3. Steps near that are held back by stability, not by accuracy.
    const double reach = length_ * spectralRadius(flow.field, state);
    stiffSigns_ = reach > 1.5 ? stiffSigns_ + 1 : 0;
    Stepper* wanted = stepper_;
    if (stiffSigns_ >= 2) {
        if (!implicit_)
            implicit_ = makeImplicitStepper(state.size());
        wanted = implicit_.get();
    } else if (reach < 0.5) {
        wanted = explicit_.get();
    }
    if (std::exchange(stepper_, wanted) != wanted)
        stepper_->restart(flow.field, state);
}

} // namespace switchplane
