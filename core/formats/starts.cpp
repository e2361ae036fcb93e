// Reads starts from a table as spreadsheets save it. What could be read two ways is refused.
#include "base/collections.h"
#include "base/input_error.h"
#include "base/text.h"
#include "formats/csv.h"
#include "language/parser.h"

#include <set>
#include <span>

namespace switchplane {

namespace {

struct TableCell {
    std::string text;
    size_t offset;
};
using Row = std::vector<TableCell>;

struct Sheet {
    std::vector<Row> rows;
    /// Where a quotation opens that swallows the rows after it.
    std::optional<size_t> openQuote;

    void refuseOpenQuote() const {
        if (openQuote)
            throw InputError(say("this quotation is never closed"), {*openQuote, 1});
    }
};

Sheet sheetOf(std::string_view text, char separator) {
    Sheet sheet{{{{"", 0}}}, std::nullopt};
    std::vector<Row>& rows = sheet.rows;
    bool isQuoted = false;
    size_t quote = 0;
    for (size_t i = 0; i < text.size(); ++i) {
        std::string& cell = rows.back().back().text;
        if (text[i] == '"' && isQuoted && text.substr(i + 1, 1) == "\"") {
            cell += text[i++];
        } else if (text[i] == '"' && isQuoted) {
            isQuoted = false;
            // On a later line, a quote that does not end its cell was meant to open another.
            const size_t next = text.find_first_not_of(" \r", i + 1);
            if (!sheet.openQuote && cell.find('\n') != std::string::npos && next < text.size() &&
                text[next] != separator && text[next] != '\n')
                sheet.openQuote = quote;
        } else if (text[i] == '"' && trimmed(cell).empty()) {
            isQuoted = true;
            quote = i;
        } else if (text[i] == separator && !isQuoted) {
            rows.back().push_back({"", i + 1});
        } else if (text[i] == '\n' && !isQuoted) {
            rows.push_back({{"", i + 1}});
        } else {
            cell += text[i];
        }
    }
    if (isQuoted && !sheet.openQuote)
        sheet.openQuote = quote;
    std::erase_if(rows, [](const Row& row) {
        const bool isMarkdownFence = row.size() == 1 && trimmed(row[0].text).starts_with("```");
        return isMarkdownFence ||
               std::ranges::all_of(row, [](const TableCell& cell) { return trimmed(cell.text).empty(); });
    });
    return sheet;
}

/// For each variable, its column. Empty unless the row names them all.
std::vector<size_t> columnsIn(const Row& row, const std::vector<std::string>& variables) {
    if (row.size() < variables.size())
        return {};
    const auto names = mapped(row, [](const TableCell& cell) {
        return cell.text.size() > 200 ? "" : asVariableName(cell.text).value_or("");
    });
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

/// The comma or point of a number such as 1,250, where it could also separate thousands.
std::optional<char> doubtfulMark(std::string_view cell) {
    cell = trimmed(cell);
    for (const std::string_view sign : {"-", "+", "−"})
        cell.remove_prefix(cell.starts_with(sign) ? sign.size() : 0);
    const size_t mark = cell.find_first_not_of("0123456789");
    const bool isDoubtful = mark >= 1 && mark <= 3 && cell[0] != '0' && cell.size() == mark + 4 &&
                            (cell[mark] == ',' || cell[mark] == '.') &&
                            cell.find_first_not_of("0123456789", mark + 1) == std::string_view::npos;
    return isDoubtful ? std::optional(cell[mark]) : std::nullopt;
}

/// The mark that the numbers show to be the decimal one, or else the `usual` one. Nothing if they show both.
std::optional<char> decimalMarkOf(const std::vector<Row>& numbers, char usual) {
    std::set<char> shown;
    for (const Row& row : numbers)
        for (const TableCell& cell : row)
            if (const size_t mark = cell.text.find_last_of(",."); mark != std::string::npos && !doubtfulMark(cell.text))
                shown.insert(cell.text[mark]);
    if (shown.size() > 1)
        return std::nullopt;
    return shown.empty() ? usual : *shown.begin();
}

/// As in 1,250.5 or 1.250.000 or 1 250 or 1'250. Terms such as 1.5/2.5 have several marks too, but also an operator.
bool hasGroupedDigits(std::string text) {
    for (const char* gap : {"\u00a0", "\u202f", "\u2009", "'", "’"})
        text = replaceAll(text, gap, " ");
    const auto marks = std::ranges::count(text, ',') + std::ranges::count(text, '.');
    const size_t digits = text.find_first_of("0123456789");
    const bool isOneNumber = text.find_first_not_of("0123456789., ", digits) == std::string::npos;
    return (marks > 1 && (isOneNumber || text.find(',') != std::string::npos)) ||
           (isOneNumber && text.find(' ', digits) != std::string::npos);
}

double numberIn(const TableCell& cell, std::optional<char> decimalMark) {
    std::string text(trimmed(cell.text));
    try {
        if (text.empty())
            throw InputError(say("a number is missing here"));
        if (hasGroupedDigits(text))
            throw InputError(say("'%1' has a separator for thousands; save the numbers without one", text));
        if (const auto mark = doubtfulMark(text); mark && mark != decimalMark)
            throw InputError(say("'%1' may have a separator for thousands; write %2, or %3 if it is a decimal", text,
                                 replaceAll(text, std::string(1, *mark), ""), text + "0"));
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

/// A spreadsheet's sums stand in the columns of the starts, and only a label tells them apart.
void refuseSummary(const Row& row, bool isLast) {
    static const auto sums = split(
        "total,totals,grand total,subtotal,sum,summe,gesamt,gesamtergebnis,somme,suma,totale,"
        "totaal,ergebnis,summa,soma,razem,celkem,toplam,yhteensä,Итого,итого,Всего,всего,Сумма,合計,合计,总计,總計,합계,Σ,∑",
        ',');
    static const auto means = split("average,avg,mean,median,mittelwert,moyenne", ',');
    for (const TableCell& cell : row) {
        const std::string label(trimmed(replaceAll(lowerCase(cell.text), ":", " ")));
        const std::string firstWord = label.substr(0, label.find(' '));
        if (contains(sums, label) || (isLast && (contains(means, label) || contains(sums, firstWord))))
            throw InputError(say("the row '%1' looks like a summary, not a start; remove it, or give it another label",
                                 trimmed(cell.text)),
                             {cell.offset, cell.text.size()});
    }
}

std::vector<Vector> startsBelow(const std::vector<Row>& rows, size_t header, const std::vector<size_t>& columns,
                                char separator) {
    std::vector<Row> numbers;
    for (const Row& row : std::span(rows).subspan(header + 1)) {
        refuseSummary(row, &row == &rows.back());
        for (size_t extra = rows[header].size(); extra < row.size(); ++extra)
            if (!trimmed(row[extra].text).empty())
                throw InputError(
                    say("this row has more cells than the header; with decimal commas, separate the cells by semicolons"),
                    {row[extra].offset, 1});
        numbers.push_back(mapped(columns, [&](size_t column) {
            return column < row.size() ? row[column] : TableCell{"", row.back().offset + row.back().text.size()};
        }));
    }
    if (numbers.empty())
        throw InputError(say("there are no starts below the header"), {rows[header][0].offset, 1});
    const auto decimalMark = decimalMarkOf(numbers, separator == ';' && rows[header].size() > 1 ? ',' : '.');
    return mapped(numbers, [&](const Row& row) {
        return mapped(row, [&](const TableCell& cell) { return numberIn(cell, decimalMark); });
    });
}

} // namespace

std::vector<Vector> readStarts(std::string_view text, const std::vector<std::string>& variables) {
    try {
        // Semicolons come first, since a table that has them may have decimal commas too.
        const bool hasCommaHeader =
            variables.size() == 1 && std::ranges::any_of(sheetOf(text, ',').rows, [&](const Row& row) {
                return row.size() > 1 && !columnsIn(row, variables).empty();
            });
        for (const char separator : hasCommaHeader ? std::string(",") : std::string(";\t,")) {
            const Sheet sheet = sheetOf(text, separator);
            for (size_t header = 0; header < std::min<size_t>(sheet.rows.size(), 100); ++header) {
                if (const auto columns = columnsIn(sheet.rows[header], variables); !columns.empty()) {
                    sheet.refuseOpenQuote();
                    return startsBelow(sheet.rows, header, columns, separator);
                }
            }
        }
        sheetOf(text, ',').refuseOpenQuote();
        throw InputError(
            say("no row names the variables %1; put them in a header above the starts", joined(variables, ", ")));
    } catch (InputError& error) {
        error.locate(text, error.span.offset);
        throw;
    }
}

} // namespace switchplane
