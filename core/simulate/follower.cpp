// A step is kept if its estimated error is small, the field hides nothing along it, and it stays in the domain and
// where all roots have a value; otherwise it is cut or tried again. Time is no more than a count here, since the fields
// are autonomous, so steps may become too short to add to it: that is how a steep rise is followed to its end. Only
// when the state cannot move on either is the reason sought: growth without bound, the domain's edge, or a term without
// a value.

#include "simulate/follower.h"

#include "base/collections.h"
#include "simulate/singularities.h"

#include <utility>

namespace switchplane {

namespace {

/// Often enough to stop at once when asked, and seldom enough to cost nothing.
constexpr size_t stepsBetweenStocktaking = 64;
/// A stiff step is exact at its end but not in between, so an edge is approached in shorter ones.
constexpr int mostRefinements = 6;
constexpr double shareOfWayToEdge = 0.95;
/// With the refinements above, this shortens a first step about a millionfold.
constexpr double shareOfHastyStep = 0.1;
/// Steps in a row that are too short for the time to tell. These carry a state through the whole range of doubles.
constexpr size_t mostFleetingSteps = 20'000;
/// Of those, the trace gets the first ones and then a few.
constexpr size_t fleetingStepsTraced = 128;
/// A step or a rate beyond these is about to leave the range of doubles.
constexpr double shortestStep = 1e-290;
constexpr double fastestRate = 1e280;
/// From `largeState` on the growth is watched. Beyond `hugeState` a square would overflow, and soon after
/// `largestState` the state itself.
constexpr double largeState = 1e75;
constexpr double hugeState = 1e150;
constexpr double largestState = 1e275;
/// The explicit method is stable while a step times the fastest eigenvalue is below about 3.3. Steps near that are held
/// back by stability, not by accuracy. The gap between the two keeps the methods from taking turns.
constexpr double stiffReach = 1.5;
constexpr double mildReach = 0.5;
/// For a run that keeps nearer to an edge than its error. Three such rounds use up the digits.
constexpr double tightening = 0.01;
/// One sign of stiffness may be chance.
constexpr int stiffSignsNeeded = 2;
/// After a stall a step of this share of the time is tried: well above what the time can tell, and still no leap.
constexpr double rescueLength = 1e-12;
/// A flow that has lasted fewer steps than this may end before a change of method pays.
constexpr double stepsBeforeStiffness = 32;

/// Sets to 0 what cannot be told from it. True if there was any.
bool snapToZero(Vector& state, const Vector& uncertainty) {
    bool snapped = false;
    for (size_t i = 0; i < state.size(); ++i) {
        if (state[i] != 0 && std::abs(state[i]) <= uncertainty[i] + 1 / hugeState) {
            state[i] = 0;
            snapped = true;
        }
    }
    return snapped;
}

} // namespace

Follower::Follower(size_t variables, size_t dimension, const Tolerances& tolerances, const Budget& budget,
                   TraceRecorder& recorder)
    : variables_(variables), budget_(budget), deadline_(budget.seconds), recorder_(recorder),
      control_(tolerances, dimension), fieldWatch_(control_), rootWatch_(control_),
      explicit_(makeExplicitStepper(dimension)) {
    step_.paths.resize(dimension);
}

Follower::Stop Follower::follow(const Flow& flow, Place& place, long double until) {
    const long double start = place.time;
    const long double span = until - start;
    watch_.begin(flow, place);
    growth_.reset();
    control_.forgetNoise();
    stepper_ = explicit_.get();
    stepper_->restart(flow.stepped, place.state);
    if (!(length_ > 0))
        length_ = StepControl::firstLength(flow.stepped, place.state, static_cast<double>(span));
    startTime_ = static_cast<double>(start);
    elapsed_ = 0;
    stiffSigns_ = refinements_ = 0;
    fleetingSteps_ = 0;
    nextRescue_ = 0;
    leftByError_ = false;
    std::optional<Stop> stop = flow.stepped.isPlain() || span == 0 ? std::nullopt : beginWatchingField(flow, place);
    while (!stop)
        stop = elapsed_ < span * (1 - epsilon) ? advance(flow, place, static_cast<double>(span - elapsed_))
                                               : Stop::TimeReached;
    place.time = stop == Stop::TimeReached ? until : start + elapsed_;
    if (stop == Stop::TimeReached)
        place.surface = nullptr;
    watch_.noteAsymptotes(place);
    return *stop;
}

void Follower::afterHop(const Vector& state, double interval) {
    underflow_.afterReset(state);
    // A bounce that is far shorter than a step would drown in that step's rounding.
    if (interval > 0)
        length_ = std::min(length_, 2 * interval);
}

std::optional<Follower::Stop> Follower::beginWatchingField(const Flow& flow, Place& place) {
    fieldWatch_.begin(flow.stepped);
    if (const auto root = rootWatch_.begin(flow, place))
        return withoutValue(*root);
    return allFinite(flow.stepped.values(place.state)) ? std::nullopt : afterStall(flow, place);
}

std::optional<Follower::Stop> Follower::advance(const Flow& flow, Place& place, double available) {
    if (++steps_ % stepsBetweenStocktaking == 0)
        if (const auto stop = takeStock(flow, place))
            return stop;
    if (length_ > 4 * epsilon * static_cast<double>(elapsed_) + shortestStep)
        fleetingSteps_ = 0;
    else if (++fleetingSteps_ > mostFleetingSteps || hasStalled(flow.stepped, place.state))
        return afterStall(flow, place);
    const double length = std::min(length_, available);
    double next = length;
    stepper_->attempt(length, step_);
    const bool isAccurate = control_.judge(flow.stepped.tape(), step_, next);
    if (!isAccurate || length == length_)
        length_ = next;
    if (!isAccurate)
        return std::nullopt;

    const bool isNearRest = restWatch_.concerns(flow.stepped, step_);
    if (const auto shorter = isNearRest
                                 ? restWatch_.lengthForGrowth(flow.stepped, step_, length, stepper_ == implicit_.get())
                                 : std::nullopt) {
        length_ = *shorter;
        return std::nullopt;
    }
    control_.addError(flow.stepped, step_, length, place.uncertainty);
    wasCutAtRest_ = isNearRest && restWatch_.stopAtRest(flow.stepped, step_, place.uncertainty);
    const DomainWatch::Finding finding = watch_.examine(step_, place.uncertainty);
    if (finding.leaves && finding.theta > 0 && stepper_ == implicit_.get() && refinements_ < mostRefinements) {
        ++refinements_;
        length_ = length * finding.theta * shareOfWayToEdge;
        return std::nullopt;
    }
    // The flow was chosen because it stays for some time, so a first step that leaves at once is too long.
    if (finding.leaves && finding.theta == 0 && elapsed_ == 0 && !flow.stepped.isPlain() &&
        refinements_ < mostRefinements) {
        ++refinements_;
        length_ = length * shareOfHastyStep;
        return std::nullopt;
    }
    return flow.stepped.isPlain() || fieldWatch_.isClear(step_, length)
               ? finishStep(flow, place, finding, length)
               : finishWatchedStep(flow, place, finding, length);
}

std::optional<Follower::Stop> Follower::finishWatchedStep(const Flow& flow, Place& place,
                                                          const DomainWatch::Finding& finding, double length) {
    const DomainWatch::Finding root = rootWatch_.examine(step_, place.uncertainty);
    if (const auto share =
            fieldWatch_.examine(step_, length, std::min(finding.theta, root.theta), stepper_ == implicit_.get())) {
        length_ = *share * length;
        // A step that passes a pole says nothing true of its own error.
        for (size_t i = 0; i < step_.paths.size(); ++i)
            place.uncertainty[i] -= step_.paths[i].error;
        return std::nullopt;
    }
    if (const auto pole = fieldWatch_.wasCalm() ? std::nullopt : poleAlong(flow.stepped, step_);
        pole && *pole < std::min(finding.theta, root.theta)) {
        const std::optional<Stop> stop = finishStep(flow, place, {*pole}, length);
        return stop ? stop : afterStall(flow, place);
    }
    if (root.theta >= finding.theta) {
        const std::optional<Stop> stop = finishStep(flow, place, finding, length);
        std::vector<const Tape*> edges = rootsOvershot(flow.stepped, place.state);
        append(edges, cuspsReached(flow, place));
        if (!stop && !edges.empty()) {
            projectOnto(edges, place.state, variables_, 2);
            place.surface = nullptr;
            // Where no series holds, the edge was reached in finite time, and a domain that is open there has ended.
            const Probe probe(place);
            if (probe.signAlong(*edges.front(), flow.field) == Signs::Any && !probe.holdsHere(flow.domain))
                return Stop::LeftDomain;
            stepper_->restart(flow.stepped, place.state);
        }
        return stop || fieldWatch_.wasCalm() || !isAtPole(flow.stepped, place.state) ? stop : afterStall(flow, place);
    }
    if (const auto stop = finishStep(flow, place, {root.theta}, length))
        return stop;
    if (!root.leaves)
        return std::nullopt;
    // A root's edge is often that of the domain too.
    place.surface = nullptr;
    if (!Probe(place).canFollow(flow))
        return Stop::LeftDomain;
    if (const auto term = rootWatch_.settle(flow, place, variables_))
        return withoutValue(*term);
    length_ = length / 2;
    stepper_->restart(flow.stepped, place.state);
    return std::nullopt;
}

std::optional<Follower::Stop> Follower::finishStep(const Flow& flow, Place& place, const DomainWatch::Finding& finding,
                                                   double length) {
    if (!underflow_.allows(flow.stepped, step_, finding.theta * length))
        return atLimit(LimitCause::Underflow);
    if (recorder_.isOn() && (fleetingSteps_ < fleetingStepsTraced || fleetingSteps_ % fleetingStepsTraced == 0))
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
        return flow.stepped.isPlain() && !wasStiff() ? Stop::LeftDomain : afterExit(flow, place);
    }
    if (wasProjected || wasCutAtRest_ || finding.theta < 1)
        stepper_->restart(flow.stepped, place.state);
    else
        stepper_->accept();
    growth_.record(length, place.state);
    return std::nullopt;
}

