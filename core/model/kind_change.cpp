// Changing the kind of switching, which adds or drops the clock and the flag.
#include "base/collections.h"
#include "base/text.h"
#include "model/edit_steps.h"
#include "model/edits.h"
#include "model/graph_edits.h"
#include "model/model_scope.h"
#include "model/text_edits.h"

namespace switchplane {

namespace {

/// Claims about a clock or flag that the new kind lacks cannot be kept. No ODE names them.
void dropClockAndFlag(Model& model) {
    std::vector<std::string> gone = scopeOf(model).freeInOdes;
    std::erase(gone, clockNamesOf(model).time);
    const std::vector<std::string> odes = mapped(model.modes, &Model::Mode::ode);
    const std::string mark = freshName(model, "gone_");
    for (size_t i = 0; i < gone.size(); ++i) {
        replaceEverywhere(model, gone[i], mark);
        for (const Model::Definition& definition : model.definitions)
            if (mentions(definition.text, mark))
                intern(gone, nameOf(definition));
        for (const Model::Surface& surface : model.surfaces)
            if (mentions(surface.term, mark))
                intern(gone, plainName(surface.name));
    }
    forEachFormulaField(model, [&](const std::string&, std::string& text) {
        if (mentions(text, mark))
            text.clear();
    });
    for (size_t i = 0; i < odes.size(); ++i)
        model.modes[i].ode = odes[i];
    for (Model::Input& input : model.inputs)
        input.assume = input.assume.empty() && input.value.empty() ? "true" : input.assume;
    std::erase_if(model.definitions, [](const Model::Definition& definition) { return definition.text.empty(); });
    std::erase_if(model.surfaces, [](const Model::Surface& surface) { return surface.term.empty(); });
    std::erase_if(model.invariants, [](const Model::Invariant& invariant) { return invariant.formula.empty(); });
    std::erase_if(model.safeties,
                  [](const Model::Safety& safety) { return safety.initial.empty() || safety.safe.empty(); });
    model.switching.clock = model.switching.flag = "";
}

void addClockAndFlag(Model& model) {
    // Time is not the clock, which gets reset. It is called `time`, or else gets a variable.
    const ClockNames names = clockNamesOf(model);
    if ((names.flag.empty() ? names.clock : names.time) == "t" && isMentioned(model, "t")) {
        if (isTaken(model, "time"))
            addVariable(model, "t", "1");
        else
            replaceEverywhere(model, "t", "time");
    }
    if (contains(declaredNames(model), "t") || isInOdes(model, "t"))
        model.switching.clock = freshName(model, "clock");
    if (contains(declaredNames(model), "u") || isInOdes(model, "u"))
        model.switching.flag = freshName(model, "flag");
}

/// To or from a mode graph, which has other words for time, the clock and the flag.
void carryNamesOver(Model& model, SwitchingKind kind) {
    if (!hasClockAndFlag(model.switching.kind))
        return;
    if (!hasClockAndFlag(kind)) {
        dropClockAndFlag(model);
        return;
    }
    model.switching.init = model.switching.controller = "";
    const ClockNames old = clockNamesOf(model);
    if (kind != SwitchingKind::Graph)
        addClockAndFlag(model);
    if (isMentioned(model, old.clock))
        model.switching.clock = old.clock;
    if (isMentioned(model, old.flag))
        model.switching.flag = old.flag;
}

} // namespace

Model withKind(Model model, SwitchingKind kind) {
    const SwitchingKind old = model.switching.kind;
    if (kind == old)
        return model;
    if (kind == SwitchingKind::Graph)
        if (const auto graph = asGraph(model); std::holds_alternative<Model>(graph))
            return std::get<Model>(graph);
    model.transitions.clear();
    for (Model::Mode& mode : model.modes)
        mode.longest.clear();
    if (old == SwitchingKind::Graph || kind == SwitchingKind::Graph)
        carryNamesOver(model, kind);
    else if (hasClockAndFlag(old) && !hasClockAndFlag(kind))
        dropClockAndFlag(model);
    else if (!hasClockAndFlag(old) && hasClockAndFlag(kind))
        addClockAndFlag(model);
    model.switching = {.kind = kind,
                       .dwell = kind == SwitchingKind::Slow ? "1" : "",
                       .clock = model.switching.clock,
                       .flag = model.switching.flag};
    std::vector<std::string> choices;
    for (Model::Mode& mode : model.modes) {
        // A controller names each mode, and a matrix may be called A too.
        if (kind == SwitchingKind::Controlled && contains(declaredNames(model), plainName(mode.name)))
            mode.name = freshName(model, mode.name);
        mode.domain = hasDomains(kind) ? mode.domain : "";
        mode.duration = kind == SwitchingKind::Periodic ? "1" : "";
        choices.push_back(flagName(model) + " := " + asName(mode.name).value_or(std::to_string(choices.size() + 1)) +
                          ";");
    }
    if (kind == SwitchingKind::Controlled) {
        model.switching.init = clockName(model) + " := 0;";
        model.switching.controller = joined(choices, " ++ ");
    }
    return withRunsMended(model);
}

} // namespace switchplane
