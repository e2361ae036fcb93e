#include "algebra/formula.h"

#include "base/collections.h"

namespace switchplane {

namespace {

Formula pushNegation(const Formula& formula, bool negate) {
    using Kind = Formula::Kind;
    const std::vector<Formula>& parts = formula.parts();
    switch (formula.kind()) {
    case Kind::Comparison:
        return negate ? Formula::compare(formula.left(), ~formula.signs(), formula.right()) : formula;
    case Kind::Not: return pushNegation(parts[0], !negate);
    case Kind::Implies: return pushNegation((!parts[0]) | parts[1], negate);
    case Kind::Iff: return pushNegation((parts[0] & parts[1]) | ((!parts[0]) & (!parts[1])), negate);
    case Kind::And:
    case Kind::Or: break;
    }
    const auto pushed = mapped(parts, [&](const Formula& part) { return pushNegation(part, negate); });
    return (formula.kind() == Kind::And) != negate ? Formula::all(pushed) : Formula::any(pushed);
}

} // namespace

Formula::Formula(Node node) {
    constexpr size_t sizeCap = size_t{1} << 40;
    for (const Formula& part : node.parts)
        node.size = std::min(node.size + part.size() * (node.kind == Kind::Iff ? 2 : 1), sizeCap);
    for (const Term& side : node.sides)
        node.size += side.size();
    node_ = std::make_shared<const Node>(std::move(node));
}

Formula::Formula(bool value) : Formula(Node{value ? Kind::And : Kind::Or}) {}

Formula Formula::compare(const Term& left, Signs signs, const Term& right) {
    if (signs == Signs::Any || signs == Signs::None)
        return Formula(signs == Signs::Any);
    if (left.isNumber() && right.isNumber())
        return Formula(overlap(signs, signOf(cmp(left.number(), right.number()))));
    return Formula(Node{Kind::Comparison, {}, {left, right}, signs});
}

Formula Formula::junction(Kind kind, const std::vector<Formula>& parts) {
    std::vector<Formula> flat;
    for (const Formula& part : parts) {
        if (kind == Kind::And ? part.isFalse() : part.isTrue())
            return part;
        if (part.kind() == kind)
            append(flat, part.parts());
        else
            flat.push_back(part);
    }
    return flat.size() == 1 ? flat.front() : Formula(Node{kind, std::move(flat)});
}

Formula Formula::all(const std::vector<Formula>& parts) {
    return junction(Kind::And, parts);
}

Formula Formula::any(const std::vector<Formula>& parts) {
    return junction(Kind::Or, parts);
}

Formula Formula::connect(Kind kind, const std::vector<Formula>& parts) {
    if (kind == Kind::And || kind == Kind::Or)
        return junction(kind, parts);
    if (kind == Kind::Not && (parts[0].isTrue() || parts[0].isFalse()))
        return Formula(parts[0].isFalse());
    return Formula(Node{kind, parts});
}

bool Formula::operator==(const Formula& other) const {
    return node_ == other.node_ || (kind() == other.kind() && signs() == other.signs() &&
                                    node_->sides == other.node_->sides && parts() == other.parts());
}

Formula operator!(const Formula& a) {
    return Formula::connect(Formula::Kind::Not, {a});
}

Formula operator&(const Formula& a, const Formula& b) {
    return Formula::all({a, b});
}

Formula operator|(const Formula& a, const Formula& b) {
    return Formula::any({a, b});
}

Formula mapComparisons(const Formula& formula, const std::function<Formula(const Formula&)>& replacement) {
    if (formula.kind() == Formula::Kind::Comparison)
        return replacement(formula);
    return Formula::connect(formula.kind(), mapped(formula.parts(), [&](const Formula& part) {
                                return mapComparisons(part, replacement);
                            }));
}

Formula mapTerms(const Formula& formula, const std::function<Term(const Term&)>& replacement) {
    return mapComparisons(formula, [&](const Formula& comparison) {
        return Formula::compare(replacement(comparison.left()), comparison.signs(), replacement(comparison.right()));
    });
}

Formula substitute(const Formula& formula, const Substitution& values) {
    return values.empty() ? formula : mapTerms(formula, [&](const Term& term) { return substitute(term, values); });
}

std::vector<Formula> comparisonsIn(const Formula& formula) {
    if (formula.kind() == Formula::Kind::Comparison)
        return {formula};
    std::vector<Formula> comparisons;
    for (const Formula& part : formula.parts())
        append(comparisons, comparisonsIn(part));
    return comparisons;
}

Names namesIn(const Formula& formula) {
    Names names;
    for (const Formula& comparison : comparisonsIn(formula)) {
        names.merge(namesIn(comparison.left()));
        names.merge(namesIn(comparison.right()));
    }
    return names;
}

Formula withoutNegation(const Formula& formula) {
    return pushNegation(formula, false);
}

Formula closed(const Formula& formula) {
    return mapComparisons(withoutNegation(formula), [](const Formula& comparison) {
        return Formula::compare(comparison.left(), comparison.signs() | Signs::Zero, comparison.right());
    });
}

std::vector<Formula> conjuncts(const Formula& formula) {
    const Formula plain = withoutNegation(formula);
    return plain.kind() == Formula::Kind::And ? plain.parts() : std::vector{plain};
}

} // namespace switchplane
