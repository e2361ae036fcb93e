#include "base/collections.h"
#include "base/text.h"
#include "command.h"
#include "formats/files.h"

#include <CLI/CLI.hpp>

namespace switchplane {

namespace {

std::string writtenEndings() {
    return joined(mapped(fileFormats(), [](const FileFormat& format) { return std::string(format.ending); }), ", ");
}

Outcome convert(const LoadedModel& loaded, const std::string& output) {
    const FileFormat* format = formatNamedBy(output);
    if (format == nullptr)
        throw InputError(say("the output must end in one of %1", writtenEndings()));
    loaded.protectFrom(output, format);
    std::string content;
    try {
        content = contentAs(*format, loaded.model(), loaded.text());
    } catch (const InputError& error) {
        loaded.fail(error);
    }
    writeFileAtomically(output, content);
    return {Status::Success, {{"output", output}}, "Wrote " + output + "\n"};
}

} // namespace

Command convertCommand() {
    return {"convert", "Write the model for KeYmaera X, an SMT solver or LaTeX, or read an archive",
            "convert sliding.toml -o sliding.kyx", [](CLI::App& app) -> Command::Action {
                const auto output = std::make_shared<std::string>();
                app.add_option("-o,--output", *output, "The file to write: " + writtenEndings())
                    ->type_name("OUT")
                    ->required();
                return [output](const LoadedModel& loaded) { return convert(loaded, *output); };
            }};
}

} // namespace switchplane
