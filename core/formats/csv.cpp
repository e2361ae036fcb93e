#include "formats/csv.h"

#include "base/collections.h"
#include "base/input_error.h"
#include "base/text.h"
#include "language/parser.h"

#include <fmt/format.h>

#include <span>

namespace switchplane {

namespace {

struct TableCell {
    std::string text;
    size_t offset;
};
using Row = std::vector<TableCell>;

std::vector<Row> rowsOf(std::string_view text, char separator) {
    std::vector<Row> rows{{{"", 0}}};
    bool isQuoted = false;
    for (size_t i = 0; i < text.size(); ++i) {
        std::string& cell = rows.back().back().text;
        if (text[i] == '"' && isQuoted && text.substr(i + 1, 1) == "\"")
            cell += text[i++];
        else if (text[i] == '"' && (isQuoted || trimmed(cell).empty()))
            isQuoted = !isQuoted;
        else if (text[i] == separator && !isQuoted)
            rows.back().push_back({"", i + 1});
        else if (text[i] == '\n' && !isQuoted)
            rows.push_back({{"", i + 1}});
        else
            cell += text[i];
    }
    std::erase_if(rows, [](const Row& row) {
        return std::ranges::all_of(row, [](const TableCell& cell) { return trimmed(cell.text).empty(); });
    });
    return rows;
}

/// For each variable, its column. Empty unless the row names them all.
std::vector<size_t> columnsIn(const Row& row, const std::vector<std::string>& variables) {
    if (row.size() < variables.size())
        return {};
    const auto names =
        mapped(row, [](const TableCell& cell) { return cell.text.size() > 200 ? "" : asName(cell.text).value_or(""); });
    std::vector<size_t> columns;
    for (const std::string& variable : variables) {
        auto column = indexOf(names, variable);
        if (!column && std::ranges::count(mapped(variables, lowerCase), lowerCase(variable)) == 1)
            column = indexOf(mapped(names, lowerCase), lowerCase(variable));
        if (!column)
            return {};
        if (std::ranges::count(names, variable) > 1)
            throw InputError(say("two columns are named %1", variable), {row[*column].offset, 1});
        columns.push_back(*column);
    }
    return columns;
}

double plainNumber(const std::string& text) {
    try {
        return parseNumber(text);
    } catch (const InputError&) {
        throw InputError(say("'%1' is no finite number", text.substr(0, 40)));
    }
}

double numberIn(const TableCell& cell) {
    std::string text(trimmed(cell.text));
    try {
        if (text.empty())
            throw InputError(say("a number is missing here"));
        if (std::ranges::count(text, ',') + std::ranges::count(text, '.') > 1 && text.find(',') != std::string::npos)
            throw InputError(say("'%1' has a separator for thousands; save the numbers without one", text));
        std::ranges::replace(text, ',', '.');
        if (text.front() == '(' && text.back() == ')')
            throw InputError(say("'%1' is in brackets, as accounts write a negative number; use a minus sign", text));
        // A date would read as a difference or a quotient.
        const size_t minus = text.find('-', 1);
        if (std::ranges::count(text, '/') > 1 ||
            (minus < text.size() - 1 && std::isdigit(static_cast<unsigned char>(text[minus - 1])) != 0))
            throw InputError(say("'%1' looks like a date, not a number", text));
        return plainNumber(text);
    } catch (InputError& error) {
        error.span = {cell.offset, cell.text.size()};
        throw;
    }
}

std::vector<Vector> startsBelow(const std::vector<Row>& rows, size_t header, const std::vector<size_t>& columns) {
    std::vector<Vector> starts;
    for (const Row& row : std::span(rows).subspan(header + 1)) {
        for (size_t extra = rows[header].size(); extra < row.size(); ++extra)
            if (!trimmed(row[extra].text).empty())
                throw InputError(
                    say("this row has more cells than the header; with decimal commas, separate the cells by semicolons"),
                    {row[extra].offset, 1});
        starts.push_back(mapped(columns, [&](size_t column) {
            return numberIn(column < row.size() ? row[column]
                                                : TableCell{"", row.back().offset + row.back().text.size()});
        }));
    }
    if (starts.empty())
        throw InputError(say("there are no starts below the header"), {rows[header][0].offset, 1});
    return starts;
}

/// A spreadsheet takes a cell that starts like a formula for one, unless an apostrophe comes first.
std::string textCell(const std::string& text) {
    const std::string_view start = trimmed(text).substr(0, 1);
    const std::string safe = start.find_first_of("=+-@") != std::string_view::npos ? "'" + text : text;
    return safe.find_first_of(",;\"\n\r\t") == std::string::npos ? safe : "\"" + replaceAll(safe, "\"", "\"\"") + "\"";
}

std::string stateCells(const Vector& state, const System& system) {
    return joined(mapped(std::span(state).first(system.variables.size()), exactNumber), ",");
}

/// A variable keeps its name, so that the table can be read as starts, and our own column gives way.
std::string ownColumns(std::vector<std::string> names, const System& system) {
    for (std::string& name : names)
        while (contains(system.variables, name))
            name += "_";
    return joined(names, ",");
}

std::string variableColumns(const System& system) {
    return joined(mapped(system.variables, textCell), ",");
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

std::vector<Vector> readStarts(std::string_view text, const std::vector<std::string>& variables) {
    try {
        // Semicolons come first, since a table that has them may have decimal commas too.
        const bool hasCommaHeader =
            variables.size() == 1 && std::ranges::any_of(rowsOf(text, ','), [&](const Row& row) {
                return row.size() > 1 && !columnsIn(row, variables).empty();
            });
        for (const char separator : hasCommaHeader ? std::string(",") : std::string(";\t,")) {
            const std::vector<Row> rows = rowsOf(text, separator);
            for (size_t header = 0; header < std::min<size_t>(rows.size(), 100); ++header)
                if (const auto columns = columnsIn(rows[header], variables); !columns.empty())
                    return startsBelow(rows, header, columns);
        }
        throw InputError(
            say("no row names the variables %1; put them in a header above the starts", joined(variables, ", ")));
    } catch (InputError& error) {
        error.locate(text, error.span.offset);
        throw;
    }
}

std::string nameOf(const Motion& motion, const System& system) {
    return system.modes[motion.mode].name +
           (motion.slidingAgainst ? "|" + system.modes[*motion.slidingAgainst].name : "");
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
                            textCell(system.modes[event.from].name), textCell(system.modes[event.to].name),
                            stateCells(event.state, system));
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
