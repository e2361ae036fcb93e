#pragma once

#include "algebra/program.h"
#include "formats/kyx_archive.h"

namespace switchplane {

/// An entry's problem, taken apart around its box modalities.
struct KyxProblem {
    /// One of `\forall name …`, `\exists name …`, `formula -> …`, `formula & …` and `[program] …`.
    struct Layer {
        enum class Kind { ForAll, Exists, Implies, And, Box };

        Kind kind;
        size_t offset = 0;
        std::string name;
        Formula formula;
        Program program;
    };

    /// From the outside in. The last is a box.
    std::vector<Layer> layers;
    Formula conclusion;
    size_t conclusionOffset = 0;
    Substitution constants;
    /// What `kyxRegionMark` stands for, if the entry defines it.
    std::optional<Formula> region;
    /// Every name of the entry.
    Names names;
};

/// Throws InputError with a span.
KyxProblem readProblem(KyxEntry entry);

/// Holds the place of the region's predicate. Its name is one that no model or archive can have.
Formula kyxRegionMark();

/// The operands of a conjunction as they were written; any other formula is its own one part.
std::vector<Formula> writtenConjuncts(const Formula& formula);

std::vector<Program> stepsOf(const Program& program);
Names namesAssignedIn(const Program& program);
Names namesReadIn(const Program& program);

} // namespace switchplane
