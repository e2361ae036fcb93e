#include "verify/loop_invariant.h"

#include "algebra/calculus.h"
#include "algebra/piecewise.h"
#include "base/collections.h"
#include "model/hybrid_program.h"
#include "verify/invariance.h"
#include "verify/report.h"

namespace switchplane {

namespace {

// No model can declare these names.
const std::string elapsed = "#elapsed";

std::string nameBefore(const std::string& name) {
    return "#old_" + name;
}

/// The `wanted` names after `elapsed`, if their Taylor series end, as for constant rates and chains of integrators.
std::optional<Substitution> polynomialSolution(const System& system, size_t mode, const Names& wanted) {
    constexpr int highestDegree = 6;
    const std::vector<std::string> names = system.stateNames();
    const Ring ring(symbolsOf(system));
    std::vector<Polynomial> field;
    for (const Term& rate : system.stateRates(mode)) {
        const auto polynomial = toPolynomial(rate, ring);
        if (!polynomial)
            return std::nullopt;
        field.push_back(*polynomial);
    }
    // Only in an affine field is it sure that the other names do not blow up meanwhile.
    const bool isAffine = std::ranges::all_of(field, [](const Polynomial& rate) { return rate.degree() <= 1; });
    Substitution solution;
    for (size_t i = 0; i < names.size(); ++i) {
        if (isAffine && !wanted.contains(names[i]))
            continue;
        Term series;
        Polynomial coefficient = Polynomial::variable(ring, i);
        for (int degree = 0; !coefficient.isZero(); ++degree) {
            if (degree > highestDegree)
                return std::nullopt;
            series = series + coefficient.toTerm() * Term::power(Term::named(elapsed), degree);
            coefficient = coefficient.lieDerivative(field) * fraction(1, degree + 1);
        }
        solution.emplace(names[i], series);
    }
    return solution;
}

class LoopCheck {
public:
    LoopCheck(const System& system, const Formula& invariant, const Formula& facts, const Effort& effort)
        : system_(system), invariant_(invariant), facts_(facts & system.assumptions()), effort_(effort),
          shape_(loopShape(system)), paths_(pathsThrough(shape_.controller)), names_(symbolsOf(system)) {
        append(names_, {nameBefore(system.clock), nameBefore(system.flag), elapsed});
        for (const ProgramPath& path : paths_) {
            for (const auto& [name, value] : path.assigned)
                intern(names_, nameBefore(name));
            for (const std::string& name : path.chosen)
                intern(names_, name);
        }
    }

    CheckResult run() {
        CheckResult overall = controllerKeeps();
        for (size_t mode = 0; mode < system_.modes.size() && overall.verdict != Verdict::Refuted; ++mode) {
            CheckResult result = modeKeeps(mode);
            if (result.verdict == Verdict::Proved)
                restOn(overall, result);
            else
                overall = result;
        }
        if (overall.verdict == Verdict::Proved)
            overall.explanation = say("Neither the controller nor any mode leaves the set.");
        return overall;
    }

private:
    [[nodiscard]] Formula flagIs(size_t mode) const {
        return Formula::compare(Term::named(system_.flag), Signs::Zero, modeNumber(mode));
    }
    [[nodiscard]] Formula domainOf(size_t mode) const {
        return flagIs(mode) & shape_.domains[mode] & system_.region & system_.inputAssumptions();
    }

    /// A mode can be followed for no time at all, wherever its domain holds.
    CheckResult controllerKeeps() {
        std::vector<Formula> failures;
        for (const ProgramPath& path : paths_)
            for (size_t mode = 0; mode < system_.modes.size() && !path.assigned.empty(); ++mode)
                failures.push_back(invariant_ & facts_ & path.condition &
                                   substitute(domainOf(mode) & !invariant_, path.assigned));
        failures = mapped(failures, splitIntoCases);
        Problem problem(names_, failures);
        Decision decision;
        CheckResult result = decideAndReport(problem,
                                             mapped(failures,
                                                    [&](const Formula& failure) {
                                                        return Violation{problem.here(failure), std::nullopt};
                                                    }),
                                             system_, effort_, decision);
        if (result.verdict == Verdict::Refuted)
            result.explanation =
                system_.isStateContinuous()
                    ? say("From %1, the controller sets the clock or the flag so that the formula no longer holds.",
                          describeState(result.witness, system_))
                    : say("From %1, the controller assigns values for which the formula no longer holds.",
                          describeState(result.witness, system_));
        return result;
    }

