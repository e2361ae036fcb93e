#include "model/edits.h"

#include "algebra/piecewise.h"
#include "base/collections.h"
#include "base/limits.h"
#include "base/text.h"
#include "language/equations.h"
#include "language/printer.h"
#include "language/resets.h"
#include "model/edit_steps.h"
#include "model/graph_edits.h"
#include "model/input_checks.h"
#include "model/model_scope.h"
#include "model/resolve.h"
#include "model/signal.h"
#include "model/text_edits.h"

#include <utility>

namespace switchplane {

namespace {

std::string odeText(const std::vector<std::string>& variables, const std::vector<std::string>& rates) {
    const auto names = mapped(variables, plainName);
    std::vector<std::string> equations;
    for (size_t i = 0; i < variables.size(); ++i)
        if (!contains(names, names[i] + "'") || plainName(rates[i]) != names[i] + "'")
            equations.push_back(variables[i] + "' = " + rates[i]);
    return joined(equations, ", ");
}

/// For a mode whose rates are written anew: its helper lines, if its other fields use them.
std::string neededHelperLines(const Model::Mode& mode, const ModeEquations& equations) {
    const auto isUsed = [&](const auto& helper) {
        return mentions(mode.domain, helper.first) || mentions(mode.lyapunov, helper.first);
    };
    std::string lines;
    if (std::ranges::any_of(equations.helpers, isUsed))
        for (const Span& line : equations.helperLines)
            lines += mode.ode.substr(line.offset, line.length) + "\n";
    return lines;
}

std::vector<std::string> textsOfRates(const std::string& ode, const ModeEquations& equations) {
    if (equations.plainRates.empty())
        return mapped(equations.rates, [](const Term& rate) { return toString(rate); });
    return mapped(equations.plainRates, [&](const Span& span) { return ode.substr(span.offset, span.length); });
}

/// Before the variable is removed.
void dropAssignmentsTo(Model& model, const std::string& variable) {
    const Scope scope = scopeOf(model);
    for (Model::Transition& transition : model.transitions) {
        std::vector<WrittenReset> resets = parseResets(transition.reset, scope);
        if (std::erase_if(resets, [&](const WrittenReset& reset) { return reset.target == variable; }) > 0)
            transition.reset = resetsText(resets);
    }
    for (std::string* program : {&model.switching.init, &model.switching.controller})
        *program =
            withReplacements(*program, [&](const std::vector<Token>& tokens, size_t i) -> std::optional<Replacement> {
                if (!tokens[i].isName(variable) || !tokens[i + 1].is(":="))
                    return std::nullopt;
                size_t end = i;
                for (int depth = 0; tokens[end].kind != Token::Kind::End &&
                                    (depth > 0 || !(tokens[end].is(";") || tokens[end].is("}")));
                     ++end)
                    depth += tokens[end].nestingChange();
                return Replacement{end - i, "?true"};
            });
}

void renameDeclaration(Model& model, const std::string& from, const std::string& to) {
    const auto rename = [&](std::string& name) {
        if (plainName(name) == from || plainName(name).starts_with(from + "'"))
            name = to + plainName(name).substr(from.size());
    };
    const auto renameKeys = [&](auto& entries) {
        for (auto [key, value] : mapped(std::exchange(entries, {}),
                                        [](const auto& entry) { return std::pair(entry.first, entry.second); })) {
            rename(key);
            entries.emplace(key, value);
        }
    };
    std::ranges::for_each(model.variables, rename);
    std::ranges::for_each(model.parameters, rename, &Model::Parameter::name);
    std::ranges::for_each(model.inputs, rename, &Model::Input::name);
    std::ranges::for_each(model.surfaces, rename, &Model::Surface::name);
    for (RunRequest& run : model.runs)
        renameKeys(run.inputs);
    if (model.view) {
        std::ranges::for_each(model.view->axes, rename);
        renameKeys(model.view->slice);
    }
    if (hasClockAndFlag(model.switching.kind) && from == plainName(clockName(model)))
        model.switching.clock = to;
    else if (hasClockAndFlag(model.switching.kind) && from == plainName(flagName(model)))
        model.switching.flag = to;
}

std::string domainWith(const std::string& domain, const Formula& condition) {
    if (trimmed(domain).empty() || trimmed(domain) == "true")
        return toString(condition);
    const auto isLoose = [](const Token& token) {
        return token.is("|") || token.is("->") || token.is("<->") || token.is("?") || token.isName("if");
    };
    return (std::ranges::any_of(tokenize(domain), isLoose) ? "(" + domain + ")" : domain) + " & " + toString(condition);
}

} // namespace

Model blankModel() {
    return {.variables = {"x1", "x2"}, .modes = {{.name = "A", .ode = "x1' = x2, x2' = -x1 - x2/2"}}};
}

std::string freshName(const Model& model, const std::string& stem) {
    std::string name = stem;
    for (size_t number = 2; isTaken(model, name) || isInOdes(model, name); ++number)
        name = stem + std::to_string(number);
    return name;
}

std::string freshModeName(const Model& model) {
    for (char letter = 'A'; letter <= 'Z'; ++letter)
        if (!isTaken(model, {letter}) && !isInOdes(model, {letter}))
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
    const std::string old = nameOf(Model::Definition{from, ""});
    const auto definition =
        std::ranges::find(model.definitions, old, [](const Model::Definition& each) { return nameOf(each); });
    const bool isDefinition = definition != model.definitions.end();
    const bool isVariable = contains(mapped(model.variables, plainName), old);
    const std::string name = isDefinition ? std::string(trimmed(to.substr(0, to.find('(')))) : to;
    if (!(isVariable ? asVariableName(name) : asName(name)))
        throw InputError(say(
            "'%1' cannot be a name: use letters, digits and _, starting with a letter, and no function's name", to));
    const auto takesArgument = [&](const Model::Definition& each) {
        return mentions(each.name, plainName(name)) && mentions(each.text, old);
    };
    if (old != plainName(name) &&
        (isMentioned(model, plainName(name)) || std::ranges::any_of(model.definitions, takesArgument)))
        throw InputError(say("the name '%1' is already taken", name));
    if (isDefinition) {
        const size_t bracket = definition->name.find('(');
        const bool keepsArguments = name == trimmed(to) && from == old && bracket != std::string::npos;
        *definition = withHead(*definition, keepsArguments ? to + definition->name.substr(bracket) : to);
    }
    replaceEverywhere(model, old, name);
    // Under another name, `x'` is no longer the rate of `x` by itself.
    if (old.ends_with('\'') && old != plainName(name))
        for (Model::Mode& mode : model.modes)
            mode.ode = (old + " = ")
                           .append(name)
                           .append(mode.ode.find('\n') == std::string::npos ? ", " : "\n")
                           .append(mode.ode);
    renameDeclaration(model, old, name);
    return model;
}

Model withNewVariable(Model model) {
    const bool isPlanar = model.variables == std::vector<std::string>{"x", "y"};
    addVariable(model, freshName(model, isPlanar ? "z" : "x" + std::to_string(model.variables.size() + 1)), "0");
    return model;
}

Model withoutVariable(Model model, size_t index) {
    // The variable and its rate get names of their own, so that each can do without the other.
    if (const std::string rate = plainName(model.variables[index]) + "'";
        contains(mapped(model.variables, plainName), rate))
        model = withName(model, rate, freshName(model, "v"));
    if (plainName(model.variables[index]).ends_with('\''))
        model = withName(model, model.variables[index], freshName(model, "v"));
    writeOutColumn(model);
    dropAssignmentsTo(model, plainName(model.variables[index]));
    std::vector<std::string> remaining = model.variables;
    eraseAt(remaining, index);
    const Scope scope = scopeOf(model);
    for (Model::Mode& mode : model.modes) {
        const ModeEquations equations = parseEquations(mode.ode, scope);
        std::vector<std::string> rates = textsOfRates(mode.ode, equations);
        eraseAt(rates, index);
        mode.ode = neededHelperLines(mode, equations) + odeText(remaining, rates);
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
    inlineEverywhere(model, name, value);
    eraseAt(model.parameters, index);
    return model;
}

Model withoutSurface(Model model, size_t index) {
    const Model::Surface surface = model.surfaces[index];
    eraseAt(model.surfaces, index);
    inlineEverywhere(model, surface.name, surface.term);
    return model;
}

Model withoutDefinition(Model model, size_t index) {
    const Model::Definition definition = model.definitions[index];
    inlineEverywhere(model, definition.name, definition.text);
    eraseAt(model.definitions, index);
    return model;
}

Model withoutInput(Model model, size_t index) {
    const std::string name = plainName(model.inputs[index].name);
    inlineEverywhere(model, name, "0");
    eraseAt(model.inputs, index);
    for (RunRequest& run : model.runs)
        run.inputs.erase(name);
    return model;
}

bool hasPlainEquations(const Model& model, size_t mode) {
    return !parseEquations(model.modes[mode].ode, scopeOf(model)).plainRates.empty();
}

std::vector<std::string> rateTexts(const Model& model, size_t mode) {
    return textsOfRates(model.modes[mode].ode, parseEquations(model.modes[mode].ode, scopeOf(model)));
}

Model withRates(Model model, size_t mode, const std::vector<std::string>& rates) {
    std::string& ode = model.modes[mode].ode;
    const ModeEquations equations = parseEquations(ode, scopeOf(model));
    if (equations.plainRates.empty())
        ode = neededHelperLines(model.modes[mode], equations) + odeText(model.variables, rates);
    std::map<size_t, size_t, std::greater<>> lastFirst;
    for (size_t i = 0; i < equations.plainRates.size(); ++i)
        lastFirst.emplace(equations.plainRates[i].offset, i);
    for (const auto& [offset, i] : lastFirst)
        ode.replace(offset, equations.plainRates[i].length, trimmed(rates[i]));
    return model;
}

Model withNewMode(Model model) {
    const bool isPeriodic = model.switching.kind == SwitchingKind::Periodic;
    const auto names = mapped(model.variables, plainName);
    const auto rates =
        mapped(names, [&](const std::string& name) { return contains(names, name + "'") ? name + "'" : "0"; });
    model.modes.push_back({.name = freshModeName(model),
                           .ode = odeText(model.variables, rates),
                           .domain = model.switching.kind == SwitchingKind::State ? "false" : "",
                           .duration = isPeriodic ? "1" : ""});
    return model;
}

Model withCopiedMode(Model model, size_t index) {
    Model::Mode copy = model.modes[index];
    copy.name = freshModeName(model);
    copy.colour.clear();
    copy.position.reset();
    insertAt(model.modes, index + 1, copy);
    return model;
}

Model withoutMode(Model model, size_t index) {
    const std::string name = model.modes[index].name;
    eraseAt(model.modes, index);
    std::erase_if(model.transitions,
                  [&](const Model::Transition& each) { return each.from == name || each.to == name; });
    if (model.switching.start == name)
        model.switching.start.clear();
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
    const auto rename = [&](std::string& mode) { mode = mode == old ? name : mode; };
    rename(model.switching.start);
    std::ranges::for_each(model.transitions, rename, &Model::Transition::from);
    std::ranges::for_each(model.transitions, rename, &Model::Transition::to);
    std::ranges::for_each(system.modes, rename, &System::Mode::name);
    for (size_t i = 0; i < model.runs.size(); ++i) {
        rename(model.runs[i].mode);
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
    Splitting splitting = system.splitting();
    splitting.kinks = kinks;
    for (const System::Surface& surface : system.surfaces) {
        if (isSplit(surface.term))
            opened.emplace(surface.name, surface.term);
        splitting.fixed.emplace(surface.name, substitute(surface.term, splitting.fixed));
    }
    const ModeEquations equations = parseEquations(whole.ode, scopeOf(model));
    const auto rates = mapped(equations.rates, [&](const Term& rate) { return substitute(rate, opened); });
    const std::vector<Piece> pieces = splitIntoPieces(rates, splitting);
    if (pieces.size() == 1)
        return model;
    eraseAt(model.modes, index);
    const std::string helperLines = neededHelperLines(whole, equations);
    std::vector<Model::Mode> modes;
    for (const Piece& piece : pieces) {
        for (const System::Input& input : system.inputs)
            if (namesIn(piece.condition()).contains(input.name))
                throw InputError(
                    say("the pieces of %1 depend on the input %2, which a domain cannot name", whole.name, input.name));
        modes.push_back(
            {.name = freshName(model, whole.name + "_" + std::to_string(modes.size() + 1)),
             .ode = helperLines +
                    odeText(model.variables, mapped(piece.terms(), [](const Term& rate) { return toString(rate); })),
             .domain = domainWith(whole.domain, piece.condition()),
             .lyapunov = whole.lyapunov});
    }
    model.modes.insert(model.modes.begin() + static_cast<std::ptrdiff_t>(index), modes.begin(), modes.end());
    return model;
}

Model withRunsMended(Model model) {
    if (model.runs.empty())
        return model;
    std::vector<RunRequest> runs = std::exchange(model.runs, {});
    const System system = resolve(model);
    for (RunRequest& run : runs) {
        try {
            validateInputSignals(run.inputs, system, "");
        } catch (const InputError&) {
            run.inputs.clear();
        }
        try {
            validateRun(run, system);
        } catch (const InputError&) {
            run.mode = run.signal = "";
            if (!system.canRunBackward() && run.settings.until.value_or(0) < 0)
                continue;
        }
        model.runs.push_back(run);
    }
    return model;
}

} // namespace switchplane
