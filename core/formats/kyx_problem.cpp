#include "formats/kyx_problem.h"

#include "base/collections.h"
#include "base/limits.h"
#include "formats/kyx.h"
#include "language/parser.h"

namespace switchplane {

namespace {

[[noreturn]] void refuseConstruct(const Message& construct, const Token& where) {
    throw InputError(say("%1 is not part of a switched system", construct), where.span);
}

/// KeYmaera X reads `a/-b*c` as `a/(-(b*c))`, which no reader expects.
void refuseMisleadingMinus(const Tokens& tokens) {
    for (size_t i = 0; i + 3 < tokens.size(); ++i) {
        if (!(tokens[i].is("/") || tokens[i].is("^")) || !tokens[i + 1].is("-"))
            continue;
        size_t next = i + 1;
        while (next + 1 < tokens.size() && (tokens[next].is("-") || tokens[next].is("^"))) {
            const size_t operand =
                tokens[next + 1].kind == Token::Kind::Name && next + 2 < tokens.size() && tokens[next + 2].is("(")
                    ? next + 2
                    : next + 1;
            next = (tokens[operand].is("(") ? closingBracket(tokens, operand) : operand) + 1;
            if (next < tokens.size() && tokens[next].is("-"))
                break;
        }
        if (next < tokens.size() && (tokens[next].is("*") || tokens[next].is("/")))
            throw InputError(say("KeYmaera X lets this minus reach over the factors that follow; put it in brackets"),
                             tokens[i + 1].span);
    }
}

template <class Result>
Result parsed(Tokens tokens, Result (Parser::*read)(), Span whole) {
    for (const Token& token : tokens) {
        if (token.text.starts_with('\\'))
            refuseConstruct(say("the quantifier %1 in this place", token.text), token);
        if (token.is("["))
            refuseConstruct(say("a further modality"), token);
    }
    refuseMisleadingMinus(tokens);
    tokens.push_back({Token::Kind::End, "", tokens.empty() ? whole : Span{tokens.back().span.end(), 0}});
    const Scope anyName;
    Parser parser(std::move(tokens), anyName);
    Result result = (parser.*read)();
    parser.expectEnd();
    return result;
}

/// The places of a symbol outside all brackets.
std::vector<size_t> outermost(const Tokens& tokens, std::string_view symbol) {
    std::vector<size_t> places;
    for (size_t i = 0; i < tokens.size(); ++i) {
        if (tokens[i].is(symbol))
            places.push_back(i);
        if (tokens[i].is("(") || tokens[i].is("[") || tokens[i].is("{"))
            i = closingBracket(tokens, i);
    }
    return places;
}

class ProblemReader {
public:
    ProblemReader(Tokens tokens, Span span) : rest_(std::move(tokens)), span_(span) {}

    KyxProblem read() {
        if (!firstBox())
            refuseWithoutBox();
        for (size_t depth = 0; const auto box = firstBox(); ++depth) {
            if (depth > limits::nesting)
                throw InputError(say("this is too large once it is written out"), rest_[0].span);
            peel(*box);
        }
        problem_.conclusion = parsed(rest_, &Parser::formula, span_);
        problem_.program = Program::sequence(programs_);
        return problem_;
    }

private:
    [[nodiscard]] std::optional<size_t> firstBox() const {
        const auto box = std::ranges::find_if(rest_, [](const Token& token) { return token.is("["); });
        return box == rest_.end() ? std::nullopt : std::optional(static_cast<size_t>(box - rest_.begin()));
    }

    [[noreturn]] void refuseWithoutBox() const {
        for (size_t i = 0; i + 2 < rest_.size(); ++i)
            if (rest_[i].is("<") && (rest_[i + 1].is("{") || rest_[i + 1].is("?") || rest_[i + 2].is(":=")))
                refuseConstruct(say("a diamond modality"), rest_[i]);
        throw InputError(say("this entry has no problem of the form [program] formula"),
                         rest_.empty() ? span_ : rest_[0].span);
    }

    void assume(size_t end) {
        const Formula premise = parsed(slice(rest_, 0, end), &Parser::formula, span_);
        if (programs_.empty())
            problem_.premise = problem_.premise & premise;
        else
            problem_.laterPremise = problem_.laterPremise.value_or(Formula(true)) & premise;
        rest_ = slice(rest_, end + 1, rest_.size());
    }

    /// Removes the outermost construct.
    void peel(size_t box) {
        for (const char* symbol : {"<->", "<-"})
            if (const auto places = outermost(rest_, symbol); !places.empty())
                refuseConstruct(say("the connective %1 around a modality", symbol), rest_[places[0]]);
        for (const char* symbol : {"->", "|", "&"}) {
            const auto places = outermost(rest_, symbol);
            if (places.empty())
                continue;
            // A conjunct before the box belongs to an \exists, as in the ε–δ forms.
            const bool isPremise = symbol[0] == '-' || (symbol[0] == '&' && isUnderExists_);
            if (!isPremise || places[0] > box)
                refuseConstruct(say("the connective %1 around a modality", symbol), rest_[places[0]]);
            assume(places[0]);
            return;
        }
        size_t next = 0;
        if ((rest_[0].is("\\forall") || rest_[0].is("\\exists")) && rest_.size() > 2) {
            isUnderExists_ = rest_[0].is("\\exists");
            problem_.quantified.insert(rest_[1].text);
            next = 2;
        } else if (rest_[0].is("(") && closingBracket(rest_, 0) + 1 == rest_.size()) {
            rest_.pop_back();
            next = 1;
        } else if (box == 0) {
            next = closingBracket(rest_, 0) + 1;
            programs_.push_back(parsed(slice(rest_, 1, next - 1), &Parser::program, rest_[0].span));
        } else {
            refuseConstruct(say("the connective %1 around a modality", rest_[0].text), rest_[0]);
        }
        rest_ = slice(rest_, next, rest_.size());
    }

    Tokens rest_;
    Span span_;
    KyxProblem problem_;
    std::vector<Program> programs_;
    bool isUnderExists_ = false;
};

} // namespace

KyxProblem readProblem(KyxEntry entry) {
    entry = withOwnDefinitions(entry);
    Formula region;
    if (const auto found = entry.definitions.find(kyxRegionName); found != entry.definitions.end()) {
        region = parsed(entry.expanded(found->second.body), &Parser::formula, entry.span);
        found->second.body = {{Token::Kind::Name, "true", entry.span}};
    }
    KyxProblem problem = ProblemReader(entry.expanded(entry.problem), entry.span).read();
    problem.region = region;
    for (const auto& [name, definition] : entry.definitions)
        if (definition.sort == "Real" && definition.arguments.empty() && !definition.body.empty())
            problem.constants.emplace(name, parsed(entry.expanded(definition.body), &Parser::term, entry.span));
    for (auto& [name, value] : problem.constants) {
        for (size_t depth = 0; !(substitute(value, problem.constants) == value) || namesIn(value).contains(name);
             ++depth) {
            if (depth > limits::nesting || value.size() > limits::digits || value.depth() > limits::nesting ||
                namesIn(value).contains(name))
                throw InputError(say("this is too large once it is written out"),
                                 entry.definitions.at(name).body[0].span);
            value = substitute(value, problem.constants);
        }
    }
    return problem;
}

} // namespace switchplane
