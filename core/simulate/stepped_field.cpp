// Doubles do nearly all the work. A rate that comes out infinite or without a value, or in which a fraction has lost
// its digits, is reckoned again by `preciseValue`.

#include "simulate/stepped_field.h"

#include "base/collections.h"
#include "numeric/precise.h"
#include "numeric/sweep.h"
#include "numeric/tame.h"

namespace switchplane {

namespace {

/// A sum this much smaller than its addends is left with ten good digits.
constexpr double cancelled = 1e-6;

bool isPlainPart(const Term& part) {
    return part.kind() != Term::Kind::Call && part.kind() != Term::Kind::Reciprocal &&
           (part.kind() != Term::Kind::Power || part.wholeExponent().value_or(steepDegree) < steepDegree);
}

/// A sum's addend that is rounded to its own size, as exp(u) is in 1 - exp(u).
std::optional<Term> roundedAddendOf(const Term& sum) {
    if (sum.kind() != Term::Kind::Sum || !mayBeNegative(sum))
        return std::nullopt;
    const auto isRounded = [](const Term& part) { return part.kind() == Term::Kind::Call || isRoot(part); };
    for (const Term& addend : sum.operands())
        if (isRounded(addend) || (addend.kind() == Term::Kind::Product && isRounded(addend.operands().back())))
            return addend;
    return std::nullopt;
}

/// Each sum that may cancel in a fraction that may become 0/0, followed by a term of the size of its addends.
std::vector<Term> fragileSumsIn(const Term& rate) {
    std::vector<Term> found;
    forEachSubterm(rate, [&](const Term& part) {
        if (part.kind() != Term::Kind::Product)
            return;
        Names below;
        for (const Term& factor : part.operands())
            if (factor.kind() == Term::Kind::Reciprocal &&
                (factor.operand().kind() != Term::Kind::Sum || mayBeNegative(factor.operand())))
                below.merge(namesIn(factor));
        for (const Term& factor : below.empty() ? std::vector<Term>() : part.operands()) {
            Term inner = factor.kind() == Term::Kind::Reciprocal ? factor.operand() : factor;
            inner = inner.wholeExponent() ? inner.operand() : inner;
            if (!std::ranges::includes(below, namesIn(inner)))
                continue;
            if (const auto addend = roundedAddendOf(inner))
                append(found, std::vector{inner, *addend});
            else if (inner.isCallOf(Function::Log))
                append(found, std::vector{inner, Term(1)});
        }
    });
    return found;
}

/// For each rate, the inputs that have a say in it, directly or through other rates.
std::vector<std::vector<bool>> dependencies(const std::vector<Term>& rates, const std::vector<std::string>& inputs) {
    auto table = mapped(rates, [&](const Term& rate) {
        const Names names = namesIn(rate);
        return mapped(inputs, [&](const std::string& input) { return names.contains(input); });
    });
    for (size_t via = 0; via < table.size(); ++via)
        for (std::vector<bool>& row : table)
            for (size_t i = 0; row[via] && i < row.size(); ++i)
                row[i] = row[i] || table[via][i];
    return table;
}

} // namespace

SteppedField::SteppedField(const std::vector<Term>& rates, const std::vector<std::string>& inputs, const Tape& plain)
    : tape_(plain), dependsOn_(dependencies(rates, inputs)) {
    for (size_t i = 0; i < rates.size() && plain.affineRows().empty(); ++i)
        forEachSubterm(rates[i], [&](const Term& part) { isPlain_ = isPlain_ && isPlainPart(part); });
    if (isPlain_)
        return;
    inputs_ = inputs;
    hazards_ = Hazards(rates, inputs);
    rates_ = mapped(rates, [](const Term& rate) { return withTamedExponentials(withClampedRoots(rate)); });
    if (rates_ != rates)
        tape_ = Tape(rates_, inputs);
    std::vector<Term> outputs = rates_;
    for (size_t i = 0; i < rates.size(); ++i) {
        append(outputs, fragileSumsIn(rates_[i]));
        rateOfSum_.resize((outputs.size() - rates.size()) / 2, i);
    }
    if (!rateOfSum_.empty())
        tapeWithSums_ = Tape(outputs, inputs);
    const auto hasValue = [](const Hazards::Part& root) {
        return Formula::compare(root.term.operand(), Signs::NonNegative);
    };
    rootDomain_ = Condition(Formula::all(mapped(hazards_.roots(), hasValue)), inputs);
}

void SteppedField::forEachCancelled(const double* state, double* rates,
                                    const std::function<void(size_t)>& visit) const {
    thread_local Vector outputs;
    outputs.resize(tapeWithSums_.outputCount());
    tapeWithSums_.evaluate(state, outputs.data());
    std::copy_n(outputs.begin(), rates_.size(), rates);
    for (size_t k = 0; k < rateOfSum_.size(); ++k)
        if (const size_t sum = rates_.size() + 2 * k; std::abs(outputs[sum]) < cancelled * std::abs(outputs[sum + 1]))
            visit(rateOfSum_[k]);
}

void SteppedField::evaluate(const double* state, double* rates) const {
    if (rateOfSum_.empty())
        tape_.evaluate(state, rates);
    else
        forEachCancelled(state, rates, [&](size_t rate) { rates[rate] = infinity; });
    const auto isFinite = [](double value) { return std::isfinite(value); };
    for (size_t i = 0; i < rates_.size(); ++i)
        if (!isFinite(rates[i]) && std::all_of(state, state + inputs_.size(), isFinite))
            rates[i] = preciseValue(rates_[i], inputs_, state);
}

Vector SteppedField::values(const Vector& state) const {
    Vector rates(tape_.outputCount());
    evaluate(state.data(), rates.data());
    return rates;
}

void SteppedField::slopeAlong(const Vector& state, const Vector& direction, Vector& slope) const {
    thread_local std::vector<Dual> point;
    thread_local std::vector<Dual> rates;
    point.assign(state.begin(), state.end());
    rates.resize(state.size());
    slope.resize(state.size());
    for (size_t i = 0; i < state.size(); ++i)
        point[i][1] = direction[i];
    tape_.evaluate(point.data(), rates.data());
    bool hasCancelled = false;
    if (!rateOfSum_.empty())
        forEachCancelled(state.data(), slope.data(), [&](size_t) { hasCancelled = true; });
    std::ranges::transform(rates, slope.begin(), [](const Dual& rate) { return rate[1]; });
    if (!hasCancelled && allFinite(slope))
        return;
    // Half of the digits go to the difference, and half to the quotient.
    const double size = std::abs(dot(state, direction));
    const double reach = std::sqrt(epsilon) * (size > std::numeric_limits<double>::min() / epsilon ? size : 1);
    Vector moved = state;
    for (size_t i = 0; i < state.size(); ++i)
        moved[i] += reach * direction[i];
    const Vector here = values(state);
    const Vector there = values(moved);
    for (size_t i = 0; i < state.size(); ++i)
        if (const double quotient = (there[i] - here[i]) / reach; hasCancelled || !std::isfinite(slope[i]))
            slope[i] = std::isfinite(quotient) ? quotient : 0;
}

Vector SteppedField::jacobian(const Vector& state) const {
    Vector rows = tape_.jacobian(state);
    if (isPlain_ || (rateOfSum_.empty() && allFinite(rows)))
        return rows;
    Vector direction(state.size());
    Vector slope;
    for (size_t column = 0; column < state.size(); ++column) {
        direction[column] = 1;
        slopeAlong(state, direction, slope);
        direction[column] = 0;
        for (size_t row = 0; row < slope.size(); ++row)
            rows[row * state.size() + column] = slope[row];
    }
    return rows;
}

} // namespace switchplane
