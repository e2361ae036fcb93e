#include "verify/unsafe_run.h"

#include "base/collections.h"
#include "model/hybrid_program.h"
#include "model/signal.h"
#include "verify/report.h"

namespace switchplane {

namespace {

constexpr Recording traced{0, 20'000};

/// Judges one run by others that differ from it in what it cannot control: rounding of the start, and the tolerance.
class Confirmation {
public:
    Confirmation(const Simulator& simulator, const Formula& safe, const RunRequest& request, const Budget& budget)
        : simulator_(simulator), unsafe_(!safe, simulator.system().stateNames()), request_(request), budget_(budget),
          run_(simulator.run(request, traced, budget)) {}

    [[nodiscard]] const Trace& trace() const { return run_.trace; }

    /// A point of the trace that is surely unsafe.
    [[nodiscard]] std::optional<size_t> unsafePoint() const {
        // A deep excursion is the easiest to confirm, so wide margins come first.
        for (const double margin : {1e-2, 1e-4, 1e-6}) {
            Vector peak(trace().dimension);
            for (size_t point = 0; point < trace().size(); ++point) {
                const Vector state = trace().state(point);
                for (size_t i = 0; i < peak.size(); ++i)
                    peak[i] = std::max(peak[i], std::abs(state[i]));
                if (!isUnsafeAround(state, mapped(peak, [&](double size) { return margin * size; })))
                    continue;
                if (survivesDisturbance(point, peak))
                    return point;
                break;
            }
        }
        return std::nullopt;
    }

private:
    [[nodiscard]] bool isUnsafeAround(const Vector& state, const Vector& radius) const {
        std::vector<Interval> box;
        for (size_t i = 0; i < state.size(); ++i)
            box.push_back(Interval::around(state[i], radius[i]));
        if (!simulator_.system().flag.empty())
            box.back() = state.back();
        return allFinite(state) && unsafe_.mustHoldIn(box);
    }

    [[nodiscard]] std::optional<Vector> stateAt(RunRequest request, double time) const {
        // Random switching takes its pace from the horizon, which must then stay.
        const bool keepsHorizon = request.settings.policy == Policy::Random;
        if (!keepsHorizon)
            request.settings.until = time;
        const Run run = simulator_.run(request, traced, budget_);
        if (run.time < time * (1 - 1e-7) || run.trace.size() == 0)
            return run.time == 0 ? std::nullopt : std::optional(Vector(run.state.size(), infinity));
        return keepsHorizon ? run.trace.stateAt(time) : run.state;
    }

    [[nodiscard]] bool survivesDisturbance(size_t point, const Vector& peak) const {
        const size_t variables = request_.from.size();
        const double time = trace().times[point];
        RunRequest finer = request_;
        finer.settings.rtol = 1e-11;
        const auto precise = stateAt(finer, time);
        if (!precise)
            return false;
        std::vector<Vector> outcomes{*precise};
        for (size_t i = 0; i < 2 * variables; ++i) {
            RunRequest moved = finer;
            moved.from[i / 2] +=
                (i % 2 == 0 ? 1e-11 : -1e-11) * (std::abs(moved.from[i / 2]) + 1e-3 * norm(request_.from));
            // A start on the edge of a domain cannot be moved both ways.
            if (const auto outcome = stateAt(moved, time))
                outcomes.push_back(*outcome);
        }
        Vector radius = mapped(peak, [](double size) { return 1e-7 * size; });
        for (const Vector& outcome : outcomes)
            for (size_t i = 0; i < variables; ++i)
                radius[i] = std::max(radius[i], 10 * std::abs(outcome[i] - trace().at(point, i)));
        return std::ranges::all_of(outcomes, [&](const Vector& outcome) { return isUnsafeAround(outcome, radius); });
    }

    const Simulator& simulator_;
    Condition unsafe_;
    const RunRequest& request_;
    const Budget& budget_;
    Run run_;
};

/// Whether the value of the flag before `init` has no effect.
bool initOverwritesFlag(const System& system) {
    return std::ranges::all_of(pathsThrough(loopShape(system).init), [&](const ProgramPath& path) {
        const auto reads = [&](const auto& assignment) { return namesIn(assignment.second).contains(system.flag); };
        return path.assigned.contains(system.flag) && !namesIn(path.condition).contains(system.flag) &&
               std::ranges::none_of(path.assigned, reads);
    });
}

} // namespace

UnsafeRunSearch::UnsafeRunSearch(const System& system, const System::Safety& claim, const Window& window)
    : system_(system), claim_(claim), window_(window),
      initial_(claim.initial & system.region & system.assumptions() & standingFacts(system)) {
    // A simulated run starts with the clock at 0.
    if (!system.clock.empty())
        initial_ = initial_ & Formula::compare(Term::named(system.clock), Signs::Zero);
}

std::optional<UnsafeRunSearch::Start> UnsafeRunSearch::startWhere(const Formula& wish, const Deadline& deadline) const {
    const Decision decision =
        decideFormula(initial_ & wish, symbolsOf(system_), {deadline.atMost(0.3), window_, nullptr, wish.isTrue()});
    return decision.witness ? std::optional(resultOf(decision, system_).witness) : std::nullopt;
}

/// Walks from a known start toward the edge of the initial set, where the worst runs tend to begin.
void UnsafeRunSearch::addStart(const Deadline& deadline) {
    Start start = starts_[dice_.below(starts_.size())];
    const Vector direction = mapped(start, [&](const Coordinate& part) {
        return part.name == system_.clock ? 0.0 : std::round(8 * dice_.uniform() - 4);
    });
    for (const double stride : {8.0, 4.0, 2.0, 1.0, 0.5, 0.25, 0.125, 0.03125, 0.0078125}) {
        Term progress;
        for (size_t i = 0; i < start.size(); ++i)
            progress =
                progress + Rational(direction[i]) * (Term::named(start[i].name) - simplestNear(start[i].value, 1e-6));
        if (auto further = startWhere(Formula::compare(progress, Signs::NonNegative, Rational(stride)), deadline))
            start = *further;
    }
    starts_.push_back(start);
}

RunRequest UnsafeRunSearch::requestFrom(const Start& start, const System& fixed) {
    RunRequest request;
    for (size_t i = 0; i < fixed.variables.size(); ++i)
        request.from.push_back(start[i].value);
    // Some models live in microseconds, and some in days.
    const double scale = std::pow(10.0, static_cast<double>(2 + tried_ / 7 % 5));
    const double horizon = std::array{20.0, 20.0, 20.0, 200.0, 2.0, 20 * scale, 20 / scale}.at(tried_ % 7);
    request.settings = {horizon, Sliding::Stop, std::array{Policy::Late, Policy::Random, Policy::Early}.at(tried_ % 3)};
    request.settings.seed = static_cast<std::int64_t>(tried_);
    if (fixed.is<ArbitrarySwitching>() || fixed.is<SlowSwitching>()) {
        request.settings.policy = Policy::Late;
        // Single modes first, then short patterns repeated, which is how switching pumps energy, and long random ones.
        const size_t count = fixed.modes.size();
        const size_t length = tried_ < count ? 1 : std::array<size_t, 4>{2, 2, 3, 40}.at(dice_.below(4));
        const double pace = horizon / 20 * std::pow(10.0, dice_.uniform() - 0.7);
        Signal pattern;
        for (size_t i = 0, mode = tried_ % count; i < length;
             ++i, mode = (mode + 1 + dice_.below(std::max<size_t>(count, 2) - 1)) % count)
            pattern.push_back({mode, dwellTime(fixed) * (1 + 1e-12) + pace * (0.05 + dice_.uniform())});
        Signal signal;
        for (double time = 0; time < horizon && (length > 1 || signal.empty()); time += signal.back().duration)
            signal.push_back(pattern[signal.size() % length]);
        request.signal = signalText(signal, fixed);
    } else if (fixed.is<ControlledSwitching>() && !initOverwritesFlag(fixed)) {
        request.mode = fixed.modes[static_cast<size_t>(start[fixed.variables.size() + 1].value) - 1].name;
    }
    return request;
}

std::optional<CheckResult> UnsafeRunSearch::tryRun(const Start& start, const Deadline& deadline) {
    Substitution values;
    for (const Coordinate& part : start)
        if (indexNamed(system_.parameters, part.name))
            values.emplace(part.name, simplestNear(part.value, 1e-15 * std::abs(part.value)));
    const Simulator simulator(withAllValues(system_, values));
    const RunRequest request = requestFrom(start, simulator.system());
    const Budget budget{50'000, 5'000, deadline.remaining()};
    const Confirmation confirmation(simulator, substitute(claim_.safe, values), request, budget);
    const auto point = confirmation.unsafePoint();
    if (!point)
        return std::nullopt;
    CheckResult result{Verdict::Refuted, {}, start};
    std::erase_if(result.witness,
                  [&](const Coordinate& part) { return part.name == system_.clock || part.name == system_.flag; });
    Start end;
    for (size_t i = 0; i < system_.variables.size(); ++i)
        end.push_back({system_.variables[i], confirmation.trace().at(*point, i), ""});
    const double time = confirmation.trace().times[*point];
    result.explanation = say("A simulated run from %1 reaches the unsafe state %2 at time %3.",
                             describeState(result.witness, system_), describeState(end, system_), time);
    result.run = request;
    if (request.settings.policy != Policy::Random)
        result.run->settings.until = time;
    return result;
}

std::optional<CheckResult> UnsafeRunSearch::tryRuns(size_t count, const Deadline& deadline) {
    constexpr size_t mostStarts = 24;
    if (starts_.empty()) {
        const auto first = startWhere(Formula(true), deadline);
        if (!first)
            return std::nullopt;
        starts_.push_back(*first);
    }
    for (size_t i = 0; i < count && !deadline.passed(); ++i, ++tried_) {
        const bool isNew = tried_ % 3 == 0 && tried_ > 0 && starts_.size() < mostStarts;
        if (isNew)
            addStart(deadline);
        if (auto result =
                tryRun(starts_.size() < mostStarts ? starts_.back() : starts_[dice_.below(starts_.size())], deadline))
            return result;
    }
    return std::nullopt;
}

} // namespace switchplane
