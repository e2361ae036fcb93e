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
    /// Whether it is then still printed as a condition.
    bool isSpelled = false;

    [[nodiscard]] const Formula* formula() const { return std::get_if<Formula>(&content); }
    [[nodiscard]] const TermMatrix* matrix() const { return std::get_if<TermMatrix>(&content); }
};

/// A value of the wrong sort or size. In a function's text it may be the fault of the arguments.
struct ShapeError : InputError {
    using InputError::InputError;
};

/// What definitions or matrices stand for is beyond the limit.
struct SizeError : InputError {
    explicit SizeError(Span where = {});
};

/// These throw ShapeError if the value is of another sort. A 1×1 matrix is a term, and a term such a matrix.
Term asTerm(const Value& value);
Formula asFormula(const Value& value);
TermMatrix asMatrix(const Value& value);

bool isSingle(const Value& value);
/// Such as `2×3`.
std::string sizeText(const TermMatrix& matrix);
/// Throws SizeError if it is too large or too deep to work with.
void requireModestSize(const Value& value);

/// Applies `operation` to terms, or entry by entry to matrices of one size, beside which a term stands for each entry.
/// An error in it, such as a division by zero, becomes a ShapeError at `span`.
Value entryWise(const std::vector<Value>& operands, Span span,
                const std::function<Term(const std::vector<Term>&)>& operation);
Value sumOf(const std::vector<Value>& parts, Span span);
Value productOf(const Value& left, const Value& right, Span span);
TermMatrix transposed(const TermMatrix& matrix);
/// Blocks side by side, and those rows one above the other.
Value blockMatrix(const std::vector<std::vector<Value>>& rows, Span span);

} // namespace switchplane
