#pragma once

#include "base/message.h"
#include "model/model.h"
#include "numeric/tape.h"
#include "simulate/piece_name.h"

namespace switchplane {

enum class Ending { Horizon, Stuck, Zeno, BlowUp, LeftRegion, Undefined, Limit };
enum class StuckCause { None, AttractingSurface, OpenDomain, Gap, Controller, NoTransition, Instant, Signal };
/// What a run that ends at a limit has used up.
enum class LimitCause { None, Steps, Switches, Time, Range, Underflow, Precision };

/// As the JSON spells them.
const char* nameOf(Ending ending);
const char* nameOf(StuckCause cause);

/// What a run follows: one mode, or the Filippov motion between two.
struct Motion {
    size_t mode = 0;
    std::optional<size_t> slidingAgainst;
    /// Of those two, where they are unsplit.
    PieceName piece;
    PieceName pieceAgainst;
    bool operator==(const Motion&) const = default;
};

struct Event {
    /// At a Jump a controller assigns variables and keeps the mode. That is no switch.
    enum class Kind { Switch, SlideStart, SlideEnd, Jump };
    Kind kind;
    double time;
    size_t from;
    size_t to;
    /// As System::stateNames, after any reset.
    Vector state;
    PieceName fromPiece;
    PieceName toPiece;
    /// The one of a mode graph that is taken, by its place in `Automaton::transitions`.
    std::optional<size_t> transition;
    /// The state before a transition of a mode graph, or before a controller assigns variables. Otherwise empty.
    Vector before;
};
const char* nameOf(Event::Kind kind);

/// Points along a run, close enough to be joined by straight lines. An event has a point in each of its two motions.
/// The states are as System::stateNames, so they hold the values of the inputs.
struct Trace {
    struct Stretch {
        Motion motion;
        size_t first;
        /// Switches that were too close to keep follow its one point, so the motion up to the next point is unknown.
        bool hidesSwitches = false;
        /// A variable jumps between the point before and this stretch's first, so no line of motion joins them.
        bool beginsWithJump = false;
        /// The transition of a mode graph that begins it: the last, if several are taken at one instant.
        std::optional<size_t> transition;
    };
    size_t dimension = 0;
    Vector times;
    Vector states;
    std::vector<Stretch> stretches;

    [[nodiscard]] size_t size() const { return times.size(); }
    [[nodiscard]] double at(size_t point, size_t variable) const { return states[point * dimension + variable]; }
    [[nodiscard]] Vector state(size_t point) const;
    /// One past the last point of a stretch.
    [[nodiscard]] size_t endOf(size_t stretch) const {
        return stretch + 1 < stretches.size() ? stretches[stretch + 1].first : size();
    }
    /// The last point that is not beyond `time`. The trace must not be empty.
    [[nodiscard]] size_t pointAt(double time) const;
    [[nodiscard]] Vector stateAt(double time) const;
    [[nodiscard]] Motion motionOf(size_t point) const;
    /// Absent among switches that were too close to keep.
    [[nodiscard]] std::optional<Motion> motionAt(double time) const;
};

struct Run {
    Ending ending = Ending::Horizon;
    StuckCause cause = StuckCause::None;
    double time = 0;
    Vector state;
    /// Absent if no mode could start.
    std::optional<Motion> motion;
    size_t switches = 0;
    size_t steps = 0;
    bool wasStiff = false;
    std::vector<Event> events;
    /// How many later events there were than the recording keeps.
    size_t omittedEvents = 0;
    Trace trace;
    LimitCause limitCause = LimitCause::None;
    /// The part of the field that has no value, if the run ends for that.
    std::optional<Term> undefinedTerm;
};

/// Why the run ended, in a sentence.
Message describeEnding(const Run& run);

} // namespace switchplane
