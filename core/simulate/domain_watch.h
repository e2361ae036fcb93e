#pragma once

#include "simulate/flow.h"
#include "simulate/guard_roots.h"

namespace switchplane {

/// Follows a domain along the steps of one flow, and finds where it is first left.
class DomainWatch {
public:
    struct Finding {
        /// The step is good up to here.
        double theta = 1;
        bool leaves = false;
        const Tape* surface = nullptr;
    };

    void begin(const Flow& flow, const Place& place);
    /// For a condition that no flow runs along.
    void begin(const Condition& domain);
    Finding examine(const Step& step, const Vector& uncertainty);
    /// At the end of the flow, so that the next one knows on which side of them the run is.
    void noteAsymptotes(Place& place) const;
    /// Undoes drift from the surfaces that the flow runs along. True if the state moved.
    bool keepOnSurfaces(Vector& state, size_t variables) const;

private:
    struct Watched {
        /// Zero along the flow to every order, so that any other value is drift.
        bool isHeld = false;
        /// Its distance from zero at an entry that counted as on the surface.
        double slack = 0;
        double tolerance = 0;
        /// Its sign if that is one throughout the step, and otherwise Any.
        Signs throughout = Signs::Any;
        bool isDecisive = false;
        /// Ends the step so near zero that a crossing may be only the error of steps that approach it.
        bool isFaint = false;
        /// Its last clear sign, which a held guard keeps: it may tend to zero for ever. Zero if it has had none.
        Signs side = Signs::Zero;
    };
    struct Mark {
        double theta;
        size_t guard;
        bool isTouch;
        bool turns;
    };

    Finding findExit(const Step& step, const Vector& uncertainty);
    bool holdAsymptotes(const Step& step, double theta, const Vector& uncertainty);
    [[nodiscard]] bool departs(const Tape& guard, const Step& step, const Vector& uncertainty) const;
    void releaseDeparting(const Step& step, const Vector& uncertainty);
    [[nodiscard]] bool isMissingPoint(const Mark& mark, const Vector& uncertainty);
    double collectMarks(const Step& step, const Vector& uncertainty);
    [[nodiscard]] double valueOf(size_t guard) const { return domain_->guards[guard].tape.value(point_); }
    [[nodiscard]] bool mayBeInside() const;
    [[nodiscard]] bool isInside(std::optional<size_t> zeroGuard) const;

    const Condition* domain_ = nullptr;
    const Flow* flow_ = nullptr;
    std::vector<Watched> watched_;
    std::vector<const Tape*> held_;
    std::vector<Mark> marks_;
    GuardRoots roots_;
    std::vector<Interval> box_;
    std::vector<Interval> tight_;
    Vector point_;
};

} // namespace switchplane
