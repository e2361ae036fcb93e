#pragma once

#include "base/input_error.h"
#include "formats/file_formats.h"
#include "jobs/worker_pool.h"
#include "model/model.h"

#include <nlohmann/json.hpp>

namespace CLI { // NOLINT(readability-identifier-naming)
class App;
}

namespace switchplane {

using Json = nlohmann::ordered_json;

/// The exit statuses that docs/command-line.md promises.
enum class Status { Success = 0, Failure = 1, BadInput = 2, Undecided = 3 };

/// What every command is told.
struct Input {
    std::string file;
    std::optional<size_t> entry;
    std::vector<std::string> settings;
    bool json = false;
};

/// The model that a command works on.
class LoadedModel {
public:
    /// Throws InputError, which names the file.
    explicit LoadedModel(const Input& input);

    [[nodiscard]] const Model& model() const { return model_; }
    [[nodiscard]] const System& system() const { return system_; }
    /// As a model file, with the values from `--set`.
    [[nodiscard]] const std::string& text() const { return text_; }
    [[nodiscard]] Job job(Job::Kind kind, double seconds) const { return {kind, text_, seconds}; }
    /// Throws the InputError that a refusal stands for, or a cap on memory under which no solver starts.
    [[nodiscard]] Reply accepted(Reply reply) const;
    /// Throws the error again, with the place of its field in the file.
    [[noreturn]] void fail(InputError error) const;

    /// Throws InputError if writing this file would replace the one that was read. Only a model file may be rewritten,
    /// and only as a model file.
    void protectFrom(const std::string& output, const FileFormat* format = nullptr) const;

private:
    std::string file_;
    std::string original_;
    std::string text_;
    Model model_;
    System system_;
};

/// What a command has to say, in both forms.
struct Outcome {
    Status status = Status::Success;
    Json json;
    std::string text;
    /// Prints in place of `json` and `text`, for an answer that is too long to be held at once.
    std::function<void(bool asJson)> printInPieces;
};

struct Command {
    using Action = std::function<Outcome(const LoadedModel&)>;

    const char* name;
    const char* summary;
    const char* example;
    /// Adds the command's own options, and returns what runs it.
    Action (*configure)(CLI::App& options);
};

Command checkCommand();
Command simulateCommand();
Command stabilityCommand();
Command dwellCommand();
Command repairCommand();
Command convertCommand();

/// The content of a file in this format, for a model and its model file. Throws InputError.
std::string contentAs(const FileFormat& format, const Model& model, const std::string& text);

/// On one line, and valid whatever bytes its strings hold.
std::string jsonText(const Json& json);
/// Without control characters: a name from a file must not be able to steer the terminal.
std::string printable(const std::string& text);
/// One line on standard error that is rewritten as work goes on, if that is a terminal. An empty text clears it.
void showProgress(const std::string& text);
void addTimeoutOption(CLI::App& options, double& seconds, const std::string& description);
Json valuesOf(const std::vector<Coordinate>& coordinates);
Json exactValuesOf(const std::vector<Coordinate>& coordinates);
Json asJson(const RunRequest& run);
Json caveatNames(const std::vector<CheckId::Kind>& caveats);

} // namespace switchplane
