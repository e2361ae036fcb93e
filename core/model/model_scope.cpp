#include "model/model_scope.h"

#include "base/collections.h"
#include "base/text.h"
#include "language/equations.h"
#include "language/parser.h"

namespace switchplane {

namespace {

std::vector<std::string> modeNamesInTerms(const Model& model) {
    std::vector<std::string> names;
    for (const Model::Mode& mode : model.modes)
        if (const auto name = hasClockAndFlag(model.switching.kind) ? asName(mode.name) : std::nullopt)
            names.push_back(*name);
    return names;
}

} // namespace

std::string plainName(const std::string& written) {
    return asVariableName(written).value_or(written);
}

std::string nameOf(const Model::Definition& definition) {
    return plainName(std::string(trimmed(definition.name.substr(0, definition.name.find('(')))));
}

std::vector<std::string> declaredNames(const Model& model) {
    std::vector<std::string> names = mapped(model.parameters, &Model::Parameter::name);
    append(names, model.variables);
    append(names, mapped(model.inputs, &Model::Input::name));
    append(names, mapped(model.surfaces, &Model::Surface::name));
    append(names, mapped(model.definitions, [](const Model::Definition& definition) { return nameOf(definition); }));
    return mapped(names, plainName);
}

ClockNames clockNamesOf(const Model& model) {
    std::vector<std::string> taken = declaredNames(model);
    if (!hasClockAndFlag(model.switching.kind))
        return {.clock = !contains(taken, "t") ? "t" : contains(taken, "time") ? "" : "time"};
    const std::string clock = plainName(clockName(model));
    const std::string flag = plainName(flagName(model));
    const auto isFree = [&](const std::string& name) {
        return !contains(taken, name) && clock != name && flag != name && !indexNamed(model.modes, name);
    };
    const bool isGraph = model.switching.kind == SwitchingKind::Graph;
    return {.time = isGraph && isFree("t") ? "t" : isFree("time") ? "time" : "", .clock = clock, .flag = flag};
}

Scope scopeOf(const Model& model) {
    Scope scope(declaredNames(model));
    scope.names->resize(scope.names->size() - model.definitions.size());
    scope.variables = mapped(model.variables, plainName);
    for (const Model::Definition& given : model.definitions)
        if (const auto head = asDefinitionHead(tokenize(given.name)))
            scope.definitions[head->name] = std::make_shared<Definition>(Definition{
                .arguments = head->arguments, .body = tokenize(given.text), .field = "definitions." + given.name});
    const ClockNames clocks = clockNamesOf(model);
    std::vector<std::string> implied = modeNamesInTerms(model);
    append(implied, {clocks.time, clocks.clock, clocks.flag});
    std::erase_if(implied, [&](const std::string& name) { return name.empty() || scope.declares(name); });
    append(*scope.names, implied);
    scope.freeInOdes = implied;
    if ((clocks.flag.empty() ? clocks.clock : clocks.time) == "t" && !scope.declares("time")) {
        scope.definitions["time"] = std::make_shared<Definition>(Definition{.body = tokenize("t")});
        scope.freeInOdes.emplace_back("time");
    }
    return scope;
}

Scope scopeOf(const Model& model, size_t mode) {
    Scope scope = scopeOf(model);
    return withHelpers(scope, parseEquations(model.modes[mode].ode, scope).helpers);
}

Formula typedDomain(const Model& model, size_t mode) {
    const std::string& text = model.modes[mode].domain;
    return trimmed(text).empty() ? Formula(true) : parseFormula(text, scopeOf(model, mode));
}

} // namespace switchplane
