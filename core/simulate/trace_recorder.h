#pragma once

#include "simulate/run.h"
#include "simulate/step.h"

namespace switchplane {

/// Fills a Trace, and thins it out whenever it grows past a limit.
class TraceRecorder {
public:
    /// With `mostPoints` 0 nothing is recorded. Times are multiplied by `direction`.
    TraceRecorder(Trace& trace, size_t mostPoints, double direction)
        : trace_(trace), mostPoints_(mostPoints), direction_(direction) {}

    [[nodiscard]] bool isOn() const { return mostPoints_ > 0; }
    /// From now on the inputs, whose place in the state is from `first` on, have these values.
    void showInputs(const Tape& values, size_t first);
    /// The state as it is recorded.
    [[nodiscard]] Vector withInputs(Vector state) const;
    void begin(const Motion& motion, double time, const Vector& state);
    /// Begins a stretch even if the motion stays the same. Its `first` is set here.
    void begin(Trace::Stretch stretch, double time, const Vector& state);
    /// The part of a step up to `theta`.
    void add(const Step& step, double theta, double startTime, double length);
    void add(double time, const Vector& state);

private:
    void addPoint(double time, const Vector& state);
    void thinOut();
    void blurCrowdedSwitches();
    void dropEverySecondPoint();

    Trace& trace_;
    size_t mostPoints_;
    double direction_;
    size_t stride_ = 1;
    size_t offered_ = 0;
    Vector point_;
    Tape inputs_;
    size_t firstInput_ = 0;
};

} // namespace switchplane
