#include "model/edit_steps.h"

#include "base/collections.h"
#include "model/model_scope.h"
#include "model/text_edits.h"

namespace switchplane {

bool isTaken(const Model& model, const std::string& name) {
    const auto defines = [&](const Model::Definition& definition) { return nameOf(definition) == name; };
    return contains(model.variables, name) || indexNamed(model.parameters, name) || indexNamed(model.inputs, name) ||
           indexNamed(model.surfaces, name) || std::ranges::any_of(model.definitions, defines) ||
           indexNamed(model.modes, name) || name == clockName(model) || name == flagName(model);
}

bool isInOdes(const Model& model, const std::string& name) {
    return std::ranges::any_of(model.modes, [&](const Model::Mode& mode) {
        return mode.ode.find(name) != std::string::npos && mentions(mode.ode, name);
    });
}

void addVariable(Model& model, const std::string& name, const std::string& rate) {
    writeOutColumn(model);
    const std::string equation = name + "' = " + rate;
    for (Model::Mode& mode : model.modes) {
        mode.ode.resize(mode.ode.find_last_not_of(" \t\r\n,;") + 1);
        mode.ode += (mode.ode.find('\n') == std::string::npos ? ", " : "\n") + equation;
    }
    model.variables.push_back(name);
    for (RunRequest& run : model.runs)
        run.from.push_back(0);
}

} // namespace switchplane
