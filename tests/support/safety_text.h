#pragma once

#include "formats/model_file.h"
#include "model/resolve.h"

#include <fmt/format.h>

namespace switchplane {

/// A model in x and y with one safety claim.
struct SafetyText {
    struct Mode {
        std::string ode;
        std::string domain;
        std::string duration;
    };
    std::string kind = "state";
    /// Further lines of `[switching]`.
    std::string switching;
    std::string parameters;
    std::string inputs;
    std::string region;
    /// They are named A, B, and so on.
    std::vector<Mode> modes;
    std::string initial;
    std::string safe;

    [[nodiscard]] std::string toml() const {
        const auto line = [](const char* key, const std::string& value) {
            return value.empty() ? "" : fmt::format("{} = \"{}\"\n", key, value);
        };
        std::string text = fmt::format("format = 1\nname = \"Test\"\nvariables = [\"x\", \"y\"]\n{}[parameters]\n{}\n"
                                       "[switching]\n{}{}\n",
                                       line("region", region), parameters, line("kind", kind), switching);
        if (!inputs.empty())
            text += "[inputs]\n" + inputs + "\n";
        char name = 'A';
        for (const Mode& mode : modes)
            text += "[[mode]]\n" + line("name", std::string(1, name++)) + line("ode", mode.ode) +
                    line("domain", mode.domain) + line("duration", mode.duration);
        return text + "[[safety]]\nname = \"claim\"\n" + line("initial", initial) + line("safe", safe);
    }

    [[nodiscard]] System system() const { return withFixedValues(resolve(readModel(toml()))); }
};

} // namespace switchplane
