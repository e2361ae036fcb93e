#include "command.h"

#include "base/collections.h"
#include "base/text.h"
#include "formats/files.h"
#include "formats/model_file.h"
#include "language/lexer.h"
#include "model/edits.h"
#include "model/resolve.h"
#include "platform/this_process.h"

#include <CLI/CLI.hpp>

#include <iostream>

namespace switchplane {

namespace {

InputError errorOf(const Refusal& refusal) {
    InputError error(refusal.cause);
    error.field = refusal.field;
    return error;
}

} // namespace

LoadedModel::LoadedModel(const Input& input) : file_(input.file) {
    try {
        const std::string content = readTextFile(file_);
        const FileFormat format = formatToRead(file_);
        if (input.entry && format.entryNames == nullptr)
            throw InputError(say("--entry applies to .kyx archives only"));
        model_ = format.read(content, input.entry);
        original_ = format.isOwn() ? content : "";
    } catch (InputError& error) {
        error.file = file_;
        throw;
    }
    for (const std::string& setting : input.settings) {
        const size_t equals = setting.find('=');
        try {
            if (equals == std::string::npos || trimmed(setting.substr(equals + 1)).empty())
                throw InputError(say("write NAME=VALUE"));
            model_ = withFixedParameter(model_, asName(setting.substr(0, equals)).value_or(setting.substr(0, equals)),
                                        setting.substr(equals + 1));
            if (&setting == &input.settings.back())
                resolve(model_);
        } catch (const InputError& error) {
            throw InputError(say("%1: %2", "--set " + setting, error.message));
        }
    }
    system_ = resolve(model_);
    text_ = input.settings.empty() && !original_.empty() ? original_ : writeModel(model_, original_);
}

void LoadedModel::fail(InputError error) const {
    error.file = file_;
    if (!original_.empty() && !error.field.empty())
        locateInModelText(error, original_);
    throw InputError(error);
}

Reply LoadedModel::accepted(Reply reply) const {
    if (const auto* refusal = std::get_if<Refusal>(&reply))
        fail(errorOf(*refusal));
    if (const auto* none = std::get_if<Unanswered>(&reply); none != nullptr && none->reason == solverWithoutRoom())
        throw InputError(none->reason);
    return reply;
}

void LoadedModel::protectFrom(const std::string& output, const FileFormat* format) const {
    if (format == nullptr || !format->isOwn() || !formatToRead(file_).isOwn())
        refuseToReplace(file_, output);
}

std::string contentAs(const FileFormat& format, const Model& model, const std::string& text) {
    if (format.isOwn())
        return text;
    if (format.write != nullptr)
        return format.write(model);
    const Reply reply = WorkerPool(1).submit({.kind = Job::Kind::SmtLib, .model = text, .seconds = 60}).get();
    if (const auto* unanswered = std::get_if<Unanswered>(&reply))
        throw InputError(unanswered->reason);
    if (const auto* refusal = std::get_if<Refusal>(&reply))
        throw errorOf(*refusal);
    return std::get<PlainText>(reply).text;
}

std::string jsonText(const Json& json) {
    return json.dump(-1, ' ', false, Json::error_handler_t::replace);
}

std::string printable(const std::string& text) {
    std::u32string letters = decodeUtf8(text);
    std::ranges::replace_if(
        letters, [](char32_t letter) { return letter != '\n' && isControl(letter); }, U' ');
    return encodeUtf8(letters);
}

void showProgress(const std::string& text) {
    if (errorsGoToTerminal())
        std::cerr << "\r\033[K" + text << std::flush;
}

void addTimeoutOption(CLI::App& options, double& seconds, const std::string& description) {
    options.add_option("--timeout", seconds, description)
        ->type_name("SECONDS")
        ->capture_default_str()
        ->check([](const std::string& text) {
            return std::strtod(text.c_str(), nullptr) > 0 ? std::string() : "give a positive number of seconds";
        });
}

Json valuesOf(const std::vector<Coordinate>& coordinates) {
    Json values = Json::object();
    for (const Coordinate& coordinate : coordinates)
        values[coordinate.name] =
            coordinate.beyondDoubles.empty() ? Json(coordinate.value) : Json(coordinate.beyondDoubles);
    return values;
}

Json exactValuesOf(const std::vector<Coordinate>& coordinates) {
    Json values = Json::object();
    for (const Coordinate& coordinate : coordinates)
        values[coordinate.name] = coordinate.exact;
    return values;
}

Json asJson(const RunRequest& run) {
    Json json{{"from", run.from}};
    if (!run.mode.empty())
        json["mode"] = run.mode;
    if (!run.signal.empty())
        json["signal"] = run.signal;
    if (!run.inputs.empty())
        json["inputs"] = run.inputs;
    if (run.settings.until)
        json["until"] = *run.settings.until;
    if (run.settings.policy)
        json["policy"] = policyNames[static_cast<size_t>(*run.settings.policy)];
    if (run.settings.seed)
        json["seed"] = *run.settings.seed;
    return json;
}

Json caveatNames(const std::vector<CheckId::Kind>& caveats) {
    return mapped(caveats, [](CheckId::Kind kind) { return checkKindNames[static_cast<size_t>(kind)]; });
}

} // namespace switchplane
