// The commands `stability` and `dwell`, which share the form of their certificates.
#include "base/collections.h"
#include "base/text.h"
#include "command.h"

#include <CLI/CLI.hpp>
#include <fmt/format.h>

namespace switchplane {

namespace {

void reportStep(const Message& step) {
    showProgress(render(step));
}

void addConfirmation(Outcome& outcome, bool isConfirmed) {
    outcome.json["confirmed"] = isConfirmed;
    if (!isConfirmed)
        outcome.text += render(describeConfirmation(false)) + "\n";
}

template <class Result>
void addCertificate(Outcome& outcome, const Result& result, const System& system) {
    Json& certificate = outcome.json["certificate"] = Json::object();
    for (size_t mode = 0; mode < result.functions.size(); ++mode) {
        certificate["lyapunov"][system.modes[mode].name] = result.functions[mode];
        outcome.text += fmt::format("V for {}: {}\n", system.modes[mode].name, result.functions[mode]);
    }
    if (!result.signal.empty())
        certificate["signal"] = result.signal;
    if (result.run)
        certificate["run"] = asJson(*result.run);
    if (result.onlyAt.empty())
        return;
    outcome.json["parameters"] = valuesOf(result.onlyAt);
    outcome.text +=
        "This is for " +
        joined(mapped(result.onlyAt, [](const Coordinate& value) { return value.name + " = " + value.exact; }), ", ") +
        " only.\n";
}

std::vector<CheckId::Kind> caveatsOf(const LoadedModel& loaded, double seconds) {
    WorkerPool pool(1);
    const Deadline deadline(seconds);
    std::vector<std::pair<CheckId, Verdict>> verdicts;
    for (const CheckId id : checksOf(loaded.system())) {
        Job job = loaded.job(Job::Kind::Check, deadline.share(0.5).remaining());
        job.check = id;
        if (id.isCondition())
            verdicts.emplace_back(id, resultIn<CheckResult>(pool.submit(job).get()).verdict);
    }
    return caveatsAmong(verdicts);
}

Outcome stability(const LoadedModel& loaded, double seconds) {
    WorkerPool pool(1);
    auto reply = pool.submit(loaded.job(Job::Kind::Stability, seconds), reportStep);
    const auto caveats = caveatsOf(loaded, seconds);
    const auto result = resultIn<StabilityResult>(loaded.accepted(reply.get()));
    const std::string& verdict = stabilityNames[static_cast<size_t>(result.verdict)];
    const std::string scope = result.isGlobal ? "global" : "local";
    const bool isAsymptotic = result.verdict == Stability::AsymptoticallyStable;
    Outcome outcome{
        std::array{Status::Success, Status::Success, Status::Failure, Status::Undecided}.at(
            static_cast<size_t>(result.verdict)),
        {{"verdict", verdict}},
        fmt::format("{}{}: {}\n", verdict, isAsymptotic ? " (" + scope + ")" : "", render(result.explanation))};
    if (isAsymptotic)
        outcome.json["scope"] = scope;
    outcome.json[result.verdict == Stability::Unknown ? "reason" : "explanation"] = render(result.explanation);
    if (result.verdict != Stability::Unknown)
        addConfirmation(outcome, result.isConfirmed);
    if (result.candidate) {
        outcome.json["candidate"] = verdictNames[static_cast<size_t>(result.candidate->verdict)];
        outcome.json["candidate_explanation"] = render(result.candidate->explanation);
        if (!result.candidate->witness.empty())
            outcome.json["witness"] = valuesOf(result.candidate->witness);
        outcome.text += render(result.candidate->explanation) + "\n";
    }
    outcome.json["caveats"] = caveatNames(caveats);
    if (outcome.status == Status::Success)
        for (const CheckId::Kind caveat : caveats)
            outcome.text += render(describeCaveat(caveat)) + "\n";
    addCertificate(outcome, result, loaded.system());
    if (!result.method.empty())
        outcome.json["certificate"]["method"] = result.method;
    if (!result.cycle.empty())
        outcome.json["certificate"]["transitions"] = result.cycle;
    for (const Range& periods : result.stabilisingPeriods) {
        outcome.json["stabilising_periods"].push_back({periods.low, periods.high});
        outcome.text +=
            fmt::format("In floating point, periods from {:.4g} to {:.4g} stabilise.\n", periods.low, periods.high);
    }
    return outcome;
}

Outcome dwell(const LoadedModel& loaded, double seconds) {
    const auto result = resultIn<DwellResult>(
        loaded.accepted(WorkerPool(1).submit(loaded.job(Job::Kind::Dwell, seconds), reportStep).get()));
    Outcome outcome{result.stableAbove || result.unstableBelow ? Status::Success : Status::Undecided, Json::object(),
                    render(result.explanation) + "\n"};
    if (result.stableAbove) {
        outcome.json["stable_above"] = *result.stableAbove;
        addConfirmation(outcome, result.isConfirmed);
    }
    if (result.unstableBelow)
        outcome.json["unstable_below"] = *result.unstableBelow;
    if (result.hasUnstableMode)
        outcome.json["unstable_mode"] = true;
    outcome.json[outcome.status == Status::Success ? "explanation" : "reason"] = render(result.explanation);
    addCertificate(outcome, result, loaded.system());
    return outcome;
}

template <Outcome (*Analyse)(const LoadedModel&, double)>
Command::Action withTimeout(CLI::App& app) {
    const auto seconds = std::make_shared<double>(30);
    addTimeoutOption(app, *seconds, "The time for the whole analysis");
    return [seconds](const LoadedModel& loaded) { return Analyse(loaded, *seconds); };
}

} // namespace

Command stabilityCommand() {
    return {"stability", "Decide whether the origin is stable", "stability spirals-quadrants.toml",
            withTimeout<stability>};
}

Command dwellCommand() {
    return {"dwell", "Bound the dwell time that makes linear modes stable", "dwell spirals-slow.toml --json",
            withTimeout<dwell>};
}

} // namespace switchplane