std::optional<Follower::Stop> Follower::afterExit(const Flow& flow, Place& place) {
    const Probe probe(place);
    if (!probe.canFollow(flow))
        return Stop::LeftDomain;
    std::vector<const Tape*> repelling;
    std::vector<const Tape*> restedOn;
    for (const Condition::Guard& guard : flow.domain.guards) {
        if (probe.signHere(guard.tape) != Signs::Zero)
            continue;
        if (probe.signAcross(guard.tape, flow.field) != Signs::Zero)
            repelling.push_back(&guard.tape);
        else if (probe.signAlong(guard.tape, flow.field) == Signs::Any)
            restedOn.push_back(&guard.tape);
    }
    if (!repelling.empty()) {
        // The field points back inside, so only the error of the steps took the run out.
        leftByError_ = !control_.tighten(tightening);
        if (leftByError_)
            return Stop::LeftDomain;
        projectOnto(repelling, place.state, variables_, 2);
        for (double& uncertainty : place.uncertainty)
            uncertainty *= tightening;
    } else if (!restedOn.empty() && elapsed_ > nextRescue_) {
        // A root brings a run to rest on an edge in finite time, as in an empty tank, and no series shows that it
        // stays.
        nextRescue_ = elapsed_ * (1 + rescueLength);
        projectOnto(restedOn, place.state, variables_, 2);
        snapToZero(place.state, place.uncertainty);
    } else {
        return Stop::LeftDomain;
    }
    watch_.begin(flow, place);
    stepper_->restart(flow.stepped, place.state);
    return std::nullopt;
}

