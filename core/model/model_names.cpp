#include "model/model_names.h"

#include "base/collections.h"
#include "base/limits.h"
#include "base/text.h"
#include "model/field_reader.h"
#include "model/model_scope.h"

namespace switchplane {

namespace {

template <class Item>
void requireDistinctNames(const std::vector<Item>& items, const std::string& list) {
    Names seen;
    for (size_t i = 0; i < items.size(); ++i) {
        if (trimmed(items[i].name).empty())
            failAt(fieldPath(list, i, "name"), say("a name is needed here"));
        if (!seen.insert(items[i].name).second)
            failAt(fieldPath(list, i, "name"), say("the name '%1' is already taken", items[i].name));
    }
}

class NameRegister {
public:
    void declare(const std::string& path, const std::string& written, bool isVariable = false) {
        const auto name = isVariable ? asVariableName(written) : asName(written);
        if (!name)
            failAt(
                path,
                say("'%1' cannot be a name: use letters, digits and _, starting with a letter, and no function's name",
                    written));
        if (!names_.insert(*name).second)
            failAt(path, say("the name '%1' is already taken", *name));
    }

    [[nodiscard]] bool has(const std::string& written) const { return names_.contains(plainName(written)); }

private:
    Names names_;
};

void declareVariables(const Model& model, NameRegister& names) {
    if (model.variables.empty() || model.variables.size() > limits::variables)
        failAt("variables", say("a model has 1 to %1 variables", limits::variables));
    const auto variables = mapped(model.variables, plainName);
    for (size_t i = 0; i < variables.size(); ++i) {
        names.declare(fieldPath("variables", i, ""), model.variables[i], true);
        const std::string lower = variables[i].substr(0, variables[i].size() - 1);
        if (variables[i].ends_with('\'') && !contains(variables, lower))
            failAt(fieldPath("variables", i, ""),
                   say("%1 is the rate of %2, which must be a variable too", variables[i], lower));
    }
}

/// A mode may share its name with a parameter, say, until `mode = A` has to mean one of them.
void refuseAmbiguousModes(Model model, const NameRegister& names) {
    Names shared;
    for (const Model::Mode& mode : model.modes)
        if (names.has(mode.name))
            shared.insert(plainName(mode.name));
    if (shared.empty())
        return;
    const std::string flag = plainName(flagName(model));
    forEachFormulaField(model, [&](const std::string& path, const std::string& text) {
        const std::vector<Token> tokens = tokenize(text);
        for (size_t i = 1; i + 1 < tokens.size(); ++i) {
            const Token& other = tokens[i - 1].isName(flag) ? tokens[i + 1] : tokens[i - 1];
            if ((tokens[i].is("=") || tokens[i].is("!=")) &&
                (tokens[i - 1].isName(flag) || tokens[i + 1].isName(flag)) && shared.contains(other.text))
                failAt(path, say("%1 is the name of a mode and of something else; rename one of them", other.text),
                       other.span);
        }
    });
}

} // namespace

void validateNames(const Model& model) {
    NameRegister names;
    for (const Model::Parameter& parameter : model.parameters)
        names.declare("parameters." + parameter.name, parameter.name);
    declareVariables(model, names);
    if (model.inputs.size() > limits::variables)
        failAt("inputs", say("a model has at most %1 inputs", limits::variables));
    for (const Model::Input& input : model.inputs)
        names.declare("inputs." + input.name, input.name);
    for (const Model::Definition& definition : model.definitions) {
        const std::string path = "definitions." + definition.name;
        names.declare(path, nameOf(definition));
        if (!asDefinitionHead(tokenize(definition.name)))
            failAt(path, say("a function is named with its arguments, which must differ, as in friction(v, mu)"));
    }
    for (const Model::Surface& surface : model.surfaces)
        names.declare("surfaces." + surface.name, surface.name);
    for (const auto& [key, name] : {std::pair("clock", clockName(model)), std::pair("flag", flagName(model))}) {
        if (!hasClockAndFlag(model.switching.kind))
            break;
        if (names.has(name))
            failAt(std::string("switching.") + key,
                   say("'%1' is taken, and this kind of switching needs it; choose another name with %2 = \"…\"", name,
                       key));
        names.declare(std::string("switching.") + key, name);
    }
    if (model.modes.empty() || model.modes.size() > limits::modes)
        failAt(model.modes.empty() ? "mode" : fieldPath("mode", limits::modes, ""),
               say("a model has 1 to %1 modes", limits::modes));
    requireDistinctNames(model.modes, "mode");
    // Only a controller must be able to name every mode.
    for (size_t i = 0; i < model.modes.size() && model.switching.kind == SwitchingKind::Controlled; ++i)
        if (asName(model.modes[i].name))
            names.declare(fieldPath("mode", i, "name"), model.modes[i].name);
    if (model.switching.kind == SwitchingKind::Graph)
        refuseAmbiguousModes(model, names);
    requireDistinctNames(model.invariants, "invariant");
    requireDistinctNames(model.safeties, "safety");
}

} // namespace switchplane
