#pragma once

#include "portrait/portrait.h"

namespace switchplane {

/// The cells into which a state-dependent model's surfaces, and the other edges of its domains, cut the plane.
class Cells {
public:
    /// For each wall, whether the cell is on its positive side.
    using Cell = std::vector<bool>;

    Cells(const Model& model, const Portrait& portrait, const Plane& plane);

    [[nodiscard]] Cell cellAt(Xy pixel) const;
    /// For drawing it.
    [[nodiscard]] Condition conditionOf(const Cell& cell) const;
    /// Whether the model's mode holds the inside of the cell.
    [[nodiscard]] bool holds(size_t mode, const Cell& cell) const;
    /// A short formula over the surfaces' names for the mode's domain with the cell, or without it.
    [[nodiscard]] std::string domainText(size_t mode, const Cell& cell, bool isHeld) const;

private:
    struct Wall {
        /// As the user wrote them.
        Term left, right;
        Term value;
        Tape tape;
    };

    SignFormula sideOf(const Term& left, const Term& right, Signs signs, const Portrait& portrait);
    [[nodiscard]] std::set<Cell> possibleCells() const;

    Plane plane_;
    std::vector<Wall> walls_;
    std::vector<SignFormula> domains_;
    /// For each mode, the alternatives of its domain that are equations, which hold no cell.
    std::vector<std::vector<Formula>> equations_;
};

} // namespace switchplane
