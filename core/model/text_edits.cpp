#include "model/text_edits.h"

#include "base/collections.h"
#include "base/text.h"
#include "language/equations.h"
#include "model/model_scope.h"

namespace switchplane {

namespace {

using Texts = std::map<std::string, std::string>;

std::vector<std::string> argumentsOf(const std::string& head) {
    return asDefinitionHead(tokenize(head)).value_or(DefinitionHead()).arguments;
}

std::string withTexts(std::string_view text, const Texts& texts) {
    return withReplacements(text, [&](const std::vector<Token>& tokens, size_t i) -> std::optional<Replacement> {
        const auto found = tokens[i].kind == Token::Kind::Name ? texts.find(tokens[i].text) : texts.end();
        return found == texts.end() ? std::nullopt : std::optional(Replacement{1, found->second});
    });
}

bool hasHelperLine(const std::string& ode, const std::string& name) {
    const std::vector<Token> tokens = tokenize(ode);
    return std::ranges::any_of(cutIntoEquations(tokens), [&](const WrittenEquation& equation) {
        const auto head = headOf(tokens, equation);
        return head && head->name == name;
    });
}

/// Changes each field in which the name is not that of an argument or a helper line.
void changeUses(Model& model, const std::string& name, const std::function<std::string(const std::string&)>& change) {
    std::set<const std::string*> kept;
    for (const Model::Definition& definition : model.definitions)
        if (contains(argumentsOf(definition.name), name))
            kept.insert(&definition.text);
    const bool mayBeHelper = !contains(declaredNames(model), name);
    for (const Model::Mode& mode : model.modes) {
        if (!mayBeHelper || !hasHelperLine(mode.ode, name))
            continue;
        kept.insert(&mode.ode);
        if (!scopeOf(model).declares(name))
            kept.insert({&mode.domain, &mode.lyapunov});
    }
    forEachFormulaField(model, [&](const std::string&, std::string& text) {
        if (!text.empty() && !kept.contains(&text))
            text = change(text);
    });
}

/// An argument must not catch a name of the text that is put in beside it.
void freeArguments(Model& model, const std::string& user, const std::string& text) {
    for (Model::Definition& definition : model.definitions) {
        std::vector<std::string> arguments = argumentsOf(definition.name);
        const std::vector<std::string> old = arguments;
        for (std::string& argument : arguments) {
            const auto isFree = [&](const std::string& name) {
                return !mentions(text, name) && !mentions(definition.text, name) && !contains(old, name);
            };
            if (mentions(text, argument) && mentions(definition.text, user))
                while (!isFree(argument))
                    argument += "_";
        }
        if (arguments != old)
            definition = withHead(definition, nameOf(definition) + "(" + joined(arguments, ", ") + ")");
    }
}

std::string withCallsInlined(std::string_view text, const DefinitionHead& head, const std::string& body) {
    return withReplacements(text, [&](const std::vector<Token>& tokens, size_t i) -> std::optional<Replacement> {
        if (!tokens[i].isName(head.name) || !tokens[i + 1].is("("))
            return std::nullopt;
        Texts given;
        size_t end = i + 1;
        for (const std::string& argument : head.arguments) {
            const size_t begin = end + 1;
            int depth = 0;
            for (end = begin;
                 tokens[end].kind != Token::Kind::End && (depth > 0 || !(tokens[end].is(",") || tokens[end].is(")")));
                 ++end)
                depth += tokens[end].nestingChange();
            if (tokens[end].kind == Token::Kind::End)
                return std::nullopt;
            const Span span = spanOf(tokens, begin, end);
            const std::string inner = withCallsInlined(text.substr(span.offset, span.length), head, body);
            given[argument] = end == begin + 1 && tokens[begin].kind == Token::Kind::Name ? inner : "(" + inner + ")";
        }
        return Replacement{end + 1 - i, "(" + withTexts(body, given) + ")"};
    });
}

} // namespace

bool isMentioned(const Model& model, const std::string& name) {
    Model copy = model;
    bool isFound = false;
    forEachFormulaField(
        copy, [&](const std::string&, const std::string& text) { isFound = isFound || mentions(text, name); });
    return isFound;
}

void replaceEverywhere(Model& model, const std::string& name, const std::string& replacement) {
    const bool keepsQuotients = contains(declaredNames(model), "dt");
    changeUses(model, plainName(name),
               [&](const std::string& text) { return renamed(text, plainName(name), replacement, keepsQuotients); });
}

void inlineEverywhere(Model& model, const std::string& head, const std::string& text) {
    const DefinitionHead parts = asDefinitionHead(tokenize(head)).value_or(DefinitionHead{head, {}});
    freeArguments(model, parts.name, text);
    if (parts.arguments.empty())
        replaceEverywhere(model, parts.name, "(" + text + ")");
    else
        changeUses(model, parts.name, [&](const std::string& field) { return withCallsInlined(field, parts, text); });
}

Model::Definition withHead(const Model::Definition& definition, const std::string& head) {
    const std::vector<std::string> old = argumentsOf(definition.name);
    const std::vector<std::string> wanted = argumentsOf(head);
    Texts names;
    for (size_t i = 0; i < old.size() && old.size() == wanted.size(); ++i) {
        if (!contains(old, wanted[i]) && mentions(definition.text, wanted[i]))
            throw InputError(say("the name '%1' is already taken", wanted[i]));
        names[old[i]] = wanted[i];
    }
    return {head, withTexts(definition.text, names)};
}

void writeOutColumn(Model& model) {
    if (scopeOf(model).declares("x"))
        return;
    const std::string rates = "[" + joined(model.variables, "'; ") + "']";
    for (Model::Mode& mode : model.modes) {
        const auto equations = cutIntoEquations(tokenize(mode.ode));
        mode.ode =
            withReplacements(mode.ode, [&](const std::vector<Token>& tokens, size_t i) -> std::optional<Replacement> {
                const auto rate = derivativeAt(tokens, i);
                const auto isLeft = [&](const WrittenEquation& equation) {
                    return equation.begin <= i && i < equation.equals;
                };
                if (!rate || rate->variable != "x" || std::ranges::none_of(equations, isLeft))
                    return std::nullopt;
                return Replacement{rate->length, rates};
            });
    }
    replaceEverywhere(model, "x", "[" + joined(model.variables, "; ") + "]");
}

} // namespace switchplane
