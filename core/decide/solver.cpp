#include "decide/solver.h"

#include "base/collections.h"

#include <z3++.h>

namespace switchplane {

namespace {

/// Making a context takes longer than most queries, so one serves the whole process and is never torn down.
z3::context& sharedContext() {
    static auto* const context = new z3::context;
    return *context;
}

z3::expr toZ3(const Polynomial& polynomial, const z3::expr_vector& variables) {
    z3::context& context = sharedContext();
    z3::expr_vector summands(context);
    summands.push_back(context.real_val(0));
    for (const Monomial& monomial : polynomial.monomials()) {
        z3::expr product = context.real_val(monomial.coefficient.get_str().c_str());
        for (size_t i = 0; i < monomial.exponents.size(); ++i)
            for (unsigned long k = 0; k < monomial.exponents[i]; ++k)
                product = product * variables[static_cast<int>(i)];
        summands.push_back(product);
    }
    return z3::sum(summands);
}

class FormulaTranslator {
public:
    FormulaTranslator(const std::vector<Polynomial>& polynomials, const z3::expr_vector& variables)
        : polynomials_(polynomials), variables_(variables) {}

    z3::expr translate(const SignFormula& formula) {
        if (formula.kind == SignFormula::Kind::Atom)
            return compare(formula.index, formula.signs);
        z3::expr_vector parts(sharedContext());
        for (const SignFormula& part : formula.parts)
            parts.push_back(translate(part));
        return formula.kind == SignFormula::Kind::All ? z3::mk_and(parts) : z3::mk_or(parts);
    }

private:
    z3::expr compare(size_t index, Signs signs) {
        if (!known_.contains(index))
            known_.emplace(index, toZ3(polynomials_[index], variables_));
        const z3::expr& value = known_.at(index);
        switch (signs) {
        case Signs::Negative: return value < 0;
        case Signs::NonPositive: return value <= 0;
        case Signs::Zero: return value == 0;
        case Signs::NonZero: return !(value == 0);
        case Signs::NonNegative: return value >= 0;
        case Signs::Positive: return value > 0;
        default: return sharedContext().bool_val(signs == Signs::Any);
        }
    }

    const std::vector<Polynomial>& polynomials_;
    const z3::expr_vector& variables_;
    std::map<size_t, z3::expr> known_;
};

Rational toRational(const z3::expr& numeral) {
    return Rational(Z3_get_numeral_string(sharedContext(), numeral));
}

class AlgebraicPoint final : public Point {
public:
    AlgebraicPoint(Ring ring, std::vector<z3::expr> values) : ring_(std::move(ring)), values_(std::move(values)) {}

    [[nodiscard]] Signs signsOf(const Polynomial& polynomial) const override {
        z3::context& context = sharedContext();
        Polynomial rest = polynomial;
        for (size_t i = 0; i < values_.size(); ++i)
            if (const auto value = rational(i))
                rest = rest.withValue(i, *value);
        if (rest.isConstant())
            return rest.isZero() ? Signs::Zero : signOf(rest.leadingCoefficient());
        z3::expr_vector places(context);
        for (unsigned i = 0; i < values_.size(); ++i)
            places.push_back(z3::expr(context, Z3_mk_bound(context, i, context.real_sort())));
        auto raw = mapped(values_, [](const z3::expr& value) -> Z3_ast { return value; });
        const z3::expr translated = toZ3(rest, places);
        const int sign = Z3_algebraic_eval(context, translated, static_cast<unsigned>(raw.size()), raw.data());
        return Z3_get_error_code(context) == Z3_OK ? signOf(sign) : Signs::Any;
    }

