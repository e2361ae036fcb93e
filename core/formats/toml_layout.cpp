#include "formats/toml_layout.h"

#include "base/collections.h"
#include "base/text.h"
#include "formats/toml_tokens.h"

#include <fmt/format.h>

#include <map>
#include <utility>

namespace switchplane {

namespace {

std::string asLines(const std::vector<std::string>& lines) {
    return lines.empty() ? "" : joined(lines, "\n") + "\n";
}

/// A header or a `key = value`, in the pieces that editing needs.
struct Statement {
    /// Blank lines and comments above.
    std::string above;
    /// The key or header without spaces and quotes.
    std::string name;
    std::string head;
    std::string value;
    /// A comment on the same line, and the line's end.
    std::string tail = "\n";

    [[nodiscard]] std::string text() const { return above + head + value + tail; }
    [[nodiscard]] std::string commentsOnly() const { return above + asLines(tomlComments(head + value + tail)); }
};

struct Block {
    Statement header{.tail = ""};
    std::vector<Statement> entries;

    [[nodiscard]] std::string commentsOnly() const {
        const std::string lines = header.commentsOnly() + joined(mapped(entries, &Statement::commentsOnly), "");
        return trimmed(lines).empty() ? "" : lines;
    }
};

class Scanner {
public:
    explicit Scanner(std::string_view text) : text_(text) {}

    /// Comments at the end of the file go to `trailing`.
    std::vector<Block> blocks(std::string& trailing) {
        std::vector<Block> result(1);
        while (true) {
            Statement statement{.above = commentLines()};
            if (trimmed(text_.substr(at_)).empty()) {
                trailing = statement.above;
                return result;
            }
            const bool isHeader = trimmed(text_.substr(at_)).starts_with('[');
            statement.head = upTo(isHeader ? "#\n" : "=");
            std::ranges::copy_if(statement.head, std::back_inserter(statement.name),
                                 [](char c) { return std::string_view(" \t\"'").find(c) == std::string_view::npos; });
            if (!isHeader) {
                statement.head += take(text_.find_first_not_of(" \t", text_.find('=', at_) + 1));
                statement.value = upTo("#\n");
            }
            statement.tail = restOfLine();
            if (isHeader)
                result.push_back({statement, {}});
            else
                result.back().entries.push_back(statement);
        }
    }

private:
    std::string take(size_t end) {
        end = std::min(end, text_.size());
        const size_t start = std::exchange(at_, end);
        return std::string(text_.substr(start, end - start));
    }

    std::string restOfLine() {
        const std::string line = take(text_.find('\n', at_));
        take(at_ + 1);
        return line + "\n";
    }

    std::string commentLines() {
        std::string lines;
        for (size_t first = 0; (first = text_.find_first_not_of(" \t", at_)) < text_.size() &&
                               (text_[first] == '#' || text_[first] == '\n');)
            lines += restOfLine();
        return lines;
    }

    /// Up to one of `stops` outside strings and brackets, without trailing spaces.
    std::string upTo(std::string_view stops) {
        size_t end = at_;
        for (int depth = 0; end < text_.size() && (depth > 0 || stops.find(text_[end]) == std::string_view::npos);) {
            const char c = text_[end];
            depth += (c == '[' || c == '{' ? 1 : 0) - (c == ']' || c == '}' ? 1 : 0);
            end = c == '"' || c == '\'' ? endOfTomlString(text_, end) : c == '#' ? text_.find('\n', end) : end + 1;
        }
        return take(text_.find_last_not_of(" \t", std::min(end, text_.size()) - 1) + 1);
    }

