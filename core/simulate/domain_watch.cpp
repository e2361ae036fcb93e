// Most steps lie in a box in which the domain holds. For the others, the roots of the guards cut the step into parts in
// which no guard changes sign, and the formula is tested in each part and at each root. A guard that is zero to every
// order along the flow is held: the state is kept on its surface, and it keeps the sign that it came with. So a
// threshold that the flow only tends to is never crossed.

#include "simulate/domain_watch.h"

#include "base/collections.h"

namespace switchplane {

namespace {

/// Errors of steps carry a guard no further than this many of its tolerances past a value that it only tends to.
constexpr double faintTolerances = 1000;
/// The uncertainty is an estimate; this much of it is granted before a motion counts as real.
constexpr double benefitOfDoubt = 8;

Place doubtedPlace(const Step& step, double theta, const Vector& uncertainty, double doubt = benefitOfDoubt) {
    Place place{{}, mapped(uncertainty, [&](double value) { return doubt * value; })};
    step.fill(place.state, theta);
    return place;
}

/// A quick test for the usual step of a held guard: it sets out along the surface, and ends on it.
bool plainlyStays(const Tape& guard, const Tape& field, const Step& step, const Vector& uncertainty) {
    thread_local std::vector<Dual> start;
    thread_local Vector point;
    thread_local Vector rates;
    step.fill(point, 0.0);
    rates.resize(point.size());
    field.evaluate(point.data(), rates.data());
    start.resize(point.size());
    for (size_t i = 0; i < point.size(); ++i)
        start[i].terms = {point[i], rates[i]};
    const double across = guard.value(start)[1];
    thread_local std::vector<Interval> box;
    step.fill(point, 1.0);
    fillBox(box, point, &uncertainty);
    if (guard.value(box).excludesZero())
        return false;
    // The rate that the guard would have without one of its parts sets the scale of its rounding.
    for (size_t i = 0; i < start.size(); ++i) {
        start[i][1] = 0;
        if (std::abs(across) <= faintTolerances * epsilon * std::abs(guard.value(start)[1]))
            return true;
    }
    return false;
}

} // namespace

void DomainWatch::begin(const Condition& domain) {
    domain_ = &domain;
    flow_ = nullptr;
    watched_.assign(domain_->guards.size(), {});
    held_.clear();
}

void DomainWatch::begin(const Flow& flow, const Place& place) {
    begin(flow.domain);
    flow_ = &flow;
    for (const Tape& guard : flow.slidOn)
        held_.push_back(&guard);
    if (watched_.empty())
        return;
    const Probe probe(place);
    for (size_t i = 0; i < watched_.size(); ++i) {
        const Tape& guard = domain_->guards[i].tape;
        watched_[i].side = probe.signHere(guard);
        if (watched_[i].side != Signs::Zero)
            continue;
        watched_[i].slack = 2 * std::abs(guard.value(place.state));
        if (probe.signAlong(guard, flow.field) != Signs::Zero)
            continue;
        if (!place.asymptotes.empty())
            watched_[i].side = probe.sideAlong(guard, flow.field);
        watched_[i].isHeld = watched_[i].side == Signs::Zero || watched_[i].side != signOf(guard.value(place.state));
        if (watched_[i].isHeld)
            held_.push_back(&guard);
    }
}

void DomainWatch::noteAsymptotes(Place& place) const {
    std::vector<Asymptote> found;
    for (size_t i = 0; i < watched_.size(); ++i) {
        const Tape& guard = domain_->guards[i].tape;
        const Signs side = watched_[i].side;
        if ((side == Signs::Negative || side == Signs::Positive) && &guard != place.surface &&
            Probe(place).signAlong(guard, flow_->field) == Signs::Zero)
            found.push_back({guard, side});
    }
    place.asymptotes = std::move(found);
}

bool DomainWatch::keepOnSurfaces(Vector& state, size_t variables) const {
    if (held_.empty())
        return false;
    projectOnto(held_, state, variables, 1);
    return true;
}

double DomainWatch::collectMarks(const Step& step, const Vector& uncertainty) {
    marks_.clear();
    double covered = 1;
    for (size_t i = 0; i < watched_.size(); ++i) {
        Watched& watched = watched_[i];
        if (watched.throughout != Signs::Any)
            continue;
        const Tape& guard = domain_->guards[i].tape;
        const auto toleranceAt = [&](double theta) {
            step.fill(point_, theta);
            fillBox(tight_, point_, &uncertainty);
            const double width = guard.value(tight_).width();
            return std::isfinite(width) ? width / 2 : 0;
        };
        // The nearer end sets the scale: the other may lie orders of magnitude out.
        const double atStart = toleranceAt(0);
        const double atEnd = toleranceAt(1);
        watched.tolerance = std::max(watched.slack, atStart > 0 ? std::min(atStart, atEnd) : epsilon * atEnd);
        const double reached = roots_.search(guard, step, watched.tolerance);
        covered = std::min(covered, reached);
        step.fill(point_, reached);
        const double last = valueOf(i);
        watched.isDecisive = !(std::abs(last) <= 2 * watched.tolerance);
        watched.isFaint = std::abs(last) <= faintTolerances * std::max(atEnd, watched.tolerance);
        if (watched.side == Signs::Zero && !watched.isFaint && roots_.found().empty())
            watched.side = signOf(last);
        // A guard that crosses once and clearly is exact but for rounding, however thin the strip behind it.
        if (watched.isDecisive && roots_.found().size() == 1 && !roots_.found()[0].isTouch) {
            step.fill(point_, roots_.found()[0].theta);
            fillBox(tight_, point_, nullptr);
            watched.tolerance = std::max(watched.slack, std::min(watched.tolerance, guard.value(tight_).width()));
        }
        for (const GuardRoots::Root& root : roots_.found())
            marks_.push_back({root.theta, i, root.isTouch, root.turns});
    }
    std::erase_if(marks_, [&](const Mark& mark) { return mark.theta > covered; });
    std::ranges::sort(marks_, {}, &Mark::theta);
    return covered;
}

bool DomainWatch::mayBeInside() const {
    return domain_->formula.holds([&](size_t guard, Signs signs) {
        if (watched_[guard].throughout != Signs::Any)
            return overlap(signs, watched_[guard].throughout);
        const double value = valueOf(guard);
        return std::abs(value) <= watched_[guard].tolerance || overlap(signs, signOf(value));
    });
}

bool DomainWatch::isInside(std::optional<size_t> zeroGuard) const {
    return domain_->formula.holds([&](size_t guard, Signs signs) {
        if (watched_[guard].throughout != Signs::Any)
            return overlap(signs, watched_[guard].throughout);
        const double value = valueOf(guard);
        const bool isZero = zeroGuard && (guard == zeroGuard || std::abs(value) <= watched_[guard].tolerance);
        return overlap(signs, isZero ? Signs::Zero : signOf(value));
    });
}

bool DomainWatch::isMissingPoint(const Mark& mark, const Vector& uncertainty) {
    const Watched& watched = watched_[mark.guard];
    if (!(watched.isDecisive || mark.turns) || (watched.slack != 0 && !(mark.turns && watched.isDecisive)) ||
        isInside(mark.guard))
        return false;
    // The tolerance is that of the whole step. At a touch it is known better.
    fillBox(tight_, point_, &uncertainty);
    return !mark.isTouch || !domain_->guards[mark.guard].tape.value(tight_).excludesZero();
}

bool DomainWatch::holdAsymptotes(const Step& step, double theta, const Vector& uncertainty) {
    bool holdsMore = false;
    for (size_t i = 0; i < watched_.size(); ++i) {
        Watched& watched = watched_[i];
        if (!watched.isFaint || watched.throughout != Signs::Any || watched.side == Signs::Zero)
            continue;
        const Tape& guard = domain_->guards[i].tape;
        if (Probe(doubtedPlace(step, theta, uncertainty)).signAlong(guard, flow_->field) != Signs::Zero)
            continue;
        watched.isHeld = holdsMore = true;
        held_.push_back(&guard);
    }
    return holdsMore;
}

bool DomainWatch::departs(const Tape& guard, const Step& step, const Vector& uncertainty) const {
    if (plainlyStays(guard, flow_->field, step, uncertainty))
        return false;
    Place end = doubtedPlace(step, 1, uncertainty);
    // A stiff field may keep the state within its error of a surface that it plainly crosses.
    if (Probe(end).signHere(guard) == Signs::Zero)
        return Probe(doubtedPlace(step, 1, uncertainty, faintTolerances)).signAcross(guard, flow_->field) !=
               Signs::Zero;
    // A series cannot foresee the kink or the pulse that takes any other field off the surface.
    if (!flow_->stepped.isPlain())
        return true;
    projectOnto({&guard}, end.state, end.state.size(), 2);
    return Probe(end).signAlong(guard, flow_->field) != Signs::Zero;
}

void DomainWatch::releaseDeparting(const Step& step, const Vector& uncertainty) {
    for (size_t i = 0; i < watched_.size(); ++i) {
        const Tape& guard = domain_->guards[i].tape;
        if (watched_[i].isHeld && departs(guard, step, uncertainty)) {
            watched_[i].isHeld = false;
            std::erase(held_, &guard);
        }
    }
}

DomainWatch::Finding DomainWatch::examine(const Step& step, const Vector& uncertainty) {
    if (domain_->formula.isTrue())
        return {};
    if (!held_.empty())
        releaseDeparting(step, uncertainty);
    Finding finding = findExit(step, uncertainty);
    while (finding.leaves && flow_ != nullptr && holdAsymptotes(step, finding.theta, uncertainty))
        finding = findExit(step, uncertainty);
    return finding;
}

DomainWatch::Finding DomainWatch::findExit(const Step& step, const Vector& uncertainty) {
    box_.resize(step.paths.size());
    for (size_t i = 0; i < box_.size(); ++i) {
        const Interval range = step.paths[i].range();
        box_[i] = {range.low - uncertainty[i], range.high + uncertainty[i]};
    }
    for (size_t i = 0; i < watched_.size(); ++i) {
        watched_[i].throughout = watched_[i].isHeld ? watched_[i].side : domain_->guards[i].tape.value(box_).signs();
        if (watched_[i].throughout != Signs::Any) {
            watched_[i].slack = 0;
            watched_[i].side = watched_[i].throughout;
        }
    }
    if (domain_->formula.holds([&](size_t guard, Signs signs) { return !overlap(~signs, watched_[guard].throughout); }))
        return {};

    const double covered = collectMarks(step, uncertainty);
    // Where the present excursion began. It counts as leaving only once it goes beyond the tolerance.
    Finding edge{0, true};
    for (size_t i = 0; i <= marks_.size(); ++i) {
        const double from = i == 0 ? 0 : marks_[i - 1].theta;
        const double to = i == marks_.size() ? covered : marks_[i].theta;
        step.fill(point_, (from + to) / 2);
        const bool wasInside = isInside(std::nullopt);
        if (!wasInside && !mayBeInside())
            return edge;
        step.fill(point_, to);
        if (i == marks_.size())
            break;
        const Finding here{to, true, &domain_->guards[marks_[i].guard].tape};
        if (wasInside)
            edge = here;
        // An open domain is left at its edge, even if the flow would be inside again at once.
        if (wasInside && isMissingPoint(marks_[i], uncertainty))
            return here;
    }
    return mayBeInside() ? Finding{covered} : edge;
}

} // namespace switchplane