    [[nodiscard]] Coordinate coordinate(size_t variable) const override {
        const std::string& name = ring_.names()[variable];
        if (const auto value = rational(variable))
            return rationalCoordinate(name, *value);
        const z3::expr& root = values_[variable];
        // The precision that Z3 takes is absolute, and a root may be tiny. It is not zero, so this ends.
        Rational near;
        for (unsigned digits = 30;; digits *= 2) {
            near = toRational(root.algebraic_lower(digits));
            if (toRational(root.algebraic_upper(digits)) - near < abs(near) * 1e-20)
                break;
        }
        std::vector<Monomial> monomials;
        for (const z3::expr& coefficient : root.algebraic_poly())
            monomials.push_back({toRational(coefficient), {monomials.size()}});
        return rootCoordinate(name, near, Polynomial(Ring({name}), monomials).toTerm());
    }

    [[nodiscard]] std::optional<Rational> rational(size_t variable) const override {
        return values_[variable].is_algebraic() ? std::nullopt : std::optional(toRational(values_[variable]));
    }

private:
    Ring ring_;
    std::vector<z3::expr> values_;
};

/// The simplex method takes longer to set up than the nonlinear solver needs in a few variables, but far less in many.
bool suitsSimplex(const SignFormula& formula, const std::vector<Polynomial>& polynomials) {
    constexpr size_t fewVariables = 4;
    bool isLinear = true;
    formula.forEachAtom([&](size_t index, Signs) { isLinear = isLinear && polynomials[index].degree() <= 1; });
    return isLinear && polynomials.front().ring().size() > fewVariables;
}

z3::tactic tacticFor(unsigned attempt) {
    z3::context& context = sharedContext();
    static const auto* const plain = new z3::tactic(context, "qfnra-nlsat");
    if (attempt == 0)
        return *plain;
    z3::params shuffled(context);
    shuffled.set("shuffle_vars", true);
    shuffled.set("seed", attempt);
    return z3::with(z3::tactic(context, "qfnra-nlsat"), shuffled);
}

} // namespace

SolverAnswer solve(const SignFormula& formula, const std::vector<Polynomial>& polynomials, double seconds,
                   unsigned attempt) {
    if (formula.isFalse())
        return {SolverAnswer::Kind::Unsatisfiable};
    if (seconds <= 0)
        return {};
    z3::context& context = sharedContext();
    const Ring& ring = polynomials.front().ring();
    try {
        z3::expr_vector variables(context);
        for (const std::string& name : ring.names())
            variables.push_back(context.real_const(name.c_str()));
        const z3::tactic tactic = suitsSimplex(formula, polynomials) ? z3::tactic(context, "smt") : tacticFor(attempt);
        z3::solver solver = z3::try_for(tactic, static_cast<unsigned>(std::min(seconds, 1e6) * 1000) + 1).mk_solver();
        solver.add(FormulaTranslator(polynomials, variables).translate(formula));
        const z3::check_result result = solver.check();
        if (result != z3::sat)
            return {result == z3::unsat ? SolverAnswer::Kind::Unsatisfiable : SolverAnswer::Kind::Unknown};
        const z3::model model = solver.get_model();
        std::vector<z3::expr> values;
        for (const z3::expr& variable : variables) {
            values.push_back(model.eval(variable, true));
            if (!Z3_algebraic_is_value(context, values.back()))
                return {};
        }
        return {SolverAnswer::Kind::Satisfiable, std::make_shared<AlgebraicPoint>(ring, values)};
    } catch (const z3::exception&) {
        return {};
    }
}

PointPointer pointAgainstZ3(const SignFormula& formula, const std::vector<Polynomial>& polynomials,
                            const Deadline& deadline) {
    // On the queries where Z3 is known to err, about one order in two does not.
    constexpr unsigned mostOrders = 24;
    for (unsigned attempt = 1; attempt <= mostOrders && !deadline.passed(); ++attempt) {
        const PointPointer point = solve(formula, polynomials, deadline.remaining() / 2, attempt).point;
        if (point && formula.holds([&](size_t index, Signs allowed) {
                return !overlap(point->signsOf(polynomials[index]), ~allowed);
            }))
            return point;
    }
    return nullptr;
}

std::string solverVersion() {
    return std::string("Z3 ") + Z3_get_full_version();
}

} // namespace switchplane
