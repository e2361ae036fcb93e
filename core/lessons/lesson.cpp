#include "lessons/lesson.h"

#include "base/collections.h"
#include "base/text.h"
#include "formats/model_file.h"
#include "formats/toml_table.h"
#include "language/parser.h"
#include "model/edits.h"
#include "model/field_reader.h"

namespace switchplane {

namespace {

std::optional<SwitchingKind> kindIn(const TomlTable& table) {
    const auto index = table.choice("kind", switchingKindNames);
    return index ? std::optional(static_cast<SwitchingKind>(*index)) : std::nullopt;
}

Goal goalIn(const TomlTable& table) {
    table.allowOnly({"runs", "ending", "switches", "starts", "ends", "proved", "refuted", "stability", "dwell",
                     "values", "kind", "modes", "tab", "played", "marked"});
    const auto count = [&](const std::string& key) {
        return static_cast<size_t>(std::max<std::int64_t>(0, table.integer(key).value_or(0)));
    };
    const auto oneOf = [&](const std::string& key, const std::vector<std::string>& names) {
        return table.has(key) ? names[table.choice(key, names).value()] : "";
    };
    const auto formula = [&](const std::string& key) {
        if (table.has(key))
            atField(table.pathOf(key), [&] { return parseFormula(table.text(key)); });
        return table.text(key);
    };
    return {count("runs"),
            oneOf("ending", {"horizon", "stuck", "zeno", "blow-up", "left-region", "undefined", "limit"}),
            count("switches"),
            formula("starts"),
            formula("ends"),
            table.texts("proved"),
            table.texts("refuted"),
            oneOf("stability", stabilityNames),
            table.truth("dwell").value_or(false),
            formula("values"),
            kindIn(table),
            count("modes"),
            oneOf("tab", {"time", "events", "equilibria", "program", "text"}),
            table.truth("played").value_or(false),
            table.truth("marked").value_or(false)};
}

Demonstration demonstrationIn(const TomlTable& table) {
    table.allowOnly({"kind", "set", "run", "press"});
    Demonstration result{.kind = kindIn(table), .presses = table.texts("press")};
    const TomlTable texts = table.table("set");
    for (const std::string& path : texts.keys())
        result.texts.emplace_back(path, texts.text(path));
    if (const TomlTable run = table.table("run"); run.exists()) {
        run.allowOnly({"from", "until", "signal"});
        result.run = RunRequest{run.numbers("from"), "", run.text("signal"), {.until = run.number("until")}};
    }
    return result;
}

Lesson lessonIn(const TomlTable& top) {
    top.allowOnly({"title", "model", "step"});
    Lesson lesson{top.text("title"), top.text("model")};
    try {
        readModel(lesson.model);
    } catch (const InputError& error) {
        failAt("model", say("line %1 of the lesson's model: %2", error.line, error.message));
    }
    for (const TomlTable& step : top.tables("step")) {
        step.allowOnly({"text", "hint", "outcome", "done", "show"});
        lesson.steps.push_back({step.text("text"), step.text("hint"), step.text("outcome"), goalIn(step.table("done")),
                                demonstrationIn(step.table("show"))});
        if (lesson.steps.back().goal == Goal())
            failAt(step.pathOf("done"), say("each step needs a table 'done' that says when it is done"));
    }
    if (lesson.steps.empty())
        failAt("step", say("a lesson needs at least one [[step]]"));
    return lesson;
}

} // namespace

Lesson readLesson(std::string_view text) {
    const toml::table file = parseToml(text);
    try {
        return lessonIn(TomlTable(&file, ""));
    } catch (InputError& error) {
        locateField(error, text);
        throw;
    }
}

Model demonstrated(Model model, const Demonstration& demonstration) {
    if (demonstration.kind)
        model = withKind(model, *demonstration.kind);
    for (const auto& [path, text] : demonstration.texts)
        model = withField(model, path, text);
    model = withRunsMended(model);
    if (demonstration.run)
        model.runs.push_back(*demonstration.run);
    return model;
}

} // namespace switchplane
