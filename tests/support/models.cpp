#include "support/models.h"

#include "formats/files.h"

#include <sys/wait.h>

#include <cstdio>

namespace switchplane {

Model planarModel(const std::vector<std::pair<std::string, std::string>>& modes) {
    Model model{.variables = {"x", "y"}};
    for (const auto& [ode, domain] : modes)
        model.modes.push_back({.name = {static_cast<char>('A' + model.modes.size())}, .ode = ode, .domain = domain});
    return model;
}

std::filesystem::path sourcePath(const std::string& relative) {
    return std::filesystem::path(SOURCE_DIR) / relative;
}

Model exampleModel(const std::string& name) {
    return readModel(readTextFile(sourcePath("resources/examples/" + name + ".toml")));
}

Run runOf(const Model& model, const Vector& from, double until, RunSettings settings) {
    settings.until = until;
    return Simulator(resolve(model)).run({.from = from, .settings = settings}, {.mostPoints = 5000});
}

ScratchFolder::ScratchFolder() {
    std::string pattern = std::filesystem::temp_directory_path() / "switchplane-XXXXXX";
    path_ = mkdtemp(pattern.data());
}

ScratchFolder::~ScratchFolder() {
    std::error_code ignored;
    std::filesystem::remove_all(path_, ignored);
}

CommandResult shell(const std::string& command) {
    FILE* pipe = popen(("PATH='" BIN_DIR "':$PATH; (" + command + "\n) 2>&1").c_str(), "r");
    std::string output;
    for (int next = fgetc(pipe); next != EOF; next = fgetc(pipe))
        output += static_cast<char>(next);
    const int status = pclose(pipe);
    return {WEXITSTATUS(status), output};
}

} // namespace switchplane