    std::string_view text_;
    size_t at_ = 0;
};

/// For each new item its old self: the one with the same identity, or else the one left over in its place.
std::vector<std::optional<size_t>> matchUp(const std::vector<std::string>& old,
                                           const std::vector<std::string>& current) {
    std::multimap<std::string, size_t> unmatched;
    for (size_t i = 0; i < old.size(); ++i)
        unmatched.emplace(old[i], i);
    std::vector<bool> taken(old.size());
    std::vector<std::optional<size_t>> matches(current.size());
    for (size_t i = 0; i < current.size(); ++i) {
        if (const auto found = unmatched.lower_bound(current[i]);
            found != unmatched.end() && found->first == current[i]) {
            matches[i] = found->second;
            taken[found->second] = true;
            unmatched.erase(found);
        }
    }
    for (size_t i = 0; i < std::min(old.size(), current.size()); ++i)
        if (!matches[i] && !taken[i])
            matches[i] = i;
    return matches;
}

const std::string* valueOf(const TomlSection& section, const std::string& key) {
    const auto found = std::ranges::find(section.entries, key, &TomlSection::Entry::key);
    return found == section.entries.end() ? nullptr : &found->value;
}

std::string newLine(const TomlSection::Entry& entry) {
    return tomlKey(entry.key) + " = " + entry.value + "\n";
}

std::string newSection(const TomlSection& section) {
    const std::string header = section.header.empty() ? "" : "\n" + section.header + "\n";
    return section.entries.empty() ? "" : header + joined(mapped(section.entries, newLine), "");
}

std::string editedLine(Statement statement, const TomlSection& before, const TomlSection::Entry& entry) {
    const std::string* old = valueOf(before, statement.name);
    if (old == nullptr || *old != entry.value)
        statement.above += asLines(tomlComments(std::exchange(statement.value, entry.value)));
    if (statement.name != entry.key)
        statement.head = tomlKey(entry.key) + " = ";
    return statement.text();
}

std::string editedSection(const Block& block, const TomlSection& before, const TomlSection& wanted) {
    std::string text = block.header.text();
    const auto oldKeys = mapped(block.entries, &Statement::name);
    if (wanted.isOrdered) {
        const auto matches = matchUp(oldKeys, mapped(wanted.entries, &TomlSection::Entry::key));
        const auto commentsOfRemoved = [&](size_t from) {
            std::string lines;
            for (size_t i = from; i < oldKeys.size() && !contains(matches, i); ++i)
                lines += block.entries[i].commentsOnly();
            return lines;
        };
        text += commentsOfRemoved(0);
        for (size_t i = 0; i < wanted.entries.size(); ++i)
            text += matches[i] ? editedLine(block.entries[*matches[i]], before, wanted.entries[i]) +
                                     commentsOfRemoved(*matches[i] + 1)
                               : newLine(wanted.entries[i]);
        return text;
    }
    for (const Statement& statement : block.entries) {
        const std::string* value = valueOf(wanted, statement.name);
        text += value != nullptr ? editedLine(statement, before, {statement.name, *value}) : statement.commentsOnly();
    }
    for (const TomlSection::Entry& entry : wanted.entries)
        if (!contains(oldKeys, entry.key))
            text += newLine(entry);
    return text;
}

/// A list's tables are told apart by their first entry: a name, or a run's start. Transitions need all of theirs.
std::string identityOf(const TomlSection* section) {
    if (section->header == "[[transition]]")
        return joined(mapped(section->entries, &TomlSection::Entry::value), "\n");
    return section->entries.empty() ? "" : section->entries.front().value;
}

std::vector<const TomlSection*> withHeader(const std::vector<TomlSection>& sections, const std::string& header) {
    std::vector<const TomlSection*> found;
    for (const TomlSection& section : sections)
        if (section.header == header)
            found.push_back(&section);
    return found;
}

} // namespace

std::string tomlString(std::string_view text) {
    const bool hasLines = text.find('\n') != std::string_view::npos;
    std::string quoted = hasLines ? "\"\"\"\n" : "\"";
    for (const char32_t c : decodeUtf8(text)) {
        if (c == '"' || c == '\\')
            quoted += '\\';
        quoted += isControl(c) && c != '\n' ? fmt::format("\\u{:04X}", static_cast<unsigned>(c)) : encodeUtf8({&c, 1});
    }
    return quoted + (hasLines ? R"(""")" : "\"");
}

std::string tomlKey(const std::string& key) {
    const bool isBare =
        std::ranges::all_of(key, [](unsigned char c) { return c < 0x80 && (std::isalnum(c) != 0 || c == '_'); });
    return isBare && !key.empty() ? key : tomlString(key);
}

std::string layOutToml(const std::vector<TomlSection>& wanted, std::string_view original,
                       const std::vector<TomlSection>& before) {
    std::string trailing;
    const std::vector<Block> blocks = Scanner(original).blocks(trailing);
    std::map<std::string, std::vector<size_t>> places;
    for (size_t i = 0; i < blocks.size(); ++i)
        places[blocks[i].header.name].push_back(i);

    std::vector<std::string> texts(blocks.size());
    for (const auto& [header, slots] : places) {
        const auto old = withHeader(before, header);
        const auto current = withHeader(wanted, header);
        const auto matches = matchUp(mapped(old, identityOf), mapped(current, identityOf));
        // Comments stay where a table was removed, or where one such as [parameters.k] moved to its usual place.
        for (size_t i = 0; i < slots.size(); ++i)
            if (!contains(matches, i))
                texts[slots[i]] = blocks[slots[i]].commentsOnly();
        for (size_t i = 0; i < current.size(); ++i) {
            const bool isKnown = matches[i] && *matches[i] < slots.size();
            texts[slots[std::min(i, slots.size() - 1)]] +=
                isKnown ? editedSection(blocks[slots[*matches[i]]], *old[*matches[i]], *current[i])
                        : newSection(*current[i]);
        }
    }
    // A new table goes before the one that usually follows it.
    texts.emplace_back();
    size_t next = blocks.size();
    for (auto section = wanted.rbegin(); section != wanted.rend(); ++section) {
        if (!places.contains(section->header))
            texts[next].insert(0, newSection(*section));
        else if (!section->header.empty())
            next = places[section->header].front();
    }
    return joined(texts, "") + trailing;
}

} // namespace switchplane
