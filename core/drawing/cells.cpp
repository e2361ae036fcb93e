#include "drawing/cells.h"

#include "algebra/polynomial.h"
#include "base/collections.h"
#include "language/printer.h"
#include "model/model_scope.h"
#include "portrait/contour.h"

namespace switchplane {

namespace {

/// For each wall, the side that is asked for, if any is.
using Cube = std::vector<std::optional<bool>>;

bool covers(const Cube& cube, const Cells::Cell& cell) {
    return std::ranges::equal(cube, cell,
                              [](std::optional<bool> wanted, bool side) { return wanted.value_or(side) == side; });
}

/// Few and short cubes that cover all of `inside` and none of `outside`.
std::vector<Cube> coverOf(const std::vector<Cells::Cell>& inside, const std::vector<Cells::Cell>& outside) {
    std::vector<Cube> cubes;
    const auto timesCovered = [&](const Cells::Cell& cell) {
        return std::ranges::count_if(cubes, [&](const Cube& cube) { return covers(cube, cell); });
    };
    for (const Cells::Cell& cell : inside) {
        if (timesCovered(cell) > 0)
            continue;
        Cube cube(cell.begin(), cell.end());
        // Named surfaces come first among the walls, so they are the last to be dropped.
        for (size_t wall = cube.size(); wall-- > 0;) {
            cube[wall].reset();
            if (std::ranges::any_of(outside, [&](const Cells::Cell& other) { return covers(cube, other); }))
                cube[wall] = cell[wall];
        }
        cubes.push_back(cube);
    }
    for (size_t i = cubes.size(); i-- > 0;)
        if (std::ranges::all_of(
                inside, [&](const Cells::Cell& cell) { return !covers(cubes[i], cell) || timesCovered(cell) > 1; }))
            eraseAt(cubes, i);
    return cubes;
}

/// Equal for positive multiples of one polynomial.
Term canonical(const Term& term, const std::vector<std::string>& names) {
    const auto polynomial = isSmallPolynomial(term) ? toPolynomial(term, Ring(names)) : std::nullopt;
    return polynomial && !polynomial->isZero() ? polynomial->primitive().toTerm() : term;
}

} // namespace

Cells::Cells(const Model& model, const Portrait& portrait, const Plane& plane) : plane_(plane) {
    for (const System::Surface& surface : portrait.system().surfaces)
        sideOf(Term::named(surface.name), 0, Signs::Positive, portrait);
    const std::function<SignFormula(const Formula&)> convert = [&](const Formula& formula) {
        if (formula.kind() == Formula::Kind::Comparison)
            return sideOf(formula.left(), formula.right(), formula.signs(), portrait);
        return formula.kind() == Formula::Kind::And ? SignFormula::all(mapped(formula.parts(), convert))
                                                    : SignFormula::any(mapped(formula.parts(), convert));
    };
    for (size_t mode = 0; mode < model.modes.size(); ++mode) {
        const Formula domain = withoutNegation(typedDomain(model, mode));
        domains_.push_back(convert(domain));
        equations_.push_back(domain.kind() == Formula::Kind::Or ? domain.parts() : std::vector{domain});
        std::erase_if(equations_.back(), [](const Formula& part) {
            return std::ranges::none_of(conjuncts(part), [](const Formula& fact) {
                return fact.kind() == Formula::Kind::Comparison && fact.signs() == Signs::Zero;
            });
        });
    }
}

SignFormula Cells::sideOf(const Term& left, const Term& right, Signs signs, const Portrait& portrait) {
    const Term value = canonical(portrait.valued(left - right), plane_.names);
    const Term opposite = canonical(-value, plane_.names);
    for (size_t i = 0; i < walls_.size(); ++i)
        if (walls_[i].value == value || walls_[i].value == opposite)
            return SignFormula::atom(i, walls_[i].value == value ? signs : mirrored(signs));
    walls_.push_back({left, right, value, Tape({value}, plane_.names)});
    return SignFormula::atom(walls_.size() - 1, signs);
}

Cells::Cell Cells::cellAt(Xy pixel) const {
    return mapped(walls_, [state = plane_.stateAt(pixel)](const Wall& wall) { return wall.tape.value(state) > 0; });
}

Condition Cells::conditionOf(const Cell& cell) const {
    std::vector<Formula> sides;
    sides.reserve(walls_.size());
    for (size_t i = 0; i < walls_.size(); ++i)
        sides.push_back(Formula::compare(walls_[i].value, cell[i] ? Signs::Positive : Signs::NonPositive));
    return {Formula::all(sides), plane_.names};
}

bool Cells::holds(size_t mode, const Cell& cell) const {
    return domains_[mode].holds(
        [&](size_t wall, Signs signs) { return overlap(signs, cell[wall] ? Signs::Positive : Signs::Negative); });
}

std::set<Cells::Cell> Cells::possibleCells() const {
    std::set<Cell> cells;
    // Off the slice any combination of sides may occur.
    if (plane_.names.size() > 2 && walls_.size() <= 10) {
        for (size_t sides = 0; sides < size_t{1} << walls_.size(); ++sides)
            cells.insert(
                mapped(walls_, [&](const Wall& wall) { return ((sides >> (&wall - walls_.data())) & 1U) != 0; }));
        return cells;
    }
    // In the plane only those count that are seen at some zoom. A cell that is missed may change hands, which ① would
    // tell.
    const auto positive = mapped(walls_, [&](const Wall& wall) {
        return Condition(Formula::compare(wall.value, Signs::Positive), plane_.names);
    });
    for (const double zoom : {1, 8, 64, 4096}) {
        Plane wider = plane_.zoomed(zoom, {plane_.width / 2, plane_.height / 2});
        wider.width = wider.height = 400;
        for (const auto& area : areasOf(positive, wider)) {
            Cell cell(walls_.size());
            for (const size_t wall : area.first)
                cell[wall] = true;
            cells.insert(cell);
        }
    }
    return cells;
}

std::string Cells::domainText(size_t mode, const Cell& cell, bool isHeld) const {
    std::vector<Cell> inside;
    std::vector<Cell> outside;
    std::set<Cell> cells = possibleCells();
    cells.insert(cell);
    for (auto other = cells.rbegin(); other != cells.rend(); ++other)
        ((*other == cell ? isHeld : holds(mode, *other)) ? inside : outside).push_back(*other);
    std::set<std::pair<size_t, Signs>> written;
    domains_[mode].forEachAtom([&](size_t wall, Signs signs) { written.emplace(wall, signs); });
    std::vector<Formula> parts;
    for (const Cube& cube : coverOf(inside, outside)) {
        std::vector<Formula> sides;
        for (size_t wall = 0; wall < cube.size(); ++wall) {
            const Signs strict = cube[wall] == true ? Signs::Positive : Signs::Negative;
            if (cube[wall])
                sides.push_back(Formula::compare(walls_[wall].left,
                                                 written.contains({wall, strict}) ? strict : strict | Signs::Zero,
                                                 walls_[wall].right));
        }
        parts.push_back(Formula::all(sides));
    }
    append(parts, equations_[mode]);
    return Formula::any(parts).isTrue() ? "" : toString(Formula::any(parts));
}

} // namespace switchplane
