#pragma once

#include "simulate/dynamics.h"
#include "simulate/follower.h"

namespace switchplane {

/// The horizon of a run that names none.
constexpr double defaultHorizon = 10;

/// What to keep of a run besides its end.
struct Recording {
    size_t mostEvents = 100'000;
    size_t mostPoints = 0;
    /// Whether the events include those of the kind Jump.
    bool listsJumps = true;
};

/// Makes runs of one system. Safe to share among threads.
class Simulator {
public:
    /// Parameters that are left take their values. Throws InputError if one has none.
    explicit Simulator(const System& system);

    [[nodiscard]] const System& system() const { return forward_.system(); }
    [[nodiscard]] const Dynamics& dynamics() const { return forward_; }
    /// The request must be valid for the system.
    [[nodiscard]] Run run(const RunRequest& request, const Recording& recording = {}, const Budget& budget = {}) const;

private:
    Dynamics forward_;
    mutable std::mutex mutex_;
    /// By direction, and by the inputs whose `value` a signal replaces.
    mutable std::map<std::pair<int, Names>, Dynamics> others_;
};

} // namespace switchplane
