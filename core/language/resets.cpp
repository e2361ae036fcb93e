#include "language/resets.h"

#include "base/collections.h"
#include "base/text.h"
#include "language/equations.h"
#include "language/parser.h"
#include "language/printer.h"

namespace switchplane {

namespace {

/// Places among the tokens.
struct ResetPlaces {
    size_t begin = 0;
    std::optional<size_t> sign;
    size_t end = 0;
};

bool lineAssigns(const std::vector<Token>& tokens, size_t first) {
    for (size_t i = first + 1; i < tokens.size() && !tokens[i].startsLine && !tokens[i].is(","); ++i)
        if (tokens[i].is(":="))
            return true;
    return false;
}

std::vector<ResetPlaces> cutIntoResets(const std::vector<Token>& tokens) {
    std::vector<ResetPlaces> all;
    ResetPlaces open;
    int depth = 0;
    for (size_t i = 0; i < tokens.size(); ++i) {
        const Token& token = tokens[i];
        const bool separates = token.kind == Token::Kind::End || (depth == 0 && (token.is(",") || token.is(";")));
        if (separates || (depth == 0 && token.startsLine && open.sign && lineAssigns(tokens, i))) {
            open.end = i;
            if (open.begin < i)
                all.push_back(open);
            open = {.begin = separates ? i + 1 : i};
        }
        if (token.is(":=") && open.sign)
            throw InputError(say("separate resets with commas"), token.span);
        if (token.is(":="))
            open.sign = i;
        depth += token.nestingChange();
    }
    return all;
}

TermMatrix targetsOf(Parser& parser, size_t begin, size_t end) {
    try {
        return asMatrix(parser.side(begin, end, Parser::Side::None));
    } catch (InputError& error) {
        // Declaring it as a parameter would mend nothing.
        error.unknownName.clear();
        throw;
    }
}

} // namespace

std::vector<WrittenReset> parseResets(std::string_view text, const Scope& scope) {
    const std::vector<Token> tokens = tokenize(text);
    Parser parser(tokens, scope);
    std::vector<WrittenReset> resets;
    Names assigned;
    Names beforeSemicolon;
    for (const auto& [begin, sign, end] : cutIntoResets(tokens)) {
        if (!sign || *sign == begin || *sign + 1 == end)
            throw InputError(say("a reset is written as v := -v"), spanOf(tokens, begin, end));
        const Span left = spanOf(tokens, begin, *sign);
        const Span right = spanOf(tokens, *sign + 1, end);
        const TermMatrix targets = targetsOf(parser, begin, *sign);
        const TermMatrix values = asMatrix(parser.side(*sign + 1, end, Parser::Side::None));
        if (targets.entries.size() != values.entries.size() || targets.columns != values.columns)
            throw InputError(say("the two sides of this reset differ in size"), right);
        for (size_t i = 0; i < targets.entries.size(); ++i) {
            if (targets.entries[i].kind() != Term::Kind::Name)
                throw InputError(say("only a variable can be reset"), left);
            const std::string& target = targets.entries[i].name();
            if (!assigned.insert(target).second)
                throw InputError(say("%1 is reset twice", target), left);
            // In a program a semicolon means "and then".
            for (const std::string& name : namesIn(values.entries[i]))
                if (beforeSemicolon.contains(name))
                    throw InputError(
                        say("resets all use the value that %1 had before; separate them with commas", name), right);
            resets.push_back({target, values.entries[i], left});
        }
        if (tokens[end].is(";"))
            beforeSemicolon = assigned;
    }
    return resets;
}

std::string resetsText(const std::vector<WrittenReset>& resets) {
    return joined(mapped(resets, [](const WrittenReset& each) { return each.target + " := " + toString(each.value); }),
                  ", ");
}

} // namespace switchplane
