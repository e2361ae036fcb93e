#include "enclose/mode_flow.h"

#include "algebra/calculus.h"
#include "algebra/piecewise.h"
#include "base/collections.h"

#include <cmath>

namespace switchplane {

namespace {

/// Lie derivatives grow fast, and contact of a higher order is rare.
constexpr size_t highestContact = 4;
/// A stretch that takes more steps is stiff, or runs into a pole.
constexpr size_t mostTaylorSteps = 5000;
/// That shows long before, once a fast start is over.
constexpr size_t stepsOfTransient = 300;
constexpr double hopelessStepCount = 4.0 * mostTaylorSteps;
/// Shorter steps help only where the surfaces' remainders were too wide.
constexpr int mostUnclearScans = 8;
constexpr double shrinkingWhenUnclear = 0.23;

} // namespace

ModeFlow::ModeFlow(ExecutionRules& rules, size_t mode)
    : rules_(rules), patches_(rules, mode), triggers_(rules.triggersOf(mode)),
      hasOnePatch_(std::ranges::none_of(rules.ratesOf(mode), isPiecewise)) {}

ModeFlow::Departure ModeFlow::departureFrom(size_t surface, const Patch& patch, const KnownState& state) {
    Term term = rules_.surfaces()[surface].term;
    Departure departure{state.sides.contains(surface) ? state.sides.at(surface) : rules_.signsOf(term, state)};
    // A term whose rate is a multiple of itself never gets to zero, however far it decays.
    if (isDefinite(departure.signs))
        departure.lasts = rules_.surfaces().followsFrom(lieDerivative(term, rules_.names(), patch.rates), {term});
    while (departure.signs == Signs::Zero && departure.zeros.size() < highestContact) {
        departure.zeros.push_back(term);
        term = lieDerivative(term, rules_.names(), patch.rates);
        departure.signs = rules_.signsOf(term, state);
        // The zeros then obey a linear equation without a source, and so stay zero.
        if (!isDefinite(departure.signs) && rules_.surfaces().followsFrom(term, departure.zeros))
            return {.signs = Signs::Zero, .zeros = departure.zeros, .lasts = true};
    }
    if (!isDefinite(departure.signs))
        departure.signs = Signs::Any;
    return departure;
}

ModeFlow::Departures ModeFlow::departuresFor(const SignFormula& formula, const Patch& patch, const KnownState& state) {
    Departures departures;
    for (const size_t surface : surfacesIn(formula))
        departures.emplace(surface, departureFrom(surface, patch, state));
    return departures;
}

std::optional<bool> ModeFlow::truthAhead(const SignFormula& formula, const Patch& patch, const KnownState& state) {
    SurfaceSigns ahead;
    for (const auto& [surface, departure] : departuresFor(formula, patch, state))
        ahead.emplace(surface, departure.signs);
    return truthFor(formula, ahead);
}

Patch* ModeFlow::patchInto(const SignFormula& formula, const KnownState& state) {
    Patch* found = patches_.find(
        state, [&](const Patch& patch) { return truthAhead(patch.domain & formula, patch, state).value_or(false); });
    if (found != nullptr && !found->field)
        found->field.emplace(found->rates, rules_.names());
    return found;
}

/// Lie derivatives tell the truth only where the field and the surfaces are smooth.
bool ModeFlow::isSmoothAt(const SignFormula& formula, Patch& patch, const KnownState& state) {
    if (!patch.field)
        patch.field.emplace(patch.rates, rules_.names());
    const std::vector<BallSeries> curve = patch.field->tape.solutionsFrom(state.set.box(), highestContact + 1);
    const auto isSmooth = [](const BallSeries& series) { return std::ranges::all_of(series, &Ball::isFinite); };
    return std::ranges::all_of(curve, isSmooth) && std::ranges::all_of(surfacesIn(formula), [&](size_t surface) {
               return isSmooth(rules_.surfaces()[surface].value.along(curve));
           });
}

bool ModeFlow::leadsInto(const SignFormula& formula, const KnownState& state) {
    Patch* patch = patchInto(formula, state);
    if (patch == nullptr || !isSmoothAt(patch->domain & formula, *patch, state))
        return false;
    // Another patch could meet a `when` that the usual one does not.
    return triggers_.empty() || (patch == patchInto(SignFormula::constant(true), state) && isUndisturbed(state));
}

/// Whether a trigger has just become true, or is false and about to be true. Nothing if that cannot be told.
std::optional<bool> ModeFlow::turnsTrue(size_t trigger, const KnownState& state) {
    const SignFormula& formula = triggers_[trigger].formula;
    const bool wasFalse = !state.armed.empty() && state.armed[trigger];
    const SurfaceSigns signs = rules_.signsFor(formula, state);
    const std::optional<bool> here = truthFor(formula, signs);
    if (here.value_or(false))
        return wasFalse;
    if (std::ranges::all_of(signs, [](const auto& surface) { return isDefinite(surface.second); }))
        return false;
    Patch* patch = patchInto(SignFormula::constant(true), state);
    if (patch == nullptr && hasOnePatch_)
        patch = patches_.find(state, [](const Patch&) { return true; });
    if (patch == nullptr || !isSmoothAt(formula, *patch, state))
        return std::nullopt;
    const std::optional<bool> ahead = truthAhead(formula, *patch, state);
    return here.has_value() || ahead == wasFalse ? ahead : std::nullopt;
}

/// Whether no `when` fires at the state, but perhaps that of one transition.
bool ModeFlow::isUndisturbed(const KnownState& state, std::optional<size_t> except) {
    for (size_t i = 0; i < triggers_.size(); ++i)
        if (triggers_[i].transition != except && turnsTrue(i, state).value_or(true) &&
            !rules_.forbids(triggers_[i].transition, state))
            return false;
    return true;
}

bool ModeFlow::mayEndBy(size_t transition, const KnownState& state) {
    const auto own = indexOf(mapped(triggers_, &Trigger::transition), transition);
    if (own && !turnsTrue(*own, state).value_or(false))
        return false;
    // After a loop, another `when` that has fired would still have to be taken.
    const Transition& taken = rules_.system().automaton.transitions[transition];
    return (own && taken.to != taken.from) || isUndisturbed(state, transition);
}

std::map<size_t, SurfaceCourse> ModeFlow::coursesOver(const TaylorStep& step, const Departures& departures,
                                                      bool isFirst) {
    std::map<size_t, SurfaceCourse> courses;
    for (const auto& [surface, departure] : departures) {
        SurfaceCourse course{step.seriesOf(rules_.surfaces()[surface].value), isFirst ? departure.zeros.size() : 0};
        if (departure.lasts && course.series.back().isFinite())
            course = {.lasting = departure.signs};
        courses.emplace(surface, std::move(course));
    }
    return courses;
}

/// The exact knowledge that stays true along the field. Coordinates with constant rates stay on a line, which shows
/// the ties that round numbers bring, such as a run that hits a corner.
KnownState ModeFlow::lastingPartOf(KnownState state, const Patch& patch) {
    const std::vector<std::string>& names = rules_.names();
    state.start = nullptr;
    std::erase_if(state.zeros, [&](const Term& zero) {
        const bool isPolynomial = toPolynomial(zero, Ring(names)).has_value();
        return !isPolynomial || !rules_.surfaces().followsFrom(lieDerivative(zero, names, patch.rates), {});
    });
    std::optional<Term> elapsed;
    for (size_t i = 0; i < names.size(); ++i) {
        const auto value = state.exact.find(names[i]);
        if (value == state.exact.end() || patch.rates[i].isNumber(0))
            continue;
        if (patch.rates[i].isNumber()) {
            const Term taken = (Term::named(names[i]) - value->second) / patch.rates[i];
            if (elapsed)
                state.zeros.push_back(taken - *elapsed);
            else
                elapsed = taken;
        }
        state.exact.erase(value);
    }
    return state;
}

/// Finds the coordinates that the zeros fix at a simple number.
void ModeFlow::recogniseValues(KnownState& state) {
    for (size_t i = 0; i < rules_.names().size(); ++i) {
        const std::string& name = rules_.names()[i];
        const double near = roughValue(state.set.box()[i]);
        const auto namesIt = [&](const Term& zero) { return namesIn(zero).contains(name); };
        if (state.exact.contains(name) || !std::isfinite(near) || std::ranges::none_of(state.zeros, namesIt))
            continue;
        const Rational guess = simplestNear(near, 1e-13 * (std::abs(near) + 1));
        if (rules_.signsOf(Term::named(name) - guess, state) == Signs::Zero)
            state.exact.emplace(name, guess);
    }
}

ModeFlow::Stop ModeFlow::follow(KnownState& state, double& time, const Errand& errand, const Deadline& deadline) {
    if (time >= errand.until)
        return Stop::OnTime;
    const Patch* patch = patchInto(SignFormula::constant(true), state);
    if (patch == nullptr || !isUndisturbed(state))
        return Stop::Blocked;
    Departures departures = departuresFor(patch->domain, *patch, state);
    departures.merge(departuresFor(errand.watched, *patch, state));
    // Each trigger keeps its truth up to the next stop, since a step is calm only where that can be told.
    std::vector<bool> armed;
    for (const Trigger& trigger : triggers_) {
        const auto truth = truthAhead(trigger.formula, *patch, state);
        if (!truth)
            return Stop::Blocked;
        armed.push_back(!*truth);
        departures.merge(departuresFor(trigger.formula, *patch, state));
    }
    const KnownState lasting = lastingPartOf(state, *patch);
    const auto isCalm = [&](const SurfaceSigns& signs) {
        return truthFor(patch->domain, signs).value_or(false) && truthFor(errand.watched, signs).has_value() &&
               std::ranges::all_of(
                   triggers_, [&](const Trigger& trigger) { return truthFor(trigger.formula, signs).has_value(); });
    };
    std::map<std::pair<size_t, size_t>, bool> ties;
    const auto meetTogether = [&](size_t first, size_t second) {
        const auto [tie, isNew] = ties.emplace(std::pair(first, second), false);
        if (isNew) {
            KnownState onFirst = lasting;
            onFirst.zeros.push_back(rules_.surfaces()[first].term);
            tie->second = rules_.isZero(rules_.surfaces()[second].term, onFirst);
        }
        return tie->second;
    };
    double longest = errand.until - time;
    bool isFirst = true;
    int unclearScans = 0;
    for (size_t steps = 0; steps < mostTaylorSteps && !deadline.passed(); ++steps) {
        const double remaining = errand.until - time;
        const auto step = TaylorStep::from(state.set, *patch->field, std::min(longest, remaining));
        if (!step || (steps > stepsOfTransient && remaining > hopelessStepCount * step->length()))
            return Stop::Stalled;
        const auto courses = coursesOver(*step, departures, isFirst);
        const ScanResult scan = scanStep(courses, step->length(), {.isCalm = isCalm, .meetTogether = meetTogether});
        if (scan.kind == ScanResult::Kind::Unclear) {
            if (++unclearScans > mostUnclearScans)
                return Stop::Blocked;
            longest = shrinkingWhenUnclear * step->length();
            continue;
        }
        state = {.set = std::move(state.set),
                 .exact = lasting.exact,
                 .zeros = lasting.zeros,
                 .armed = std::move(state.armed)};
        for (auto& [surface, departure] : departures) {
            if (!courses.at(surface).series.empty())
                departure = {Signs::Any};
            if (isDefinite(departure.signs))
                state.sides.emplace(surface, departure.signs);
            for (const Term& zero : departure.zeros)
                intern(state.zeros, zero);
        }
        isFirst = false;
        if (scan.kind == ScanResult::Kind::Crossing)
            return land(
                state, time,
                {.step = *step, .scan = scan, .domain = patch->domain, .caution = errand.caution, .armed = armed});
        step->advance(state.set, ballAt(step->length()));
        state.armed = armed;
        time = step->length() == remaining ? errand.until : time + step->length();
        if (time >= errand.until)
            return Stop::OnTime;
        longest = 2 * step->length();
    }
    return Stop::Stalled;
}

ModeFlow::Stop ModeFlow::land(KnownState& state, double& time, const Landing& landing) {
    const Surfaces::Surface& surface = rules_.surfaces()[landing.scan.surface];
    const double meeting = roughValue(landing.scan.times);
    KnownState landed = state;
    landing.step.advanceOnto(landed.set, landing.scan.times, surface.value, surface.gradient);
    landed.zeros.push_back(surface.term);
    if (rules_.holds(landing.domain, landed)) {
        state = std::move(landed);
        state.armed = landing.armed;
        recogniseValues(state);
        time += meeting;
        return Stop::OnSurface;
    }
    // The edge of an open domain is never reached.
    const double before = std::max(meeting / 2, meeting - landing.caution);
    if (arb_lt(ballAt(before).get(), landing.scan.times.get()) != 0) {
        landing.step.advance(state.set, ballAt(before));
        state.armed = landing.armed;
        time += before;
    }
    return Stop::Blocked;
}

} // namespace switchplane
