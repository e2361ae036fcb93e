// Making each comparison weak may give more than the closure: x^2*(x - 1) > 0 gains x = 0. A state is surely in the
// closure if some motion from it is in the domain at once. Motions along the axes are tried first; a
// state that none of them serves suggests a further direction, toward a nearby state of the domain.
#include "verify/closure.h"

#include "base/collections.h"
#include "decide/second_opinion.h"
#include "verify/report.h"

namespace switchplane {

namespace {

using Field = std::vector<Term>;

SignFormula enteredAlong(Problem& problem, const Formula& domain, size_t field) {
    const SignFormula set = problem.here(domain);
    return problem.flows(field) &
           (problem.along(set, field, Direction::Ahead) | problem.along(set, field, Direction::Behind));
}

std::optional<Field> directionInto(const Formula& domain, const Point& from, const System& system,
                                   const Deadline& deadline) {
    const Rational reach = fraction(1, 1'000'000);
    const std::vector<std::string> names = symbolsOf(system);
    const size_t moving = system.stateNames().size();
    Substitution moved;
    Formula near;
    for (size_t i = 0; i < names.size(); ++i) {
        const double value = from.coordinate(i).value;
        if (!std::isfinite(value))
            return std::nullopt;
        const Term step = i < moving ? Term::named(names[i]) : 0;
        moved.emplace(names[i], from.rational(i).value_or(value) + reach * step);
        near = near & Formula::compare(step * step, Signs::NonPositive, 1);
    }
    const PointPointer step = decideFormula(near & substitute(domain, moved), names, Effort::unseen(deadline)).witness;
    if (!step)
        return std::nullopt;
    Field direction;
    for (size_t i = 0; i < moving; ++i)
        direction.emplace_back(step->rational(i).value_or(step->coordinate(i).value));
    return direction;
}

} // namespace

bool liesInClosure(const Formula& larger, const Formula& domain, const System& system, const Deadline& deadline) {
    constexpr int mostCorners = 12;
    const size_t size = system.stateNames().size();
    std::vector<Field> fields(size, Field(size));
    for (size_t i = 0; i < size; ++i)
        fields[i][i] = 1;
    const Formula added = larger & !domain & system.assumptions();
    for (int corner = 0; corner < mostCorners; ++corner) {
        Problem problem(symbolsOf(system), {added}, fields);
        SignFormula apart = problem.here(added);
        for (size_t field = 0; field < fields.size(); ++field)
            apart = apart & !enteredAlong(problem, domain, field);
        const Decision decision = decide(problem, {{apart, std::nullopt}}, Effort::unseen(deadline));
        if (decision.proof)
            return seekAgreement({*decision.proof}, deadline) != Agreement::Disputed;
        const auto direction =
            decision.witness ? directionInto(domain, *decision.witness, system, deadline) : std::nullopt;
        if (!direction)
            break;
        fields.push_back(*direction);
    }
    return false;
}

Formula inFactors(const Formula& formula, const System& system) {
    Problem problem(symbolsOf(system), {formula});
    return problem.asFormula(problem.surely(problem.here(formula)));
}

Formula withCrossings(const Formula& domain, size_t source, const System& system) {
    std::vector<Formula> formulas = mapped(system.modes, &System::Mode::domain);
    formulas.push_back(domain);
    Problem problem(symbolsOf(system), formulas, fieldsOf(system));
    SignFormula crossed = SignFormula::constant(false);
    for (size_t mode = 0; mode < system.modes.size(); ++mode)
        if (system.modes[mode].source == source)
            crossed = crossed | enteredAlong(problem, system.modes[mode].domain, mode);
    problem.differentiateOnce(crossed);
    return domain | problem.asFormula(problem.surely(crossed));
}

} // namespace switchplane
