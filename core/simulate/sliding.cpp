// The surfaces through a place cut its neighbourhood into cells, each with its mode. For one surface, or two, the
// fields of the cells around it are blended symbolically so that the guards stand still. The blend is a flow like any
// other, whose domain says that the surfaces attract.

#include "simulate/sliding.h"

#include "algebra/calculus.h"
#include "base/collections.h"
#include "language/printer.h"

namespace switchplane {

namespace {

/// The surfaces through a place, and the modes in the cells around it.
class Junction {
public:
    /// For each surface, the sign of its guard.
    using Cell = std::vector<int>;
    struct Occupant {
        size_t mode;
        /// What is left of its domain on the surfaces that are slid along.
        Formula domain;
    };

    Junction(const Dynamics& dynamics, const Place& place) : dynamics_(dynamics), place_(place), probe_(place) {
        std::vector<Interval> box;
        fillBox(box, place.state, &place.uncertainty);
        for (const Flow& flow : dynamics.flows()) {
            if (!flow.domain.mayHoldIn(box))
                continue;
            near_.push_back(&flow);
            for (const Condition::Guard& guard : flow.domain.guards)
                if (probe_.signHere(guard.tape) == Signs::Zero && surfaceOf(guard).second == 0 &&
                    norm(guard.tape.jacobian(place.state)) > 0)
                    surfaces_.push_back(&guard);
        }
    }

    [[nodiscard]] size_t surfaceCount() const { return surfaces_.size(); }

    /// The motion along the surfaces `along`, on the sides of the others that `cell` gives.
    [[nodiscard]] const Flow* flowAlong(const std::vector<size_t>& along, Cell cell) const {
        std::vector<Occupant> occupants;
        std::string key;
        for (size_t corner = 0; corner < size_t{1} << along.size(); ++corner) {
            for (size_t k = 0; k < along.size(); ++k)
                cell[along[k]] = ((corner >> k) & 1U) == 0 ? 1 : -1;
            const auto occupant = occupantOf(cell, along);
            if (!occupant)
                return nullptr;
            occupants.push_back(*occupant);
            key += std::to_string(occupant->mode) + ":" + toString(occupant->domain) + ";";
        }
        if (occupants.front().mode == occupants.back().mode && along.size() == 1)
            return nullptr;
        const std::vector<Term> guards = mapped(along, [&](size_t surface) { return surfaces_[surface]->term; });
        for (const Term& guard : guards)
            key += toString(guard) + ";";
        return &dynamics_.derivedFlow(key, [&] { return blend(guards, occupants); });
    }

private:
    /// The surface that a guard describes here, and which way it faces; 0 if none.
    [[nodiscard]] std::pair<size_t, int> surfaceOf(const Condition::Guard& guard) const {
        for (size_t i = 0; i < surfaces_.size(); ++i)
            if (const int facing = alignment(guard.tape, surfaces_[i]->tape, place_.state); facing != 0)
                return {i, facing};
        return {0, 0};
    }

    [[nodiscard]] std::optional<Occupant> occupantOf(const Cell& cell, const std::vector<size_t>& along) const {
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
            if (rest.holds([&](size_t i, Signs allowed) { return overlap(allowed, signs[i]); }))
                return Occupant{flow->motion.mode, toFormula(rest, [&](size_t i) { return guards[i].term; })};
        }
        return std::nullopt;
    }

    [[nodiscard]] Flow blend(const std::vector<Term>& guards, const std::vector<Occupant>& occupants) const {
        const auto fields = mapped(occupants, [&](const Occupant& occupant) { return dynamics_.rates(occupant.mode); });
        const auto normalRates = [&](const Term& guard) {
            return mapped(fields, [&](const std::vector<Term>& field) {
                return lieDerivative(guard, dynamics_.system().stateNames(), field);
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
        Flow flow = dynamics_.compile({occupants.front().mode, occupants.back().mode}, rates,
                                      attraction & Formula::all(mapped(occupants, &Occupant::domain)));
        flow.slidOn = mapped(guards, [&](const Term& guard) { return Tape({guard}, dynamics_.system().stateNames()); });
        return flow;
    }

    using Weights = std::pair<std::vector<Term>, Formula>;

    static Weights weightsOnOne(const std::vector<Term>& g) {
        if ((g[1] - g[0]).isNumber(0) || g[0] == g[1])
            return {{0, 0}, Formula(false)};
        const Term second = g[0] / (g[0] - g[1]);
        return {{1 - second, second},
                Formula::compare(g[0], Signs::NonPositive) & Formula::compare(g[1], Signs::NonNegative) &
                    Formula::compare(g[0], Signs::Negative, g[1])};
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
        if (divisor.isNumber(0))
            return none;
        const Term a = -2 * constant / divisor;
        const Term pull = h[2] + a * h[3];
        if (pull.isNumber(0))
            return none;
        const Term b = -(h[0] + a * h[1]) / pull;
        Formula attraction = Formula::compare(pull + g[1] + b * g[3], Signs::Negative);
        for (const Term& share : {1 + a, 1 - a, 1 + b, 1 - b})
            attraction = attraction & Formula::compare(share, Signs::NonNegative);
        return {{(1 + a) * (1 + b) / 4, (1 - a) * (1 + b) / 4, (1 + a) * (1 - b) / 4, (1 - a) * (1 - b) / 4},
                attraction};
    }

    const Dynamics& dynamics_;
    const Place& place_;
    Probe probe_;
    std::vector<const Flow*> near_;
    std::vector<const Condition::Guard*> surfaces_;
};

} // namespace

std::vector<const Flow*> slidingFlows(const Dynamics& dynamics, const Place& place) {
    // The cells to try double with each surface.
    constexpr size_t mostSurfaces = 5;
    const Junction junction(dynamics, place);
    const size_t count = junction.surfaceCount();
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
            Junction::Cell cell(count);
            for (size_t i = 0; i < count; ++i)
                cell[i] = ((sides >> i) & 1U) == 0 ? 1 : -1;
            const Flow* flow = junction.flowAlong(along, cell);
            if (flow != nullptr && probe.canFollow(*flow))
                intern(flows, flow);
        }
    }
    return flows;
}

} // namespace switchplane
