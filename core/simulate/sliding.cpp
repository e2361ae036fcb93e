// The surfaces through a place cut its neighbourhood into cells, each with its mode. For one surface, or two, the
// fields of the cells around it are blended symbolically so that the guards stand still. The blend is a flow like any
// other, whose domain says that the surfaces attract.

#include "simulate/sliding.h"

#include "algebra/calculus.h"
#include "base/collections.h"
#include "language/printer.h"
#include "numeric/precise.h"

#include <utility>

namespace switchplane {

namespace {

using Weights = std::pair<std::vector<Term>, Formula>;

bool isZeroConstant(const Term& term) {
    return namesIn(term).empty() && preciseValue(term, {}, nullptr) == 0;
}

Weights weightsOnOne(const std::vector<Term>& g) {
    if (isZeroConstant(g[1] - g[0]) || g[0] == g[1])
        return {{0, 0}, Formula(false)};
    const Term second = g[0] / (g[0] - g[1]);
    return {{1 - second, second},
            Formula::compare(g[0], Signs::NonPositive) & Formula::compare(g[1], Signs::NonNegative) &
                Formula::compare(g[0], Signs::Negative, g[1])};
}

Motion between(const Motion& one, const Motion& other) {
    return {.mode = one.mode, .slidingAgainst = other.mode, .piece = one.piece, .pieceAgainst = other.piece};
}

/// The surfaces through a place, and the modes in the cells around it.
class Junction {
public:
    Junction(FlowStore& store, const std::vector<const Flow*>& flows, const Place& place)
        : store_(store), place_(place), probe_(place) {
        std::vector<Interval> box;
        fillBox(box, place.state, &place.uncertainty);
        for (const Flow* flow : flows) {
            if (!flow->domain.mayHoldIn(box))
                continue;
            near_.push_back(flow);
            for (const Condition::Guard& guard : flow->domain.guards)
                if (probe_.signHere(guard.tape) == Signs::Zero && surfaceOf(guard).second == 0 &&
                    norm(guard.tape.jacobian(place.state)) > 0)
                    surfaces_.push_back(&guard);
        }
    }

    [[nodiscard]] size_t surfaceCount() const { return surfaces_.size(); }

    /// The motion along the surfaces `along`, on the sides of the others that `cell` gives.
    [[nodiscard]] const Flow* flowAlong(const std::vector<size_t>& along, Cell cell) const {
        std::vector<FlowTerms> occupants;
        std::string key;
        for (size_t corner = 0; corner < size_t{1} << along.size(); ++corner) {
            for (size_t k = 0; k < along.size(); ++k)
                cell[along[k]] = ((corner >> k) & 1U) == 0 ? 1 : -1;
            const auto occupant = occupantOf(cell, along);
            if (!occupant)
                return nullptr;
            occupants.push_back(*occupant);
            key += occupant->key + ";";
        }
        if (occupants.front().rates == occupants.back().rates && along.size() == 1)
            return nullptr;
        const std::vector<Term> guards = mapped(along, [&](size_t surface) { return surfaces_[surface]->term; });
        for (const Term& guard : guards)
            key += toString(guard) + ";";
        return &store_.flowOf(key, [&] { return blend(guards, occupants); });
    }

    [[nodiscard]] const Flow* flowApart() const {
        std::vector<std::vector<Term>> corners;
        for (size_t corner = 0; corner < size_t{1} << surfaces_.size(); ++corner) {
            const auto occupant = occupantOf(cellOf(corner), {});
            if (!occupant)
                return nullptr;
            corners.push_back(occupant->rates);
        }
        std::vector<std::vector<size_t>> surfacesOfRates(corners[0].size());
        for (size_t corner = 0; corner < corners.size(); ++corner)
            for (size_t surface = 0; surface < surfaces_.size(); ++surface)
                for (size_t rate = 0; rate < surfacesOfRates.size(); ++rate)
                    if (corners[corner][rate] != corners[corner | (size_t{1} << surface)][rate])
                        intern(surfacesOfRates[rate], surface);
        return slideApart(store_, place_, mapped(surfaces_, &Condition::Guard::term),
                          [&](const Cell& cell, const std::vector<size_t>& along) {
                              const auto terms = occupantOf(cell, along);
                              return terms ? std::optional(Occupant{*terms, surfacesOfRates}) : std::nullopt;
                          });
    }

