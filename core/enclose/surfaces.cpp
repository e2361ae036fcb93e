#include "enclose/surfaces.h"

#include "algebra/piecewise.h"
#include "base/collections.h"
#include "enclose/state_set.h"

namespace switchplane {

namespace {

/// The cases of a product's sign double with each factor, and those of a formula treble with each unsure sign.
constexpr size_t mostFactors = 5;
constexpr int mostCaseSplits = 4;

std::optional<bool> truthByCases(const SignFormula& formula, const SurfaceSigns& signs, int splitsLeft) {
    if (formula.holds([&](size_t surface, Signs wanted) { return !overlap(signs.at(surface), ~wanted); }))
        return true;
    if (!formula.holds([&](size_t surface, Signs wanted) { return overlap(signs.at(surface), wanted); }))
        return false;
    if (splitsLeft == 0)
        return std::nullopt;
    const SignFormula open = formula.mapAtoms([&](size_t surface, Signs wanted) {
        const bool may = overlap(signs.at(surface), wanted);
        return may && overlap(signs.at(surface), ~wanted) ? SignFormula::atom(surface, wanted)
                                                          : SignFormula::constant(may);
    });
    const std::vector<size_t> unsure = surfacesIn(open);
    // Comparisons of one surface may have merged into a constant.
    if (unsure.empty())
        return open.isTrue();
    const size_t surface = unsure.front();
    std::optional<bool> truth;
    for (const Signs sign : {Signs::Negative, Signs::Zero, Signs::Positive}) {
        if (!overlap(signs.at(surface), sign))
            continue;
        const std::optional<bool> inCase = truthByCases(open.given(surface, sign), signs, splitsLeft - 1);
        if (!inCase || (truth && truth != inCase))
            return std::nullopt;
        truth = inCase;
    }
    return truth;
}

/// Where the product of the factors has one of `signs`.
SignFormula productHas(std::vector<std::pair<size_t, bool>> powers, Signs signs) {
    if (powers.empty())
        return SignFormula::constant(overlap(signs, Signs::Positive));
    const auto [surface, isEven] = powers.back();
    if (powers.size() == 1 && !isEven)
        return SignFormula::atom(surface, signs);
    powers.pop_back();
    return (SignFormula::atom(surface, Signs::Zero) & SignFormula::constant(!isStrict(signs))) |
           (SignFormula::atom(surface, Signs::Positive) & productHas(powers, signs)) |
           (SignFormula::atom(surface, Signs::Negative) & productHas(powers, isEven ? signs : mirrored(signs)));
}

} // namespace

std::vector<size_t> surfacesIn(const SignFormula& formula) {
    std::vector<size_t> surfaces;
    formula.forEachAtom([&](size_t surface, Signs) { intern(surfaces, surface); });
    return surfaces;
}

std::optional<bool> truthFor(const SignFormula& formula, const SurfaceSigns& signs) {
    return truthByCases(formula, signs, mostCaseSplits);
}

SignFormula Surfaces::compile(const Formula& formula) {
    const auto atom = [&](const Term& term, Signs signs) { return compare(term, signs); };
    return toSignFormula(withoutNegation(formula), [&](const Term& term, Signs signs) {
        return toSignFormula(definedness(term), atom) & compare(term, signs);
    });
}

SignFormula Surfaces::compare(const Term& term, Signs signs) {
    auto known = factors_.find(term);
    if (known == factors_.end())
        known = factors_.emplace(term, factorsOf(term)).first;
    const auto& [sign, powers] = known->second;
    return sign == 0 ? SignFormula::constant(!isStrict(signs)) : productHas(powers, sign > 0 ? signs : mirrored(signs));
}

Surfaces::Factors Surfaces::factorsOf(const Term& term) {
    try {
        const Factorisation found = asPolynomials({term}).front().factorised();
        if (found.factors.size() <= mostFactors)
            return {found.sign, mapped(found.factors, [&](const Factorisation::Factor& factor) {
                        return std::pair(indexOfSurface(substitute(factor.base.toTerm(), opaqueByName_)),
                                         factor.multiplicity % 2 == 0);
                    })};
    } catch (const TooLarge&) {
        // The term stays as it is spelled.
    }
    return {1, {{indexOfSurface(term), false}}};
}

size_t Surfaces::indexOfSurface(const Term& term) {
    const auto [place, isNew] = indices_.emplace(term, surfaces_.size());
    if (isNew)
        surfaces_.push_back({term, TaylorTape({term}, names_), TaylorTape(slopesOf({term}, names_), names_)});
    return place->second;
}

std::vector<Polynomial> Surfaces::asPolynomials(const std::vector<Term>& terms) {
    Names used(names_.begin(), names_.end());
    const auto nameIfOpaque = [&](const Term& part) -> std::optional<Term> {
        if (part.isNumber() || part.kind() == Term::Kind::Name || part.kind() == Term::Kind::Sum ||
            part.kind() == Term::Kind::Product || part.wholeExponent())
            return std::nullopt;
        const std::string name = "part " + std::to_string(intern(opaque_, part));
        opaqueByName_.emplace(name, part);
        used.insert(name);
        return Term::named(name);
    };
    const std::vector<Term> plain = mapped(terms, [&](const Term& term) { return rewrite(term, nameIfOpaque); });
    const Ring ring({used.begin(), used.end()});
    return mapped(plain, [&](const Term& term) { return toPolynomial(term, ring).value(); });
}

bool Surfaces::followsFrom(const Term& term, const std::vector<Term>& zeros) {
    std::vector<Term> terms = zeros;
    terms.push_back(term);
    try {
        std::vector<Polynomial> polynomials = asPolynomials(terms);
        const Polynomial wanted = polynomials.back();
        polynomials.pop_back();
        std::erase_if(polynomials, [](const Polynomial& zero) { return zero.isZero(); });
        return wanted.isKnownInIdeal(polynomials);
    } catch (const TooLarge&) {
        return false;
    }
}

} // namespace switchplane
