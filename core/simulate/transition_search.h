#pragma once

#include "simulate/edge_watch.h"
#include "simulate/switcher.h"

namespace switchplane {

/// Finds the transitions that a run of a mode graph takes at one instant.
class TransitionSearch {
public:
    using Arrows = std::vector<const Dynamics::Arrow*>;

    /// Where the run is before, between or after those transitions.
    struct Station {
        Place place;
        size_t mode = 0;
        /// The transition that led here.
        const Dynamics::Arrow* via = nullptr;
        /// The part of the signal that applies, if there is one.
        size_t segment = 0;
        /// What the run would follow if it stayed. Null if it cannot.
        const Flow* flow = nullptr;
    };
    /// What is known of the leg that has led to the first station.
    struct Arrival {
        const Tape* field = nullptr;
        double stay = 0;
        /// How far off the time of the arrival may be.
        double doubt = 0;
        /// Those whose `when` was false along it.
        Arrows armed;
        /// The edge of an open domain is never reached, so a transition must be enabled just before it.
        bool isAtOpenEdge = false;
    };
    struct Failure {
        bool metLoop = false;
        std::optional<Term> valueless;
        /// Where a transition leads that had to be taken.
        std::optional<Station> forced;
    };
    /// What can be followed from a station. Asking may end the life of the flows that it gave before.
    using FlowFinder = std::function<const Flow*(const Station&)>;

    TransitionSearch(const Dynamics& dynamics, const Switcher::Options& options, EdgeWatch& edges, Dice& dice,
                     FlowFinder flowFrom);

    /// The stations from `first` to one where the run goes on, which may be `first` itself.
    std::variant<std::vector<Station>, Failure> from(const Station& first, const Arrival& arrival);
    /// Infinite from the last part of the signal on, and without one.
    [[nodiscard]] long double endOfSegment(size_t segment) const;

private:
    struct Visit {
        Station station;
        /// The transitions to try, in order, before staying.
        Arrows ways;
        size_t tried = 0;
        bool mayStay = false;
        bool isForced = false;
        bool metLoop = false;
    };

    bool search(const Station& first, const Arrival& arrival, bool repeatsTransitions);
    Visit visitOf(const Station& station, const Arrival& arrival);
    void keepToSignal(Visit& visit, const Arrival& arrival);
    std::optional<Station> after(const Visit& visit, const Dynamics::Arrow& arrow);
    bool isEnabled(const Dynamics::Arrow& arrow, const Station& station, const Arrival& arrival);
    bool fires(const Dynamics::Arrow& arrow, const Station& station, const Arrival& arrival);
    [[nodiscard]] const Tape& fieldAt(const Station& station, const Arrival& arrival) const;
    [[nodiscard]] bool wasTaken(const Dynamics::Arrow& arrow) const;

    const Dynamics& dynamics_;
    const Switcher::Options& options_;
    EdgeWatch& edges_;
    Dice& dice_;
    FlowFinder flowFrom_;
    std::vector<long double> segmentEnds_;
    std::vector<Visit> path_;
    Failure failure_;
    bool wasCutShort_ = false;
};

/// Whether a stay has lasted a given time, but for the error of the moment at which it is asked.
inline bool hasLasted(const TransitionSearch::Arrival& arrival, double time) {
    return isAllButAt(arrival.stay + arrival.doubt, time);
}

} // namespace switchplane
