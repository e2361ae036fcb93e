#pragma once

#include "enclose/enclose_run.h"
#include "support/safety_text.h"
#include "verify/cautious_run.h"
#include "verify/report.h"
#include "verify/unsafe_run.h"

#include <gmock/gmock.h>

namespace switchplane {

inline ExactStart firstStart(const System& system) {
    Formula initial = system.safeties[0].initial & system.assumptions();
    if (!system.flag.empty())
        initial = initial & Formula::compare(Term::named(system.clock), Signs::Zero) &
                  Formula::compare(Term::named(system.flag), Signs::Zero, 1);
    if (!system.timeName().empty())
        initial = initial & Formula::compare(Term::named(system.timeName()), Signs::Zero);
    Problem problem(symbolsOf(system), {initial});
    const Decision decision = decide(problem, {{problem.here(initial), std::nullopt}}, {.deadline = Deadline(20)});
    return {decision.witness, problem.encoding().ring(), symbolsOf(system).size()};
}

/// With a plan that the test dictates, so that no simulator stands between a false plan and the enclosure.
inline Enclosure enclosureOf(const SafetyText& text, const RunPlan& plan, const InputPlan& inputs = {}) {
    const System system = text.system();
    const ExactStart start = firstStart(system);
    ExecutionRules rules(system, system.safeties[0].safe, start);
    return encloseRun(rules, plan, Deadline(60), inputs);
}

inline std::optional<CheckResult> refutationOf(const SafetyText& text) {
    const System system = text.system();
    const Window window;
    return UnsafeRunSearch(system, system.safeties[0], window).tryRuns(12, Deadline(60));
}

inline void expectEnclosedRefutation(const SafetyText& text) {
    const auto result = refutationOf(text);
    ASSERT_TRUE(result) << text.toml();
    EXPECT_TRUE(result->isEnclosed) << text.toml();
}

/// Whether a run from (0, 0) through these states, one for each unit of time, counts as clear.
inline bool isClearRun(const SafetyText& text, const std::vector<std::pair<size_t, std::vector<Vector>>>& legs) {
    const System system = text.system();
    Trace trace{.dimension = 2};
    for (const auto& [mode, states] : legs) {
        trace.stretches.push_back({{mode}, trace.size()});
        for (const Vector& state : states) {
            trace.times.push_back(static_cast<double>(trace.size() + 1 - trace.stretches.size()));
            trace.states.insert(trace.states.end(), state.begin(), state.end());
        }
    }
    const ExactStart start = firstStart(system);
    ExecutionRules rules(system, system.safeties[0].safe, start);
    const SeenViolation end{trace.size() - 1, trace.times.back(), trace.state(trace.size() - 1)};
    const Simulator simulator(system);
    const RunRequest request;
    const Condition unsafe;
    const SuspectRun run{
        .simulator = simulator, .request = request, .trace = trace, .unsafe = unsafe, .violation = end};
    return switchesClearly(run, rules, Deadline(60)) && stepsOverNothing(run, Deadline(60));
}

} // namespace switchplane
