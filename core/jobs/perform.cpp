#include "jobs/perform.h"

#include "base/input_error.h"
#include "decide/smtlib.h"
#include "decide/solver.h"
#include "formats/model_file.h"
#include "model/resolve.h"

#include <fmt/format.h>

namespace switchplane {

namespace {

struct ReadModel {
    std::string text;
    bool hasAllPieces = false;
    Model model;
    System system;
};

/// The checks of one model come one after another, so the last model is kept.
const ReadModel& modelIn(const Job& job) {
    static ReadModel last;
    if (last.text != job.model || last.hasAllPieces != job.countsAllPieces) {
        const Model model = readModel(job.model);
        const System system = resolve(model);
        last = {job.model, job.countsAllPieces, model,
                withFixedValues(job.countsAllPieces ? withAllPieces(system) : system)};
    }
    return last;
}

std::string obligationsOf(const System& system, const Deadline& deadline) {
    std::string script = smtLibComment(
        "Each query asks for a state at which a check fails. Its status is the answer that the verdict rests on.");
    for (const CheckId id : checksOf(system)) {
        std::vector<Query> queries;
        const CheckResult result = runCheck(system, id, {deadline.share(0.5), {}, &queries});
        script +=
            "\n" + smtLibComment(fmt::format("{} {}: {}", checkKindNames[static_cast<size_t>(id.kind)],
                                             subjectOf(system, id), verdictNames[static_cast<size_t>(result.verdict)]));
        if (result.verdict == Verdict::Unknown || result.run) {
            script += smtLibComment("No query: " + render(result.explanation));
            continue;
        }
        if (result.verdict == Verdict::Refuted)
            queries = {queries.back()};
        else
            std::erase_if(queries, [](const Query& query) { return query.isSatisfiable; });
        if (queries.empty())
            queries.push_back({Formula(false), false});
        script += smtLibOf(queries).value_or(smtLibComment("No query: the obligation is not polynomial."));
    }
    return script;
}

Reply performOn(const ReadModel& read, const Job& job, const ReplyListener& onTheWay) {
    const auto progress = [&](const Message& step) { onTheWay(Progress{step}); };
    const auto interim = [&](const Reply& reply) { onTheWay(Interim{encodeReply(reply)}); };
    std::vector<Query> queries;
    const Effort effort{Deadline(job.seconds), windowOf(read.model), job.isForWindow ? &queries : nullptr};
    switch (job.kind) {
    case Job::Kind::Check:
        return job.wantsConfirmation ? runCheck(read.system, job.check, effort, interim)
                                     : runFirstCheck(read.system, job.check, effort);
    // These two keep some time back, since one call of DSDP cannot be interrupted.
    case Job::Kind::Stability:
        return analyseStability(read.system, {effort.deadline.share(0.9), job.isForWindow ? effort.window : Window()},
                                progress, interim);
    case Job::Kind::Dwell: return boundDwellTime(read.system, effort.deadline.share(0.85), progress, interim);
    case Job::Kind::Repair: {
        const Repair repaired = repair(read.model, job.repair, {effort.deadline, effort.window});
        return RepairedModel{writeModel(repaired.model, read.text), repaired.succeeded, repaired.changes,
                             repaired.remaining};
    }
    case Job::Kind::SmtLib:
    case Job::Kind::Version: break;
    }
    return PlainText{obligationsOf(read.system, effort.deadline)};
}

} // namespace

Reply perform(const Job& job, const ReplyListener& onTheWay) {
    try {
        return job.kind == Job::Kind::Version ? PlainText{solverVersion()} : performOn(modelIn(job), job, onTheWay);
    } catch (const InputError& error) {
        return Refusal{error.message, error.field};
    } catch (const TooLarge&) {
        return Unanswered{say("A term is too large to expand.")};
    } catch (const std::bad_alloc&) {
        return Unanswered{say("The solver stopped unexpectedly, perhaps at its memory limit.")};
    }
}

} // namespace switchplane
