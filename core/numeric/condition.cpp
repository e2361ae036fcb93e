#include "numeric/condition.h"

#include "algebra/piecewise.h"
#include "base/collections.h"
#include "numeric/tame.h"

namespace switchplane {

Condition::Condition(const Formula& source, const std::vector<std::string>& inputs)
    : Condition(source, [&](const Term& guard) { return Tape({withClampedRoots(guard)}, inputs); }) {}

Condition::Condition(const Formula& source, const std::function<Tape(const Term&)>& compile) {
    std::multimap<size_t, size_t> byHash;
    const auto atom = [&](const Term& term, Signs signs) {
        for (auto [known, end] = byHash.equal_range(term.hash()); known != end; ++known)
            if (guards[known->second].term == term)
                return SignFormula::atom(known->second, signs);
        byHash.emplace(term.hash(), guards.size());
        guards.push_back({term, compile(term)});
        return SignFormula::atom(guards.size() - 1, signs);
    };
    formula = toSignFormula(source, [&](const Term& term, Signs signs) {
        return toSignFormula(definedness(term), atom) & atom(term, signs);
    });
}

bool projectOnto(const std::vector<const Tape*>& surfaces, Vector& point, size_t movable, int iterations) {
    for (int round = 0; round < iterations; ++round) {
        // Gram-Schmidt on the gradients, with the residuals carried along; a repeated surface drops out.
        std::vector<std::pair<Vector, double>> basis;
        for (const Tape* surface : surfaces) {
            Vector normal = surface->jacobian(point);
            normal.resize(movable);
            double residual = surface->value(point);
            const double length = norm(normal);
            for (const auto& [direction, move] : basis) {
                const double along = dot(normal, direction);
                for (size_t i = 0; i < movable; ++i)
                    normal[i] -= along * direction[i];
                residual -= along * move;
            }
            const double rest = norm(normal);
            if (rest > 1e-7 * length && std::isfinite(residual / rest))
                basis.emplace_back(mapped(normal, [&](double value) { return value / rest; }), residual / rest);
            else if (basis.empty() && residual != 0)
                return false;
        }
        double moved = 0;
        for (const auto& [direction, move] : basis) {
            for (size_t i = 0; i < movable; ++i)
                point[i] -= move * direction[i];
            moved += std::abs(move);
        }
        if (moved <= 1e-13 * norm(point))
            return true;
    }
    return false;
}

} // namespace switchplane
