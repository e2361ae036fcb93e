#include "drawing/domain_edits.h"

#include "base/collections.h"
#include "drawing/written_forms.h"
#include "language/printer.h"
#include "model/edits.h"
#include "model/model_scope.h"
#include "model/resolve.h"

namespace switchplane {

namespace {

/// What printing a mode's domain anew would lose.
std::optional<Message> lossInDomain(const Model& model, size_t mode) {
    return lossInRewriting(model.modes[mode].domain, toString(typedDomain(model, mode)), scopeOf(model, mode));
}

std::string narrowedDomain(const Model& model, size_t mode, const Formula& side) {
    return lossInDomain(model, mode) ? "(" + model.modes[mode].domain + ") & " + toString(side)
                                     : toString(typedDomain(model, mode) & side);
}

} // namespace

Model withSurface(Model model, const std::string& term, const Plane& plane, bool splits) {
    const std::string name = freshName(model, "s");
    model.surfaces.push_back({name, term});
    if (!splits || model.switching.kind != SwitchingKind::State)
        return model;
    const Portrait portrait(resolve(model));
    const Term surface = Term::named(name);
    std::vector<Condition> conditions = portrait.domains();
    conditions.emplace_back(portrait.valued(Formula::compare(surface, Signs::Positive)), plane.names);
    std::vector<Signs> sides(model.modes.size(), Signs::None);
    for (const auto& [members, polygons] : areasOf(conditions, plane)) {
        const Signs side = contains(members, portrait.modeCount()) ? Signs::Positive : Signs::Negative;
        for (const size_t member : members)
            // A sliver at a corner of the domain is no cut.
            if (member < portrait.modeCount() && areaOf(polygons) > 60)
                sides[portrait.system().modes[member].source] = sides[portrait.system().modes[member].source] | side;
    }
    for (size_t mode = 0; mode < sides.size(); ++mode) {
        if (sides[mode] != Signs::NonZero)
            continue;
        model = withMovedMode(withCopiedMode(model, mode), mode + 1, model.modes.size());
        model.modes.back().domain = narrowedDomain(model, mode, Formula::compare(surface, Signs::NonPositive));
        model.modes[mode].domain = narrowedDomain(model, mode, Formula::compare(surface, Signs::NonNegative));
    }
    return model;
}

Model withPaintedCell(Model model, const Cells& cells, const Cells::Cell& cell, size_t mode, Paint paint) {
    std::vector<size_t> emptied;
    for (size_t other = model.modes.size(); other-- > 0;) {
        const bool isHeld = other == mode ? paint != Paint::TakeAway : paint != Paint::Give && cells.holds(other, cell);
        if (isHeld == cells.holds(other, cell))
            continue;
        if (const auto loss = lossInDomain(model, other))
            throw InputError(*loss);
        model.modes[other].domain = cells.domainText(other, cell, isHeld);
        if (other != mode && model.modes[other].domain == "false")
            emptied.push_back(other);
    }
    for (const size_t other : emptied)
        if (std::ranges::count(model.modes, model.modes[other].ode, &Model::Mode::ode) > 1)
            model = withoutMode(model, other);
    return model;
}

std::optional<Boundary> boundaryNear(const Model& model, const Portrait& portrait, const Plane& plane, Xy pixel,
                                     double reach) {
    std::optional<Boundary> nearest;
    for (size_t mode = 0; mode < model.modes.size() && model.switching.kind == SwitchingKind::State; ++mode) {
        const Formula domain = withoutNegation(typedDomain(model, mode));
        const Condition condition(portrait.valued(domain), plane.names);
        for (const Formula& comparison :
             condition.holdsAt(plane.stateAt(pixel)) ? comparisonsIn(domain) : std::vector<Formula>()) {
            const Term edge = portrait.valued(comparison.difference());
            const Xy step = plane.stepToZero(Tape({edge}, plane.names), pixel);
            const bool isInequality = comparison.signs() != Signs::Zero && comparison.signs() != Signs::NonZero;
            if (!isInequality || !(step.length() < reach) ||
                condition.holdsAt(plane.stateAt(pixel + step + step.unit() * 2)))
                continue;
            reach = step.length();
            const Signs toggled =
                isStrict(comparison.signs()) ? comparison.signs() | Signs::Zero : comparison.signs() & Signs::NonZero;
            const Formula changed = mapComparisons(domain, [&](const Formula& other) {
                return other == comparison ? Formula::compare(other.left(), toggled, other.right()) : other;
            });
            nearest = Boundary{mode, edge, isStrict(comparison.signs()), toString(changed), lossInDomain(model, mode)};
        }
    }
    return nearest;
}

} // namespace switchplane
