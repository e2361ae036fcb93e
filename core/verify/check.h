#pragma once

#include "decide/decide.h"
#include "model/system.h"

namespace switchplane {

struct CheckId {
    enum class Kind { Coverage, NoJumps, NoStuckStates, Invariant, Safety };
    Kind kind = Kind::Coverage;
    /// Of the mode, the invariant or the safety claim.
    size_t index = 0;

    /// One of ①, ② and ③.
    [[nodiscard]] bool isCondition() const { return kind <= Kind::NoStuckStates; }
    auto operator<=>(const CheckId&) const = default;
};

/// As the command line spells the kinds, the verdicts and the pitfalls, in their order.
inline const std::vector<std::string> checkKindNames{"coverage", "no-jumps", "no-stuck-states", "invariant", "safety"};
inline const std::vector<std::string> verdictNames{"proved", "refuted", "unknown"};
inline const std::vector<std::string> pitfallNames{"", "gap", "open-boundary", "sliding-surface", "dead-end"};

enum class Pitfall { None, Gap, OpenBoundary, SlidingSurface, DeadEnd };

struct CheckResult {
    Verdict verdict = Verdict::Unknown;
    /// For an unknown verdict, the reason.
    Message explanation;
    std::vector<Coordinate> witness;
    Pitfall pitfall = Pitfall::None;
    /// The modes that the explanation speaks of.
    std::vector<size_t> modes;
    /// The simulated run that a refutation rests on, if it does.
    std::optional<RunRequest> run;
    /// What was decided, and the Lie derivatives that it took.
    std::vector<Message> details;
    double seconds = 0;
    /// If proved: whether a second method agrees with Z3 on all that the proof rests on, or none was needed.
    bool isConfirmed = false;
    /// If refuted by a run: whether the run was enclosed rigorously.
    bool isEnclosed = false;
    /// If proved: what that rests on. These stay in the worker.
    std::vector<Proof> proofs;
    /// In a mode graph: the transition that fails, by its place in `Automaton::transitions`.
    std::optional<size_t> transition;
};

/// The checks that apply to a system, in the order in which they are reported.
std::vector<CheckId> checksOf(const System& system);
/// The name of the mode or the claim; empty for ①, and for ③ unless that is checked for each mode of a graph.
std::string subjectOf(const System& system, CheckId id);
/// Equal for two systems only if the check has the same result on both.
std::string fingerprint(const System& system, CheckId id);
/// The conditions among `results` that are not proved, each kind once.
std::vector<CheckId::Kind> caveatsAmong(const std::vector<std::pair<CheckId, Verdict>>& results);
Message describeCaveat(CheckId::Kind kind);
Message describeConfirmation(bool isConfirmed);
/// What the view shows of each variable.
Window windowOf(const Model& model);

/// Told each result that stands if no later one comes, since the work may have to be ended from outside.
template <class Result>
using InterimListener = std::function<void(const Result&)>;

/// As `runCheck`, but a proof is still Z3's word alone.
CheckResult runFirstCheck(const System& system, CheckId id, const Effort& effort);
/// Runs the solver, so it belongs in a worker process. Throws InputError if no parameter values meet the assumptions.
CheckResult runCheck(
    const System& system, CheckId id, const Effort& effort,
    const InterimListener<CheckResult>& interim = [](const CheckResult&) {});
/// Throws that InputError, or gives the reason why it cannot tell.
std::optional<Message> requireSatisfiableAssumptions(const System& system, const Effort& effort);

} // namespace switchplane
