#pragma once

#include "formats/model_file.h"
#include "model/resolve.h"
#include "simulate/simulator.h"

#include <filesystem>

namespace switchplane {

/// A state-dependent model in x and y. Each mode is its ODE and its domain; they are named A, B, and so on.
Model planarModel(const std::vector<std::pair<std::string, std::string>>& modes);

std::filesystem::path sourcePath(const std::string& relative);
Model exampleModel(const std::string& name);

Run runOf(const Model& model, const Vector& from, double until, RunSettings settings = {});

/// A folder that is removed with all its content.
class ScratchFolder {
public:
    ScratchFolder();
    ScratchFolder(const ScratchFolder&) = delete;
    ScratchFolder& operator=(const ScratchFolder&) = delete;
    ~ScratchFolder();

    [[nodiscard]] std::string operator/(const std::string& name) const { return path_ / name; }

private:
    std::filesystem::path path_;
};

struct CommandResult {
    int status;
    /// Standard output and standard error together.
    std::string output;
};

/// Runs a shell command with the built programs on its path.
CommandResult shell(const std::string& command);

} // namespace switchplane
