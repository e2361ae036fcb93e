#include "enclose/mode_flow.h"

#include "algebra/calculus.h"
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

ModeFlow::ModeFlow(ExecutionRules& rules, size_t mode) : rules_(rules), patches_(rules, mode) {}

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

Patch* ModeFlow::patchInto(const SignFormula& formula, const KnownState& state) {
    Patch* found = patches_.find(state, [&](const Patch& patch) {
        const SignFormula wanted = patch.domain & formula;
        SurfaceSigns ahead;
        for (const auto& [surface, departure] : departuresFor(wanted, patch, state))
            ahead.emplace(surface, departure.signs);
        return truthFor(wanted, ahead).value_or(false);
    });
    if (found != nullptr && !found->field)
        found->field.emplace(found->rates, rules_.names());
    return found;
}

bool ModeFlow::leadsInto(const SignFormula& formula, const KnownState& state) {
    const Patch* patch = patchInto(formula, state);
    if (patch == nullptr)
        return false;
    // Lie derivatives tell the truth only where the field and the surfaces are smooth.
    const std::vector<BallSeries> curve = patch->field->tape.solutionsFrom(state.set.box(), highestContact + 1);
    const auto isSmooth = [](const BallSeries& series) { return std::ranges::all_of(series, &Ball::isFinite); };
    return std::ranges::all_of(curve, isSmooth) &&
           std::ranges::all_of(surfacesIn(patch->domain & formula),
                               [&](size_t surface) { return isSmooth(rules_.surfaces()[surface].value.along(curve)); });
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
    if (patch == nullptr)
        return Stop::Blocked;
    Departures departures = departuresFor(patch->domain, *patch, state);
    departures.merge(departuresFor(errand.watched, *patch, state));
    const KnownState lasting = lastingPartOf(state, *patch);
    const auto isCalm = [&](const SurfaceSigns& signs) {
        return truthFor(patch->domain, signs).value_or(false) && truthFor(errand.watched, signs).has_value();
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
        state = {.set = std::move(state.set), .exact = lasting.exact, .zeros = lasting.zeros};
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
            return land(state, time, {.step = *step, .scan = scan, .domain = patch->domain, .caution = errand.caution});
        step->advance(state.set, ballAt(step->length()));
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
        recogniseValues(state);
        time += meeting;
        return Stop::OnSurface;
    }
    // The edge of an open domain is never reached.
    const double before = std::max(meeting / 2, meeting - landing.caution);
    if (arb_lt(ballAt(before).get(), landing.scan.times.get()) != 0) {
        landing.step.advance(state.set, ballAt(before));
        time += before;
    }
    return Stop::Blocked;
}

} // namespace switchplane
