#include "base/collections.h"
#include "base/parallel.h"
#include "command.h"

#include <CLI/CLI.hpp>
#include <fmt/format.h>

namespace switchplane {

namespace {

struct CheckOptions {
    std::vector<std::string> only;
    double seconds = 10;
};

Json checkAsJson(const System& system, CheckId id, const CheckResult& result,
                 const std::vector<CheckId::Kind>& caveats) {
    Json json{{"id", checkKindNames[static_cast<size_t>(id.kind)]}};
    if (const std::string subject = subjectOf(system, id); !subject.empty())
        json[id.isCondition() ? "mode" : "name"] = subject;
    json["verdict"] = verdictNames[static_cast<size_t>(result.verdict)];
    json[result.verdict == Verdict::Unknown ? "reason" : "explanation"] = render(result.explanation);
    if (!result.witness.empty()) {
        json["witness"] = valuesOf(result.witness);
        json["witness_exact"] = exactValuesOf(result.witness);
    }
    if (result.pitfall != Pitfall::None)
        json["pitfall"] = pitfallNames[static_cast<size_t>(result.pitfall)];
    if (!result.modes.empty())
        json["modes"] = mapped(result.modes, [&](size_t mode) { return system.modes[mode].name; });
    if (result.transition) {
        const Transition& transition = system.automaton.transitions[*result.transition];
        json["transition"] = {{"index", *result.transition},
                              {"from", system.modes[transition.from].name},
                              {"to", system.modes[transition.to].name}};
    }
    if (id.kind == CheckId::Kind::Safety && result.verdict == Verdict::Refuted)
        json["evidence"] = result.run ? "simulation" : "exact";
    if (result.verdict == Verdict::Proved)
        json["confirmed"] = result.isConfirmed;
    if (result.run) {
        json["enclosed"] = result.isEnclosed;
        json["run"] = asJson(*result.run);
    }
    if (!id.isCondition() && result.verdict == Verdict::Proved)
        json["caveats"] = caveatNames(caveats);
    json["seconds"] = std::round(result.seconds * 1e6) / 1e6;
    return json;
}

std::string checkAsText(const System& system, CheckId id, const CheckResult& result,
                        const std::vector<CheckId::Kind>& caveats) {
    const std::string subject = subjectOf(system, id);
    std::string text = fmt::format("{:8} {}{}: {}\n", verdictNames[static_cast<size_t>(result.verdict)],
                                   checkKindNames[static_cast<size_t>(id.kind)], subject.empty() ? "" : " " + subject,
                                   render(result.explanation));
    if (result.verdict == Verdict::Proved && !result.isConfirmed)
        text += "         " + render(describeConfirmation(false)) + "\n";
    if (!id.isCondition() && result.verdict == Verdict::Proved)
        for (const CheckId::Kind caveat : caveats)
            text += "         " + render(describeCaveat(caveat)) + "\n";
    return text;
}

Outcome check(const LoadedModel& loaded, const CheckOptions& options) {
    const System system = withAllPieces(loaded.system());
    std::vector<CheckId> ids = checksOf(system);
    std::erase_if(ids, [&](CheckId id) {
        return !options.only.empty() && !contains(options.only, checkKindNames[static_cast<size_t>(id.kind)]);
    });
    WorkerPool pool(std::min(coreCount(), ids.size()));
    std::vector<std::future<Reply>> replies;
    // Each waiting job holds a copy of the model, so only enough wait to keep the workers busy behind a slow one.
    const auto submitUpTo = [&](size_t awaited) {
        constexpr size_t mostWaiting = 64;
        while (replies.size() < std::min(ids.size(), awaited + mostWaiting)) {
            Job job = loaded.job(Job::Kind::Check, options.seconds);
            job.check = ids[replies.size()];
            job.countsAllPieces = true;
            replies.push_back(pool.submit(job));
        }
    };
    Outcome outcome{Status::Success,
                    {{"checks", Json::array()}},
                    ids.empty() ? "There is nothing to check: add an invariant or a safety claim.\n" : ""};
    // The conditions come first, so the caveats are known by the time that they are needed.
    std::vector<std::pair<CheckId, Verdict>> verdicts;
    for (size_t i = 0; i < ids.size(); ++i) {
        submitUpTo(i);
        showProgress(fmt::format("Check {} of {}", i + 1, ids.size()));
        const auto result = resultIn<CheckResult>(loaded.accepted(replies[i].get()));
        verdicts.emplace_back(ids[i], result.verdict);
        const auto caveats = ids[i].isCondition() ? std::vector<CheckId::Kind>() : caveatsAmong(verdicts);
        outcome.json["checks"].push_back(checkAsJson(system, ids[i], result, caveats));
        outcome.text += checkAsText(system, ids[i], result, caveats);
        if (result.verdict == Verdict::Refuted)
            outcome.status = Status::Failure;
        if (result.verdict == Verdict::Unknown && outcome.status == Status::Success)
            outcome.status = Status::Undecided;
    }
    return outcome;
}

} // namespace

Command checkCommand() {
    return {"check", "Prove or refute the model's conditions, invariants and safety claims",
            "check sliding.toml --only no-stuck-states", [](CLI::App& app) -> Command::Action {
                const auto options = std::make_shared<CheckOptions>();
                app.add_option("--only", options->only, "Check only this kind; repeatable")
                    ->type_name("ID")
                    ->check(CLI::IsMember(checkKindNames))
                    ->allow_extra_args(false);
                addTimeoutOption(app, options->seconds, "The time for each check");
                return [options](const LoadedModel& loaded) { return check(loaded, *options); };
            }};
}

} // namespace switchplane
