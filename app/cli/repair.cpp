#include "base/collections.h"
#include "base/input_error.h"
#include "base/text.h"
#include "command.h"
#include "formats/files.h"
#include "formats/model_file.h"

#include <CLI/CLI.hpp>

namespace switchplane {

namespace {

struct RepairOptions {
    RepairRequest request;
    std::string output;
    double seconds = 30;
};

Outcome repairModel(const LoadedModel& loaded, const RepairOptions& options) {
    if (!options.request.closeDomains && !options.request.addSliding && options.request.hysteresis.empty())
        throw InputError(say("choose a repair: --close-domains, --add-sliding or --hysteresis EPS"));
    const FileFormat* named = formatNamedBy(options.output);
    const FileFormat format = named != nullptr ? *named : formatToRead(options.output);
    loaded.protectFrom(options.output, &format);
    Job job = loaded.job(Job::Kind::Repair, options.seconds);
    job.repair = options.request;
    const Reply reply = loaded.accepted(WorkerPool(1).submit(job).get());
    const auto* unanswered = std::get_if<Unanswered>(&reply);
    if (unanswered != nullptr && unanswered->reason != solverOutOfTime())
        throw InputError(unanswered->reason);
    const RepairedModel repaired =
        unanswered != nullptr ? RepairedModel{"", false, {}, {unanswered->reason}} : std::get<RepairedModel>(reply);
    const bool isWritten = repaired.succeeded || !repaired.changes.empty();
    if (isWritten)
        writeFileAtomically(options.output, contentAs(format, readModel(repaired.text), repaired.text));
    const auto rendered = [](const std::vector<Message>& messages) {
        return mapped(messages, [](const Message& message) { return render(message); });
    };
    Outcome outcome{repaired.succeeded ? Status::Success : Status::Failure,
                    {{"repaired", repaired.succeeded},
                     {"changes", rendered(repaired.changes)},
                     {"remaining", rendered(repaired.remaining)}},
                    ""};
    for (const std::string& change : rendered(repaired.changes))
        outcome.text += change + "\n";
    for (const std::string& fault : rendered(repaired.remaining))
        outcome.text += "Remains: " + fault + "\n";
    if (unanswered != nullptr)
        outcome.text = "The repair was not finished in time. Give it more with --timeout.\n";
    else if (repaired.changes.empty())
        outcome.text += repaired.succeeded ? "Nothing needed this repair.\n" : "This repair does not apply.\n";
    if (isWritten) {
        outcome.json["output"] = options.output;
        outcome.text += "Wrote " + options.output + "\n";
    }
    return outcome;
}

} // namespace

Command repairCommand() {
    return {"repair", "Mend a model whose runs jump or get stuck", "repair sliding.toml --add-sliding -o mended.toml",
            [](CLI::App& app) -> Command::Action {
                const auto options = std::make_shared<RepairOptions>();
                app.add_option("-o,--output", options->output, "The file to write, in the format of its ending")
                    ->type_name("OUT")
                    ->required();
                app.add_flag("--close-domains", options->request.closeDomains, "Close the boundaries that runs cross");
                app.add_flag("--add-sliding", options->request.addSliding,
                             "Add Filippov's mode on attracting surfaces");
                app.add_option("--hysteresis", options->request.hysteresis, "Widen every domain by this much")
                    ->type_name("EPS");
                addTimeoutOption(app, options->seconds, "The time for the repair and its checks");
                return [options](const LoadedModel& loaded) { return repairModel(loaded, *options); };
            }};
}

} // namespace switchplane
