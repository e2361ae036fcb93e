#include "formats/kyx_problem.h"

#include "base/collections.h"
#include "base/limits.h"
#include "base/text.h"
#include "formats/kyx.h"
#include "language/parser.h"

namespace switchplane {

namespace {

const std::string regionMarkName = "#region";

void refuseNumberAsFactor(const Tokens& tokens) {
    for (size_t i = 0; i + 1 < tokens.size(); ++i)
        if (tokens[i].kind == Token::Kind::Number && (tokens[i + 1].kind == Token::Kind::Name || tokens[i + 1].is("(")))
            throw InputError(say("an operator is missing after this number; KeYmaera X reads neither 2x nor 1e-3"),
                             tokens[i].span);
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
            refuseAt(say("the quantifier %1 in this place", token.text), token.span.offset);
        if (token.is("["))
            refuseAt(say("a further modality"), token.span.offset);
    }
    refuseMisleadingMinus(tokens);
    refuseNumberAsFactor(tokens);
    tokens.push_back({Token::Kind::End, "", tokens.empty() ? whole : Span{tokens.back().span.end(), 0}});
    Scope anyName;
    anyName.isArchive = true;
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
        if (bracketStep(tokens[i]) > 0)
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
        problem_.conclusion = parsed(rest_, &Parser::formula, {problem_.layers.back().offset, 1});
        problem_.conclusionOffset = rest_[0].span.offset;
        return std::move(problem_);
    }

private:
    using Kind = KyxProblem::Layer::Kind;

    [[nodiscard]] std::optional<size_t> firstBox() const {
        const auto box = std::ranges::find_if(rest_, [](const Token& token) { return token.is("["); });
        return box == rest_.end() ? std::nullopt : std::optional(static_cast<size_t>(box - rest_.begin()));
    }

    [[noreturn]] void refuseWithoutBox() const {
        for (size_t i = 0; i + 2 < rest_.size(); ++i)
            if (rest_[i].is("<") && (rest_[i + 1].is("{") || rest_[i + 1].is("?") || rest_[i + 2].is(":=")))
                refuseAt(say("a diamond modality"), rest_[i].span.offset);
        throw InputError(say("this entry has no problem of the form [program] formula"),
                         rest_.empty() ? span_ : rest_[0].span);
    }

    /// Removes the outermost construct.
    void peel(size_t box) {
        for (const char* symbol : {"<->", "<-"})
            if (const auto places = outermost(rest_, symbol); !places.empty())
                refuseAt(say("the connective %1 around a modality", symbol), rest_[places[0]].span.offset);
        for (const char* symbol : {"->", "|", "&"}) {
            const auto places = outermost(rest_, symbol);
            if (places.empty())
                continue;
            if (symbol[0] == '|' || places[0] > box)
                refuseAt(say("the connective %1 around a modality", symbol), rest_[places[0]].span.offset);
            problem_.layers.push_back({.kind = symbol[0] == '&' ? Kind::And : Kind::Implies,
                                       .offset = rest_[0].span.offset,
                                       .formula = parsed(slice(rest_, 0, places[0]), &Parser::formula, rest_[0].span)});
            drop(places[0] + 1);
            return;
        }
        const size_t offset = rest_[0].span.offset;
        if ((rest_[0].is("\\forall") || rest_[0].is("\\exists")) && rest_[1].kind == Token::Kind::Name) {
            problem_.layers.push_back({rest_[0].is("\\exists") ? Kind::Exists : Kind::ForAll, offset, rest_[1].text});
            drop(2);
        } else if (rest_[0].is("(") && closingBracket(rest_, 0) + 1 == rest_.size()) {
            rest_.pop_back();
            drop(1);
        } else if (box == 0) {
            const size_t end = closingBracket(rest_, 0);
            problem_.layers.push_back({.kind = Kind::Box,
                                       .offset = offset,
                                       .program = parsed(slice(rest_, 1, end), &Parser::program, rest_[0].span)});
            drop(end + 1);
        } else {
            refuseAt(say("the connective %1 around a modality", rest_[0].text), rest_[0].span.offset);
        }
    }

