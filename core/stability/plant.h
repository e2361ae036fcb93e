#pragma once

#include "decide/proof.h"
#include "model/system.h"
#include "numeric/matrix.h"

namespace switchplane {

/// What stability arguments need of a system of any kind. It allows every execution of the system, and perhaps more,
/// so it supports proofs of stability but no refutation.
struct Plant {
    struct Mode {
        std::string name;
        std::vector<Term> field;
        /// Includes the region, and does not name the clock or the flag.
        Formula domain;
    };
    struct Transition {
        size_t from;
        size_t to;
        Formula where;
        /// A constant: the least time since `from` was entered.
        Term dwell;
    };

    std::vector<std::string> variables;
    /// The variables, the assumed parameters, the inputs, and time if a field uses it.
    std::vector<std::string> symbols;
    Formula assumptions;
    std::vector<std::string> parameters;
    /// The model's, and those that select pieces. What is assumed of them is part of each domain.
    std::vector<std::string> inputs;
    bool dependsOnTime = false;
    std::vector<Mode> modes;
    std::vector<Transition> transitions;
    /// What the dwell times rest on.
    std::vector<Proof> proofs;

    /// Whether the names are all variables or parameters.
    [[nodiscard]] bool isTimeless(const Names& names) const;
    [[nodiscard]] Term squaredNorm() const;
    [[nodiscard]] Substitution origin() const;
    [[nodiscard]] bool hasDwell() const;
};

/// Has only states and switches that the system has too, so it supports refutations but no proof of stability.
struct NarrowedPlant {
    Plant plant;
};

Plant plantOf(const System& system);
NarrowedPlant narrowedPlantOf(const System& system);

/// The plant whose asymptotic stability shows that of `plant` near the origin: each field's linear part, on a cone
/// that holds its domain there. Nothing unless the fields at the origin are smooth and zero, and free of time and
/// inputs.
std::optional<Plant> linearised(const Plant& plant);
bool hasLinearFields(const Plant& plant);
/// Whether the formula holds in one neighbourhood of the origin at all times. False also if that cannot be told.
bool holdsAroundOrigin(const Formula& formula, const Plant& plant);
/// Whether each comparison of the formula is of a homogeneous polynomial.
bool isCone(const Formula& formula, const Plant& plant);

/// The constant entries of a linear field, row after row.
using ExactMatrix = std::vector<std::vector<Term>>;
ExactMatrix matrixOf(const Plant& linear, size_t mode);
Matrix approximated(const ExactMatrix& matrix);

} // namespace switchplane
