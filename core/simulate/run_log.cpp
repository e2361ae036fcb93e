#include "simulate/run_log.h"

#include <utility>

namespace switchplane {

bool RunLog::findRoom() {
    const bool hasRoom = run_.events.size() < recording_.mostEvents;
    run_.omittedEvents += hasRoom ? 0 : 1;
    return hasRoom;
}

void RunLog::change(const Motion& motion, double time, const Vector& state) {
    const std::optional<Motion> before = std::exchange(run_.motion, motion);
    const bool wasSliding = before && before->slidingAgainst;
    Event::Kind kind = wasSliding ? Event::Kind::SlideEnd : Event::Kind::SlideStart;
    if (wasSliding == motion.slidingAgainst.has_value()) {
        if (wasSliding || !before || *before == motion)
            return;
        kind = Event::Kind::Switch;
        ++run_.switches;
    }
    if (!findRoom())
        return;
    const Motion& from = before ? *before : motion;
    const bool namesOtherSide = motion.slidingAgainst && from.mode == motion.mode && from.piece == motion.piece;
    run_.events.push_back({.kind = kind,
                           .time = direction_ * time,
                           .from = from.mode,
                           .to = namesOtherSide ? *motion.slidingAgainst : motion.mode,
                           .state = recorder_.withInputs(state),
                           .fromPiece = from.piece,
                           .toPiece = namesOtherSide ? motion.pieceAgainst : motion.piece});
}

void RunLog::take(const Switcher::Hop& hop, const Motion& motion, double time) {
    const PieceName fromPiece = run_.motion ? run_.motion->piece : PieceName();
    run_.motion = motion;
    const bool isSwitch = hop.transition || hop.from != hop.to;
    run_.switches += isSwitch ? 1 : 0;
    if ((isSwitch || recording_.listsJumps) && findRoom())
        run_.events.push_back({.kind = isSwitch ? Event::Kind::Switch : Event::Kind::Jump,
                               .time = direction_ * time,
                               .from = hop.from,
                               .to = hop.to,
                               .state = recorder_.withInputs(hop.after),
                               .fromPiece = fromPiece,
                               .toPiece = motion.piece,
                               .transition = hop.transition,
                               .before = recorder_.withInputs(hop.before)});
}

void RunLog::enter(const Motion& motion, const std::vector<Switcher::Hop>& hops, double time, const Vector& state) {
    if (hops.empty()) {
        recorder_.begin(motion, time, state);
        change(motion, time, state);
        return;
    }
    const Switcher::Hop& first = hops.front();
    // A mode graph is in its first state, if only for an instant. The state before `init` is none of the run's.
    if (!run_.motion && first.transition)
        recorder_.begin(Motion{first.from}, time, first.before);
    const bool jumps =
        (run_.motion || first.transition) && variablesDiffer(first.before, hops.back().after, variables_);
    recorder_.begin(
        Trace::Stretch{.motion = motion, .first = 0, .beginsWithJump = jumps, .transition = hops.back().transition},
        time, state);
    if (run_.motion && run_.motion->slidingAgainst)
        change({.mode = run_.motion->mode, .piece = run_.motion->piece}, time, first.before);
    for (const Switcher::Hop& hop : hops)
        take(hop, {.mode = hop.to, .piece = &hop == &hops.back() ? motion.piece : PieceName()}, time);
    change(motion, time, state);
}

} // namespace switchplane
