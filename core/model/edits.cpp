#include "model/edits.h"

#include "algebra/piecewise.h"
#include "base/collections.h"
#include "base/limits.h"
#include "base/text.h"
#include "language/parser.h"
#include "language/printer.h"
#include "model/resolve.h"
#include "model/signal.h"

#include <utility>

namespace switchplane {

namespace {

std::string plainName(const std::string& written) {
    return asName(written).value_or(written);
}

void replaceEverywhere(Model& model, const std::string& name, const std::string& replacement) {
    forEachFormulaField(
        model, [&](const std::string&, std::string& text) { text = renamed(text, plainName(name), replacement); });
}

/// In brackets, and with a star where the name stood after a factor: `2k` must not become `23`.
void inlineEverywhere(Model& model, const std::string& name, const std::string& text) {
    replaceEverywhere(model, name, "(" + text + ")");
}

bool isTaken(const Model& model, const std::string& name) {
    return contains(model.variables, name) || indexNamed(model.parameters, name) || indexNamed(model.surfaces, name) ||
           indexNamed(model.modes, name) || name == clockName(model) || name == flagName(model);
}

std::string odeText(const std::vector<std::string>& variables, const std::vector<std::string>& rates) {
    std::vector<std::string> equations;
    equations.reserve(variables.size());
    for (size_t i = 0; i < variables.size(); ++i)
        equations.push_back(variables[i] + "' = " + rates[i]);
    return joined(equations, ", ");
}

/// Claims about a clock or flag that the new kind lacks cannot be kept.
void dropClockAndFlag(Model& model) {
    std::vector<std::string> gone = mapped(model.modes, &Model::Mode::name);
    std::erase_if(gone, [&](const std::string& name) {
        return contains(model.variables, name) || indexNamed(model.parameters, name);
    });
    append(gone, {clockName(model), flagName(model)});
    forEachFormulaField(model, [&](const std::string&, std::string& text) {
        if (std::ranges::any_of(gone, [&](const std::string& name) { return mentions(text, name); }))
            text.clear();
    });
    std::erase_if(model.surfaces, [](const Model::Surface& surface) { return surface.term.empty(); });
    std::erase_if(model.invariants, [](const Model::Invariant& invariant) { return invariant.formula.empty(); });
    std::erase_if(model.safeties,
                  [](const Model::Safety& safety) { return safety.initial.empty() || safety.safe.empty(); });
    model.switching.clock = model.switching.flag = "";
}

void addClockAndFlag(Model& model) {
    const auto isDeclared = [&](const std::string& name) {
        return contains(model.variables, name) || indexNamed(model.parameters, name) ||
               indexNamed(model.surfaces, name);
    };
    // Time is not the clock, which gets reset, so a model that uses it gets a variable for it.
    bool usesTime = false;
    forEachFormulaField(model, [&](const std::string&, const std::string& text) { usesTime |= mentions(text, "t"); });
    if (usesTime && !isDeclared("t")) {
        for (Model::Mode& mode : model.modes)
            mode.ode = odeText(model.variables, rateTexts(model, static_cast<size_t>(&mode - model.modes.data()))) +
                       ", t' = 1";
        model.variables.emplace_back("t");
        for (RunRequest& run : model.runs)
            run.from.push_back(0);
    }
    if (isDeclared("t"))
        model.switching.clock = freshName(model, "clock");
    if (isDeclared("u"))
        model.switching.flag = freshName(model, "flag");
}

} // namespace

Model blankModel() {
    return {.variables = {"x1", "x2"}, .modes = {{.name = "A", .ode = "x1' = x2, x2' = -x1 - x2/2"}}};
}

std::string freshName(const Model& model, const std::string& stem) {
    std::string name = stem;
    for (size_t number = 2; isTaken(model, name); ++number)
        name = stem + std::to_string(number);
    return name;
}

std::string freshModeName(const Model& model) {
    for (char letter = 'A'; letter <= 'Z'; ++letter)
        if (!isTaken(model, {letter}))
            return {letter};
    return freshName(model, "M");
}

std::string freshClaimName(const Model& model, const std::string& stem) {
    std::string name = stem;
    for (size_t number = 2; indexNamed(model.invariants, name) || indexNamed(model.safeties, name); ++number)
        name = stem + " " + std::to_string(number);
    return name;
}

Model withName(Model model, const std::string& from, const std::string& to) {
    if (!asName(to))
        throw InputError(say(
            "'%1' cannot be a name: use letters, digits and _, starting with a letter, and no function's name", to));
    bool isInUse = false;
    forEachFormulaField(model,
                        [&](const std::string&, const std::string& text) { isInUse |= mentions(text, plainName(to)); });
    if (isInUse && from != to)
        throw InputError(say("the name '%1' is already taken", to));
    replaceEverywhere(model, from, to);
    const auto rename = [&](std::string& name) { name = name == from ? to : name; };
    std::ranges::for_each(model.variables, rename);
    for (Model::Parameter& parameter : model.parameters)
        rename(parameter.name);
    for (Model::Surface& surface : model.surfaces)
        rename(surface.name);
    if (hasClockAndFlag(model.switching.kind) && from == clockName(model))
        model.switching.clock = to;
    else if (hasClockAndFlag(model.switching.kind) && from == flagName(model))
        model.switching.flag = to;
    return model;
}

Model withNewVariable(Model model) {
    const std::string name = freshName(model, model.variables == std::vector<std::string>{"x", "y"}
                                                  ? "z"
                                                  : "x" + std::to_string(model.variables.size() + 1));
    for (size_t i = 0; i < model.modes.size(); ++i)
        model.modes[i].ode = odeText(model.variables, rateTexts(model, i)) + ", " + name + "' = 0";
    model.variables.push_back(name);
    for (RunRequest& run : model.runs)
        run.from.push_back(0);
    return model;
}

Model withoutVariable(Model model, size_t index) {
    std::vector<std::string> remaining = model.variables;
    eraseAt(remaining, index);
    for (size_t i = 0; i < model.modes.size(); ++i) {
        std::vector<std::string> rates = rateTexts(model, i);
        eraseAt(rates, index);
        model.modes[i].ode = odeText(remaining, rates);
    }
    inlineEverywhere(model, model.variables[index], "0");
    model.variables = remaining;
    for (RunRequest& run : model.runs)
        eraseAt(run.from, index);
    return model;
}

Model withFixedParameter(Model model, const std::string& name, const std::string& value) {
    const auto names =
        mapped(model.parameters, [](const Model::Parameter& parameter) { return plainName(parameter.name); });
    const auto index = indexOf(names, plainName(name));
    if (!index) {
        const auto nearest = nearestWord(name, names);
        throw InputError(nearest ? say("there is no parameter '%1'; did you mean %2?", name, *nearest)
                                 : say("there is no parameter '%1'", name));
    }
    model.parameters[*index].value = value;
    model.parameters[*index].assume.clear();
    // A later value that no longer meets its assumption gives way to one that does.
    for (size_t later = *index + 1; later < names.size(); ++later) {
        try {
            resolve(model);
            break;
        } catch (const InputError& error) {
            if (error.field == "parameters." + names[later] + ".value" && !model.parameters[later].assume.empty())
                model.parameters[later].value.clear();
        }
    }
    return model;
}

Model withoutParameter(Model model, size_t index) {
    const std::string name = plainName(model.parameters[index].name);
    const std::string value = toString(parameterValues(resolve(model)).at(name));
    eraseAt(model.parameters, index);
    inlineEverywhere(model, name, value);
    return model;
}

Model withoutSurface(Model model, size_t index) {
    const Model::Surface surface = model.surfaces[index];
    eraseAt(model.surfaces, index);
    inlineEverywhere(model, surface.name, surface.term);
    return model;
}

std::vector<std::string> rateTexts(const Model& model, size_t mode) {
    const std::string& ode = model.modes[mode].ode;
    const auto names = mapped(model.variables, plainName);
    std::vector<std::string> rates(names.size());
    for (const Equation& equation : parseEquations(ode))
        if (const auto index = indexOf(names, equation.variable))
            rates[*index] = ode.substr(equation.rateSpan.offset, equation.rateSpan.length);
    return rates;
}

Model withRates(Model model, size_t mode, const std::vector<std::string>& rates) {
    std::string& ode = model.modes[mode].ode;
    const auto names = mapped(model.variables, plainName);
    const std::vector<Equation> equations = parseEquations(ode);
    for (auto equation = equations.rbegin(); equation != equations.rend(); ++equation)
        if (const auto index = indexOf(names, equation->variable))
            ode.replace(equation->rateSpan.offset, equation->rateSpan.length, trimmed(rates[*index]));
    return model;
}

Model withNewMode(Model model) {
    const bool isPeriodic = model.switching.kind == SwitchingKind::Periodic;
    model.modes.push_back({.name = freshModeName(model),
                           .ode = odeText(model.variables, std::vector<std::string>(model.variables.size(), "0")),
                           .domain = model.switching.kind == SwitchingKind::State ? "false" : "",
                           .duration = isPeriodic ? "1" : ""});
    return model;
}

Model withCopiedMode(Model model, size_t index) {
    Model::Mode copy = model.modes[index];
    copy.name = freshModeName(model);
    copy.colour.clear();
    insertAt(model.modes, index + 1, copy);
    return model;
}

Model withoutMode(Model model, size_t index) {
    const std::string name = model.modes[index].name;
    eraseAt(model.modes, index);
    // 0 is no mode, so tests for this one fail and choices of it lead nowhere.
    if (hasClockAndFlag(model.switching.kind) && !isTaken(model, name))
        inlineEverywhere(model, name, "0");
    return withRunsMended(model);
}

Model withMovedMode(Model model, size_t from, size_t to) {
    const Model::Mode mode = model.modes[from];
    eraseAt(model.modes, from);
    insertAt(model.modes, to, mode);
    return model;
}

Model withModeName(Model model, size_t index, const std::string& name) {
    System system = resolve(model);
    const auto signals = mapped(model.runs, [&](const RunRequest& run) {
        return run.signal.empty() ? Signal() : parseSignal(run.signal, system);
    });
    const std::string old = std::exchange(model.modes[index].name, name);
    if (hasClockAndFlag(model.switching.kind) && !isTaken(model, old))
        replaceEverywhere(model, old, asName(name) ? name : "(" + std::to_string(index + 1) + ")");
    for (System::Mode& mode : system.modes)
        mode.name = mode.name == old ? name : mode.name;
    for (size_t i = 0; i < model.runs.size(); ++i) {
        model.runs[i].mode = model.runs[i].mode == old ? name : model.runs[i].mode;
        model.runs[i].signal = signalText(signals[i], system);
    }
    return withRunsMended(model);
}

Model withSplitMode(Model model, size_t index, Kinks kinks) {
    const Model::Mode whole = model.modes[index];
    const System system = resolve(model);
    const auto isSplit = kinks == Kinks::All ? isPiecewise : holdsJump;
    // A named term keeps its name, unless it has to be split itself.
    Substitution opened;
    Splitting splitting{system.stateNames(), fixedValues(system), kinks};
    for (const System::Surface& surface : system.surfaces) {
        if (isSplit(surface.term))
            opened.emplace(surface.name, surface.term);
        splitting.fixed.emplace(surface.name, substitute(surface.term, splitting.fixed));
    }
    const auto rates =
        mapped(rateTexts(model, index), [&](const std::string& rate) { return substitute(parseTerm(rate), opened); });
    if (std::ranges::none_of(rates, isSplit))
        return model;
    eraseAt(model.modes, index);
    const Formula domain = trimmed(whole.domain).empty() ? Formula(true) : parseFormula(whole.domain);
    size_t number = 0;
    for (const Piece& piece : splitIntoPieces(rates, splitting)) {
        const Model::Mode mode{.name = freshName(model, whole.name + "_" + std::to_string(number + 1)),
                               .ode = equationsText(model.variables, piece.terms()),
                               .domain = toString(domain & piece.condition()),
                               .lyapunov = whole.lyapunov};
        insertAt(model.modes, index + number++, mode);
    }
    return model;
}

Model withKind(Model model, SwitchingKind kind) {
    const SwitchingKind old = model.switching.kind;
    if (kind == old)
        return model;
    for (size_t i = model.modes.size(); old == SwitchingKind::State && i-- > 0;)
        model = withSplitMode(model, i, Kinks::Jumps);
    if (hasClockAndFlag(old) && !hasClockAndFlag(kind))
        dropClockAndFlag(model);
    if (!hasClockAndFlag(old) && hasClockAndFlag(kind))
        addClockAndFlag(model);
    model.switching = {.kind = kind,
                       .dwell = kind == SwitchingKind::Slow ? "1" : "",
                       .clock = model.switching.clock,
                       .flag = model.switching.flag};
    std::vector<std::string> choices;
    for (Model::Mode& mode : model.modes) {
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

Model withRunsMended(Model model) {
    if (model.runs.empty())
        return model;
    std::vector<RunRequest> runs = std::exchange(model.runs, {});
    const System system = resolve(model);
    for (RunRequest& run : runs) {
        try {
            validateRun(run, system);
        } catch (const InputError&) {
            run.mode = run.signal = "";
            if (system.is<ControlledSwitching>() && run.settings.until.value_or(0) < 0)
                continue;
        }
        model.runs.push_back(run);
    }
    return model;
}

} // namespace switchplane
