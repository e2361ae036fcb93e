#pragma once

#include "simulate/simulator.h"
#include "simulate/switcher.h"

namespace switchplane {

/// Notes in a Run what it follows from each choice on: its motion, its events, and the stretches of its trace.
class RunLog {
public:
    RunLog(Run& run, TraceRecorder& recorder, const Recording& recording, size_t variables, double direction)
        : run_(run), recorder_(recorder), recording_(recording), variables_(variables), direction_(direction) {}

    /// The hops have led to `state`.
    void enter(const Motion& motion, const std::vector<Switcher::Hop>& hops, double time, const Vector& state);

private:
    void change(const Motion& motion, double time, const Vector& state);
    void take(const Switcher::Hop& hop, const Motion& motion, double time);
    /// False if the event that is about to be listed has to be left out.
    bool findRoom();

    Run& run_;
    TraceRecorder& recorder_;
    const Recording& recording_;
    size_t variables_;
    double direction_;
};

} // namespace switchplane
