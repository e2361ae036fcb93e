#pragma once

#include "base/deadline.h"
#include "decide/proof.h"

namespace switchplane {

/// From the worst to the best.
enum class Agreement { Disputed, Unconfirmed, Confirmed };

/// Puts the premises of the proofs to methods that owe nothing to Z3. A disputed proof shows nothing.
Agreement seekAgreement(const std::vector<Proof>& proofs, const Deadline& deadline);

} // namespace switchplane
