#pragma once

#include "base/dice.h"
#include "model/signal.h"
#include "simulate/dynamics.h"

#include <variant>

namespace switchplane {

/// About how often the random policy chooses anew: enough to use the overlaps, and few enough to see each choice.
constexpr double randomChoicesPerRun = 40;

/// Decides, for one run, what is followed next. There is one for each way of switching.
class Switcher {
public:
    struct Leg {
        const Flow* flow;
        /// When the switcher wants to be asked again, unless the domain ends first.
        long double until = std::numeric_limits<long double>::infinity();
    };
    struct DeadEnd {
        Ending ending;
        StuckCause cause = StuckCause::None;
        std::optional<Term> undefinedTerm;
        /// For a run that ends where it starts: the mode that it is in, if any.
        std::optional<size_t> firstMode;
        /// The last bounce was too low to be told from rounding.
        bool hasLostBounce = false;
    };
    /// A transition of a mode graph, or a controller's assignment to variables.
    struct Hop {
        size_t from = 0;
        size_t to = 0;
        std::optional<size_t> transition;
        Vector before;
        Vector after;
    };
    using Choice = std::variant<Leg, DeadEnd>;

    struct Options {
        std::optional<size_t> firstMode;
        /// As it was asked for, which may be a piece of that mode.
        std::string firstName;
        Signal signal;
        Policy policy = Policy::Late;
        Sliding sliding = Sliding::Stop;
        std::optional<std::int64_t> seed;
        /// The length of the run, which sets the pace of random switching.
        double horizon = 0;
    };

    virtual ~Switcher() = default;
    /// `left` is the flow whose domain has just ended, if one has. May set the clock and the flag in `place`, and by
    /// its hops the variables.
    virtual Choice choose(Place& place, const Flow* left) = 0;
    /// Those of the last choice, in order.
    [[nodiscard]] const std::vector<Hop>& hops() const { return hops_; }

protected:
    std::vector<Hop> hops_;
};

/// Switches among the pieces of one mode, for the kinds in which something else chooses the mode.
class PieceSwitcher : public Switcher {
public:
    /// `choose` then keeps to this mode. If the run is in it already, it keeps its piece if that can go on.
    virtual Choice enter(size_t mode, const Place& place) = 0;
    /// For when the state has jumped, so that the piece that the run was in says nothing.
    virtual void forgetPiece() = 0;
};

/// Whether a time falls on a deadline but for the error with which surfaces are located.
inline bool isAllButAt(long double time, long double deadline) {
    constexpr long double located = 1e-12L;
    return time >= deadline * (1 - located);
}

std::unique_ptr<PieceSwitcher> makePieceSwitcher(const Dynamics& dynamics, const Switcher::Options& options);
/// For arbitrary, slow and periodic switching, which time alone decides.
std::unique_ptr<Switcher> makeTimedSwitcher(const Dynamics& dynamics, const Switcher::Options& options);
std::unique_ptr<Switcher> makeStateSwitcher(const Dynamics& dynamics, const Switcher::Options& options);
std::unique_ptr<Switcher> makeGraphSwitcher(const Dynamics& dynamics, const Switcher::Options& options);
std::unique_ptr<Switcher> makeControlledSwitcher(const Dynamics& dynamics, const Switcher::Options& options);

} // namespace switchplane
