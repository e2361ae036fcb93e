// A depth-first search, in the order of the file. At each station a `when` that fires leaves no other choice. Otherwise
// the signal or the policy says whether transitions are tried before staying, and they always are if the run cannot
// stay. A state that is met again on the way closes a loop in which no time passes.

#include "simulate/transition_search.h"

#include "base/collections.h"

namespace switchplane {

namespace {

/// A loop that counts never meets a state again. More than this many states at one instant are taken for such a loop.
constexpr size_t mostStations = 10'000;
/// A signal may be written down from another run, whose times are right to about this share.
constexpr long double signalPrecision = 1e-6L;

std::pair<size_t, Vector> identityOf(const TransitionSearch::Station& station) {
    return {station.segment, station.place.state};
}

} // namespace

TransitionSearch::TransitionSearch(const Dynamics& dynamics, const Switcher::Options& options, EdgeWatch& edges,
                                   Dice& dice, FlowFinder flowFrom)
    : dynamics_(dynamics), options_(options), edges_(edges), dice_(dice), flowFrom_(std::move(flowFrom)) {
    long double end = 0;
    for (size_t i = 0; i + 1 < options.signal.size(); ++i)
        segmentEnds_.push_back(end += options.signal[i].duration);
}

long double TransitionSearch::endOfSegment(size_t segment) const {
    return segment < segmentEnds_.size() ? segmentEnds_[segment] : std::numeric_limits<long double>::infinity();
}

const Tape& TransitionSearch::fieldAt(const Station& station, const Arrival& arrival) const {
    if (station.flow != nullptr)
        return station.flow->field;
    return arrival.field != nullptr ? *arrival.field : dynamics_.flows()[station.mode].field;
}

bool TransitionSearch::wasTaken(const Dynamics::Arrow& arrow) const {
    return std::any_of(path_.rbegin(), path_.rend(), [&](const Visit& visit) { return visit.station.via == &arrow; });
}

bool TransitionSearch::isEnabled(const Dynamics::Arrow& arrow, const Station& station, const Arrival& arrival) {
    if (arrival.isAtOpenEdge)
        return !isAllButAt(arrow.shortestStay + arrival.doubt, arrival.stay) &&
               edges_.holdsAlong(arrow.enabled, station.place, *arrival.field, -1);
    if (!hasLasted(arrival, arrow.shortestStay))
        return false;
    // The error of the moment is one of the clock and the time, which come before the flag.
    Place place = station.place;
    const size_t firstClock = dynamics_.system().variables.size() + dynamics_.system().inputs.size();
    for (size_t i = firstClock; i + 1 < place.uncertainty.size(); ++i)
        place.uncertainty[i] += arrival.doubt;
    return edges_.holdsHere(arrow.enabled, place);
}

bool TransitionSearch::fires(const Dynamics::Arrow& arrow, const Station& station, const Arrival& arrival) {
    if (!arrow.when || arrival.isAtOpenEdge)
        return false;
    const bool turnsTrue = edges_.holdsHere(*arrow.when, station.place)
                               ? contains(arrival.armed, &arrow)
                               : edges_.holdsAlong(*arrow.when, station.place, fieldAt(station, arrival));
    return turnsTrue && isEnabled(arrow, station, arrival);
}

void TransitionSearch::keepToSignal(Visit& visit, const Arrival& arrival) {
    const Station& station = visit.station;
    const long double end = endOfSegment(station.segment);
    const bool isDue = isAllButAt(station.place.time, visit.mayStay ? end : end * (1 - signalPrecision));
    const bool isOnCourse = station.mode == options_.signal[station.segment].mode;
    visit.mayStay = visit.mayStay && isOnCourse && !isDue;
    for (const Dynamics::Arrow& arrow : dynamics_.arrowsFrom(station.mode))
        if (isOnCourse && isDue && !arrow.when && arrow.to == options_.signal[station.segment + 1].mode &&
            isEnabled(arrow, station, arrival))
            visit.ways.push_back(&arrow);
}

TransitionSearch::Visit TransitionSearch::visitOf(const Station& station, const Arrival& arrival) {
    Visit visit{.station = station};
    const bool isRandom = options_.policy == Policy::Random;
    const auto offer = [&](const Dynamics::Arrow& arrow) {
        insertAt(visit.ways, isRandom ? dice_.below(visit.ways.size() + 1) : visit.ways.size(), &arrow);
    };
    for (const Dynamics::Arrow& arrow : dynamics_.arrowsFrom(station.mode))
        if (fires(arrow, station, arrival))
            offer(arrow);
    visit.isForced = !visit.ways.empty();
    if (visit.isForced)
        return visit;
    visit.mayStay = station.flow != nullptr;
    if (station.segment < segmentEnds_.size()) {
        keepToSignal(visit, arrival);
        return visit;
    }
    const bool isEager = options_.policy == Policy::Early || (isRandom && path_.empty() && dice_.below(2) == 0);
    if (visit.mayStay && !isEager)
        return visit;
    for (const Dynamics::Arrow& arrow : dynamics_.arrowsFrom(station.mode)) {
        if (arrow.when || !isEnabled(arrow, station, arrival))
            continue;
        // A guard that holds for this instant only has had its turn, as that of a ball on the floor.
        const bool hadTurn = station.via == &arrow || wasTaken(arrow);
        if (!visit.mayStay || !hadTurn || edges_.holdsAlong(arrow.enabled, station.place, station.flow->field))
            offer(arrow);
    }
    return visit;
}

std::optional<TransitionSearch::Station> TransitionSearch::after(const Visit& visit, const Dynamics::Arrow& arrow) {
    auto outcome = arrow.effect.appliedTo(visit.station.place);
    if (const auto* term = std::get_if<Term>(&outcome)) {
        failure_.valueless = *term;
        return std::nullopt;
    }
    const bool advancesSignal = !visit.isForced && visit.station.segment < segmentEnds_.size();
    Station next{.place = std::get<Place>(std::move(outcome)),
                 .mode = arrow.to,
                 .via = &arrow,
                 .segment = visit.station.segment + (advancesSignal ? 1 : 0)};
    if (visit.isForced && path_.size() == 1 && !failure_.forced)
        failure_.forced = next;
    return next;
}

bool TransitionSearch::search(const Station& first, const Arrival& arrival, bool repeatsTransitions) {
    path_.clear();
    path_.push_back(visitOf(first, arrival));
    if (path_[0].ways.empty())
        return path_[0].mayStay;
    // True for a station on the path, and for one from which the search came back to the path.
    std::map<std::pair<size_t, Vector>, bool> closesLoop{{identityOf(first), true}};
    while (!path_.empty()) {
        Visit& visit = path_.back();
        if (visit.tried == visit.ways.size()) {
            if (visit.mayStay && !(visit.metLoop && options_.policy == Policy::Early))
                return true;
            const bool metLoop = closesLoop[identityOf(visit.station)] = visit.metLoop;
            path_.pop_back();
            (path_.empty() ? failure_.metLoop : path_.back().metLoop) |= metLoop;
            continue;
        }
        const Dynamics::Arrow& arrow = *visit.ways[visit.tried++];
        std::optional<Station> next = after(visit, arrow);
        if (!next)
            continue;
        if (!repeatsTransitions && wasTaken(arrow)) {
            visit.metLoop = true;
        } else if (const auto [known, isNew] = closesLoop.try_emplace(identityOf(*next), true); !isNew) {
            visit.metLoop = visit.metLoop || known->second;
        } else if (closesLoop.size() > mostStations) {
            failure_.metLoop = wasCutShort_ = true;
            return false;
        } else {
            next->flow = flowFrom_(*next);
            // The others that have fired are still due if the mode stays the same.
            Arrows due = visit.isForced && arrow.to == visit.station.mode ? visit.ways : Arrows();
            std::erase(due, &arrow);
            path_.push_back(visitOf(*next, {.armed = due}));
        }
    }
    return false;
}

std::variant<std::vector<TransitionSearch::Station>, TransitionSearch::Failure>
TransitionSearch::from(const Station& first, const Arrival& arrival) {
    failure_ = {};
    wasCutShort_ = false;
    // An endless loop may hide a way out that comes later in the file.
    if (!search(first, arrival, true) && !(wasCutShort_ && search(first, arrival, false)))
        return failure_;
    Station& last = path_.back().station;
    // The piece that was found last must be the one that is followed.
    if (path_.back().tried > 0 && dynamics_.isLazy(last.mode))
        last.flow = flowFrom_(last);
    if (last.flow == nullptr)
        return failure_;
    return mapped(path_, &Visit::station);
}

} // namespace switchplane
