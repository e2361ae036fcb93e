#pragma once

#include "base/dice.h"
#include "model/signal.h"
#include "simulate/dynamics.h"

namespace switchplane {

/// Sets, for one run, the inputs that are piecewise constant: those with a given signal, and those without a value.
class InputPlayer {
public:
    /// Throws InputError for a signal that cannot be read.
    InputPlayer(const Dynamics& dynamics, const RunRequest& request, double horizon);

    [[nodiscard]] long double nextChange() const { return std::min(nextGiven_, nextDraw_); }
    /// Makes the changes that are due. False if no values were found that meet the assumptions.
    bool play(Place& place);
    /// The flow, for as long as the values meet an assumption that changes along the run.
    const Flow& watched(const Flow& flow, Place& place);
    /// Whether the values go on meeting it along the flow.
    [[nodiscard]] bool lasts(const Flow& flow, const Place& place) const;
    /// Draws values that do. False if none were found.
    bool drawFor(const Flow& flow, Place& place) { return draw(place, &flow.field); }
    /// One that has no value left that meets its assumption, for messages.
    [[nodiscard]] Term inputAtFault() const;

private:
    struct Given {
        size_t slot = 0;
        std::vector<InputSegment> segments;
        size_t next = 0;
        long double end = 0;
    };

    bool draw(Place& place, const Tape* field);

    const Dynamics& dynamics_;
    std::vector<Given> given_;
    std::vector<size_t> drawn_;
    Formula assumed_;
    ValueDrawer drawer_;
    bool namesState_ = false;
    std::optional<Dice> dice_;
    double meanHold_;
    long double nextGiven_ = infinity;
    long double nextDraw_ = infinity;
    std::map<std::string, Flow> watched_;
};

} // namespace switchplane
