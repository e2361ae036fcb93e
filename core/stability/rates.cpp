// Bisection gives each function a rate of decay, which is negative if it grows, and each transition a factor. A stay
// and the transition that ends it then multiply the function by at most a known gain. If no cycle of gains has a
// product above 1, with a little of each rate kept back, that little is a decay which nothing undoes. This is the
// argument of Zhai, Hu, Yasuda and Michel for stable and unstable modes, taken along the cycles of a graph.
#include "stability/rates.h"

#include "algebra/calculus.h"
#include "base/collections.h"
#include "decide/ball.h"

namespace switchplane {

namespace {

/// About the largest number that passes a test which all smaller ones pass too.
std::optional<Rational> largestPassing(const std::function<bool(const Rational&)>& passes, const Deadline& deadline) {
    // Strides of 1, 4, 16 and so on reach about ten million. The halvings then give three digits.
    constexpr int mostStrides = 13;
    constexpr int mostHalvings = 30;
    const bool passesAtZero = passes(0);
    Rational near = 0;
    Rational far = passesAtZero ? 1 : -1;
    for (int strides = 0; passes(far) == passesAtZero; ++strides) {
        if (strides == mostStrides || deadline.passed())
            return passesAtZero ? std::optional(far) : std::nullopt;
        near = far;
        far *= 4;
    }
    auto [low, high] = passesAtZero ? std::pair(near, far) : std::pair(far, near);
    for (int i = 0; i < mostHalvings && high - low > abs(low + high) / 4096 && !deadline.passed(); ++i) {
        const Rational middle = (low + high) / 2;
        (passes(middle) ? low : high) = middle;
    }
    return low;
}

class RateSearch {
public:
    RateSearch(const Plant& plant, const std::vector<Term>& functions, const Formula& ball, Argument& argument,
               const Deadline& deadline)
        : plant_(plant), functions_(functions), ball_(ball), argument_(argument), deadline_(deadline) {}

    bool succeeds() {
        std::vector<Rational> rates;
        for (size_t mode = 0; mode < plant_.modes.size(); ++mode) {
            const auto rate = plant_.modes[mode].domain.isFalse() ? Rational(0) : rateOf(mode);
            if (!rate)
                return false;
            rates.push_back(*rate);
        }
        std::vector<Rational> gains;
        for (const Plant::Transition& transition : plant_.transitions) {
            const auto gain = gainOf(transition, rates[transition.from]);
            if (!gain)
                return false;
            gains.push_back(*gain);
        }
        return noCycleGains(gains);
    }

private:
    /// Only the value that is kept becomes a step of the argument.
    std::optional<Rational> largestProved(const std::function<Claim(const Rational&)>& claimFor) {
        const auto proves = [&](Argument& argument, const Claim& claim) {
            return claim.term.isNumber(0) || argument.holds(claim, deadline_.share(0.2));
        };
        const auto largest = largestPassing(
            [&](const Rational& value) {
                Argument trial(plant_);
                return proves(trial, claimFor(value));
            },
            deadline_);
        return largest && proves(argument_, claimFor(*largest)) ? largest : std::nullopt;
    }

    /// A little below a rate that is proved. Negative only if the mode has a longest stay.
    std::optional<Rational> rateOf(size_t mode) {
        const Plant::Mode& own = plant_.modes[mode];
        const Term fall = -lieDerivative(functions_[mode], plant_.variables, own.field);
        const auto decays = [&](const Rational& rate) {
            return Claim{fall - rate * functions_[mode], own.domain & ball_};
        };
        if (!own.longest && !Argument(plant_).holds({fall, own.domain & ball_, true}, deadline_.share(0.2)))
            return std::nullopt;
        const auto proved = largestProved(decays);
        if (!proved)
            return std::nullopt;
        const Rational rate = *proved - (*proved == 0 ? fraction(1, 1'000'000'000) : Rational(abs(*proved) / 4096));
        return rate >= 0 || own.longest ? std::optional(rate) : std::nullopt;
    }

    /// At least what the worst stay and the transition together multiply the function by.
    std::optional<Rational> gainOf(const Plant::Transition& transition, const Rational& rate) {
        // No model needs a larger exponent, and the bound stays a short number.
        constexpr int largestExponent = 200;
        const auto negated =
            largestProved([&](const Rational& value) { return riseAtMost(-value, transition, functions_, ball_); });
        if (!negated)
            return std::nullopt;
        const Rational factor = std::max<Rational>(-*negated, 0);
        const Term exponent =
            Rational(-rate) * (rate >= 0 ? transition.dwell : plant_.modes[transition.from].longest.value());
        if (exponent.isNumber(0))
            return factor;
        if (!(approximate(exponent) < largestExponent))
            return std::nullopt;
        const Ball growth =
            enclose(Term::call(Function::Exp, {Term::call(Function::Max, {exponent, -largestExponent})}));
        return growth.isFinite() ? std::optional<Rational>(factor * growth.upper(24)) : std::nullopt;
    }

    /// The largest product along a path into each mode stops growing, as in the method of Bellman and Ford.
    [[nodiscard]] bool noCycleGains(const std::vector<Rational>& gains) const {
        std::vector<Rational> largest(plant_.modes.size(), 1);
        for (size_t round = 0; round <= largest.size() && (round == 0 || !deadline_.passed()); ++round) {
            const std::vector<Rational> before = largest;
            for (size_t i = 0; i < gains.size(); ++i) {
                const Plant::Transition& transition = plant_.transitions[i];
                largest[transition.to] = std::max<Rational>(largest[transition.to], before[transition.from] * gains[i]);
            }
            if (largest == before)
                return true;
        }
        return false;
    }

    const Plant& plant_;
    const std::vector<Term>& functions_;
    const Formula& ball_;
    Argument& argument_;
    const Deadline& deadline_;
};

} // namespace

Claim riseAtMost(const Rational& factor, const Plant::Transition& transition, const std::vector<Term>& functions,
                 const Formula& ball) {
    const Term next = substitute(functions[transition.to], transition.reset);
    const bool isSame = factor == 1 && functions[transition.from] == next;
    return {isSame ? 0 : factor * functions[transition.from] - next, transition.where & ball, false};
}

bool decayOverCycles(const Plant& plant, const std::vector<Term>& functions, const Formula& ball, Argument& argument,
                     const Deadline& deadline) {
    return RateSearch(plant, functions, ball, argument, deadline).succeeds();
}

} // namespace switchplane
