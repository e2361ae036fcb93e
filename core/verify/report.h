#pragma once

#include "verify/check.h"

namespace switchplane {

/// The state, and then the parameters that are left: what a check quantifies over.
std::vector<std::string> symbolsOf(const System& system);
/// The field of each mode, over the whole state.
std::vector<std::vector<Term>> fieldsOf(const System& system);

/// The values that the parameters have now.
std::vector<Coordinate> assumedValues(const System& system);

CheckResult unknownBecause(const Message& reason);
/// The verdict, with the witness or the reason. The explanation of a proof or refutation is left to the caller.
CheckResult resultOf(const Decision& decision, const System& system);
/// Makes a proved result rest on another too.
void restOn(CheckResult& result, const CheckResult& premise);
/// As `(1, 2)`, followed by the clock, the flag and the parameters if there are any.
Message describeState(const std::vector<Coordinate>& witness, const System& system);
Message listOfModes(const std::vector<size_t>& modes, const System& system);

/// Decides, and gives the result the queries and the Lie derivatives as its details. Field i is that of mode i.
CheckResult decideAndReport(Problem& problem, const std::vector<Violation>& violations, const System& system,
                            const Effort& effort, Decision& decision);

} // namespace switchplane
