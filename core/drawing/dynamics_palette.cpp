#include "drawing/dynamics_palette.h"

#include "base/collections.h"
#include "drawing/curve_fit.h"
#include "drawing/written_forms.h"
#include "language/parser.h"
#include "language/printer.h"
#include "model/edits.h"
#include "model/model_scope.h"
#include "portrait/contour.h"

#include <numeric>

namespace switchplane {

namespace {

Model withPlanarRates(const Model& model, size_t mode, const Plane& plane, const Term& across, const Term& up) {
    std::vector<std::string> rates = rateTexts(model, mode);
    if (!plane.isAgainstTime)
        rates[*plane.across] = toString(across);
    rates[plane.up] = toString(up);
    return withRates(model, mode, rates);
}

/// The point of the grid that is nearest the middle of what is seen of a domain.
ExactXy middleOf(const Condition& domain, const Plane& plane) {
    Polyline inside = lattice(plane, 30);
    std::erase_if(inside, [&](Xy pixel) { return !domain.holdsAt(plane.stateAt(pixel)); });
    Xy pixel{plane.width / 2, plane.height / 2};
    if (!inside.empty()) {
        const Xy mean = std::accumulate(inside.begin(), inside.end(), Xy()) * (1 / static_cast<double>(inside.size()));
        pixel = std::ranges::min(inside, {}, [&](Xy other) { return (other - mean).length(); });
    }
    return {roundedTo(plane.pointAt(pixel).x, gridStep(plane.x, plane.width)),
            roundedTo(plane.pointAt(pixel).y, gridStep(plane.y, plane.height))};
}

} // namespace

Model withPattern(const Model& model, size_t mode, const Plane& plane, Pattern pattern, const ExactXy& at) {
    if (!hasPlainEquations(model, mode))
        throw InputError(say("the equations of %1 are not one for each variable; change them in their field instead",
                             model.modes[mode].name));
    if (pattern == Pattern::ConstantFlow)
        return withPlanarRates(model, mode, plane, at.x, at.y);
    const Term x = Term::named(ringOf(plane).names()[0]);
    const Term y = Term::named(plane.upName());
    const auto [across, up] =
        std::array<std::pair<Term, Term>, 4>{{{-x, -y}, {x, -y}, {-x / 4 - y, x - y / 4}, {-y, x}}}.at(
            static_cast<size_t>(pattern) - 1);
    return withPlanarRates(model, mode, plane, shifted(across, plane, at), shifted(up, plane, at));
}

DynamicsShape shapeOfMode(const Model& model, size_t mode, const Portrait& portrait, const Plane& plane) {
    if (plane.isAgainstTime || !hasPlainEquations(model, mode))
        return {};
    const Scope scope = scopeOf(model);
    const std::vector<std::string> rates = rateTexts(model, mode);
    const auto affine = [&](size_t variable) -> std::optional<Polynomial> {
        if (lossInRewriting(rates[variable], "", scope))
            return std::nullopt;
        const Term rate = parseRate(rates[variable], scope);
        const auto polynomial = isSmallPolynomial(rate) ? toPolynomial(rate, ringOf(plane)) : std::nullopt;
        return polynomial && polynomial->degree() <= 1 ? polynomial : std::nullopt;
    };
    const auto f = affine(*plane.across);
    const auto g = affine(plane.up);
    if (!f || !g)
        return {};
    const auto odeOf = [=](const Term& across, const Term& up) {
        return withPlanarRates(model, mode, plane, across, up).modes[mode].ode;
    };
    const auto minor = [&](const Exponents& first, const Exponents& second) {
        return Rational(f->coefficient(first) * g->coefficient(second) -
                        f->coefficient(second) * g->coefficient(first));
    };
    if (f->isConstant() && g->isConstant()) {
        const auto& modes = portrait.system().modes;
        const ExactXy tail = middleOf(
            portrait
                .domains()[static_cast<size_t>(std::ranges::find(modes, mode, &System::Mode::source) - modes.begin())],
            plane);
        const Xy tip = tail.rough() + ExactXy{f->coefficient({0, 0}), g->coefficient({0, 0})}.rough();
        return {
            {{tip}, [=](size_t, const ExactXy& to) { return odeOf(Rational(to.x - tail.x), Rational(to.y - tail.y)); }},
            tail.rough()};
    }
    const Rational divisor = minor({1, 0}, {0, 1});
    if (divisor == 0)
        return {};
    const ExactXy rest{minor({0, 1}, {0, 0}) / divisor, minor({0, 0}, {1, 0}) / divisor};
    return {{{rest.rough()}, [=](size_t, const ExactXy& to) {
                 const ExactXy by{to.x - rest.x, to.y - rest.y};
                 return odeOf(shifted(f->toTerm(), plane, by), shifted(g->toTerm(), plane, by));
             }}};
}

} // namespace switchplane
