#include "fields/run_bindings.h"

#include "base/collections.h"
#include "base/text.h"
#include "document/run_actions.h"
#include "language/parser.h"

namespace switchplane {

namespace {

std::optional<double> optionalNumber(const std::string& text) {
    return trimmed(text).empty() ? std::nullopt : std::optional(parseNumber(text));
}

Binding runBinding(Workspace& workspace, const std::string& key, const QString& name, const QString& placeholder,
                   const std::function<std::string(const RunRequest&)>& read,
                   const std::function<void(RunRequest&, const std::string&)>& write) {
    return {"run." + key, name,
            [=, &workspace](Model model) {
                const bool exists =
                    workspace.focus->run && workspace.focus->run < workspace.document.demonstrated()->model.runs.size();
                return exists ? read(selectedRunIn(model, workspace)) : "";
            },
            [=, &workspace](Model model, const std::string& text) {
                if (!workspace.focus->run)
                    model.runs.push_back(runFrom(*workspace.document.snapshot(), {}));
                write(workspace.focus->run ? selectedRunIn(model, workspace) : model.runs.back(), text);
                return model;
            },
            placeholder};
}

} // namespace

Binding startBinding(Workspace& workspace) {
    return runBinding(
        workspace, "from", words("The start of the run, with commas between the variables"), {},
        [](const RunRequest& run) { return joined(mapped(run.from, exactNumber), ", "); },
        [](RunRequest& run, const std::string& text) { run.from = mapped(split(text, ','), parseNumber); });
}

Binding horizonBinding(Workspace& workspace) {
    return runBinding(
        workspace, "until", words("The end of this run in time; negative to run backward"), words("usual"),
        [](const RunRequest& run) { return run.settings.until ? exactNumber(*run.settings.until) : ""; },
        [](RunRequest& run, const std::string& text) { run.settings.until = optionalNumber(text); });
}

Binding signalBinding(Workspace& workspace) {
    return runBinding(
        workspace, "signal", words("The modes and their durations, such as A:1.5,B:2"), words("random"),
        [](const RunRequest& run) { return run.signal; },
        [](RunRequest& run, const std::string& text) {
            run.signal = trimmed(text);
            run.mode.clear();
            run.settings.seed.reset();
        });
}

Binding settingBinding(const std::string& key, const QString& name, std::optional<double> RunSettings::*member,
                       const QString& placeholder) {
    return {"setting." + key, name,
            [member](const Model& model) {
                return model.simulation.*member ? exactNumber(*(model.simulation.*member)) : "";
            },
            [member](Model model, const std::string& text) {
                model.simulation.*member = optionalNumber(text);
                return model;
            },
            placeholder};
}

} // namespace switchplane
