#pragma once

#include "simulate/simulator.h"
#include "stability/stability.h"

namespace switchplane {

/// What must hold for a step to be done. Keys that are absent ask nothing. docs/lessons.md describes the file.
struct Goal {
    size_t runs = 0;
    // One and the same run must meet these four.
    std::string ending;
    size_t switches = 0;
    std::string starts;
    std::string ends;
    /// Kinds of check, or names of claims.
    std::vector<std::string> proved;
    std::vector<std::string> refuted;
    std::string stability;
    bool isDwellBounded = false;
    /// A formula over the parameters.
    std::string values;
    std::optional<SwitchingKind> kind;
    size_t modes = 0;
    std::string tab;
    bool isPlayed = false;
    bool isMarked = false;

    bool operator==(const Goal&) const = default;
};

/// What "Show me" does, in this order.
struct Demonstration {
    std::optional<SwitchingKind> kind;
    /// The paths of fields, with their new texts.
    std::vector<std::pair<std::string, std::string>> texts;
    std::optional<RunRequest> run;
    /// The ids of menu items.
    std::vector<std::string> presses;
};

struct LessonStep {
    std::string text;
    std::string hint;
    /// What was learnt; it is shown once the step is done.
    std::string outcome;
    Goal goal;
    Demonstration demonstration;
};

struct Lesson {
    std::string title;
    /// The text of a valid model file.
    std::string model;
    std::vector<LessonStep> steps;
};

/// Throws InputError with a line and a column.
Lesson readLesson(std::string_view text);

/// The model after the edits of a demonstration.
Model demonstrated(Model model, const Demonstration& demonstration);

} // namespace switchplane