    /// Each bit that is set stands for a negative side.
    [[nodiscard]] Cell cellOf(size_t sides) const {
        Cell cell(surfaces_.size());
        for (size_t i = 0; i < cell.size(); ++i)
            cell[i] = ((sides >> i) & 1U) == 0 ? 1 : -1;
        return cell;
    }

private:
    /// The surface that a guard describes here, and which way it faces; 0 if none.
    [[nodiscard]] std::pair<size_t, int> surfaceOf(const Condition::Guard& guard) const {
        for (size_t i = 0; i < surfaces_.size(); ++i)
            if (const int facing = alignment(guard.tape, surfaces_[i]->tape, place_.state); facing != 0)
                return {i, facing};
        return {0, 0};
    }

    [[nodiscard]] std::optional<FlowTerms> occupantOf(const Cell& cell, const std::vector<size_t>& along) const {
        for (const Flow* flow : near_) {
            const auto& guards = flow->domain.guards;
            SignFormula rest = flow->domain.formula;
            std::vector<Signs> signs;
            for (size_t i = 0; i < guards.size(); ++i) {
                signs.push_back(probe_.signHere(guards[i].tape));
                const auto [surface, facing] =
                    signs[i] == Signs::Zero ? surfaceOf(guards[i]) : std::pair<size_t, int>();
                if (facing == 0)
                    continue;
                signs[i] = signOf(facing * cell[surface]);
                if (contains(along, surface))
                    rest = rest.given(i, signs[i]);
            }
            if (!rest.holds([&](size_t i, Signs allowed) { return overlap(allowed, signs[i]); }))
                continue;
            FlowTerms occupant = *flow;
            occupant.within = toFormula(rest, [&](size_t i) { return guards[i].term; });
            occupant.key += along.empty() ? ":" : ":" + toString(occupant.within);
            return occupant;
        }
        return std::nullopt;
    }

    [[nodiscard]] FlowTerms blend(const std::vector<Term>& guards, const std::vector<FlowTerms>& occupants) const {
        const auto fields = mapped(occupants, &FlowTerms::rates);
        const auto normalRates = [&](const Term& guard) {
            return mapped(fields, [&](const std::vector<Term>& field) {
                return lieDerivative(guard, store_.dynamics().names(), field);
            });
        };
        const auto [weights, attraction] = guards.size() == 1
                                               ? weightsOnOne(normalRates(guards[0]))
                                               : weightsOnTwo(normalRates(guards[0]), normalRates(guards[1]));
        std::vector<Term> rates = fields[0];
        for (size_t i = 0; i < rates.size(); ++i)
            for (size_t corner = 1; corner < fields.size(); ++corner)
                if (fields[corner][i] != fields[0][i])
                    rates[i] = rates[i] + weights[corner] * (fields[corner][i] - fields[0][i]);
        return {.motion = between(occupants.front().motion, occupants.back().motion),
                .rates = rates,
                .within = attraction & Formula::all(mapped(occupants, &FlowTerms::within)),
                .slidGuards = guards};
    }

    /// The bilinear blend, in a and b from -1 to 1, under which both guards stand still, and which attracts.
    static Weights weightsOnTwo(const std::vector<Term>& first, const std::vector<Term>& second) {
        const auto coefficients = [](const std::vector<Term>& r) {
            return std::array{r[0] + r[1] + r[2] + r[3], r[0] - r[1] + r[2] - r[3], r[0] + r[1] - r[2] - r[3],
                              r[0] - r[1] - r[2] + r[3]};
        };
        const auto g = coefficients(first);
        const auto h = coefficients(second);
        const Term quadratic = g[1] * h[3] - g[3] * h[1];
        const Term linear = g[0] * h[3] + g[1] * h[2] - g[2] * h[1] - g[3] * h[0];
        const Term constant = g[0] * h[2] - g[2] * h[0];
        const Term divisor = linear + Term::call(Function::Sqrt, {Term::power(linear, 2) - 4 * quadratic * constant});
        const Weights none{{0, 0, 0, 0}, Formula(false)};
        if (isZeroConstant(divisor))
            return none;
        const Term a = -2 * constant / divisor;
        const Term pull = h[2] + a * h[3];
        if (isZeroConstant(pull))
            return none;
        const Term b = -(h[0] + a * h[1]) / pull;
        Formula attraction = Formula::compare(pull + g[1] + b * g[3], Signs::Negative);
        for (const Term& share : {1 + a, 1 - a, 1 + b, 1 - b})
            attraction = attraction & Formula::compare(share, Signs::NonNegative);
        return {{(1 + a) * (1 + b) / 4, (1 - a) * (1 + b) / 4, (1 + a) * (1 - b) / 4, (1 - a) * (1 - b) / 4},
                attraction};
    }

