#include "base/collections.h"
#include "base/parallel.h"
#include "base/text.h"
#include "command.h"
#include "formats/csv.h"
#include "formats/files.h"
#include "language/parser.h"
#include "model/resolve.h"
#include "platform/output_file.h"
#include "simulate/simulator.h"

#include <CLI/CLI.hpp>
#include <fmt/format.h>

#include <iostream>

namespace switchplane {

namespace {

struct SimulateOptions {
    std::string from, until, mode, signal, sliding, policy, rtol, atol, csv, starts;
    std::vector<std::string> inputs;
    std::optional<std::int64_t> seed;
    size_t threads = coreCount();
};

double numberOfOption(const std::string& option, const std::string& text) {
    try {
        return parseNumber(text);
    } catch (const InputError& error) {
        throw InputError(say("%1: %2", option, error.message));
    }
}

RunRequest requestOf(const Model& model, const SimulateOptions& options) {
    const bool hasStart = !options.from.empty() || !options.starts.empty();
    if (!hasStart && model.runs.empty())
        throw InputError(say("give a start with --from, since the model has no saved run"));
    RunRequest request = hasStart ? RunRequest() : model.runs.front();
    if (!options.from.empty())
        request.from =
            mapped(split(options.from, ','), [](const std::string& text) { return numberOfOption("--from", text); });
    if (!options.mode.empty())
        request.mode = options.mode;
    if (!options.signal.empty())
        request.signal = options.signal;
    for (const std::string& input : options.inputs) {
        const size_t equals = input.find('=');
        if (equals == std::string::npos)
            throw InputError(say("--input: write the input's name, its values and their durations, as d=1:0.5,-1:2"));
        request.inputs[std::string(trimmed(input.substr(0, equals)))] = input.substr(equals + 1);
    }
    const auto number = [](const char* option, const std::string& text) {
        return text.empty() ? std::nullopt : std::optional(numberOfOption(option, text));
    };
    RunSettings given{number("--until", options.until), {},          {}, number("--rtol", options.rtol),
                      number("--atol", options.atol),   options.seed};
    if (const auto index = indexOf(slidingNames, options.sliding))
        given.sliding = static_cast<Sliding>(*index);
    if (const auto index = indexOf(policyNames, options.policy))
        given.policy = static_cast<Policy>(*index);
    request.settings = given.over(request.settings).over(model.simulation);
    return request;
}

/// An unset variable of the shell must not pass for an option that was not given.
std::string namesAFile(const std::string& name) {
    return name.empty() ? "the name of the file is empty" : "";
}

std::vector<Vector> startsIn(const std::string& file, const System& system) {
    try {
        return readStarts(readTextFile(file), system.variables);
    } catch (InputError& error) {
        error.file = file;
        throw;
    }
}

Json stateAsJson(const Vector& state, const System& system) {
    Json json;
    // JSON has no infinity, and null would break a script that expects a number.
    constexpr double largest = std::numeric_limits<double>::max();
    for (size_t i = 0; i < system.variables.size(); ++i)
        json[system.variables[i]] = std::clamp(state[i], -largest, largest);
    return json;
}

Json runAsJson(const Run& run, const System& system) {
    Json json{{"reason", nameOf(run.ending)},
              {"time", run.time},
              {"state", stateAsJson(run.state, system)},
              {"mode", run.motion ? Json(nameOf(run.motion->mode, run.motion->piece, system)) : Json()},
              {"switches", run.switches}};
    if (run.ending == Ending::Stuck)
        json["cause"] = nameOf(run.cause);
    if (run.motion && run.motion->slidingAgainst)
        json["sliding_against"] = nameOf(*run.motion->slidingAgainst, run.motion->pieceAgainst, system);
    json["explanation"] = render(describeEnding(run));
    return json;
}

std::string stateAsText(const Vector& state, const System& system) {
    std::vector<std::string> parts;
    for (size_t i = 0; i < system.variables.size(); ++i)
        parts.push_back(fmt::format("{} = {:.9g}", system.variables[i], state[i] + 0.0));
    return joined(parts, ", ");
}

std::string runAsText(const Run& run, const System& system) {
    return fmt::format("{} State: {}. Mode: {}. Switches: {}.\n", render(describeEnding(run)),
                       stateAsText(run.state, system), run.motion ? nameOf(*run.motion, system) : "none", run.switches);
}

Outcome describeOne(const Run& run, const System& system) {
    constexpr size_t mostLines = 40;
    Outcome outcome{Status::Success, runAsJson(run, system), ""};
    Json& events = outcome.json["events"] = Json::array();
    for (const Event& event : run.events) {
        const std::string from = nameOf(event.from, event.fromPiece, system);
        const std::string to = nameOf(event.to, event.toPiece, system);
        events.push_back({{"kind", nameOf(event.kind)},
                          {"time", event.time},
                          {"from", from},
                          {"to", to},
                          {"state", stateAsJson(event.state, system)}});
        const bool jumps = !event.before.empty() && variablesDiffer(event.before, event.state, system.variables.size());
        if (!event.before.empty())
            events.back()["before"] = stateAsJson(event.before, system);
        if (event.transition)
            events.back()["transition"] = *event.transition;
        if (events.size() <= mostLines)
            outcome.text += fmt::format("t = {:<12.9g} {} {} -> {} at {}{}\n", event.time, nameOf(event.kind), from, to,
                                        jumps ? stateAsText(event.before, system) + ", reset to " : "",
                                        stateAsText(event.state, system));
    }
    if (events.size() > mostLines)
        outcome.text +=
            fmt::format("and {} more events; --json lists {}\n", events.size() + run.omittedEvents - mostLines,
                        run.omittedEvents == 0 ? "them" : fmt::format("the first {}", events.size()));
    if (run.omittedEvents > 0)
        outcome.json["events_omitted"] = run.omittedEvents;
    outcome.text += runAsText(run, system);
    return outcome;
}

Outcome describeMany(std::vector<Run> ends, const System& system) {
    return {.printInPieces = [runs = std::move(ends), system](bool asJson) {
        std::cout << (asJson ? R"({"runs":[)" : "");
        for (const Run& run : runs) {
            if (asJson)
                std::cout << (&run == runs.data() ? "" : ",") << jsonText(runAsJson(run, system));
            else
                std::cout << printable(runAsText(run, system));
        }
        std::cout << (asJson ? "]}\n" : "");
    }};
}

/// The runs without their traces. Those go to the CSV file batch by batch, so that memory does not grow with it.
std::vector<Run> runAll(const Simulator& simulator, const RunRequest& request, const std::vector<Vector>& starts,
                        const System& system, const SimulateOptions& options) {
    constexpr size_t pointsInAll = 1'000'000;
    constexpr size_t leastPointsEach = 500;
    // About 15 MB of rows, and enough runs to keep the threads evenly busy.
    constexpr size_t pointsInBatch = 200'000;
    const bool isNumbered = starts.size() > 1;
    // More threads than cores would only cost memory.
    const size_t threads = std::min(options.threads, coreCount());
    Recording recording{.mostEvents = options.starts.empty() ? Recording().mostEvents : 0, .listsJumps = false};
    size_t batch = starts.size();
    std::optional<OutputFile> csv;
    if (!options.csv.empty()) {
        recording.mostPoints = std::max(pointsInAll / starts.size(), leastPointsEach);
        batch = std::max(pointsInBatch / recording.mostPoints, threads);
        csv.emplace(options.csv).write(runsCsvHeader(system, isNumbered));
    }
    std::vector<Run> runs(starts.size());
    for (size_t first = 0; first < starts.size(); first += batch) {
        const size_t count = std::min(batch, starts.size() - first);
        std::vector<std::string> rows(csv ? count : 0);
        parallelFor(count, threads, [&](size_t inBatch) {
            const size_t i = first + inBatch;
            if (i % 500 == 499)
                showProgress(fmt::format("Run {} of {}", i + 1, starts.size()));
            runs[i] =
                simulator.run({starts[i], request.mode, request.signal, request.settings, request.inputs}, recording);
            if (csv)
                rows[inBatch] = runCsvRows(runs[i], system, isNumbered ? std::optional(i + 1) : std::nullopt);
            runs[i].trace = Trace();
        });
        for (const std::string& ofOneRun : rows)
            csv->write(ofOneRun);
    }
    if (csv)
        csv->finish();
    return runs;
}

Outcome simulate(const LoadedModel& loaded, const SimulateOptions& options) {
    loaded.protectFrom(options.csv);
    refuseToReplace(options.starts, options.csv);
    const System& system = loaded.system();
    RunRequest request = requestOf(loaded.model(), options);
    const bool isMany = !options.starts.empty();
    const std::vector<Vector> starts = isMany ? startsIn(options.starts, system) : std::vector<Vector>{request.from};
    request.from = starts.front();
    std::optional<Simulator> simulator;
    try {
        simulator.emplace(system);
    } catch (const InputError& error) {
        loaded.fail(error);
    }
    try {
        validateRun(request, system);
    } catch (const InputError& error) {
        const std::string option = error.field.starts_with(".inputs") ? "input" : error.field.substr(1);
        throw InputError(say("%1: %2", "--" + option, error.message));
    }
    std::vector<Run> runs = runAll(*simulator, request, starts, system, options);
    return isMany ? describeMany(std::move(runs), system) : describeOne(runs.front(), system);
}

} // namespace

Command simulateCommand() {
    return {
        "simulate", "Follow one run, or many", "simulate sliding.toml --from 2,0 --until 5 --sliding filippov",
        [](CLI::App& app) -> Command::Action {
            const auto options = std::make_shared<SimulateOptions>();
            auto* from = app.add_option("--from", options->from, "The start; by default that of the first saved run")
                             ->type_name("X,Y,...");
            app.add_option("--until", options->until, "The last time (10); negative to run backward")->type_name("T");
            app.add_option("--mode", options->mode, "The first mode")->type_name("NAME");
            app.add_option("--signal", options->signal, "Modes and their durations; the last mode runs on")
                ->type_name("A:1.5,B:2");
            app.add_option("--input", options->inputs, "Values of an input and their durations; the last runs on")
                ->type_name("d=1:0.5,-1:2")
                ->allow_extra_args(false);
            app.add_option("--seed", options->seed, "For random signals and the random policy")->type_name("N");
            app.add_option("--sliding", options->sliding, "What to do on an attracting surface")
                ->transform(CLI::IsMember(slidingNames, CLI::ignore_case));
            app.add_option("--policy", options->policy, "When to leave a mode that could go on")
                ->transform(CLI::IsMember(policyNames, CLI::ignore_case));
            app.add_option("--rtol", options->rtol, "The relative tolerance (1e-8)")->type_name("R");
            app.add_option("--atol", options->atol, "The absolute tolerance; by default it follows --rtol")
                ->type_name("A");
            app.add_option("--csv", options->csv, "Write time, state, inputs and mode to this file")
                ->type_name("OUT")
                ->check(namesAFile);
            app.add_option("--starts", options->starts, "Run from each row of this table")
                ->check(namesAFile)
                ->type_name("CSV")
                ->excludes(from);
            app.add_option("--threads", options->threads, "For --starts; by default and at most, all cores")
                ->type_name("N")
                ->check(CLI::Range(1, 4096).description(""));
            return [options](const LoadedModel& loaded) { return simulate(loaded, *options); };
        }};
}

} // namespace switchplane
