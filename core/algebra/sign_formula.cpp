#include "algebra/sign_formula.h"

#include "base/collections.h"

namespace switchplane {

namespace {

/// Flattens, drops constants, and merges atoms about one quantity.
SignFormula junction(SignFormula::Kind kind, std::vector<SignFormula> parts) {
    const bool isAll = kind == SignFormula::Kind::All;
    SignFormula result{kind};
    std::map<size_t, size_t> placeOfQuantity;
    const auto add = [&](SignFormula&& part) {
        if (part.kind == SignFormula::Kind::Atom) {
            const auto [place, isNew] = placeOfQuantity.emplace(part.index, result.parts.size());
            if (!isNew) {
                Signs& signs = result.parts[place->second].signs;
                signs = isAll ? signs & part.signs : signs | part.signs;
                return;
            }
        }
        result.parts.push_back(std::move(part));
    };
    for (SignFormula& part : parts) {
        if (part.kind != kind)
            add(std::move(part));
        else
            for (SignFormula& inner : part.parts)
                add(std::move(inner));
    }
    for (const SignFormula& part : result.parts)
        if (part.kind == SignFormula::Kind::Atom ? part.signs == (isAll ? Signs::None : Signs::Any)
                                                 : part.parts.empty())
            return SignFormula::constant(!isAll);
    return result.parts.size() == 1 ? std::move(result.parts.front()) : std::move(result);
}

std::vector<SignFormula> pair(SignFormula a, SignFormula b) {
    std::vector<SignFormula> both;
    both.push_back(std::move(a));
    both.push_back(std::move(b));
    return both;
}

SignFormula convert(const Formula& plain, const std::function<SignFormula(const Term&, Signs)>& atom) {
    if (plain.kind() == Formula::Kind::Comparison)
        return atom(plain.difference(), plain.signs());
    return junction(plain.kind() == Formula::Kind::And ? SignFormula::Kind::All : SignFormula::Kind::Any,
                    mapped(plain.parts(), [&](const Formula& part) { return convert(part, atom); }));
}

} // namespace

SignFormula SignFormula::atom(size_t index, Signs signs) {
    if (signs == Signs::None || signs == Signs::Any)
        return constant(signs == Signs::Any);
    return {SignFormula::Kind::Atom, {}, index, signs};
}

SignFormula SignFormula::all(std::vector<SignFormula> parts) {
    return junction(SignFormula::Kind::All, std::move(parts));
}

SignFormula SignFormula::any(std::vector<SignFormula> parts) {
    return junction(SignFormula::Kind::Any, std::move(parts));
}

SignFormula SignFormula::mapAtoms(const std::function<SignFormula(size_t, Signs)>& replacement) const {
    if (kind == SignFormula::Kind::Atom)
        return replacement(index, signs);
    return junction(kind, mapped(parts, [&](const SignFormula& part) { return part.mapAtoms(replacement); }));
}

void SignFormula::forEachAtom(const std::function<void(size_t, Signs)>& visit) const {
    if (kind == SignFormula::Kind::Atom)
        visit(index, signs);
    for (const SignFormula& part : parts)
        part.forEachAtom(visit);
}

SignFormula SignFormula::given(size_t quantity, Signs sign) const {
    return mapAtoms(
        [&](size_t i, Signs allowed) { return i == quantity ? constant(overlap(allowed, sign)) : atom(i, allowed); });
}

SignFormula operator!(const SignFormula& a) {
    if (a.kind == SignFormula::Kind::Atom)
        return SignFormula::atom(a.index, ~a.signs);
    return {a.kind == SignFormula::Kind::All ? SignFormula::Kind::Any : SignFormula::Kind::All,
            mapped(a.parts, [](const SignFormula& part) { return !part; })};
}

SignFormula operator&(SignFormula a, SignFormula b) {
    return SignFormula::all(pair(std::move(a), std::move(b)));
}

SignFormula operator|(SignFormula a, SignFormula b) {
    return SignFormula::any(pair(std::move(a), std::move(b)));
}

SignFormula toSignFormula(const Formula& formula, const std::function<SignFormula(const Term&, Signs)>& atom) {
    return convert(withoutNegation(formula), atom);
}

Formula toFormula(const SignFormula& formula, const std::function<Term(size_t)>& quantity) {
    if (formula.kind == SignFormula::Kind::Atom)
        return Formula::compare(quantity(formula.index), formula.signs);
    const auto parts = mapped(formula.parts, [&](const SignFormula& part) { return toFormula(part, quantity); });
    return formula.kind == SignFormula::Kind::All ? Formula::all(parts) : Formula::any(parts);
}

} // namespace switchplane
