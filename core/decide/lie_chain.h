#pragma once

#include "decide/encoding.h"

namespace switchplane {

/// A polynomial and its Lie derivatives along one field, made as they are needed.
/// Time is rescaled by the square of the field's denominator, which keeps each derivative a polynomial.
class LieChain {
public:
    LieChain(const Encoding& encoding, const Polynomial& polynomial, const std::vector<Fraction>& rates);

    /// Where all before it are zero and the field is smooth, this has the sign of the derivative of that order.
    /// That of order 1 needs only a continuous field. May throw TooLarge.
    Polynomial derivative(size_t order);
    /// Whether all derivatives are known to vanish wherever those up to `order` do.
    [[nodiscard]] bool endsAt(size_t order) const { return last_ && *last_ <= order; }
    /// For a linear polynomial and field, the order at which the chain ends. It costs one elimination for each
    /// variable.
    std::optional<size_t> endIfLinear();
    /// Tries to show that by ideal membership.
    bool tryToEndAt(size_t order);

    /// The variables that the derivatives can depend on, and their rates. Where all of those are zero, nothing changes.
    [[nodiscard]] const std::vector<size_t>& variables() const { return variables_; }
    [[nodiscard]] const std::vector<Polynomial>& drivers() const { return drivers_; }

private:
    const Polynomial& rescaledDerivative(size_t order);

    std::vector<size_t> variables_;
    std::vector<Polynomial> drivers_;
    std::vector<Polynomial> field_;
    std::vector<Polynomial> relations_;
    std::vector<Polynomial> derivatives_;
    Polynomial first_;
    std::optional<size_t> last_;
    size_t triedBelow_ = 0;
};

} // namespace switchplane
