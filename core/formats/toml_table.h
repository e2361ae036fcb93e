#pragma once

#include "base/input_error.h"

#include <toml++/toml.h>

namespace switchplane {

/// A number with more digits than TOML's types keep is read as a string. Throws InputError, located in `text`.
toml::table parseToml(std::string_view text);
/// Each node has its true place in `text`, but such numbers have no meaningful value.
toml::table parseTomlForPlaces(std::string_view text);

/// Gives an error that names its field the line and column of that place in the file.
void locateField(InputError& error, std::string_view text);

/// Typed access to one table. Errors name the path of the key at fault.
class TomlTable {
public:
    TomlTable(const toml::table* table, std::string path) : table_(table), path_(std::move(path)) {}

    /// Refuses any other key, and suggests the nearest of these.
    void allowOnly(const std::vector<std::string>& keys) const;

    [[nodiscard]] bool exists() const { return table_ != nullptr; }
    [[nodiscard]] bool has(const std::string& key) const { return find(key) != nullptr; }
    [[nodiscard]] bool hasTable(const std::string& key) const { return has(key) && find(key)->is_table(); }
    /// In the order of the file.
    [[nodiscard]] std::vector<std::string> keys() const;
    [[nodiscard]] std::string pathOf(const std::string& key) const { return path_.empty() ? key : path_ + "." + key; }

    /// A string, or a number or truth value as it would be typed. Empty if absent.
    [[nodiscard]] std::string text(const std::string& key) const;
    [[nodiscard]] std::vector<std::string> texts(const std::string& key) const;
    [[nodiscard]] std::optional<double> number(const std::string& key) const;
    [[nodiscard]] std::vector<double> numbers(const std::string& key) const;
    [[nodiscard]] std::optional<std::int64_t> integer(const std::string& key) const;
    [[nodiscard]] std::optional<bool> truth(const std::string& key) const;
    /// The place in `names` of the key's value, in any letter case.
    [[nodiscard]] std::optional<size_t> choice(const std::string& key, const std::vector<std::string>& names) const;
    [[nodiscard]] TomlTable table(const std::string& key) const;
    [[nodiscard]] std::vector<TomlTable> tables(const std::string& key) const;

private:
    [[nodiscard]] const toml::node* find(const std::string& key) const { return exists() ? table_->get(key) : nullptr; }

    const toml::table* table_;
    std::string path_;
};

} // namespace switchplane
