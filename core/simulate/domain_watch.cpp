#include "simulate/domain_watch.h"

namespace switchplane {

void DomainWatch::begin(const Flow& flow, const Place& place) {
    domain_ = &flow.domain;
    watched_.assign(domain_->guards.size(), {});
    held_.clear();
    for (const Tape& guard : flow.slidOn)
        held_.push_back(&guard);
    if (watched_.empty())
        return;
    const Probe probe(place);
    for (size_t i = 0; i < watched_.size(); ++i) {
        const Tape& guard = domain_->guards[i].tape;
        if (probe.signHere(guard) != Signs::Zero)
            continue;
        watched_[i].slack = 2 * std::abs(guard.value(place.state));
        watched_[i].isHeld = probe.signAlong(guard, flow.field) == Signs::Zero;
        if (watched_[i].isHeld)
            held_.push_back(&guard);
    }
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
        watched.isDecisive = !(std::abs(valueOf(i)) <= 2 * watched.tolerance);
        // A guard that crosses once and clearly is exact but for rounding, however thin the strip behind it.
        if (watched.isDecisive && roots_.found().size() == 1 && !roots_.found()[0].isTouch) {
            step.fill(point_, roots_.found()[0].theta);
            fillBox(tight_, point_, nullptr);
            watched.tolerance = std::max(watched.slack, std::min(watched.tolerance, guard.value(tight_).width()));
        }
        for (const GuardRoots::Root& root : roots_.found())
            marks_.push_back({root.theta, i, root.isTouch});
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

DomainWatch::Finding DomainWatch::examine(const Step& step, const Vector& uncertainty) {
    if (domain_->formula.isTrue())
        return {};
    box_.resize(step.paths.size());
    for (size_t i = 0; i < box_.size(); ++i) {
        const Interval range = step.paths[i].range();
        box_[i] = {range.low - uncertainty[i], range.high + uncertainty[i]};
    }
    for (size_t i = 0; i < watched_.size(); ++i) {
        watched_[i].throughout = watched_[i].isHeld ? Signs::Zero : domain_->guards[i].tape.value(box_).signs();
        if (watched_[i].throughout != Signs::Any)
            watched_[i].slack = 0;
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
        if (wasInside && watched_[marks_[i].guard].isDecisive && watched_[marks_[i].guard].slack == 0 &&
            !isInside(marks_[i].guard))
            return here;
    }
    return mayBeInside() ? Finding{covered} : edge;
}

} // namespace switchplane
