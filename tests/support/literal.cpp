#include "support/literal.h"

#include "base/collections.h"
#include "decide/solver.h"
#include "verify/report.h"

namespace switchplane {

LiteralCheck::LiteralCheck(const System& system, CheckId id)
    : system_(system), ring_(symbolsOf(system)), polynomials_{Polynomial(ring_, 1)} {
    std::vector<SignFormula> parts;
    for (size_t mode = 0; mode < system.modes.size(); ++mode) {
        const Formula& domain = system.modes[mode].domain;
        if (id.kind == CheckId::Kind::Coverage) {
            parts.push_back(holds(domain, mode, 0));
        } else if (id.kind == CheckId::Kind::NoStuckStates) {
            parts.push_back(holds(domain, mode, 1));
        } else if (id.kind == CheckId::Kind::Invariant) {
            const Formula& set = system.invariants[id.index].formula;
            parts.push_back(holds(domain & set, mode, 0) & holds(domain & !set, mode, 1));
            parts.push_back(holds(domain & !set, mode, 0) & holds(domain & set, mode, -1));
        } else if (mode == id.index) {
            parts.push_back(holds(!domain, mode, 0) & (holds(domain, mode, 1) | holds(domain, mode, -1)));
        }
    }
    const bool needsSomeMode = id.kind == CheckId::Kind::Coverage || id.kind == CheckId::Kind::NoStuckStates;
    violation_ =
        holds(system.assumptions(), 0, 0) & (needsSomeMode ? !SignFormula::any(parts) : SignFormula::any(parts));
}

SignFormula LiteralCheck::atom(const Polynomial& polynomial, Signs signs) {
    return SignFormula::atom(intern(polynomials_, polynomial), signs);
}

SignFormula LiteralCheck::holds(const Formula& formula, size_t mode, int direction) {
    const auto field = mapped(system_.modes[mode].field, [&](const Term& rate) {
        return toPolynomial(rate, ring_).value() * Rational(direction);
    });
    return toSignFormula(formula, [&](const Term& term, Signs signs) {
        std::vector<Polynomial> chain{toPolynomial(term, ring_).value()};
        for (Polynomial next = chain[0].lieDerivative(field); !next.isZero() && !next.isKnownInIdeal(chain);
             next = next.lieDerivative(field))
            chain.push_back(next);
        SignFormula result = SignFormula::constant(overlap(signs, Signs::Zero));
        for (auto derivative = chain.rbegin(); derivative != chain.rend(); ++derivative)
            result = atom(*derivative, signs & Signs::NonZero) | (atom(*derivative, Signs::Zero) & result);
        return result;
    });
}

Verdict LiteralCheck::decide(double seconds) const {
    const SolverAnswer::Kind answer = solve(violation_, polynomials_, seconds).kind;
    if (answer == SolverAnswer::Kind::Unknown)
        return Verdict::Unknown;
    return answer == SolverAnswer::Kind::Satisfiable ? Verdict::Refuted : Verdict::Proved;
}

bool LiteralCheck::isViolatedAt(const std::vector<Rational>& point) const {
    return violation_.holds(
        [&](size_t index, Signs signs) { return overlap(signs, signOf(polynomials_[index].valueAt(point))); });
}

} // namespace switchplane
