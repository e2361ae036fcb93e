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
    std::vector<Interval> box;
    std::vector<Interval> ranges(slots_.size());
    fillBox(box, before.state, &before.uncertainty);
    tape.evaluate(box.data(), ranges.data());
    for (size_t i = 0; i < slots_.size(); ++i) {
        if (!std::isfinite(values[i]))
            return terms_[i];
        after.state[slots_[i]] = values[i];
        after.uncertainty[slots_[i]] = ranges[i].isFinite() ? ranges[i].width() / 2 : 0;
    }
    if (after.surface != nullptr && after.surface->value(after.state) != after.surface->value(before.state))
        after.surface = nullptr;
    return after;
}

} // namespace switchplane