    /// The states in which the controller can hand over to a mode, from a state of the invariant.
    [[nodiscard]] Formula handedOver(size_t mode) const {
        std::vector<Formula> ways;
        for (const ProgramPath& path : paths_) {
            Substitution earlier;
            for (const auto& [name, value] : path.assigned)
                earlier.emplace(name, Term::named(nameBefore(name)));
            Formula way = substitute(invariant_ & facts_ & path.condition, earlier);
            for (const auto& [name, value] : path.assigned)
                way = way & Formula::compare(Term::named(name), Signs::Zero, substitute(value, earlier));
            ways.push_back(way);
        }
        return splitIntoCases(Formula::any(ways)) & domainOf(mode);
    }

    CheckResult modeKeeps(size_t mode) {
        const Substitution inMode{{system_.flag, modeNumber(mode)}};
        const Formula set = substitute(invariant_, inMode);
        const Formula domain = flagIs(mode) & substitute(domainOf(mode) & facts_, inMode);
        const Formula start = substitute(handedOver(mode), inMode);
        Problem problem(names_, {set, domain, start}, fieldsOf(system_));
        Decision decision;
        CheckResult anywhere = decideAndReport(problem, exits(problem, problem.here(set), problem.here(domain), mode),
                                               system_, effort_, decision);
        if (anywhere.verdict != Verdict::Refuted)
            return anywhere;

        // That exit refutes the claim only if the loop's body can get there.
        const SignFormula startsHere = problem.here(start);
        CheckResult atOnce =
            decideAndReport(problem, exits(problem, problem.here(set), problem.here(domain), mode, startsHere), system_,
                            effort_.share(0.5), decision);
        if (atOnce.verdict == Verdict::Refuted)
            return leaving(mode, atOnce);
        // One solution holds the inputs still, so with inputs it can refute but not prove.
        if (auto solved = alongSolution(mode, set, domain, start);
            solved && (system_.inputs.empty() || solved->verdict == Verdict::Refuted))
            return *solved;
        return unknownBecause(
            say("%1 leaves the set at %2, but it is not known whether the controller lets a run get there.",
                system_.modes[mode].name, describeState(anywhere.witness, system_)));
    }

    [[nodiscard]] CheckResult leaving(size_t mode, CheckResult result) const {
        result.modes = {mode};
        result.explanation =
            say("%1 leaves the set at %2.", system_.modes[mode].name, describeState(result.witness, system_));
        return result;
    }

    std::optional<CheckResult> alongSolution(size_t mode, const Formula& set, const Formula& domain,
                                             const Formula& start) {
        const auto solution = polynomialSolution(system_, mode, namesIn(set & domain));
        if (!solution)
            return std::nullopt;
        const Term time = Term::named(elapsed);
        const Formula endsOutside =
            start & domain & Formula::compare(time, Signs::NonNegative) & substitute(domain & !set, *solution);
        Problem problem(names_, {endsOutside});
        Decision decision;
        CheckResult result =
            decideAndReport(problem, {{problem.here(endsOutside), std::nullopt}}, system_, effort_, decision);
        if (result.verdict != Verdict::Refuted)
            return result;

        // The domain was asked for at the two ends only, and must hold in between.
        Substitution from;
        for (size_t i = 0; i < names_.size(); ++i) {
            const auto value = decision.witness->rational(i);
            if (!value)
                return std::nullopt;
            from.emplace(names_[i], *value);
        }
        const Term duration = from.extract(elapsed).mapped();
        const Formula strays = Formula::compare(time, Signs::Positive) &
                               Formula::compare(time, Signs::Negative, duration) &
                               !substitute(substitute(domain, *solution), from);
        if (!isSurelyImpossible(strays, {elapsed}, effort_.deadline))
            return std::nullopt;
        result.modes = {mode};
        result.explanation =
            say("From %1, %2 is outside the set after time %3.", describeState(result.witness, system_),
                system_.modes[mode].name, approximate(duration));
        return result;
    }

    const System& system_;
    const Formula& invariant_;
    Formula facts_;
    const Effort& effort_;
    LoopShape shape_;
    std::vector<ProgramPath> paths_;
    std::vector<std::string> names_;
};

} // namespace

CheckResult checkLoopInvariant(const System& system, const Formula& invariant, const Formula& facts,
                               const Effort& effort) {
    return LoopCheck(system, invariant, facts, effort).run();
}

} // namespace switchplane