    FlowStore& store_;
    const Place& place_;
    Probe probe_;
    std::vector<const Flow*> near_;
    std::vector<const Condition::Guard*> surfaces_;
};

/// Each surface in `along` blends the rates that jump at it, and must have no others in its guard's rate.
const Flow* blendApart(FlowStore& store, const std::vector<Term>& surfaces, const Occupancy& occupantOf,
                       const Cell& cell, const std::vector<size_t>& along) {
    const auto turned = [&](const std::vector<size_t>& some) {
        Cell other = cell;
        for (const size_t surface : some)
            other[surface] = -1;
        return occupantOf(other, along);
    };
    const std::optional<Occupant> base = turned({});
    const std::optional<Occupant> opposite = turned(along);
    if (!base || !opposite)
        return nullptr;
    if (along.empty())
        return &store.flowOf(base->terms.key, [&] { return base->terms; });
    const std::vector<std::string>& names = store.dynamics().names();
    FlowTerms blend{.motion = between(base->terms.motion, opposite->terms.motion),
                    .rates = base->terms.rates,
                    .key = "apart " + base->terms.key};
    std::vector<Formula> parts = conjuncts(base->terms.within);
    for (const size_t surface : along) {
        const std::optional<Occupant> other = turned({surface});
        if (!other)
            return nullptr;
        const Term& guard = surfaces[surface];
        const Names inGuard = namesIn(guard);
        const auto [weights, attraction] = weightsOnOne(
            {lieDerivative(guard, names, base->terms.rates), lieDerivative(guard, names, other->terms.rates)});
        for (size_t rate = 0; rate < blend.rates.size(); ++rate) {
            const bool isOwn = contains(base->surfacesOfRates[rate], surface) ||
                               (rate < names.size() && inGuard.contains(names[rate]));
            const auto isForeign = [&](size_t met) { return met != surface && contains(along, met); };
            if (isOwn && std::ranges::any_of(other->surfacesOfRates[rate], isForeign))
                return nullptr;
            if (isOwn && other->terms.rates[rate] != base->terms.rates[rate])
                blend.rates[rate] =
                    blend.rates[rate] + weights[1] * (other->terms.rates[rate] - base->terms.rates[rate]);
        }
        for (const Formula& part : conjuncts(attraction & other->terms.within))
            intern(parts, part);
        blend.slidGuards.push_back(guard);
        blend.key += ";" + other->terms.key + ";" + toString(guard);
    }
    blend.within = Formula::all(parts);
    return &store.flowOf(blend.key, [&] { return blend; });
}

} // namespace

const Flow* slideApart(FlowStore& store, const Place& place, const std::vector<Term>& surfaces,
                       const Occupancy& occupantOf) {
    // A surface is tried on its positive side, then on its negative one, and is slid along if the flow leaves both.
    const Probe probe(place);
    Cell cell(surfaces.size(), 1);
    std::vector<size_t> along;
    for (bool hasChanged = true; std::exchange(hasChanged, false);) {
        const Flow* flow = blendApart(store, surfaces, occupantOf, cell, along);
        if (flow == nullptr || probe.canFollow(*flow))
            return along.empty() ? nullptr : flow;
        for (size_t i = 0; i < surfaces.size(); ++i) {
            if (contains(along, i) || probe.signAlong(store.tapeOf(surfaces[i]), flow->field) != signOf(-cell[i]))
                continue;
            hasChanged = true;
            cell[i] = -cell[i];
            if (cell[i] > 0)
                along.push_back(i);
        }
    }
    return nullptr;
}

std::vector<const Flow*> slidingFlows(FlowStore& store, const std::vector<const Flow*>& near, const Place& place) {
    // The cells to try double with each surface.
    constexpr size_t mostSurfaces = 5;
    constexpr size_t mostSurfacesApart = 6;
    const Junction junction(store, near, place);
    const size_t count = junction.surfaceCount();
    if (const Flow* flow = count > 2 && count <= mostSurfacesApart ? junction.flowApart() : nullptr)
        return {flow};
    std::vector<std::vector<size_t>> choices;
    for (size_t i = 0; i < count && count <= mostSurfaces; ++i) {
        insertAt(choices, i, {i});
        for (size_t j = 0; j < i; ++j)
            choices.push_back({j, i});
    }
    const Probe probe(place);
    std::vector<const Flow*> flows;
    for (const std::vector<size_t>& along : choices) {
        for (size_t sides = 0; sides < size_t{1} << count; ++sides) {
            if (std::ranges::any_of(along, [&](size_t surface) { return ((sides >> surface) & 1U) != 0; }))
                continue;
            const Flow* flow = junction.flowAlong(along, junction.cellOf(sides));
            if (flow != nullptr && probe.canFollow(*flow))
                intern(flows, flow);
        }
    }
    return flows;
}

} // namespace switchplane
