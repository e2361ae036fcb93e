#include "decide/lie_chain.h"

#include "base/collections.h"

namespace switchplane {

namespace {

/// A derivative matters only where the earlier ones are zero. Among linear ones that eliminates a variable each time,
/// keeps the numbers short, and makes the chains of fields that agree on a surface the same.
Polynomial reducedIfLinear(Polynomial derivative, const std::vector<Polynomial>& earlier) {
    for (const Polynomial& zero : earlier)
        if (derivative.degree() == 1 && zero.degree() == 1)
            derivative = derivative.remainder(zero);
    return derivative;
}

} // namespace

LieChain::LieChain(const Encoding& encoding, const Polynomial& polynomial, const std::vector<Fraction>& rates)
    : field_(rates.size(), Polynomial(encoding.ring())), derivatives_{polynomial},
      first_(reducedIfLinear(rateOf(polynomial, rates).signCarrier(), derivatives_)) {
    const auto reach = [&](const Polynomial& from) {
        for (size_t i = 0; i < rates.size(); ++i)
            if (from.degreeIn(i) > 0)
                intern(variables_, i);
    };
    reach(polynomial);
    Polynomial common(encoding.ring(), 1);
    for (size_t done = 0; done < variables_.size(); ++done) {
        const Fraction& rate = rates[variables_[done]];
        reach(rate.numerator);
        reach(rate.denominator);
        common = common * Fraction(rate.denominator, common).numerator;
    }
    for (const size_t i : variables_) {
        drivers_.push_back(rates[i].numerator);
        field_[i] = rates[i].numerator * common * common.exactQuotient(rates[i].denominator).value();
        append(relations_, encoding.relationsOf(i));
    }
    // The common case of an invariant surface costs only a division.
    if (rescaledDerivative(1).exactQuotient(polynomial))
        last_ = 0;
}

const Polynomial& LieChain::rescaledDerivative(size_t order) {
    while (derivatives_.size() <= order)
        derivatives_.push_back(reducedIfLinear(derivatives_.back().lieDerivative(field_), derivatives_));
    return derivatives_[order];
}

Polynomial LieChain::derivative(size_t order) {
    return order == 1 ? first_ : rescaledDerivative(order);
}

std::optional<size_t> LieChain::endIfLinear() {
    const auto isLinear = [](const Polynomial& polynomial) { return polynomial.degree() <= 1; };
    if (!isLinear(derivatives_.front()) || !std::ranges::all_of(field_, isLinear))
        return std::nullopt;
    size_t order = 0;
    while (!rescaledDerivative(order + 1).isZero())
        ++order;
    return last_ = std::min(order, last_.value_or(order));
}

bool LieChain::tryToEndAt(size_t order) {
    if (endsAt(order) || order < triedBelow_)
        return endsAt(order);
    triedBelow_ = order + 1;
    std::vector<Polynomial> generators = relations_;
    for (size_t i = 0; i <= order; ++i)
        generators.push_back(rescaledDerivative(i));
    std::erase_if(generators, [](const Polynomial& generator) { return generator.isZero(); });
    if (rescaledDerivative(order + 1).isKnownInIdeal(generators))
        last_ = order;
    return endsAt(order);
}

} // namespace switchplane
