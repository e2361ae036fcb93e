#include "model/pasted_equations.h"

#include "base/collections.h"
#include "base/limits.h"
#include "base/text.h"
#include "language/equations.h"
#include "language/parser.h"
#include "model/model_scope.h"
#include "model/pasted_text.h"
#include "model/resolve.h"

#include <cmath>

namespace switchplane {

namespace {

/// A few pages. The model is resolved once for each unknown name, which a longer text would make slow.
constexpr size_t longestPaste = 10'000;
/// The sizes that are tried for a vector that the text does not declare.
constexpr size_t longestVector = 12;

std::optional<double> asConstant(const std::string& text) {
    try {
        return parseNumber(text);
    } catch (const InputError&) {
        return std::nullopt;
    }
}

/// The slider reaches from 0 to a round number beyond twice the value.
Model::Parameter withSlider(const std::string& name, const std::string& text, double value) {
    if (value == 0)
        return {name, text, "-1", "1", ""};
    const double power = std::floor(std::log10(2 * std::abs(value)));
    const double leading = 2 * std::abs(value) / std::pow(10, power);
    const std::string far = (leading < 2 ? "2e" : leading < 5 ? "5e" : "10e") + std::to_string(static_cast<int>(power));
    const std::string end = exactNumber(asConstant(far).value_or(std::abs(value)));
    return {name, text, value > 0 ? "0" : "-" + end, value > 0 ? end : "0", ""};
}

class PasteReader {
public:
    explicit PasteReader(std::string_view pasted) : text_(inModelSpelling(pasted)), tokens_(tokenize(text_)) {
        const std::vector<WrittenEquation> lines = cutIntoEquations(tokens_);
        for (const WrittenEquation& line : lines)
            if (const auto head = headOf(tokens_, line))
                assigned_.insert(head->name);
        for (const WrittenEquation& line : lines)
            if (!startNamedBy(line))
                findVariables(line);
        if (stems_.empty())
            throw InputError(say("no equation here has a derivative; write one as x' = … or dx/dt = …"));
        for (const std::string& stem : stems_)
            for (size_t order = 0; order < orders_[stem]; ++order)
                model_.variables.push_back(stem + std::string(order, '\''));
        for (const WrittenEquation& line : lines)
            takeLine(line);
    }

    Model model() {
        const bool mayBeVector = model_.variables.size() == 1 && text_.find('[') != std::string::npos;
        std::optional<InputError> failure;
        for (size_t size = 1; size <= (mayBeVector ? longestVector : 1); ++size) {
            try {
                return completed(size == 1 ? model_ : withVector(size));
            } catch (InputError& error) {
                // Of all sizes, two is the likeliest to be meant.
                if (size <= 2)
                    failure = error.locate(text_, offsetOf(error));
            }
        }
        failure->field.clear();
        throw InputError(*failure);
    }

private:
    [[nodiscard]] std::string textOf(size_t begin, size_t end) const {
        const Span span = spanOf(tokens_, begin, end);
        return text_.substr(span.offset, span.length);
    }

    /// The `x'` of `x'(0) = 1`.
    [[nodiscard]] std::optional<std::string> startNamedBy(const WrittenEquation& line) const {
        if (line.equals < line.begin + 4 || textOf(line.equals - 3, line.equals) != "(0)")
            return std::nullopt;
        return asVariableName(textOf(line.begin, line.equals - 3));
    }

    void findVariables(const WrittenEquation& line) {
        for (size_t i = line.begin; i < line.end; ++i) {
            const auto rate = derivativeAt(tokens_, i);
            // On the right, a prime after a name with a value transposes it.
            if (!rate || (i > line.equals && assigned_.contains(rate->variable)) || rate->order > limits::variables)
                continue;
            intern(stems_, rate->variable);
            orders_[rate->variable] = std::max(orders_[rate->variable], rate->order);
        }
    }

    [[nodiscard]] bool holdsUnknownRate(const WrittenEquation& line) const {
        for (size_t i = line.equals; i < line.end; ++i)
            if (const auto rate = derivativeAt(tokens_, i);
                rate && orders_.contains(rate->variable) && orders_.at(rate->variable) == rate->order)
                return true;
        return false;
    }

    void takeLine(const WrittenEquation& line) {
        const auto head = headOf(tokens_, line);
        const std::string right = line.equals < line.end ? textOf(line.equals + 1, line.end) : "";
        const std::optional<double> value = asConstant(right);
        const auto start = startNamedBy(line);
        if (value && (start || (head && contains(model_.variables, head->name)))) {
            starts_[start ? *start : head->name] = *value;
        } else if (!head || contains(model_.variables, head->name) || holdsUnknownRate(line)) {
            std::string& ode = model_.modes[0].ode;
            ode += ode.empty() ? "" : "\n";
            odeOffsets_[ode.size()] = tokens_[line.begin].span.offset;
            ode += textOf(line.begin, line.end);
        } else if (value && head->arguments.empty()) {
            takeConstant(head->name, right, *value);
            offsets_["parameters." + head->name] = tokens_[line.begin].span.offset;
        } else {
            model_.definitions.push_back({textOf(line.begin, line.equals), right});
            offsets_["definitions." + model_.definitions.back().name] = tokens_[line.equals + 1].span.offset;
        }
    }

