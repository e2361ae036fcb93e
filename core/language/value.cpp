#include "language/value.h"

#include "algebra/functions.h"
#include "base/collections.h"
#include "base/limits.h"
#include "language/printer.h"

namespace switchplane {

namespace {

size_t depthOf(const Formula& formula) {
    if (formula.kind() == Formula::Kind::Comparison)
        return std::max(formula.left().depth(), formula.right().depth());
    size_t deepest = 0;
    for (const Formula& part : formula.parts())
        deepest = std::max(deepest, depthOf(part));
    return deepest + 1;
}

void requireSameSize(const TermMatrix& a, const TermMatrix& b, Span span) {
    if (a.rows != b.rows || a.columns != b.columns)
        throw ShapeError(say("the sizes %1 and %2 do not fit; they must be the same here", sizeText(a), sizeText(b)),
                         span);
}

template <class Build>
Term builtAt(Span span, Build build) {
    try {
        return build();
    } catch (const InputError& error) {
        throw ShapeError(error.message, span);
    }
}

void appendRows(TermMatrix& matrix, const TermMatrix& more, Span span) {
    matrix.columns = more.columns;
    matrix.rows += more.rows;
    if (std::max(matrix.rows, matrix.columns) > limits::variables)
        throw InputError(say("a matrix may have at most %1 rows and columns", limits::variables), span);
    append(matrix.entries, more.entries);
}

TermMatrix sideBySide(const std::vector<Value>& blocks) {
    TermMatrix columns{0, 0, {}};
    for (const Value& block : blocks) {
        const TermMatrix next = asMatrix(block);
        if (columns.rows > 0 && next.rows != columns.columns)
            throw ShapeError(say("this has %1 rows, but what stands beside it has %2", next.rows, columns.columns),
                             block.span);
        appendRows(columns, transposed(next), block.span);
    }
    return transposed(columns);
}

} // namespace

SizeError::SizeError(Span where)
    : InputError(say("this is too large once it is written out: the limit is %1 symbols, %2 deep", limits::expandedSize,
                     limits::expandedDepth),
                 where) {}

Term asTerm(const Value& value) {
    if (const auto* term = std::get_if<Term>(&value.content))
        return *term;
    if (const TermMatrix* matrix = value.matrix()) {
        if (!isSingle(value))
            throw ShapeError(say("a term is needed here, not a %1 matrix", sizeText(*matrix)), value.span);
        return matrix->entries[0];
    }
    if (!value.isEnclosed)
        throw ShapeError(say("a term is needed here, not a condition; in brackets it counts as 1 or 0"), value.span);
    requireModestSize(value);
    const Term truth = conditional(*value.formula(), 1, 0);
    return value.isSpelled && !truth.isNumber() ? truth.spelled(conditionalSpelling(*value.formula(), 1, 0)) : truth;
}

Formula asFormula(const Value& value) {
    if (const Formula* formula = value.formula())
        return *formula;
    throw ShapeError(say("a condition is needed here; compare the term with something, as in … >= 0"), value.span);
}

TermMatrix asMatrix(const Value& value) {
    return value.matrix() != nullptr ? *value.matrix() : TermMatrix{1, 1, {asTerm(value)}};
}

bool isSingle(const Value& value) {
    return value.matrix() == nullptr || value.matrix()->entries.size() == 1;
}

std::string sizeText(const TermMatrix& matrix) {
    return std::to_string(matrix.rows) + "×" + std::to_string(matrix.columns);
}

void requireModestSize(const Value& value) {
    if (const Formula* formula = value.formula()) {
        if (formula->size() > limits::expandedSize || depthOf(*formula) > limits::expandedDepth)
            throw SizeError(value.span);
        return;
    }
    size_t size = 0;
    for (const Term& entry : asMatrix(value).entries) {
        size += entry.size();
        if (size > limits::expandedSize || entry.depth() > limits::expandedDepth)
            throw SizeError(value.span);
    }
}

Value entryWise(const std::vector<Value>& operands, Span span,
                const std::function<Term(const std::vector<Term>&)>& operation) {
    const TermMatrix* shape = nullptr;
    for (const Value& operand : operands) {
        if (operand.matrix() != nullptr && (shape == nullptr || shape->entries.size() == 1))
            shape = operand.matrix();
        if (!isSingle(operand))
            requireSameSize(*shape, *operand.matrix(), span);
    }
    const auto entry = [&](size_t index) {
        const auto terms = mapped(operands, [&](const Value& operand) {
            return isSingle(operand) ? asTerm(operand) : operand.matrix()->entries[index];
        });
        return builtAt(span, [&] { return operation(terms); });
    };
    if (shape == nullptr)
        return {entry(0), span};
    TermMatrix result{shape->rows, shape->columns, {}};
    for (size_t index = 0; index < shape->entries.size(); ++index)
        result.entries.push_back(entry(index));
    Value value{result, span};
    requireModestSize(value);
    return value;
}

Value sumOf(const std::vector<Value>& parts, Span span) {
    // A term added to each entry is more often a slip, as of a missing B in A*x + B*u, than meant.
    if (!std::ranges::all_of(parts, isSingle))
        for (const Value& part : parts)
            requireSameSize(asMatrix(parts[0]), asMatrix(part), span);
    return entryWise(parts, span, Term::sum);
}

Value productOf(const Value& left, const Value& right, Span span) {
    if (isSingle(left) || isSingle(right))
        return entryWise({left, right}, span, Term::product);
    const TermMatrix& a = *left.matrix();
    const TermMatrix& b = *right.matrix();
    if (a.columns != b.rows)
        throw ShapeError(say("a %1 matrix cannot multiply a %2 one: it has %3 columns, and the other %4 rows",
                             sizeText(a), sizeText(b), a.columns, b.rows),
                         span);
    TermMatrix result{a.rows, b.columns, {}};
    for (size_t index = 0; index < a.rows * b.columns; ++index) {
        result.entries.push_back(builtAt(span, [&] {
            std::vector<Term> parts;
            parts.reserve(a.columns);
            for (size_t k = 0; k < a.columns; ++k)
                parts.push_back(a.at(index / b.columns, k) * b.at(k, index % b.columns));
            return Term::sum(parts);
        }));
    }
    Value value{result, span};
    requireModestSize(value);
    return value;
}

TermMatrix transposed(const TermMatrix& matrix) {
    TermMatrix result{matrix.columns, matrix.rows, {}};
    for (size_t column = 0; column < matrix.columns; ++column)
        for (size_t row = 0; row < matrix.rows; ++row)
            result.entries.push_back(matrix.at(row, column));
    return result;
}

Value blockMatrix(const std::vector<std::vector<Value>>& rows, Span span) {
    TermMatrix result{0, 0, {}};
    for (const std::vector<Value>& blocks : rows) {
        const TermMatrix next = sideBySide(blocks);
        if (result.rows > 0 && next.columns != result.columns)
            throw ShapeError(say("this row has %1 entries, but the one above has %2; a space before a sign and none "
                                 "after it starts an entry",
                                 next.columns, result.columns),
                             blocks[0].span);
        appendRows(result, next, span);
    }
    return {result, span};
}

} // namespace switchplane