    void drop(size_t count) { rest_.erase(rest_.begin(), rest_.begin() + static_cast<std::ptrdiff_t>(count)); }

    Tokens rest_;
    Span span_;
    KyxProblem problem_;
};

/// Marks each use of the region's predicate whose arguments are named as in its definition.
Tokens withRegionMarked(const Tokens& tokens, const std::vector<std::string>& arguments) {
    const std::string use = kyxRegionName + "(" + joined(arguments, ",") + ")";
    Tokens marked;
    for (size_t i = 0; i < tokens.size(); ++i) {
        const Span span = tokens[i].span;
        const size_t end = std::min(i + 2 * arguments.size() + 2, tokens.size());
        if (tokens[i].isName(kyxRegionName) && joined(mapped(slice(tokens, i, end), &Token::text), "") == use) {
            append(marked, {{Token::Kind::Name, regionMarkName, span},
                            {Token::Kind::Symbol, ">", span},
                            {Token::Kind::Number, "0", span}});
            i = end - 1;
        } else {
            marked.push_back(tokens[i]);
        }
    }
    return marked;
}

/// Each value is written out, so that it names no other constant.
Substitution constantsOf(const KyxEntry& entry) {
    Substitution constants;
    std::map<std::string, Span> places;
    for (const auto& [name, definition] : entry.definitions) {
        if (definition.sort != "Real" || !definition.arguments.empty() || definition.body.empty())
            continue;
        constants.emplace(entry.nameInModel(name), parsed(entry.expanded(definition.body), &Parser::term, entry.span));
        places.emplace(entry.nameInModel(name), definition.body[0].span);
    }
    for (auto& [name, value] : constants) {
        for (size_t depth = 0; !(substitute(value, constants) == value) || namesIn(value).contains(name); ++depth) {
            if (depth > limits::nesting || value.size() > limits::digits || value.depth() > limits::nesting ||
                namesIn(value).contains(name))
                throw InputError(say("this is too large once it is written out"), places.at(name));
            value = substitute(value, constants);
        }
    }
    return constants;
}

} // namespace

KyxProblem readProblem(KyxEntry entry) {
    entry = withOwnDefinitions(std::move(entry));
    std::optional<Formula> region;
    if (const auto found = entry.definitions.find(kyxRegionName); found != entry.definitions.end()) {
        region = parsed(entry.expanded(found->second.body), &Parser::formula, entry.span);
        entry.problem = withRegionMarked(entry.problem, found->second.arguments);
    }
    KyxProblem problem = ProblemReader(entry.expanded(entry.problem), entry.span).read();
    problem.region = region;
    problem.constants = constantsOf(entry);
    for (const std::string& name : entry.names)
        problem.names.insert(entry.nameInModel(name));
    return problem;
}

Formula kyxRegionMark() {
    return Formula::compare(Term::named(regionMarkName), Signs::Positive);
}

std::vector<Formula> writtenConjuncts(const Formula& formula) {
    return formula.kind() == Formula::Kind::And ? formula.parts() : std::vector{formula};
}

std::vector<Program> stepsOf(const Program& program) {
    return program.kind == Program::Kind::Sequence ? program.parts : std::vector{program};
}

Names namesAssignedIn(const Program& program) {
    Names names;
    forEachStep(program, [&](const Program& step) {
        if (step.kind == Program::Kind::Assignment)
            names.insert(step.targets[0]);
    });
    return names;
}

Names namesReadIn(const Program& program) {
    Names names;
    forEachStep(program, [&](const Program& step) {
        names.merge(namesIn(step.formula));
        for (const Term& term : step.terms)
            names.merge(namesIn(term));
    });
    return names;
}

} // namespace switchplane
