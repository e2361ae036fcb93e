#include "verify/subdivision.h"

#include "base/collections.h"
#include "verify/ball.h"
#include "verify/solver.h"

namespace switchplane {

namespace {

/// The free variables that the formula depends on, also through function calls.
std::vector<size_t> variablesOf(const Problem& problem, const SignFormula& formula) {
    std::vector<size_t> variables;
    for (const std::string& name : namesIn(problem.asFormula(formula)))
        variables.push_back(indexOf(problem.encoding().ring().names(), name).value());
    return variables;
}

class Subdivision {
public:
    Subdivision(const Problem& problem, std::vector<size_t> variables, const Deadline& deadline)
        : problem_(problem), variables_(std::move(variables)), deadline_(deadline),
          box_(problem.encoding().ring().size()) {}

    bool excludes(const SignFormula& formula, long radius) {
        for (const size_t variable : variables_)
            mag_set_ui(arb_radref(box_[variable].get()), static_cast<unsigned long>(radius));
        return excludesFrom(formula, 0);
    }

private:
    struct Enclosable {
        BallPolynomial value;
        std::vector<BallPolynomial> gradient;
    };

    bool excludesFrom(const SignFormula& formula, size_t depth) {
        constexpr size_t mostHalvings = 30;
        const SignFormula rest = simplified(formula);
        if (rest.isFalse())
            return true;
        if (rest.isTrue() || depth > mostHalvings * variables_.size() || deadline_.passed())
            return false;
        Ball& side = box_[variables_[depth % variables_.size()]];
        const Ball whole = side;
        // Radii are powers of two, so the halves are exact.
        const long exponent = MAG_EXP(arb_radref(whole.get())) - 2;
        bool excluded = true;
        for (const long half : {-1L, 1L}) {
            Ball shift;
            arf_set_si_2exp_si(arb_midref(shift.get()), half, exponent);
            arf_add(arb_midref(side.get()), arb_midref(whole.get()), arb_midref(shift.get()), ARF_PREC_EXACT,
                    ARF_RND_NEAR);
            mag_mul_2exp_si(arb_radref(side.get()), arb_radref(whole.get()), -1);
            excluded = excluded && excludesFrom(rest, depth + 1);
        }
        side = whole;
        return excluded;
    }

    SignFormula simplified(const SignFormula& formula) {
        const Encoding& encoding = problem_.encoding();
        std::map<std::string, Ball> named;
        for (size_t i = 0; i < encoding.freeCount() && !encoding.auxiliaries().empty(); ++i)
            named.emplace(encoding.ring().names()[i], box_[i]);
        for (size_t i = 0; i < encoding.auxiliaries().size(); ++i)
            box_[encoding.freeCount() + i] = enclose(encoding.auxiliaries()[i], named);
        std::map<size_t, Signs> known;
        const auto signsOver = [&](size_t index) {
            return known.contains(index) ? known.at(index) : known[index] = signsOf(index);
        };
        if (!formula.holds([&](size_t index, Signs allowed) { return overlap(signsOver(index), allowed); }))
            return SignFormula::constant(false);
        return formula.mapAtoms([&](size_t index, Signs allowed) {
            const Signs signs = known.contains(index) ? known.at(index) : Signs::Any;
            return overlap(signs, allowed) && overlap(signs, ~allowed) ? SignFormula::atom(index, allowed)
                                                                       : SignFormula::constant(overlap(signs, allowed));
        });
    }

    /// By the mean value theorem, whose excess shrinks with the square of the box's size.
    Signs signsOf(size_t index) {
        const Enclosable& polynomial = prepared(index);
        const Signs plain = polynomial.value.over(box_).signs();
        if (isStrict(plain))
            return plain;
        std::vector<Ball> centre = box_;
        for (Ball& side : centre)
            mag_zero(arb_radref(side.get()));
        Ball value = polynomial.value.over(centre);
        for (size_t i = 0; i < box_.size(); ++i) {
            Ball offset = box_[i];
            arf_zero(arb_midref(offset.get()));
            arb_addmul(value.get(), polynomial.gradient[i].over(box_).get(), offset.get(), Ball::precision);
        }
        return plain & value.signs();
    }

    const Enclosable& prepared(size_t index) {
        if (!prepared_.contains(index)) {
            const Polynomial& polynomial = problem_.polynomials()[index];
            Enclosable made{BallPolynomial(polynomial), {}};
            for (size_t i = 0; i < box_.size(); ++i)
                made.gradient.emplace_back(polynomial.derivative(i));
            prepared_.emplace(index, std::move(made));
        }
        return prepared_.at(index);
    }

    const Problem& problem_;
    std::vector<size_t> variables_;
    const Deadline& deadline_;
    std::vector<Ball> box_;
    std::map<size_t, Enclosable> prepared_;
};

} // namespace

bool isEmptyBySubdivision(Problem& problem, const SignFormula& formula, std::optional<size_t> boundary,
                          const Deadline& deadline) {
    const std::vector<size_t> variables = variablesOf(problem, formula);
    if (variables.empty())
        return false;
    // Halving a box that is too large costs little, so one generous bound serves.
    constexpr long radius = 1024;
    const auto confines = [&](const SignFormula& weaker) {
        return std::ranges::all_of(variables, [&](size_t variable) {
            const Polynomial x = Polynomial::variable(problem.encoding().ring(), variable);
            const SignFormula outside = problem.here(x * x - Polynomial(x.ring(), radius * radius), Signs::Positive);
            return solve(weaker & outside, problem.polynomials(), deadline.remaining() / 3).kind ==
                   SolverAnswer::Kind::Unsatisfiable;
        });
    };
    const SignFormula quadraticPart = formula.mapAtoms([&](size_t index, Signs signs) {
        return problem.polynomials()[index].degree() <= 2 ? SignFormula::atom(index, signs)
                                                          : SignFormula::constant(true);
    });
    const bool isConfined =
        confines(quadraticPart) || (boundary && confines(SignFormula::atom(*boundary, Signs::Zero)));
    return isConfined && Subdivision(problem, variables, deadline).excludes(formula, radius);
}

} // namespace switchplane
