#pragma once

#include "algebra/piece.h"
#include "language/parser.h"
#include "language/resets.h"
#include "model/model.h"

namespace switchplane {

/// Runs `action`, and names `path` in any InputError that does not yet name its field.
template <class Action>
decltype(auto) atField(const std::string& path, Action action) {
    try {
        return action();
    } catch (InputError& error) {
        if (error.field.empty())
            error.field = path;
        throw;
    }
}

[[noreturn]] void failAt(const std::string& path, const Message& message, Span span = {});
/// Where a text first has this name; its start if it has it through a definition.
Span placeOfName(std::string_view text, const std::string& name);

/// Reads a model's fields, and writes out definitions, surfaces and the names of modes.
class FieldReader {
public:
    explicit FieldReader(const Model& model);

    /// From now on the name is replaced by `meaning`.
    void abbreviate(const std::string& name, const Term& meaning) { abbreviations_.insert_or_assign(name, meaning); }
    /// Whether the fields read from now on may name inputs, as an ODE always may.
    void allowInputs(bool allowed) { allowsInputs_ = allowed; }
    /// The name stays, but each field is also tried with this value, to find a division by zero.
    void setValue(const std::string& name, const Term& value) {
        values_.insert_or_assign(name, substitute(value, values_));
    }

    [[nodiscard]] bool wasUsed(const std::string& name) const { return used_.contains(name); }
    [[nodiscard]] const Substitution& values() const { return values_; }

    Term term(const std::string& path, const std::string& text);
    /// True for an empty text.
    Formula formula(const std::string& path, const std::string& text);
    /// As a formula, but with closed pieces.
    Formula domain(const std::string& path, const std::string& text, Splitting splitting);
    Program program(const std::string& path, const std::string& text);
    std::vector<WrittenReset> resets(const std::string& path, const std::string& text);
    /// The rates in the order of the variables. The helper lines hold for the fields read until `leaveMode`.
    std::vector<Term> enterMode(const std::string& path, const std::string& text);
    void leaveMode() { scope_.helpers.clear(); }
    /// Reads a definition, whether or not anything uses it.
    void checkDefinition(const Model::Definition& definition);

private:
    Term writtenOut(const Term& term);
    Formula writtenOut(const Formula& formula);

    Scope scope_;
    Names inputs_;
    bool allowsInputs_ = false;
    Substitution abbreviations_;
    Substitution values_;
    Names used_;
};

} // namespace switchplane
