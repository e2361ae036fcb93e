#include "decide/lie_chain.h"

#include "base/collections.h"

namespace switchplane {

LieChain::LieChain(const Encoding& encoding, const Polynomial& polynomial, const std::vector<Fraction>& rates)
    : field_(rates.size(), Polynomial(encoding.ring())), derivatives_{polynomial},
      first_(rateOf(polynomial, rates).signCarrier()) {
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
        derivatives_.push_back(derivatives_.back().lieDerivative(field_));
    return derivatives_[order];
}

Polynomial LieChain::derivative(size_t order) {
    return order == 1 ? first_ : rescaledDerivative(order);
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
