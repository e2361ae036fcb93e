// Each side of an equation is read with derivatives as unknown names. An equation with one unknown left is solved for
// it, and that rate is put into the others.
#include "language/equations.h"

#include "base/collections.h"
#include "language/hints.h"
#include "language/parser.h"

namespace switchplane {

namespace {

bool isSeparator(const Token& token) {
    return token.is(",") || token.is(";") || token.kind == Token::Kind::End;
}

/// Whether the line from here on has an `=` of its own, which is not in a condition.
bool startsEquation(const std::vector<Token>& tokens, size_t index) {
    const Token& before = tokens[index - 1];
    if (before.kind == Token::Kind::Symbol ? before.nestingChange() >= 0 && !before.is("'")
                                           : before.isName("if") || before.isName("else"))
        return false;
    if (const auto head = derivativeAt(tokens, index); head && tokens[index + head->length].is("="))
        return true;
    int depth = 0;
    for (size_t i = index; tokens[i].kind != Token::Kind::End; depth += tokens[i++].nestingChange()) {
        const Token& token = tokens[i];
        if (depth <= 0 && (isSeparator(token) || (i > index && token.startsLine) || token.isName("if") ||
                           token.isName("else") || token.is("&") || token.is("|")))
            return false;
        if (depth <= 0 && token.is("="))
            return i > index;
    }
    return false;
}

/// A term is `factor` times the unknown, plus `rest`.
struct LinearParts {
    Term factor;
    Term rest;
};

std::optional<LinearParts> linearParts(const Term& term, const std::string& unknown) {
    const auto holdsUnknown = [&](const Term& part) { return namesIn(part).contains(unknown); };
    if (!holdsUnknown(term))
        return LinearParts{0, term};
    if (term.kind() == Term::Kind::Name)
        return LinearParts{1, 0};
    const bool isScaled =
        term.kind() == Term::Kind::Product && std::ranges::count_if(term.operands(), holdsUnknown) == 1;
    if (term.kind() != Term::Kind::Sum && !isScaled)
        return std::nullopt;
    std::vector<Term> factors;
    std::vector<Term> rests;
    for (const Term& operand : term.operands()) {
        const auto parts =
            isScaled && !holdsUnknown(operand) ? LinearParts{operand, operand} : linearParts(operand, unknown);
        if (!parts)
            return std::nullopt;
        factors.push_back(parts->factor);
        rests.push_back(parts->rest);
    }
    return LinearParts{term.withOperands(factors), term.withOperands(rests)};
}

class EquationReader {
public:
    EquationReader(std::string_view text, const Scope& scope)
        : end_{text.size(), 0}, tokens_(tokenize(text)), scope_(scope), parser_(tokens_, scope, &result_.helpers) {}

    ModeEquations read() {
        std::vector<WrittenEquation> equations;
        std::vector<std::string> helperNames;
        for (const WrittenEquation& written : cutIntoEquations(tokens_)) {
            if (const auto name = takeHelper(written))
                helperNames.push_back(*name);
            else
                equations.push_back(written);
        }
        for (const std::string& name : helperNames)
            parser_.meaningOf(name);
        for (const WrittenEquation& written : equations)
            takeEquation(written);
        solveAll();
        result_.rates = mapped(scope_.variables, [&](const std::string& variable) { return rateOf(variable); });
        if (helperNames.empty() && plain_.size() == scope_.variables.size() && plain_.size() == equations.size())
            result_.plainRates =
                mapped(scope_.variables, [&](const std::string& name) { return plain_.at(name + "'"); });
        return result_;
    }

private:
    struct Row {
        Term left;
        Term right;
        Span span;
        std::vector<std::string> unknowns;
    };

    std::optional<std::string> takeHelper(const WrittenEquation& written) {
        const auto head = headOf(tokens_, written);
        if (!head || contains(scope_.variables, head->name))
            return std::nullopt;
        if (result_.helpers.contains(head->name) ||
            (scope_.declares(head->name) && !contains(scope_.freeInOdes, head->name))) {
            // `u = m*x'` is an equation, even though `u` is declared.
            if (std::ranges::any_of(tokensBetween(tokens_, written.equals, written.end),
                                    [](const Token& token) { return token.is("'") || token.isName("dt"); }) &&
                !result_.helpers.contains(head->name))
                return std::nullopt;
            throw InputError(say("the name '%1' is already taken; a helper line needs a new one", head->name),
                             tokens_[written.begin].span);
        }
        result_.helpers[head->name] =
            std::make_shared<Definition>(Definition{.arguments = head->arguments,
                                                    .body = tokensBetween(tokens_, written.equals + 1, written.end),
                                                    .isHelper = true});
        result_.helperLines.push_back(spanOf(tokens_, written.begin, written.end));
        return head->name;
    }

