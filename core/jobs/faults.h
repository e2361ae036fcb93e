#pragma once

#include "base/input_error.h"

namespace switchplane {

/// What to tell the user of any exception.
InputError asInputError(const std::exception& exception);

/// From now on, memory that runs out ends the program with a message and status 2. GMP and FLINT would abort it, and
/// so would an exception where none may pass. With `asJson`, standard output gets the error too.
void endPolitelyWithoutMemory(const char* program, bool asJson = false);

} // namespace switchplane
