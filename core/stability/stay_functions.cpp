// The functions are looked at only when a mode is entered, so a mode with a longest stay may be unstable, or hold a
// value that does not decay. What they must do is linear in their coefficients for each length of stay: the search asks
// it of a few lengths, and the check encloses all. A mode is entered only at states that a reset can give, and with
// sampled feedback it is on those alone that the functions fall.
#include "stability/stay_functions.h"

#include "algebra/calculus.h"
#include "base/collections.h"
#include "decide/sos_program.h"
#include "stability/flow_matrix.h"
#include "stability/lyapunov_check.h"

namespace switchplane {

namespace {

/// A stay from some states on, for some time, and the transition that ends it.
struct Passage {
    const Plant::Transition* transition;
    RationalMatrix reset;
    /// Columns that span those states.
    RationalMatrix entries;
    Term longest;
};

/// Independent columns that span the matrix's range. There are none for the zero matrix.
RationalMatrix rangeOf(const RationalMatrix& matrix) {
    RationalMatrix basis(matrix.size());
    for (size_t column = 0; column < matrix.size(); ++column) {
        RationalMatrix wider = basis;
        for (size_t row = 0; row < matrix.size(); ++row)
            wider[row].push_back(matrix[row][column]);
        if (definitenessOf(pulledBack(identityOfRationals(matrix.size()), wider)) == Definiteness::Definite)
            basis = wider;
    }
    return basis.front().size() == matrix.size() ? identityOfRationals(matrix.size()) : basis;
}

/// The first stay of an execution is none of these: it costs one bounded factor. Without a longest stay, the function
/// falls along the mode, and so the shortest stay is the worst.
std::optional<std::vector<Passage>> passagesOf(const Plant& linear) {
    if (linear.dependsOnTime || !linear.inputs.empty() || !hasLinearFields(linear))
        return std::nullopt;
    std::vector<RationalMatrix> resets;
    std::vector<std::vector<RationalMatrix>> entries(linear.modes.size());
    for (const Plant::Transition& transition : linear.transitions) {
        const auto reset = matrixOfReset(transition.reset, linear);
        if (!reset)
            return std::nullopt;
        resets.push_back(*reset);
        if (const RationalMatrix range = rangeOf(*reset); !range.front().empty())
            intern(entries[transition.to], range);
    }
    std::vector<Passage> passages;
    for (size_t i = 0; i < resets.size(); ++i) {
        const Plant::Transition& transition = linear.transitions[i];
        const std::optional<Term>& longest = linear.modes[transition.from].longest;
        if (!longest)
            passages.push_back({&transition, resets[i], identityOfRationals(resets[i].size()), transition.dwell});
        for (size_t k = 0; longest && k < entries[transition.from].size(); ++k)
            passages.push_back({&transition, resets[i], entries[transition.from][k], *longest});
    }
    return passages;
}

bool mustFall(const Plant::Mode& mode) {
    return !mode.longest && !mode.domain.isFalse();
}

std::optional<RationalMatrix> matrixOfForm(const Polynomial& function) {
    const size_t size = function.ring().size();
    if (std::ranges::any_of(function.monomials(), [](const Monomial& part) { return degreeOf(part.exponents) != 2; }))
        return std::nullopt;
    RationalMatrix matrix(size);
    for (size_t i = 0; i < size; ++i)
        for (size_t j = 0; j < size; ++j)
            matrix[i].push_back(function.derivative(i).derivative(j).coefficient(Exponents(size)) / 2);
    return matrix;
}

/// Both ends, and one close to a shortest stay of zero, which stands for the slope there.
std::vector<Rational> lengthsOf(const Passage& passage, size_t count) {
    const double shortest = approximate(passage.transition->dwell);
    const double range = approximate(passage.longest) - shortest;
    std::vector lengths{shortestDecimal(shortest)};
    for (size_t i = shortest == 0 ? 0 : 1; i <= count && range > 0; ++i)
        lengths.push_back(
            shortestDecimal(shortest + range * std::max(static_cast<double>(i), 0.05) / static_cast<double>(count)));
    return lengths;
}

bool requireFall(SosProgram& program, const Passage& passage, const std::vector<Unknowns>& functions,
                 const Plant& linear, size_t count) {
    const Plant::Transition& transition = *passage.transition;
    const Unknowns next =
        functions[transition.to].through([&](const Polynomial& part) { return after(part, passage.reset); });
    for (const Rational& length : lengthsOf(passage, count)) {
        const auto flow = length == 0 ? NearFlow{identityOfRationals(passage.reset.size())}
                                      : nearFlow({matrixOf(linear, transition.from), length});
        if (!flow)
            return false;
        // A short stay has a small margin, which must not pass for none.
        const Rational weight = length == 0 ? Rational(1) : Rational(std::ceil(approximate(passage.longest / length)));
        const Unknowns drop = functions[transition.from] -
                              next.through([&](const Polynomial& part) { return after(part, flow->entries); });
        const Unknowns onEntries = drop.through(
            [&](const Polynomial& part) { return after(part, passage.entries) * std::max<Rational>(weight, 1); });
        if (!onEntries.parts.empty())
            program.requireNonNegative(onEntries, {});
    }
    return true;
}

} // namespace

std::optional<std::vector<Polynomial>> searchStayFunctions(const Plant& linear, size_t lengths,
                                                           const Deadline& deadline) {
    const auto passages = passagesOf(linear);
    if (!passages)
        return std::nullopt;
    const Ring ring(linear.variables);
    SosProgram program(ring);
    std::vector<Unknowns> functions;
    for (size_t mode = 0; mode < linear.modes.size(); ++mode) {
        functions.push_back(program.wantedPolynomial(exponentsUpTo(ring.size(), 2, 2)));
        program.requireNonNegative(functions.back(), {});
        if (!mustFall(linear.modes[mode]))
            continue;
        const RationalMatrix rounded = mapped(matrixOf(linear, mode), [](const std::vector<Term>& row) {
            return mapped(row, [](const Term& entry) {
                return entry.isNumber() ? entry.number() : shortestDecimal(approximate(entry));
            });
        });
        std::vector<Polynomial> field;
        for (size_t i = 0; i < ring.size(); ++i)
            field.push_back(after(Polynomial::variable(ring, i), rounded));
        program.requireNonNegative(
            functions.back().through([&](const Polynomial& part) { return -part.lieDerivative(field); }), {});
    }
    for (const Passage& passage : *passages)
        if (!requireFall(program, passage, functions, linear, lengths))
            return std::nullopt;
    if (!program.solve(deadline))
        return std::nullopt;
    return mapped(functions, [&](const Unknowns& function) { return program.valueOf(function); });
}

bool fallFromStayToStay(const Plant& linear, const std::vector<Polynomial>& functions, const Deadline& deadline) {
    const auto passages = passagesOf(linear);
    std::vector<RationalMatrix> forms;
    for (size_t mode = 0; passages && mode < functions.size(); ++mode) {
        const auto form = matrixOfForm(functions[mode]);
        if (!form || definitenessOf(*form) != Definiteness::Definite ||
            (mustFall(linear.modes[mode]) && !fallsAlong(matrixOf(linear, mode), *form)))
            return false;
        forms.push_back(*form);
    }
    return passages && std::ranges::all_of(*passages, [&](const Passage& passage) {
               const Plant::Transition& transition = *passage.transition;
               return fallsOverStay({.field = matrixOf(linear, transition.from),
                                     .atStart = forms[transition.from],
                                     .atEnd = pulledBack(forms[transition.to], passage.reset),
                                     .entries = passage.entries,
                                     .shortest = transition.dwell,
                                     .longest = passage.longest},
                                    deadline);
           });
}

} // namespace switchplane
