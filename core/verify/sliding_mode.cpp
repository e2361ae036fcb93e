#include "verify/sliding_mode.h"

#include "base/collections.h"
#include "decide/second_opinion.h"
#include "language/printer.h"
#include "verify/conditions.h"

namespace switchplane {

namespace {

class SlidingFinder {
public:
    SlidingFinder(const System& system, const Effort& effort)
        : system_(withValuesAssumed(system)), effort_(effort), problem_(problemOfDomains(system_)),
          stuck_(stuckStates(problem_, system_)),
          closures_(
              mapped(system_.modes, [&](const System::Mode& mode) { return problem_.here(closed(mode.domain)); })) {}

    std::vector<Model::Mode> find() {
        std::vector<size_t> boundaries;
        for (const SignFormula& closure : closures_)
            for (const size_t boundary : problem_.boundariesOf(closure))
                intern(boundaries, boundary);
        std::vector<Model::Mode> modes;
        for (const size_t boundary : boundaries)
            append(modes, findOn(boundary));
        return modes;
    }

private:
    /// For each mode: it applies on this side of the surface and not beyond, and is about to cross.
    std::vector<SignFormula> arrivingFrom(Signs side, size_t boundary) {
        std::vector<SignFormula> arriving;
        for (size_t mode = 0; mode < closures_.size(); ++mode) {
            const SignFormula& closure = closures_[mode];
            const bool isBounded = contains(problem_.boundariesOf(closure), boundary);
            arriving.push_back(
                isBounded ? closure.given(boundary, side) & !closure.given(boundary, mirrored(side)) &
                                problem_.along(SignFormula::atom(boundary, mirrored(side)), mode, Direction::Ahead)
                          : SignFormula::constant(false));
        }
        return arriving;
    }

    std::vector<Model::Mode> findOn(size_t boundary) {
        const auto above = arrivingFrom(Signs::Positive, boundary);
        const auto below = arrivingFrom(Signs::Negative, boundary);
        SignFormula open =
            SignFormula::atom(boundary, Signs::Zero) & stuck_ & SignFormula::any(above) & SignFormula::any(below);
        std::vector<Model::Mode> modes;
        while (const PointPointer point = decide(problem_, {{open, boundary}}, effort_.share(0.5)).witness) {
            const auto first = [&](const std::vector<SignFormula>& arriving) {
                return static_cast<size_t>(
                    std::ranges::find_if(
                        arriving, [&](const SignFormula& formula) { return problem_.holdsAt(formula, *point); }) -
                    arriving.begin());
            };
            const size_t upper = first(above);
            const size_t lower = first(below);
            if (upper == above.size() || lower == below.size())
                break;
            if (const auto mode = filippovMode(boundary, upper, lower))
                modes.push_back(*mode);
            open = open & !(above[upper] & below[lower]);
        }
        return modes;
    }

    std::optional<Model::Mode> filippovMode(size_t boundary, size_t upper, size_t lower) {
        const Polynomial surface = problem_.polynomials()[boundary];
        const auto onSurface = [&](const Fraction& value) {
            return Fraction(value.numerator.remainder(surface), value.denominator.remainder(surface));
        };
        const std::vector<Fraction> a = problem_.ratesOf(upper);
        const std::vector<Fraction> b = problem_.ratesOf(lower);
        const Fraction minus(Polynomial(surface.ring(), -1));
        const Fraction fall = onSurface(minus * rateOf(surface, a));
        const Fraction rise = onSurface(rateOf(surface, b));
        const Fraction total = onSurface(fall + rise);
        if (total.numerator.isZero())
            return std::nullopt;
        // The one mixture of the two fields that is tangent to the surface.
        std::vector<Term> rates;
        for (size_t i = 0; i < system_.variables.size(); ++i)
            rates.push_back(problem_.encoding().decode(
                onSurface(onSurface(rise * a[i] + fall * b[i]) * Fraction(total.denominator, total.numerator))));
        // Elsewhere on the surface the same two modes may have changed sides, and repel.
        const SignFormula attracting = closures_[upper].given(boundary, Signs::Positive) &
                                       closures_[lower].given(boundary, Signs::Negative) &
                                       unlessImplied(problem_.here(fall.signCarrier(), Signs::NonNegative), boundary) &
                                       unlessImplied(problem_.here(rise.signCarrier(), Signs::NonNegative), boundary);
        return Model::Mode{"", equationsText(system_.variables, rates),
                           toString(readable(SignFormula::atom(boundary, Signs::Zero) & attracting))};
    }

    /// True in place of a condition that holds all over the surface, whatever the parameters are.
    SignFormula unlessImplied(const SignFormula& condition, size_t boundary) {
        const SignFormula fails = SignFormula::atom(boundary, Signs::Zero) & !condition;
        const auto proof = decide(problem_, {{fails, boundary}}, effort_.share(0.1)).proof;
        const bool isImplied = proof && seekAgreement({*proof}, effort_.deadline.share(0.1)) == Agreement::Confirmed;
        return isImplied ? SignFormula() : condition;
    }

    [[nodiscard]] Formula readable(const SignFormula& formula) const {
        const Formula named = toFormula(formula, [&](size_t index) {
            return nameOfSurface(problem_.polynomials()[index], problem_.encoding(), system_);
        });
        return mapComparisons(named, [](const Formula& comparison) {
            const Term& left = comparison.left();
            if (left.kind() == Term::Kind::Product && left.operand().isNumber(-1))
                return Formula::compare(-left, mirrored(comparison.signs()));
            if (left.kind() != Term::Kind::Sum)
                return comparison;
            const auto constant =
                std::ranges::find_if(left.operands(), [](const Term& part) { return part.isNumber(); });
            return constant == left.operands().end()
                       ? comparison
                       : Formula::compare(left - *constant, comparison.signs(), -*constant);
        });
    }

    System system_;
    Effort effort_;
    Problem problem_;
    SignFormula stuck_;
    std::vector<SignFormula> closures_;
};

} // namespace

std::vector<Model::Mode> slidingModes(const System& system, const Effort& effort) {
    return SlidingFinder(system, Effort::unseen(effort.deadline)).find();
}

} // namespace switchplane
