#pragma once

#include "model/system.h"

namespace switchplane {

/// The meaning of a system as the paper's program `init; {controller; choice of guarded ODEs}*`.
/// Arbitrary and state-dependent switching have no controller and no flag to test. A mode graph's controller is the
/// choice of its transitions, in order, and of doing nothing. It lets one with `when` be taken anywhere on the edge of
/// that formula and does not force it, so it then has more executions than the graph.
struct LoopShape {
    Program init;
    Program controller;
    /// One for each mode.
    std::vector<Formula> domains;
};

LoopShape loopShape(const System& system);

/// Holds wherever a formula that is continuous along a flow turns from false to true, and perhaps elsewhere.
Formula edgeOf(const Formula& formula);

/// Whether an ODE that is not split keeps its jumps, or becomes the choice of its pieces. `floor` always stays.
enum class Jumps { Kept, WrittenOut };

/// An assignment without a term gives an input any value, and the ODE's domain holds its assumption. Throws InputError
/// if there are too many pieces to write out.
Program hybridProgram(const System& system, const Formula& loopInvariant = Formula(true), Jumps jumps = Jumps::Kept);
/// What comes before its loop.
Program startOf(const System& system);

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
