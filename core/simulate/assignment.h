#pragma once

#include "simulate/flow.h"

#include <variant>

namespace switchplane {

/// New values for parts of the state, all from the values before: a reset, or what one way through a controller does.
class Assignment {
public:
    Assignment() = default;
    /// `names` are those of the state, and after them any others that the values use.
    Assignment(const Substitution& values, std::vector<std::string> names);

    /// With the uncertainty carried over, and the surface if it is still on it. Or else a term that has no value there.
    [[nodiscard]] std::variant<Place, Term> appliedTo(const Place& before) const;

private:
    [[nodiscard]] Term withUsualValues(const Term& term, const Place& place) const;
    [[nodiscard]] Vector uncertaintyOf(const Tape& tape, const Place& before, const Vector& values) const;

    std::vector<std::string> names_;
    std::vector<size_t> slots_;
    std::vector<Term> terms_;
    /// For each term, where it has a value.
    std::vector<Condition> defined_;
    /// For each term, the parts of the state that it names.
    std::vector<std::vector<size_t>> sources_;
    Tape tape_;
    bool holdsJumps_ = false;
};

/// Whether one of the first `variables` parts differs.
inline bool variablesDiffer(const Vector& a, const Vector& b, size_t variables) {
    return !std::equal(a.begin(), a.begin() + static_cast<std::ptrdiff_t>(variables), b.begin());
}

} // namespace switchplane
