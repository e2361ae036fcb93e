#include "drawing/figures.h"

#include "base/collections.h"
#include "language/printer.h"

#include <span>
#include <utility>

namespace switchplane {

namespace {

/// Positive if the way from `a` through `b` to `c` turns left.
Rational turnOf(const ExactXy& a, const ExactXy& b, const ExactXy& c) {
    return (b.x - a.x) * (c.y - b.y) - (b.y - a.y) * (c.x - b.x);
}

bool crossesItself(const std::vector<ExactXy>& corners) {
    const auto at = [&](size_t index) { return corners[index % corners.size()]; };
    const auto separates = [&](size_t edge, size_t other) {
        return turnOf(at(edge), at(edge + 1), at(other)) * turnOf(at(edge), at(edge + 1), at(other + 1)) < 0;
    };
    for (size_t i = 0; i < corners.size(); ++i)
        for (size_t j = 0; j < i; ++j)
            if (separates(i, j) && separates(j, i))
                return true;
    return false;
}

/// What lies left of a chain of edges whose ends run on for ever, after Dobkin, Guibas, Hershberger and Snoeyink:
/// cut at a corner of its convex hull, the two halves do not meet again.
Formula leftOfChain(const Ring& ring, std::span<const ExactXy> chain) {
    if (chain.size() == 2)
        return tidyComparison(lineThrough(ring, chain[0], chain[1]), Signs::NonPositive);
    const size_t last = chain.size() - 1;
    const Xy outward =
        (chain[1].rough() - chain[0].rough()).unit() + (chain[last - 1].rough() - chain[last].rough()).unit();
    const Xy direction = outward.length() > 1e-9 ? outward : (chain[1].rough() - chain[0].rough()).turned();
    size_t cut = 1;
    for (size_t i = 2; i < last; ++i)
        cut = chain[i].rough().dot(direction) > chain[cut].rough().dot(direction) ? i : cut;
    const Formula before = leftOfChain(ring, chain.first(cut + 1));
    const Formula after = leftOfChain(ring, chain.subspan(cut));
    return turnOf(chain[cut - 1], chain[cut], chain[cut + 1]) > 0 ? before & after : before | after;
}

} // namespace

std::optional<Ellipse> Ellipse::of(const Polynomial& polynomial) {
    if (polynomial.degree() != 2 || polynomial.ring().size() != 2)
        return std::nullopt;
    const Rational a = polynomial.coefficient({2, 0});
    const Rational b = polynomial.coefficient({0, 2});
    if (a * b <= 0 || polynomial.coefficient({1, 1}) != 0)
        return std::nullopt;
    const ExactXy centre{-polynomial.coefficient({1, 0}) / a / 2, -polynomial.coefficient({0, 1}) / b / 2};
    const Rational level = -polynomial.valueAt({centre.x, centre.y});
    return level * a > 0 ? std::optional(Ellipse{centre, {level / a, level / b}}) : std::nullopt;
}

std::pair<Term, Term> Ellipse::sides(const Ring& ring) const {
    const Term across = Term::power(Term::named(ring.names()[0]) - centre.x, 2);
    const Term up = Term::power(Term::named(ring.names()[1]) - centre.y, 2);
    if (squares.x == squares.y)
        return {across + up, squares.x};
    const Rational ratio = squares.x / squares.y;
    if (digitCount(ratio) <= 3)
        return {across + ratio * up, squares.x};
    return {squares.y * across + squares.x * up, Rational(squares.x * squares.y)};
}

Polynomial lineThrough(const Ring& ring, const ExactXy& from, const ExactXy& to) {
    return {ring, {{to.y - from.y, {1, 0}}, {from.x - to.x, {0, 1}}, {from.y * to.x - from.x * to.y, {0, 0}}}};
}

Polynomial readable(const Polynomial& polynomial) {
    const auto lengthOf = [](const Polynomial& form) { return toString(form.toTerm()).size(); };
    const Polynomial varying =
        polynomial - Polynomial(polynomial.ring(), polynomial.coefficient(Exponents(polynomial.ring().size())));
    if (varying.isZero())
        return polynomial;
    // Whole factors with any constant: x - 0.5 reads better than 2*x - 1.
    Polynomial best = polynomial * (varying.primitive().leadingCoefficient() / varying.leadingCoefficient());
    for (const Monomial& monomial : varying.monomials())
        if (const Polynomial form = polynomial * Rational(1 / abs(monomial.coefficient));
            lengthOf(form) < lengthOf(best))
            best = form;
    return best;
}

std::string surfaceText(const Polynomial& polynomial) {
    const auto ellipse = Ellipse::of(polynomial);
    if (!ellipse)
        return toString(readable(polynomial).toTerm());
    const auto [left, right] = ellipse->sides(polynomial.ring());
    return toString(polynomial.leadingCoefficient() > 0 ? left - right : right - left);
}

Formula tidyComparison(const Polynomial& polynomial, Signs signs) {
    if (!polynomial.isZero() && polynomial.leadingCoefficient() < 0)
        return tidyComparison(-polynomial, mirrored(signs));
    if (const auto ellipse = Ellipse::of(polynomial)) {
        const auto [left, right] = ellipse->sides(polynomial.ring());
        return Formula::compare(left, signs, right);
    }
    const Polynomial form = readable(polynomial);
    const Rational constant = form.coefficient(Exponents(form.ring().size()));
    return Formula::compare((form - Polynomial(form.ring(), constant)).toTerm(), signs, Rational(-constant));
}

std::string boxText(const Plane& plane, const ExactXy& corner, const ExactXy& opposite) {
    const auto between = [](const Rational& a, const std::string& name, const Rational& b) {
        return toString(std::min(a, b)) + " <= " + name + " <= " + toString(std::max(a, b));
    };
    const std::string vertical = between(corner.y, plane.upName(), opposite.y);
    return plane.isAgainstTime ? vertical : between(corner.x, plane.acrossName(), opposite.x) + " & " + vertical;
}

std::optional<Formula> polygonFormula(const Ring& ring, std::vector<ExactXy> corners) {
    const auto turnAt = [&](size_t i) {
        return turnOf(corners[(i + corners.size() - 1) % corners.size()], corners[i],
                      corners[(i + 1) % corners.size()]);
    };
    for (size_t i = 0; i < corners.size() && corners.size() >= 3;) {
        if (turnAt(i) == 0)
            eraseAt(corners, std::exchange(i, 0));
        else
            ++i;
    }
    if (corners.size() < 3 || crossesItself(corners))
        return std::nullopt;
    const auto isLeftOf = [](const ExactXy& a, const ExactXy& b) { return a.x < b.x || (a.x == b.x && a.y < b.y); };
    std::ranges::rotate(corners, std::ranges::min_element(corners, isLeftOf));
    if (turnAt(0) < 0)
        std::reverse(corners.begin() + 1, corners.end());
    const auto rightmost = static_cast<size_t>(std::ranges::max_element(corners, isLeftOf) - corners.begin());
    corners.push_back(corners.front());
    return leftOfChain(ring, std::span(corners).first(rightmost + 1)) &
           leftOfChain(ring, std::span(corners).subspan(rightmost));
}

} // namespace switchplane
