#pragma once

#include <string>
#include <vector>

namespace switchplane {

/// One table of a TOML file, with its values already spelt.
struct TomlSection {
    struct Entry {
        std::string key;
        std::string value;
    };

    /// `[view]` or `[[mode]]`; empty for the top of the file.
    std::string header;
    std::vector<Entry> entries;
    /// The order of the entries carries meaning, and a key may be renamed.
    bool isOrdered = false;
};

std::string tomlString(std::string_view text);
std::string tomlKey(const std::string& key);

/// Writes `wanted`. `original` is a valid file whose content is `before`; its comments, its order, and the spelling of
/// unchanged values are kept.
std::string layOutToml(const std::vector<TomlSection>& wanted, std::string_view original = "",
                       const std::vector<TomlSection>& before = {});

} // namespace switchplane
