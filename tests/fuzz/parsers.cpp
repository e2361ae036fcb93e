#include "fuzz/parsers.h"

#include "algebra/polynomial.h"
#include "base/input_error.h"
#include "formats/csv.h"
#include "formats/files.h"
#include "formats/kyx.h"
#include "formats/latex.h"
#include "formats/model_file.h"
#include "formats/toml_tokens.h"
#include "language/parser.h"
#include "language/printer.h"
#include "lessons/lesson.h"
#include "model/graph_edits.h"
#include "model/pasted_equations.h"

namespace switchplane {

namespace {

/// The result, unless the input is refused.
template <class Read>
auto ifAccepted(Read read) -> std::optional<decltype(read())> {
    try {
        return read();
    } catch (const InputError&) {
        return std::nullopt;
    }
}

void require(bool holds, const char* what) {
    if (!holds)
        throw std::logic_error(what);
}

void tryModel(const std::string& text) {
    auto model = ifAccepted([&] { return readModel(text); });
    if (!model)
        return;
    require(readModel(writeModel(*model)) == *model, "a saved model reads differently");
    model->name += "x";
    const std::string edited = writeModel(*model, text);
    require(readModel(edited) == *model, "an edited file reads differently");
    require(tomlComments(edited).size() >= tomlComments(text).size(), "an edit loses a comment");
    require(graphForDisplay(*model).modes.size() == model->modes.size(), "a model's graph has other modes");
    if (const auto graph = asGraph(*model); std::holds_alternative<Model>(graph))
        require(readModel(writeModel(std::get<Model>(graph))) == std::get<Model>(graph), "a graph reads differently");
}

void tryPaste(const std::string& text) {
    const auto model = ifAccepted([&] { return modelFromEquations(text); });
    if (!model)
        return;
    require(readModel(writeModel(*model)) == *model, "a pasted model reads differently");
    require(!latexOf(*model).empty(), "a pasted model has no LaTeX");
}

} // namespace

void tryParser(std::string_view input) {
    const auto text = ifAccepted([&] { return decodeText(std::string(input.substr(input.empty() ? 0 : 1))); });
    if (!text || input.empty())
        return;
    switch (input.front()) {
    case 'm': return tryModel(*text);
    case 'k': return void(ifAccepted([&] { return readKyx(*text); }));
    case 'l': return void(ifAccepted([&] { return readLesson(*text); }));
    case 'c': return void(ifAccepted([&] { return readStarts(*text, {"x", "y"}); }));
    case 'e': return tryPaste(*text);
    case 'p': return void(ifAccepted([&] { return toString(parseProgram(*text)); }));
    default: return void(ifAccepted([&] { return parseFormula(toString(parseFormula(*text))); }));
    }
}

} // namespace switchplane
