#pragma once

#include "algebra/formula.h"

namespace switchplane {

/// Shows that a formula holds nowhere, provided that Z3 was right about its premises. Only core/decide makes one.
class Proof {
public:
    /// Formulas about polynomials that only Z3 has found to hold nowhere. See `seekAgreement`.
    [[nodiscard]] const std::vector<Formula>& premises() const { return premises_; }

private:
    friend struct ProofMaker;
    explicit Proof(std::vector<Formula> premises) : premises_(std::move(premises)) {}

    std::vector<Formula> premises_;
};

} // namespace switchplane
