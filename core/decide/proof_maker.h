#pragma once

#include "decide/proof.h"

namespace switchplane {

/// A test keeps this header from being included outside core/decide.
struct ProofMaker {
    static Proof from(std::vector<Formula> premises) { return Proof(std::move(premises)); }
};

} // namespace switchplane
