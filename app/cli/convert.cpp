#include "base/input_error.h"
#include "base/text.h"
#include "command.h"
#include "formats/files.h"
#include "formats/kyx.h"
#include "formats/latex.h"

#include <CLI/CLI.hpp>

namespace switchplane {

namespace {

std::string converted(const LoadedModel& loaded, const std::string& ending) {
    if (ending == ".toml")
        return loaded.text();
    if (ending == ".kyx")
        return writeKyx(loaded.model());
    if (ending == ".tex")
        return latexOf(loaded.model());
    if (ending != ".smt2")
        throw InputError(say("the output must end in .toml, .kyx, .smt2 or .tex"));
    const Reply reply = loaded.accepted(WorkerPool(1).submit(loaded.job(Job::Kind::SmtLib, 60)).get());
    if (const auto* unanswered = std::get_if<Unanswered>(&reply))
        throw InputError(unanswered->reason);
    return std::get<PlainText>(reply).text;
}

} // namespace

Command convertCommand() {
    return {"convert", "Write the model for KeYmaera X, an SMT solver or LaTeX, or read an archive",
            "convert sliding.toml -o sliding.kyx", [](CLI::App& app) -> Command::Action {
                const auto output = std::make_shared<std::string>();
                app.add_option("-o,--output", *output, "The file to write: .toml, .kyx, .smt2 or .tex")
                    ->type_name("OUT")
                    ->required();
                return [output](const LoadedModel& loaded) {
                    writeFileAtomically(
                        *output, converted(loaded, lowerCase(std::filesystem::path(*output).extension().string())));
                    return Outcome{Status::Success, {{"output", *output}}, "Wrote " + *output + "\n"};
                };
            }};
}

} // namespace switchplane