    void takeEquation(const WrittenEquation& written) {
        if (written.equals == written.end)
            throw unexpectedTokenError(tokens_, written.begin, say("an equation such as x' = …"));
        const Span span = spanOf(tokens_, written.begin, written.equals);
        const TermMatrix left = asMatrix(parser_.side(written.begin, written.equals, Parser::Side::Left));
        const Value value = parser_.side(written.equals + 1, written.end, Parser::Side::Right);
        TermMatrix right = asMatrix(value);
        if (right.entries.size() == 1 && right.entries[0].isNumber(0))
            right = {left.rows, left.columns, std::vector<Term>(left.entries.size())};
        // Python writes a column as a flat list.
        if (right.rows == 1 && left.columns == 1 && right.columns == left.rows)
            right = transposed(right);
        if (left.rows != right.rows || left.columns != right.columns)
            throw InputError(say("the left side is %1, but the right side is %2", sizeText(left), sizeText(right)),
                             value.span);
        for (size_t i = 0; i < left.entries.size(); ++i)
            takeRow({left.entries[i], right.entries[i], span, {}});
        const auto head = derivativeAt(tokens_, written.begin);
        if (head && head->order == 1 && written.begin + head->length == written.equals &&
            contains(scope_.variables, head->variable) && !rows_.empty() &&
            rows_.back().unknowns == std::vector{head->variable + "'"})
            plain_.emplace(head->variable + "'", spanOf(tokens_, written.equals + 1, written.end));
    }

    void takeRow(Row row) {
        for (const Term& side : {row.left, row.right})
            for (const std::string& name : namesIn(side))
                if (name.ends_with('\'') && !contains(scope_.variables, name))
                    intern(row.unknowns, name);
        if (!row.unknowns.empty()) {
            rows_.push_back(std::move(row));
            return;
        }
        const std::string& name = row.left.name();
        if (!name.ends_with('\''))
            throw InputError(contains(scope_.variables, name)
                                 ? say("%1 is a variable, so its equation gives its rate: %1' = …", name)
                                 : say("this equation holds no derivative to solve for"),
                             row.span);
        if (row.left != row.right)
            throw InputError(say("%1 is a variable, so its equation gives its rate: %1' = …", name), row.span);
    }

    void solve(const Row& row, const std::string& unknown) {
        const Substitution known = row.unknowns.size() > 1 ? solved_ : Substitution();
        const auto left = linearParts(substitute(row.left, known), unknown);
        const auto right = linearParts(substitute(row.right, known), unknown);
        if (!left || !right)
            throw InputError(say("this equation is not linear in %1; write it as %1 = …", unknown), row.span);
        const Term factor = left->factor - right->factor;
        if (factor.isNumber(0))
            throw InputError(say("%1 cancels out of this equation", unknown), row.span);
        const Term rate = (right->rest - left->rest) / factor;
        requireModestSize({rate, row.span});
        solved_.emplace(unknown, rate);
    }

    void solveAll() {
        while (!rows_.empty()) {
            const auto open = [&](const Row& row) {
                std::vector<std::string> names = row.unknowns;
                std::erase_if(names, [&](const std::string& name) { return solved_.contains(name); });
                return names;
            };
            const auto next = std::ranges::find_if(rows_, [&](const Row& row) { return open(row).size() <= 1; });
            if (next == rows_.end())
                throw InputError(
                    say("this equation holds both %1 and %2, and no other gives one of them; solve for each",
                        open(rows_[0])[0], open(rows_[0])[1]),
                    rows_[0].span);
            if (open(*next).empty())
                throw InputError(say("there are two equations for %1", next->unknowns[0]), next->span);
            solve(*next, open(*next)[0]);
            rows_.erase(next);
        }
    }

    [[nodiscard]] Term rateOf(const std::string& variable) const {
        if (contains(scope_.variables, variable + "'"))
            return Term::named(variable + "'");
        if (!solved_.contains(variable + "'"))
            throw InputError(say("the equation for %1' is missing; write %1' = 0 if it stands still", variable), end_);
        return solved_.at(variable + "'");
    }

    Span end_;
    std::vector<Token> tokens_;
    const Scope& scope_;
    ModeEquations result_;
    Parser parser_;
    std::vector<Row> rows_;
    Substitution solved_;
    std::map<std::string, Span> plain_;
};

} // namespace

std::vector<WrittenEquation> cutIntoEquations(const std::vector<Token>& tokens) {
    std::vector<WrittenEquation> equations;
    size_t begin = 0;
    std::optional<size_t> equals;
    int depth = 0;
    for (size_t i = 0; i < tokens.size(); depth += tokens[i++].nestingChange()) {
        const Token& token = tokens[i];
        if (depth > 0 && token.kind != Token::Kind::End)
            continue;
        if (isSeparator(token) || (equals && token.startsLine && startsEquation(tokens, i))) {
            if (i > begin)
                equations.push_back({begin, equals.value_or(i), i});
            begin = isSeparator(token) ? i + 1 : i;
            equals.reset();
        }
        if (token.is("=") && !equals)
            equals = i;
    }
    return equations;
}

Span spanOf(const std::vector<Token>& tokens, size_t begin, size_t end) {
    const size_t offset = tokens[begin].span.offset;
    return {offset, end > begin ? tokens[end - 1].span.end() - offset : 0};
}

std::vector<Token> tokensBetween(const std::vector<Token>& tokens, size_t begin, size_t end) {
    std::vector<Token> part(tokens.begin() + static_cast<std::ptrdiff_t>(begin),
                            tokens.begin() + static_cast<std::ptrdiff_t>(end));
    part.push_back({Token::Kind::End, "", {tokens[end].span.offset, 0}});
    return part;
}

std::optional<DefinitionHead> headOf(const std::vector<Token>& tokens, const WrittenEquation& equation) {
    return equation.equals < equation.end ? asDefinitionHead(tokensBetween(tokens, equation.begin, equation.equals))
                                          : std::nullopt;
}

ModeEquations parseEquations(std::string_view text, const Scope& scope) {
    return EquationReader(text, scope).read();
}

} // namespace switchplane