    /// An `x0` that nothing uses is where `x` starts.
    void takeConstant(const std::string& name, const std::string& text, double value) {
        const bool isUsed = std::ranges::count_if(tokens_, [&](const Token& token) { return token.isName(name); }) > 1;
        const std::string stem = name.substr(0, name.size() - (name.ends_with("_0") ? 2 : 1));
        if (!isUsed && name.ends_with('0') && contains(model_.variables, stem))
            starts_[stem] = value;
        else
            model_.parameters.push_back(withSlider(name, text, value));
    }

    /// The one variable is a column. Only `x` is that by itself.
    [[nodiscard]] Model withVector(size_t size) const {
        Model model = model_;
        const std::string name = stems_[0];
        model.variables.clear();
        for (size_t number = 1; number <= size; ++number)
            model.variables.push_back(name + std::to_string(number));
        if (name == "x")
            return model;
        model.definitions.push_back({name, "[" + joined(model.variables, "; ") + "]"});
        model.modes[0].ode = withReplacements(model.modes[0].ode, [&](const std::vector<Token>& tokens, size_t i) {
            const auto rate = derivativeAt(tokens, i);
            return rate && rate->variable == name
                       ? std::optional(Replacement{rate->length, "[" + joined(model.variables, "'; ") + "']"})
                       : std::nullopt;
        });
        return model;
    }

    /// An undeclared `x` or `e` has a meaning in a model, which is seldom the one in a pasted text.
    [[nodiscard]] bool isUnknown(const std::string& name, const Model& model) const {
        if (contains(declaredNames(model), name) || orders_.contains(name))
            return false;
        bool isFound = false;
        for (size_t i = 0; tokens_[i].kind != Token::Kind::End; ++i) {
            if (tokens_[i].isName("e") && name == "e" && tokens_[i + 1].is("^"))
                return false;
            isFound = isFound || (tokens_[i].isName(name) && (i == 0 || !tokens_[i - 1].is(".")));
        }
        const auto binds = [&](const Model::Definition& definition) { return mentions(definition.name, name); };
        return isFound && (mentions(model.modes[0].ode, name) || std::ranges::none_of(model.definitions, binds));
    }

    [[nodiscard]] Model completed(Model model) const {
        const size_t given = model.parameters.size();
        for (const char* name : {"x", "e"})
            if (isUnknown(name, model))
                model.parameters.push_back(withSlider(name, "1", 1));
        for (bool isValid = false, areDistinct = false; !isValid;) {
            try {
                resolve(model);
                isValid = true;
            } catch (const InputError& error) {
                if (error.unknownName.empty() && (areDistinct || model.parameters.size() == given))
                    throw;
                if (error.unknownName.empty())
                    areDistinct = true;
                else
                    model.parameters.push_back(withSlider(error.unknownName, "1", 1));
                // Equal values may divide by zero, as in 1/(a - b).
                for (size_t i = given; areDistinct && i < model.parameters.size(); ++i)
                    model.parameters[i] = withSlider(model.parameters[i].name, std::to_string(i - given + 2),
                                                     static_cast<double>(i - given + 2));
            }
        }
        // With all parameters at 1, a start of ones would often be an equilibrium.
        RunRequest run;
        for (const std::string& variable : model.variables)
            run.from.push_back(starts_.contains(variable) ? starts_.at(variable) : run.from.empty() ? 2 : 0.5);
        model.runs = {run};
        return model;
    }

    [[nodiscard]] size_t offsetOf(const InputError& error) const {
        if (error.field == "mode[0].ode" && !odeOffsets_.empty()) {
            const auto line = std::prev(odeOffsets_.upper_bound(error.span.offset));
            return std::min(line->second + error.span.offset - line->first, text_.size());
        }
        return offsets_.contains(error.field) ? offsets_.at(error.field) + error.span.offset : 0;
    }

    std::string text_;
    std::vector<Token> tokens_;
    Names assigned_;
    std::vector<std::string> stems_;
    std::map<std::string, size_t> orders_;
    std::map<std::string, double> starts_;
    Model model_{.modes = {{.name = "A"}}};
    /// Where the fields, and the lines of the ODE, start in the text.
    std::map<std::string, size_t> offsets_;
    std::map<size_t, size_t> odeOffsets_;
};

} // namespace

Model modelFromEquations(std::string_view text) {
    if (text.size() > longestPaste)
        throw InputError(say("pasted equations may have at most %1 characters", longestPaste));
    return PasteReader(text).model();
}

} // namespace switchplane