bool Follower::hasStalled(const SteppedField& field, const Vector& state) const {
    const Vector rates = field.values(state);
    // Steps that are growing again will soon move the state.
    bool moves = !control_.wasRejected();
    for (size_t i = 0; i < state.size(); ++i)
        moves = moves || std::abs(rates[i]) * length_ > 4 * epsilon * std::abs(state[i]);
    return !moves || !(length_ > shortestStep) || !(norm(rates) < fastestRate);
}

std::optional<Follower::Stop> Follower::afterStall(const Flow& flow, Place& place) {
    const Vector rates = flow.stepped.values(place.state);
    const bool isOutOfRange = !(norm(rates) < fastestRate);
    const bool isSingular = isOutOfRange || !(length_ > shortestStep) || isAtPole(flow.stepped, place.state);
    if (isSingular && growth_.isUnbounded(flow.stepped))
        return afterUnboundedGrowth(flow, place.state);
    // The field may have no value beyond an edge that the run has all but reached.
    for (size_t i = 0; i < rates.size() && allFinite(rates); ++i)
        place.uncertainty[i] += std::abs(rates[i]) * std::min(length_ / epsilon, 1.0) * stallingDistance;
    const Vector reached = place.state;
    const bool snapped = snapToZero(place.state, place.uncertainty);
    place.surface = nullptr;
    length_ = 0;
    if (!Probe(place).canFollow(flow))
        return Stop::LeftDomain;
    const Vector ratesNow = flow.stepped.values(place.state);
    const bool hasComeToRest =
        snapped && std::ranges::all_of(std::span(ratesNow).first(variables_), [](double rate) { return rate == 0; });
    const bool isNewStall = elapsed_ >= nextRescue_;
    if (hasComeToRest || (isNewStall && (snapped || !isSingular) && allFinite(ratesNow))) {
        rescue(flow, place.state);
        return std::nullopt;
    }
    if (const auto pole = flow.stepped.hazards().poleIn(stallingBox(place.state, place.uncertainty))) {
        if ((elapsed_ == 0 && !underflow_.hasLost()) || !isOnlyApproached(*pole, flow, place))
            return withoutValue(*pole);
        place.state = reached;
    }
    return atLimit(isOutOfRange ? LimitCause::Range : LimitCause::Precision);
}

