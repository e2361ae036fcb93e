#include "formats/toml_patch.h"

#include "base/text.h"
#include "formats/toml_table.h"
#include "formats/toml_tokens.h"

#include <map>
#include <set>

namespace switchplane {

namespace {

/// A document that knows how each of its single values is spelt.
class SpeltToml {
public:
    explicit SpeltToml(std::string_view text) : text_(text), root_(parseTomlForPlaces(text)) {
        for (size_t at = 0; (at = text.find('\n', at)) != std::string_view::npos;)
            lineStarts_.push_back(++at);
    }

    [[nodiscard]] const toml::table& root() const { return root_; }

    [[nodiscard]] Span spanOf(const toml::node& value) const {
        size_t start = lineStarts_.at(value.source().begin.line - 1);
        for (size_t column = 1; column < value.source().begin.column; ++column)
            nextCharacter(text_, start);
        const size_t end =
            value.is_string() ? endOfTomlString(text_, start) : text_.find_first_of(" \t\r\n#,]}", start);
        return {start, std::min(end, text_.size()) - start};
    }

    [[nodiscard]] std::string_view spellingOf(const toml::node& value) const {
        const Span span = spanOf(value);
        return text_.substr(span.offset, span.length);
    }

private:
    std::string_view text_;
    toml::table root_;
    std::vector<size_t> lineStarts_{0};
};

class Patcher {
public:
    Patcher(std::string_view original, std::string_view before, std::string_view wanted)
        : text_(original), original_(original), before_(before), wanted_(wanted) {}

    std::optional<std::string> patched() {
        if (!compare(&original_.root(), before_.root(), wanted_.root()))
            return std::nullopt;
        std::string result;
        size_t copied = 0;
        for (const auto& [offset, patch] : patches_) {
            result.append(text_.substr(copied, offset - copied)).append(patch.spelling);
            copied = offset + patch.oldLength;
        }
        return result.append(text_.substr(copied));
    }

private:
    struct Patch {
        size_t oldLength;
        std::string_view spelling;
    };

    /// False if more than values differ. `place` is null for what the original leaves to a default.
    bool compare(const toml::node* place, const toml::node& old, const toml::node& current) {
        if (old.is_table() && current.is_table())
            return compareTables(place, *old.as_table(), *current.as_table());
        if (old.is_array() && current.is_array())
            return compareArrays(place, *old.as_array(), *current.as_array());
        if (!old.is_value() || !current.is_value())
            return false;
        if (before_.spellingOf(old) == wanted_.spellingOf(current))
            return true;
        // A parameter that has only a value may be written as a table all the same.
        if (place != nullptr && place->is_table())
            place = place->as_table()->get("value");
        if (place == nullptr || !place->is_value())
            return false;
        const Span span = original_.spanOf(*place);
        patches_.emplace(span.offset, Patch{span.length, wanted_.spellingOf(current)});
        return true;
    }

    bool compareTables(const toml::node* place, const toml::table& old, const toml::table& current) {
        for (const auto& [key, value] : old) {
            const toml::node* now = current.get(key);
            if (now == nullptr || !compare(toml::node_view(place)[key.str()].node(), value, *now))
                return false;
        }
        return old.size() == current.size();
    }

    bool compareArrays(const toml::node* place, const toml::array& old, const toml::array& current) {
        if (old.size() != current.size())
            return false;
        size_t renamed = 0;
        for (size_t i = 0; i < old.size(); ++i) {
            renamed += nameIn(old[i]) == nameIn(current[i]) ? 0U : 1U;
            if (!compare(toml::node_view(place)[i].node(), old[i], current[i]))
                return false;
        }
        // Several new names are likely a new order, and comments should move with their tables.
        return renamed <= 1;
    }

    /// A transition has no name, and is known by what it does.
    static std::string nameIn(const toml::node& node) {
        std::string name;
        for (const char* key : {"name", "from", "to", "guard", "when", "reset"})
            name += toml::node_view(node)[key].value_or(std::string()) + "\n";
        return name;
    }

    std::string_view text_;
    SpeltToml original_;
    SpeltToml before_;
    SpeltToml wanted_;
    std::map<size_t, Patch> patches_;
};

} // namespace

std::optional<std::string> withValuesPatched(std::string_view original, std::string_view before,
                                             std::string_view wanted) {
    return Patcher(original, before, wanted).patched();
}

std::string withAllComments(std::string edited, std::string_view original) {
    const std::vector<std::string> comments = tomlComments(edited);
    std::multiset<std::string> kept(comments.begin(), comments.end());
    for (const std::string& comment : tomlComments(original)) {
        if (const auto found = kept.find(comment); found != kept.end())
            kept.erase(found);
        else
            edited += (edited.ends_with('\n') ? "" : "\n") + comment + "\n";
    }
    return edited;
}

} // namespace switchplane
