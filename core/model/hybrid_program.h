#pragma once

#include "model/system.h"

namespace switchplane {

/// The meaning of a system as the paper's program `init; {controller; choice of guarded ODEs}*`.
/// Arbitrary and state-dependent switching have no controller and no flag to test.
struct LoopShape {
    Program init;
    Program controller;
    /// One for each mode.
    std::vector<Formula> domains;
};

LoopShape loopShape(const System& system);

/// The branch of the loop's choice that follows one mode within the region.
Program modeBranch(const System& system, const LoopShape& shape, size_t mode);

Program hybridProgram(const System& system, const Formula& loopInvariant = Formula(true));

/// What holds of the clock and the flag throughout, and so may be assumed.
Formula standingFacts(const System& system);

/// The number that stands for a mode in the flag.
Term modeNumber(size_t mode);

/// Replaces each term that the flag is assigned or is compared with.
Formula mapFlagValues(const Formula& formula, const std::string& flag,
                      const std::function<Term(const Term&)>& replacement);
Program mapFlagValues(Program program, const std::string& flag, const std::function<Term(const Term&)>& replacement);
/// For `mapFlagValues`: the number of a mode becomes its entry of `names`.
std::function<Term(const Term&)> namingModes(std::vector<std::string> names);

} // namespace switchplane
