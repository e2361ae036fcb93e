#pragma once

#include <filesystem>

namespace switchplane {

/// Where the running program is.
std::filesystem::path programFolder();

bool errorsGoToTerminal();

/// In bytes of address space. The largest number if there is no cap.
size_t memoryCap();

/// Makes the most of a limit on memory, and turns one on the size of files from a signal into an error of writing.
void adaptToLimits();

/// Gives this process a low priority, a cap on memory, no core file, and a heap on which Z3 starts quickly.
void prepareForSolving();

} // namespace switchplane
