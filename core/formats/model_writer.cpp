#include "base/collections.h"
#include "base/text.h"
#include "formats/model_file.h"
#include "formats/toml_layout.h"
#include "formats/toml_patch.h"

#include <charconv>
#include <cmath>

namespace switchplane {

namespace {

using Entries = std::vector<TomlSection::Entry>;

std::string textValue(const std::string& text) {
    return text.empty() ? "" : tomlString(text);
}

/// Whole numbers beyond TOML's integers, which are spelt without an exponent up to 1e16, are floats either way.
std::string termValue(const std::string& term) {
    double number = NAN;
    std::from_chars(term.data(), term.data() + term.size(), number);
    return std::isfinite(number) && exactNumber(number) == term ? term : textValue(term);
}

std::string numberValue(const std::optional<double>& number) {
    return number ? exactNumber(*number) : "";
}

template <class Enum>
std::string choiceValue(const std::optional<Enum>& choice, const std::vector<std::string>& names) {
    return choice ? tomlString(names[static_cast<size_t>(*choice)]) : "";
}

std::string listValue(const std::vector<std::string>& values) {
    return values.empty() ? "" : "[" + joined(values, ", ") + "]";
}

Entries present(Entries entries) {
    std::erase_if(entries, [](const TomlSection::Entry& entry) { return entry.value.empty(); });
    return entries;
}

std::string inlineTable(const Entries& entries) {
    const auto parts = mapped(present(entries),
                              [](const TomlSection::Entry& entry) { return tomlKey(entry.key) + " = " + entry.value; });
    return parts.empty() ? "" : "{ " + joined(parts, ", ") + " }";
}

TomlSection::Entry parameterEntry(const Model::Parameter& parameter) {
    if (parameter.minimum.empty() && parameter.maximum.empty() && parameter.assume.empty())
        return {parameter.name, termValue(parameter.value)};
    return {parameter.name, inlineTable({{"value", termValue(parameter.value)},
                                         {"min", termValue(parameter.minimum)},
                                         {"max", termValue(parameter.maximum)},
                                         {"assume", textValue(parameter.assume)}})};
}

TomlSection::Entry inputEntry(const Model::Input& input) {
    return {input.name, inlineTable({{"assume", textValue(input.assume)}, {"value", termValue(input.value)}})};
}

TomlSection::Entry definitionEntry(const Model::Definition& definition) {
    return {definition.name, textValue(definition.text)};
}

Entries settingEntries(const RunSettings& settings) {
    return {{"until", numberValue(settings.until)},
            {"sliding", choiceValue(settings.sliding, slidingNames)},
            {"policy", choiceValue(settings.policy, policyNames)},
            {"rtol", numberValue(settings.rtol)},
            {"atol", numberValue(settings.atol)},
            {"seed", settings.seed ? std::to_string(*settings.seed) : ""}};
}

Entries viewEntries(const View& view) {
    const auto range = [](const Range& ends) { return listValue({exactNumber(ends.low), exactNumber(ends.high)}); };
    const auto slice = mapped(view.slice, [](const auto& entry) {
        return TomlSection::Entry{entry.first, exactNumber(entry.second)};
    });
    return {{"x", range(view.x)},
            {"y", range(view.y)},
            {"axes", listValue(mapped(view.axes, tomlString))},
            {"slice", inlineTable(slice)},
            {"equal", view.equalAxes ? "" : "false"}};
}

std::vector<TomlSection> sectionsOf(const Model& model) {
    std::vector<TomlSection> sections;
    const auto add = [&](const char* header, const Entries& entries, bool isOrdered = false) {
        sections.push_back({header, present(entries), isOrdered});
    };
    add("", {{"format", std::to_string(modelFormatVersion)},
             {"name", textValue(model.name)},
             {"description", textValue(model.description)},
             {"variables", listValue(mapped(model.variables, tomlString))},
             {"region", textValue(model.region)}});
    add("[parameters]", mapped(model.parameters, parameterEntry), true);
    add("[inputs]", mapped(model.inputs, inputEntry), true);
    add("[definitions]", mapped(model.definitions, definitionEntry), true);
    add("[surfaces]",
        mapped(model.surfaces,
               [](const Model::Surface& s) {
                   return TomlSection::Entry{s.name, textValue(s.term)};
               }),
        true);
    const Model::Switching& switching = model.switching;
    add("[switching]", {{"kind", choiceValue(std::optional(switching.kind), switchingKindNames)},
                        {"start", textValue(switching.start)},
                        {"dwell", termValue(switching.dwell)},
                        {"init", textValue(switching.init)},
                        {"controller", textValue(switching.controller)},
                        {"sample", termValue(switching.sample)},
                        {"clock", textValue(switching.clock)},
                        {"flag", textValue(switching.flag)}});
    for (const Model::Mode& mode : model.modes)
        add("[[mode]]", {{"name", textValue(mode.name)},
                         {"ode", textValue(mode.ode)},
                         {"domain", textValue(mode.domain)},
                         {"duration", termValue(mode.duration)},
                         {"longest", termValue(mode.longest)},
                         {"lyapunov", textValue(mode.lyapunov)},
                         {"colour", textValue(mode.colour)},
                         {"position", mode.position ? listValue(mapped(*mode.position, exactNumber)) : ""}});
    for (const Model::Transition& transition : model.transitions)
        add("[[transition]]", {{"from", textValue(transition.from)},
                               {"to", textValue(transition.to)},
                               {"guard", textValue(transition.guard)},
                               {"when", textValue(transition.when)},
                               {"after", termValue(transition.after)},
                               {"reset", textValue(transition.reset)}});
    for (const Model::Invariant& invariant : model.invariants)
        add("[[invariant]]", {{"name", textValue(invariant.name)}, {"formula", textValue(invariant.formula)}});
    for (const Model::Safety& safety : model.safeties)
        add("[[safety]]", {{"name", textValue(safety.name)},
                           {"initial", textValue(safety.initial)},
                           {"safe", textValue(safety.safe)},
                           {"invariant", textValue(safety.invariant)}});
    add("[stability]", {{"lyapunov", textValue(model.lyapunov)}});
    add("[simulation]", settingEntries(model.simulation));
    add("[view]", model.view ? viewEntries(*model.view) : Entries());
    for (const RunRequest& run : model.runs) {
        Entries entries{{"from", listValue(mapped(run.from, exactNumber))},
                        {"mode", textValue(run.mode)},
                        {"signal", textValue(run.signal)},
                        {"inputs", inlineTable(mapped(run.inputs, [](const auto& input) {
                             return TomlSection::Entry{input.first, textValue(input.second)};
                         }))}};
        append(entries, settingEntries(run.settings));
        add("[[run]]", entries);
    }
    return sections;
}

bool readsAs(const std::string& text, const Model& model) {
    try {
        return readModel(text) == model;
    } catch (const InputError&) {
        return false;
    }
}

} // namespace

std::string writeModel(const Model& model, const std::string& original) {
    const std::vector<TomlSection> wanted = sectionsOf(model);
    std::string plain = layOutToml(wanted);
    if (original.empty())
        return plain;
    try {
        const Model before = readModel(original);
        if (before == model)
            return original;
        const std::vector<TomlSection> old = sectionsOf(before);
        if (auto patched = withValuesPatched(original, layOutToml(old), plain); patched && readsAs(*patched, model))
            return *patched;
        if (const std::string edited = layOutToml(wanted, original, old); readsAs(edited, model))
            return withAllComments(edited, original);
    } catch (const InputError&) { // NOLINT(bugprone-empty-catch): the plain text below serves instead
    }
    // The content matters more than its layout, so an edit that does not read back the same is never written.
    return withAllComments(plain, original);
}

} // namespace switchplane
