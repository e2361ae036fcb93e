#include "decide/subdivision.h"

#include "base/collections.h"
#include "decide/ball.h"
#include "decide/proof_maker.h"
#include "decide/solver.h"

namespace switchplane {

namespace {

/// The range of one free variable.
struct Side {
    size_t variable;
    Rational low;
    Rational high;
};

/// Finds a box that holds all solutions of a formula.
class Confinement {
public:
    Confinement(Problem& problem, const SignFormula& formula, std::optional<size_t> boundary, const Deadline& deadline)
        : problem_(problem), formula_(formula), boundary_(boundary), deadline_(deadline) {}

    std::optional<Side> sideOf(size_t variable) {
        if (auto stated = statedSide(variable))
            return stated;
        // Halving a box that is too large costs little, so one generous bound serves.
        constexpr long radius = 1024;
        const Polynomial x = Polynomial::variable(problem_.encoding().ring(), variable);
        const SignFormula outside = problem_.here(x * x - Polynomial(x.ring(), radius * radius), Signs::Positive);
        const SignFormula quadraticPart = formula_.mapAtoms([&](size_t index, Signs signs) {
            return problem_.polynomials()[index].degree() <= 2 ? SignFormula::atom(index, signs)
                                                               : SignFormula::constant(true);
        });
        if (const auto reach = reachOfBoundary(variable))
            return Side{variable, -*reach, *reach};
        if (isImpossible(quadraticPart & outside) ||
            (boundary_ && isImpossible(SignFormula::atom(*boundary_, Signs::Zero) & outside)))
            return Side{variable, -radius, radius};
        return std::nullopt;
    }

    /// What Z3 had to say for the sides so far.
    [[nodiscard]] const std::vector<Formula>& premises() const { return premises_; }

private:
    bool isImpossible(const SignFormula& formula) {
        if (solve(formula, problem_.polynomials(), deadline_.remaining() / 3).kind != SolverAnswer::Kind::Unsatisfiable)
            return false;
        if (!formula.isFalse())
            intern(premises_, problem_.asPremise(formula));
        return true;
    }

    /// From conjuncts that compare the variable with numbers.
    [[nodiscard]] std::optional<Side> statedSide(size_t variable) const {
        std::vector<Rational> lows;
        std::vector<Rational> highs;
        for (const SignFormula& part : formula_.parts) {
            if (formula_.kind != SignFormula::Kind::All || part.kind != SignFormula::Kind::Atom)
                continue;
            // Its leading coefficient is positive, as that of every polynomial of a problem.
            const Polynomial& line = problem_.polynomials()[part.index];
            if (line.degree() != 1 || !line.withValue(variable, 0).isConstant())
                continue;
            const Rational root = -line.coefficient(Exponents(line.ring().size())) / line.leadingCoefficient();
            if (!overlap(part.signs, Signs::Negative))
                lows.push_back(root);
            if (!overlap(part.signs, Signs::Positive))
                highs.push_back(root);
        }
        return lows.empty() || highs.empty()
                   ? std::nullopt
                   : std::optional(Side{variable, std::ranges::max(lows), std::ranges::min(highs)});
    }

    /// If the boundary's terms of highest degree d exceed m Σ x^d, they outweigh all others beyond this radius.
    std::optional<Rational> reachOfBoundary(size_t variable) {
        if (!boundary_)
            return std::nullopt;
        const Polynomial boundary = problem_.polynomials()[*boundary_];
        const auto degree = static_cast<unsigned long>(boundary.degree());
        if (degree % 2 == 1 || boundary.degreeIn(variable) != boundary.degree())
            return std::nullopt;
        std::vector<Monomial> highest;
        Rational others;
        for (const Monomial& monomial : boundary.monomials()) {
            if (degreeOf(monomial.exponents) == degree)
                highest.push_back(monomial);
            else
                others += abs(monomial.coefficient);
        }
        const Rational least = boundary.leadingCoefficient() / 4096;
        Polynomial excess(boundary.ring(), highest);
        for (size_t i = 0; i < boundary.ring().size(); ++i)
            if (boundary.degreeIn(i) > 0)
                excess = excess - Polynomial::variable(boundary.ring(), i).power(degree) * least;
        const Rational reach = mpz_class(others / least) + 2;
        return isImpossible(problem_.here(excess, Signs::Negative)) ? std::optional(reach) : std::nullopt;
    }

    Problem& problem_;
    const SignFormula& formula_;
    std::optional<size_t> boundary_;
    const Deadline& deadline_;
    std::vector<Formula> premises_;
};

/// Whether some signs of the quantities make the formula true. It says so too when they are too many to try.
bool isConsistent(const SignFormula& formula, int triesLeft = 5) {
    if (formula.isFalse() || formula.isTrue() || triesLeft == 0)
        return !formula.isFalse();
    const SignFormula* first = &formula;
    while (first->kind != SignFormula::Kind::Atom)
        first = &first->parts.back();
    return std::ranges::any_of(std::array{Signs::Positive, Signs::Negative, Signs::Zero}, [&](Signs sign) {
        return isConsistent(formula.given(first->index, sign), triesLeft - 1);
    });
}

class Subdivision {
public:
    Subdivision(const Problem& problem, std::vector<Side> sides, const Deadline& deadline)
        : problem_(problem), sides_(std::move(sides)), halvings_(sides_.size()), deadline_(deadline),
          box_(problem.encoding().ring().size()) {
        for (const Side& side : sides_)
            box_[side.variable] = Ball(side.low, side.high);
    }

