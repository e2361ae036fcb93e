#include "base/collections.h"
#include "formats/model_file.h"
#include "formats/toml_table.h"
#include "model/field_reader.h"
#include "model/resolve.h"

namespace switchplane {

namespace {

const std::vector<std::string> settingKeys{"until", "sliding", "policy", "rtol", "atol", "seed"};

template <class Enum>
std::optional<Enum> readChoice(const TomlTable& table, const std::string& key, const std::vector<std::string>& names) {
    const auto index = table.choice(key, names);
    return index ? std::optional(static_cast<Enum>(*index)) : std::nullopt;
}

void readVersion(const TomlTable& root) {
    const auto version = root.integer("format");
    if (!version)
        failAt("format", say("a model file starts with format = %1", modelFormatVersion));
    if (*version != modelFormatVersion)
        failAt("format", say("this file has format %1, and this version of Switchplane reads format %2", *version,
                             modelFormatVersion));
}

Model::Parameter readParameter(const TomlTable& parameters, const std::string& name) {
    if (!parameters.hasTable(name))
        return {name, parameters.text(name)};
    const TomlTable table = parameters.table(name);
    table.allowOnly({"value", "min", "max", "assume"});
    return {name, table.text("value"), table.text("min"), table.text("max"), table.text("assume")};
}

Model::Input readInput(const TomlTable& inputs, const std::string& name) {
    if (!inputs.hasTable(name))
        failAt(
            inputs.pathOf(name),
            say("an input is written %1 = { assume = \"abs(%1) <= 1\", value = \"sin(time)\" }; a known signal is a definition",
                name));
    const TomlTable table = inputs.table(name);
    table.allowOnly({"assume", "value"});
    return {name, table.text("assume"), table.text("value")};
}

Model::Switching readSwitching(const TomlTable& table) {
    table.allowOnly({"kind", "dwell", "init", "controller", "sample", "clock", "flag", "start"});
    const auto kind = readChoice<SwitchingKind>(table, "kind", switchingKindNames);
    if (!kind)
        failAt("switching", say("the model needs a [switching] table with its kind, such as kind = \"state\""));
    return {*kind,
            table.text("dwell"),
            table.text("init"),
            table.text("controller"),
            table.text("sample"),
            table.text("clock"),
            table.text("flag"),
            table.text("start")};
}

std::optional<std::array<double, 2>> readPosition(const TomlTable& mode) {
    // Positions are pixels, which views hold as whole numbers.
    constexpr double farthest = 1e6;
    if (!mode.has("position"))
        return std::nullopt;
    const std::vector<double> place = mode.numbers("position");
    if (place.size() != 2 || !(std::abs(place[0]) <= farthest && std::abs(place[1]) <= farthest))
        failAt(mode.pathOf("position"), say("a position is two numbers of up to a million, such as [120, 40]"));
    return std::array{place[0], place[1]};
}

Model::Mode readMode(const TomlTable& table) {
    table.allowOnly({"name", "ode", "domain", "duration", "longest", "lyapunov", "colour", "position"});
    const std::string colour = table.text("colour");
    if (!colour.empty() && (colour.size() != 7 || colour[0] != '#' ||
                            colour.find_first_not_of("0123456789abcdefABCDEF", 1) != std::string::npos))
        failAt(table.pathOf("colour"), say("a colour is written like \"#0072b2\""));
    return {.name = table.text("name"),
            .ode = table.text("ode"),
            .domain = table.text("domain"),
            .duration = table.text("duration"),
            .lyapunov = table.text("lyapunov"),
            .colour = colour,
            .longest = table.text("longest"),
            .position = readPosition(table)};
}

Model::Transition readTransition(const TomlTable& table) {
    table.allowOnly({"from", "to", "guard", "when", "after", "reset"});
    return {.from = table.text("from"),
            .to = table.text("to"),
            .guard = table.text("guard"),
            .when = table.text("when"),
            .after = table.text("after"),
            .reset = table.text("reset")};
}

Model::Invariant readInvariant(const TomlTable& table) {
    table.allowOnly({"name", "formula"});
    return {table.text("name"), table.text("formula")};
}

Model::Safety readSafety(const TomlTable& table) {
    table.allowOnly({"name", "initial", "safe", "invariant"});
    return {table.text("name"), table.text("initial"), table.text("safe"), table.text("invariant")};
}

RunSettings readSettings(const TomlTable& table) {
    return {table.number("until"),
            readChoice<Sliding>(table, "sliding", slidingNames),
            readChoice<Policy>(table, "policy", policyNames),
            table.number("rtol"),
            table.number("atol"),
            table.integer("seed")};
}

RunRequest readRun(const TomlTable& table) {
    std::vector<std::string> keys{"from", "mode", "signal", "inputs"};
    append(keys, settingKeys);
    table.allowOnly(keys);
    RunRequest run{table.numbers("from"), table.text("mode"), table.text("signal"), readSettings(table)};
    for (const std::string& name : table.table("inputs").keys())
        run.inputs[name] = table.table("inputs").text(name);
    return run;
}

Range readRange(const TomlTable& table, const std::string& key) {
    if (!table.has(key))
        return {};
    const std::vector<double> ends = table.numbers(key);
    if (ends.size() != 2 || !(ends[0] < ends[1]) || !std::isfinite(ends[1] - ends[0]))
        failAt(table.pathOf(key), say("a range is two rising numbers, such as [-4, 4]"));
    return {ends[0], ends[1]};
}

View readView(const TomlTable& table) {
    table.allowOnly({"x", "y", "axes", "slice", "equal"});
    View view{
        readRange(table, "x"), readRange(table, "y"), table.texts("axes"), {}, table.truth("equal").value_or(true)};
    for (const std::string& name : table.table("slice").keys())
        view.slice[name] = table.table("slice").number(name).value_or(0);
    return view;
}

Model readTables(const TomlTable& root) {
    // A newer format may have other keys, so its version is the error to report.
    if (root.has("format"))
        readVersion(root);
    root.allowOnly({"format", "name", "description", "variables", "region", "parameters", "inputs", "definitions",
                    "surfaces", "switching", "mode", "transition", "invariant", "safety", "stability", "simulation",
                    "view", "run"});
    readVersion(root);
    root.table("stability").allowOnly({"lyapunov"});
    root.table("simulation").allowOnly(settingKeys);
    const TomlTable parameters = root.table("parameters");
    const TomlTable surfaces = root.table("surfaces");
    const TomlTable inputs = root.table("inputs");
    const TomlTable definitions = root.table("definitions");
    const auto definition = [&](const std::string& name) { return Model::Definition{name, definitions.text(name)}; };
    const auto surface = [&](const std::string& name) { return Model::Surface{name, surfaces.text(name)}; };
    return {.name = root.text("name"),
            .description = root.text("description"),
            .variables = root.texts("variables"),
            .region = root.text("region"),
            .parameters =
                mapped(parameters.keys(), [&](const std::string& name) { return readParameter(parameters, name); }),
            .inputs = mapped(inputs.keys(), [&](const std::string& name) { return readInput(inputs, name); }),
            .definitions = mapped(definitions.keys(), definition),
            .surfaces = mapped(surfaces.keys(), surface),
            .switching = readSwitching(root.table("switching")),
            .modes = mapped(root.tables("mode"), readMode),
            .transitions = mapped(root.tables("transition"), readTransition),
            .invariants = mapped(root.tables("invariant"), readInvariant),
            .safeties = mapped(root.tables("safety"), readSafety),
            .lyapunov = root.table("stability").text("lyapunov"),
            .simulation = readSettings(root.table("simulation")),
            .runs = mapped(root.tables("run"), readRun),
            .view = root.has("view") ? std::optional(readView(root.table("view"))) : std::nullopt};
}

} // namespace

Model readModel(std::string_view text) {
    const toml::table root = parseToml(text);
    try {
        Model model = readTables(TomlTable(&root, ""));
        resolve(model);
        return model;
    } catch (InputError& error) {
        locateField(error, text);
        throw;
    }
}

void locateInModelText(InputError& error, std::string_view text) {
    locateField(error, text);
}

} // namespace switchplane
