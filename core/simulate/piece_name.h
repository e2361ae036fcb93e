#pragma once

#include "model/system.h"

namespace switchplane {

/// Tells a piece of an unsplit mode from the others. By default it stands for the whole mode. Cheap to copy.
class PieceName {
public:
    /// The sign of a kink's surface, or the value of a `floor`.
    struct Turn {
        Term kink;
        double value = 0;
    };

    PieceName() = default;
    /// The first `digits` sides make the piece's number, as if all pieces had been listed.
    PieceName(std::vector<Turn> turns, size_t digits);

    /// What follows the mode's name, as `_2_17`.
    [[nodiscard]] std::string_view suffix() const { return path_ ? std::string_view(path_->suffix) : ""; }
    /// Where in its mode the piece applies.
    [[nodiscard]] Formula condition() const;
    bool operator==(const PieceName& other) const { return suffix() == other.suffix(); }

private:
    struct Path {
        std::vector<Turn> turns;
        std::string suffix;
    };
    std::shared_ptr<const Path> path_;
};

/// As JSON, CSV and options spell it.
std::string nameOf(size_t mode, const PieceName& piece, const System& system);
/// Where a piece applies in the model's mode, whether it was split beforehand or by a run. `true` for a whole mode.
Formula conditionOf(size_t mode, const PieceName& piece, const System& system);

} // namespace switchplane
