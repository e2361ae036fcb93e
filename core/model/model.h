#pragma once

#include <array>
#include <cstdint>
#include <functional>
#include <map>
#include <optional>
#include <string>
#include <vector>

namespace switchplane {

// A Model holds what the user typed, word for word; an empty text is an absent key. See System for its meaning.

enum class SwitchingKind { Arbitrary, State, Slow, Periodic, Controlled, Graph };
enum class Sliding { Stop, Filippov };
/// When a run leaves a mode in which it could stay.
enum class Policy { Late, Early, Random };

/// As files and the command line spell the values above, in their order.
inline const std::vector<std::string> switchingKindNames{"arbitrary", "state",      "slow",
                                                         "periodic",  "controlled", "graph"};
inline const std::vector<std::string> slidingNames{"stop", "filippov"};
inline const std::vector<std::string> policyNames{"late", "early", "random"};

struct RunSettings {
    /// Negative for a run backward in time.
    std::optional<double> until;
    std::optional<Sliding> sliding;
    std::optional<Policy> policy;
    std::optional<double> rtol;
    std::optional<double> atol;
    std::optional<std::int64_t> seed;

    /// These settings, with `defaults` where they are silent.
    [[nodiscard]] RunSettings over(const RunSettings& defaults) const;
    bool operator==(const RunSettings&) const = default;
};

struct RunRequest {
    std::vector<double> from;
    std::string mode;
    std::string signal;
    RunSettings settings;
    /// For some inputs, by name: values and how long each is held, as `1:0.5,-1:2`. The last runs on.
    std::map<std::string, std::string> inputs;

    bool operator==(const RunRequest&) const = default;
};

struct Range {
    double low = -4;
    double high = 4;

    [[nodiscard]] double size() const { return high - low; }
    [[nodiscard]] double centre() const { return (low + high) / 2; }
    [[nodiscard]] double at(double fraction) const { return low + fraction * size(); }
    bool operator==(const Range&) const = default;
};

struct View {
    Range x;
    Range y;
    /// The variables along the two axes; empty for the first two.
    std::vector<std::string> axes;
    /// The values of the variables that are not on an axis; 0 if absent.
    std::map<std::string, double> slice;
    bool equalAxes = true;

    bool operator==(const View&) const = default;
};

struct Model {
    struct Parameter {
        std::string name, value, minimum, maximum, assume;
        bool operator==(const Parameter&) const = default;
    };
    struct Surface {
        std::string name, term;
        bool operator==(const Surface&) const = default;
    };
    struct Definition {
        /// With its arguments, if it has any: `friction(v, mu)`.
        std::string name;
        std::string text;
        bool operator==(const Definition&) const = default;
    };
    struct Input {
        std::string name, assume, value;
        bool operator==(const Input&) const = default;
    };
    struct Switching {
        SwitchingKind kind = SwitchingKind::State;
        std::string dwell, init, controller, sample, clock, flag, start;
        bool operator==(const Switching&) const = default;
    };
    struct Mode {
        std::string name, ode, domain, duration, lyapunov, colour, longest;
        /// Of its node in the picture of the graph, in every kind of switching.
        std::optional<std::array<double, 2>> position;
        bool operator==(const Mode&) const = default;
    };
    struct Transition {
        std::string from, to, guard, when, after, reset;
        bool operator==(const Transition&) const = default;
    };
    struct Invariant {
        std::string name, formula;
        bool operator==(const Invariant&) const = default;
    };
    struct Safety {
        std::string name, initial, safe, invariant;
        bool operator==(const Safety&) const = default;
    };

    std::string name;
    std::string description;
    std::vector<std::string> variables;
    std::string region;
    std::vector<Parameter> parameters;
    std::vector<Input> inputs;
    std::vector<Definition> definitions;
    std::vector<Surface> surfaces;
    Switching switching;
    std::vector<Mode> modes;
    std::vector<Transition> transitions;
    std::vector<Invariant> invariants;
    std::vector<Safety> safeties;
    std::string lyapunov;
    RunSettings simulation;
    std::vector<RunRequest> runs;
    std::optional<View> view;

    bool operator==(const Model&) const = default;
};

bool hasClockAndFlag(SwitchingKind kind);
bool hasDomains(SwitchingKind kind);
std::string clockName(const Model& model);
std::string flagName(const Model& model);

/// The path of a field in a list, such as `mode[1].domain`. Paths follow the file's keys.
std::string fieldPath(const std::string& list, size_t index, const std::string& key);

/// Visits each field that holds mathematics, with its path.
void forEachFormulaField(Model& model, const std::function<void(const std::string& path, std::string& text)>& visit);

/// The text of such a field; empty if there is none.
std::string fieldText(Model model, const std::string& path);
Model withField(Model model, const std::string& path, const std::string& text);

} // namespace switchplane
