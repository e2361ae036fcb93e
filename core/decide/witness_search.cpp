#include "decide/witness_search.h"

#include "base/collections.h"
#include "base/dice.h"
#include "decide/enclosed_point.h"
#include "decide/solver.h"
#include "numeric/tape.h"

namespace switchplane {

namespace {

Range rangeOf(const Window& window, const std::string& name) {
    return window.contains(name) ? window.at(name) : Range();
}

class Guesser {
public:
    Guesser(Problem& problem, const Violation& violation, const Window& window, unsigned seed)
        : problem_(problem), violation_(violation), window_(window), target_(problem.surely(violation.formula)),
          surfaces_(problem.boundariesOf(target_)), names_(problem.encoding().ring().names()), dice_(seed) {
        names_.resize(problem.encoding().freeCount());
    }

    [[nodiscard]] bool isHopeless() const { return target_.isFalse(); }

    PointPointer tryOne(size_t count) {
        Vector state = sample(count);
        std::optional<size_t> surface = violation_.boundary;
        if (!surface && !surfaces_.empty() && count % 2 == 1)
            surface = surfaces_[dice_.below(surfaces_.size())];
        const size_t moved = dice_.below(state.size());
        if (surface && !moveOnto(tapeOf(*surface), state, moved))
            return nullptr;
        const bool looksRight = target_.holds([&](size_t index, Signs signs) {
            return overlap(signs, index == surface ? Signs::Zero : signOf(tapeOf(index).value(state)));
        });
        if (!looksRight)
            return nullptr;
        const auto values =
            mapped(state, [](double value) { return simplestNear(value, 1e-13 * std::abs(value) + 1e-15); });
        PointPointer point = rationalPoint(problem_.encoding(), values);
        if (surface && point->signsOf(problem_.polynomials()[*surface]) != Signs::Zero)
            point = pointOnSurface(problem_.encoding(), values, moved, problem_.polynomials()[*surface]);
        return point && problem_.holdsAt(violation_.formula, *point) ? point : nullptr;
    }

private:
    /// Later samples are finer, and spread over more scales.
    Vector sample(size_t count) {
        const double scale = count < 200 || count % 3 == 0 ? 1 : std::pow(10.0, 4 * dice_.uniform() - 2);
        const double steps = count < 100 ? 8 : 256;
        return mapped(names_, [&](const std::string& name) {
            const Range range = rangeOf(window_, name);
            const double grid = std::exp2(std::round(std::log2(scale * range.size() / steps)));
            return grid * std::round(scale * range.at(dice_.uniform()) / grid);
        });
    }

    static bool moveOnto(const Tape& surface, Vector& state, size_t variable) {
        for (int iteration = 0; iteration < 40; ++iteration) {
            const double value = surface.value(state);
            if (value == 0)
                return true;
            const double step = value / surface.jacobian(state)[variable];
            if (!std::isfinite(step))
                return false;
            state[variable] -= step;
            if (std::abs(step) <= 1e-13 * std::abs(state[variable]))
                return true;
        }
        return false;
    }

    const Tape& tapeOf(size_t index) {
        if (!tapes_.contains(index))
            tapes_.emplace(index, Tape({problem_.encoding().decode(problem_.polynomials()[index])}, names_));
        return tapes_.at(index);
    }

    Problem& problem_;
    const Violation& violation_;
    const Window& window_;
    SignFormula target_;
    std::vector<size_t> surfaces_;
    std::vector<std::string> names_;
    std::map<size_t, Tape> tapes_;
    Dice dice_;
};

} // namespace

PointPointer guessWitness(Problem& problem, const Violation& violation, const Window& window, const Deadline& deadline,
                          unsigned seed) {
    constexpr size_t mostSamples = 50'000;
    Guesser guesser(problem, violation, window, seed);
    for (size_t count = 0; count < mostSamples && !guesser.isHopeless() && !deadline.passed(); ++count)
        if (PointPointer point = guesser.tryOne(count))
            return point;
    return nullptr;
}

PointPointer simplerWitness(Problem& problem, const SignFormula& violation, PointPointer witness, const Window& window,
                            const Deadline& deadline) {
    const Encoding& encoding = problem.encoding();
    if (!encoding.isAlgebraic())
        return witness;
    SignFormula wanted = problem.surely(violation) & problem.facts(false);
    const auto insistOn = [&](const SignFormula& wish) {
        if (!problem.holdsAt(wish, *witness)) {
            const SolverAnswer answer = solve(wanted & wish, problem.polynomials(), deadline.remaining() / 2);
            if (!answer.point || !problem.holdsAt(violation, *answer.point))
                return false;
            witness = answer.point;
        }
        wanted = wanted & wish;
        return true;
    };
    const auto compare = [&](size_t variable, Signs signs, const Rational& value) {
        return problem.here(Polynomial::variable(encoding.ring(), variable) - Polynomial(encoding.ring(), value),
                            signs);
    };
    SignFormula inside;
    for (size_t i = 0; i < encoding.freeCount(); ++i) {
        if (!window.contains(encoding.ring().names()[i]))
            continue;
        // A margin keeps the mark clear of the plot's edge.
        const Range range = window.at(encoding.ring().names()[i]);
        const auto bound = [&](double share) { return simplestNear(range.at(share), range.size() / 40); };
        inside = inside & compare(i, Signs::NonNegative, bound(0.08)) & compare(i, Signs::NonPositive, bound(0.92));
    }
    insistOn(inside);
    for (size_t i = 0; i < encoding.freeCount(); ++i) {
        const double value = witness->coordinate(i).value;
        const double size = rangeOf(window, encoding.ring().names()[i]).size();
        for (const double tolerance : {size / 16, size / 128})
            if (std::isfinite(value) && insistOn(compare(i, Signs::Zero, simplestNear(value, tolerance))))
                break;
    }
    return witness;
}

} // namespace switchplane
