#include "stability/step_timing.h"

#include "algebra/calculus.h"
#include "base/collections.h"
#include "base/input_error.h"
#include "decide/ball.h"
#include "decide/decide.h"
#include "model/hybrid_program.h"
#include "stability/near_origin.h"

namespace switchplane {

namespace {

bool isSurelyAtMost(const Term& a, const Term& b) {
    const Term room = b - a;
    return a == b || (room.isNumber() ? room.number() >= 0 : enclose(room).signs() == Signs::Positive);
}

} // namespace

bool StepTiming::holds(const Formula& formula) const {
    try {
        return holdsAroundOrigin(place_ == Place::AtOrigin ? substitute(formula, plant_.origin()) : formula, plant_);
    } catch (const InputError&) {
        return false;
    }
}

bool StepTiming::firesNoWhen(size_t mode) const {
    return std::ranges::all_of(system_.transitionsFrom(mode), [&](const Transition& transition) {
        const Substitution inMode{{system_.flag, modeNumber(mode)}};
        const Formula when = substitute(transition.when.value_or(Formula(true)), inMode);
        return holds(when) || holds(!when) || holds(!substitute(transition.guard, inMode));
    });
}

bool StepTiming::mayStay(size_t mode, const std::optional<Term>& length) const {
    const std::optional<Term>& longest = system_.modes[mode].longestStay;
    if ((longest && (!length || !isSurelyAtMost(*length, *longest))) || !firesNoWhen(mode))
        return false;
    const Formula domain = substitute(system_.modes[mode].domain & system_.region, {{system_.flag, modeNumber(mode)}});
    const Formula allowed = mapComparisons(withoutNegation(domain), [&](const Formula& comparison) {
        return namesIn(comparison) == Names{system_.clock} ? comparison : Formula(holds(comparison));
    });
    if (allowed.isTrue() || allowed.isFalse())
        return allowed.isTrue();
    const Term clock = Term::named(system_.clock);
    const Formula during = Formula::compare(clock, Signs::NonNegative) &
                           (length ? Formula::compare(clock, Signs::NonPositive, *length) : Formula(true));
    return isSurelyImpossible(during & !allowed, {system_.clock}, deadline_);
}

bool StepTiming::mayTake(const DiscreteStep& step, const Term& length) const {
    return !step.when && step.restartsClock() && step.chosen.empty() && isSurelyAtMost(0, length) &&
           isSurelyAtMost(step.shortestStay, length) && holds(substitute(step.condition, {{system_.clock, length}})) &&
           mayStay(step.from, length);
}

std::optional<StepTiming::Lengths> StepTiming::lengthsBefore(const DiscreteStep& step) const {
    if (step.when || !step.restartsClock() || !step.chosen.empty() || deadline_.passed())
        return std::nullopt;
    const Formula condition =
        step.condition & substitute(system_.modes[step.from].domain, {{system_.flag, modeNumber(step.from)}});
    ClockBounds bounds(system_);
    Lengths lengths{.least = std::ranges::max({step.shortestStay, bounds.least(condition)}, {}, approximate),
                    .most = bounds.most(condition)};
    if (const auto& longest = system_.modes[step.from].longestStay)
        lengths.most = std::ranges::min({*longest, lengths.most.value_or(*longest)}, {}, approximate);
    // The least length may be excluded, as by `stay > 1`.
    for (const Term& length : {lengths.least, lengths.most ? (lengths.least + *lengths.most) / 2 : lengths.least + 1}) {
        lengths.possible = length;
        if (mayTake(step, length))
            return lengths;
    }
    return std::nullopt;
}

} // namespace switchplane
