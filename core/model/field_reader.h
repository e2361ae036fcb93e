#pragma once

#include "algebra/piece.h"
#include "language/parser.h"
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

/// Reads a model's fields against the names declared so far, and writes out the names that abbreviate.
class FieldReader {
public:
    /// The plain spelling of the name. Throws InputError if it is no name or is taken.
    std::string declare(const std::string& path, const std::string& written);
    /// From now on the name is replaced by `meaning`.
    void abbreviate(const std::string& name, const Term& meaning) { abbreviations_.insert_or_assign(name, meaning); }
    /// The name stays, but each field is also tried with this value, to find a division by zero.
    void setValue(const std::string& name, const Term& value) {
        values_.insert_or_assign(name, substitute(value, values_));
    }

    [[nodiscard]] bool isDeclared(const std::string& name) const;
    [[nodiscard]] bool wasUsed(const std::string& name) const { return used_.contains(name); }
    [[nodiscard]] const Substitution& values() const { return values_; }

    Term term(const std::string& path, const std::string& text);
    /// True for an empty text.
    Formula formula(const std::string& path, const std::string& text);
    /// As a formula, but with closed pieces.
    Formula domain(const std::string& path, const std::string& text, Splitting splitting);
    Program program(const std::string& path, const std::string& text);
    /// The rates in the order of `variables`.
    std::vector<Term> field(const std::string& path, const std::string& text,
                            const std::vector<std::string>& variables);

private:
    Term writtenOut(const Term& term);
    Formula writtenOut(const Formula& formula);

    Scope scope_ = std::vector<std::string>();
    Substitution abbreviations_;
    Substitution values_;
    Names used_;
};

} // namespace switchplane
