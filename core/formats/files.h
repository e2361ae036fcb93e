#pragma once

#include <filesystem>
#include <string>

namespace switchplane {

/// UTF-8 with `\n` line ends, from UTF-8, UTF-16 or Windows-1252 with any line ends.
std::string decodeText(const std::string& bytes);

/// Reads and decodes a file. Throws InputError if it cannot, or if the file is over the size limit.
std::string readTextFile(const std::filesystem::path& path);

/// Replaces the file in one step. If that fails, the old file stays whole and InputError says why.
void writeFileAtomically(const std::filesystem::path& path, std::string_view content);

/// Throws InputError if `output` is the file `input`, under whatever name.
void refuseToReplace(const std::filesystem::path& input, const std::filesystem::path& output);

} // namespace switchplane
