#include "enclose/exact_start.h"

#include "base/collections.h"

#include <cmath>

namespace switchplane {

ExactStart::ExactStart(PointPointer point, Ring ring, size_t count) : point_(std::move(point)), ring_(std::move(ring)) {
    for (size_t i = 0; i < count; ++i) {
        coordinates_.push_back(point_->coordinate(i));
        if (const auto value = point_->rational(i))
            rationals_.emplace(ring_.names()[i], *value);
    }
}

Ball ExactStart::valueOf(const std::string& name) const {
    if (const auto known = rationals_.find(name); known != rationals_.end())
        return enclose(known->second);
    const size_t index = indexOf(ring_.names(), name).value();
    const double near = coordinates_[index].value;
    const auto isBeyond = [&](const Rational& bound, Signs side) {
        return point_->signsOf(Polynomial::variable(ring_, index) - Polynomial(ring_, bound)) == side;
    };
    // The double is right to its last digit for an algebraic number, and to about ten digits for other roots.
    for (const double share : {1e-15, 1e-12, 1e-9, 1e-6}) {
        if (!std::isfinite(near))
            break;
        const Rational radius(share * std::abs(near) + share * share);
        if (isBeyond(near - radius, Signs::Positive) && isBeyond(near + radius, Signs::Negative))
            return {near - radius, near + radius};
    }
    Ball unknown;
    arb_indeterminate(unknown.get());
    return unknown;
}

bool ExactStart::isZero(const Term& term) const {
    const auto polynomial = toPolynomial(term, ring_);
    return polynomial && point_->signsOf(*polynomial) == Signs::Zero;
}

} // namespace switchplane
