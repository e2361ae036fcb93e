#include "formats/csv.h"

#include "base/collections.h"
#include "base/text.h"

#include <fmt/format.h>

#include <span>

namespace switchplane {

namespace {

/// A spreadsheet takes a cell that starts like a formula for one, unless an apostrophe comes first.
std::string textCell(const std::string& text) {
    const std::string_view start = trimmed(text).substr(0, 1);
    const std::string safe = start.find_first_of("=+-@") != std::string_view::npos ? "'" + text : text;
    return safe.find_first_of(",;\"\n\r\t") == std::string::npos ? safe : "\"" + replaceAll(safe, "\"", "\"\"") + "\"";
}

std::string stateCells(const Vector& state, const System& system) {
    return joined(mapped(std::span(state).first(system.variables.size() + system.inputs.size()), exactNumber), ",");
}

/// A variable keeps its name, so that the table can be read as starts, and our own column gives way.
std::string ownColumns(std::vector<std::string> names, const System& system) {
    for (std::string& name : names)
        while (contains(system.variables, name) || indexNamed(system.inputs, name))
            name += "_";
    return joined(names, ",");
}

std::string variableColumns(const System& system) {
    std::vector<std::string> names = system.variables;
    append(names, mapped(system.inputs, &System::Input::name));
    return joined(mapped(names, textCell), ",");
}

std::string numberColumn(bool isNumbered, const System& system) {
    return isNumbered ? ownColumns({"run"}, system) + "," : "";
}

std::string numberCell(std::optional<size_t> number) {
    return number ? std::to_string(*number) + "," : "";
}

template <class Header, class Rows>
std::string tableOf(const std::vector<const Run*>& runs, const System& system, Header header, Rows rows) {
    const bool isNumbered = runs.size() > 1;
    std::string table = header(system, isNumbered);
    for (size_t i = 0; i < runs.size(); ++i)
        table += rows(*runs[i], system, isNumbered ? std::optional(i + 1) : std::nullopt);
    return table;
}

} // namespace

std::string nameOf(const Motion& motion, const System& system) {
    return nameOf(motion.mode, motion.piece, system) +
           (motion.slidingAgainst ? "|" + nameOf(*motion.slidingAgainst, motion.pieceAgainst, system) : "");
}

std::string runsCsvHeader(const System& system, bool isNumbered) {
    return fmt::format("{}{},{},{}\n", numberColumn(isNumbered, system), ownColumns({"time"}, system),
                       variableColumns(system), ownColumns({"mode"}, system));
}

std::string runCsvRows(const Run& run, const System& system, std::optional<size_t> number) {
    const std::string start = numberCell(number);
    std::string rows;
    for (size_t point = 0; point < run.trace.size(); ++point)
        rows += fmt::format("{}{},{},{}\n", start, exactNumber(run.trace.times[point]),
                            stateCells(run.trace.state(point), system),
                            textCell(nameOf(run.trace.motionOf(point), system)));
    return rows.empty() ? fmt::format("{}{},{},\n", start, exactNumber(run.time), stateCells(run.state, system)) : rows;
}

std::string eventsCsvHeader(const System& system, bool isNumbered) {
    return fmt::format("{}{},{}\n", numberColumn(isNumbered, system),
                       ownColumns({"time", "event", "from", "to"}, system), variableColumns(system));
}

std::string eventCsvRows(const Run& run, const System& system, std::optional<size_t> number) {
    const std::string start = numberCell(number);
    std::string rows;
    for (const Event& event : run.events)
        rows += fmt::format("{}{},{},{},{},{}\n", start, exactNumber(event.time), nameOf(event.kind),
                            textCell(nameOf(event.from, event.fromPiece, system)),
                            textCell(nameOf(event.to, event.toPiece, system)), stateCells(event.state, system));
    return rows + fmt::format("{}{},{},,,{}\n", start, exactNumber(run.time), nameOf(run.ending),
                              stateCells(run.state, system));
}

std::string runsAsCsv(const std::vector<const Run*>& runs, const System& system) {
    return tableOf(runs, system, runsCsvHeader, runCsvRows);
}

std::string eventsAsCsv(const std::vector<const Run*>& runs, const System& system) {
    return tableOf(runs, system, eventsCsvHeader, eventCsvRows);
}

} // namespace switchplane
