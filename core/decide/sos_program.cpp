#include "decide/sos_program.h"

#include "base/collections.h"
#include "decide/linear_equations.h"
#include "decide/sdp.h"

namespace switchplane {

namespace {

long lowestDegree(const Polynomial& polynomial) {
    return static_cast<long>(degreeOf(polynomial.monomials().back().exponents));
}

std::pair<long, long> degreeRange(const Unknowns& target) {
    std::pair range(std::numeric_limits<long>::max() / 2, -1L);
    for (const auto& [unknown, part] : target.parts)
        range = {std::min(range.first, lowestDegree(part)), std::max(range.second, part.degree())};
    return range;
}

std::vector<Exponents> monomialsBetween(const Ring& ring, long lowest, long highest) {
    if (highest < std::max(lowest, 0L))
        return {};
    // More could not be solved, and might not fit in memory.
    double count = 1;
    for (long i = 1; i <= highest; ++i)
        count = count * static_cast<double>(static_cast<long>(ring.size()) - 1 + i) / static_cast<double>(i);
    if (count > 3000)
        throw TooLarge();
    return exponentsUpTo(ring.size(), static_cast<unsigned long>(std::max(lowest, 0L)),
                         static_cast<unsigned long>(highest));
}

Exponents productOf(Exponents a, const Exponents& b) {
    std::ranges::transform(a, b, a.begin(), std::plus());
    return a;
}

std::map<Exponents, LinearForm> coefficientsOf(const Unknowns& target) {
    std::map<Exponents, LinearForm> coefficients;
    for (const auto& [unknown, part] : target.parts)
        for (const Monomial& monomial : part.monomials())
            coefficients[monomial.exponents][unknown] = monomial.coefficient;
    return coefficients;
}

/// The number of ways to order a monomial's factors. With these on its diagonal, a Gram matrix gives a power of the
/// norm.
double orderings(const Exponents& exponents) {
    double count = std::tgamma(static_cast<double>(degreeOf(exponents) + 1));
    for (const unsigned long exponent : exponents)
        count /= std::tgamma(static_cast<double>(exponent + 1));
    return count;
}

} // namespace

Unknowns Unknowns::operator+(const Unknowns& other) const {
    Unknowns sum = *this;
    for (const auto& [unknown, part] : other.parts)
        if (const auto [place, isNew] = sum.parts.emplace(unknown, part); !isNew)
            place->second = place->second + part;
    std::erase_if(sum.parts, [](const auto& entry) { return entry.second.isZero(); });
    return sum;
}

Unknowns Unknowns::through(const std::function<Polynomial(const Polynomial&)>& map) const {
    Unknowns image;
    for (const auto& [unknown, part] : parts)
        if (const Polynomial mappedPart = map(part); !mappedPart.isZero())
            image.parts.emplace(unknown, mappedPart);
    return image;
}

/// The program with its equations solved exactly, so that any values of the free unknowns satisfy them.
class SosProgram::Reduction {
public:
    explicit Reduction(const SosProgram& program) : program_(program) {
        LinearEquations equations;
        for (const Unknowns& zero : program.zeros_)
            for (const auto& [exponents, form] : coefficientsOf(zero))
                equations.requireZero(form);
        size_t count = program.count_;
        for (const Square& square : program.squares_) {
            firstEntry_.push_back(count);
            auto coefficients = coefficientsOf(square.target);
            const std::vector<Exponents>& basis = square.found.basis;
            for (size_t i = 0; i < basis.size(); ++i)
                for (size_t j = 0; j <= i; ++j)
                    coefficients[productOf(basis[i], basis[j])][count++] = i == j ? -1 : -2;
            for (const auto& [exponents, form] : coefficients)
                equations.requireZero(form);
        }
        forms_ = equations.solution(count);
        for (size_t entry = program.count_; entry < count; ++entry)
            for (const auto& [unknown, factor] : forms_[entry])
                numberOf_.emplace(unknown, numberOf_.size());
    }

    [[nodiscard]] const LinearForm& form(size_t unknown) const { return forms_[unknown]; }
    [[nodiscard]] const LinearForm& entry(size_t square, size_t row, size_t column) const {
        return forms_[firstEntry_[square] + row * (row + 1) / 2 + column];
    }
    /// The place in the pencil of each free unknown that matters.
    [[nodiscard]] const std::map<size_t, size_t>& numberOf() const { return numberOf_; }

