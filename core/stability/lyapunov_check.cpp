#include "stability/lyapunov_check.h"

#include "algebra/calculus.h"
#include "algebra/piecewise.h"
#include "base/collections.h"
#include "decide/ball.h"
#include "stability/flow_matrix.h"
#include "stability/rates.h"
#include "stability/stay_functions.h"

#include <utility>

namespace switchplane {

namespace {

/// Whether the jump takes no state of `within` more than a million times as far from the origin as it was.
bool isTame(const Plant::Jump& jump, const Formula& within, const Plant& plant, Argument& argument,
            const Deadline& deadline) {
    if (matrixOfReset(jump.reset, plant))
        return true;
    const Term bound = Term::power(10, 12) * plant.squaredNorm();
    const Formula flies =
        splitIntoCases(Formula::compare(substitute(plant.squaredNorm(), jump.reset), Signs::Positive, bound));
    return argument.isImpossible(jump.where & within & plant.assumptions & flies, deadline.share(0.5));
}

/// Functions say nothing of a jump from the origin itself, or to far beyond where they were checked, or before the
/// first mode.
Strength allowedByJumps(const Plant& plant, Argument& argument, const Deadline& deadline) {
    const Formula near = Formula::compare(plant.squaredNorm(), Signs::NonPositive, Term::power(10, -12));
    for (const Plant::Transition& transition : plant.transitions)
        if (!transition.reset.empty() && !isTame({transition.where, transition.reset}, near, plant, argument, deadline))
            return Strength::None;
    const auto firstAreTame = [&](const Formula& within) {
        return std::ranges::all_of(
            plant.firstJumps, [&](const Plant::Jump& jump) { return isTame(jump, within, plant, argument, deadline); });
    };
    if (firstAreTame(Formula(true)))
        return Strength::GloballyAsymptotic;
    return firstAreTame(near) ? Strength::LocallyAsymptotic : Strength::None;
}

Shown concluded(Strength strength, Theorem theorem, const Plant& plant, Argument& argument, const Deadline& deadline) {
    if (strength != Strength::None)
        strength = std::min(strength, allowedByJumps(plant, argument, deadline));
    const Agreement agreement = strength == Strength::None ? Agreement::Disputed : argument.agreement(deadline);
    return agreement == Agreement::Disputed ? Shown() : Shown{strength, agreement == Agreement::Confirmed, theorem};
}

/// The conditions on one set of functions, everywhere or within one ball.
class LyapunovConditions {
public:
    LyapunovConditions(const Plant& plant, const std::vector<Term>& functions, Formula ball, const Deadline& deadline)
        : plant_(plant), functions_(functions), ball_(std::move(ball)), deadline_(deadline), argument_(plant) {}

    Shown prove(const Deadline& forAgreement) {
        if (!arePositive())
            return {};
        const Strength falling = strengthByFalling();
        if (falling < Strength::LocallyAsymptotic && plant_.isTimedOrJumps() &&
            decayOverCycles(plant_, functions_, ball_, argument_, deadline_))
            return concluded(scopeOfAttraction(), Theorem::RateFunctions, plant_, argument_, forAgreement);
        return concluded(falling, Theorem::FallingFunctions, plant_, argument_, forAgreement);
    }

