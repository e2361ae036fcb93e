#include "simulate/assignment.h"

#include "algebra/piecewise.h"
#include "base/collections.h"
#include "base/input_error.h"
#include "numeric/tame.h"

namespace switchplane {

Assignment::Assignment(const Substitution& values, std::vector<std::string> names) : names_(std::move(names)) {
    for (const auto& [name, value] : values) {
        slots_.push_back(indexOf(names_, name).value());
        terms_.push_back(value);
        sources_.push_back(
            mapped(namesIn(value), [&](const std::string& source) { return indexOf(names_, source).value(); }));
        // What a condition guards need have no value unless it holds.
        defined_.emplace_back(holdsJump(value) ? Formula(true) : definedness(value), names_);
        holdsJumps_ = holdsJumps_ || holdsJump(value);
    }
    tape_ = Tape(mapped(terms_, withClampedRoots), names_);
}

/// A reset is often made on the very surface that it asks about, where rounding must not pick the side.
Term Assignment::withUsualValues(const Term& term, const Place& place) const {
    const Probe probe(place);
    return rewrite(term, [&](const Term& part) -> std::optional<Term> {
        if (!part.isCallOf(Function::Sign) && !part.isCallOf(Function::When) && !part.isCallOf(Function::Floor))
            return std::nullopt;
        const Term argument = withUsualValues(part.operand(), place);
        const double value = Tape({withClampedRoots(argument)}, names_).value(place.state);
        if (!std::isfinite(value))
            return part;
        const Rational edge(part.isCallOf(Function::Floor) ? std::round(value) : 0);
        const Signs side = probe.signHere(Tape({withClampedRoots(argument - edge)}, names_));
        if (part.isCallOf(Function::Floor))
            return Term(edge) - (side == Signs::Negative ? 1 : 0);
        if (part.isCallOf(Function::When))
            return side == Signs::Negative ? 0 : withUsualValues(part.operand(1), place);
        return side == Signs::Zero ? 0 : static_cast<int>(math::sign(value));
    });
}

Vector Assignment::uncertaintyOf(const Tape& tape, const Place& before, const Vector& values) const {
    const auto radiiWith = [&](const Vector* doubt) {
        std::vector<Interval> box;
        std::vector<Interval> ranges(slots_.size());
        fillBox(box, before.state, doubt);
        tape.evaluate(box.data(), ranges.data());
        return mapped(ranges, [](Interval range) { return range.isFinite() ? range.width() / 2 : 0; });
    };
    const Vector rounding = radiiWith(nullptr);
    Vector radii = radiiWith(&before.uncertainty);
    // Intervals widen at each reflection or rotation, and the uncertainty is that of recent steps, not of the whole
    // run. So it outgrows that of its sources only up to this share of the value, about the error of a step.
    constexpr double mostAmplified = 1e-9;
    for (size_t i = 0; i < radii.size(); ++i) {
        double most = std::max(rounding[i], mostAmplified * std::abs(values[i]));
        for (const size_t source : sources_[i])
            most = std::max(most, before.uncertainty[source]);
        radii[i] = std::min(radii[i], most);
    }
    return radii;
}

std::variant<Place, Term> Assignment::appliedTo(const Place& before) const {
    Place after = before;
    if (slots_.empty())
        return after;
    std::vector<Term> smooth;
    for (size_t i = 0; i < terms_.size(); ++i) {
        if (!defined_[i].formula.isTrue() && !Probe(before).holdsHere(defined_[i]))
            return terms_[i];
        if (!holdsJumps_)
            continue;
        try {
            smooth.push_back(withUsualValues(terms_[i], before));
        } catch (const InputError&) {
            return terms_[i];
        }
        if (!Probe(before).holdsHere(Condition(definedness(smooth.back()), names_)))
            return terms_[i];
    }
    const Tape settled = holdsJumps_ ? Tape(mapped(smooth, withClampedRoots), names_) : Tape();
    const Tape& tape = holdsJumps_ ? settled : tape_;
    const Vector values = tape.values(before.state);
    const Vector uncertainty = uncertaintyOf(tape, before, values);
    for (size_t i = 0; i < slots_.size(); ++i) {
        if (!std::isfinite(values[i]))
            return terms_[i];
        after.state[slots_[i]] = values[i];
        after.uncertainty[slots_[i]] = uncertainty[i];
    }
    if (after.surface != nullptr && after.surface->value(after.state) != after.surface->value(before.state))
        after.surface = nullptr;
    // A value that was assigned is no longer merely approached.
    std::erase_if(after.asymptotes, [&](const Asymptote& asymptote) {
        const Vector normal = asymptote.guard.jacobian(before.state);
        return std::ranges::any_of(slots_, [&](size_t slot) { return normal[slot] != 0; });
    });
    return after;
}

} // namespace switchplane
