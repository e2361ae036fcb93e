#pragma once

#include "algebra/formula.h"
#include "base/input_error.h"

#include <variant>

namespace switchplane {

/// It exists only while a text is read.
struct TermMatrix {
    size_t rows = 1;
    size_t columns = 1;
    /// Row by row.
    std::vector<Term> entries;

    [[nodiscard]] const Term& at(size_t row, size_t column) const { return entries[row * columns + column]; }
};

/// What a stretch of text stands for. A bracket may hold any of the three, so one grammar reads them all.
struct Value {
    std::variant<Term, Formula, TermMatrix> content;
    Span span;
    /// A condition in brackets, or one with a name, also counts as 1 or 0.
    bool isEnclosed = false;

    [[nodiscard]] const Formula* formula() const { return std::get_if<Formula>(&content); }
    [[nodiscard]] const TermMatrix* matrix() const { return std::get_if<TermMatrix>(&content); }
};

/// A value of the wrong sort or size. In a function's text it may be the fault of the arguments.
struct ShapeError : InputError {
    using InputError::InputError;
};

} // namespace switchplane
