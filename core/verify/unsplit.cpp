// A proof is sought with selectors in place of the pieces (model/selectors.h). That may fail where the claim holds: a
// step need not be whole, and ① and ③ ask only for some piece. So a failure is but a hint, and the claim is refuted
// only by the real pieces around it.
#include "verify/unsplit.h"

#include "algebra/calculus.h"
#include "algebra/piecewise.h"
#include "algebra/unscaled.h"
#include "base/collections.h"
#include "model/selectors.h"
#include "verify/conditions.h"
#include "verify/report.h"

namespace switchplane {

namespace {

CheckResult withoutSelectors(CheckResult result) {
    std::erase_if(result.witness, [](const Coordinate& part) { return isInternalName(part.name); });
    return result;
}

CheckResult neitherShown() {
    return unknownBecause(say("The terms have too many pieces to try each, and no argument covers them all."));
}

double valueAt(const Term& term, const std::vector<Coordinate>& point) {
    Substitution values;
    for (const Coordinate& part : point)
        values.emplace(part.name, Rational(std::isfinite(part.value) ? part.value : 0));
    return approximate(substitute(term, values));
}

/// Each step is one of a few whole numbers: those near the start of time, and near the hint.
System withWholeSteps(SelectedSystem selected, const std::vector<Coordinate>& hint) {
    for (const Selector& selector : selected.selectors) {
        if (selector.kind != Selector::Kind::Step)
            continue;
        const Term step = Term::named(selector.name);
        std::vector<Formula> values;
        for (const double centre : {0.0, std::round(valueAt(step, hint))})
            for (const int offset : {0, 1, -1, 2})
                intern(values, Formula::compare(step, Signs::Zero, Rational(centre + offset)));
        Formula& assumption =
            selected.system.inputs[indexNamed(selected.system.inputs, selector.name).value()].assumption;
        assumption = assumption & Formula::any(values);
        // Where the jumps of two terms meet, selectors can be combined in ways that are no piece.
        if (selected.selectors.size() > 1)
            assumption = assumption & Formula::compare(selector.surface, Signs::NonZero, step + 1) &
                         (Formula::compare(selector.surface, Signs::NonZero, step) |
                          whereFlat(selector.surface - step, selected.system.splitting().moving));
    }
    return selected.system;
}

/// The real pieces near a point, and a region in which there are no others.
class Neighbourhood {
public:
    /// With `only`, the region meets just that one of the surfaces through the point, counted as they are met.
    Neighbourhood(const System& system, std::vector<Coordinate> centre, std::optional<size_t> only = std::nullopt)
        : local_(system), centre_(std::move(centre)), only_(only) {
        Splitting splitting = system.splitting();
        splitting.splitsSteps = true;
        local_.modes.clear();
        for (size_t mode = 0; mode < system.modes.size(); ++mode) {
            const size_t first = local_.modes.size();
            collect(Piece(system.modes[mode].field, splitting, system.modes[mode].domain), system.modes[mode]);
            for (size_t i = first; i < local_.modes.size(); ++i) {
                local_.modes[i].source = mode;
                if (local_.modes.size() > first + 1)
                    local_.modes[i].name += "_" + std::to_string(i - first + 1);
            }
        }
    }

    [[nodiscard]] size_t surfacesMet() const { return through_.size(); }

    [[nodiscard]] CheckResult refutation(const SmoothCheck& check, const Effort& effort) const {
        CheckResult result = isComplete_ && !holdsSteps(local_.region) ? check(local_, effort) : CheckResult();
        if (result.verdict != Verdict::Refuted)
            return neitherShown();
        std::vector<size_t> wholes;
        for (const size_t piece : result.modes)
            intern(wholes, local_.modes[piece].source);
        result.modes = wholes;
        return result;
    }

private:
    void collect(const Piece& piece, const System::Mode& whole) {
        constexpr size_t mostPieces = 256;
        // Only the choice of the region rests on this. A surface that is nearer has both its sides built.
        constexpr double near = 1e-9;
        const auto kink = piece.nextKink();
        const double value = kink ? valueAt(surfaceOf(*kink), centre_) : 0;
        isComplete_ = isComplete_ && local_.modes.size() < mostPieces && std::isfinite(value);
        if (!isComplete_)
            return;
        if (!kink) {
            local_.modes.push_back({whole.name, piece.terms(), piece.domain() & piece.condition()});
        } else if (kink->isCallOf(Function::Floor)) {
            const Rational middle(std::round(value));
            local_.region = local_.region & Formula::compare(kink->operand(), Signs::Positive, Rational(middle - 1)) &
                            Formula::compare(kink->operand(), Signs::Negative, Rational(middle + 1));
            for (const Rational& step : {middle, Rational(middle - 1)})
                if (const auto narrower = piece.onStep(step))
                    collect(*narrower, whole);
        } else if (std::abs(value) > near) {
            local_.region = local_.region & Formula::compare(surfaceOf(*kink), signOf(value));
            collect(piece.onSide(value > 0 ? 1 : -1), whole);
        } else if (const size_t number = intern(through_, surfaceOf(*kink)); only_.value_or(number) != number) {
            local_.region = local_.region & Formula::compare(surfaceOf(*kink), Signs::Positive);
            collect(piece.onSide(1), whole);
        } else {
            for (const int side : piece.sides())
                collect(piece.onSide(side), whole);
        }
    }