    bool excludes(const SignFormula& formula) {
        constexpr int mostHalvings = 60;
        const SignFormula rest = simplified(formula);
        // Where two surfaces cross, no box is small enough, and only the logic excludes it.
        constexpr int logicFrom = 14;
        if (rest.isFalse() || (std::ranges::min(halvings_) >= logicFrom && !isConsistent(rest)))
            return true;
        const size_t cut = sideToCut();
        if (rest.isTrue() || halvings_[cut] > mostHalvings || deadline_.passed())
            return false;
        const Side whole = sides_[cut];
        const Rational middle = (whole.low + whole.high) / 2;
        const auto become = [&](const Rational& low, const Rational& high) {
            sides_[cut] = {whole.variable, low, high};
            box_[whole.variable] = Ball(low, high);
        };
        ++halvings_[cut];
        become(whole.low, middle);
        bool excluded = excludes(rest);
        become(middle, whole.high);
        excluded = excluded && excludes(rest);
        become(whole.low, whole.high);
        --halvings_[cut];
        return excluded;
    }

private:
    struct Enclosable {
        BallPolynomial value;
        std::vector<BallPolynomial> gradient;
    };

    /// The side that widens the open enclosures most, unless another has been neglected.
    [[nodiscard]] size_t sideToCut() const {
        const int most = std::ranges::max(halvings_);
        size_t best = 0;
        const auto urgency = [&](size_t i) {
            return blame_[sides_[i].variable] + std::ldexp(0.002, most - halvings_[i]);
        };
        for (size_t i = 1; i < sides_.size(); ++i)
            best = urgency(i) > urgency(best) ? i : best;
        return best;
    }

    SignFormula simplified(const SignFormula& formula) {
        const Encoding& encoding = problem_.encoding();
        std::map<std::string, Ball> named;
        for (size_t i = 0; i < encoding.freeCount() && !encoding.auxiliaries().empty(); ++i)
            named.emplace(encoding.ring().names()[i], box_[i]);
        for (size_t i = 0; i < encoding.auxiliaries().size(); ++i)
            box_[encoding.freeCount() + i] = enclose(encoding.auxiliaries()[i], named);
        blame_.assign(box_.size(), 0);
        std::map<size_t, Signs> known;
        const auto signsOver = [&](size_t index) {
            return known.contains(index) ? known.at(index) : known[index] = signsOf(index);
        };
        if (!formula.holds([&](size_t index, Signs allowed) { return overlap(signsOver(index), allowed); }))
            return SignFormula::constant(false);
        return formula.mapAtoms([&](size_t index, Signs allowed) {
            const Signs signs = signsOver(index);
            return overlap(signs, allowed) && overlap(signs, ~allowed) ? SignFormula::atom(index, allowed)
                                                                       : SignFormula::constant(overlap(signs, allowed));
        });
    }

    /// By the mean value theorem, whose excess shrinks with the square of the box's size.
    Signs signsOf(size_t index) {
        const Enclosable& polynomial = prepared(index);
        const Signs plain = polynomial.value.over(box_).signs();
        if (isStrict(plain) || problem_.polynomials()[index].degree() <= 1)
            return plain;
        std::vector<Ball> centre = box_;
        for (Ball& side : centre)
            mag_zero(arb_radref(side.get()));
        Ball value = polynomial.value.over(centre);
        std::vector<double> spread;
        for (size_t i = 0; i < box_.size(); ++i) {
            Ball change = box_[i];
            arf_zero(arb_midref(change.get()));
            arb_mul(change.get(), change.get(), polynomial.gradient[i].over(box_).get(), Ball::precision);
            arb_add(value.get(), value.get(), change.get(), Ball::precision);
            spread.push_back(mag_get_d(arb_radref(change.get())));
        }
        const double total = mag_get_d(arb_radref(value.get()));
        for (size_t i = 0; i < box_.size() && total > 0 && std::isfinite(total); ++i)
            blame_[i] += spread[i] / total;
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
    std::vector<Side> sides_;
    std::vector<int> halvings_;
    const Deadline& deadline_;
    std::vector<Ball> box_;
    std::vector<double> blame_;
    std::map<size_t, Enclosable> prepared_;
};

} // namespace

std::optional<Proof> excludeBySubdivision(Problem& problem, const SignFormula& formula, std::optional<size_t> boundary,
                                          const Deadline& deadline) {
    Confinement confinement(problem, formula, boundary, deadline);
    std::vector<Side> sides;
    for (const std::string& name : namesIn(problem.asFormula(formula))) {
        const auto side = confinement.sideOf(indexOf(problem.encoding().ring().names(), name).value());
        if (!side)
            return std::nullopt;
        sides.push_back(*side);
    }
    if (sides.empty() || !Subdivision(problem, sides, deadline).excludes(formula))
        return std::nullopt;
    return ProofMaker::from(confinement.premises());
}

} // namespace switchplane