    /// `narrowed` holds the plant that these conditions are about.
    std::optional<FailedCondition> failure(const NarrowedPlant& narrowed) {
        const auto fails = [&](const Claim& claim) { return failureNearOrigin(claim, narrowed, deadline_); };
        for (size_t mode = 0; mode < functions_.size(); ++mode) {
            const std::string& name = plant_.modes[mode].name;
            if (decideFormula(notZeroAtOrigin(mode, domain(mode)), plant_.symbols, Effort::unseen(deadline_)).witness)
                return FailedCondition{say("The function of %1 is not zero at the origin.", name), {}};
            if (auto witness = fails({functions_[mode], domain(mode), true}))
                return FailedCondition{say("The function of %1 is not positive.", name), *witness};
            if (auto witness = plant_.modes[mode].longest ? std::nullopt : fails({fall(mode), domain(mode), false}))
                return FailedCondition{say("The function grows along %1.", name), *witness};
        }
        // Elsewhere a rise at one transition may be made up for later.
        if (plant_.isTimedOrJumps() &&
            (plant_.hasDwell() ||
             std::ranges::any_of(plant_.modes, [](const Plant::Mode& mode) { return mode.longest.has_value(); })))
            return std::nullopt;
        for (const Plant::Transition& transition : plant_.transitions) {
            const auto factor = transition.dwell.isNumber(0) ? Rational(1) : excessiveJump(transition, narrowed);
            if (auto witness = factor ? fails(jump(transition, *factor)) : std::nullopt)
                return FailedCondition{say("The function rises too much when %1 switches to %2.",
                                           plant_.modes[transition.from].name, plant_.modes[transition.to].name),
                                       *witness};
        }
        return std::nullopt;
    }

private:
    bool holdsForEachMode(const std::function<Claim(size_t)>& claimOf) {
        for (size_t mode = 0; mode < functions_.size(); ++mode)
            if (!holds(claimOf(mode)))
                return false;
        return true;
    }

    bool arePositive() {
        for (size_t mode = 0; mode < functions_.size(); ++mode)
            if (!argument_.isImpossible(notZeroAtOrigin(mode, closure(mode)), deadline_))
                return false;
        return holdsForEachMode([&](size_t mode) { return Claim{functions_[mode], closure(mode), true}; });
    }

    Strength strengthByFalling() {
        const bool falls = holdsForEachMode([&](size_t mode) { return Claim{fall(mode), closure(mode), true}; });
        if (!falls && !holdsForEachMode([&](size_t mode) { return Claim{fall(mode), domain(mode), false}; }))
            return Strength::None;
        for (const Plant::Transition& transition : plant_.transitions)
            if (!holds(jump(transition, 1)) &&
                (transition.dwell.isNumber(0) || !holds(jump(transition, allowedJump(transition)))))
                return Strength::None;
        // A fall that depends on time could fade, and so could one that depends on inputs without a bound.
        return !falls || plant_.dependsOnTime || !areInputsBounded() ? Strength::Stable : scopeOfAttraction();
    }

