// The Parser's grammar of matrices, as MATLAB and Python write them.
#include "base/collections.h"
#include "language/parser.h"

namespace switchplane {

bool Parser::startsEntry() const {
    if (!place_.isInMatrix || isAttached())
        return false;
    return peek().startsLine || (!peek().is("+") && !peek().is("-")) || isAttached(1);
}

Value Parser::matrix() {
    const Nesting nesting(*this, {.isInMatrix = true});
    const Span start = take().span;
    std::vector<std::vector<Value>> rows(1);
    // In Python's spelling each entry is a row in brackets, and commas part them.
    bool isListOfRows = true;
    for (bool more = true; more;) {
        const bool isList = peek().is("[");
        const Value entry = expression();
        rows.back().push_back(entry);
        isListOfRows = isListOfRows && isList && entry.matrix() != nullptr && entry.matrix()->rows == 1 &&
                       (peek().is(",") || peek().is("]"));
        const bool endsRow = accept(";") || (!accept(",") && peek().startsLine);
        more = !accept("]");
        if (more && peek().kind == Token::Kind::End)
            failHere(verbatim("']'"));
        const Token& before = tokens_[position_ - 1];
        if (more && isAttached() && !before.is(",") && !before.is(";"))
            failHere(verbatim("']'"));
        if (more && endsRow)
            rows.emplace_back();
    }
    if (isListOfRows)
        rows = mapped(rows[0], [](const Value& row) { return std::vector{row}; });
    return blockMatrix(rows, spanFrom(start));
}

/// MATLAB's `x(1)` counts from 1, and Python's `x[0]` from 0.
Value Parser::entryOf(const TermMatrix& matrix, Span start) {
    const Nesting nesting(*this, {});
    const bool isRound = take().is("(");
    const size_t first = isRound ? 1 : 0;
    const auto index = [&](size_t count) -> size_t {
        const Value given = sum();
        const Term place = asTerm(given);
        if (!place.isNumber() || !isInteger(place.number()) || place.number() < first ||
            place.number() >= count + first)
            throw ShapeError(
                say("an index from %1 to %2 is needed here; to multiply, write *", first, count + first - 1),
                given.span);
        return place.number().get_num().get_ui() - first;
    };
    size_t place = 0;
    if (matrix.rows == 1 || matrix.columns == 1) {
        place = index(matrix.entries.size());
    } else {
        place = index(matrix.rows) * matrix.columns;
        expect(",");
        place += index(matrix.columns);
    }
    expect(isRound ? ")" : "]");
    return {matrix.entries[place], spanFrom(start)};
}

} // namespace switchplane
