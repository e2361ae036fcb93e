#pragma once

#include "algebra/formula.h"

#include <algorithm>

namespace switchplane {

/// Ands and ors of statements "quantity number i has one of these signs". The owner keeps the list of quantities.
struct SignFormula {
    enum class Kind { Atom, All, Any };

    Kind kind = Kind::All;
    std::vector<SignFormula> parts;
    size_t index = 0;
    Signs signs = Signs::Any;

    static SignFormula constant(bool value) { return {value ? Kind::All : Kind::Any}; }
    static SignFormula atom(size_t index, Signs signs);
    static SignFormula all(std::vector<SignFormula> parts);
    static SignFormula any(std::vector<SignFormula> parts);

    [[nodiscard]] bool isTrue() const { return kind == Kind::All && parts.empty(); }
    [[nodiscard]] bool isFalse() const { return kind == Kind::Any && parts.empty(); }

    /// The truth of the whole, given `atomHolds(index, signs)`. Atoms that cannot matter are not asked.
    template <class AtomHolds>
    [[nodiscard]] bool holds(const AtomHolds& atomHolds) const {
        if (kind == Kind::Atom)
            return atomHolds(index, signs);
        const bool decisive = kind == Kind::Any;
        for (const SignFormula& part : parts)
            if (part.holds(atomHolds) == decisive)
                return decisive;
        return !decisive;
    }

    [[nodiscard]] SignFormula mapAtoms(const std::function<SignFormula(size_t, Signs)>& replacement) const;
    void forEachAtom(const std::function<void(size_t, Signs)>& visit) const;
    /// The formula where one quantity is known to have the sign `sign`.
    [[nodiscard]] SignFormula given(size_t quantity, Signs sign) const;

    bool operator==(const SignFormula&) const = default;
};

SignFormula operator!(const SignFormula& a);
SignFormula operator&(SignFormula a, SignFormula b);
SignFormula operator|(SignFormula a, SignFormula b);

/// `atom` turns each comparison, as the signs allowed to the difference of its sides, into a sign formula.
SignFormula toSignFormula(const Formula& formula, const std::function<SignFormula(const Term&, Signs)>& atom);
Formula toFormula(const SignFormula& formula, const std::function<Term(size_t)>& quantity);

} // namespace switchplane
