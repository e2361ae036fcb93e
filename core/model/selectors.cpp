// sign(s) becomes an input that is 1 where s >= 0 and -1 where s <= 0, and floor(s) an input n with n <= s <= n + 1.
// An input is constant for a while and then changes, as the piece does, so all that covers inputs covers jumps.
#include "model/selectors.h"

#include "algebra/functions.h"
#include "algebra/unscaled.h"
#include "base/collections.h"

namespace switchplane {

namespace {

class SelectorMaker {
public:
    explicit SelectorMaker(const System& system) : made_{system, {}}, splitting_(system.splitting()) {}

    SelectedSystem make() {
        const auto smooth = [&](const Term& term) { return smoothed(term); };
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
    static Formula assumptionOf(const Selector& selector) {
        const Term value = Term::named(selector.name);
        const Term& surface = selector.surface;
        if (selector.kind == Selector::Kind::Step)
            return Formula::compare(surface, Signs::NonNegative, value) &
                   Formula::compare(surface, Signs::NonPositive, value + 1) &
                   (Formula::compare(value, Signs::NonPositive, -1) | Formula::compare(value, Signs::Zero) |
                    Formula::compare(value, Signs::NonNegative, 1));
        return (Formula::compare(value, Signs::Zero, 1) & Formula::compare(surface, Signs::NonNegative)) |
               (Formula::compare(value, Signs::Zero, -1) & Formula::compare(surface, Signs::NonPositive));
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
        splitting_.state.push_back(made_.selectors.back().name);
        return Term::named(splitting_.state.back());
    }

    Term smoothed(const Term& term) {
        return rewrite(term, [&](const Term& part) -> std::optional<Term> {
            if (part.kind() != Term::Kind::Call)
                return std::nullopt;
            const FunctionRules& rules = rulesOf(part.function());
            if (rules.continuity == Continuity::Smooth ||
                (rules.continuity == Continuity::Kink && splitting_.kinks == Kinks::Jumps))
                return std::nullopt;
            const Term kink =
                part.withOperands(mapped(part.operands(), [&](const Term& inner) { return smoothed(inner); }));
            if (!kink.isCallOf(part.function()))
                return kink;
            const ScaledTerm surface = unscaled(surfaceOf(kink));
            const Names names = namesIn(surface.term);
            if (std::ranges::none_of(splitting_.state, [&](const std::string& name) { return names.contains(name); }))
                return kink;
            if (kink.isCallOf(Function::Floor))
                return selectorOf(Selector::Kind::Step, kink.operand());
            const Term side = surface.sign * selectorOf(rules.continuity == Continuity::Jump ? Selector::Kind::Jump
                                                                                             : Selector::Kind::Kink,
                                                        surface.term);
            const Term above = rules.onSide(kink, 1);
            const Term below = rules.onSide(kink, -1);
            return (above + below) / 2 + side * (above - below) / 2;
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
