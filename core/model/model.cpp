#include "model/model.h"

#include "base/collections.h"

namespace switchplane {

namespace {

/// A name that the model declares wins over a word of mode graphs.
std::string givingWay(std::string word, const Model& model) {
    while (contains(model.variables, word) || indexNamed(model.parameters, word) || indexNamed(model.inputs, word) ||
           indexNamed(model.definitions, word) || indexNamed(model.surfaces, word))
        word += "_";
    return word;
}

} // namespace

RunSettings RunSettings::over(const RunSettings& defaults) const {
    return {until ? until : defaults.until, sliding ? sliding : defaults.sliding, policy ? policy : defaults.policy,
            rtol ? rtol : defaults.rtol,    atol ? atol : defaults.atol,          seed ? seed : defaults.seed};
}

bool hasClockAndFlag(SwitchingKind kind) {
    return kind != SwitchingKind::Arbitrary && kind != SwitchingKind::State;
}

bool hasDomains(SwitchingKind kind) {
    return kind == SwitchingKind::State || kind == SwitchingKind::Controlled || kind == SwitchingKind::Graph;
}

std::string clockName(const Model& model) {
    if (!model.switching.clock.empty())
        return model.switching.clock;
    return model.switching.kind == SwitchingKind::Graph ? givingWay("stay", model) : "t";
}

std::string flagName(const Model& model) {
    if (!model.switching.flag.empty())
        return model.switching.flag;
    return model.switching.kind == SwitchingKind::Graph ? givingWay("mode", model) : "u";
}

std::string fieldPath(const std::string& list, size_t index, const std::string& key) {
    return list + "[" + std::to_string(index) + "]" + (key.empty() ? "" : "." + key);
}

void forEachFormulaField(Model& model, const std::function<void(const std::string&, std::string&)>& visit) {
    visit("region", model.region);
    for (Model::Parameter& parameter : model.parameters) {
        visit("parameters." + parameter.name + ".value", parameter.value);
        visit("parameters." + parameter.name + ".min", parameter.minimum);
        visit("parameters." + parameter.name + ".max", parameter.maximum);
        visit("parameters." + parameter.name + ".assume", parameter.assume);
    }
    for (Model::Input& input : model.inputs) {
        visit("inputs." + input.name + ".assume", input.assume);
        visit("inputs." + input.name + ".value", input.value);
    }
    for (Model::Definition& definition : model.definitions)
        visit("definitions." + definition.name, definition.text);
    for (Model::Surface& surface : model.surfaces)
        visit("surfaces." + surface.name, surface.term);
    visit("switching.dwell", model.switching.dwell);
    visit("switching.init", model.switching.init);
    visit("switching.controller", model.switching.controller);
    visit("switching.sample", model.switching.sample);
    for (size_t i = 0; i < model.modes.size(); ++i) {
        visit(fieldPath("mode", i, "ode"), model.modes[i].ode);
        visit(fieldPath("mode", i, "domain"), model.modes[i].domain);
        visit(fieldPath("mode", i, "duration"), model.modes[i].duration);
        visit(fieldPath("mode", i, "lyapunov"), model.modes[i].lyapunov);
        visit(fieldPath("mode", i, "longest"), model.modes[i].longest);
    }
    for (size_t i = 0; i < model.transitions.size(); ++i) {
        visit(fieldPath("transition", i, "guard"), model.transitions[i].guard);
        visit(fieldPath("transition", i, "when"), model.transitions[i].when);
        visit(fieldPath("transition", i, "after"), model.transitions[i].after);
        visit(fieldPath("transition", i, "reset"), model.transitions[i].reset);
    }
    for (size_t i = 0; i < model.invariants.size(); ++i)
        visit(fieldPath("invariant", i, "formula"), model.invariants[i].formula);
    for (size_t i = 0; i < model.safeties.size(); ++i) {
        visit(fieldPath("safety", i, "initial"), model.safeties[i].initial);
        visit(fieldPath("safety", i, "safe"), model.safeties[i].safe);
        visit(fieldPath("safety", i, "invariant"), model.safeties[i].invariant);
    }
    visit("stability.lyapunov", model.lyapunov);
}

std::string fieldText(Model model, const std::string& path) {
    std::string found;
    forEachFormulaField(model, [&](const std::string& at, const std::string& text) {
        if (at == path)
            found = text;
    });
    return found;
}

Model withField(Model model, const std::string& path, const std::string& text) {
    forEachFormulaField(model, [&](const std::string& at, std::string& field) {
        if (at == path)
            field = text;
    });
    return model;
}

} // namespace switchplane