    [[nodiscard]] MatrixPencil pencil() const {
        MatrixPencil pencil{numberOf_.size(), {}};
        for (size_t square = 0; square < firstEntry_.size(); ++square) {
            const Vector weights = mapped(program_.squares_[square].found.basis, orderings);
            MatrixPencil::Block block{weights.size(), {}};
            for (size_t i = 0; i < weights.size(); ++i)
                for (size_t j = 0; j <= i; ++j)
                    for (const auto& [unknown, factor] : entry(square, i, j))
                        block.entries.push_back(
                            {numberOf_.at(unknown), i, j, factor.get_d() / std::sqrt(weights[i] * weights[j])});
            if (block.size > 0)
                pencil.blocks.push_back(block);
        }
        return pencil;
    }

    [[nodiscard]] double guessed(const LinearForm& linear, const Vector& guess) const {
        double sum = 0;
        for (const auto& [unknown, factor] : linear)
            sum += numberOf_.contains(unknown) ? factor.get_d() * guess[numberOf_.at(unknown)] : 0;
        return sum;
    }

private:
    const SosProgram& program_;
    std::vector<size_t> firstEntry_;
    std::vector<LinearForm> forms_;
    std::map<size_t, size_t> numberOf_;
};

Unknowns SosProgram::freePolynomial(const std::vector<Exponents>& monomials) {
    Unknowns polynomial;
    for (const Exponents& exponents : monomials)
        polynomial.parts.emplace(count_++, Polynomial(ring_, {{1, exponents}}));
    return polynomial;
}

Unknowns SosProgram::wantedPolynomial(const std::vector<Exponents>& monomials) {
    Unknowns polynomial = freePolynomial(monomials);
    for (const auto& [unknown, part] : polynomial.parts)
        wanted_.insert(unknown);
    return polynomial;
}

size_t SosProgram::requireSquare(const Unknowns& target, long lowest, long highest) {
    squares_.push_back(
        {target,
         {highest < 0 ? std::vector<Exponents>() : monomialsBetween(ring_, (lowest + 1) / 2, highest / 2), {}}});
    return squares_.size() - 1;
}

Unknowns SosProgram::withoutMultiples(Unknowns target, const std::vector<Polynomial>& zeros,
                                      std::vector<Unknowns>& factors) {
    const auto [lowest, highest] = degreeRange(target);
    for (const Polynomial& zero : zeros) {
        factors.push_back(freePolynomial(monomialsBetween(
            ring_, lowestDegree(zero) == 0 ? 0 : lowest - lowestDegree(zero), highest - zero.degree())));
        target = target - factors.back().through([&](const Polynomial& part) { return part * zero; });
    }
    return target;
}

void SosProgram::requireZero(const Unknowns& target, const std::vector<Polynomial>& zeros) {
    std::vector<Unknowns> factors;
    zeros_.push_back(withoutMultiples(target, zeros, factors));
}

size_t SosProgram::requireNonNegative(const Unknowns& target, const Cell& cell) {
    Condition condition;
    Unknowns rest = withoutMultiples(target, cell.zeros, condition.factors);
    auto [lowest, highest] = degreeRange(rest);
    // A target that vanishes at the origin leaves no room for lower terms, unless the cell stays away from there.
    if (std::ranges::any_of(cell.weights,
                            [&](const Polynomial& weight) { return weight.coefficient(Exponents(ring_.size())) < 0; }))
        lowest = 0;
    highest += highest % 2 == 1 && !cell.weights.empty() ? 1 : 0;
    for (const Polynomial& weight : cell.weights) {
        const long from = std::max(0L, lowest - lowestDegree(weight));
        const long to = highest - weight.degree();
        const Unknowns multiplier =
            freePolynomial(to < 0 ? std::vector<Exponents>() : monomialsBetween(ring_, from + from % 2, to - to % 2));
        condition.multipliers.push_back(requireSquare(multiplier, from, to));
        rest = rest - multiplier.through([&](const Polynomial& part) { return part * weight; });
    }
    condition.main = requireSquare(rest, lowest, highest);
    conditions_.push_back(condition);
    return conditions_.size() - 1;
}

bool SosProgram::solve(const Deadline& deadline) {
    // DSDP takes about ten seconds for this many.
    constexpr size_t mostUnknowns = 1200;
    constexpr double negligible = 1e-7;
    while (!deadline.passed()) {
        const Reduction reduction(*this);
        // A monomial whose diagonal entry must be zero keeps every solution on the edge, where rounding fails.
        const auto dropWhere = [&](const auto& isZero) {
            bool dropped = false;
            for (size_t square = 0; square < squares_.size(); ++square) {
                for (size_t i = squares_[square].found.basis.size(); i-- > 0;) {
                    if (!isZero(reduction.entry(square, i, i)))
                        continue;
                    eraseAt(squares_[square].found.basis, i);
                    dropped = true;
                }
            }
            return dropped;
        };
        if (dropWhere([](const LinearForm& diagonal) { return diagonal.empty(); }))
            continue;
        if (reduction.numberOf().empty() || reduction.numberOf().size() > mostUnknowns)
            return false;
        const MarginSolution guess = maximiseMargin(reduction.pencil());
        if (guess.margin > 0 && round(reduction, guess.values))
            return true;
        if (guess.margin < -negligible)
            return false;
        const auto dropBelow = [&](double size) {
            return dropWhere(
                [&](const LinearForm& diagonal) { return reduction.guessed(diagonal, guess.values) < size; });
        };
        if (!dropBelow(10 * negligible) && !dropBelow(1e3 * negligible))
            return false;
    }
    return false;
}

bool SosProgram::round(const Reduction& reduction, const std::vector<double>& guess) {
    double largest = 0;
    for (const size_t unknown : wanted_)
        largest = std::max(largest, std::abs(reduction.guessed(reduction.form(unknown), guess)));
    if (largest == 0)
        return false;
    for (const double steps : {1.0, 2.0, 4.0, 10.0, 1e2, 1e3, 1e4, 1e5, 1e6, 1e8, 1e10, 1e13}) {
        std::map<size_t, Rational> free;
        for (const auto& [unknown, number] : reduction.numberOf()) {
            const double grid = wanted_.contains(unknown) ? steps : 1e13;
            free[unknown] = Rational(std::round(guess[number] / largest * grid)) / Rational(grid);
        }
        const auto exactly = [&](const LinearForm& form) {
            Rational sum;
            for (const auto& [unknown, factor] : form)
                sum += factor * free[unknown];
            return sum;
        };
        bool works = true;
        for (size_t square = 0; square < squares_.size() && works; ++square) {
            SumOfSquares& found = squares_[square].found;
            found.gram.assign(found.basis.size(), std::vector<Rational>(found.basis.size()));
            for (size_t i = 0; i < found.basis.size(); ++i)
                for (size_t j = 0; j <= i; ++j)
                    found.gram[i][j] = found.gram[j][i] = exactly(reduction.entry(square, i, j));
            works = definitenessOf(found.gram) == Definiteness::Definite;
        }
        if (!works)
            continue;
        for (size_t unknown = 0; unknown < count_; ++unknown)
            values_.push_back(exactly(reduction.form(unknown)));
        return true;
    }
    return false;
}

Polynomial SosProgram::valueOf(const Unknowns& polynomial) const {
    Polynomial sum(ring_);
    for (const auto& [unknown, part] : polynomial.parts)
        sum = sum + part * values_[unknown];
    return sum;
}

SosProof SosProgram::proofOf(size_t condition) const {
    const Condition& parts = conditions_[condition];
    return {squares_[parts.main].found,
            mapped(parts.multipliers, [&](size_t square) { return squares_[square].found; }),
            mapped(parts.factors, [&](const Unknowns& factor) { return valueOf(factor); })};
}

std::optional<SosProof> findSosProof(const Polynomial& target, const Cell& cell, const Deadline& deadline) {
    if (target.isZero())
        return std::nullopt;
    Rational size;
    for (const Monomial& monomial : target.monomials())
        size = std::max<Rational>(size, abs(monomial.coefficient));
    // The target enters with a positive factor to be found, which rounding then makes 1.
    SosProgram program(target.ring());
    const Unknowns factor = program.wantedPolynomial({Exponents(target.ring().size())});
    program.requireNonNegative(factor, {});
    const size_t condition = program.requireNonNegative(
        factor.through([&](const Polynomial&) { return target * Rational(1 / size); }), cell);
    if (!program.solve(deadline) || program.valueOf(factor).isZero())
        return std::nullopt;
    const Rational scale = size / program.valueOf(factor).leadingCoefficient();
    SosProof proof = program.proofOf(condition);
    const auto rescale = [&](SumOfSquares& sum) {
        for (auto& row : sum.gram)
            for (Rational& entry : row)
                entry *= scale;
    };
    rescale(proof.main);
    std::ranges::for_each(proof.multipliers, rescale);
    for (Polynomial& part : proof.factors)
        part = part * scale;
    return proof;
}

} // namespace switchplane
