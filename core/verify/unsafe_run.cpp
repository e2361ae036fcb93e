#include "verify/unsafe_run.h"

#include "base/collections.h"
#include "base/input_error.h"
#include "enclose/enclose_run.h"
#include "model/hybrid_program.h"
#include "model/signal.h"
#include "verify/cautious_run.h"
#include "verify/graph_mode.h"
#include "verify/input_search.h"
#include "verify/report.h"

namespace switchplane {

namespace {

constexpr size_t mostSwitchesOfRun = 5'000;

/// The plan of a mode graph is made from its events.
Recording tracingOf(const System& system) {
    return {system.switchesByGuards() ? 2 * mostSwitchesOfRun : 0, 20'000};
}

/// The parameters at the values that the user sees, if there are any and all have one.
std::optional<Formula> atCurrentValues(const System& system) {
    const auto hasValue = [](const System::Parameter& parameter) { return parameter.value.has_value(); };
    if (system.parameters.empty() || !std::ranges::all_of(system.parameters, hasValue))
        return std::nullopt;
    return Formula::all(mapped(system.parameters, [](const System::Parameter& parameter) {
        return Formula::compare(Term::named(parameter.name), Signs::Zero, *parameter.value);
    }));
}

bool isSimulable(const ExactStart& start) {
    return allFinite(mapped(start.coordinates(), &Coordinate::value));
}

std::string signalUpTo(double time, const std::string& text, const System& system) {
    Signal signal = parseSignal(text, system);
    size_t count = 0;
    for (double start = 0; count < signal.size() && start < time; ++count)
        start += signal[count].duration;
    signal.resize(count);
    return signalText(signal, system);
}

std::string inputSignalUpTo(double time, const std::string& text) {
    std::vector<InputSegment> signal = parseInputSignal(text);
    size_t count = 1;
    for (double start = signal[0].duration; count < signal.size() && start < time; ++count)
        start += signal[count].duration;
    signal.resize(count);
    return inputSignalText(signal);
}

Message describeInput(const std::string& name, const std::string& text) {
    const std::vector<InputSegment> signal = parseInputSignal(text);
    return signal.size() == 1 ? say("The input %1 stays at %2.", name, toString(signal[0].value))
                              : say("The input %1 takes %2 values in turn.", name, signal.size());
}

Budget budgetWithin(const Deadline& deadline) {
    return {.steps = 50'000, .switches = mostSwitchesOfRun, .seconds = deadline.remaining()};
}

/// Whether the user chooses this coordinate of a start.
bool isChosen(const std::string& name, const System& system) {
    return contains(system.variables, name) || indexNamed(system.parameters, name);
}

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
    : system_(system), claim_(claim), window_(window) {
    anyValues_.initial =
        claim.initial & system.region & system.assumptions() & system.inputAssumptions() & standingFacts(system);
    if (system.switchesByGuards())
        anyValues_.initial = anyValues_.initial & startsOfGraph(system);
    // A simulated run starts with the time and the clock at 0.
    for (const std::string& name : {system.time, system.clock})
        if (!name.empty())
            anyValues_.initial = anyValues_.initial & Formula::compare(Term::named(name), Signs::Zero);
    if (const auto current = atCurrentValues(system))
        currentValues_ = Starts{.initial = anyValues_.initial & *current};
}

std::optional<ExactStart> UnsafeRunSearch::startWhere(const Formula& formula, bool wantsSimple,
                                                      const Deadline& deadline) const {
    const std::vector<std::string> symbols = symbolsOf(system_);
    Problem problem(symbols, {formula});
    const Decision decision =
        decide(problem, {{problem.here(formula), std::nullopt}},
               {.deadline = deadline.atMost(0.3), .window = window_, .wantsSimpleWitness = wantsSimple});
    if (!decision.witness)
        return std::nullopt;
    return ExactStart(decision.witness, problem.encoding().ring(), symbols.size());
}

/// Walks from a known start toward the edge of the initial set, where the worst runs tend to begin.
void UnsafeRunSearch::addStart(Starts& starts, const Deadline& deadline) {
    ExactStart start = starts.found[dice_.below(starts.found.size())];
    const Vector direction = mapped(start.coordinates(), [&](const Coordinate& part) {
        return isChosen(part.name, system_) || part.name == system_.flag ? std::round(8 * dice_.uniform() - 4) : 0.0;
    });
    for (const double stride : {8.0, 4.0, 2.0, 1.0, 0.5, 0.25, 0.125, 0.03125, 0.0078125}) {
        Term progress;
        for (size_t i = 0; i < direction.size(); ++i) {
            const Coordinate& part = start.coordinates()[i];
            progress = progress + Rational(direction[i]) * (Term::named(part.name) - simplestNear(part.value, 1e-6));
        }
        const Formula isFurther = Formula::compare(progress, Signs::NonNegative, Rational(stride));
        if (auto further = startWhere(starts.initial & isFurther, false, deadline); further && isSimulable(*further))
            start = *further;
    }
    starts.found.push_back(start);
}

RunRequest UnsafeRunSearch::requestFrom(const Vector& start, const System& fixed, size_t tried) {
    RunRequest request;
    request.from.assign(start.begin(), start.begin() + static_cast<long>(fixed.variables.size()));
    // Some models live in microseconds, and some in days.
    const double scale = std::pow(10.0, static_cast<double>(2 + tried / 7 % 5));
    double horizon = std::array{20.0, 20.0, 20.0, 200.0, 2.0, 20 * scale, 20 / scale}.at(tried % 7);
    // Inputs do most in the time that the system takes to forget them, or sooner with the help of the start.
    if (const auto memory = !fixed.inputs.empty() && tried % 2 == 0 ? memoryOf(fixed, start) : std::nullopt)
        horizon = *memory * (tried % 4 == 0 ? 1 : std::pow(10.0, -1.5 * dice_.uniform()));
    request.settings = {horizon, Sliding::Stop, std::array{Policy::Late, Policy::Random, Policy::Early}.at(tried % 3)};
    request.settings.seed = static_cast<std::int64_t>(tried);
    if (fixed.followsSignal()) {
        request.settings.policy = Policy::Late;
        // Single modes first, then short patterns repeated, which is how switching pumps energy, and long random ones.
        const size_t count = fixed.modes.size();
        const size_t length = tried < count ? 1 : std::array<size_t, 4>{2, 2, 3, 40}.at(dice_.below(4));
        const double pace = horizon / 20 * std::pow(10.0, dice_.uniform() - 0.7);
        Signal pattern;
        for (size_t i = 0, mode = tried % count; i < length;
             ++i, mode = (mode + 1 + dice_.below(std::max<size_t>(count, 2) - 1)) % count)
            pattern.push_back({mode, dwellTime(fixed) * (1 + 1e-12) + pace * (0.05 + dice_.uniform())});
        Signal signal;
        for (double time = 0; time < horizon && (length > 1 || signal.empty()); time += signal.back().duration)
            signal.push_back(pattern[signal.size() % length]);
        request.signal = signalText(signal, fixed);
    } else if (fixed.switchesByGuards() || (fixed.hasController() && !initOverwritesFlag(fixed))) {
        request.mode = fixed.modes[static_cast<size_t>(start.back()) - 1].name;
    }
    return request;
}

CheckResult UnsafeRunSearch::refutation(const ExactStart& start, const SuspectRun& run, bool isEnclosed) const {
    CheckResult result{.verdict = Verdict::Refuted, .witness = start.coordinates()};
    std::erase_if(result.witness, [&](const Coordinate& part) { return !isChosen(part.name, system_); });
    std::vector<Coordinate> end;
    for (size_t i = 0; i < system_.variables.size(); ++i)
        end.push_back({system_.variables[i], run.violation.state[i], ""});
    result.explanation = sentences(
        {say("A simulated run from %1 reaches the unsafe state %2 at time %3.", describeState(result.witness, system_),
             describeState(end, system_), run.violation.time),
         isEnclosed ? say("Rigorous error bounds confirm it.")
                    : say("Its error could not be bounded rigorously, but it survives a tighter tolerance and small "
                          "disturbances.")});
    if (run.violation.event) {
        const Event& event = run.events[*run.violation.event];
        result.transition = event.transition;
        result.explanation =
            sentences({result.explanation, say("The transition from %1 to %2 leads there.",
                                               system_.modes[event.from].name, system_.modes[event.to].name)});
    }
    result.isEnclosed = isEnclosed;
    result.run = run.request;
    if (!run.request.signal.empty())
        result.run->signal = signalUpTo(run.violation.time, run.request.signal, run.simulator.system());
    // A run that ends at the time of a transition does not take it.
    const bool keepsHorizon = run.request.settings.policy == Policy::Random || run.violation.event.has_value();
    if (!keepsHorizon)
        result.run->settings.until = run.violation.time;
    for (auto& [name, text] : result.run->inputs) {
        const std::string needed = inputSignalUpTo(run.violation.time, text);
        result.explanation = sentences({result.explanation, describeInput(name, needed)});
        if (!keepsHorizon)
            text = needed;
    }
    return result;
}

std::optional<CheckResult> UnsafeRunSearch::confirmed(const ExactStart& start, const SuspectRun& run,
                                                      const Deadline& deadline) const {
    ExecutionRules rules(system_, claim_.safe, start);
    const Enclosure enclosure =
        encloseRun(rules, planFor(run.violation, run.trace, run.events, run.simulator.system()).legs,
                   deadline.share(0.6), inputPlanOf(run.request));
    if (enclosure == Enclosure::Shown)
        return refutation(start, run, true);
    if (enclosure == Enclosure::Unfinished && !run.violation.event && switchesClearly(run, rules, deadline) &&
        stepsOverNothing(run, deadline) && survivesNudges(run, budgetWithin(deadline), deadline))
        return refutation(start, run, false);
    return std::nullopt;
}

std::optional<CheckResult> UnsafeRunSearch::tryRun(const ExactStart& start, size_t tried, const Deadline& deadline) {
    Substitution values;
    for (const Coordinate& part : start.coordinates())
        if (indexNamed(system_.parameters, part.name))
            values.emplace(part.name, start.rationals().contains(part.name) ? start.rationals().at(part.name)
                                                                            : shortestDecimal(part.value));
    const Simulator simulator(withAllValues(system_, values));
    const System& fixed = simulator.system();
    Vector state = mapped(start.coordinates(), &Coordinate::value);
    state.resize(fixed.stateNames().size());
    const RunRequest request = requestFrom(state, fixed, tried);
    const Formula unsafeSet = !substitute(claim_.safe, values);
    const Condition unsafe(unsafeSet, fixed.stateNames());
    std::optional<CheckResult> result;
    const auto play = [&](const RunRequest& played) {
        Run run = simulator.run(played, tracingOf(fixed), budgetWithin(deadline));
        std::vector<SeenViolation> violations = violationsAlong(run.trace, fixed, unsafe);
        if (const auto jump = violationAfterTransition(run, unsafe)) {
            const bool isFirst =
                std::ranges::none_of(violations, [&](const SeenViolation& other) { return other.time < jump->time; });
            insertAt(violations, isFirst ? 0 : violations.size(), *jump);
        }
        for (const SeenViolation& violation : violations) {
            const SuspectRun suspect{.simulator = simulator,
                                     .request = played,
                                     .trace = run.trace,
                                     .unsafe = unsafe,
                                     .violation = violation,
                                     .events = run.events};
            result = confirmed(start, suspect, deadline);
            if (result)
                return std::optional<Trace>();
        }
        return deadline.passed() ? std::nullopt : std::optional(std::move(run.trace));
    };
    if (fixed.inputs.empty())
        play(request);
    else
        searchInputs({.system = fixed, .unsafe = unsafeSet, .request = request, .start = state, .round = tried}, play,
                     dice_);
    return result;
}

std::optional<CheckResult> UnsafeRunSearch::tryFrom(Starts& starts, size_t count, const Deadline& deadline) {
    constexpr size_t mostStarts = 24;
    if (starts.found.empty()) {
        const auto first = startWhere(starts.initial, true, deadline);
        if (!first || !isSimulable(*first))
            return std::nullopt;
        starts.found.push_back(*first);
    }
    for (size_t i = 0; i < count && !deadline.passed(); ++i) {
        const size_t tried = starts.tried++;
        if (tried % 3 == 0 && tried > 0 && starts.found.size() < mostStarts)
            addStart(starts, deadline);
        const size_t known = starts.found.size();
        try {
            if (auto result =
                    tryRun(starts.found[known < mostStarts ? known - 1 : dice_.below(known)], tried, deadline))
                return result;
        } catch (const InputError&) {
            // These values make a divisor zero, or a term too large. Others may not.
        } catch (const TooLarge&) {
            // Likewise.
        }
    }
    return std::nullopt;
}

std::optional<CheckResult> UnsafeRunSearch::tryRuns(size_t count, const Deadline& deadline) {
    if (!currentValues_)
        return tryFrom(anyValues_, count, deadline);
    if (auto result = tryFrom(*currentValues_, count, deadline.share(0.5)))
        return result;
    auto result = tryFrom(anyValues_, count, deadline);
    if (!result)
        return std::nullopt;
    // A run at other values is harder to take in, so the current ones get a last, short chance.
    constexpr size_t lastRuns = 60;
    constexpr double lastSeconds = 0.3;
    auto better = tryFrom(*currentValues_, lastRuns, deadline.atMost(lastSeconds));
    return better ? better : result;
}

} // namespace switchplane