void Follower::rescue(const Flow& flow, const Vector& state) {
    length_ = std::max(rescueLength * static_cast<double>(elapsed_), 2 * shortestStep);
    nextRescue_ = elapsed_ + length_;
    fleetingSteps_ = 0;
    growth_.reset();
    // A steep rise may have ended at a rest too stiff for any explicit step that the time can tell.
    stiffSigns_ = stiffSignsNeeded;
    chooseStepper(flow, state);
    stepper_->restart(flow.stepped, state);
}

Follower::Stop Follower::afterUnboundedGrowth(const Flow& flow, const Vector& state) {
    // The domain may end the growth, though only beyond the range of doubles.
    Vector far = state;
    const Vector rates = flow.stepped.values(state);
    const auto fastest = static_cast<size_t>(
        std::ranges::max_element(rates, {}, [](double rate) { return std::abs(rate); }) - rates.begin());
    far[fastest] = std::copysign(std::max(hugeState, std::abs(state[fastest])), rates[fastest]);
    return flow.domain.holdsAt(state) && !flow.domain.holdsAt(far) ? atLimit(LimitCause::Range) : Stop::BlowUp;
}

std::optional<Follower::Stop> Follower::takeStock(const Flow& flow, Place& place) {
    if (steps_ >= budget_.steps)
        return atLimit(LimitCause::Steps);
    if (budget_.stop.stop_requested() || deadline_.passed())
        return atLimit(LimitCause::Time);
    const double size = norm(place.state);
    if (size > largeState) {
        const bool accelerates = growth_.accelerates(norm(flow.stepped.values(place.state)) / size);
        if (size > hugeState && (accelerates || size > largestState))
            return accelerates ? afterUnboundedGrowth(flow, place.state) : atLimit(LimitCause::Range);
    }
    if (static_cast<double>(elapsed_) > stepsBeforeStiffness * length_ || stepper_ == implicit_.get())
        chooseStepper(flow, place.state);
    return std::nullopt;
}

void Follower::chooseStepper(const Flow& flow, const Vector& state) {
    const double reach = length_ * spectralRadius(flow.stepped, state);
    stiffSigns_ = reach > stiffReach ? stiffSigns_ + 1 : 0;
    Stepper* wanted = stepper_;
    if (stiffSigns_ >= stiffSignsNeeded) {
        if (!implicit_)
            implicit_ = makeImplicitStepper(state.size());
        wanted = implicit_.get();
    } else if (reach < mildReach) {
        wanted = explicit_.get();
    }
    if (std::exchange(stepper_, wanted) != wanted)
        stepper_->restart(flow.stepped, state);
}

Follower::Stop Follower::withoutValue(const Term& term) {
    undefinedTerm_ = term;
    return Stop::Undefined;
}

Follower::Stop Follower::atLimit(LimitCause cause) {
    limitCause_ = cause;
    return Stop::Limit;
}

} // namespace switchplane
