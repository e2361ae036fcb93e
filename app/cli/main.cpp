#include "base/collections.h"
#include "base/input_error.h"
#include "base/text.h"
#include "command.h"
#include "jobs/faults.h"
#include "platform/this_process.h"

#include <CLI/CLI.hpp>
#include <fmt/format.h>

#include <cstring>
#include <iostream>

namespace switchplane {
namespace {

void printJson(const Json& json) {
    std::cout << jsonText(json) << '\n';
}

Status reportError(const InputError& error, bool asJson) {
    showProgress("");
    const std::string place =
        error.line > 0 ? fmt::format("{}:{}:{}", error.file, error.line, error.column) : error.file;
    std::cerr << printable((place.empty() ? "switchplane-cli" : place) + ": " + error.what() + "\n" +
                           (error.excerpt.empty() ? "" : error.excerpt + "\n"));
    Json json{{"message", error.what()}};
    if (!error.file.empty())
        json["file"] = error.file;
    if (error.line > 0)
        json.update({{"line", error.line}, {"column", error.column}});
    if (asJson)
        printJson({{"error", json}});
    return Status::BadInput;
}

std::string versionText() {
    const Reply reply = WorkerPool(1).submit(Job{Job::Kind::Version}).get();
    const auto* solver = std::get_if<PlainText>(&reply);
    return "switchplane-cli " SWITCHPLANE_VERSION " with " +
           (solver != nullptr ? solver->text : "no solver: " + render(std::get<Unanswered>(reply).reason));
}

/// CLI11 takes a value such as `-0.5,0` or `-pi` for an option, unless it is joined to its own. It reads from the back.
std::vector<std::string> withValuesJoined(std::span<char*> given) {
    std::vector<std::string> arguments;
    for (const std::string argument : given) {
        const bool isValue = !arguments.empty() &&
                             contains(std::array{"--from", "--until", "--seed", "--hysteresis"}, arguments.back()) &&
                             !argument.starts_with("--") && !argument.empty();
        if (isValue)
            arguments.back() += "=" + argument;
        else
            arguments.push_back(argument);
    }
    std::ranges::reverse(arguments);
    return arguments;
}

Status runCommandLine(const std::vector<std::string>& arguments) {
    CLI::App app("Simulate and verify switched systems.", "switchplane-cli");
    app.set_version_flag("--version", versionText, "Print the versions of this program and its solver");
    app.require_subcommand(0, 1);
    Input input;
    std::map<std::string, Command::Action> actions;
    std::string examples = "Examples:";
    for (const Command& command :
         {checkCommand(), simulateCommand(), stabilityCommand(), dwellCommand(), repairCommand(), convertCommand()}) {
        CLI::App& options = *app.add_subcommand(command.name, command.summary);
        options.add_option("FILE", input.file, "A model file, or a .kyx archive")->required()->type_name("");
        actions.emplace(command.name, command.configure(options));
        options.add_option("--entry", input.entry, "The entry of a .kyx archive, from 1")->type_name("N");
        options.add_option("--set", input.settings, "Fix a parameter; repeatable")
            ->type_name("NAME=VALUE")
            ->allow_extra_args(false);
        options.add_flag("--json", input.json, "Print one JSON object");
        options.footer(std::string("Example:\n  switchplane-cli ") + command.example);
        examples += std::string("\n  switchplane-cli ") + command.example;
    }
    app.footer(examples);
    try {
        app.parse(std::vector(arguments));
        if (app.get_subcommands().empty())
            throw CLI::RequiredError("A command such as check or simulate");
        const Outcome outcome = actions.at(app.get_subcommands().front()->get_name())(LoadedModel(input));
        showProgress("");
        if (outcome.printInPieces)
            outcome.printInPieces(input.json);
        else if (input.json)
            printJson(outcome.json);
        else
            std::cout << printable(outcome.text);
        return outcome.status;
    } catch (const CLI::Success& request) {
        app.exit(request);
        return Status::Success;
    } catch (const CLI::Error& error) {
        return reportError(InputError(verbatim(std::string(error.what()) + "; see --help")),
                           contains(arguments, "--json"));
    } catch (const std::exception& exception) {
        return reportError(asInputError(exception), input.json);
    }
}

/// An answer that did not arrive, as on a full disk, must not pass for one that did.
Status onceDelivered(Status status) {
    return std::cout.flush() ? status
                             : reportError(InputError(say("cannot write the output: %1", std::strerror(errno))), false);
}

} // namespace
} // namespace switchplane

int main(int argc, char** argv) {
    using namespace switchplane;
    const std::span given = std::span(argv, static_cast<size_t>(argc)).subspan(1);
    adaptToLimits();
    endPolitelyWithoutMemory("switchplane-cli", contains(given, std::string_view("--json")));
    return static_cast<int>(onceDelivered(runCommandLine(withValuesJoined(given))));
}