    System local_;
    std::vector<Coordinate> centre_;
    std::optional<size_t> only_;
    std::vector<Term> through_;
    bool isComplete_ = true;
};

/// The solver's point may lie on more surfaces than it needs, so each is tried alone before all together.
CheckResult stuckStateNear(const std::vector<Coordinate>& hint, const System& system, const Effort& effort) {
    const Neighbourhood whole(system, hint);
    for (size_t only = 0; only < whole.surfacesMet() && whole.surfacesMet() > 2; ++only)
        if (CheckResult result = Neighbourhood(system, hint, only).refutation(checkNoStuckStates, effort.share(0.1));
            result.verdict == Verdict::Refuted)
            return result;
    return whole.refutation(checkNoStuckStates, effort);
}

/// Proved if, on each jump, all pieces of all modes cross it in one direction. One piece of each mode then goes on
/// beyond it. Kinks need no such argument, since a field that is Lipschitz determines the series of its solution.
CheckResult checkJumpsAreCrossed(const SelectedSystem& selected, const Effort& effort) {
    System doubled = selected.system;
    Substitution others;
    for (const Selector& selector : selected.selectors)
        others.emplace(selector.name, Term::named(selector.name + "'"));
    for (const System::Input& input : selected.system.inputs)
        if (others.contains(input.name))
            doubled.inputs.push_back({input.name + "'", substitute(input.assumption, others), std::nullopt});
    const std::vector<std::string> moving = selected.system.splitting().moving;
    std::vector<Formula> failures;
    for (const Selector& selector : selected.selectors) {
        const auto someRateIs = [&](Signs signs) {
            std::vector<Formula> ways;
            for (size_t mode = 0; mode < doubled.modes.size(); ++mode) {
                const Term rate = lieDerivative(selector.surface, doubled.stateNames(), doubled.stateRates(mode));
                ways.push_back(Formula::compare(rate, signs));
            }
            return Formula::any(ways);
        };
        const bool moves = std::ranges::any_of(namesIn(selector.surface),
                                               [&](const std::string& name) { return contains(moving, name); });
        const Term offset =
            selector.kind == Selector::Kind::Step ? selector.surface - Term::named(selector.name) : selector.surface;
        Formula onJump = Formula::compare(offset, Signs::Zero);
        if (selector.kind == Selector::Kind::Step)
            onJump = onJump | Formula::compare(offset, Signs::Zero, 1);
        if (moves && selector.kind != Selector::Kind::Kink)
            failures.push_back(onJump & someRateIs(Signs::NonNegative) &
                               substitute(someRateIs(Signs::NonPositive), others));
    }
    const Formula space = stateSpace(doubled);
    std::vector<Formula> formulas = failures;
    formulas.push_back(space);
    Problem problem(symbolsOf(doubled), formulas);
    Decision decision;
    return decideAndReport(problem,
                           mapped(failures,
                                  [&](const Formula& failure) {
                                      return Violation{problem.here(failure & space), std::nullopt};
                                  }),
                           doubled, effort, decision);
}

} // namespace

CheckResult checkEveryPiece(const System& system, const SmoothCheck& check, const Effort& effort) {
    const SelectedSystem selected = withSelectors(system);
    const CheckResult general = check(selected.system, selected.hasSteps() ? effort.share(0.7) : effort);
    if (general.verdict != Verdict::Refuted || !selected.hasSteps())
        return withoutSelectors(general);
    const CheckResult whole = check(withWholeSteps(selected, general.witness), effort);
    return whole.verdict == Verdict::Refuted ? withoutSelectors(whole) : neitherShown();
}

CheckResult checkCoverageOfPieces(const System& system, const Effort& effort) {
    System still = system;
    for (System::Mode& mode : still.modes)
        mode.field.assign(mode.field.size(), 0);
    const SelectedSystem selected = withSelectors(still);
    const CheckResult general = checkCoverage(selected.system, effort.share(0.7));
    if (general.verdict != Verdict::Refuted || !selected.hasSteps())
        return withoutSelectors(general);
    const CheckResult whole = checkCoverage(withWholeSteps(selected, general.witness), effort.share(0.5));
    return Neighbourhood(still, (whole.witness.empty() ? general : whole).witness).refutation(checkCoverage, effort);
}

CheckResult checkNoStuckPieces(const System& system, const Effort& effort) {
    const SelectedSystem selected = withSelectors(system);
    CheckResult result = checkNoStuckStates(selected.system, effort.share(0.3));
    if (result.verdict == Verdict::Proved) {
        const CheckResult crossed = checkJumpsAreCrossed(selected, effort.share(0.4));
        restOn(result, crossed);
        if (crossed.verdict == Verdict::Proved)
            return result;
        result = crossed;
    }
    if (result.verdict == Verdict::Refuted)
        result = stuckStateNear(result.witness, system, effort.share(0.5));
    if (result.verdict == Verdict::Refuted)
        return result;
    System split = system;
    for (size_t mode = 0; mode < split.modes.size(); ++mode)
        split.modes[mode].source = mode;
    split = withAllPieces(split);
    if (hasUnsplitModes(split))
        return result;
    result = checkNoStuckStates(split, effort);
    result.modes = mapped(result.modes, [&](size_t piece) { return split.modes[piece].source; });
    return result;
}

} // namespace switchplane
