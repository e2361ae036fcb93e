#pragma once

#include <string>

namespace switchplane {

/// Equations as a book or a program has them, in the spelling of a model: without comments and the frame of a
/// function, with primes for rates, and with every product written out. Each line stays in its place.
std::string inModelSpelling(std::string_view pasted);

} // namespace switchplane