    Strength scopeOfAttraction() {
        const auto grows = [&](size_t mode) {
            return Claim{functions_[mode] + 1 - plant_.squaredNorm() / 1'000'000'000, closure(mode), false};
        };
        return ball_.isTrue() && (areHomogeneous() || holdsForEachMode(grows)) ? Strength::GloballyAsymptotic
                                                                               : Strength::LocallyAsymptotic;
    }

    [[nodiscard]] Formula domain(size_t mode) const { return plant_.modes[mode].domain & ball_; }
    [[nodiscard]] Formula closure(size_t mode) const { return closed(plant_.modes[mode].domain) & ball_; }
    [[nodiscard]] Term fall(size_t mode) const {
        return -lieDerivative(functions_[mode], plant_.variables, plant_.modes[mode].field);
    }
    bool holds(const Claim& claim) {
        return (claim.term.isNumber(0) && !claim.isStrict) || argument_.holds(claim, deadline_.share(0.5));
    }
    [[nodiscard]] Claim decay(size_t mode, const Rational& rate) const {
        return {fall(mode) - rate * functions_[mode], domain(mode), false};
    }

    [[nodiscard]] Claim jump(const Plant::Transition& transition, const Rational& factor) const {
        return riseAtMost(factor, transition, functions_, ball_);
    }

    [[nodiscard]] Formula notZeroAtOrigin(size_t mode, const Formula& where) const {
        const Formula atOrigin = Formula::all(mapped(plant_.variables, [](const std::string& name) {
            return Formula::compare(Term::named(name), Signs::Zero);
        }));
        return atOrigin & where & plant_.assumptions & Formula::compare(functions_[mode], Signs::NonZero);
    }

    bool areInputsBounded() {
        const Term bound = 1'000'000'000 * (1 + plant_.squaredNorm());
        return std::ranges::all_of(plant_.inputs, [&](const std::string& input) {
            const Formula isBeyond = Formula::compare(Term::named(input), Signs::Positive, bound) |
                                     Formula::compare(Term::named(input), Signs::Negative, -bound);
            const Formula anywhere = Formula::any(mapped(plant_.modes, &Plant::Mode::domain));
            return argument_.isImpossible(isBeyond & anywhere & ball_ & plant_.assumptions, deadline_.share(0.3));
        });
    }

    [[nodiscard]] bool areHomogeneous() const {
        for (size_t mode = 0; mode < functions_.size(); ++mode)
            if (!isCone(plant_.modes[mode].domain & Formula::compare(functions_[mode], Signs::Positive), plant_))
                return false;
        return true;
    }

    /// A rate at which the mode's function is proved to decay, and a slightly higher one for which that was not.
    const std::pair<Rational, Rational>& decayRates(size_t mode) {
        if (!rates_.contains(mode)) {
            Rational low = 0;
            Rational high = 1;
            // Only the rate that is kept becomes a step of the argument.
            const auto decays = [&](const Rational& rate) {
                return Argument(plant_).holds(decay(mode, rate), deadline_.share(0.5));
            };
            for (int i = 0; i < 20 && decays(high); ++i)
                low = std::exchange(high, high * 4);
            for (int i = 0; i < 30 && high - low > high / 1024; ++i) {
                const Rational middle = (low + high) / 2;
                (decays(middle) ? low : high) = middle;
            }
            rates_.emplace(mode, std::pair(holds(decay(mode, low)) ? low : 0, high));
        }
        return rates_.at(mode);
    }

    /// e^(rate × dwell), where the exponent is cut off at a size that no model needs.
    static Ball gain(const Rational& rate, const Term& dwell) {
        return enclose(Term::call(Function::Exp, {Term::call(Function::Min, {rate * dwell, 200})}));
    }

    /// A little of the decay is kept back, and makes the stability asymptotic.
    Rational allowedJump(const Plant::Transition& transition) {
        const Ball factor = gain(decayRates(transition.from).first * fraction(4095, 4096), transition.dwell);
        return factor.isFinite() ? factor.lower(24) : 1;
    }

    /// A factor that no decay rate of the function can make up for.
    std::optional<Rational> excessiveJump(const Plant::Transition& transition, const NarrowedPlant& narrowed) {
        const Rational rate = decayRates(transition.from).second;
        const Ball factor = gain(rate, transition.dwell);
        const bool isBound = factor.isFinite() && approximate(rate * transition.dwell) < 199 &&
                             failureNearOrigin(decay(transition.from, rate), narrowed, deadline_);
        return isBound ? std::optional(factor.upper(24)) : std::nullopt;
    }

    const Plant& plant_;
    const std::vector<Term>& functions_;
    Formula ball_;
    Deadline deadline_;
    Argument argument_;
    std::map<size_t, std::pair<Rational, Rational>> rates_;
};

bool areAboutTheState(const Plant& plant, const std::vector<Term>& functions) {
    // The derivative along a mode would leave out time, the inputs and any jump.
    return std::ranges::all_of(
        functions, [&](const Term& function) { return plant.isTimeless(namesIn(function)) && !holdsSteps(function); });
}

/// Bounds |V(Ex) - V(near x)| over the largest |x_i| to the power of V's degree.
Rational roundingBound(const Polynomial& function, const NearFlow& flow) {
    Rational norm;
    for (const auto& row : flow.entries) {
        Rational sum;
        for (const Rational& entry : row)
            sum += abs(entry);
        norm = std::max(norm, sum);
    }
    Rational coefficients;
    for (const Monomial& monomial : function.monomials())
        coefficients += abs(monomial.coefficient);
    const auto degree = static_cast<unsigned long>(function.degree());
    return coefficients * (power(norm + flow.entries.size() * flow.error, degree) - power(norm, degree));
}

} // namespace

Shown checkLyapunov(const Plant& plant, const std::vector<Term>& functions, const Deadline& deadline) {
    if (!areAboutTheState(plant, functions))
        return {};
    Shown best = LyapunovConditions(plant, functions, Formula(true), deadline.share(0.5)).prove(deadline);
    for (const long inverseRadius : {1L, 10L, 1000L, 1'000'000L}) {
        if (best.strength >= Strength::LocallyAsymptotic || deadline.passed())
            break;
        const Formula ball =
            Formula::compare(plant.squaredNorm(), Signs::NonPositive, fraction(1, inverseRadius * inverseRadius));
        const Shown local = LyapunovConditions(plant, functions, ball, deadline.share(0.4)).prove(deadline);
        best = local.strength > best.strength ? local : best;
    }
    return best;
}

std::optional<FailedCondition> refuteLyapunov(const NarrowedPlant& narrowed, const std::vector<Term>& functions,
                                              const Deadline& deadline) {
    if (!areAboutTheState(narrowed.plant, functions))
        return std::nullopt;
    return LyapunovConditions(narrowed.plant, functions, Formula(true), deadline).failure(narrowed);
}

Polynomial after(const Polynomial& polynomial, const std::vector<std::vector<Rational>>& matrix) {
    return polynomial.composed(mapped(matrix, [&](const std::vector<Rational>& row) {
        Polynomial image(polynomial.ring());
        for (size_t i = 0; i < row.size(); ++i)
            image = image + Polynomial::variable(polynomial.ring(), i) * row[i];
        return image;
    }));
}

Shown checkDwellFunctions(const Plant& linear, const std::vector<Polynomial>& functions, const Deadline& deadline) {
    Argument argument(linear);
    const auto isPositive = [&](const Term& term) { return argument.holds({term, Formula(true), true}, deadline); };
    const long degree = std::ranges::max(mapped(functions, &Polynomial::degree));
    if (degree < 2 || degree % 2 != 0 || !hasLinearFields(linear))
        return {};
    for (size_t mode = 0; mode < functions.size(); ++mode) {
        const Term function = functions[mode].toTerm();
        if (linear.isGraph && linear.modes[mode].domain.isFalse())
            continue;
        if (functions[mode].degree() != degree || !isCone(Formula::compare(function, Signs::Positive), linear))
            return {};
        if (!isPositive(function) || !isPositive(-lieDerivative(function, linear.variables, linear.modes[mode].field)))
            return {};
    }
    const Term powers = Term::sum(mapped(
        linear.variables, [&](const std::string& name) { return Term::power(Term::named(name), Rational(degree)); }));
    const bool fallAcross = std::ranges::all_of(linear.transitions, [&](const Plant::Transition& transition) {
        const auto flow = nearFlow({matrixOf(linear, transition.from), transition.dwell});
        const auto reset = matrixOfReset(transition.reset, linear);
        if (!flow || !reset)
            return false;
        const Polynomial next = after(functions[transition.to], *reset);
        return transition.isIdle() || next.isZero() ||
               isPositive((functions[transition.from] - after(next, flow->entries)).toTerm() -
                          roundingBound(next, *flow) * powers);
    });
    return concluded(fallAcross ? Strength::GloballyAsymptotic : Strength::None, Theorem::DwellFunctions, linear,
                     argument, deadline);
}

Shown checkStayFunctions(const Plant& linear, const std::vector<Polynomial>& functions, const Deadline& deadline) {
    Argument argument(linear);
    return concluded(fallFromStayToStay(linear, functions, deadline) ? Strength::GloballyAsymptotic : Strength::None,
                     Theorem::StayFunctions, linear, argument, deadline);
}

} // namespace switchplane
