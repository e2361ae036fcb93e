// sign(s) becomes an input that is 1 where s >= 0 and -1 where s <= 0, and floor(s) an input n with n <= s <= n + 1.
// Where s is flat they have their usual values, for which the selector of a jump is 0.
// An input is constant for a while and then changes, as the piece does, so all that covers inputs covers jumps.
#include "model/selectors.h"

#include "algebra/functions.h"
#include "algebra/unscaled.h"
#include "base/collections.h"
#include "base/input_error.h"

namespace switchplane {

namespace {

class SelectorMaker {
public:
    explicit SelectorMaker(const System& system) : made_{system, {}}, splitting_(system.splitting()) {}

    SelectedSystem make() {
        const auto smooth = [&](const Term& term) { return smoothed(term, splitting_.kinks); };
        System& system = made_.system;
        system.region = mapTerms(system.region, smooth);
        for (System::Mode& mode : system.modes) {
            mode.field = mapped(mode.field, smooth);
            mode.domain = mapTerms(mode.domain, smooth);
        }
        for (const Selector& selector : made_.selectors)
            system.inputs.push_back({selector.name, assumptionOf(selector), std::nullopt});
        return made_;
    }

private:
    [[nodiscard]] Formula assumptionOf(const Selector& selector) const {
        const Term value = Term::named(selector.name);
        const Term& surface = selector.surface;
        if (selector.kind == Selector::Kind::Step)
            return Formula::compare(surface, Signs::NonNegative, value) &
                   Formula::compare(surface, Signs::NonPositive, value + 1) &
                   withoutNegation(!whereFlat(surface - value - 1, splitting_.moving)) &
                   (Formula::compare(value, Signs::NonPositive, -1) | Formula::compare(value, Signs::Zero) |
                    Formula::compare(value, Signs::NonNegative, 1));
        const Formula flat = selector.kind == Selector::Kind::Jump ? whereFlatOnAJump(surface) : Formula(false);
        const Formula onSide =
            (Formula::compare(value, Signs::Zero, 1) & Formula::compare(surface, Signs::NonNegative)) |
            (Formula::compare(value, Signs::Zero, -1) & Formula::compare(surface, Signs::NonPositive));
        return (onSide & withoutNegation(!flat)) | (Formula::compare(value, Signs::Zero) & flat);
    }

    /// The outer half of a condition is a sum of inner halves that is never zero. Seeing that spares the solver a case.
    [[nodiscard]] Formula whereFlatOnAJump(const Term& surface) const {
        constexpr size_t mostTried = 6;
        const Formula flat = whereFlat(surface, splitting_.moving);
        return namesIn(flat).size() > mostTried || mayHold(flat) ? flat : Formula(false);
    }

    [[nodiscard]] bool mayHold(const Formula& formula) const {
        for (const std::string& name : namesIn(formula)) {
            const auto index = indexNamed(made_.selectors, name);
            if (!index || made_.selectors[*index].kind == Selector::Kind::Step)
                continue;
            return std::ranges::any_of(std::array{1, -1, 0}, [&](int value) {
                try {
                    return (value != 0 || !whereFlatOnAJump(made_.selectors[*index].surface).isFalse()) &&
                           mayHold(substitute(formula, {{name, value}}));
                } catch (const InputError&) {
                    return true;
                }
            });
        }
        return !formula.isFalse();
    }

    Term selectorOf(Selector::Kind kind, const Term& surface) {
        const bool isStep = kind == Selector::Kind::Step;
        for (Selector& known : made_.selectors) {
            if (known.surface != surface || (known.kind == Selector::Kind::Step) != isStep)
                continue;
            known.kind = kind == Selector::Kind::Jump ? kind : known.kind;
            return Term::named(known.name);
        }
        made_.selectors.push_back({kind, "#piece" + std::to_string(made_.selectors.size()), surface});
        splitting_.held.push_back(made_.selectors.back().name);
        return Term::named(splitting_.held.back());
    }

    Term smoothed(const Term& term, Kinks kinks) {
        return rewrite(term, [&](const Term& part) -> std::optional<Term> {
            if (part.kind() != Term::Kind::Call)
                return std::nullopt;
            const FunctionRules& rules = rulesOf(part.function());
            const bool jumps = rules.continuity == Continuity::Jump;
            if (rules.continuity == Continuity::Smooth || (!jumps && kinks == Kinks::Jumps))
                return std::nullopt;
            std::vector<Term> operands;
            for (const Term& inner : part.operands())
                operands.push_back(smoothed(inner, operands.empty() ? Kinks::All : kinks));
            const Term kink = part.withOperands(operands);
            if (!kink.isCallOf(part.function()))
                return kink;
            const ScaledTerm surface = unscaled(surfaceOf(kink));
            if (std::ranges::none_of(namesIn(surface.term), [&](const std::string& name) {
                    return contains(splitting_.moving, name) || contains(splitting_.held, name);
                }))
                return kink;
            if (kink.isCallOf(Function::Floor))
                return selectorOf(Selector::Kind::Step, kink.operand());
            const Term side =
                surface.sign * selectorOf(jumps ? Selector::Kind::Jump : Selector::Kind::Kink, surface.term);
            const Term above = rules.onSide(kink, 1);
            const Term below = rules.onSide(kink, -1);
            const Term onSides = (above + below) / 2 + side * (above - below) / 2;
            if (!jumps || whereFlatOnAJump(surface.term).isFalse())
                return onSides;
            return onSides + (1 - side * side) * (rules.onSide(kink, 0) - (above + below) / 2);
        });
    }

    SelectedSystem made_;
    Splitting splitting_;
};

} // namespace

bool SelectedSystem::hasSteps() const {
    return contains(mapped(selectors, &Selector::kind), Selector::Kind::Step);
}

bool hasUnsplitModes(const System& system) {
    for (size_t mode = 0; mode < system.modes.size(); ++mode)
        if (system.isUnsplit(mode))
            return true;
    return false;
}

SelectedSystem withSelectors(const System& system) {
    return hasUnsplitModes(system) ? SelectorMaker(system).make() : SelectedSystem{system, {}};
}

} // namespace switchplane
