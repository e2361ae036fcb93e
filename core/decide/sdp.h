#pragma once

#include "numeric/tape.h"

namespace switchplane {

/// Symmetric matrices whose entries are linear in some unknowns.
struct MatrixPencil {
    struct Entry {
        size_t unknown;
        /// Not above the diagonal.
        size_t row;
        size_t column;
        double factor;
    };
    struct Block {
        size_t size;
        std::vector<Entry> entries;
    };
    size_t unknowns = 0;
    std::vector<Block> blocks;
};

struct MarginSolution {
    /// The least eigenvalue of any block, with all traces adding up to between 1 and 2.
    double margin = -1;
    Vector values;
};

/// Makes the margin as large as DSDP can. Not thread-safe, may print, and its answer is only ever a guess.
MarginSolution maximiseMargin(const MatrixPencil& pencil);

} // namespace switchplane
